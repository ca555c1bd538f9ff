// What the selections of a check come to: states of a small product, or selectors where components are uncomposed.
import { unlessTooHard } from '../budget.js';
import type { Selection } from '../model/uncomposed.js';
import { compose } from '../model/compose.js';
import type { Automaton } from '../model/compose.js';
import type { Part } from '../model/model.js';
import { labelOf, labelsIn, selects } from '../model/network.js';
import type { Factor, Selector } from '../model/network.js';
import { Product, limitsOf } from '../model/product.js';

/** A product is built at once if its transitions, times a few more than its components, are at most this. */
export const SMALL_PRODUCT = 400_000;

export interface ProductStates extends Omit<Automaton, 'components'> {
  readonly tuples?: readonly ArrayLike<number>[];
  /** Present if the components are uncomposed. The numbers of states are then indexes into it. */
  readonly selectors?: readonly Selection[];
  where(selector: Selector): number[];
  /** The state with a name such as `(idle, busy)`. */
  named(name: string): number[] | undefined;
  /** The initial ones among some states; `undefined` if there are states but no initial one. */
  initialAmong?(states: readonly number[]): number[] | undefined;
}

export const NO_PRODUCT: ProductStates = {
  states: [],
  initial: [],
  marked: [],
  transitions: [],
  tuples: [],
  where: () => [],
  named: () => undefined,
};

export function statesOf(
  factors: readonly Factor[],
  parts: readonly (readonly Part[])[],
  budget: number,
): ProductStates {
  // One that is hardly larger than its file is small too.
  const written = factors.reduce((sum, { states, transitions }) => sum + states.length + transitions.length, 0);
  const most = budget && (budget + 8 * written) / (factors.length + 4);
  const { states, transitions, parts: mostParts } = limitsOf(factors);
  const limits = {
    states: Math.min(states, most),
    transitions: Math.min(transitions, most),
    parts: mostParts,
    characters: 50 * (budget + written),
  };
  const product = unlessTooHard(() => compose(factors, parts, limits));
  if (!product) return uncomposedModel(factors);
  return {
    ...product,
    where: (selector) => [...product.tuples.keys()].filter((state) => selects(selector, product.tuples[state]!)),
    named: (name) => (product.states.includes(name) ? [product.states.indexOf(name)] : undefined),
  };
}

function uncomposedModel(factors: readonly Factor[]): ProductStates {
  const selectors: Selection[] = [{ selector: [] }, { selector: [], onlyInitial: true }];
  const where = (selector: Selector): number[] =>
    selector.some(([, states]) => states.length === 0) ? [] : [selectors.push({ selector }) - 1];
  return {
    states: [''],
    initial: factors.every(({ initial }) => initial.length > 0) ? [1] : [],
    marked: [],
    transitions: [],
    selectors,
    where,
    named(name) {
      const labels = labelsIn(name);
      if (labels?.length !== factors.length) return undefined;
      const tuple = factors.map(({ states }, factor) => states.findIndex((own) => labelOf(own) === labels[factor]));
      return tuple.includes(-1) ? undefined : where(tuple.map((state, factor) => [factor, [state]]));
    },
    initialAmong(chosen) {
      const all = chosen.map((index) => selectors[index]!.selector);
      const starts = all.filter((selector) =>
        selector.every(([factor, states]) => factors[factor]!.initial.some((state) => states.includes(state))),
      );
      if (starts.length === 0 && !all.every((selector) => isEmpty(factors, selector))) return undefined;
      return starts.map((selector) => selectors.push({ selector, onlyInitial: true }) - 1);
    },
  };
}

/** Whether the product is known to have no such state. */
function isEmpty(factors: readonly Factor[], selector: Selector): boolean {
  const walk = (): boolean => {
    const product = new Product(factors);
    for (let state = 0; state < product.size; state++) {
      if (selects(selector, product.tuple(state))) return false;
      product.expand(state, () => {});
    }
    return true;
  };
  return unlessTooHard(walk) ?? false;
}
