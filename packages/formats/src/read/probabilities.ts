// Probabilities as other tools print them. They become weights digit for digit, and never pass through a double.
import { rational } from '@efa/core/internal';
import type { Draft } from './draft.js';

export type Probability = rational.Rational;

const ZERO = rational.of(0n);
const ONE = rational.of(1n);
/** Tools round to two places when asked to, so each figure may be off by this much. */
const ROUNDING = rational.of(1n, 200n);

/** Reads `0.25`, `.25`, `0,25`, `2.5e-01` or `1/4`. */
export function probabilityOf(text: string): Probability | undefined {
  if (text.length > 100) return undefined;
  const match = /^(?=[.,]?\d)(\d*)(?:[.,](\d*))?(?:e([-+]?\d{1,3}))?$/i.exec(text);
  if (!match) return /^\d/.test(text) ? rational.parse(text) : undefined;
  const [, whole, decimals = '', exponent = '0'] = match;
  const [digits, shift] = [BigInt(whole + decimals), BigInt(Number(exponent) - decimals.length)];
  return shift < 0n ? rational.of(digits, 10n ** -shift) : rational.of(digits * 10n ** shift);
}

export const isAtMostOne = (probability: Probability): boolean => rational.compare(probability, ONE) <= 0;

/** `undefined` if the digits never end. */
export function decimalOf({ num, den }: Probability): string | undefined {
  let places = 0;
  for (const most = den.toString(2).length; 10n ** BigInt(places) % den !== 0n;) if (++places > most) return undefined;
  const digits = String((num * 10n ** BigInt(places)) / den).padStart(places + 1, '0');
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

const textOf = (probability: Probability): string => decimalOf(probability) ?? rational.format(probability);

/** A 0 may be a small probability that was rounded, so leaving its transition out could hide a leak. */
export function weightOf(draft: Draft, probability: Probability, offset: number): string {
  if (probability.num > 0n) return textOf(probability);
  const advice = 'Remove it if it never fires, or give more digits if the figure was rounded.';
  return draft.fail(`A transition of probability 0 cannot be carried over exactly. ${advice}`, offset, 'unsupported');
}

export interface Branch {
  /** The choice that it is an outcome of, in words: `from "idle"`. */
  readonly choice: string;
  readonly probability: Probability;
  readonly offset: number;
}

/** The first choice whose probabilities do not add up to 1, even allowing for rounding, with their sum. */
export function firstImproper(branches: readonly Branch[]): Branch | undefined {
  const sums = new Map<string, { first: Branch; sum: Probability; slack: Probability }>();
  for (const branch of branches) {
    const { first = branch, sum = ZERO, slack = ZERO } = sums.get(branch.choice) ?? {};
    sums.set(branch.choice, {
      first,
      sum: rational.add(sum, branch.probability),
      slack: rational.add(slack, ROUNDING),
    });
  }
  for (const { first, sum, slack } of sums.values()) {
    const isProper = isAtMostOne(rational.subtract(sum, slack)) && rational.compare(rational.add(sum, slack), ONE) >= 0;
    if (!isProper) return { ...first, probability: sum };
  }
  return undefined;
}

export function doubtSums(draft: Draft, branches: readonly Branch[]): void {
  const improper = firstImproper(branches);
  if (!improper) return;
  draft.doubt(
    `The probabilities ${improper.choice} add up to ${textOf(improper.probability)}, not to 1. They are kept as weights, which count in proportion.`,
    improper.offset,
  );
}
