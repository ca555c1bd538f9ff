// Holds a method's claim against the definition of the property, for that one observation.
import type { Check, Run } from '@efa/core';
import { advance, follow, restrict, runInto, startingAt } from '@efa/observer/internal';
import type { Graph, Layer, Point } from '@efa/observer/internal';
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
  const exposure = (real: Layer, cover: Layer, exposed: (point: Point) => boolean): Exposure => {
    if (real.nodes.length === 0 || cover.nodes.length > 0)
      throw new Error('A leak was found but could not be confirmed.');
    const { run, points } = runInto(graph, real);
    return { run, secretAt: points.findLastIndex(exposed) };
  };

  if (check.property.startsWith('strong')) {
    const opens = Math.max(0, observation.length - (check.k ?? Infinity));
    const arrivals =
      opens === 0
        ? start
        : advance(graph, follow(graph, start, observation.slice(0, opens - 1)), observation[opens - 1]!);
    const window = observation.slice(opens);
    const cover = follow(graph, arrivals, window, (node) => !isSecret(node));
    return exposure(follow(graph, arrivals, window), cover, ({ node }) => isSecret(node));
  }

  const at = check.property === 'initial-state' ? 0 : (prefix ?? observation.length);
  const fork = check.property === 'initial-state' ? start : follow(graph, start, observation.slice(0, at));
  const rest = observation.slice(at);
  const real = follow(graph, restrict(fork, isSecret), rest);
  const cover = follow(graph, restrict(fork, isNonSecret), rest);
  return exposure(real, cover, ({ layer }) => layer === fork);
}
