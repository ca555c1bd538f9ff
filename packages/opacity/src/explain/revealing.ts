import type { Algebra, Predicate } from '@efa/algebra';
import { formatTerm } from '@efa/core';
import type { Parameter, Term } from '@efa/core';
import { formatValue, isQuantified, isTrue, referenceTo, substitute, treeSize, within } from '@efa/core/internal';
import { NOW, symbolsOf } from '@efa/observer/internal';
import type { OpenUnit, SymbolicEstimate } from '@efa/observer/internal';
import type { Explanation } from '../result.js';
import { Sides, sharedGhosts } from './sides.js';

const MAX_SIZE = 400;
const MAX_LENGTH = 140;
const MAX_LISTED = 3;

/** Small enough to simplify, and such that a guard could say it. */
export const isPlain = (term: Term): boolean => treeSize(term) <= MAX_SIZE && !isQuantified(term);

/** The values of one unit, under the names of `params`, with which the observation gives the secret away. Not for an anonymity set. */
export function revealingValues(
  { question, starts, units }: Sides<SymbolicEstimate>,
  fork: number,
  index: number,
  params: readonly Parameter[],
): Predicate {
  const { algebra } = starts(question.real);
  const symbols = symbolsOf(units[index]!);
  const sides = new Sides(question, starts, units.with(index, { ...units[index]!, symbols } as OpenUnit));
  const [real, cover] = [question.real, question.cover].map((side) => sides.from(side, fork).at(-1)!);
  const shared = sharedGhosts(question);
  const predicate = algebra.project(real!.beyond(cover!, shared), NOW.all(shared));
  return algebra.compact(
    algebra.predicate(substitute(predicate, new Map(symbols.map(({ name }, i) => [name, referenceTo(params[i]!)])))),
  );
}

/** `undefined` if it cannot be said simply. */
export function inWords(
  algebra: Algebra,
  predicate: Predicate,
  params: readonly Parameter[],
): Explanation['revealing'] {
  if (params.length === 0 || !isPlain(predicate)) return undefined;
  const bounds = algebra.and(params.map((param) => within(referenceTo(param), param.type)));
  // Another event with a wider type may show the same shape, and then the types do not go without saying.
  const given = algebra.satisfiable(algebra.and([predicate, algebra.not(bounds)])) ? algebra.and([]) : bounds;
  const simple = algebra.simplify(predicate, given);
  const condition = formatTerm(simple);
  if (condition.length > MAX_LENGTH) return undefined;
  const names = params.map(({ name }) => name).join(' and ');
  if (isTrue(simple)) return { condition, words: `any ${names}` };
  const few = (of: Predicate): string | undefined => {
    const [own] = params.map(referenceTo);
    const values: string[] = [];
    for (const [value] of algebra.solutions(of, [own!]))
      if (values.push(formatValue(value!, own!.sort)) > MAX_LISTED) return undefined;
    return values.sort((a, b) => a.localeCompare(b, 'en', { numeric: true })).join(' or ');
  };
  const only = params.length === 1 && few(predicate);
  const except = params.length === 1 && !only && few(algebra.and([given, algebra.not(predicate)]));
  return {
    condition,
    words: only
      ? `only ${names} = ${only}`
      : except
        ? `any ${names} other than ${except}`
        : `any ${params.length > 1 ? 'values' : names} where ${condition}`,
  };
}
