// A predicate sees two numbers of a string: its length, and its class under the predicate's regular tests.
import type { Term } from '@efa/core';
import { apply, constant, freeVariables, mentions, reference } from '@efa/core/internal';
import type { Budget, Reference } from '@efa/core/internal';
import type { Algebra } from '../algebra.js';
import { accepts } from './automaton.js';
import type { Languages } from './languages.js';
import { compositionOf, isRegular } from './regular.js';
import { flattened, rewrite, textOf } from './terms.js';

/** What the work on one question has to hand. */
export interface Context {
  readonly algebra: Algebra;
  readonly languages: Languages;
  readonly budget: Budget;
}

/** A variable that stands for something about a term. No model can name it. */
export const standIn = ({ algebra }: Context, role: string, term: Term, sort: 'int' | 'bool'): Reference =>
  reference(`#${role}${algebra.predicate(term).id}`, sort);

/** The predicate flattened and interned, and without the quantifiers that only say what a constant is joined from. */
export function prepared({ algebra, languages, budget }: Context, predicate: Term): Term {
  const settled = rewrite(flattened(predicate, budget), (term) => {
    if (term.op !== 'exists') return undefined;
    const composition = compositionOf(term);
    const whole = composition && textOf(composition.whole);
    return whole === undefined ? term : constant(accepts(languages.composed(composition!, budget), whole), 'bool');
  });
  return algebra.predicate(settled);
}

/**
 * Replaces the largest regular conditions on the chosen strings, each by a variable, which `tests` lists by string.
 * Those in one conjunction or disjunction count as one, which keeps the classes few.
 */
export function abstracted(
  context: Context,
  predicate: Term,
  strings: readonly Reference[],
  otherwise: (term: Term) => Term | undefined,
): { body: Term; tests: Map<string, Map<string, Term>> } {
  const tests = new Map(strings.map(({ name }) => [name, new Map<string, Term>()]));
  const subjectOf = (term: Term): string | undefined =>
    isRegular(term) ? [...freeVariables(term).keys()].find((name) => tests.has(name)) : undefined;
  const named = (test: Term): Term => {
    if (test.op === 'not') return apply('not', [named(test.args[0]!)]);
    const variable = standIn(context, 'test', test, 'bool');
    tests.get(subjectOf(test)!)!.set(variable.name, test);
    return variable;
  };
  const body = rewrite(predicate, (term, visit) => {
    if (subjectOf(term) !== undefined) return named(term);
    const other = otherwise(term);
    if (other || (term.op !== 'and' && term.op !== 'or')) return other;
    const regular = term.args.filter((arg) => subjectOf(arg) !== undefined);
    const groups = [...new Set(regular.map(subjectOf))].map((name) =>
      named(
        apply(
          term.op,
          regular.filter((arg) => mentions(arg, name!)),
        ),
      ),
    );
    return apply(term.op, [...groups, ...term.args.filter((arg) => subjectOf(arg) === undefined).map(visit)]);
  });
  return { body, tests };
}
