// Weighted automata with their states listed, and lumping. A word's weight is the sum of the vector that it leads to.
import type { Rational } from '@efa/core';
import { rational } from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import { NIL, costOf } from '../fraction.js';

/** By state. No entry is 0. */
export type Vector = ReadonlyMap<number, Rational>;

export interface Automaton {
  readonly size: number;
  /** For each letter, the row of each state. */
  readonly letters: readonly (readonly Vector[])[];
  readonly starts: readonly Vector[];
}

export function addTo(sum: Map<number, Rational>, state: number, value: Rational, budget: Budget): void {
  const total = rational.add(sum.get(state) ?? NIL, value);
  budget.spend(costOf(total));
  if (total.num === 0n) sum.delete(state);
  else sum.set(state, total);
}

/** The quotient by the coarsest probabilistic bisimulation. Each word keeps its weight. */
export function lump({ size, letters, starts }: Automaton, budget: Budget): Automaton {
  const blockOf = new Int32Array(size);
  const blocks = [new Set(blockOf.keys())];
  const sources = Array.from({ length: size }, () => new Set<number>());
  for (const rows of letters) rows.forEach((row, from) => row.forEach((_, to) => sources[to]!.add(from)));
  const lumped = (vector: Vector): Vector => {
    const sum = new Map<number, Rational>();
    for (const [state, value] of vector) addTo(sum, blockOf[state]!, value, budget);
    return sum;
  };
  const textOf = (vector: Vector): string =>
    [...lumped(vector)]
      .sort(([a], [b]) => a - b)
      .map(([block, value]) => `${block} ${value.num}/${value.den}`)
      .join();

  // Only a state with a step into one that has moved can have a new signature, and that differs from all old ones.
  for (let touched = new Set(blockOf.keys()); touched.size > 0;) {
    const splits = new Map<number, Map<string, number[]>>();
    for (const state of touched) {
      budget.spend(letters.length);
      const groups = splits.get(blockOf[state]!) ?? splits.set(blockOf[state]!, new Map()).get(blockOf[state]!)!;
      const signature = letters.map((rows) => textOf(rows[state]!)).join(';');
      if (!groups.get(signature)?.push(state)) groups.set(signature, [state]);
    }
    touched = new Set();
    for (const [block, groups] of splits) {
      const parts = [...groups.values()].sort((a, b) => b.length - a.length);
      if (parts.reduce((sum, part) => sum + part.length, 0) === blocks[block]!.size) parts.shift();
      for (const part of parts) {
        blocks.push(new Set(part));
        for (const state of part) {
          blocks[block]!.delete(state);
          blockOf[state] = blocks.length - 1;
          for (const source of sources[state]!) touched.add(source);
        }
      }
    }
  }
  const members = size === 0 ? [] : blocks.map(([first]) => first!);
  return {
    size: members.length,
    letters: letters.map((rows) => members.map((state) => lumped(rows[state]!))),
    starts: starts.map(lumped),
  };
}
