// From an observation that leaks to a run, for the methods that list a graph.
import type { Unit } from '@efa/core';
import { graphFollower, layersAlong, runInto } from '@efa/observer/internal';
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
  const layers = layersAlong(graph, [
    ...(moment === 'start' ? [] : [{ units: observation.slice(0, split) }]),
    { from: real.at, within: real.after, units: observation.slice(split) },
  ]);
  if (layers.at(-1)!.nodes.length === 0) throw new Error('A leak was found that no run shows.');
  const { run, points } = runInto(graph, layers.at(-1)!);
  const steps = moment === 'start' ? 0 : points.findLastIndex(({ layer }) => layer === layers[0]);
  return { run, moment: moment === 'end' ? run.steps.length : steps, shortest, follower: graphFollower(graph) };
}
