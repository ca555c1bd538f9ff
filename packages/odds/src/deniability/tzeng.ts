// Whether every word has the weight 0 (Tzeng, 1992). The span of the vectors that words lead to is found modulo primes, which
// is quick. That is only a guess: a pass needs the span as exact fractions, checked to hold the starts and to be closed.
import type { Rational } from '@efa/core';
import { TOO_HARD, rational } from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import { NIL, UNIT } from '../fraction.js';
import { SEARCH } from '../tuning.js';
import { addTo } from './automaton.js';
import type { Automaton, Vector } from './automaton.js';
import { Echelon, inverse, primes, reconstruct, residueOf } from './modular.js';

/** By the indexes of a start and of letters. */
export interface Word {
  readonly start: number;
  readonly letters: readonly number[];
}

/** Rows by their pivots. */
type Basis<T> = Map<number, Map<number, T>>;

/** An automaton modulo a prime. */
class Residues {
  readonly isValid: boolean;
  readonly starts: (readonly [state: number, value: number])[][];
  private readonly letters: (readonly [state: number, value: number])[][][];

  constructor(
    private readonly automaton: Automaton,
    readonly prime: number,
    private readonly budget: Budget,
  ) {
    let isValid = true;
    const convert = (vector: Vector): [number, number][] =>
      Array.from(vector, ([state, value]) => {
        budget.spend(4);
        const residue = residueOf(value, prime);
        isValid &&= !Number.isNaN(residue);
        return [state, residue];
      });
    this.starts = automaton.starts.map(convert);
    this.letters = automaton.letters.map((rows) => rows.map(convert));
    this.isValid = isValid;
  }

  start(index: number): Float64Array {
    const vector = new Float64Array(this.automaton.size);
    for (const [state, value] of this.starts[index]!) vector[state] = value;
    return vector;
  }

  after(vector: Float64Array, letter: number): Float64Array {
    const [rows, next] = [this.letters[letter]!, new Float64Array(vector.length)];
    let products = 0;
    for (let from = 0; from < vector.length; from++) {
      if (vector[from] === 0) continue;
      products += rows[from]!.length;
      for (const entry of rows[from]!) next[entry[0]] = (next[entry[0]]! + vector[from]! * entry[1]) % this.prime;
    }
    this.budget.spend((vector.length + 8 * products) / SEARCH.productsPerStep);
    return next;
  }

  isBalanced(vector: Float64Array): boolean {
    let sum = 0;
    for (let state = 0; state < vector.length; state++) sum += vector[state]!;
    return sum % this.prime === 0;
  }
}

/** The span, or `undefined` if some word has a weight. Reduced rows are sparser than the vectors of words, so it follows those. */
function spanOf(automaton: Automaton, residues: Residues, budget: Budget): Basis<bigint> | undefined {
  const echelon = new Echelon(automaton.size, residues.prime, budget);
  const takes = (vector: Float64Array): boolean => !echelon.extend(vector) || residues.isBalanced(vector);
  if (!automaton.starts.every((_, index) => takes(residues.start(index)))) return undefined;
  for (let index = 0; index < echelon.pivots.length; index++) {
    const row = echelon.row(index);
    if (!automaton.letters.every((_, letter) => takes(residues.after(row, letter)))) return undefined;
  }
  return new Map(
    echelon.pivots.map((pivot, index) => {
      const entries = new Map<number, bigint>();
      echelon.row(index).forEach((value, state) => value !== 0 && entries.set(state, BigInt(value)));
      budget.spend(entries.size);
      return [pivot, entries];
    }),
  );
}

/** A shortest word whose weight is not 0 modulo the prime, and so is not 0. There must be one. */
function firstWord(automaton: Automaton, residues: Residues, budget: Budget): Word {
  const echelon = new Echelon(automaton.size, residues.prime, budget);
  const pending: [Word, () => Float64Array][] = automaton.starts.map((_, start) => [
    { start, letters: [] },
    () => residues.start(start),
  ]);
  for (const [word, compute] of pending) {
    const vector = compute();
    if (!residues.isBalanced(vector)) return word;
    if (!echelon.extend(vector)) continue;
    for (const letter of automaton.letters.keys())
      pending.push([{ ...word, letters: [...word.letters, letter] }, () => residues.after(vector, letter)]);
  }
  throw new Error('The span has a weight that no word has.');
}

/** Whether a basis shows, in exact fractions, that every word has the weight 0. */
function proves({ starts, letters }: Automaton, basis: Basis<Rational>, budget: Budget): boolean {
  const combination = (factors: Vector, rowOf: (state: number) => Vector | undefined): Map<number, Rational> => {
    const sum = new Map<number, Rational>();
    budget.spend(factors.size);
    for (const [from, factor] of factors)
      for (const [to, value] of rowOf(from) ?? []) addTo(sum, to, rational.multiply(factor, value), budget);
    return sum;
  };
  const isInside = (vector: Vector): boolean => {
    const rest = combination(vector, (pivot) => basis.get(pivot));
    for (const [state, value] of vector) addTo(rest, state, rational.negate(value), budget);
    return rest.size === 0;
  };
  const isKept = (row: Vector): boolean =>
    [...row.values()].reduce(rational.add, NIL).num === 0n &&
    letters.every((rows) => isInside(combination(row, (state) => rows[state])));
  return starts.every(isInside) && [...basis.values()].every(isKept);
}

function exactly(basis: Basis<bigint>, modulus: bigint, budget: Budget): Basis<Rational> | undefined {
  const exact: Basis<Rational> = new Map();
  const cost = modulus.toString(16).length;
  for (const [pivot, row] of basis) {
    exact.set(pivot, new Map());
    for (const [state, residue] of row) {
      budget.spend(cost);
      const value = residue === 1n ? UNIT : reconstruct(residue, modulus);
      if (!value) return undefined;
      exact.get(pivot)!.set(state, value);
    }
  }
  return exact;
}

/** Joins the residues of one basis for two moduli, by the Chinese remainder theorem. */
function join(known: Basis<bigint>, modulus: bigint, fresh: Basis<bigint>, prime: number, budget: Budget): void {
  const factor = BigInt(inverse(Number(modulus % BigInt(prime)), prime));
  for (const [pivot, row] of known) {
    budget.spend(2 * row.size);
    for (const state of new Set([...row.keys(), ...fresh.get(pivot)!.keys()])) {
      const [old, now] = [row.get(state) ?? 0n, fresh.get(pivot)!.get(state) ?? 0n];
      row.set(state, old + modulus * rational.mod((now - old) * factor, BigInt(prime)));
    }
  }
}

/** A word whose weight is not 0, or `undefined` once it is proved that there is none. */
export function findWeightedWord(automaton: Automaton, budget: Budget): Word | undefined {
  if (automaton.size > SEARCH.mostConfigurations) throw TOO_HARD;
  let known: { basis: Basis<bigint>; modulus: bigint } | undefined;
  for (const prime of primes()) {
    const residues = new Residues(automaton, prime, budget);
    if (!residues.isValid) continue;
    const basis = spanOf(automaton, residues, budget);
    if (!basis) return firstWord(automaton, residues, budget);
    // With other pivots, one of the primes was unlucky, and we begin again.
    if (known?.basis.size === basis.size && [...basis.keys()].every((pivot) => known!.basis.has(pivot))) {
      join(known.basis, known.modulus, basis, prime, budget);
      known.modulus *= BigInt(prime);
    } else known = { basis, modulus: BigInt(prime) };
    const exact = exactly(known.basis, known.modulus, budget);
    if (exact && proves(automaton, exact, budget)) return undefined;
  }
  throw TOO_HARD;
}
