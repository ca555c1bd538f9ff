// Exact projection of a conjunction over the integers, after the Omega test (Pugh, 1991). The result may take
// remainders of what is not hidden, which spares nearly all of that test's case splits.
import type { Term } from '@efa/core';
import { rational } from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import { abs, combine, constrain, factorOf, remainder, shifted, sidesOf, single, without, zero } from './sums.js';
import type { Cube, Intern, Range, Sum } from './sums.js';

/** Longer factors make each step dearer, so they count for more. */
const WORD = 1n << 64n;

/**
 * Cubes without the hidden terms, whose union is the cube's projection.
 * @throws TOO_HARD
 */
export function shadows(start: Cube, hidden: ReadonlySet<Term>, intern: Intern, budget: Budget): Iterable<Cube> {
  const hiddenIn = ({ terms }: Sum): Term[] => [...terms.keys()].filter((term) => hidden.has(term));

  function from(sums: readonly Sum[]): Iterable<Cube> {
    for (const { terms } of sums) budget.spend([...terms.values()].some((n) => abs(n) > WORD) ? 50 : 1);
    const cube = constrain(new Map(), sums);
    return cube ? project(cube) : [];
  }

  function* project(cube: Cube): Generator<Cube> {
    const open = [...cube.values()].filter(({ form }) => hiddenIn(form).length > 0);
    if (open.length === 0) return yield cube;
    const sums = [...cube.values()].flatMap(sidesOf);
    const equations = open.filter(({ min, max }) => min === max).map((range) => sidesOf(range)[0]!);
    if (equations.length > 0) return yield* from(solve(sums, least(equations, smallestFactor)));

    const variables = [...new Set(open.flatMap(({ form }) => hiddenIn(form)))].map((x) => ({
      x,
      lowers: sums.filter((sum) => factorOf(sum, x) > 0n),
      uppers: sums.filter((sum) => factorOf(sum, x) < 0n),
      others: sums.filter((sum) => factorOf(sum, x) === 0n),
    }));
    const pairs = ({ lowers, uppers }: (typeof variables)[number]): [Sum, Sum][] => {
      budget.spend((lowers.length * uppers.length) / 4);
      return lowers.flatMap((lower) => uppers.map((upper): [Sum, Sum] => [lower, upper]));
    };
    for (const own of variables.toSorted(
      (a, b) => a.lowers.length * a.uppers.length - b.lowers.length * b.uppers.length,
    )) {
      const gaps = pairs(own).map(([lower, upper]) => exactGap(own.x, lower, upper));
      if (gaps.every((gap) => gap !== undefined)) return yield* from([...own.others, ...gaps]);
    }

    // Outside the dark shadow, a solution lies close to one of the bounds on either side.
    const splits = variables.flatMap((own) =>
      [own.lowers, own.uppers].map((side) => {
        const opposite = (side === own.lowers ? own.uppers : own.lowers).map((sum) => abs(factorOf(sum, own.x)));
        const most = opposite.reduce((a, b) => (b > a ? b : a));
        const near = side.map((sum) => {
          const factor = abs(factorOf(sum, own.x));
          return { sum, count: rational.div(factor * most - factor - most, most) + 1n };
        });
        const dark = (): Iterable<Cube> => from([...own.others, ...pairs(own).map((pair) => darkGap(own.x, ...pair))]);
        return { near, dark };
      }),
    );
    const relaxed = variables.map(({ x }) => relaxedRange(cube, x, budget));
    if (relaxed.includes(undefined)) return;
    const narrow = [...open, ...relaxed.flatMap((ranges) => ranges!)]
      .filter(({ min, max }) => min !== undefined && max !== undefined)
      .map((range) => ({ near: [{ sum: sidesOf(range)[0]!, count: range.max! - range.min! + 1n }], dark: () => [] }));
    const { near, dark } = least([...narrow, ...splits], (split) => split.near.reduce((n, own) => n + own.count, 0n));
    yield* dark();
    for (const { sum, count } of near)
      for (let i = 0n; i < count; i++) yield* from([...sums, ...zero(shifted(sum, -i))]);
  }

  function smallestFactor(sum: Sum): bigint {
    return least(
      hiddenIn(sum).map((x) => abs(factorOf(sum, x))),
      (n) => n,
    );
  }

  /** Uses up `equation == 0`, and one hidden term with it. */
  function solve(sums: readonly Sum[], equation: Sum): Sum[] {
    for (;;) {
      budget.spend(sums.length / 4);
      const own = hiddenIn(equation);
      const x = least(own, (term) => abs(factorOf(equation, term)));
      const a = factorOf(equation, x);
      if (own.length === 1 || abs(a) === 1n) {
        const rest = sums.map((sum) => combine(abs(a), sum, (a < 0n ? 1n : -1n) * factorOf(sum, x), equation));
        return [...rest, ...zero(remainder(without(equation, x), abs(a), intern))];
      }
      // A step of Euclid's algorithm: `x - k * y` ranges over the integers just as `x` does.
      const y = own.find((term) => term !== x)!;
      const k = factorOf(equation, y) / a;
      const change = (sum: Sum): Sum => combine(1n, sum, -k * factorOf(sum, x), single(y));
      [sums, equation] = [sums.map(change), change(equation)];
    }
  }

  /** A sum that is not negative exactly where an integer lies between two bounds, if there is one without hidden remainders. */
  function exactGap(x: Term, lower: Sum, upper: Sum): Sum | undefined {
    const [a, b] = [factorOf(lower, x), -factorOf(upper, x)];
    const real = combine(b, lower, a, upper);
    if (a === 1n || b === 1n) return real;
    if (real.terms.size === 0 && (real.offset < 0n || darkGap(x, lower, upper).offset >= 0n)) return real;
    // Round a bound to the next multiple of its factor. One that is constant has a unit factor already.
    const plain = [lower, upper].filter((sum) => hiddenIn(sum).length === 1);
    if (plain.length === 0) return undefined;
    const bound = least(plain, (sum) => BigInt(sum.terms.size));
    const [own, other] = bound === lower ? [a, b] : [b, a];
    return combine(1n, real, -other, remainder(without(bound, x), own, intern));
  }

  return project(start);
}

/** Bounds on one term that follow from real shadows, which hold every solution; `undefined` if there is none. */
function relaxedRange(start: Cube, kept: Term, budget: Budget): Range[] | undefined {
  for (let cube: Cube | undefined = start; cube;) {
    const sums: Sum[] = [...cube.values()].flatMap(sidesOf);
    const others = new Set(sums.flatMap(({ terms }) => [...terms.keys()]).filter((term) => term !== kept));
    if (others.size === 0) return [...cube.values()];
    const side = (x: Term, sign: bigint): Sum[] => sums.filter((sum) => sign * factorOf(sum, x) > 0n);
    const x = least([...others], (own) => BigInt(side(own, 1n).length * side(own, -1n).length));
    const [lowers, uppers] = [side(x, 1n), side(x, -1n)];
    budget.spend(sums.length / 2 + lowers.length * uppers.length);
    const gaps = lowers.flatMap((lower) =>
      uppers.map((upper) => combine(-factorOf(upper, x), lower, factorOf(lower, x), upper)),
    );
    cube = constrain(new Map(), [...sums.filter((sum) => factorOf(sum, x) === 0n), ...gaps]);
  }
  return undefined;
}

/** Where it is not negative, two bounds are so far apart that an integer must lie between them. */
function darkGap(x: Term, lower: Sum, upper: Sum): Sum {
  const [a, b] = [factorOf(lower, x), -factorOf(upper, x)];
  return shifted(combine(b, lower, a, upper), -(a - 1n) * (b - 1n));
}

const least = <T>(items: readonly T[], size: (item: T) => bigint): T =>
  items.reduce((best, item) => (size(item) < size(best) ? item : best));
