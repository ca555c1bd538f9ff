import type { Model, Unit } from '@efa/core';
import { listable } from '@efa/core/internal';
import { estimatorOf } from './estimator/choose.js';
import { along } from './estimator/estimator.js';
import type { Projection } from './projection.js';
import { withProjection } from './session.js';

export function namesOf(model: Model, states: Iterable<number>): string[] {
  const names = new Set([...states].map((state) => model.states[state]!));
  return [...names].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}

/** The states that are possible before the first unit, and after each. */
export const statesAlong = (model: Model, projection: Projection, units: readonly Unit[]): number[][] =>
  estimatorOf(model, projection, 'explicit')([{}], [], (start) =>
    Array.from(along(start, units), (own) => own.states()),
  );

export const statesAfter = (model: Model, projection: Projection, units: readonly Unit[]): number[] =>
  estimatorOf(model, projection, 'explicit')([{ units }], [], (last) => last.states());

/**
 * The states that the intruder holds possible after an observation; none if the model cannot show it. Where a product is too
 * large to list, they name only the components that take part.
 *
 * @throws Undecided if the solver cannot answer
 * @example
 * await estimate(model, [{ values: [5n], sorts: ['int'] }]); // ['q2']
 */
export function estimate(whole: Model, observation: readonly Unit[]): Promise<string[]> {
  const model = listable(whole, observation);
  return withProjection((projection) => namesOf(model, statesAfter(model, projection, observation)));
}
