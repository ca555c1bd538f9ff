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
export interface Uncomposed {
  /** The model without its product. Its lists of states hold indexes into `selectors`. */
  readonly shell: Model;
  readonly factors: readonly Factor[];
  readonly selectors: readonly Selection[];
  /** Where `components` stands. */
  readonly location: Location;
}

/** Of a product's limits: so much is listed in a fraction of a second. */
const MODEST = 0.05;

const networks = new WeakMap<object, Uncomposed>();
const products = new WeakMap<Uncomposed, Composed | GaveUp>();

/** `undefined` for anything but a model whose components are uncomposed. */
export const uncomposedOf = (model: unknown): Uncomposed | undefined => networks.get(model as object);

/** What to send to another thread in place of a value that may be a model. */
export const packed = <T>(value: T): T | Uncomposed => uncomposedOf(value) ?? value;
export const unpacked = <T>(value: T | Uncomposed): T | Model =>
  typeof value === 'object' && value !== null && 'shell' in value ? modelOf(value) : value;

function productOf(uncomposed: Uncomposed): Composed {
  const { shell, factors, location } = uncomposed;
  try {
    if (!products.has(uncomposed))
      products.set(
        uncomposed,
        compose(
          factors,
          shell.components!.map(({ parts }) => parts),
        ),
      );
  } catch (error) {
    if (!gaveUp(error, 'attempt')) throw error;
    products.set(uncomposed, error);
  }
  const product = products.get(uncomposed)!;
  if (!(product instanceof GaveUp)) return product;
  const message = `${product.message} It can be checked, but its states and transitions cannot be listed.`;
  throw new ModelError([{ file: shell.file, severity: 'error', code: 'limit-exceeded', message, location }]);
}

/** Whether a model's states and transitions are at hand, or can be listed within this share of a product's limits. */
export function canList(model: Model, share = MODEST): boolean {
  const uncomposed = uncomposedOf(model);
  if (!uncomposed) return true;
  if (products.has(uncomposed)) return !(products.get(uncomposed) instanceof GaveUp);
  const parts = uncomposed.shell.components!.map((component) => component.parts);
  const product = unlessTooHard(() => compose(uncomposed.factors, parts, limitsOf(uncomposed.factors, share)));
  if (product) products.set(uncomposed, product);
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
  { selectors }: Uncomposed,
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

export function modelOf(uncomposed: Uncomposed): Model {
  const { shell } = uncomposed;
  const checks = checksAmong(uncomposed, shell.checks, () => productOf(uncomposed));
  const components = shell.components!.map((component, factor) =>
    withLazy(component, {
      within: component.events && (() => productOf(uncomposed).tuples.map((tuple) => tuple[factor]!)),
    }),
  );
  const model = withLazy<Model>(
    { ...shell, components, checks },
    {
      states: () => productOf(uncomposed).states,
      initial: () => productOf(uncomposed).initial,
      marked: () => productOf(uncomposed).marked,
      transitions: () => productOf(uncomposed).transitions,
    },
  );
  networks.set(model, uncomposed);
  return model;
}
