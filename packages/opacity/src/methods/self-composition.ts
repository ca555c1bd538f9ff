// Keeps the real side to values that are possible. A hidden second copy of the cover side runs beside it: freely between the steps that
// show values, and together with it, showing the same values, at those steps.
import type { Event, Model, Term, Transition, Variable } from '@efa/core';
import {
  EVERYWHERE,
  FALSE,
  and,
  constant,
  defined,
  equal,
  folded,
  holds,
  or,
  predicateOf,
  referenceTo,
  substitute,
  where,
} from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import type { Question } from '../question.js';
import { instrumented } from '../variant.js';

export interface SelfComposition extends Pick<Model, 'events' | 'variables' | 'transitions'> {
  /** For each transition, the real side's. A step of the second copy alone has none. */
  readonly origins: readonly (number | undefined)[];
  /** What the second copy's variables satisfy at the start. */
  readonly start: Region;
}

const copyOf = ({ name, type }: Variable): Variable => ({ name: `${name}#copy`, type });
const renaming = (names: readonly Variable[]): Map<string, Term> =>
  new Map(names.map((own) => [own.name, referenceTo(copyOf(own))]));

/** @param real the real side's steps, with the shown values among their events' parameters */
export function selfComposed(real: Model, model: Model, { cover, shown }: Question): SelfComposition {
  const place: Variable = { name: '#place', type: { kind: 'int', min: 0n, max: BigInt(model.states.length - 1) } };
  const number = (state: number): Term => constant(BigInt(state), 'int');
  const isAt = (state: number): Term => equal(referenceTo(place), number(state));
  const hidden = ({ params }: Event): Event['params'] => params.map((param) => ({ ...copyOf(param), seenWhen: FALSE }));
  const events = [
    ...real.events.map((event, index) =>
      shown!.has(index) ? { ...event, params: [...event.params, ...hidden(model.events[index]!)] } : event,
    ),
    ...model.events.map((event) => ({ ...event, name: `#copy.${event.name}`, seen: false, params: hidden(event) })),
  ];
  const names = model.events.map(({ params }) => renaming([...model.variables, ...params]));
  const copies = instrumented(model.transitions, cover).map((step): Transition => {
    const read = (term: Term): Term => substitute(term, names[step.event]!);
    // Substitution could fold a division by zero away, so the guard says it first.
    const guard = and([
      isAt(step.from),
      read(and([holds(step.guard), ...step.update.map(({ value }) => defined(value))])),
    ]);
    const update = step.update.map(({ variable, value }) => ({
      variable: copyOf(variable),
      value: read(folded(value)),
    }));
    return { ...step, guard, update: [...update, { variable: place, value: number(step.to) }] };
  });

  const together = real.transitions.flatMap((step, origin) => {
    if (!shown!.has(step.event)) return [{ step, origin }];
    return copies
      .filter(({ event }) => event === step.event)
      .map(({ guard, update }) => ({
        step: { ...step, guard: and([holds(step.guard), guard]), update: [...step.update, ...update] },
        origin,
      }));
  });
  // The copy need only catch up where the real side is about to show values.
  const waiting = new Set(real.transitions.filter(({ event }) => shown!.has(event)).map(({ from }) => from));
  const alone = copies
    .filter(({ event }) => !shown!.has(event))
    .flatMap((step) =>
      [...waiting].map((at) => ({ ...step, from: at, to: at, event: real.events.length + step.event })),
    );
  const startsIn = predicateOf(cover.start ?? EVERYWHERE);
  const start = and([holds(model.initially), or(model.initial.map((state) => and([isAt(state), startsIn(state)])))]);
  return {
    events,
    variables: [...model.variables, ...model.variables.map(copyOf), place],
    transitions: [...together.map(({ step }) => step), ...alone],
    origins: together.map(({ origin }) => origin),
    start: where(substitute(start, renaming(model.variables))),
  };
}
