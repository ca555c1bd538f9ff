import { sortOf } from './types.js';
import type { Sort, Type, Value } from './types.js';

// prettier-ignore
export type Operator =
  | 'not' | 'and' | 'or' | 'if' | '==' | '<' | '<='
  | '+' | '-' | '*' | '/' | '%' | 'negate' | 'abs' | 'min' | 'max'
  | '&' | '|' | '^' | '~' | '<<' | '>>'
  | 'len' | 'startsWith' | 'endsWith' | 'contains' | 'matches'
  /** An index, then each constant key with its item. It has no value where the index is no key. `folded` writes it out. */
  | 'item'
  /** The body, then the variables it binds. Only projection makes these; a model has none. */
  | 'exists';

export interface Constant {
  readonly op: 'const';
  readonly sort: Sort;
  readonly value: Value;
}

export interface Reference {
  readonly op: 'var';
  readonly sort: Sort;
  readonly name: string;
}

export interface Application {
  readonly op: Operator;
  readonly sort: Sort;
  readonly args: readonly Term[];
  /** The text of a quantifier or of an operation on compound values, which the term spells out leaf by leaf. Only reports read it. */
  readonly source?: { readonly text: string; readonly compares?: true };
}

/** A type-checked expression. It is plain data, so it can be sent to a worker. */
export type Term = Constant | Reference | Application;

export const TRUE: Constant = { op: 'const', sort: 'bool', value: true };
export const FALSE: Constant = { op: 'const', sort: 'bool', value: false };

export function constant(value: Value, sort: Sort): Constant {
  return sort === 'bool' ? (value ? TRUE : FALSE) : { op: 'const', sort, value };
}

export const reference = (name: string, sort: Sort): Reference => ({ op: 'var', sort, name });
export const referenceTo = ({ name, type }: { readonly name: string; readonly type: Type }): Reference =>
  reference(name, sortOf(type));
export const isTrue = (term: Term): boolean => term.op === 'const' && term.value === true;
export const isFalse = (term: Term): boolean => term.op === 'const' && term.value === false;
export const argumentsOf = (term: Term): readonly Term[] => ('args' in term ? term.args : []);

/** Caches a function of a term. Terms share subterms, so an uncached walk can be exponential. */
export function perTerm<T>(compute: (term: Term) => T): (term: Term) => T {
  const cache = new WeakMap<Term, T>();
  return (term) => {
    let result = cache.get(term);
    if (result === undefined) cache.set(term, (result = compute(term)));
    return result;
  };
}

const NONE: ReadonlyMap<string, Reference> = new Map();

export const freeVariables: (term: Term) => ReadonlyMap<string, Reference> = perTerm((term) => {
  if (term.op === 'const') return NONE;
  if (term.op === 'var') return new Map([[term.name, term]]);
  const parts = term.args.map(freeVariables);
  const largest = parts.reduce((a, b) => (b.size > a.size ? b : a), NONE);
  let all: Map<string, Reference> | undefined;
  for (const part of parts) {
    for (const [name, variable] of part) if (!largest.has(name)) (all ??= new Map(largest)).set(name, variable);
  }
  if (term.op !== 'exists') return all ?? largest;
  all ??= new Map(largest);
  for (const bound of term.args.slice(1)) all.delete((bound as Reference).name);
  return all;
});

/** The index of an `item`, and its keys with their items. The keys of a number ascend. */
export function partsOfItem([index, ...rest]: readonly Term[]): { index: Term; keys: Constant[]; items: Term[] } {
  return {
    index: index!,
    keys: rest.filter((_, i) => i % 2 === 0) as Constant[],
    items: rest.filter((_, i) => i % 2 === 1),
  };
}

export const mentions = (term: Term, name: string): boolean => freeVariables(term).has(name);
export const conjuncts = (term: Term): readonly Term[] => (term.op === 'and' ? term.args : isTrue(term) ? [] : [term]);

/** How many nodes the term would have if nothing in it were shared. */
export const treeSize: (term: Term) => number = perTerm((term) =>
  argumentsOf(term).reduce((sum, arg) => sum + treeSize(arg), 1),
);

export const isQuantified: (term: Term) => boolean = perTerm(
  (term) => term.op === 'exists' || argumentsOf(term).some(isQuantified),
);
