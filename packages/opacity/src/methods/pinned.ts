import type { Term } from '@efa/core';
import { constant, freeVariables, substitute } from '@efa/core/internal';
import type { Assignment } from '@efa/core/internal';

/** The term with constants for those of its variables that have a value. */
export function pinned(term: Term, values: Assignment): Term {
  const known = [...freeVariables(term).values()].filter(({ name }) => values.has(name));
  return substitute(term, new Map(known.map(({ name, sort }) => [name, constant(values.get(name)!, sort)])));
}
