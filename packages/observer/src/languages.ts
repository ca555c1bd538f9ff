// Each of the paper's languages is what some intruder sees, so membership is an estimate.
import { toStepLengthOne } from '@efa/core';
import type { Model, Run, Sort, Unit, Value } from '@efa/core';
import { TRUE, hasType, sortOf } from '@efa/core/internal';
import { statesAfter } from './estimate.js';
import { along } from './estimator/estimator.js';
import { SymbolicEstimate } from './estimator/symbolic.js';
import { withProjection } from './session.js';

/** An event with values for all of its parameters. */
export interface Occurrence {
  readonly event: string;
  readonly params: readonly Value[];
}

/** A value with its sort, which tells the integer 5 from the real 5. */
export interface Datum {
  readonly value: Value;
  readonly sort: Sort;
}

export interface LanguageOptions {
  /** Whether the run must end in a marked state. */
  readonly marked?: boolean;
}

/** `undefined` if an event is unknown or its values are not of its types. */
function unitsOf(model: Model, events: readonly Occurrence[]): Unit[] | undefined {
  const units: Unit[] = [];
  for (const { event, params } of events) {
    const declared = model.events.find(({ name }) => name === event)?.params;
    if (declared?.length !== params.length || !declared.every(({ type }, i) => hasType(params[i]!, type)))
      return undefined;
    units.push({ event, values: params, sorts: declared.map(({ type }) => sortOf(type)) });
  }
  return units;
}

function endsIn(model: Model, units: readonly Unit[], states: Iterable<number>): Promise<boolean> {
  const wanted = new Set(states);
  return withProjection((projection) => statesAfter(model, projection, units).some((state) => wanted.has(state)));
}

const goalOf = (model: Model, { marked }: LanguageOptions): Iterable<number> =>
  marked ? model.marked : model.states.keys();

/**
 * Membership in the generated or the marked language.
 *
 * @example
 * await inLanguage(model, [{ event: 'login', params: ['bob'] }], { marked: true });
 */
export async function inLanguage(
  model: Model,
  events: readonly Occurrence[],
  options: LanguageOptions = {},
): Promise<boolean> {
  const units = unitsOf(model, events);
  return units !== undefined && endsIn(seenBy(model, 'names and values'), units, goalOf(model, options));
}

/**
 * Membership in the data language: the tuples of a run, without names and without empty tuples.
 *
 * @throws Undecided where events without parameters can go on for ever and the solver cannot tell
 * @example
 * await inDataLanguage(model, [[{ value: 4n, sort: 'int' }, { value: 5n, sort: 'int' }]]);
 */
export function inDataLanguage(
  model: Model,
  tuples: readonly (readonly Datum[])[],
  options: LanguageOptions = {},
): Promise<boolean> {
  return endsIn(seenBy(model, 'values'), tuples.map(tupleUnit), goalOf(model, options));
}

/**
 * Membership in the flat data language: the values of a run, without the borders of tuples.
 *
 * @throws Undecided as {@link inDataLanguage} does
 * @example
 * await inFlatDataLanguage(model, [{ value: 4n, sort: 'int' }, { value: 5n, sort: 'int' }]);
 */
export function inFlatDataLanguage(
  model: Model,
  data: readonly Datum[],
  options: LanguageOptions = {},
): Promise<boolean> {
  // The model's own states keep their indexes, and ending in one of them means ending on a whole tuple.
  return endsIn(
    seenBy(toStepLengthOne(model), 'values'),
    data.map((datum) => tupleUnit([datum])),
    goalOf(model, options),
  );
}

const tupleUnit = (tuple: readonly Datum[]): Unit => ({
  values: tuple.map(({ value }) => value),
  sorts: tuple.map(({ sort }) => sort),
});

/**
 * A run for as many of the events as the model can perform in a row; `undefined` if it cannot even start.
 *
 * @example
 * const run = await runOf(model, events);
 * const stuckAt = events[run.steps.length];
 */
export function runOf(model: Model, events: readonly Occurrence[]): Promise<Run | undefined> {
  const invalid = events.findIndex((event) => !unitsOf(model, [event]));
  const units = unitsOf(model, invalid < 0 ? events : events.slice(0, invalid))!;
  return withProjection((projection) => {
    const start = SymbolicEstimate.start(seenBy(model, 'names and values'), projection, { regions: [], variables: [] });
    return [...along(start, units)].findLast((own) => !own.isEmpty())?.run();
  });
}

/** The same model under an intruder who sees every value, and every name or none. */
export const seenBy = (model: Model, what: 'values' | 'names and values'): Model => ({
  ...model,
  events: model.events.map((event) => ({
    ...event,
    seen: what !== 'values',
    params: event.params.map((param) => ({ ...param, seenWhen: TRUE })),
  })),
});
