import type { Model, Unit } from '@efa/core';
import { gaveUp, listable, sizeOf } from '@efa/core/internal';
import { bddModule } from './bdd/load.js';
import { follow, startingAt } from './follow.js';
import type { Projection } from './projection.js';
import { withProjection } from './session.js';
import { StateGraph } from './state-graph.js';
import { accelerated } from './variables/accelerate.js';
import { Slice } from './variables/slice.js';
import { systemOf } from './variables/system.js';
import { UnfoldedGraph } from './variables/unfolded-graph.js';
import { accepts, estimatesAlong } from './variables/word.js';
import type { Letter } from './variables/word.js';

const LIMITS = { nodes: 20_000, branching: 64 };
/** Past so many, unfolding seldom ends, and takes seconds to find that out. */
const FEW_VARIABLES = 12;

export const wordOf = (projection: Projection, units: readonly Unit[]): Letter[] =>
  units.map(({ event, sorts, values }) => ({ shape: projection.shape(event, sorts), values }));

export function namesOf(model: Model, states: Iterable<number>): string[] {
  const names = new Set([...states].map((state) => model.states[state]!));
  return [...names].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}

/**
 * The states that are possible after so many units of an observation and after each further one, by unfolding where that
 * ends, and otherwise by diagrams or symbolically.
 */
export function statesAlong(
  model: Model,
  projection: Projection,
  observation: readonly Unit[],
  first = 0,
): Set<number>[] {
  const isFinite = model.variables.every(({ type }) => sizeOf(type) !== undefined);
  const byDiagrams = (): Set<number>[] | undefined =>
    bddModule.get().diagramsOf(model, projection)((follower) =>
      follower
        .estimates([{ units: observation }], [])
        .slice(first)
        .map((own) => new Set(own.states())),
    );
  const areMany = isFinite && model.variables.length > FEW_VARIABLES;
  const early = areMany && byDiagrams();
  if (early) return early;
  const slice = model.variables.length > 0 ? new Slice(model, projection) : undefined;
  try {
    const graph = slice ? new UnfoldedGraph(slice, LIMITS) : new StateGraph(model, projection);
    const layers = [follow(graph, startingAt(graph.initial), observation.slice(0, first))];
    for (const unit of observation.slice(first)) layers.push(follow(graph, layers.at(-1)!, [unit]));
    return layers.map(({ nodes }) => new Set([...nodes].map((node) => graph.stateOf(node))));
  } catch (error) {
    if (!gaveUp(error, 'attempt')) throw error;
  }
  const found = isFinite && !areMany && byDiagrams();
  if (found) return found;
  const system = accelerated(systemOf(slice!));
  const word = wordOf(projection, observation);
  return estimatesAlong(system, word)
    .slice(first)
    .map((last, i) => {
      if (last.exact) return new Set(last.states.map(({ state }) => state));
      const prefix = word.slice(0, first + i);
      const endsIn = (wanted: number): boolean =>
        accepts({ ...system, accepting: systemOf(slice!, (state) => state === wanted).accepting }, prefix, last);
      return new Set([...model.states.keys()].filter(endsIn));
    });
}

export const statesAfter = (model: Model, projection: Projection, observation: readonly Unit[]): Set<number> =>
  statesAlong(model, projection, observation, observation.length)[0]!;

/**
 * The states that the intruder holds possible after an observation; none if the model cannot show it. Where a product is too
 * large to list, they name only the components that take part.
 *
 * @throws Undecided if the solver cannot answer
 * @example
 * await estimate(model, [{ values: [5n], sorts: ['int'] }]); // ['q2']
 */
export function estimate(whole: Model, observation: readonly Unit[]): Promise<string[]> {
  const model = listable(whole, observation);
  return withProjection((projection) => namesOf(model, statesAfter(model, projection, observation)));
}
