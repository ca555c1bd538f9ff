import { unlessTooHard } from '../budget.js';
import { checksAmong } from './uncomposed.js';
import type { Uncomposed } from './uncomposed.js';
import { compose } from './compose.js';
import type { Check, Model } from './model.js';
import { limitsOf } from './product.js';
import { holdersOf, scopeOf } from './scope.js';

/** Of a product's limits. */
const SHARE = 0.01;

/**
 * For a picture: the components that hold the secrets of some checks of the shell, as if no other restrained them. If no
 * check names one, or their product is too large, it is the first that has a bearing on them.
 */
export function holdersAlone(uncomposed: Uncomposed, checks: readonly Check[]): { model: Model; names: string[] } {
  const { components: _components, ...shell } = uncomposed.shell;
  const holders = holdersOf(uncomposed, checks).sort((a, b) => a - b);
  const of = (some: readonly number[], asked: readonly Check[], share: number): { model: Model; names: string[] } => {
    const factors = some.map((factor) => uncomposed.factors[factor]!);
    const { tuples, ...automaton } = compose(factors, undefined, limitsOf(factors, share));
    const places = new Map(some.map((factor, place) => [factor, place]));
    const listed = checksAmong(uncomposed, asked, () => ({ tuples, initial: automaton.initial }), places);
    return { model: { ...shell, ...automaton, checks: listed }, names: factors.map(({ name }) => name) };
  };
  const first = (): number[] => scopeOf(uncomposed, checks, []).factors.slice(0, 1);
  return unlessTooHard(() => of(holders.length > 0 ? holders : first(), checks, SHARE)) ?? of(first(), [], 1);
}
