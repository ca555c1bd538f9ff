// Sets of pairs of a first and a last state, in names.
import { outside, overlap, textOf, toSome, within } from './selectors.js';
import type { Selector } from './selectors.js';

/** Of the last states for one first state. A message lists fewer. */
const MOST_NAMED = 6;

/** Each state of `from` with each of `to`. */
export interface Pairs {
  readonly from: readonly Selector[];
  readonly to: readonly Selector[];
}

/**
 * Some of `pairs`, in words: for each first state, what `pick` takes of its last states, given those of the `others` whose
 * first states it stands in the relation to.
 */
function some(
  pairs: readonly Pairs[],
  others: readonly Pairs[],
  relation: typeof within,
  pick: (own: readonly Selector[], theirs: readonly Selector[]) => Selector[],
): string[] {
  const starts = others.map(({ from }) => toSome(from, relation));
  return pairs.flatMap(({ from, to }) => {
    const picked = new Map<string, Selector[]>();
    return from.flatMap((first) => {
      const related = starts.flatMap((has, i) => (has(first) ? [i] : []));
      const key = related.join();
      if (!picked.has(key))
        picked.set(
          key,
          pick(
            to,
            related.flatMap((i) => others[i]!.to),
          ).slice(0, MOST_NAMED),
        );
      return picked.get(key)!.map((last) => `${textOf(first)} → ${textOf(last)}`);
    });
  });
}

/** Empty only if `others` hold all of `pairs`. */
export const pairsOutside = (pairs: readonly Pairs[], others: readonly Pairs[]): string[] =>
  some(pairs, others, within, outside);

/** Empty only if the two have no pair in common. */
export const pairsAmong = (pairs: readonly Pairs[], others: readonly Pairs[]): string[] =>
  some(pairs, others, overlap, (own, theirs) => own.filter(toSome(theirs, overlap)));
