import type { Term, Value, Variable } from '@efa/core';
import { constant, equal, referenceTo, sortOf, substitute, within } from '@efa/core/internal';
import type { Reference } from '@efa/core/internal';

/** Values of the variables, by the model's names. Those that nothing can read any more are absent. */
export type Valuation = ReadonlyMap<string, Value>;

/** One copy of a model's variables, such as those before a step. The dot in its names keeps them apart from parameters. */
export class Copy {
  constructor(private readonly prefix: string) {}

  of({ name, type }: Variable): Variable {
    return { name: `${this.prefix}.${name}`, type };
  }

  all(variables: readonly Variable[]): Variable[] {
    return variables.map((variable) => this.of(variable));
  }

  reference(variable: Variable): Reference {
    return referenceTo(this.of(variable));
  }

  references(variables: readonly Variable[]): Reference[] {
    return variables.map((variable) => this.reference(variable));
  }

  bounds(variables: readonly Variable[]): Term[] {
    return variables.map((variable) => within(this.reference(variable), variable.type));
  }

  equals(other: Copy, variables: readonly Variable[]): Term[] {
    return variables.map((variable) => equal(this.reference(variable), other.reference(variable)));
  }

  /** A substitution of another copy for this one. */
  to(other: Copy, variables: readonly Variable[]): [string, Term][] {
    return variables.map((variable) => [this.of(variable).name, other.reference(variable)]);
  }

  /** A substitution of values for this copy. */
  at(values: Valuation, variables: readonly Variable[]): [string, Term][] {
    return variables
      .filter(({ name }) => values.has(name))
      .map((variable) => [this.of(variable).name, constant(values.get(variable.name)!, sortOf(variable.type))]);
  }

  /** An expression of the model, read over this copy. */
  read(term: Term, variables: readonly Variable[]): Term {
    return substitute(term, new Map(variables.map((variable) => [variable.name, this.reference(variable)])));
  }
}

export const NOW = new Copy('now');
export const NEXT = new Copy('next');
/** The hidden parameters of a step. */
export const HIDDEN = new Copy('hidden');

export const rewrite = (term: Term, ...substitutions: [string, Term][][]): Term =>
  substitute(term, new Map(substitutions.flat()));
