// Algebraic decision diagrams (Bahar and others, 1993): functions from bits to exact fractions.
// They live in the table of the binary diagrams. A leaf other than 0 and 1 is a variable below all others, so a set is its own
// indicator function, and `and` with a set, `ite`, `restrict` and `shift` work unchanged.
import { Kernel, ONE, ZERO, not, pick, pinned } from '@efa/algebra/internal/bdd';
import type { Bdd, Point } from '@efa/algebra/internal/bdd';
import type { Rational } from '@efa/core';
import { rational } from '@efa/core/internal';
import { NIL, UNIT, costOf } from '../fraction.js';

export type Add = number;

const FIRST_LEAF = 1 << 30;
const [PLUS, TIMES, MAX, MIN, BELOW, SUPPORT, INVERSE, SUM, GREATEST, FIRST] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
/** The matrix operations number theirs from here. */
export const OPERATIONS = 10;
/** The kernel leaves this value of a cached question's last three bits free. */
const OURS = 7;

export class AddKernel extends Kernel {
  private readonly values: Rational[] = [];
  private readonly leaves = new Map<bigint, Map<bigint, number>>();
  private readonly cubes = new Map<Bdd, number>();

  isLeaf(f: Add): boolean {
    return this.level(f) >= FIRST_LEAF;
  }

  leaf(value: Rational): Add {
    const { num, den } = value;
    if (den === 1n && (num === 0n || num === 1n)) return num === 0n ? ZERO : ONE;
    this.budget.spend(costOf(value));
    let own = this.leaves.get(den);
    if (!own) this.leaves.set(den, (own = new Map()));
    let index = own.get(num);
    if (index === undefined) own.set(num, (index = this.values.push(value) - 1));
    return this.variable(FIRST_LEAF + index);
  }

  /** Of a leaf. */
  value(f: Add): Rational {
    return f <= ONE ? (f ? UNIT : NIL) : this.values[this.level(f) - FIRST_LEAF]!;
  }

  plus(f: Add, g: Add): Add {
    return f === ZERO ? g : g === ZERO ? f : this.combine(PLUS, Math.min(f, g), Math.max(f, g));
  }

  times(f: Add, g: Add): Add {
    if (f > g) return this.times(g, f);
    return f === ZERO ? ZERO : f === ONE ? g : this.combine(TIMES, f, g);
  }

  /** For functions that are nowhere negative, as `min` is. */
  max(f: Add, g: Add): Add {
    return f === ZERO || f === g ? g : g === ZERO ? f : this.combine(MAX, Math.min(f, g), Math.max(f, g));
  }

  min(f: Add, g: Add): Add {
    return f === ZERO || f === g ? f : g === ZERO ? g : this.combine(MIN, Math.min(f, g), Math.max(f, g));
  }

  /** Where `f` is less than `g`. */
  below(f: Add, g: Add): Bdd {
    return f === g ? ZERO : this.combine(BELOW, f, g);
  }

  same(f: Add, g: Add): Bdd {
    return not(this.or(this.below(f, g), this.below(g, f)));
  }

  /** Where it is not 0. */
  support(f: Add): Bdd {
    return f <= ONE ? f : this.combine(SUPPORT, f, ZERO);
  }

  /** It is 0 wherever `g` is. */
  over(f: Add, g: Add): Add {
    return this.times(f, this.inverse(g));
  }

  inverse(f: Add): Add {
    return f <= ONE ? f : this.combine(INVERSE, f, ZERO);
  }

  /** In pairs, so that no large result is walked often. */
  total(parts: readonly Add[]): Add {
    if (parts.length <= 1) return parts[0] ?? ZERO;
    const half = parts.length >> 1;
    return this.plus(this.total(parts.slice(0, half)), this.total(parts.slice(half)));
  }

  /** Adds up over all values of the cube's levels. Of a set, that is how many members it has. */
  sum(f: Add, cube: Bdd): Add {
    return this.sumProduct(ONE, f, cube);
  }

  sumProduct(f: Add, g: Add, cube: Bdd): Add {
    if (f > g) return this.sumProduct(g, f, cube);
    if (f === ZERO) return ZERO;
    if (cube === ONE) return this.times(f, g);
    const question = this.question(SUM, cube);
    const known = this.recall(f, g, question);
    if (known >= 0) return known;
    const top = Math.min(this.level(f), this.level(g));
    let [rest, skipped] = [cube, 0];
    for (; this.level(rest) < top; skipped++) rest = this.high(rest);
    let result: Add;
    if (skipped > 0) result = this.times(this.sumProduct(f, g, rest), this.leaf(rational.of(1n << BigInt(skipped))));
    else {
      const summed = this.level(cube) === top;
      if (summed) rest = this.high(cube);
      const low = this.sumProduct(this.lowAt(f, top), this.lowAt(g, top), rest);
      const high = this.sumProduct(this.highAt(f, top), this.highAt(g, top), rest);
      result = summed ? this.plus(low, high) : this.node(top, low, high);
    }
    return this.remember(f, g, question, result);
  }

  /** The maximum over all values of the cube's levels. */
  greatest(f: Add, cube: Bdd): Add {
    if (this.isLeaf(f)) return f;
    const top = this.level(f);
    while (this.level(cube) < top) cube = this.high(cube);
    if (cube === ONE) return f;
    const question = this.question(GREATEST, cube);
    const known = this.recall(f, 0, question);
    if (known >= 0) return known;
    const [low, high] = [this.greatest(this.low(f), cube), this.greatest(this.high(f), cube)];
    return this.remember(f, 0, question, this.level(cube) === top ? this.max(low, high) : this.node(top, low, high));
  }

  /** Where the cube's levels have values that attain the maximum over them, and that is not 0. */
  best(f: Add, cube: Bdd): Bdd {
    return this.and(this.support(f), not(this.below(f, this.greatest(f, cube))));
  }

  /** Keeps only the least values of the cube's levels that go with each value of the others. A relation becomes a function. */
  first(f: Bdd, cube: Bdd): Bdd {
    if (f === ZERO || cube === ONE) return f;
    const question = this.question(FIRST, cube);
    const known = this.recall(f, 0, question);
    if (known >= 0) return known;
    const top = Math.min(this.level(f), this.level(cube));
    const [low, high] = [this.lowAt(f, top), this.highAt(f, top)];
    const rest = this.level(cube) === top ? this.high(cube) : cube;
    const open = rest === cube ? ONE : low === high ? ZERO : not(this.exists(low, rest));
    const result = this.node(top, this.first(low, rest), open === ZERO ? ZERO : this.and(open, this.first(high, rest)));
    return this.remember(f, 0, question, result);
  }

  /** Where the cube's levels can have more than one value. */
  ambiguous(f: Bdd, cube: Bdd): Bdd {
    return this.andExists(f, not(this.first(f, cube)), cube);
  }

  /** The function with these levels set as in the point. */
  at(f: Add, levels: readonly number[], point: Point): Add {
    return this.restrict(f, pinned(this, levels, point));
  }

  valueAt(f: Add, point: Point): Rational {
    while (!this.isLeaf(f)) f = point.has(this.level(f)) ? this.high(f) : this.low(f);
    return this.value(f);
  }

  /** The greatest value anywhere. */
  peak(f: Add): Rational {
    const seen = new Set([f]);
    let most = ZERO;
    for (const node of seen) {
      if (this.isLeaf(node)) most = this.max(most, node);
      else seen.add(this.low(node)).add(this.high(node));
    }
    this.budget.spend(seen.size);
    return this.value(most);
  }

  /** A point where a function that is not all 0 is greatest. */
  summit(f: Add): Point {
    return pick(this, not(this.below(f, this.leaf(this.peak(f)))));
  }

  /** For operations that are defined elsewhere. */
  cached(operation: number, f: Add, g: Add, compute: () => Add): Add {
    const question = (operation << 4) | OURS;
    const known = this.recall(f + 1, g, question);
    return known >= 0 ? known : this.remember(f + 1, g, question, compute());
  }

  override collect(roots: Iterable<Bdd>): void {
    super.collect(roots);
    this.cubes.clear();
  }

  private question(operation: number, cube: Bdd): number {
    let index = this.cubes.get(cube);
    if (index === undefined) this.cubes.set(cube, (index = this.cubes.size));
    return (index << 8) | (operation << 4) | 8 | OURS;
  }

  private combine(operation: number, f: Add, g: Add): Add {
    const question = (operation << 4) | OURS;
    const known = this.recall(f + 1, g, question);
    if (known >= 0) return known;
    const top = Math.min(this.level(f), this.level(g));
    if (top >= FIRST_LEAF) return this.remember(f + 1, g, question, this.onLeaves(operation, f, g));
    const low = this.apply(operation, this.lowAt(f, top), this.lowAt(g, top));
    const high = this.apply(operation, this.highAt(f, top), this.highAt(g, top));
    return this.remember(f + 1, g, question, this.node(top, low, high));
  }

  private apply(operation: number, f: Add, g: Add): Add {
    if (operation === PLUS) return this.plus(f, g);
    if (operation === TIMES) return this.times(f, g);
    if (operation === MAX) return this.max(f, g);
    if (operation === MIN) return this.min(f, g);
    if (operation === BELOW) return this.below(f, g);
    return operation === SUPPORT ? this.support(f) : this.inverse(f);
  }

  private onLeaves(operation: number, f: Add, g: Add): Add {
    const [a, b] = [this.value(f), this.value(g)];
    if (operation === PLUS) return this.leaf(rational.add(a, b));
    if (operation === TIMES) return this.leaf(rational.multiply(a, b));
    if (operation === SUPPORT) return ONE;
    if (operation === INVERSE) return this.leaf(rational.divide(UNIT, a));
    const isLess = rational.compare(a, b) < 0;
    if (operation === BELOW) return isLess ? ONE : ZERO;
    return isLess === (operation === MIN) ? f : g;
  }
}
