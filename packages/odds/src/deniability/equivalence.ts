// Equal odds for runs of any length, as equivalence of weighted automata. It decides a ratio of 1 even where the beliefs never
// repeat, but it lists the configurations.
import { ONE, ZERO, pinned } from '@efa/algebra/internal/bdd';
import type { Bdd } from '@efa/algebra/internal/bdd';
import type { Rational } from '@efa/core';
import { rational } from '@efa/core/internal';
import type { Add } from '../diagrams/add.js';
import { cofactorsOf, eachEntry } from '../diagrams/cofactors.js';
import { INFINITE, UNIT, isBelow } from '../fraction.js';
import { OTHER, START } from '../process/layout.js';
import type { Process } from '../process/process.js';
import { SEARCH } from '../tuning.js';
import { lump } from './automaton.js';
import type { Automaton, Vector } from './automaton.js';
import { Pairs, probabilitiesOf } from './pairs.js';
import type { DeniabilityBounds } from './pairs.js';
import { findWeightedWord } from './tzeng.js';

/** A level above all variables, which makes one diagram of two. */
const BOTH = 0;

function automatonOf(process: Process, starts: readonly Add[], matrices: readonly Add[]): Automaton {
  const { add, layout } = process;
  const { levels } = layout.configuration;
  const states = new Map<Bdd, number>();
  const vectorOf = (belief: Add): Vector => {
    const vector = new Map<number, Rational>();
    eachEntry(add, belief, levels, (point, leaf) => {
      const state = pinned(add, levels, point);
      add.budget.spend(levels.length);
      if (!states.has(state)) states.set(state, states.size);
      vector.set(states.get(state)!, add.value(leaf));
    });
    return vector;
  };
  const vectors = starts.map(vectorOf);
  const letters = matrices.map((): Vector[] => []);
  for (const state of states.keys())
    matrices.forEach((matrix, i) => letters[i]!.push(vectorOf(process.step(state, matrix))));
  return { size: states.size, letters, starts: vectors };
}

export function decideEquality(process: Process, bounds: DeniabilityBounds): void {
  const { add, layout, start } = process;
  if (process.horizon < Infinity || process.size > SEARCH.listedConfigurations || isBelow(UNIT, bounds.low)) return;
  const pairs = new Pairs(process);
  const { conditional, other, allowed } = pairs;
  // Where no offer excuses, equality is transitive, so each secret is compared with only one other: the first of its class.
  const itself = add.and(add.exists(pairs.initial, other.cube), pairs.same);
  const compared =
    allowed === ONE ? add.and(add.first(add.or(pairs.initial, itself), other.cube), pairs.initial) : pairs.initial;
  const negated = add.times(pairs.second(conditional), add.leaf(rational.negate(UNIT)));
  const differences = add.and(add.plus(conditional, negated), compared);
  const levels = [...start.known.levels, ...start.secret.levels, ...other.levels].sort((a, b) => a - b);

  const byAllowed = new Map<Bdd, { difference: Add; ones: readonly number[] }[]>();
  for (const { rest, ones } of cofactorsOf(add, add.node(BOTH, differences, add.and(allowed, compared)), levels)) {
    const [difference, moves] = [add.lowAt(rest, BOTH), add.highAt(rest, BOTH)];
    if (difference !== ZERO && !byAllowed.get(moves)?.push({ difference, ones }))
      byAllowed.set(moves, [{ difference, ones }]);
  }
  for (const [moves, group] of byAllowed) {
    const letters = cofactorsOf(add, add.and(process.matrix, moves), layout.move.levels);
    const automaton = automatonOf(
      process,
      group.map(({ difference }) => difference),
      letters.map(({ rest }) => rest),
    );
    const word = findWeightedWord(lump(automaton, add.budget), add.budget);
    if (!word) continue;
    const { ones } = group[word.start]!;
    const found = { pair: new Set(ones), moves: word.letters.map((letter) => new Set(letters[letter]!.ones)) };
    const [first, second] = probabilitiesOf(process, found);
    const turn = (level: number): number =>
      level + (other.levels.includes(level) ? START - OTHER : start.secret.levels.includes(level) ? OTHER - START : 0);
    const [most, least, pair] = isBelow(first, second)
      ? [second, first, new Set(ones.map(turn))]
      : [first, second, found.pair];
    const ratio = least.num === 0n ? INFINITE : rational.divide(most, least);
    return bounds.raise(word.letters.length, ratio, () => ({ ...found, pair }));
  }
  bounds.cap(Infinity, UNIT);
}
