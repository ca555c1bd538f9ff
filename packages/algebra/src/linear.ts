import type { Rational, Sort, Term } from '@efa/core';
import { apply, constant, number, perTerm, rational } from '@efa/core/internal';

/** A sum of multiples of terms, plus a constant. Whatever is not linear stays whole, as one of those terms. */
export interface Linear {
  readonly coefficients: ReadonlyMap<Term, Rational>;
  readonly offset: Rational;
}

export const ZERO = rational.of(0n);
export const ONE = rational.of(1n);
export const MINUS_ONE = rational.of(-1n);

export const isArithmetic = (sort: Sort): boolean => sort === 'int' || sort === 'real';

/** `a + factor * b`. */
export function addMultiple(a: Linear, factor: Rational, b: Linear): Linear {
  const coefficients = new Map(a.coefficients);
  for (const [term, coefficient] of b.coefficients) {
    const sum = rational.add(coefficients.get(term) ?? ZERO, rational.multiply(factor, coefficient));
    if (sum.num === 0n) coefficients.delete(term);
    else coefficients.set(term, sum);
  }
  return { coefficients, offset: rational.add(a.offset, rational.multiply(factor, b.offset)) };
}

export const fixed = (offset: Rational): Linear => ({ coefficients: new Map(), offset });
export const scale = (factor: Rational, sum: Linear): Linear => addMultiple(fixed(ZERO), factor, sum);

/** Reads an interned `int` or `real` term. */
export const toLinear: (term: Term) => Linear = perTerm((term) => {
  if (term.op === 'const')
    return fixed(typeof term.value === 'bigint' ? rational.of(term.value) : (term.value as Rational));
  if (term.op === 'negate') return scale(MINUS_ONE, toLinear(term.args[0]!));
  if (term.op === '+' || term.op === '-' || term.op === '*' || (term.op === '/' && term.sort === 'real')) {
    const [a, b] = term.args.map(toLinear) as [Linear, Linear];
    if (term.op === '+' || term.op === '-') return addMultiple(a, term.op === '+' ? ONE : MINUS_ONE, b);
    if (term.op === '*' && a.coefficients.size === 0) return scale(a.offset, b);
    if (term.op === '*' && b.coefficients.size === 0) return scale(b.offset, a);
    if (term.op === '/' && b.coefficients.size === 0 && b.offset.num !== 0n)
      return scale(rational.divide(ONE, b.offset), a);
  }
  return { coefficients: new Map([[term, ONE]]), offset: ZERO };
});

/** The positive factor that makes the coefficients whole and coprime. */
export function normalisingFactor({ coefficients }: Linear): Rational {
  let multiple = 1n;
  let divisor = 0n;
  for (const { num, den } of coefficients.values()) {
    multiple *= den / rational.gcd(multiple, den);
    divisor = rational.gcd(divisor, num);
  }
  return rational.of(multiple, divisor || 1n);
}

export function fromLinear({ coefficients, offset }: Linear, sort: Sort): Term {
  const literal = (value: Rational): Term => (sort === 'real' ? constant(value, sort) : number(value.num, sort));
  let sum: Term | undefined;
  const append = (factor: Rational, term?: Term): void => {
    const subtract = sum !== undefined && factor.num < 0n;
    const size = subtract ? rational.negate(factor) : factor;
    const part = !term ? literal(size) : rational.compare(size, ONE) === 0 ? term : apply('*', [literal(size), term]);
    sum = sum ? apply(subtract ? '-' : '+', [sum, part]) : part;
  };
  for (const [term, factor] of coefficients) append(factor, term);
  if (offset.num !== 0n) append(offset);
  return sum ?? literal(ZERO);
}

/** `sum op 0` as people write it: no negative coefficient, and the constant on the right. */
export function compareWithZero(op: '==' | '<' | '<=', sum: Linear, sort: Sort): Term {
  const side = (sign: bigint, offset: Rational): Linear => ({
    coefficients: new Map(
      [...sum.coefficients]
        .filter(([, c]) => c.num * sign > 0n)
        .map(([term, c]) => [term, rational.of(c.num * sign, c.den)]),
    ),
    offset,
  });
  const onlyNegative = side(1n, ZERO).coefficients.size === 0;
  const left = side(1n, onlyNegative ? sum.offset : ZERO);
  const right = side(-1n, onlyNegative ? ZERO : rational.negate(sum.offset));
  return apply(op, [fromLinear(left, sort), fromLinear(right, sort)]);
}
