// Which values to show next. Limits are met, and counters fill up, soonest at the borders of what a guard allows.
import type { Algebra, Predicate } from '@efa/algebra';
import { boundsOf } from '@efa/algebra/internal';
import type { Term, Value } from '@efa/core';
import { apply, argumentsOf, constant, equal, isBits, perTerm, rational, widthOf } from '@efa/core/internal';
import type { Reference } from '@efa/core/internal';
import { UNROLLING } from '../../tuning.js';

/** A way to pick values, which a run can keep to while the values themselves change. */
export type Border = 'low' | 'high';

export const BORDERS: readonly Border[] = ['low', 'high'];

const realsIn: (term: Term) => rational.Rational[] = perTerm((term) =>
  term.op === 'const' && term.sort === 'real'
    ? [term.value as rational.Rational]
    : argumentsOf(term).flatMap(realsIn).slice(0, UNROLLING.mostConstants),
);

/** What a value at the border would satisfy, the best first. */
function wishes(allowed: Predicate, variable: Reference, border: Border): Term[] {
  const { name, sort } = variable;
  const is = (value: Value): Term => equal(variable, constant(value, sort));
  const atLeast = (value: Value): Term => apply('<=', [constant(value, sort), variable]);
  if (sort === 'int') {
    const { min = -Infinity, max = Infinity } = boundsOf(allowed)?.get(name) ?? {};
    const top = typeof max === 'bigint' ? max : UNROLLING.far;
    if (border === 'high') return [is(top), ...[top - 1n, top - top / 10n, top / 2n].map(atLeast)];
    return [is(typeof min === 'bigint' ? min : 0n)];
  }
  if (sort === 'bool') return [is(border === 'high')];
  if (isBits(sort)) return [is(border === 'high' ? BigInt.asUintN(widthOf(sort), -1n) : 0n)];
  if (sort !== 'real' || border !== 'high') return [];
  // A border may be open, so a value just short of it must do.
  return [rational.of(UNROLLING.far), ...realsIn(allowed).toSorted((a, b) => rational.compare(b, a))]
    .flatMap((top) => [top, rational.multiply(top, rational.of(99n, 100n))])
    .map(atLeast);
}

/** Values that satisfy `allowed`, at a border where they can be. */
export function valuesAt(
  algebra: Algebra,
  allowed: Predicate,
  variables: readonly Reference[],
  border: Border,
): Value[] | undefined {
  let narrowed = allowed;
  for (const variable of variables) {
    const options = wishes(narrowed, variable, border).map((wish) => algebra.and([narrowed, wish]));
    narrowed = options.find((option) => algebra.satisfiable(option)) ?? narrowed;
  }
  return algebra.witness(narrowed, variables);
}
