// The shortest leak is often a lucky guess: the intruder tries a password, and it happens to be right. That is seldom the flaw
// that an author can mend, so another leak is sought in which every such guess is wrong.
import type { Model, Term, Transition, Variable } from '@efa/core';
import {
  FALSE,
  TRUE,
  and,
  apply,
  argumentsOf,
  assign,
  conjuncts,
  evaluate,
  freeVariables,
  holds,
  not,
  perTerm,
  sizeOf,
} from '@efa/core/internal';
import { questionOf } from '../properties/index.js';
import type { Claim } from '../properties/property.js';
import type { Question } from '../question.js';
import type { Witness } from '../result.js';
import { LUCK } from '../tuning.js';
import { valuesOf } from './lift.js';

const termsOf = ({ guard, update }: Transition): Term[] => [guard, ...update.map(({ value }) => value)];

function subterms(terms: readonly Term[]): Set<Term> {
  const all = new Set(terms);
  for (const term of all) for (const arg of argumentsOf(term)) all.add(arg);
  return all;
}

/** The two names that a term compares, if it does nothing else. */
function pairOf(term: Term): string | undefined {
  const names = ['==', '<', '<='].includes(term.op)
    ? argumentsOf(term).flatMap((arg) => (arg.op === 'var' ? arg.name : []))
    : [];
  return names.length === 2 ? JSON.stringify(names.sort()) : undefined;
}

/**
 * Tells the equations among the parts of a conjunction that together test a guess. Each compares a stored value with a parameter
 * or another stored value. The model must also handle their being false: otherwise, as in `shown == stored`, they are an output.
 */
function guessesOf(model: Model): (term: Term) => Term[] {
  const computed = new Set<string>();
  const handled = new Set<string | undefined>();
  const variables = new Map(model.variables.map((variable) => [variable.name, variable]));
  for (const transition of model.transitions) {
    for (const { variable, value } of transition.update)
      if (value.op !== 'var' && freeVariables(value).has(variable.name)) computed.add(variable.name);
    const demanded = conjuncts(holds(transition.guard)).filter((part) => part.op !== '==' || !pairOf(part));
    for (const term of subterms([...demanded, ...transition.update.map(({ value }) => value)]))
      handled.add(pairOf(term));
  }
  const storedIn = (term: Term): Variable | undefined => {
    const names = term.op === '==' && pairOf(term) && handled.has(pairOf(term)) ? [...freeVariables(term).keys()] : [];
    return names.some((name) => computed.has(name))
      ? undefined
      : names.map((name) => variables.get(name)).find(Boolean);
  };
  return (term) => {
    const equations = conjuncts(term).filter(storedIn);
    const values = equations.reduce((all, own) => all * (sizeOf(storedIn(own)!.type) ?? LUCK.values + 1n), 1n);
    return values > LUCK.values ? equations : [];
  };
}

/**
 * If a witness has a lucky guess: the claim's question about a model in which that guess is never right. Its transitions have
 * the same numbers, so a leak that it has can be confirmed on the claim itself.
 */
export function withoutLuck(claim: Claim, { start, run }: Witness): Question | undefined {
  const { model } = claim;
  if (model.variables.length === 0 || run.length > LUCK.steps) return undefined;
  const guessesIn = guessesOf(model);
  const keyOf = (term: Term): string => guessesIn(term).map(pairOf).sort().join();
  const lucky = new Set(
    run.flatMap(({ transition, params }, i) => {
      const own = model.transitions[transition]!;
      const declared = [...model.variables, ...model.events[own.event]!.params];
      const values = assign(declared, valuesOf(declared, { ...(run[i - 1] ?? start).variables, ...params }));
      return [...subterms(termsOf(own))]
        .filter((term) => keyOf(term) && evaluate(and(guessesIn(term)), values) === true)
        .map(keyOf);
    }),
  );
  if (lucky.size === 0) return undefined;

  const isLucky = (term: Term): boolean => lucky.has(keyOf(term));
  const missing = (transition: Transition): Term =>
    and([...subterms(termsOf(transition))].filter(isLucky).map((term) => not(and(guessesIn(term)))));
  const asking = (change: (transition: Transition) => Partial<Transition>): Question =>
    questionOf({
      ...claim,
      model: { ...model, transitions: model.transitions.map((own) => ({ ...own, ...change(own) })) },
    });
  if (questionOf(claim).moment !== 'end') return asking((own) => ({ guard: and([holds(own.guard), missing(own)]) }));

  // A cover that guesses right is told that it was wrong. Otherwise the leak would be that a miss rules out one value.
  const wrong: (term: Term) => Term = perTerm((term) =>
    isLucky(term) ? FALSE : 'args' in term ? apply(term.op, term.args.map(wrong)) : term,
  );
  const question = asking(({ guard, update }) => ({
    guard: wrong(holds(guard)),
    update: update.map((own) => ({ ...own, value: wrong(own.value) })),
  }));
  const guards = new Map(question.real.guards);
  for (const own of model.transitions) guards.set(own.event, and([guards.get(own.event) ?? TRUE, missing(own)]));
  return { ...question, real: { ...question.real, guards } };
}
