// The words of an automaton: readable ones, and how many there are.
import type { Budget } from '@efa/core/internal';
import { NOTHING, characterOf, isEmpty, stateOf } from './automaton.js';
import type { Automaton } from './automaton.js';

/** Ranges of letters, the most readable first. All but the last two are printable. */
// prettier-ignore
const PREFERRED = [[97, 123], [48, 58], [65, 91], [45, 48], [33, 127], [32, 33], [0xc0, 0x250], [0xa1, Infinity], [0, Infinity]] as const;
const PRINTABLE = PREFERRED.length - 2;

interface Step {
  readonly letter: number;
  readonly to: number;
  readonly rank: number;
}

/** The best letter of each edge that can still lead to acceptance, the best first. */
function stepsOf(automaton: Automaton, ranks: number): (from: number) => Step[] {
  const known = new Map<number, Step[]>();
  const list = (from: number): Step[] =>
    stateOf(automaton, from)
      .edges.flatMap(({ end, to }, i, edges) => {
        const first = edges[i - 1]?.end ?? 0;
        const rank = PREFERRED.findIndex(([low, high]) => low < end && first < high);
        return to === NOTHING || rank >= ranks ? [] : [{ letter: Math.max(first, PREFERRED[rank]![0]), to, rank }];
      })
      .sort((a, b) => a.rank - b.rank);
  return (from) => known.get(from) ?? known.set(from, list(from)).get(from)!;
}

export interface Word {
  readonly text: string;
  readonly printable: boolean;
}

/** A word of this length, or else a shortest one. It is printable if any is. */
export function wordOf(automaton: Automaton, length: number | undefined, budget: Budget): Word | undefined {
  for (const ranks of [PRINTABLE, PREFERRED.length]) {
    const steps = stepsOf(automaton, ranks);
    const letters = length === undefined ? shortest(automaton, steps) : ofLength(automaton, steps, length, budget);
    if (letters) return { text: letters.map(characterOf).join(''), printable: ranks === PRINTABLE };
  }
  return undefined;
}

function shortest(automaton: Automaton, steps: (from: number) => Step[]): number[] | undefined {
  const reached = new Map<number, { from: number; letter: number } | undefined>([[automaton.start, undefined]]);
  for (const [from, last] of reached) {
    if (stateOf(automaton, from).accepts) {
      const letters: number[] = [];
      for (let step = last; step; step = reached.get(step.from)) letters.push(step.letter);
      return letters.reverse();
    }
    for (const { letter, to } of steps(from)) if (!reached.has(to)) reached.set(to, { from, letter });
  }
  return undefined;
}

function ofLength(
  automaton: Automaton,
  steps: (from: number) => Step[],
  length: number,
  budget: Budget,
): number[] | undefined {
  // In advance, so that a vast length is refused before it fills the memory.
  budget.spend(2 * length);
  const seen = new Set<number>();
  const path = [{ to: automaton.start, letter: 0, tried: 0 }];
  for (let last = path.at(-1); last; last = path.at(-1)) {
    budget.spend(2);
    const complete = path.length > length;
    if (complete && stateOf(automaton, last.to).accepts) return path.slice(1).map(({ letter }) => letter);
    const step = complete ? undefined : steps(last.to)[last.tried++];
    if (!step) path.pop();
    else if (seen.size < seen.add(path.length * (automaton.states.length + 2) + step.to).size) {
      path.push({ to: step.to, letter: step.letter, tried: 0 });
    }
  }
  return undefined;
}

/** Counts up to `cap`. */
export function countWords(automaton: Automaton, cap: bigint, budget: Budget): bigint | 'infinite' {
  if (isEmpty(automaton)) return 0n;
  const { start, states } = automaton;
  const waiting = new Map<number, number>();
  for (const { edges } of states) for (const { to } of edges) waiting.set(to, (waiting.get(to) ?? 0) + 1);
  waiting.delete(NOTHING);
  if (start < 0 || waiting.has(start)) return 'infinite';
  // In topological order. A state on a cycle never gets its turn.
  const ways = new Map([[start, 1n]]);
  const capped = (count: bigint): bigint => (count < cap ? count : cap);
  const order = [start];
  let total = 0n;
  for (const from of order) {
    const { accepts, edges } = states[from]!;
    const own = capped(ways.get(from)!);
    ways.delete(from);
    budget.spend(edges.length);
    if (accepts) total += own;
    for (const [i, { end, to }] of edges.entries()) {
      if (to === NOTHING) continue;
      if (to < 0) return 'infinite';
      ways.set(to, (ways.get(to) ?? 0n) + own * BigInt(end - (edges[i - 1]?.end ?? 0)));
      if (waiting.set(to, waiting.get(to)! - 1).get(to) === 0) order.push(to);
    }
  }
  return order.length < states.length ? 'infinite' : capped(total);
}
