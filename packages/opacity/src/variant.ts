// A model with more to it than its file says, for one side of a question or for confirming a leak.
import type { Event, Model, Term, Transition, Variable } from '@efa/core';
import { FALSE, TRUE, and, holds } from '@efa/core/internal';
import type { Side } from './question.js';

export interface Variant extends Pick<Side, 'guards' | 'updates'> {
  /** Further variables, and a further condition on the start. */
  readonly ghosts?: readonly Variable[];
  readonly initially?: Term;
  event?(this: void, event: Event, index: number): Event;
}

export const instrumented = (transitions: readonly Transition[], { guards, updates }: Variant): readonly Transition[] =>
  transitions.map((transition) => {
    const [guard, update = []] = [guards?.get(transition.event), updates?.get(transition.event)];
    if (!guard && update.length === 0) return transition;
    return {
      ...transition,
      guard: and([holds(transition.guard), guard ?? TRUE]),
      update: [...transition.update, ...update],
    };
  });

type Declarations = Pick<Model, 'events' | 'variables' | 'initially'>;

export const declarationsOf = (
  base: Declarations,
  { ghosts = [], initially = TRUE, event }: Variant,
): Declarations => ({
  events: event ? base.events.map(event) : base.events,
  variables: [...base.variables, ...ghosts],
  initially: and([holds(base.initially), initially]),
});

export const variantOf = (model: Model, variant: Variant): Model => ({
  ...model,
  ...declarationsOf(model, variant),
  transitions: instrumented(model.transitions, variant),
});

/** Gives events further parameters. If those are `seen`, so is the event's name. */
export const extendedBy =
  (more: ReadonlyMap<number, readonly Variable[]> | undefined, seen: boolean): NonNullable<Variant['event']> =>
  (event, index) => {
    const params = more?.get(index)?.map(({ name, type }) => ({ name, type, seenWhen: seen ? TRUE : FALSE }));
    return params ? { ...event, seen: event.seen || seen, params: [...event.params, ...params] } : event;
  };
