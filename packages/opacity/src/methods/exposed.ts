// What the methods that follow one observation at a time ask of its covers.
import type { Predicate } from '@efa/algebra';
import { NEXT, NOW, SymbolicEstimate, traceTo, valuesIn } from '@efa/observer/internal';
import type { Rule, SymbolicState, Trace, TransitionSystem } from '@efa/observer/internal';
import type { Systems } from './task.js';

export const canEnd = ({ algebra, accepting }: TransitionSystem, { state, predicate }: SymbolicState): boolean =>
  algebra.satisfiable(algebra.and([predicate, accepting(state)]));

/** Whether these covers are too few. They may lack some that take many silent steps, so it is only a suspicion. */
export function isExposed({ cover, anonymitySet }: Systems, states: readonly SymbolicState[]): boolean {
  if (!anonymitySet) return !states.some((symbolic) => canEnd(cover, symbolic));
  const { variables, fewest } = anonymitySet;
  const values = cover.algebra.and([...NOW.bounds(variables), valuesIn(cover, states, variables)]);
  const counted = cover.algebra.count(values, NOW.all(variables), fewest);
  return counted !== 'infinite' && counted.count < fewest;
}

/** Follows the observation of a trace again, exactly. */
export function isCovered({ cover, anonymitySet }: Systems, { word }: Trace): boolean {
  const covers = SymbolicEstimate.after(cover, word);
  return anonymitySet
    ? covers.count(anonymitySet.variables, anonymitySet.fewest) >= anonymitySet.fewest
    : !covers.isEmpty();
}

/** A real run that ends in the symbolic state, if it has no cover. */
export function uncoveredTrace(systems: Systems, end: SymbolicState): Trace | undefined {
  const trace = traceTo(systems.real, end, systems.real.accepting(end.state))!;
  return isCovered(systems, trace) ? undefined : trace;
}

/** The values that some rules can show from the symbolic states. */
export function shownBy(
  { algebra, variables }: TransitionSystem,
  states: readonly SymbolicState[],
  rules: readonly Rule[],
): Predicate {
  const unseen = [...NOW.all(variables), ...NEXT.all(variables)];
  const steps = rules.flatMap(({ from, relation, hidden = [] }) =>
    states
      .filter(({ state }) => state === from)
      .map(({ predicate }) => algebra.project(algebra.and([predicate, relation]), [...unseen, ...hidden])),
  );
  return algebra.compact(algebra.or(steps));
}
