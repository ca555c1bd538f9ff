// Linear algebra modulo a prime. Primes lie below 2^26, so that a product of two residues is a whole number that a double holds.
import type { Rational } from '@efa/core';
import { rational } from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import { SEARCH } from '../tuning.js';

export function* primes(): Generator<number> {
  for (let candidate = 2 ** 26 - 1; candidate > 2 ** 25; candidate -= 2) {
    let divisor = 3;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor += 2;
    if (divisor * divisor > candidate) yield candidate;
  }
}

/** Of a residue that is not 0. */
export function inverse(value: number, prime: number): number {
  let [a, b, x, y] = [value, prime, 1, 0];
  while (b !== 0) [a, b, x, y] = [b, a % b, y, x - Math.floor(a / b) * y];
  return ((x % prime) + prime) % prime;
}

/** `NaN` if the prime divides the denominator. */
export function residueOf({ num, den }: Rational, prime: number): number {
  const [top, bottom] = [num, den].map((own) => Number(rational.mod(own, BigInt(prime)))) as [number, number];
  return bottom === 0 ? NaN : (top * inverse(bottom, prime)) % prime;
}

/** The fraction with a small numerator and denominator that has this residue, if there is one (Wang, 1981). */
export function reconstruct(residue: bigint, modulus: bigint): Rational | undefined {
  let [a, b, x, y] = [modulus, residue, 0n, 1n];
  while (2n * b * b > modulus) [a, b, x, y] = [b, a % b, y, x - (a / b) * y];
  return 2n * y * y > modulus ? undefined : rational.of(b, y);
}

/** Adds a multiple of one row to another, in their first columns. A residue may be left as any small multiple of the prime away. */
function addMultiple(target: Float64Array, factor: number, source: Float64Array, columns: number, prime: number): void {
  const reciprocal = 1 / prime;
  for (let i = 0; i < columns; i++) {
    const sum = target[i]! + factor * source[i]!;
    target[i] = sum - Math.floor(sum * reciprocal) * prime;
  }
}

/**
 * A basis in reduced row echelon form, which is the same for every prime but a few. A row is 1 at its own pivot and 0 at the
 * others, so only its free columns are stored.
 */
export class Echelon {
  readonly pivots: number[] = [];
  private readonly rows: Float64Array[] = [];
  /** The state in each free column. */
  private readonly free: number[];

  constructor(
    private readonly size: number,
    private readonly prime: number,
    private readonly budget: Budget,
  ) {
    this.free = Array.from({ length: size }, (_, state) => state);
  }

  /** Adds a vector, and says whether the span grew. */
  extend(vector: Float64Array): boolean {
    const { rows, pivots, free, prime } = this;
    const cost = free.length / SEARCH.productsPerStep;
    this.budget.spend((4 * this.size) / SEARCH.productsPerStep);
    const rest = new Float64Array(free.length);
    for (let i = 0; i < free.length; i++) rest[i] = vector[free[i]!]!;
    for (let i = 0; i < rows.length; i++) {
      const factor = vector[pivots[i]!]!;
      if (factor === 0) continue;
      this.budget.spend(cost);
      addMultiple(rest, prime - factor, rows[i]!, free.length, prime);
    }
    let column = -1;
    for (let i = 0; i < free.length; i++)
      if (rest[i]! % prime !== 0 && (column < 0 || free[i]! > free[column]!)) column = i;
    if (column < 0) return false;

    const row = new Float64Array(free.length);
    addMultiple(row, inverse(this.reduced(rest[column]!), prime), rest, free.length, prime);
    const last = free.length - 1;
    for (const other of rows) {
      const factor = this.reduced(other[column]!);
      if (factor !== 0) {
        this.budget.spend(cost);
        addMultiple(other, prime - factor, row, free.length, prime);
      }
      other[column] = other[last]!;
    }
    row[column] = row[last]!;
    rows.push(row);
    pivots.push(free[column]!);
    free[column] = free[last]!;
    free.pop();
    return true;
  }

  /** A row as it is now, by state. */
  row(index: number): Float64Array {
    const { free } = this;
    const [row, vector] = [this.rows[index]!, new Float64Array(this.size)];
    this.budget.spend(this.size / SEARCH.productsPerStep);
    for (let i = 0; i < free.length; i++) if (row[i] !== 0) vector[free[i]!] = this.reduced(row[i]!);
    vector[this.pivots[index]!] = 1;
    return vector;
  }

  private reduced(value: number): number {
    return value < 0 ? value + this.prime : value >= this.prime ? value - this.prime : value;
  }
}
