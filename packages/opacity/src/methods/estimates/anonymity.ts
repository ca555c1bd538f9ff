import type { Algebra, Predicate } from '@efa/algebra';
import type { Term, Variable } from '@efa/core';
import { and, apply, equal, not, number, referenceTo, sizeOf, within } from '@efa/core/internal';
import { Copy, NOW, rewrite } from '@efa/observer/internal';
import type { AnonymitySet } from '../../question.js';
import { ESTIMATES } from '../../tuning.js';

/**
 * Values of the symbols for which `possible`, a predicate over the anonymity set's variables, surely has enough solutions. For a large
 * set it may miss some, which can only make a proof harder.
 */
export function anonymous(algebra: Algebra, possible: Predicate, { variables, fewest }: AnonymitySet): Predicate {
  if (fewest > ESTIMATES.mostNamed)
    return algebra.or(variables.map((variable) => spread(algebra, possible, variables, variable, fewest)));
  const copies = Array.from({ length: Number(fewest) }, (_, i) => new Copy(`member${i}`));
  const distinct = copies.flatMap((copy, i) =>
    copies.slice(0, i).map((other) => not(and(copy.equals(other, variables)))),
  );
  const members = copies.map((copy) => rewrite(possible, NOW.to(copy, variables)));
  return algebra.project(
    algebra.and([...members, ...distinct]),
    copies.flatMap((copy) => copy.all(variables)),
  );
}

/** Where one variable alone has enough values: a whole interval of them, or ever larger ones. */
function spread(
  algebra: Algebra,
  possible: Predicate,
  all: readonly Variable[],
  variable: Variable,
  fewest: bigint,
): Predicate {
  const { kind } = variable.type;
  if (kind !== 'int' && kind !== 'real') return algebra.or([]);
  const own: Variable = { name: NOW.of(variable).name, type: { kind } };
  const [low, high] = ['#low', '#high'].map((name): Variable => ({ name, type: { kind } })) as [Variable, Variable];
  const [value, from, to] = [own, low, high].map(referenceTo) as Term[] as [Term, Term, Term];
  const has = algebra.and([
    within(value, variable.type),
    algebra.project(possible, NOW.all(all.filter((other) => other !== variable))),
  ]);
  const some = (...conditions: Term[]): Predicate => algebra.project(algebra.and(conditions), [own]);
  const wide = kind === 'real' ? apply('<', [from, to]) : equal(to, apply('+', [from, number(fewest - 1n, kind)]));
  const ends = [from, to].map((end) => rewrite(has, [[own.name, end]]));
  const missing = [apply('<=', [from, value]), apply('<=', [value, to]), not(has)];
  // Most sets have no holes, and then the two ends of an interval vouch for it without a further quantifier.
  const isConvex = !algebra.satisfiable(algebra.and([...ends, ...missing]));
  const interval = algebra.project(algebra.and([wide, ...(isConvex ? ends : [not(some(...missing))])]), [low, high]);
  if (sizeOf(variable.type) !== undefined || isConvex) return interval;
  const bounded = algebra.project(algebra.not(some(apply('<', [to, value]), has)), [high]);
  return algebra.or([interval, not(bounded)]);
}
