// The shapes of terms over strings.
import type { Term } from '@efa/core';
import { apply, argumentsOf, constant, freeVariables, perTerm } from '@efa/core/internal';
import type { Application, Budget, Reference } from '@efa/core/internal';
import { hasStrings } from './lazy.js';

/** A test whose arguments are strings. */
export const isStringTest = (term: Term): term is Application =>
  term.sort === 'bool' && term.op !== 'exists' && argumentsOf(term)[0]?.sort === 'string';

export const stringsOf = (term: Term): Reference[] =>
  [...freeVariables(term).values()].filter(({ sort }) => sort === 'string');

/** What a string is joined from, in order. */
export const piecesOf = (term: Term): Term[] => (term.op === '+' ? term.args.flatMap(piecesOf) : [term]);

export const textOf = (term: Term): string | undefined => (term.op === 'const' ? (term.value as string) : undefined);

export const lengthOf = (term: Term): Term =>
  piecesOf(term)
    .map((piece) => apply('len', [piece]))
    .reduce((sum, length) => apply('+', [sum, length]));

/** Replaces the outermost parts for which `replace` has something. Parts without strings stay as they are. */
export function rewrite(root: Term, replace: (term: Term, visit: (part: Term) => Term) => Term | undefined): Term {
  const visit: (term: Term) => Term = perTerm((term) => {
    if (!hasStrings(term)) return term;
    return replace(term, visit) ?? ('args' in term ? apply(term.op, term.args.map(visit)) : term);
  });
  return visit(root);
}

/** The same predicate with no `if` that gives a string, and with `len` only of variables. */
export function flattened(predicate: Term, budget: Budget): Term {
  return rewrite(predicate, (term, visit) => {
    if (term.op !== 'len' && !isStringTest(term)) return undefined;
    const choice = term.args.flatMap(piecesOf).find(({ op }) => op === 'if');
    if (!choice) return term.op === 'len' ? lengthOf(term.args[0]!) : term;
    budget.spend(5000);
    const [condition, ...options] = argumentsOf(choice);
    const cases = options.map((option) => rewrite(term, (part) => (part === choice ? option : undefined)));
    return apply('if', [condition!, ...cases].map(visit));
  });
}

/** The parts of a term that are of a kind, but for those inside others or under a quantifier. */
export function partsOf(root: Term, isWanted: (term: Term) => boolean): Term[] {
  const found: Term[] = [];
  const seen = new Set([root]);
  for (const term of seen) {
    if (isWanted(term)) found.push(term);
    else if (term.op !== 'exists') for (const arg of argumentsOf(term)) if (hasStrings(arg)) seen.add(arg);
  }
  return found;
}

/** Reads an equation as `variable == value`, if the value is without that variable. */
export function definitionIn(test: Term, isWanted: (name: string) => boolean): [Reference, Term] | undefined {
  if (test.op !== '==' || !isStringTest(test)) return undefined;
  for (const [own, other] of [test.args, test.args.toReversed()] as [Term, Term][]) {
    if (own.op === 'var' && isWanted(own.name) && !freeVariables(other).has(own.name)) return [own, other];
  }
  return undefined;
}

export const text = (value: string): Term => constant(value, 'string');
