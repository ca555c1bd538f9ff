// Deterministic automata. A letter is a scalar value's place in order, so that the surrogates leave no gap.
import { LAST_CODE_POINT, TOO_HARD, codePoints } from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import { STRINGS } from '../tuning.js';
import { AFTER_SURROGATES, FIRST_SURROGATE } from '../z3/alphabet.js';

const SURROGATES = AFTER_SURROGATES - FIRST_SURROGATE;
export const LETTERS = LAST_CODE_POINT + 1 - SURROGATES;

/** The letter of the first character at or after a code point. */
export const letterFrom = (point: number): number =>
  point < FIRST_SURROGATE ? point : Math.max(point - SURROGATES, FIRST_SURROGATE);
export const characterOf = (letter: number): string =>
  String.fromCodePoint(letter < FIRST_SURROGATE ? letter : letter + SURROGATES);

export function lettersOf(text: string): number[] {
  if (/\p{Surrogate}/u.test(text)) throw TOO_HARD;
  return codePoints(text).map(letterFrom);
}

/** The two states that are not listed: one accepts nothing any more, the other everything. */
export const NOTHING = -1;
export const ANYTHING = -2;

/** It takes the letters from the previous edge's `end` up to, but without, its own. */
export interface Edge<T = number> {
  readonly end: number;
  readonly to: T;
}

export interface State<T = number> {
  readonly accepts: boolean;
  readonly edges: readonly Edge<T>[];
}

/** Each listed state leads both to acceptance and to refusal. */
export interface Automaton {
  readonly start: number;
  readonly states: readonly State[];
}

const SINKS = [NOTHING, ANYTHING].map((to): State => ({ accepts: to === ANYTHING, edges: [{ end: LETTERS, to }] }));
export const stateOf = ({ states }: Automaton, index: number): State =>
  index < 0 ? SINKS[-1 - index]! : states[index]!;
export const ALL: Automaton = { start: ANYTHING, states: [] };
export const isEmpty = ({ start }: Automaton): boolean => start === NOTHING;

export const run = (automaton: Automaton, from: number, letters: readonly number[]): number =>
  letters.reduce((at, letter) => stateOf(automaton, at).edges.find(({ end }) => letter < end)!.to, from);
export const accepts = (automaton: Automaton, text: string): boolean =>
  stateOf(automaton, run(automaton, automaton.start, lettersOf(text))).accepts;

/** The automaton whose states are what `expand` reaches. States with the same key are one. */
export function explore<T>(
  start: T,
  keyOf: (state: T) => string | number,
  expand: (state: T) => State<T>,
  budget: Budget,
): Automaton {
  const found = [start];
  const indexes = new Map([[keyOf(start), 0]]);
  const indexOf = (state: T): number => {
    const key = keyOf(state);
    if (!indexes.has(key)) indexes.set(key, found.push(state) - 1);
    return indexes.get(key)!;
  };
  const states: State[] = [];
  for (const state of found) {
    const { accepts, edges } = expand(state);
    budget.spend(STRINGS.stateEffort + 4 * edges.length);
    states.push({ accepts, edges: edges.map(({ end, to }) => ({ end, to: indexOf(to) })) });
  }
  return trimmed(states);
}

function trimmed(states: readonly State[]): Automaton {
  const sources = states.map((): number[] => []);
  states.forEach(({ edges }, from) => edges.forEach(({ to }) => sources[to]!.push(from)));
  const leadingTo = (verdict: boolean): Set<number> => {
    const reached = new Set([...states.keys()].filter((index) => states[index]!.accepts === verdict));
    for (const index of reached) for (const source of sources[index]!) reached.add(source);
    return reached;
  };
  const [mayAccept, mayRefuse] = [leadingTo(true), leadingTo(false)];
  let kept = 0;
  const places = states.map((_, i) => (!mayAccept.has(i) ? NOTHING : mayRefuse.has(i) ? kept++ : ANYTHING));
  const renumbered = ({ accepts, edges }: State): State => ({
    accepts,
    edges: edges.map(({ end, to }) => ({ end, to: places[to]! })).filter(({ to }, i, all) => to !== all[i + 1]?.to),
  });
  return { start: places[0]!, states: states.filter((_, i) => places[i]! >= 0).map(renumbered) };
}

export function complement({ start, states }: Automaton): Automaton {
  const flip = (index: number): number => (index < 0 ? NOTHING + ANYTHING - index : index);
  return {
    start: flip(start),
    states: states.map(({ accepts, edges }) => ({
      accepts: !accepts,
      edges: edges.map(({ end, to }) => ({ end, to: flip(to) })),
    })),
  };
}

export function intersection(a: Automaton, b: Automaton, budget: Budget): Automaton {
  if (isEmpty(a) || b.start === ANYTHING) return a;
  if (isEmpty(b) || a.start === ANYTHING) return b;
  const expand = ([x, y]: [number, number]): State<[number, number]> => {
    const [left, right] = [stateOf(a, x), stateOf(b, y)];
    const edges: Edge<[number, number]>[] = [];
    for (let i = 0, j = 0; i < left.edges.length;) {
      const [one, other] = [left.edges[i]!, right.edges[j]!];
      const end = Math.min(one.end, other.end);
      edges.push({ end, to: one.to === NOTHING || other.to === NOTHING ? [NOTHING, NOTHING] : [one.to, other.to] });
      if (one.end === end) i++;
      if (other.end === end) j++;
    }
    return { accepts: left.accepts && right.accepts, edges };
  };
  return explore<[number, number]>([a.start, b.start], ([x, y]) => x * (b.states.length + 2) + y, expand, budget);
}

/** The strings that the automaton accepts when they stand between two others. */
export function quotient(automaton: Automaton, prefix: string, suffix: string, budget: Budget): Automaton {
  if (!prefix && !suffix) return automaton;
  const last = lettersOf(suffix);
  const expand = (at: number): State => {
    budget.spend(last.length);
    return { accepts: stateOf(automaton, run(automaton, at, last)).accepts, edges: stateOf(automaton, at).edges };
  };
  return explore(run(automaton, automaton.start, lettersOf(prefix)), (at) => at, expand, budget);
}

/** The strings whose length passes a test that gives one answer from `last` on. */
export const byLength = (test: (length: number) => boolean, last: number, budget: Budget): Automaton =>
  explore(
    0,
    (at) => at,
    (at) => ({ accepts: test(at), edges: [{ end: LETTERS, to: Math.min(at + 1, last) }] }),
    budget,
  );
