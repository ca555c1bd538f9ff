// A system against one concrete observation: whether it accepts it, and by which run.
import { Undecided } from '@efa/algebra';
import type { Predicate, Program } from '@efa/algebra';
import type { Run, Step, Term, Value, Variable } from '@efa/core';
import { TRUE, assign, constant, freeVariables, substitute } from '@efa/core/internal';
import type { Reference } from '@efa/core/internal';
import { unitWith } from '../projection.js';
import type { Shape } from '../projection.js';
import { NEXT, NOW, rewrite } from './copies.js';
import type { Valuation } from './copies.js';
import { afterSilence, afterUnit, initialStates, showing } from './image.js';
import type { SymbolicState, SymbolicEstimate } from './image.js';
import { withInvariants } from './invariants.js';
import type { TransitionSystem } from './system.js';
import { unroll } from './unroll.js';

export interface Letter {
  readonly shape: Shape;
  readonly values: readonly Value[];
}

const constants = ({ shape, values }: Letter): Term[] => values.map((value, i) => constant(value, shape.sorts[i]!));

/** The estimates before the first letter and after each one. One is exact only if all before it are. */
export function estimatesAlong(system: TransitionSystem, word: readonly Letter[]): SymbolicEstimate[] {
  const estimates = [afterSilence(system, initialStates(system))];
  for (const letter of word) {
    const before = estimates.at(-1)!;
    const { states, exact } = afterSilence(system, afterUnit(system, before.states, letter.shape, constants(letter)));
    estimates.push({ states, exact: exact && before.exact });
  }
  return estimates;
}

/**
 * Whether a run with any number of silent steps shows the word and accepts.
 * @throws Undecided
 */
export function accepts(
  system: TransitionSystem,
  word: readonly Letter[],
  last = estimatesAlong(system, word).at(-1)!,
): boolean {
  const { algebra } = system;
  if (
    last.states.some(({ state, predicate }) => algebra.satisfiable(algebra.and([predicate, system.accepting(state)])))
  )
    return true;
  // Spacer is poor at guessing bounds, so it is given those that are easy to find.
  return !last.exact && algebra.reaches(programOf(withInvariants(system), word));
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

/**
 * With how many different values of some live variables the word is accepted. It may stop counting at `enough`.
 * @throws Undecided
 */
export function countAfter(
  system: TransitionSystem,
  word: readonly Letter[],
  variables: readonly Variable[],
  enough: bigint,
): bigint {
  const { algebra } = system;
  const { states, exact } = estimatesAlong(system, word).at(-1)!;
  const values = algebra.and([...NOW.bounds(variables), valuesIn(system, states, variables)]);
  const counted = algebra.count(values, NOW.all(variables), enough);
  const count = counted === 'infinite' ? enough : counted.count;
  if (count >= enough) return count;
  if (!exact) throw new Undecided('Silent steps reach ever new values.');
  return count;
}

/** The product of the system and the word. A place is a state after some letters. */
function programOf(system: TransitionSystem, word: readonly Letter[]): Program {
  const { algebra, variables } = system;
  const places = new Map<number, [state: number, read: number]>();
  const place = (state: number, read: number): number => {
    const id = state * (word.length + 1) + read;
    places.set(id, [state, read]);
    return id;
  };
  const clauses: Program['clauses'][number][] = [...system.initial].map(([state, predicate]) => ({
    to: place(state, 0),
    constraint: algebra.predicate(rewrite(predicate, NOW.to(NEXT, variables))),
  }));
  for (const [from, [state, read]] of places) {
    const letter = word[read];
    if (!letter) clauses.push({ from, constraint: system.accepting(state) });
    for (const rule of system.rules(state)) {
      if (!rule.shape) {
        if (!rule.loop) clauses.push({ from, to: place(rule.to, read), constraint: rule.relation });
      } else if (rule.shape === letter?.shape) {
        clauses.push({
          from,
          to: place(rule.to, read + 1),
          constraint: algebra.predicate(showing(rule, constants(letter))),
        });
      }
    }
  }
  const live = variables.filter((variable) =>
    [...places.values()].some(([state]) => system.live(state).includes(variable)),
  );
  return { current: NOW.references(live), next: NEXT.references(live), clauses };
}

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
  const solve = (state: number, parts: readonly Term[], shown: readonly Term[] = []): Valuation | undefined => {
    const predicate = algebra.predicate(substitute(algebra.and(parts), chosen));
    const own = NOW.references(system.live(state));
    const mentioned = [
      ...freeVariables(predicate).values(),
      ...shown.filter((term): term is Reference => term.op === 'var'),
    ];
    const symbols = mentioned.filter(
      ({ name }) => !chosen.has(name) && !own.some((variable) => variable.name === name),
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
      ({ symbolic: from, rule, shown }) =>
        (before = solve(from.state, [conditions, from.predicate, rewrite(showing(rule, shown), arrived)], shown)),
    );
    if (!source || !before) throw new Error('A symbolic estimate holds a configuration that no step leads to.');
    const values = source.shown.map((term) => (substitute(term, chosen) as { value: Value }).value);
    const { loop, shape, transition } = source.rule;
    const own =
      transition === undefined ? [] : [slice.step(transition, before, after, shape && unitWith(shape, values))];
    moves.push({ letter: shape && { shape, values }, steps: loop ? unroll(system, loop, before, after, length) : own });
    length += moves.at(-1)!.steps.length;
    [symbolic, after] = [source.symbolic, before];
  }
  const steps: Step[] = [];
  const word: Trace['word'][number][] = [];
  for (const move of moves.reverse()) {
    if (move.letter) word.push({ ...move.letter, after: steps.length });
    for (const step of move.steps) steps.push(step);
  }
  return { run: { start: slice.start(symbolic.state, after), steps }, word };
}
