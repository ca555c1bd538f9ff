// From an observation that leaks to a run, for the methods that list a graph.
import type { Unit } from '@efa/core';
import { ExplicitEstimate, explicitEstimator, follow } from '@efa/observer/internal';
import type { Graph } from '@efa/observer/internal';
import type { Question } from '../question.js';
import type { Leak } from './leak.js';

export interface Sighting {
  readonly observation: readonly Unit[];
  /** Where the moment is `any`: how many units come before it. */
  readonly prefix?: number;
  readonly shortest: boolean;
}

/** @throws Error if the real side has no such run, which would be a fault in the method */
export function leakOf(graph: Graph, { moment, real }: Question, { observation, prefix, shortest }: Sighting): Leak {
  const split = moment === 'start' ? 0 : (prefix ?? observation.length);
  const before = follow(
    new ExplicitEstimate(graph),
    moment === 'start' ? [] : [{ units: observation.slice(0, split) }],
  );
  const last = follow(before, [{ from: real.at, within: real.after, units: observation.slice(split) }]);
  if (last.isEmpty()) throw new Error('A leak was found that no run shows.');
  const { run, stepsToPredecessor } = last.trace(before);
  return {
    run,
    moment: moment === 'end' ? run.steps.length : stepsToPredecessor,
    shortest,
    estimator: explicitEstimator(graph),
  };
}
