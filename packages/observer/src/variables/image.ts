// Symbolic estimates: for each state, a predicate for the values that its variables may have.
import type { Predicate } from '@efa/algebra';
import type { Term, Value, Variable } from '@efa/core';
import { constant } from '@efa/core/internal';
import type { Shape } from '../projection.js';
import { MAX_SILENT_IMAGES } from '../tuning.js';
import { NEXT, NOW, rewrite } from './copies.js';
import type { Rule, TransitionSystem } from './system.js';

/** Some configurations of one state, with where they came from. */
export interface SymbolicState {
  readonly state: number;
  readonly predicate: Predicate;
  /** The predicate as it was before seen values were projected out of it. A run must satisfy this too. */
  readonly origin?: Predicate;
  /** None for an initial symbolic state. `shown` are the values that the rule showed. */
  readonly predecessors: readonly {
    readonly from: SymbolicState;
    readonly rule: Rule;
    readonly shown: readonly Term[];
  }[];
}

export interface Letter {
  readonly shape: Shape;
  readonly values: readonly Value[];
}

export const constantsOf = ({ shape, values }: Letter): Term[] =>
  values.map((value, i) => constant(value, shape.sorts[i]!));

export const showing = ({ relation, shape }: Rule, shown: readonly Term[]): Term =>
  rewrite(
    relation,
    (shape?.variables ?? []).map(({ name }, i) => [name, shown[i]!]),
  );

function image(
  { algebra, variables }: TransitionSystem,
  predicate: Predicate,
  rule: Rule,
  shown: readonly Term[],
): Predicate {
  const after = algebra.project(algebra.and([predicate, showing(rule, shown)]), [
    ...NOW.all(variables),
    ...(rule.hidden ?? []),
  ]);
  return algebra.compact(algebra.predicate(rewrite(after, NEXT.to(NOW, variables))));
}

export const initialStates = ({ initial, algebra }: TransitionSystem): SymbolicState[] =>
  [...initial]
    .filter(([, predicate]) => algebra.satisfiable(predicate))
    .map(([state, predicate]) => ({ state, predicate, predecessors: [] }));

/** The symbolic states, one for each state, that one step reaches while it shows these values, be they constants or symbols. */
export function afterUnit(
  system: TransitionSystem,
  states: readonly SymbolicState[],
  shape: Shape,
  shown: readonly Term[],
): SymbolicState[] {
  const { algebra } = system;
  const reached = new Map<number, SymbolicState>();
  for (const symbolic of states) {
    for (const rule of system.rules(symbolic.state)) {
      if (rule.shape !== shape) continue;
      const predicate = image(system, symbolic.predicate, rule, shown);
      if (!algebra.satisfiable(predicate)) continue;
      const known = reached.get(rule.to);
      reached.set(rule.to, {
        state: rule.to,
        predicate: known ? algebra.compact(algebra.or([known.predicate, predicate])) : predicate,
        predecessors: [...(known?.predecessors ?? []), { from: symbolic, rule, shown }],
      });
    }
  }
  return [...reached.values()];
}

/** Adds what silent steps reach. If the result is not `exact`, they reach more than it holds. */
export function afterSilence(
  system: TransitionSystem,
  start: readonly SymbolicState[],
): { states: SymbolicState[]; exact: boolean } {
  const { algebra } = system;
  const states = [...start];
  const known = new Map<number, Predicate[]>();
  for (const { state, predicate } of start) known.set(state, [...(known.get(state) ?? []), predicate]);
  let exact = true;
  for (const symbolic of states) {
    for (const rule of system.rules(symbolic.state)) {
      // Taking a loop's rule twice in a row adds nothing.
      if (rule.shape || (rule.loop && symbolic.predecessors[0]?.rule === rule)) continue;
      const predicate = image(system, symbolic.predicate, rule, []);
      const before = known.get(rule.to) ?? [];
      if (!algebra.satisfiable(algebra.and([predicate, algebra.not(algebra.or(before))]))) continue;
      if (before.length >= MAX_SILENT_IMAGES) exact = false;
      else {
        known.set(rule.to, [...before, predicate]);
        states.push({ state: rule.to, predicate, predecessors: [{ from: symbolic, rule, shown: [] }] });
      }
    }
  }
  return { states, exact };
}

/** One symbolic state for each state. It forgets where they came from. */
export function merged({ algebra }: TransitionSystem, states: readonly SymbolicState[]): SymbolicState[] {
  const byState = new Map(states.map(({ state }): [number, Predicate[]] => [state, []]));
  for (const { state, predicate } of states) byState.get(state)!.push(predicate);
  return [...byState].map(([state, predicates]) => ({
    state,
    predicate: algebra.compact(algebra.or(predicates)),
    predecessors: [],
  }));
}

/** The values of some variables with which symbolic states accept. */
export function valuesIn(
  system: TransitionSystem,
  states: readonly SymbolicState[],
  variables: readonly Variable[],
): Predicate {
  const { algebra } = system;
  const others = NOW.all(system.variables.filter(({ name }) => !variables.some((own) => own.name === name)));
  return algebra.or(
    states.map(({ state, predicate }) => algebra.project(algebra.and([predicate, system.accepting(state)]), others)),
  );
}
