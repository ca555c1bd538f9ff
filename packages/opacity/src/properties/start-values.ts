import type { Model, Term, Value, Variable } from '@efa/core';
import { and, constant, equal, referenceTo, sortOf } from '@efa/core/internal';

/** A variable of the same type that no model can have. */
export const ghostOf = ({ name, type }: Variable, role: string): Variable => ({ name: `${name}#${role}`, type });

/** What a variable or a parameter is in the secret that the real run is held against. */
export const otherOf = (variable: Variable): Variable => ghostOf(variable, 'other');

export const allEqual = (these: readonly Variable[], those: readonly Variable[]): Term =>
  and(these.map((variable, i) => equal(referenceTo(variable), referenceTo(those[i]!))));

export const having = (variables: readonly Variable[], valueOf: (variable: Variable, index: number) => Value): Term =>
  and(variables.map((own, i) => equal(referenceTo(own), constant(valueOf(own, i), sortOf(own.type)))));

export interface StartValues {
  /** For each variable, one that holds its start value throughout: itself, unless a step updates it. */
  readonly holders: readonly Variable[];
  readonly ghosts: readonly Variable[];
  /** What the ghosts satisfy at the start. */
  readonly start: Term;
}

export function startValuesOf(model: Model, variables: readonly Variable[]): StartValues {
  const updated = new Set(model.transitions.flatMap(({ update }) => update.map(({ variable }) => variable.name)));
  const holders = variables.map((variable) => (updated.has(variable.name) ? ghostOf(variable, 'start') : variable));
  return {
    holders,
    ghosts: holders.filter((holder, i) => holder !== variables[i]),
    start: allEqual(holders, variables),
  };
}
