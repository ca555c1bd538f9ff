import type { Rational, Term } from '@efa/core';
import { TOO_HARD, evaluate, freeVariables, rational } from '@efa/core/internal';
import type { Application, Budget, Constant, Reference } from '@efa/core/internal';
import { MINUS_ONE, ONE, ZERO } from '../linear.js';
import { LDD } from '../tuning.js';
import { intervalOf } from './nodes.js';
import type { Constraint, Level } from './nodes.js';
import { boundsOf, candidates, inequalitiesOf, solveSystem } from './inequalities.js';
import type { Inequality } from './inequalities.js';
import { naturalRange } from './numbering.js';

/** Besides forms of variables there are forms of remainders, such as `x % 3`, all of one variable. */
export function periodicIn({ coefficients }: Level): Reference | undefined {
  const [first] = coefficients.keys();
  return first?.op === '%' ? [...freeVariables(first).values()][0] : undefined;
}

export function valueOfForm({ coefficients }: Level, numberOf: (variable: Reference) => Rational): Rational {
  let sum = ZERO;
  for (const [term, factor] of coefficients) {
    const [variable] = term.op === 'var' ? [term] : freeVariables(term).values();
    const own = numberOf(variable!);
    const value = term.op === 'var' ? own : rational.of(evaluate(term, new Map([[variable!.name, own.num]])) as bigint);
    sum = rational.add(sum, rational.multiply(factor, value));
  }
  return sum;
}

function between(variable: Term, min: bigint, max: bigint): Inequality[] {
  const bound = (factor: Rational, offset: bigint): Inequality => ({
    sum: { coefficients: new Map([[variable, factor]]), offset: rational.of(offset) },
    strict: false,
  });
  return [bound(MINUS_ONE, min), bound(ONE, -max)];
}

/** Numbers for the variables on a path through a diagram, or `undefined` if the path contradicts itself. */
export function solvePath(path: readonly Constraint[], budget: Budget): Map<Term, Rational> | undefined {
  const periodic = new Map<Reference, Constraint[]>();
  const system: Inequality[] = [];
  for (const constraint of path) {
    const variable = periodicIn(constraint.level);
    if (variable) periodic.set(variable, [...(periodic.get(variable) ?? []), constraint]);
    else system.push(...inequalitiesOf(constraint));
  }
  for (const variable of new Set(system.flatMap(({ sum }) => [...sum.coefficients.keys()]))) {
    const range = naturalRange(variable.sort);
    if (range) system.push(...between(variable, range.min, range.max));
  }
  return solveWithRemainders(system, [...periodic], budget);
}

/** Tries the values of one variable at a time. Remainders repeat, so one period settles a variable that stands alone. */
function solveWithRemainders(
  system: readonly Inequality[],
  [first, ...rest]: readonly [Reference, Constraint[]][],
  budget: Budget,
): Map<Term, Rational> | undefined {
  const relaxed = solveSystem(system, budget);
  if (!first || !relaxed) return relaxed;
  const [variable, constraints] = first;
  const own = system.filter(({ sum }) => sum.coefficients.has(variable));
  const bounds = own.filter(({ sum }) => sum.coefficients.size === 1);
  const tied = bounds.length < own.length;
  const period = periodOf(constraints);
  let tried = 0n;
  for (const candidate of candidates(boundsOf(bounds, variable, new Map()), false)) {
    if (++tried > period && !tied) break;
    if (tried > (tied ? LDD.maxTiedValues : LDD.maxPeriod)) throw TOO_HARD;
    budget.spend(0.1);
    if (!constraints.every((constraint) => admits(constraint, candidate))) continue;
    const values = solveWithRemainders([...system, ...between(variable, candidate.num, candidate.num)], rest, budget);
    if (values || !tied) return values;
  }
  return undefined;
}

function periodOf(constraints: readonly Constraint[]): bigint {
  let period = 1n;
  for (const remainder of constraints.flatMap(({ level }) => [...level.coefficients.keys()])) {
    const modulus = rational.gcd(((remainder as Application).args[1] as Constant).value as bigint, 0n);
    period *= modulus / rational.gcd(period, modulus);
  }
  return period;
}

function admits({ level, lower, upper }: Constraint, number: Rational): boolean {
  const value = valueOfForm(level, () => number);
  return (!lower || intervalOf([lower], value) === 1) && (!upper || intervalOf([upper], value) === 0);
}
