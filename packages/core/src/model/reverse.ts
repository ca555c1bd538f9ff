import type { Model } from './model.js';
import type { Unit } from './run.js';

/**
 * The paper's reverse model: every state is initial, and every transition and every tuple is turned round.
 * Transitions keep their indexes.
 *
 * @throws RangeError for a model with variables, since an update cannot be run backwards
 * @example
 * const backwards = reverse(model);
 */
export function reverse(model: Model): Model {
  if (model.variables.length > 0) throw new RangeError('Only a model without variables can be reversed.');
  return {
    ...model,
    events: model.events.map((event) => ({ ...event, params: event.params.toReversed() })),
    initial: [...model.states.keys()],
    marked: model.initial,
    transitions: model.transitions.map((transition) => ({ ...transition, from: transition.to, to: transition.from })),
    checks: [],
  };
}

/** The reverse model turns round both the order of units and each tuple. */
export const turnBack = (units: readonly Unit[]): Unit[] =>
  units.map((unit) => ({ ...unit, values: unit.values.toReversed(), sorts: unit.sorts.toReversed() })).reverse();
