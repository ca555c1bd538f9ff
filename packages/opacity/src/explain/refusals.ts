import type { Location, Model, Term, Unit, Value } from '@efa/core';
import {
  EVERYWHERE,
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
  isTrue,
  mentions,
  outgoing,
  predicateOf,
  referenceTo,
  sortOf,
  where,
} from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import type { Refusal } from '../result.js';
import { matching } from './matching.js';
import type { Place, Tracker } from './tracker.js';

const MAX_REFUSALS = 4;

const allConjuncts = (term: Term): readonly Term[] =>
  term.op === 'and' ? term.args.flatMap(allConjuncts) : conjuncts(term);

/** Where those of the last covers are that are worth an explanation. */
export function atStake<S>(tracker: Tracker<S>, covers: S, unit: Unit, beforeMoment: boolean): Region {
  const { anonymitySet, cover } = tracker.question;
  if (anonymitySet) {
    // One of the values that the unit rules out stands for all.
    const { variables } = anonymitySet;
    const values = tracker.valuesBeyond(tracker.step(covers, unit), covers, variables) ?? [];
    const own = variables.map(referenceTo);
    return where(and(values.map((value, i) => equal(own[i]!, constant(value, own[i]!.sort)))));
  }
  if (!cover.at || !beforeMoment) return EVERYWHERE;
  // Where variables tell secret from cover, both sit in the same states, and the cover is the part that is not secret yet.
  const region = predicateOf(cover.at);
  const innocent =
    tracker.question.model.states.some((_, state) => region(state).op !== 'const') &&
    tracker.restrict(covers, cover.at);
  return innocent && !tracker.isEmpty(innocent) ? cover.at : EVERYWHERE;
}

/** Why the last cover runs could not go on with a unit. `wanted` says which targets would have kept one alive. */
export function refusalsOf<S>(
  tracker: Tracker<S>,
  last: S,
  unit: Unit,
  beforeMoment: boolean,
  wanted: (state: number) => boolean,
): Refusal[] {
  const stake = atStake(tracker, last, unit, beforeMoment);
  const covers = stake === EVERYWHERE ? last : tracker.restrict(last, stake);
  const model = tracker.modelOf(covers);
  const leaving = outgoing(model);
  const taken = tracker.taken(covers, unit);
  const candidates = tracker.places(covers).flatMap((place) =>
    leaving[place.state]!.filter((transition) => matching(eventOf(model, transition), unit)).map((transition) => ({
      place,
      transition,
    })),
  );
  const refused = candidates.filter(
    ({ transition }) => !taken.has(transition) && wanted(model.transitions[transition]!.to),
  );
  const chosen = refused.length > 0 ? refused : candidates.filter(({ transition }) => taken.has(transition));
  return chosen
    .slice(0, MAX_REFUSALS)
    .map(({ place, transition }) => describe(model, place, transition, unit, refused.length > 0 ? 'guard' : 'secret'));
}

function describe(model: Model, place: Place, transition: number, unit: Unit, cause: Refusal['cause']): Refusal {
  const own = model.transitions[transition]!;
  const event = eventOf(model, transition);
  const params = matching(event, unit)!;
  const known = new Map([...params.map(({ name }, i): [string, Value] => [name, unit.values[i]!]), ...place.certain()]);
  const guards = (own.parts ?? [own]).flatMap(({ guard, location }) =>
    allConjuncts(guard).map((term) => ({ term, location })),
  );
  const isDecided = (term: Term): boolean => [...freeVariables(term).keys()].every((name) => known.has(name));
  const culprit = guards.find(({ term }) => isDecided(term) && evaluate(term, known) !== true);
  // With hidden values the fault lies in no single part, so all that mention one are named.
  const blamed = culprit ? [culprit] : guards.filter(({ term }) => !isDecided(term) && !isTrue(term));
  const outside = params.find(({ name, type }) => !hasType(known.get(name)!, type));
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
  return {
    transition,
    from: model.states[own.from]!,
    event: event.name,
    cause,
    ...(cause === 'guard' && guard && { guard }),
    values: Object.fromEntries(named.map(({ name, type }) => [name, formatValue(known.get(name)!, sortOf(type))])),
    line,
    ...(file !== undefined && { file }),
  };
}
