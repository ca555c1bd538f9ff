// How secret events and secret parameters may ask less.
import type { Event, Term, Variable } from '@efa/core';
import { and, conjuncts, holds, or } from '@efa/core/internal';
import type { Values } from './prover.js';
import type { Comparison, Question } from './question.js';
import { saying } from './selectors.js';
import { namesIn, renamed } from './terms.js';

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

/** The values that a parameter's type allows, and those parts of the guards that read nothing but its event's parameters. */
function valuesOf({ version }: Question, event: number): Values {
  const own = version.model.events[event]!;
  const isParam = (name: string): boolean => own.params.some((param) => param.name === name);
  const allowed = version.automata
    .map(({ steps }) => steps.filter((step) => step.event === event))
    .filter((steps) => steps.length > 0)
    .map((steps): Term =>
      or(steps.map(({ guard }) => and(conjuncts(holds(guard)).filter((part) => namesIn(part).every(isParam))))),
    );
  return {
    variables: qualified(version.events[event]),
    where: version.translate(renamed(and(allowed), (name) => `${own.name}.${name}`)),
  };
}

export const ofSecretParams: Comparison = (before, after, prover) => {
  const [was, is] = [secretParamsOf(before), secretParamsOf(after)];
  const [old, now] = [was, is].map((params) => params.map(({ name }) => name)) as [string[], string[]];
  const events = eventNames(
    before,
    was.map(({ event }) => event),
  );
  // A further secret event must come in the same order in both secrets, and a further parameter changes what mayLearn compares.
  const added = is.filter(
    ({ name, event }) =>
      !old.includes(name) && (after.asked.mayLearn || !events.includes(eventNames(after, [event])[0]!)),
  );
  const narrowed = was.filter(({ name, event }) => {
    const twin = is.find((own) => own.name === name);
    return twin && prover.outside([name], valuesOf(before, event), valuesOf(after, twin.event));
  });
  return [
    ...saying('no longer secret:', beyond(old, now)),
    ...saying(
      'it compares other secrets, with',
      added.map(({ name }) => name),
    ),
    ...saying(
      'fewer values may be possible for',
      narrowed.map(({ name }) => name),
    ),
  ];
};
