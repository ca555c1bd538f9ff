// Core's exact fractions, with the two things that odds add: infinity, and a limit on how long a number may take.
import type { Rational } from '@efa/core';
import { rational } from '@efa/core/internal';

export const NIL = rational.of(0n);
export const UNIT = rational.of(1n);
/** `rational.compare` orders it rightly. No arithmetic is done on it. */
export const INFINITE: Rational = { num: 1n, den: 0n };

export const isBelow = (a: Rational, b: Rational): boolean => rational.compare(a, b) < 0;
export const larger = (a: Rational, b: Rational): Rational => (isBelow(a, b) ? b : a);
export const smaller = (a: Rational, b: Rational): Rational => (isBelow(b, a) ? b : a);
export const textOf = (a: Rational): string => (a.den === 0n ? 'infinite' : rational.format(a));

const WORD = 1n << 64n;

/** The steps that it took to reduce a fraction. Euclid's algorithm is quadratic in its length. */
export function costOf({ num, den }: Rational): number {
  if (den < WORD && num < WORD) return 4;
  const words = (num > den ? num : den).toString(16).length / 16;
  return Math.ceil(words * (16 + words));
}
