// Holds a method's claim against the definition of the property, for that one observation.
import type { Check, Run } from '@efa/core';
import { advance, follow, restrict, runAlong, startingAt, unwind } from '@efa/observer/internal';
import type { Graph, Layer, Trail } from '@efa/observer/internal';
import type { Leak } from './outcome.js';
import { secretsIn } from './secrets.js';

export interface Exposure {
  readonly run: Run;
  readonly secretAt: number;
}

/** @throws Error if the observation has no secret run or has a cover run, which would be a fault in the method */
export function confirm(graph: Graph, check: Check, { observation, prefix }: Leak): Exposure {
  const { isSecret, isNonSecret } = secretsIn(graph, check);
  const start = startingAt(graph.initial);
  const exposure = (real: Layer[], cover: Layer[], secretAt: (trails: Trail[]) => number): Exposure => {
    const [end] = real.at(-1)!.values();
    if (!end || cover.at(-1)!.size > 0) throw new Error('A leak was found but could not be confirmed.');
    return { run: runAlong(graph, end), secretAt: secretAt(unwind(end)) };
  };

  if (check.property.startsWith('strong')) {
    const layers = follow(graph, start, observation);
    const opens = Math.max(0, observation.length - (check.k ?? Infinity));
    const arrivals = opens === 0 ? start : advance(graph, layers[opens - 1]!, observation[opens - 1]!);
    const cover = follow(graph, arrivals, observation.slice(opens), (node) => !isSecret(node));
    return exposure(layers, cover, (trails) => trails.findLastIndex(({ node }) => isSecret(node)));
  }

  const at = check.property === 'initial-state' ? 0 : (prefix ?? observation.length);
  const fork = check.property === 'initial-state' ? start : follow(graph, start, observation.slice(0, at)).at(-1)!;
  const rest = observation.slice(at);
  const real = follow(graph, restrict(fork, isSecret), rest);
  const cover = follow(graph, restrict(fork, isNonSecret), rest);
  return exposure(real, cover, (trails) => trails.findLastIndex((t) => fork.get(t.node) === t && isSecret(t.node)));
}
