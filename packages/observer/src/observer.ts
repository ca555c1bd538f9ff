import type { Predicate } from '@efa/algebra';
import type { Model, Sort, Term } from '@efa/core';
import { namesOf } from './estimate.js';
import type { Graph } from './graph.js';
import type { Shape } from './projection.js';
import { withProjection } from './session.js';
import { StateGraph } from './state-graph.js';
import { SubsetConstruction } from './subset.js';

/** A set of units: the name if it is seen, and values `x1`, `x2`, … of these sorts that satisfy the guard. */
export interface SymbolicUnit {
  readonly event?: string;
  readonly sorts: readonly Sort[];
  readonly guard: Term;
}

export interface ObservableTransition {
  /** Its index in the model. */
  readonly transition: number;
  readonly from: string;
  readonly to: string;
  /** Absent if the step is silent. */
  readonly shows?: SymbolicUnit;
}

export interface Observer {
  /** Each is an estimate: the states that the intruder holds possible. The first is the initial one. */
  readonly states: readonly (readonly string[])[];
  readonly transitions: readonly { readonly from: number; readonly to: number; readonly shows: SymbolicUnit }[];
}

const withGraph = <T>(model: Model, task: (graph: Graph) => T): Promise<T> =>
  withProjection((projection) => task(new StateGraph(model, projection)));

function describe(graph: Graph, { shape, predicate }: { shape: Shape; predicate: Predicate }): SymbolicUnit {
  const guard = graph.projection.algebra.simplify(predicate);
  return { ...(shape.event !== undefined && { event: shape.event }), sorts: shape.sorts, guard };
}

/**
 * What each transition of a model without variables can show (Algorithm 1, step 1).
 *
 * @throws Undecided if the solver cannot answer
 * @example
 * const silent = (await observableTransitions(model)).filter(({ shows }) => !shows);
 */
export function observableTransitions(model: Model): Promise<ObservableTransition[]> {
  return withGraph(model, (graph) =>
    model.states
      .flatMap((from, node) =>
        graph.edges(node).map(({ transition, to, label }) => {
          return { transition, from, to: model.states[to]!, ...(label && { shows: describe(graph, label) }) };
        }),
      )
      .sort((a, b) => a.transition - b.transition),
  );
}

/**
 * The symbolic observer of a model without variables (Algorithm 1). It can have 2^n states.
 *
 * @throws Undecided if the solver cannot answer
 * @example
 * const { states, transitions } = await buildObserver(model);
 */
export function buildObserver(model: Model): Promise<Observer> {
  return withGraph(model, (graph) => {
    const construction = new SubsetConstruction(graph);
    while (construction.grow());
    return {
      states: construction.estimates.map(({ nodes }) => namesOf(model, nodes)),
      transitions: construction.transitions.map((transition) => ({
        from: transition.from,
        to: transition.to,
        shows: describe(graph, transition),
      })),
    };
  });
}
