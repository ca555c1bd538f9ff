// A model whose product is too large to build at once. To a program it looks like any other, since the fields that need the
// product compute it on first use. A copy of it therefore is an ordinary model, whose changes cannot be overlooked.
import { GaveUp, gaveUp, unlessTooHard } from '../budget.js';
import { ModelError } from '../diagnostic.js';
import type { Location } from '../diagnostic.js';
import { compose } from './compose.js';
import type { Composed } from './compose.js';
import type { Check, Model, StatePair } from './model.js';
import { selects } from './network.js';
import type { Factor, Selector } from './network.js';
import { limitsOf } from './product.js';

export interface Selection {
  readonly selector: Selector;
  /** It is only ever asked of a run's start, so a check can ignore this and read no component but the selector's. */
  readonly onlyInitial?: true;
}

/** All that such a model is made of, as plain data. */
export interface Apart {
  /** The model without its product. Its lists of states hold indexes into `selectors`. */
  readonly shell: Model;
  readonly factors: readonly Factor[];
  readonly selectors: readonly Selection[];
  /** Where `components` stands. */
  readonly location: Location;
}

/** Of a product's limits: so much is listed in a fraction of a second. */
const MODEST = 0.05;

const aparts = new WeakMap<object, Apart>();
const products = new WeakMap<Apart, Composed | GaveUp>();

/** `undefined` for anything but a model whose components are kept apart. */
export const apartOf = (model: unknown): Apart | undefined => aparts.get(model as object);

/** What to send to another thread in place of a value that may be a model. */
export const packed = <T>(value: T): T | Apart => apartOf(value) ?? value;
export const unpacked = <T>(value: T | Apart): T | Model =>
  typeof value === 'object' && value !== null && 'shell' in value ? modelOf(value) : value;

function productOf(apart: Apart): Composed {
  const { shell, factors, location } = apart;
  try {
    if (!products.has(apart))
      products.set(
        apart,
        compose(
          factors,
          shell.components!.map(({ parts }) => parts),
        ),
      );
  } catch (error) {
    if (!gaveUp(error, 'attempt')) throw error;
    products.set(apart, error);
  }
  const product = products.get(apart)!;
  if (!(product instanceof GaveUp)) return product;
  const message = `${product.message} It can be checked, but its states and transitions cannot be listed.`;
  throw new ModelError([{ file: shell.file, severity: 'error', code: 'limit-exceeded', message, location }]);
}

/** Whether a model's states and transitions are at hand, or can be listed within this share of a product's limits. */
export function canList(model: Model, share = MODEST): boolean {
  const apart = apartOf(model);
  if (!apart) return true;
  if (products.has(apart)) return !(products.get(apart) instanceof GaveUp);
  const parts = apart.shell.components!.map((component) => component.parts);
  const product = unlessTooHard(() => compose(apart.factors, parts, limitsOf(apart.factors, share)));
  if (product) products.set(apart, product);
  return product !== undefined;
}

function withLazy<T extends object>(known: T, fields: { [key in keyof T]?: false | undefined | (() => T[key]) }): T {
  const object = { ...known };
  for (const [key, compute] of Object.entries(fields) as [string, false | undefined | (() => unknown)][]) {
    let value: unknown;
    if (compute) Object.defineProperty(object, key, { enumerable: true, get: () => (value ??= compute()) });
  }
  return object;
}

/**
 * Checks of the shell, with their states listed on demand among those of a product.
 * @param places where its tuples have each component, unless they have all
 */
export function checksAmong(
  { selectors }: Apart,
  checks: readonly Check[],
  product: () => Pick<Composed, 'tuples' | 'initial'>,
  places?: ReadonlyMap<number, number>,
): Check[] {
  const listed = (indexes: readonly number[]): number[] => {
    const { tuples, initial } = product();
    const sets = indexes.map((index) => {
      const { selector, onlyInitial } = selectors[index]!;
      const own: Selector = selector.map(([factor, states]) => [places?.get(factor) ?? factor, states]);
      return (onlyInitial ? initial : [...tuples.keys()]).filter((state) => selects(own, tuples[state]!));
    });
    return [...new Set(sets.flat())];
  };
  const listedPair = (pair: StatePair): StatePair =>
    withLazy(pair, { from: () => listed(pair.from), to: () => listed(pair.to) });
  return checks.map((check): Check => {
    const { secret, nonSecret, secretPairs, nonSecretPairs } = check;
    return withLazy(check, {
      secret: () => listed(secret),
      nonSecret: nonSecret && (() => listed(nonSecret)),
      secretPairs: secretPairs && (() => secretPairs.map(listedPair)),
      nonSecretPairs: nonSecretPairs && (() => nonSecretPairs.map(listedPair)),
    });
  });
}

export function modelOf(apart: Apart): Model {
  const { shell } = apart;
  const checks = checksAmong(apart, shell.checks, () => productOf(apart));
  const components = shell.components!.map((component, factor) =>
    withLazy(component, { within: component.events && (() => productOf(apart).tuples.map((tuple) => tuple[factor]!)) }),
  );
  const model = withLazy<Model>(
    { ...shell, components, checks },
    {
      states: () => productOf(apart).states,
      initial: () => productOf(apart).initial,
      marked: () => productOf(apart).marked,
      transitions: () => productOf(apart).transitions,
    },
  );
  aparts.set(model, apart);
  return model;
}
