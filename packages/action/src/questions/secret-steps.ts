// How secret events and secret parameters may ask less.
import type { Event, Variable } from '@efa/core';
import { FALSE } from '@efa/core/internal';
import { withChecks, withoutProduct } from './automata.js';
import type { Prover } from './prover.js';
import type { Comparison, Question } from './question.js';
import { saying } from './selectors.js';
import { namesIn } from './terms.js';

/** An event's parameters as `mayLearn` names them. */
export const qualified = (event: Event | undefined): Variable[] =>
  event?.params.map(({ name, type }) => ({ name: `${event.name}.${name}`, type })) ?? [];

export const beyond = (these: readonly string[], those: readonly string[]): string[] =>
  these.filter((name) => !those.includes(name));

export const eventNames = ({ version }: Question, events: readonly number[] = []): string[] =>
  events.map((event) => version.events[event]!.name);

/** Each as `event.parameter`. */
export const secretParamsOf = ({ version, check: { secretParams = [] } }: Question): (Variable & { event: number })[] =>
  secretParams.flatMap(({ event, params }) =>
    qualified(version.events[event])
      .filter((_, i) => params.some(({ name }) => name === version.model.events[event]!.params[i]!.name))
      .map((param) => ({ ...param, event })),
  );

/** A run without more events is also one without fewer. */
export const ofSecretEvents: Comparison = (before, after) =>
  saying(
    'no longer secret:',
    beyond(eventNames(before, before.check.secretEvents), eventNames(after, after.check.secretEvents)),
  );

/** Whether, in the model of `after`, the rest of its secret has no say in when some events happen. */
function isOrderFree(before: Question, after: Question, events: readonly number[], prover: Prover): boolean {
  return prover.holds('order', before.check, after.check, () => {
    const { model } = after.version;
    const check = withoutProduct(model, after.check);
    const sights = model.events.map((event, i) => ({
      ...event,
      seen: events.includes(i),
      params: event.params.map((param) => ({ ...param, seenWhen: FALSE })),
    }));
    const kept = check.secretParams!.filter(({ event }) => !events.includes(event));
    const secretParams = kept.length > 0 ? kept : undefined;
    const restated = {
      ...check,
      secretParams,
      mayLearn: undefined,
      observer: { events: sights },
      expect: 'opaque',
    } as const;
    return withChecks(model, [restated]);
  });
}

export const ofSecretParams: Comparison = (before, after, prover) => {
  const [was, is] = [secretParamsOf(before), secretParamsOf(after)];
  const [old, now] = [was, is].map((params) => params.map(({ name }) => name)) as [string[], string[]];
  const events = eventNames(
    before,
    was.map(({ event }) => event),
  );
  const added = is.filter(({ name }) => !old.includes(name));
  // A secret parameter stands in mayLearn for its latest value, in each of the two secrets.
  const read = namesIn(...(after.asked.mayLearn ?? []).map(({ term }) => term));
  // Two secrets are compared only if they have the same events in the same order, so a further event may leave fewer pairs.
  const further = added.filter(({ event }) => !events.includes(eventNames(after, [event])[0]!));
  const isFree =
    further.length === 0 ||
    isOrderFree(
      before,
      after,
      further.map(({ event }) => event),
      prover,
    );
  const changing = added.filter((param) => read.includes(param.name) || (!isFree && further.includes(param)));
  return [
    ...saying('no longer secret:', beyond(old, now)),
    ...saying(
      'it compares other secrets, with',
      changing.map(({ name }) => name),
    ),
  ];
};
