// The operations on binary decision diagrams. A set of levels is given as a *cube*: the conjunction of their variables.
import { ONE, Table, ZERO } from './table.js';
import type { Bdd } from './table.js';

// The last three bits of a cached question.
const [AND, ITE, AND_EXISTS, IMAGE, SHIFT, RESTRICT, SATURATE] = [0, 1, 2, 3, 4, 5, 6];

/** Relations for `image`, none of which touches a level above `top`, and those that start lower. */
export interface Tier {
  readonly id: number;
  readonly top: number;
  readonly steps: readonly { readonly relation: Bdd; readonly written: Bdd }[];
  readonly below: Tier | undefined;
}

export class Kernel extends Table {
  private tierCount = 0;

  variable(level: number): Bdd {
    return this.node(level, ZERO, ONE);
  }

  cube(levels: Iterable<number>): Bdd {
    return Int32Array.from(new Set(levels))
      .sort()
      .reduceRight((rest, level) => this.node(level, ZERO, rest), ONE);
  }

  and(f: Bdd, g: Bdd): Bdd {
    if (f > g) return this.and(g, f);
    if (f === ZERO || f === (g ^ 1)) return ZERO;
    if (f === ONE || f === g) return g;
    const known = this.recall(f, g, AND);
    if (known >= 0) return known;
    const top = Math.min(this.level(f), this.level(g));
    const low = this.and(this.lowAt(f, top), this.lowAt(g, top));
    return this.remember(f, g, AND, this.node(top, low, this.and(this.highAt(f, top), this.highAt(g, top))));
  }

  or(f: Bdd, g: Bdd): Bdd {
    return this.and(f ^ 1, g ^ 1) ^ 1;
  }

  xor(f: Bdd, g: Bdd): Bdd {
    return this.ite(f, g ^ 1, g);
  }

  ite(f: Bdd, g: Bdd, h: Bdd): Bdd {
    if (f <= ONE) return f ? g : h;
    if (g === h) return g;
    if (g <= ONE) return g ? this.or(f, h) : this.and(f ^ 1, h);
    if (h <= ONE) return h ? this.or(f ^ 1, g) : this.and(f, g);
    const known = this.recall(f, g, (h << 3) | ITE);
    if (known >= 0) return known;
    const top = Math.min(this.level(f), this.level(g), this.level(h));
    const low = this.ite(this.lowAt(f, top), this.lowAt(g, top), this.lowAt(h, top));
    const high = this.ite(this.highAt(f, top), this.highAt(g, top), this.highAt(h, top));
    return this.remember(f, g, (h << 3) | ITE, this.node(top, low, high));
  }

  /** From the bottom up, and in pairs among those that start at one level, so that no large result is walked often. */
  all(parts: readonly Bdd[]): Bdd {
    const sorted = parts.filter((part) => part !== ONE).sort((f, g) => this.level(g) - this.level(f));
    const between = (from: number, to: number): Bdd =>
      to - from === 1 ? sorted[from]! : this.and(between(from, (from + to) >> 1), between((from + to) >> 1, to));
    let result = ONE;
    for (let from = 0, to = 0; from < sorted.length && result !== ZERO; from = to) {
      while (to < sorted.length && this.level(sorted[to]!) === this.level(sorted[from]!)) to++;
      result = this.and(result, between(from, to));
    }
    return result;
  }

  any(parts: readonly Bdd[]): Bdd {
    return this.all(parts.map((part) => part ^ 1)) ^ 1;
  }

  exists(f: Bdd, cube: Bdd): Bdd {
    return this.andExists(ONE, f, cube);
  }

  andExists(f: Bdd, g: Bdd, cube: Bdd): Bdd {
    if (f > g) return this.andExists(g, f, cube);
    if (f === ZERO || f === (g ^ 1)) return ZERO;
    if (g === ONE) return ONE;
    const top = Math.min(this.level(f), this.level(g));
    while (this.level(cube) < top) cube = this.high(cube);
    if (cube === ONE) return this.and(f, g);
    const known = this.recall(f, g, (cube << 3) | AND_EXISTS);
    if (known >= 0) return known;
    const quantified = this.level(cube) === top;
    let result = this.andExists(this.lowAt(f, top), this.lowAt(g, top), cube);
    if (!quantified || result !== ONE) {
      const high = this.andExists(this.highAt(f, top), this.highAt(g, top), cube);
      result = quantified ? this.or(result, high) : this.node(top, result, high);
    }
    return this.remember(f, g, (cube << 3) | AND_EXISTS, result);
  }

  /** Like `andExists`, and the level just below each of the cube's, which holds its next value, takes its place. */
  image(set: Bdd, relation: Bdd, cube: Bdd): Bdd {
    if (set === ZERO || relation === ZERO) return ZERO;
    if (set === ONE && relation === ONE) return ONE;
    const top = Math.min(this.level(set), this.level(relation));
    while (this.level(cube) < top - 1) cube = this.high(cube);
    if (cube === ONE) return this.and(set, relation);
    const known = this.recall(set, relation, (cube << 3) | IMAGE);
    if (known >= 0) return known;
    const own = this.level(cube);
    const low = this.image(this.lowAt(set, top), this.lowAt(relation, top), cube);
    const high = this.image(this.highAt(set, top), this.highAt(relation, top), cube);
    const result = own === top ? this.or(low, high) : this.node(Math.min(own, top), low, high);
    return this.remember(set, relation, (cube << 3) | IMAGE, result);
  }

  /** Prepares relations for `saturate`. */
  tiers(steps: Tier['steps']): Tier | undefined {
    const byTop = new Map<number, Tier['steps'][number][]>();
    for (const step of steps) {
      const top = Math.min(this.level(step.relation), this.level(step.written));
      if (!byTop.get(top)?.push(step)) byTop.set(top, [step]);
    }
    return [...byTop]
      .sort(([a], [b]) => b - a)
      .reduce<Tier | undefined>((below, [top, own]) => ({ id: this.tierCount++, top, steps: own, below }), undefined);
  }

  /**
   * All that any number of steps reach. Each relation is applied where it starts, to parts that those below it are done with,
   * so a step costs nothing for the levels above it (Ciardo, Lüttgen and Siminiceanu, 2001).
   */
  saturate(set: Bdd, tier: Tier | undefined): Bdd {
    if (set <= ONE || !tier) return set;
    const known = this.recall(set, tier.id, SATURATE);
    if (known >= 0) return known;
    const top = this.level(set);
    let result = set;
    if (top < tier.top)
      result = this.node(top, this.saturate(this.low(set), tier), this.saturate(this.high(set), tier));
    else {
      const { steps, below } = tier;
      // Back and forth, since a chain of steps may run either way.
      for (let before = ZERO, forth = true; result !== before; forth = !forth) {
        before = result = this.saturate(result, below);
        this.budget.spend(steps.length);
        for (let i = 0; i < steps.length; i++) {
          const { relation, written } = steps[forth ? i : steps.length - 1 - i]!;
          result = this.or(result, this.image(result, relation, written));
        }
      }
    }
    return this.remember(set, tier.id, SATURATE, result);
  }

  /** Renames each level of the cube, all at once, by adding a number to it. It is quick if that keeps their order. */
  shift(f: Bdd, cube: Bdd, by: number): Bdd {
    if (f <= ONE) return f;
    const top = this.level(f);
    while (this.level(cube) < top) cube = this.high(cube);
    if (cube === ONE) return f;
    const known = this.recall(f, by, (cube << 3) | SHIFT);
    if (known >= 0) return known;
    const low = this.shift(this.low(f), cube, by);
    const high = this.shift(this.high(f), cube, by);
    const level = this.level(cube) === top ? top + by : top;
    const ordered = level < this.level(low) && level < this.level(high);
    const result = ordered ? this.node(level, low, high) : this.ite(this.variable(level), high, low);
    return this.remember(f, by, (cube << 3) | SHIFT, result);
  }

  /**
   * A function that agrees with `f` wherever `care` holds, has no other variables, and is mostly smaller (Coudert and Madre,
   * 1990). Where `care` gives values to some variables, it is `f` with those values.
   */
  restrict(f: Bdd, care: Bdd): Bdd {
    if (f <= ONE || care <= ONE) return f;
    if (f >> 1 === care >> 1) return f === care ? ONE : ZERO;
    const known = this.recall(f, care, RESTRICT);
    if (known >= 0) return known;
    const top = this.level(f);
    let result: Bdd;
    if (this.level(care) < top) result = this.restrict(f, this.or(this.low(care), this.high(care)));
    else {
      const low = this.lowAt(care, top);
      const high = this.highAt(care, top);
      if (low === ZERO) result = this.restrict(this.high(f), high);
      else if (high === ZERO) result = this.restrict(this.low(f), low);
      else result = this.node(top, this.restrict(this.low(f), low), this.restrict(this.high(f), high));
    }
    return this.remember(f, care, RESTRICT, result);
  }

  lowAt(f: Bdd, level: number): Bdd {
    return this.level(f) === level ? this.low(f) : f;
  }

  highAt(f: Bdd, level: number): Bdd {
    return this.level(f) === level ? this.high(f) : f;
  }
}
