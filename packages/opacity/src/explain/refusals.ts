import type { Location, Model, Term, Unit, Value } from '@efa/core';
import {
  and,
  conjuncts,
  constant,
  equal,
  evaluate,
  eventOf,
  formatForReading,
  formatType,
  formatValue,
  freeVariables,
  hasType,
  inStates,
  isTrue,
  mentions,
  not,
  or,
  outgoing,
  predicateOf,
  referenceTo,
  sortOf,
  where,
} from '@efa/core/internal';
import type { DetailedEstimate } from '@efa/observer/internal';
import type { Question } from '../question.js';
import type { Refusal } from '../result.js';
import { matching } from './matching.js';

export const MAX_REFUSALS = 4;

const allConjuncts = (term: Term): readonly Term[] =>
  term.op === 'and' ? term.args.flatMap(allConjuncts) : conjuncts(term);

/** Those of the last covers that are worth an explanation. */
export function atStake(
  { model, anonymitySet, cover }: Question,
  covers: DetailedEstimate,
  unit: Unit,
  beforeMoment: boolean,
): DetailedEstimate {
  if (anonymitySet) {
    // One of the values that the unit rules out stands for all. One that the unit names would only be a lucky guess.
    const { variables } = anonymitySet;
    const own = variables.map(referenceTo);
    const named = own.flatMap((variable) =>
      unit.values.flatMap((value, i) =>
        unit.sorts[i] === variable.sort ? equal(variable, constant(value, variable.sort)) : [],
      ),
    );
    const remaining = covers.step(unit);
    const values =
      covers.restrict(where(not(or(named)))).valuesNotIn(remaining, variables) ??
      covers.valuesNotIn(remaining, variables) ??
      [];
    return covers.restrict(where(and(values.map((value, i) => equal(own[i]!, constant(value, own[i]!.sort))))));
  }
  if (!cover.at || !beforeMoment) return covers;
  // Where variables tell secret from cover, both sit in the same states, and the cover is the part that is not secret yet.
  const region = predicateOf(cover.at);
  const innocent = model.states.some((_, state) => region(state).op !== 'const') && covers.restrict(cover.at);
  return innocent && !innocent.isEmpty() ? innocent : covers;
}

/**
 * Why the last cover runs could not go on with a unit. `wanted` says which targets would have kept one alive, and `differing`
 * has the positions at which the nearest cover shows other values.
 */
export function refusalsOf(
  model: Model,
  covers: DetailedEstimate,
  unit: Unit,
  wanted: (state: number) => boolean,
  differing: readonly number[],
): Refusal[] {
  const leaving = outgoing(model);
  const taken = covers.taken(unit);
  const candidates = covers
    .states()
    .flatMap((state) => leaving[state]!.filter((own) => matching(eventOf(model, own), unit)));
  const refused = candidates.filter(
    (transition) => !taken.has(transition) && wanted(model.transitions[transition]!.to),
  );
  const [chosen, cause] =
    refused.length > 0 ? [refused, 'guard' as const] : [candidates.filter((own) => taken.has(own)), 'secret' as const];
  const relevant: Refusal[] = [];
  const others: Refusal[] = [];
  for (const transition of chosen) {
    const [refusal, isRelevant] = describe(model, covers, transition, unit, cause, differing) ?? [];
    if (refusal) (isRelevant ? relevant : others).push(refusal);
    if (relevant.length === MAX_REFUSALS) break;
  }
  return relevant.length > 0 ? relevant : others.slice(0, MAX_REFUSALS);
}

/**
 * A transition is relevant if only the cover's variables keep it from showing the unit, or if the cover could take it with
 * other values where the two differ. One for another input is neither.
 */
function describe(
  model: Model,
  covers: DetailedEstimate,
  transition: number,
  unit: Unit,
  cause: Refusal['cause'],
  differing: readonly number[],
): [Refusal, isRelevant: boolean] | undefined {
  const own = model.transitions[transition]!;
  const event = eventOf(model, transition);
  const params = matching(event, unit)!;
  const known = new Map(params.map(({ name }, i): [string, Value] => [name, unit.values[i]!]));
  const guards = (own.parts ?? [own]).flatMap(({ guard, location }) =>
    allConjuncts(guard).map((term) => ({ term, location })),
  );
  const here = covers.restrict(inStates([own.from]));
  for (const variable of model.variables.filter(({ name }) => guards.some(({ term }) => mentions(term, name)))) {
    const value = here.onlyValue(variable);
    if (value !== undefined) known.set(variable.name, value);
  }
  const isDecided = (term: Term): boolean => [...freeVariables(term).keys()].every((name) => known.has(name));
  const failing = guards.filter(({ term }) => isDecided(term) && evaluate(term, known) !== true);
  const readsVariables = (term: Term): boolean => model.variables.some(({ name }) => mentions(term, name));
  const readsDifference = (term: Term): boolean => differing.some((i) => mentions(term, params[i]!.name));
  const isRelevant =
    failing.every(({ term }) => readsVariables(term)) || failing.every(({ term }) => readsDifference(term));
  const [culprit] = failing;
  // With hidden values the fault lies in no single part, so all that mention one are named.
  const blamed = culprit ? [culprit] : guards.filter(({ term }) => !isDecided(term) && !isTrue(term));
  const outside = params.find(({ name, type }) => !hasType(known.get(name)!, type));
  // Then it is the question that forbids a cover this step, and nothing in the model.
  if (cause === 'guard' && !outside && blamed.length === 0 && covers.model.transitions[transition] !== own)
    return undefined;
  const guard = outside
    ? `${outside.name}: ${formatType(outside.type)}`
    : blamed
        .map(({ term }) =>
          blamed.length > 1 && term.op === 'or' ? `(${formatForReading(term)})` : formatForReading(term),
        )
        .join(' and ');
  const read = [...params, ...model.variables].filter(
    ({ name }) => known.has(name) && blamed.some(({ term }) => mentions(term, name)),
  );
  const named = outside ? [outside] : read.length > 0 ? read : params;
  const { line, file }: Location = blamed[0]?.location ?? own.location;
  const refusal = {
    transition,
    from: model.states[own.from]!,
    event: event.name,
    cause,
    ...(cause === 'guard' && guard && { guard }),
    values: Object.fromEntries(named.map(({ name, type }) => [name, formatValue(known.get(name)!, sortOf(type))])),
    line,
    ...(file !== undefined && { file }),
  };
  return [refusal, isRelevant];
}
