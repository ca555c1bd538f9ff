/** An exact real number, in lowest terms with a positive denominator. */
export interface Rational {
  readonly num: bigint;
  readonly den: bigint;
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** The Euclidean remainder: never negative. */
export function mod(a: bigint, b: bigint): bigint {
  const rest = a % b;
  return rest >= 0n ? rest : rest + (b < 0n ? -b : b);
}

/** The quotient that goes with {@link mod}; it rounds down when `b` is positive. */
export const div = (a: bigint, b: bigint): bigint => (a - mod(a, b)) / b;

export function of(num: bigint, den = 1n): Rational {
  if (den === 1n) return { num, den };
  const divisor = den < 0n ? -gcd(num, den) : gcd(num, den);
  return { num: num / divisor, den: den / divisor };
}

export const add = (a: Rational, b: Rational): Rational => of(a.num * b.den + b.num * a.den, a.den * b.den);
export const negate = (a: Rational): Rational => ({ num: -a.num, den: a.den });
export const subtract = (a: Rational, b: Rational): Rational => add(a, negate(b));
export const multiply = (a: Rational, b: Rational): Rational => of(a.num * b.num, a.den * b.den);
export const divide = (a: Rational, b: Rational): Rational => of(a.num * b.den, a.den * b.num);
export const floor = (a: Rational): bigint => (a.den === 1n ? a.num : div(a.num, a.den));
export const ceil = (a: Rational): bigint => -floor(negate(a));

export function compare(a: Rational, b: Rational): number {
  const left = a.den === b.den ? a.num : a.num * b.den;
  const right = a.den === b.den ? b.num : b.num * a.den;
  return left < right ? -1 : left > right ? 1 : 0;
}

export const format = (a: Rational): string => (a.den === 1n ? `${a.num}` : `${a.num}/${a.den}`);

/** Reads `5`, `-0.25` or `1/3`. */
export function parse(text: string): Rational | undefined {
  const match = /^(-?\d+)(?:\.(\d+)|\/(\d*[1-9]\d*))?$/.exec(text);
  if (!match) return undefined;
  const [, whole, decimals = '', den] = match;
  return of(BigInt(whole + decimals), den ? BigInt(den) : 10n ** BigInt(decimals.length));
}
