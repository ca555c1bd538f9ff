// Fourier-Motzkin elimination over conjunctions of linear inequalities.
import type { Rational, Term } from '@efa/core';
import { TOO_HARD, rational } from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import { MINUS_ONE, ONE, ZERO, addMultiple, normalisingFactor, scale } from '../linear.js';
import type { Linear } from '../linear.js';
import { LDD } from '../tuning.js';
import type { Constraint } from './nodes.js';

/** `sum <= 0`, or `sum < 0` if strict. One over the integers is never strict. */
export interface Inequality {
  readonly sum: Linear;
  readonly strict: boolean;
}

export function inequalitiesOf({ level, lower, upper }: Constraint): Inequality[] {
  const minus = (value: Rational): Linear => ({ coefficients: level.coefficients, offset: rational.negate(value) });
  const found: Inequality[] = [];
  if (lower) found.push({ sum: scale(MINUS_ONE, minus(lower.value)), strict: lower.above });
  if (upper && level.real) found.push({ sum: minus(upper.value), strict: !upper.above });
  else if (upper) found.push({ sum: minus(rational.subtract(upper.value, ONE)), strict: false });
  return found;
}

export const isContradiction = ({ sum, strict }: Inequality): boolean =>
  sum.coefficients.size === 0 && (strict ? sum.offset.num >= 0n : sum.offset.num > 0n);

export interface Shadow {
  readonly inequalities: Inequality[];
  /** If false, the shadow may hold integer points that no integer solution casts. */
  readonly exact: boolean;
}

/** What remains of a system when a variable may take any value. */
export function shadow(system: readonly Inequality[], variable: Term, budget: Budget): Shadow {
  const factor = ({ sum }: Inequality): Rational => sum.coefficients.get(variable) ?? ZERO;
  const inequalities = system.filter((inequality) => factor(inequality).num === 0n);
  const lowers = system.filter((inequality) => factor(inequality).num < 0n);
  const uppers = system.filter((inequality) => factor(inequality).num > 0n);
  budget.spend(1 + system.length / 8 + lowers.length * uppers.length);
  const real = variable.sort === 'real';
  let exact = true;
  for (const lower of lowers) {
    for (const upper of uppers) {
      const [a, b] = [rational.negate(factor(lower)), factor(upper)];
      // With a unit coefficient on either side the gap between two bounds always holds an integer (Pugh, 1991).
      exact &&= real || a.num === 1n || b.num === 1n;
      const combined = addMultiple(scale(b, lower.sum), a, upper.sum);
      const sum = scale(normalisingFactor(combined), combined);
      const tightened = real ? sum : { ...sum, offset: rational.of(rational.ceil(sum.offset)) };
      inequalities.push({ sum: tightened, strict: lower.strict || upper.strict });
    }
  }
  return { inequalities, exact };
}

/** A solution near zero, or `undefined` if there is none. */
export function solveSystem(system: readonly Inequality[], budget: Budget): Map<Term, Rational> | undefined {
  const stages: { variable: Term; system: readonly Inequality[] }[] = [];
  // A variable gets its stage even if its inequalities have cancelled out, since an integer gap may depend on its value.
  const pending = new Set(system.flatMap(({ sum }) => [...sum.coefficients.keys()]));
  for (let rest = system; ;) {
    if (rest.some(isContradiction)) return undefined;
    const variable = easiest(rest, pending);
    if (!variable) break;
    pending.delete(variable);
    stages.unshift({ variable, system: rest });
    rest = shadow(rest, variable, budget).inequalities;
  }
  const values = new Map<Term, Rational>();
  const assign = (depth: number): boolean => {
    const stage = stages[depth];
    if (!stage) return true;
    let tries = 0;
    for (const candidate of candidates(
      boundsOf(stage.system, stage.variable, values),
      stage.variable.sort === 'real',
    )) {
      if (++tries > LDD.maxTries) throw TOO_HARD;
      budget.spend(1);
      values.set(stage.variable, candidate);
      if (assign(depth + 1)) return true;
    }
    return false;
  };
  return assign(0) ? values : undefined;
}

/** Small coefficients keep a shadow exact. Of equals the last goes first, so that the first gets the value nearest zero. */
function easiest(system: readonly Inequality[], pending: ReadonlySet<Term>): Term | undefined {
  const weights = new Map([...pending].map((variable) => [variable, 0]));
  for (const { sum } of system) {
    for (const [variable, { num }] of sum.coefficients)
      weights.set(variable, weights.get(variable)! + (num * num > 1n ? 1 : 0));
  }
  return [...weights].reduce<[Term, number] | undefined>(
    (best, next) => (best && best[1] < next[1] ? best : next),
    undefined,
  )?.[0];
}

export interface Bounds {
  lower?: { value: Rational; strict: boolean };
  upper?: { value: Rational; strict: boolean };
}

export function boundsOf(system: readonly Inequality[], variable: Term, values: ReadonlyMap<Term, Rational>): Bounds {
  const bounds: Bounds = {};
  for (const { sum, strict } of system) {
    const own = sum.coefficients.get(variable);
    if (!own) continue;
    let rest = sum.offset;
    for (const [other, factor] of sum.coefficients) {
      if (other !== variable) rest = rational.add(rest, rational.multiply(factor, values.get(other)!));
    }
    const value = rational.divide(rational.negate(rest), own);
    const side = own.num > 0n ? 'upper' : 'lower';
    const order = bounds[side] ? rational.compare(value, bounds[side].value) * (side === 'upper' ? -1 : 1) : 1;
    if (order > 0 || (order === 0 && strict)) bounds[side] = { value, strict };
  }
  return bounds;
}

/** Every integer within bounds, outward from zero; for a real, the one value that reads best. */
export function* candidates({ lower, upper }: Bounds, real: boolean): Generator<Rational> {
  const min = lower && (lower.strict ? rational.floor(lower.value) + 1n : rational.ceil(lower.value));
  const max = upper && (upper.strict ? rational.ceil(upper.value) - 1n : rational.floor(upper.value));
  if (min !== undefined && max !== undefined && min > max) {
    if (real) yield rational.divide(rational.add(lower!.value, upper!.value), rational.of(2n));
    return;
  }
  const start = min !== undefined && min > 0n ? min : max !== undefined && max < 0n ? max : 0n;
  yield rational.of(start);
  if (real) return;
  for (let step = 1n; ; step++) {
    const within = [start + step, start - step].filter((value) => value >= (min ?? value) && value <= (max ?? value));
    if (within.length === 0) return;
    for (const value of within) yield rational.of(value);
  }
}
