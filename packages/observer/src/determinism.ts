import type { Model, Value } from '@efa/core';
import { eventOf, referenceTo } from '@efa/core/internal';
import { withProjection } from './session.js';
import { NOW } from './variables/copies.js';
import { Slice } from './variables/slice.js';

/** Values with which two transitions of one state and one event are both enabled. */
export interface Nondeterminism {
  readonly transitions: readonly [number, number];
  readonly params: readonly Value[];
  /** As in the paper's definition, they need not be reachable. */
  readonly variables: readonly Value[];
}

/**
 * `undefined` if the model is deterministic.
 *
 * @throws Undecided if the solver cannot answer
 * @example
 * const deterministic = (await findNondeterminism(model)) === undefined;
 */
export function findNondeterminism(model: Model): Promise<Nondeterminism | undefined> {
  return withProjection((projection) => {
    const { algebra, leaving, enabled } = new Slice(model, projection);
    for (const own of leaving) {
      for (const [i, first] of own.entries()) {
        const event = eventOf(model, first);
        for (const second of own.slice(i + 1).filter((other) => eventOf(model, other) === event)) {
          const both = projection.bounded(
            event,
            algebra.and([...NOW.bounds(model.variables), enabled[first]!, enabled[second]!]),
          );
          const values = algebra.witness(both, [...event.params.map(referenceTo), ...NOW.references(model.variables)]);
          const { length } = event.params;
          if (values)
            return { transitions: [first, second], params: values.slice(0, length), variables: values.slice(length) };
        }
      }
    }
    return undefined;
  });
}
