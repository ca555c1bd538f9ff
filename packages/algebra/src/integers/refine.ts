// Decides a predicate that has kept its quantifiers, by questions that have none: guess values, and learn from each
// wrong guess (counterexample-guided instantiation, with model-based projection).
import type { Term } from '@efa/core';
import { and, apply, constant, freeVariables, isQuantified, not, or, reference, substitute } from '@efa/core/internal';
import type { Assignment, Reference } from '@efa/core/internal';
import { Undecided, anyValue } from '../backend.js';
import type { Solution } from '../backend.js';
import { INTEGERS } from '../tuning.js';
import { eliminateIntegers } from './eliminate.js';
import type { Intern } from './sums.js';

interface Quantifier {
  /** Stands for the quantifier's truth. */
  readonly flag: Reference;
  readonly body: Term;
  readonly bound: readonly Reference[];
  /** For each bound variable, a free one that makes the body true if the flag is. */
  readonly examples: ReadonlyMap<string, Term>;
}

/**
 * `solvePlain` is asked only about predicates without quantifiers.
 * @throws Undecided
 */
export function solveByRefining(
  intern: Intern,
  solvePlain: (predicate: Term) => Solution | undefined,
  question: Term,
): Assignment | undefined {
  let [questions, names] = [0, 0];

  function ask(predicate: Term): Assignment | undefined {
    if (++questions > INTEGERS.maxQuestions) throw new Undecided('Guessing hidden values did not come to an end.');
    const solution = solvePlain(predicate);
    if (solution && !solution.values) throw new Undecided('The solver found only irrational values.');
    return solution?.values;
  }

  function solve(predicate: Term): Assignment | undefined {
    const quantifiers: Quantifier[] = [];
    const facts: Term[] = [];
    const done = new Map<Term, Term>();
    const abstract = (term: Term): Term => {
      if (!isQuantified(term) || !('args' in term)) return term;
      if (!done.has(term))
        done.set(term, term.op === 'exists' ? flagOf(term.args) : apply(term.op, term.args.map(abstract)));
      return done.get(term)!;
    };
    const learn = (fact: Term): void => void facts.push(abstract(intern(fact)));
    const flagOf = ([body, ...variables]: readonly Term[]): Term => {
      const bound = variables as Reference[];
      const flag = reference(`#holds${names++}`, 'bool');
      const examples = new Map(bound.map(({ name, sort }) => [name, reference(`#example${names++}`, sort)]));
      quantifiers.push({ flag, body: body!, bound, examples });
      learn(or([not(flag), substitute(body!, examples)]));
      return flag;
    };
    learn(predicate);

    // A cover often works with the very values that the secret run hid, whatever the theory.
    const first = quantifiers.filter(({ body }) => !isQuantified(body)).slice(0, 8);
    for (const { flag, body, bound } of first) {
      for (const { examples } of first) {
        const shared = bound.filter(({ name, sort }) => examples.get(name)?.sort === sort);
        if (shared.length === 0) continue;
        const instance = constants(bound, completed(new Map(), ...bound));
        for (const { name } of shared) instance.set(name, examples.get(name)!);
        learn(or([flag, not(substitute(body, instance))]));
      }
    }

    for (;;) {
      const guess = ask(and(facts));
      if (!guess) return undefined;
      const values = completed(guess, predicate);
      // A flag that is true has its example. One that is false must have none.
      const lessons = quantifiers.flatMap(({ flag, body, bound }) => {
        if (guess.get(flag.name) === true) return [];
        const outer = [...freeVariables(body).values()].filter(({ name }) => !bound.some((own) => own.name === name));
        const around = completed(values, ...outer);
        const example = solve(substitute(body, constants(outer, around)));
        if (!example) return [];
        const inside = completed(example, ...bound);
        const guide = new Map([...around, ...bound.map(({ name }) => [name, inside.get(name)!] as const)]);
        return [or([flag, not(regionAround(intern, body, bound, guide))])];
      });
      if (lessons.length === 0)
        return new Map([...freeVariables(predicate).keys()].map((name) => [name, values.get(name)!]));
      lessons.forEach(learn);
    }
  }

  return solve(question);
}

/** Part of where some `bound` values make the body true, around a solution. What is too hard to eliminate keeps its value. */
function regionAround(intern: Intern, body: Term, bound: readonly Reference[], solution: Assignment): Term {
  for (let count = isQuantified(body) ? 0 : bound.length; count > 0; count--) {
    const rest = substitute(body, constants(bound.slice(count), solution));
    const region = eliminateIntegers(intern, rest, bound.slice(0, count), solution);
    if (region) return region;
  }
  return substitute(body, constants(bound, solution));
}

/** Gives a value to each variable of the terms that a solution left open. */
function completed(values: Assignment, ...terms: Term[]): Assignment {
  const variables = terms.flatMap((term) => [...freeVariables(term).values()]);
  return new Map([...variables.map(({ name, sort }) => [name, anyValue(sort)] as const), ...values]);
}

const constants = (variables: readonly Reference[], values: Assignment): Map<string, Term> =>
  new Map(variables.map(({ name, sort }) => [name, constant(values.get(name)!, sort)]));
