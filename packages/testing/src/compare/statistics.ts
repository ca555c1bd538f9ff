// The tests that tell a difference from chance. Each rests only on the random order of the runs, so load cannot bias it.

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** Of the orders of two samples of this size, the share in which the first lies wholly below the second. */
export function chanceOfSeparation(size: number): number {
  let chance = 1;
  for (let i = 1; i <= size; i++) chance *= i / (size + i);
  return chance;
}

/** The greatest k for which the Mann-Whitney statistic of two equal worlds is below k with at most this chance. */
export function criticalRank(size: number, chance: number): number {
  // The numbers of orders with each statistic are the coefficients of a Gaussian binomial.
  const counts = Array.from({ length: size * size + 1 }, (_, u) => (u === 0 ? 1n : 0n));
  for (let i = 1; i <= size; i++) {
    for (let u = counts.length - 1; u >= size + i; u--) counts[u]! -= counts[u - size - i]!;
    for (let u = i; u < counts.length; u++) counts[u]! += counts[u - i]!;
  }
  const allowed = chance / chanceOfSeparation(size);
  let k = 0;
  for (let below = counts[0]!; Number(below) <= allowed; below += counts[k]!) k++;
  return k;
}

export interface Shift {
  readonly estimate: number;
  readonly low: number;
  readonly high: number;
}

/** How much greater `a` is than `b`, by Hodges and Lehmann, with the interval of the Mann-Whitney test. Each end is wrong with at most `chance`. */
export function shiftOf(a: readonly number[], b: readonly number[], chance: number): Shift {
  const differences = a.flatMap((x) => b.map((y) => x - y)).sort((x, y) => x - y);
  const k = criticalRank(a.length, chance);
  return {
    estimate: median(differences),
    low: differences[k - 1] ?? -Infinity,
    high: k > 0 ? differences.at(-k)! : Infinity,
  };
}

const STAKES = [0.1, 0.2, 0.4, 0.7, 0.95];

/**
 * A sequential sign test: the wealth of someone who bets on each next sign being positive. If the signs are fair, it ever
 * reaches w with a chance of at most 1/w (Ville's inequality), so it may be read after each pair.
 */
export const evidenceOf = (wins: number, losses: number): number =>
  STAKES.reduce((sum, stake) => sum + Math.exp(wins * Math.log1p(stake) + losses * Math.log1p(-stake)), 0) /
  STAKES.length;
