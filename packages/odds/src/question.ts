// What a check about odds asks, in the terms that the rest of this package uses.
import type { Check, Disclosure, Location, Model, Rational, Variable } from '@efa/core';
import { canList, isTrue, observedBy, regionsOf } from '@efa/core/internal';
import type { Region } from '@efa/core/internal';

/** The variable that stands for the secret where that is a set of initial states. No model can have its name. */
export const SIDE: Variable = { name: '#secret', type: { kind: 'bool' } };

export interface Question {
  /** With the check's own observer, and with its states listed. */
  readonly model: Model;
  readonly check: Pick<Check, 'name' | 'location'>;
  readonly property: 'guessing' | 'deniability';
  /** `Infinity` for runs of any length. */
  readonly within: number;
  /** `atMost`, or `ratio`. */
  readonly limit: Rational;
  /** With `sides`, just {@link SIDE}. */
  readonly secret: readonly Variable[];
  readonly sides?: { readonly secret: Region; readonly nonSecret: Region };
  readonly mayLearn: readonly Disclosure[];
  /** The variables whose start values the intruder knows. */
  readonly known: ReadonlySet<string>;
  /** For each input, by its index, the parameters that the intruder chooses. */
  readonly inputs: ReadonlyMap<number, ReadonlySet<string>>;
  readonly randomVariables: ReadonlySet<string>;
  readonly randomParams: ReadonlyMap<number, ReadonlySet<string>>;
}

/** What would settle an open choice: events that the intruder sends, or a variable or an event's parameter that has no odds. */
export type Remedy =
  | { readonly events: readonly number[] }
  | { readonly variable: Variable; readonly event?: number; readonly isSeen?: boolean };

/** The model leaves a choice open, or has something that odds cannot be computed for. */
export class Refusal extends Error {
  constructor(
    readonly code: 'no-odds' | 'unsupported',
    message: string,
    readonly location: Location,
    readonly remedy?: Remedy,
  ) {
    super(message);
  }
}

const namesOf = (variables: readonly Variable[] = []): Set<string> => new Set(variables.map(({ name }) => name));
const tableOf = (list: Model['inputs'] = []): Map<number, Set<string>> =>
  new Map(list.map(({ event, params }) => [event, namesOf(params)]));

/** @throws Refusal */
export function questionOf(whole: Model, check: Check, { property, within = Infinity, limit } = check.odds!): Question {
  const model = observedBy(whole, check);
  if (!canList(model, 1)) {
    const message = 'efa works out odds on the product of the components, and this one is too large to list.';
    throw new Refusal('unsupported', message, check.location);
  }
  // The loader refuses this too, but a program may change a model's observer afterwards.
  for (const { event, params } of model.inputs ?? []) {
    const { name, seen, params: all } = model.events[event]!;
    if (!seen || all.some((own) => !isTrue(own.seenWhen) && namesOf(params).has(own.name)))
      throw new Refusal('unsupported', `The intruder must see the input ${name}, and what it chooses.`, check.location);
  }
  return {
    model,
    check,
    property,
    within,
    limit,
    ...(check.secretValue ? { secret: check.secretValue } : { secret: [SIDE], sides: regionsOf(check) }),
    mayLearn: check.mayLearn ?? [],
    known: namesOf(check.knows),
    inputs: tableOf(model.inputs),
    randomVariables: namesOf(model.random?.variables),
    randomParams: tableOf(model.random?.params),
  };
}
