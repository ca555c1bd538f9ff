import type { Model, Unit } from '@efa/core';
import { follow, startingAt } from './follow.js';
import type { Projection } from './projection.js';
import { withProjection } from './session.js';
import { StateGraph } from './state-graph.js';
import { accelerated } from './variables/accelerate.js';
import { Slice } from './variables/slice.js';
import { systemOf } from './variables/system.js';
import { TooLarge, UnfoldedGraph } from './variables/unfolded-graph.js';
import { accepts, estimatesAlong } from './variables/word.js';
import type { Letter } from './variables/word.js';

const LIMITS = { nodes: 20_000, branching: 64 };

export const wordOf = (projection: Projection, units: readonly Unit[]): Letter[] =>
  units.map(({ event, sorts, values }) => ({ shape: projection.shape(event, sorts), values }));

export function namesOf(model: Model, states: Iterable<number>): string[] {
  return [...states].map((state) => model.states[state]!).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}

/** The states that are possible after an observation, by unfolding where that ends and symbolically elsewhere. */
export function statesAfter(model: Model, projection: Projection, observation: readonly Unit[]): Set<number> {
  const slice = model.variables.length > 0 ? new Slice(model, projection) : undefined;
  try {
    const graph = slice ? new UnfoldedGraph(slice, LIMITS) : new StateGraph(model, projection);
    const last = follow(graph, startingAt(graph.initial), observation);
    return new Set([...last.nodes].map((node) => graph.stateOf(node)));
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
  }
  const system = accelerated(systemOf(slice!));
  const word = wordOf(projection, observation);
  const last = estimatesAlong(system, word).at(-1)!;
  const endsIn = (wanted: number): boolean =>
    accepts({ ...system, accepting: systemOf(slice!, (state) => state === wanted).accepting }, word, last);
  return new Set([...model.states.keys()].filter(endsIn));
}

/**
 * The states that the intruder holds possible after an observation; none if the model cannot show it.
 *
 * @throws Undecided if the solver cannot answer
 * @example
 * await estimate(model, [{ values: [5n], sorts: ['int'] }]); // ['q2']
 */
export function estimate(model: Model, observation: readonly Unit[]): Promise<string[]> {
  return withProjection((projection) => namesOf(model, statesAfter(model, projection, observation)));
}
