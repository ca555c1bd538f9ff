import { Undecided } from '@efa/algebra';
import { toStepLengthOne } from '@efa/core';
import type { Model } from '@efa/core';
import { Budget } from '@efa/core/internal';
import type { Datum } from '@efa/observer';
import { Slice, prepared, seenBy, systemOf, withProjection } from '@efa/observer/internal';
import { EstimateSearch } from './methods/estimates/search.js';

export interface Separation {
  /** A flat marked data string of one model and not of the other. */
  readonly data: readonly Datum[];
  readonly acceptedBy: 'first' | 'second';
}

/**
 * Tests data equivalence (Definition 5) on strings of up to `length` values: `undefined` if the models agree on all of them,
 * and otherwise a shortest string on which they differ.
 *
 * @throws Undecided if neither can be shown
 * @example
 * const equivalent = (await separate(figure1, figure2, 9)) === undefined;
 */
export function separate(first: Model, second: Model, length: number): Promise<Separation | undefined> {
  return withProjection(async (projection) => {
    const [a, b] = [first, second].map((model) => {
      const marked = new Set(model.marked);
      return prepared(
        systemOf(new Slice(seenBy(toStepLengthOne(model), 'values'), projection), (state) => marked.has(state)),
      );
    });
    const searches = [new EstimateSearch({ real: a!, cover: b! }), new EstimateSearch({ real: b!, cover: a! })];
    for (let depth = 0; depth <= length && !searches.every(({ proved }) => proved); depth++) {
      for (const search of searches) {
        await search.advance(depth, Infinity, new Budget({}));
        const data = search.leak?.word.map(({ shape, values }) => ({ value: values[0]!, sort: shape.sorts[0]! }));
        if (data) return { data, acceptedBy: search === searches[0] ? 'first' : 'second' };
      }
      const gap = searches.find((search) => search.gap)?.gap;
      if (gap) throw new Undecided(gap.why);
    }
    return undefined;
  });
}
