import type { Rational, Term } from '@efa/core';
import { evaluate, freeVariables, rational } from '@efa/core/internal';
import type { Application, Constant, Reference } from '@efa/core/internal';
import { MINUS_ONE, ONE, ZERO } from '../linear.js';
import { TOO_HARD, intervalOf } from './diagram.js';
import type { Budget, Constraint, Level } from './diagram.js';
import { boundsOf, candidates, inequalitiesOf, solveSystem } from './inequalities.js';
import type { Inequality } from './inequalities.js';
import { naturalRange } from './numbering.js';

const MAX_PERIOD = 20_000n;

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

export function naturalInequalities(variable: Term): Inequality[] {
  const range = naturalRange(variable.sort);
  const bound = (factor: Rational, offset: bigint): Inequality => ({
    sum: { coefficients: new Map([[variable, factor]]), offset: rational.of(offset) },
    strict: false,
  });
  return range ? [bound(MINUS_ONE, range.min), bound(ONE, -range.max)] : [];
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
    system.push(...naturalInequalities(variable));
  }
  const values = solveSystem(system, budget);
  if (!values) return undefined;
  for (const [variable, constraints] of periodic) {
    if (system.some(({ sum }) => sum.coefficients.size > 1 && sum.coefficients.has(variable))) throw TOO_HARD;
    const value = scan(variable, constraints, system, budget);
    if (!value) return undefined;
    values.set(variable, value);
  }
  return values;
}

/** Remainders repeat, so one period of neighbouring values settles them. */
function scan(
  variable: Reference,
  constraints: readonly Constraint[],
  system: readonly Inequality[],
  budget: Budget,
): Rational | undefined {
  let period = 1n;
  for (const remainder of constraints.flatMap(({ level }) => [...level.coefficients.keys()])) {
    const modulus = rational.gcd(((remainder as Application).args[1] as Constant).value as bigint, 0n);
    period *= modulus / rational.gcd(period, modulus);
  }
  let tried = 0n;
  for (const candidate of candidates(boundsOf(system, variable, new Map()), false)) {
    if (++tried > period) break;
    if (tried > MAX_PERIOD) throw TOO_HARD;
    budget.spend(0.1);
    const holds = ({ level, lower, upper }: Constraint): boolean => {
      const value = valueOfForm(level, () => candidate);
      return (!lower || intervalOf([lower], value) === 1) && (!upper || intervalOf([upper], value) === 0);
    };
    if (constraints.every(holds)) return candidate;
  }
  return undefined;
}
