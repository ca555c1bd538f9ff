// Interval arithmetic, and the bounds that a predicate puts on its integers.
import type { Term } from '@efa/core';
import { argumentsOf, perTerm } from '@efa/core/internal';
import type { Operator } from '@efa/core/internal';
import { TERMS } from './tuning.js';

/** A `number` is an infinity. */
type Bound = bigint | number;

export interface Interval {
  readonly min: Bound;
  readonly max: Bound;
}

export type Bounds = ReadonlyMap<string, Interval>;

const ANY: Interval = { min: -Infinity, max: Infinity };

const least = (bounds: readonly Bound[]): Bound => bounds.reduce((a, b) => (b < a ? b : a));
const greatest = (bounds: readonly Bound[]): Bound => bounds.reduce((a, b) => (b > a ? b : a));
const plus = (a: Bound, b: Bound): Bound => (typeof a === 'number' ? a : typeof b === 'number' ? b : a + b);
const times = (a: Bound, b: Bound): Bound =>
  typeof a === 'bigint' && typeof b === 'bigint' ? a * b : a === 0n || b === 0n ? 0n : Number(a) * Number(b);
const negated = ({ min, max }: Interval): Interval => ({ min: -max, max: -min });
const magnitude = ({ min, max }: Interval): Bound => greatest([-min, max]);

export const isBounded = (interval: Interval | undefined): interval is { min: bigint; max: bigint } =>
  typeof interval?.min === 'bigint' && typeof interval.max === 'bigint';

export const hull = (intervals: readonly Interval[]): Interval => ({
  min: least(intervals.map(({ min }) => min)),
  max: greatest(intervals.map(({ max }) => max)),
});

/** Holds every result of an operator on integers. A division by zero gives zero, as it does when constants are folded. */
export function resultOf(op: Operator, args: readonly Interval[]): Interval {
  const [a, b] = args as [Interval, Interval];
  switch (op) {
    case '+':
      return { min: plus(a.min, b.min), max: plus(a.max, b.max) };
    case '-':
      return resultOf('+', [a, negated(b)]);
    case '*': {
      const corners = [a.min, a.max].flatMap((x) => [times(x, b.min), times(x, b.max)]);
      return { min: least(corners), max: greatest(corners) };
    }
    case '/':
      if (a.min < 0 || b.min < 0) return { min: -magnitude(a), max: magnitude(a) };
      return { min: 0n, max: typeof a.max === 'bigint' && b.min > 0 ? a.max / BigInt(b.min) : a.max };
    case '%':
      return { min: 0n, max: greatest([0n, plus(magnitude(b), -1n)]) };
    case 'negate':
      return negated(a);
    case 'abs':
      return { min: 0n, max: magnitude(a) };
    case 'min':
    case 'max': {
      const choose = op === 'min' ? least : greatest;
      return { min: choose(args.map(({ min }) => min)), max: choose(args.map(({ max }) => max)) };
    }
    default:
      return ANY;
  }
}

const upTo = (steps: number) => (): boolean => steps-- > 0;

/** Holds every value of a term of integers. Once `goOn` says no, any value is taken to be possible. */
export function intervalOf(term: Term, bounds: Bounds, goOn = upTo(TERMS.boundsEffort)): Interval {
  if (term.op === 'const') return { min: term.value as bigint, max: term.value as bigint };
  if (term.op === 'var') return bounds.get(term.name) ?? ANY;
  if (term.op === 'len' || !goOn()) return ANY;
  const args = term.args.slice(term.op === 'if' ? 1 : 0).map((arg) => intervalOf(arg, bounds, goOn));
  return term.op === 'if' ? hull(args) : resultOf(term.op, args);
}

const hasIntegers: (term: Term) => boolean = perTerm((term) =>
  term.op === 'var' ? term.sort === 'int' : argumentsOf(term).some(hasIntegers),
);

/**
 * Bounds that hold wherever the predicate and the `given` ones do, or `undefined` if that is plainly nowhere.
 * No quantifier in it may bind a name that is also free.
 */
export function boundsOf(predicate: Term, given: Bounds = new Map()): Bounds | undefined {
  let effort = TERMS.boundsEffort;

  const intervalIn = (term: Term, bounds: Bounds): Interval => intervalOf(term, bounds, () => effort-- >= 0);

  function confine(term: Term, to: Interval, bounds: Bounds | undefined): Bounds | undefined {
    if (!bounds) return undefined;
    const own = intervalIn(term, bounds);
    const [min, max] = [greatest([own.min, to.min]), least([own.max, to.max])];
    if (min > max) return undefined;
    if (min === own.min && max === own.max) return bounds;
    if (term.op === 'var') return new Map(bounds).set(term.name, { min, max });
    if ((term.op !== '+' && term.op !== '-') || effort < 0) return bounds;
    const [a, b] = term.args as [Term, Term];
    const [left, right] = [intervalIn(a, bounds), intervalIn(b, bounds)];
    const narrower = confine(a, resultOf(term.op === '+' ? '-' : '+', [to, right]), bounds);
    return confine(b, resultOf('-', term.op === '+' ? [to, left] : [left, to]), narrower);
  }

  function atMost(a: Term, b: Term, gap: bigint, bounds: Bounds | undefined): Bounds | undefined {
    const first = bounds && confine(a, { min: -Infinity, max: plus(intervalIn(b, bounds).max, -gap) }, bounds);
    return first && confine(b, { min: plus(intervalIn(a, first).min, gap), max: Infinity }, first);
  }

  function either(a: Bounds | undefined, b: Bounds | undefined): Bounds | undefined {
    if (!a || !b || a === b) return a ?? b;
    return new Map([...a].map(([name, interval]) => [name, hull([interval, b.get(name) ?? ANY])]));
  }

  function narrow(term: Term, truth: boolean, bounds: Bounds | undefined): Bounds | undefined {
    if (term.op === 'const') return term.value === truth ? bounds : undefined;
    if (!bounds || term.op === 'var' || !hasIntegers(term) || effort-- < 0) return bounds;
    const [a, b, c] = term.args as [Term, Term, Term];
    if (term.op === 'not') return narrow(a, !truth, bounds);
    if (term.op === 'if')
      return either(narrow(b, truth, narrow(a, true, bounds)), narrow(c, truth, narrow(a, false, bounds)));
    if (term.op === 'exists') {
      const inside = truth ? narrow(a, true, bounds) : bounds;
      const bound = new Set(term.args.slice(1).map((variable) => variable.op === 'var' && variable.name));
      return inside && new Map([...inside].filter(([name]) => !bound.has(name)));
    }
    if (term.op === (truth ? 'or' : 'and')) return term.args.map((arg) => narrow(arg, truth, bounds)).reduce(either);
    if (term.op === 'or' || term.op === 'and') {
      // Plain comparisons go first, since the rest may need their bounds and may use up the effort.
      const plain = term.args.filter((arg) => argumentsOf(arg).every((side) => !('args' in side)));
      return [...plain, ...term.args].reduce<Bounds | undefined>((all, arg) => narrow(arg, truth, all), bounds);
    }
    if (a.sort !== 'int') return bounds;
    if (term.op === '==') return truth ? atMost(b, a, 0n, atMost(a, b, 0n, bounds)) : bounds;
    const strict = (term.op === '<') === truth ? 1n : 0n;
    return truth ? atMost(a, b, strict, bounds) : atMost(b, a, strict, bounds);
  }

  const first = narrow(predicate, true, given);
  return first === given ? first : narrow(predicate, true, first);
}
