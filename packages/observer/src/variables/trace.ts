// From a symbolic state back through its predecessors to a concrete run.
import type { Run, Step, Term, Value, Variable } from '@efa/core';
import { TRUE, assign, constant, freeVariables, substitute } from '@efa/core/internal';
import type { Reference } from '@efa/core/internal';
import { unitWith } from '../projection.js';
import { NEXT, NOW, rewrite } from './copies.js';
import type { Valuation } from './copies.js';
import { showing } from './image.js';
import type { Letter, SymbolicState } from './image.js';
import type { TransitionSystem } from './system.js';
import { unroll } from './unroll.js';

export interface Trace {
  readonly run: Run;
  /** What the run shows, with how many of its steps come before each letter. */
  readonly word: readonly (Letter & { readonly after: number })[];
}

/** A concrete run into the part of a symbolic state that satisfies `goal`, found by walking back through its predecessors. */
export function traceTo(system: TransitionSystem, end: SymbolicState, goal: Term): Trace | undefined {
  const { algebra, variables, slice } = system;
  /** The values chosen so far for the symbols that stand for seen values. */
  const chosen = new Map<string, Term>();
  const solve = (
    state: number,
    parts: readonly Term[],
    shown: readonly Term[] = [],
    hidden: readonly Variable[] = [],
  ): Valuation | undefined => {
    const predicate = algebra.predicate(substitute(algebra.and(parts), chosen));
    const own = NOW.references(system.live(state));
    const mentioned = [
      ...freeVariables(predicate).values(),
      ...shown.filter((term): term is Reference => term.op === 'var'),
    ];
    const symbols = mentioned.filter(
      ({ name }) => !chosen.has(name) && ![...own, ...hidden].some((variable) => variable.name === name),
    );
    const values = algebra.witness(predicate, [...own, ...symbols]);
    if (values) symbols.forEach(({ name, sort }, i) => chosen.set(name, constant(values[own.length + i]!, sort)));
    return values && assign(system.live(state), values);
  };

  let after = solve(end.state, [end.predicate, goal]);
  if (!after) return undefined;
  /** Last first. */
  const moves: { readonly letter?: Letter; readonly steps: readonly Step[] }[] = [];
  let length = 0;
  let symbolic = end;
  while (symbolic.predecessors.length > 0) {
    const arrived: [string, Term][] = NEXT.at(after, variables);
    const conditions = rewrite(symbolic.origin ?? TRUE, NOW.at(after, variables));
    let before: Valuation | undefined;
    const source = symbolic.predecessors.find(
      ({ from, rule, shown }) =>
        (before = solve(
          from.state,
          [conditions, from.predicate, rewrite(showing(rule, shown), arrived)],
          shown,
          rule.hidden,
        )),
    );
    if (!source || !before) throw new Error('A symbolic estimate holds a configuration that no step leads to.');
    const values = source.shown.map((term) => (substitute(term, chosen) as { value: Value }).value);
    const { loop, shape, transition } = source.rule;
    const own =
      transition === undefined ? [] : [slice.step(transition, before, after, shape && unitWith(shape, values))];
    moves.push({ letter: shape && { shape, values }, steps: loop ? unroll(system, loop, before, after, length) : own });
    length += moves.at(-1)!.steps.length;
    [symbolic, after] = [source.from, before];
  }
  const steps: Step[] = [];
  const word: Trace['word'][number][] = [];
  for (const move of moves.reverse()) {
    if (move.letter) word.push({ ...move.letter, after: steps.length });
    for (const step of move.steps) steps.push(step);
  }
  return { run: { start: slice.start(symbolic.state, after), steps }, word };
}
