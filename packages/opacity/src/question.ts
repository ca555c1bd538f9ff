// What a method is asked, whichever property asks it: has the real side an observation that the cover side has not?
import type { Model, Term, Update, Variable } from '@efa/core';
import { EVERYWHERE, NOWHERE, and, freeVariables, holds, intersection, where } from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import type { Course, Phase } from '@efa/observer/internal';

/**
 * The point that the secret is about, which a run and its cover pass together. `start` comes before any step, and `arrival`
 * is the start or right after a unit, before any silent step.
 */
export type Moment = 'start' | 'end' | 'any' | 'arrival';

/** Some runs of the model. What is left out restricts nothing. */
export interface Side {
  /** Where they start, and with which values of the ghosts. */
  readonly start?: Region;
  /** By event: a total predicate over its parameters, the variables and the ghosts that each of its steps satisfies. */
  readonly guards?: ReadonlyMap<number, Term>;
  /** By event: what each of its steps does to the ghosts. */
  readonly updates?: ReadonlyMap<number, readonly Update[]>;
  /** Where they are at the moment. */
  readonly at?: Region;
  /** Where their steps lead from then on. */
  readonly after?: Region;
}

/** A value that a run picks at its start, and keeps unless its side updates it. If it is `shared`, the cover must pick what the real run did. */
export interface Ghost extends Variable {
  readonly shared?: boolean;
}

/** One cover is not enough: the covers must end with at least `fewest` different values of these variables. */
export interface AnonymitySet {
  readonly variables: readonly Variable[];
  readonly fewest: bigint;
}

/** `guards`, `updates`, `shown` and `anonymitySet` go with the moment `end`. */
export interface Question {
  readonly model: Model;
  readonly moment: Moment;
  /** The most units that may follow the moment. */
  readonly k?: number | undefined;
  readonly real: Side;
  readonly cover: Side;
  readonly ghosts?: readonly Ghost[];
  /** By event: further parameters, which each of its steps picks and shows. The cover must then take the step at the same point. */
  readonly shown?: ReadonlyMap<number, readonly Variable[]>;
  /** Whether the real side shows only such values of those as some run of the cover side has, in the same order. */
  readonly onlyPossible?: boolean;
  readonly anonymitySet?: AnonymitySet | undefined;
}

/** Whether it is about more than the model's own runs, and must be lowered before a method can take it. */
export const isInstrumented = ({ real, cover, ghosts = [] }: Question): boolean =>
  ghosts.length > 0 || [real, cover].some(({ start, guards }) => start ?? guards);

/** A start that is a plain condition stays one, since that can become part of `initially`. */
export const narrowed = (start: Region = EVERYWHERE, condition: Term): Region =>
  start.op === 'when' ? where(and([holds(start.predicate), condition])) : intersection([start, where(condition)]);

export const regionsIn = ({ real, cover }: Question): Region[] =>
  [real.at, real.after, cover.at, cover.after].filter((region) => region !== undefined);

/** Where the moment is not at an end, a run guesses it by a mark. That costs the same for every k, as counting ages would not. */
export function courseOf({ moment }: Question, { at = EVERYWHERE, after = EVERYWHERE }: Side): Course {
  const before = (afterSilence: number): Phase => ({ within: EVERYWHERE, afterUnit: 0, afterSilence, end: NOWHERE });
  const last = (index: number): Phase => ({ within: after, afterUnit: index, afterSilence: index, end: EVERYWHERE });
  switch (moment) {
    case 'start':
      return { start: at, phases: [last(0)] };
    case 'end':
      return { start: EVERYWHERE, phases: [{ ...before(0), end: at }] };
    case 'any':
      return { start: EVERYWHERE, phases: [{ ...before(0), mark: { at, to: 1 } }, last(1)] };
    case 'arrival':
      return { start: EVERYWHERE, phases: [{ ...before(1), mark: { at, to: 2 } }, before(1), last(2)] };
  }
}

/** The numbers of units that may come before the moment, in an observation of this length. */
export function prefixesOf({ moment, k = Infinity }: Question, length: number): number[] {
  const first = moment === 'start' ? 0 : moment === 'end' ? length : Math.max(0, length - k);
  return moment === 'any' ? Array.from({ length: length - first + 1 }, (_, i) => first + i) : [first];
}

/** For a model that shows steps which were silent. They would count as units and shorten the window, so that is made endless. */
export const unbounded = (question: Question): Question => ({
  ...question,
  k: undefined,
  moment: question.moment === 'arrival' ? 'start' : question.moment,
});

/** As they are written, since that is how they are evaluated. As one term they may fold to less, as `u == u` does. */
export const namesInRegions = (regions: readonly Region[]): string[] =>
  regions.flatMap((region) => {
    if (region.op === 'states') return [];
    if (region.op === 'when') return [...freeVariables(region.predicate).keys()];
    return namesInRegions(region.op === 'not' ? [region.region] : region.regions);
  });
