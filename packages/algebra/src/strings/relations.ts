// The strings that stand in a relation to some word of a language are a regular language too.
import type { Budget, Operator } from '@efa/core/internal';
import { ALL, ANYTHING, LETTERS, NOTHING, explore, isEmpty, stateOf } from './automaton.js';
import type { Automaton, Edge, State } from './automaton.js';
import { ANY_TEXT, concatenation } from './determinise.js';

/** The strings `s` with a word `w` for which `s op w`, or `w op s` if `wordFirst`. */
export function related(words: Automaton, op: Operator, wordFirst: boolean, budget: Budget): Automaton {
  if (op === '==' || isEmpty(words)) return words;
  if (op === '<' || op === '<=') return ordered(words, wordFirst ? above : below, op === '<=', budget);
  const [front, back] = [op !== 'startsWith', op !== 'endsWith'];
  if (!wordFirst) return concatenation([...(front ? [ANY_TEXT] : []), words, ...(back ? [ANY_TEXT] : [])], budget);
  const ending = (at: number): State => ({ accepts: at !== NOTHING, edges: stateOf(words, at).edges });
  const shortened = back ? explore(words.start, (at) => at, ending, budget) : words;
  return front ? concatenation([{ suffixesOf: shortened }], budget) : shortened;
}

type Follow = (state: State, inclusive: boolean) => State;

const ordered = (words: Automaton, follow: Follow, inclusive: boolean, budget: Budget): Automaton =>
  explore(
    words.start,
    (at) => at,
    (at) => (at === NOTHING || at === SETTLED ? settled(at) : follow(stateOf(words, at), inclusive)),
    budget,
  );

/** The order is as wanted, whatever follows. That is not the words' own `ANYTHING`, which has yet to be compared. */
const SETTLED = ANYTHING - 1;
const settled = (at: number): State =>
  at === NOTHING ? stateOf(ALL, at) : { accepts: true, edges: [{ end: LETTERS, to: SETTLED }] };

const around = (letter: number, lower: number, same: number, higher: number): Edge[] =>
  [
    { end: letter, to: lower },
    { end: letter + 1, to: same },
    { end: LETTERS, to: higher },
  ].filter(({ end }, i, edges) => end > (edges[i - 1]?.end ?? 0));

/** Follows the greatest word. */
const below: Follow = ({ accepts, edges }, inclusive) => {
  const last = edges.findLast(({ to }) => to !== NOTHING);
  if (!last) return { ...settled(NOTHING), accepts: accepts && inclusive };
  return { accepts: true, edges: around(last.end - 1, SETTLED, last.to, NOTHING) };
};

/** Follows the least word. */
const above: Follow = ({ accepts, edges }, inclusive) => {
  if (accepts) return { ...settled(SETTLED), accepts: inclusive };
  const first = edges.findIndex(({ to }) => to !== NOTHING);
  return { accepts: false, edges: around(edges[first - 1]?.end ?? 0, NOTHING, edges[first]!.to, SETTLED) };
};
