// Constructors that simplify nothing, since a witness is replayed against the guard as it was written.
import { number } from './build.js';
import { evaluate } from './evaluate.js';
import { FALSE, TRUE, freeVariables } from './term.js';
import type { Operator, Term } from './term.js';
import type { Sort, Value } from './types.js';

export const node = (op: Operator, sort: Sort, args: readonly Term[]): Term => ({ op, sort, args });
export const negation = (term: Term): Term => node('not', 'bool', [term]);
export const joined = (op: 'and' | 'or', terms: readonly Term[]): Term =>
  terms.length > 1 ? node(op, 'bool', terms) : (terms[0] ?? (op === 'and' ? TRUE : FALSE));

export function relate(relation: string, a: Term, b: Term): Term {
  if (relation === '!=') return negation(relate('==', a, b));
  if (relation.startsWith('>')) return relate(relation.replace('>', '<'), b, a);
  return node(relation as Operator, 'bool', [a, b]);
}

/** Balanced, so that a long sum is no deep term. */
export function total(terms: readonly Term[], sort: Sort): Term {
  if (terms.length < 2) return terms[0] ?? number(0n, sort);
  const half = terms.length >> 1;
  return node('+', sort, [total(terms.slice(0, half), sort), total(terms.slice(half), sort)]);
}

/** The value of a term that reads no name. */
export function valueOf(term: Term): Value | undefined {
  if (term.op === 'const') return term.value;
  return freeVariables(term).size === 0 ? evaluate(term, new Map()) : undefined;
}

/** The same for an integer or a bit vector. */
export const fixed = (term: Term): bigint | undefined => valueOf(term) as bigint | undefined;
