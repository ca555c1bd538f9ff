// Constructors that fold constants. They treat terms as total, so a guard passes through `holds` or `defined` first.
import { operate } from './evaluate.js';
import * as rational from './rational.js';
import {
  FALSE,
  TRUE,
  constant,
  freeVariables,
  isFalse,
  isTrue,
  mentions,
  partsOfItem,
  perTerm,
  reference,
} from './term.js';
import type { Constant, Operator, Reference, Term } from './term.js';
import type { Sort, Type } from './types.js';

const PREDICATES: ReadonlySet<Operator> = new Set(['==', '<', '<=', 'startsWith', 'endsWith', 'contains', 'matches']);

export const number = (value: bigint, sort: Sort): Constant =>
  constant(sort === 'real' ? rational.of(value) : value, sort);

function junction(op: 'and' | 'or', terms: readonly Term[]): Term {
  const args = new Set<Term>();
  for (const term of terms) {
    if (term.op === 'const') {
      if (term.value === (op === 'or')) return op === 'or' ? TRUE : FALSE;
    } else if (term.op === op) for (const arg of term.args) args.add(arg);
    else args.add(term);
  }
  if (args.size > 1) return { op, sort: 'bool', args: [...args] };
  return [...args][0] ?? (op === 'and' ? TRUE : FALSE);
}

export const and = (terms: readonly Term[]): Term => junction('and', terms);
export const or = (terms: readonly Term[]): Term => junction('or', terms);
export const equal = (a: Term, b: Term): Term => apply('==', [a, b]);

export function not(term: Term): Term {
  if (term.op === 'const') return term.value ? FALSE : TRUE;
  return term.op === 'not' ? term.args[0]! : { op: 'not', sort: 'bool', args: [term] };
}

export function exists(variables: readonly Reference[], body: Term): Term {
  const bound = variables.filter(({ name }) => mentions(body, name));
  return bound.length === 0 ? body : { op: 'exists', sort: 'bool', args: [body, ...bound] };
}

export function apply(op: Operator, args: readonly Term[]): Term {
  const [a, b, c] = args as [Term, Term, Term];
  if (op === 'and' || op === 'or') return junction(op, args);
  if (op === 'not') return not(a);
  if (op === 'exists') return exists(args.slice(1) as Reference[], a);
  if (op === 'item') return selection(partsOfItem(args));
  if (op === 'if') return a.op === 'const' ? (a.value ? b : c) : b === c ? b : { op, sort: b.sort, args };
  const sort = PREDICATES.has(op) ? 'bool' : op === 'len' ? 'int' : a.sort;
  if (args.every((arg): arg is Constant => arg.op === 'const')) {
    const values = args.map((arg) => arg.value);
    // A division by zero may be anything: `defined` keeps it from mattering.
    return constant(operate(op, sort, values) ?? number(0n, sort).value, sort);
  }
  if (op === '==') {
    if (a === b || (a.op === 'var' && b.op === 'var' && a.name === b.name)) return TRUE;
    if (a.sort === 'bool' && a.op === 'const') return a.value ? b : not(b);
    if (a.sort === 'bool' && b.op === 'const') return b.value ? a : not(a);
  }
  return { op, sort, args };
}

/** An item as a tree of choices, by bisection. Where the index is no key it may be anything: `defined` keeps it from mattering. */
function selection({ index, keys, items }: ReturnType<typeof partsOfItem>): Term {
  const between = (from: number, to: number): Term => {
    if (to - from === 1) return items[from]!;
    const middle = (from + to) >> 1;
    const isBelow =
      typeof keys[0]!.value === 'bigint'
        ? apply('<', [index, keys[middle]!])
        : or(keys.slice(from, middle).map((key) => equal(index, key)));
    return apply('if', [isBelow, between(from, middle), between(middle, to)]);
  };
  return between(0, keys.length);
}

/** Whether an index is one of some constants, which ascend if they are numbers. */
export function isAmong(index: Term, keys: readonly Constant[]): Term {
  const [first, last] = [keys[0], keys.at(-1)];
  if (typeof first?.value === 'bigint' && (last!.value as bigint) - first.value === BigInt(keys.length - 1))
    return and([apply('<=', [first, index]), apply('<=', [index, last!])]);
  return index.sort === 'bool' && keys.length === 2 ? TRUE : or(keys.map((key) => equal(index, key)));
}

/** Replaces free variables, all at once, and folds what becomes constant. */
export function substitute(term: Term, replacements: ReadonlyMap<string, Term>): Term {
  const done = new Map<Term, Term>();
  const visit = (node: Term): Term => {
    if (node.op === 'const') return node;
    if (node.op === 'var') return replacements.get(node.name) ?? node;
    let result = done.get(node);
    if (result) return result;
    if (node.op === 'exists') result = substituteUnder(node.args[0]!, node.args.slice(1) as Reference[], replacements);
    else {
      const args = node.args.map(visit);
      const unchanged = args.every((arg, i) => arg === node.args[i]) && args.some((arg) => arg.op !== 'const');
      result = unchanged ? node : apply(node.op, args);
    }
    done.set(node, result);
    return result;
  };
  return visit(term);
}

function substituteUnder(body: Term, bound: readonly Reference[], replacements: ReadonlyMap<string, Term>): Term {
  const taken = new Set(freeVariables(body).keys());
  const incoming = new Set([...replacements.values()].flatMap((term) => [...freeVariables(term).keys()]));
  const inner = new Map(replacements);
  const renamed = bound.map((variable) => {
    let name = variable.name;
    if (incoming.has(name)) while (incoming.has(name) || taken.has(name)) name += "'";
    taken.add(name);
    const fresh = reference(name, variable.sort);
    inner.set(variable.name, fresh);
    return fresh;
  });
  return exists(renamed, substitute(body, inner));
}

/** The condition under which evaluating `term` divides by no zero, and has no index outside its array. */
export const defined: (term: Term) => Term = perTerm((term) => {
  if (term.op === 'const' || term.op === 'var') return TRUE;
  const own = term.args.map(defined);
  if (term.op === '/' || term.op === '%') {
    return and([...own, not(equal(folded(term.args[1]!), number(0n, term.sort)))]);
  }
  if (term.op === 'item') {
    const { index, keys, items } = partsOfItem(term.args);
    const chosen = selection({ index: folded(index), keys, items: items.map(defined) });
    return and([own[0]!, isAmong(folded(index), keys), chosen]);
  }
  if (own.every(isTrue)) return TRUE;
  const args = term.args.map(folded);
  if (term.op === 'if') return and([own[0]!, apply('if', [args[0]!, own[1]!, own[2]!])]);
  if (term.op !== 'and' && term.op !== 'or') return and(own);
  const settles = term.op === 'or' ? args : args.map(not);
  return and(own.map((condition, i) => (isTrue(condition) ? TRUE : or([...settles.slice(0, i), condition]))));
});

/** The term with its constant parts computed. */
export const folded: (term: Term) => Term = perTerm((term) =>
  'args' in term ? apply(term.op, term.args.map(folded)) : term,
);

/** A total predicate that is true exactly where evaluating `term` gives true. */
export const holds: (term: Term) => Term = perTerm((term) =>
  isFalse(term) ? FALSE : and([defined(term), folded(term)]),
);

/** The bounds that a type puts on a term of its sort. */
export function within(term: Term, type: Type): Term {
  if (type.kind === 'enum') return or(type.members.map((member) => equal(term, constant(member, 'enum'))));
  if (type.kind !== 'int') return TRUE;
  if (type.values) return or(type.values.map((value) => equal(term, constant(value, 'int'))));
  return and([
    type.min === undefined ? TRUE : apply('<=', [constant(type.min, 'int'), term]),
    type.max === undefined ? TRUE : apply('<=', [term, constant(type.max, 'int')]),
  ]);
}
