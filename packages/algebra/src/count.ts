// How many values a predicate leaves to some variables, and which.
import type { Term, Variable } from '@efa/core';
import { apply, freeVariables, isBits, reference, referenceTo, sizeOf, widthOf, within } from '@efa/core/internal';
import type { Reference } from '@efa/core/internal';
import type { Algebra, Count } from './algebra.js';
import { ifDecided } from './backend.js';
import type { Predicate } from './interner.js';
import { TERMS } from './tuning.js';

/** An answer by binary decision diagrams, if they have one. The variables' types are finite. */
export type ByDiagrams<T> = (predicate: Predicate, variables: readonly Variable[]) => T | undefined;

const anyOf = ({ name, sort }: Reference): Variable[] => {
  if (sort === 'enum') return [];
  return [{ name, type: isBits(sort) ? { kind: 'bits', width: widthOf(sort) } : ({ kind: sort } as Variable['type']) }];
};

/** The predicate over nothing but these variables, and enumerations, which have no type to be projected within. */
function shadow(algebra: Algebra, predicate: Predicate, kept: readonly { name: string }[]): Predicate {
  const others = [...freeVariables(predicate).values()].filter(({ name }) => !kept.some((own) => own.name === name));
  return algebra.project(predicate, others.flatMap(anyOf));
}

const hasOnly = (predicate: Predicate, kept: readonly Reference[]): boolean =>
  [...freeVariables(predicate).keys()].every((name) => kept.some((own) => own.name === name));

/** A finite type that holds the variable's values, `infinite` if there is none, or `undefined` if neither is shown. */
function confined(algebra: Algebra, predicate: Predicate, variable: Variable): Variable | 'infinite' | undefined {
  if (sizeOf(variable.type) !== undefined) return variable;
  const own = referenceTo(variable);
  if (own.sort === 'string') return undefined;
  const [low, high] = [reference('#low', own.sort), reference('#high', own.sort)];
  const less = (a: Term, b: Term): Term => apply('<', [a, b]);
  const values = shadow(algebra, predicate, [own]);
  if (!hasOnly(values, [own])) return undefined;
  const nowhere = (parts: Term[]): Predicate => algebra.not(algebra.project(algebra.and(parts), anyOf(own)));
  if (own.sort === 'real') {
    const filled = nowhere([less(low, own), less(own, high), algebra.not(values)]);
    return algebra.satisfiable(algebra.and([less(low, high), filled])) ? 'infinite' : undefined;
  }
  const around = algebra.and([nowhere([values, less(own, low)]), nowhere([values, less(high, own)])]);
  const [min, max] = (algebra.witness(algebra.and([around, less(low, high)]), [low, high]) ?? []) as bigint[];
  return min === undefined ? 'infinite' : { name: variable.name, type: { kind: 'int', min, max: max! } };
}

/** Asks the diagrams, after giving finite types to the variables that need them. */
export function measure<T>(
  algebra: Algebra,
  predicate: Predicate,
  variables: readonly Variable[],
  byDiagrams: ByDiagrams<T>,
): T | 'infinite' | undefined {
  const typed = (some: readonly Variable[]): Predicate =>
    algebra.and([...some.map((variable) => within(referenceTo(variable), variable.type)), predicate]);
  const finite = variables.map((variable) => ifDecided(() => confined(algebra, typed(variables), variable)));
  if (finite.includes('infinite')) return 'infinite';
  if (!finite.every((variable) => typeof variable === 'object')) return undefined;
  const bounded = algebra.and([typed(variables), typed(finite)]);
  return byDiagrams(bounded, finite) ?? ifDecided(() => byDiagrams(shadow(algebra, bounded, variables), finite));
}

export function count(
  algebra: Algebra,
  predicate: Predicate,
  variables: readonly Variable[],
  enough: bigint,
  byDiagrams: ByDiagrams<bigint>,
): Count {
  const few =
    variables.reduce((all, { type }) => all * (sizeOf(type) ?? TERMS.fewSolutions + 1n), 1n) <= TERMS.fewSolutions;
  const measured = few ? undefined : measure(algebra, predicate, variables, byDiagrams);
  if (measured !== undefined) return measured === 'infinite' ? measured : { count: measured, exact: true };
  const bounds = variables.map((variable) => within(referenceTo(variable), variable.type));
  let listed = 0n;
  for (const _ of algebra.solutions(algebra.and([...bounds, predicate]), variables.map(referenceTo))) {
    if (++listed >= enough && !few) return { count: listed, exact: false };
  }
  return { count: listed, exact: true };
}
