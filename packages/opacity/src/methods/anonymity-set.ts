// Whether an anonymity set is large enough, for all values of the symbols that it depends on.
import type { Algebra, Predicate } from '@efa/algebra';
import { independentParts } from '@efa/algebra/internal';
import type { Term, Value, Variable } from '@efa/core';
import {
  FALSE,
  TRUE,
  and,
  apply,
  constant,
  equal,
  freeVariables,
  isBits,
  mentions,
  not,
  number,
  referenceTo,
  sameValue,
  sizeOf,
  within,
} from '@efa/core/internal';
import type { Assignment } from '@efa/core/internal';
import { Copy, NOW, rewrite } from '@efa/observer/internal';
import type { AnonymitySet } from '../question.js';
import { ESTIMATES } from '../tuning.js';
import { pinned } from './pinned.js';

const ORIGIN = new Copy('origin');
const isNumber = ({ sort }: Term): boolean => sort === 'int' || sort === 'real' || isBits(sort);

/**
 * Some solutions of `given` for which `possible`, a predicate over the set's variables `NOW` and some symbols, may have too few
 * solutions. It is unsatisfiable only if there are enough for all of them.
 */
export function tooFew(algebra: Algebra, given: Predicate, possible: Predicate, set: AnonymitySet): Predicate {
  const own = NOW.all(set.variables);
  const members = algebra.and([...NOW.bounds(set.variables), possible]);
  const symbols = [...freeVariables(members).values()].filter(
    ({ name }) => !own.some((variable) => variable.name === name),
  );
  let doubtful = algebra.and([given, algebra.not(anonymous(algebra, members, set))]);
  for (let round = 0; set.fewest > ESTIMATES.mostNamed && round < ESTIMATES.mostTranslates; round++) {
    const values = algebra.witness(doubtful, symbols);
    if (!values) break;
    const sample = new Map(symbols.map(({ name }, i) => [name, values[i]!]));
    const enough = translates(algebra, members, sample, set);
    if (!enough) return algebra.and([doubtful, ...symbols.map((symbol) => equal(symbol, pinned(symbol, sample)))]);
    doubtful = algebra.and([doubtful, algebra.not(enough)]);
  }
  return doubtful;
}

/**
 * Lists enough members for one sample of the symbols, and gives the values of the symbols for which the same pattern of members
 * fits somewhere, as one map tile is another one moved. Variables that no condition links are listed apart, and their counts multiply.
 */
function translates(
  algebra: Algebra,
  members: Predicate,
  sample: Assignment,
  { variables, fewest }: AnonymitySet,
): Predicate | undefined {
  const own = NOW.all(variables);
  const parts = independentParts(members, (name) => !sample.has(name));
  const unmentioned = own.filter(({ name }) => !mentions(members, name)).map((variable) => [TRUE, [variable]] as const);
  const groups = [
    ...unmentioned,
    ...parts.map((part) => [part, own.filter(({ name }) => mentions(part, name))] as const),
  ];
  let needed = fewest;
  const conditions = groups.map(([part, group]) => {
    const listed: Value[][] = [];
    for (const values of algebra.solutions(algebra.predicate(pinned(part, sample)), group.map(referenceTo)))
      if (listed.push(values) >= Math.min(Number(needed), ESTIMATES.mostListed)) break;
    if (listed.length === 0) return FALSE;
    needed = (needed + BigInt(listed.length - 1)) / BigInt(listed.length);
    const moved = (variable: Variable, i: number, value: Value): Term => {
      const origin = ORIGIN.reference(variable);
      const first = listed[0]![i]!;
      if (sameValue(value, first))
        return listed.every((other) => sameValue(other[i]!, first)) || isNumber(origin)
          ? origin
          : constant(value, origin.sort);
      if (!isNumber(origin)) return constant(value, origin.sort);
      return apply('+', [origin, apply('-', [constant(value, origin.sort), constant(first, origin.sort)])]);
    };
    const fits = listed.map((values) =>
      rewrite(
        part,
        group.map((variable, i) => [variable.name, moved(variable, i, values[i]!)]),
      ),
    );
    return algebra.project(algebra.and(fits), ORIGIN.all(group));
  });
  return needed <= 1n ? algebra.and(conditions) : undefined;
}

/** Values of the symbols for which there are surely enough solutions. For a large set it may miss some. */
function anonymous(algebra: Algebra, possible: Predicate, { variables, fewest }: AnonymitySet): Predicate {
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
