import { mentions, isTrue } from '../expression/term.js';
import { sizeOf } from '../expression/types.js';
import { uncomposedOf } from './uncomposed.js';
import type { Model, Part, Transition } from './model.js';

function stepsOf(model: Model): readonly (Transition | Part)[] {
  const { components, transitions } = uncomposedOf(model)?.shell ?? model;
  return components?.flatMap(({ parts }) => parts) ?? transitions;
}

/** Whether the model says how likely anything is. */
export const hasOdds = (model: Model): boolean =>
  model.random !== undefined || stepsOf(model).some(({ weight }) => weight);

/** Whether some step reads a hidden parameter of a finite type, which may stand for a random draw. */
export function hasHiddenDraw(model: Model): boolean {
  const draws = model.events.map(({ params }) =>
    params.filter(({ seenWhen, type }) => !isTrue(seenWhen) && sizeOf(type)),
  );
  if (draws.every((own) => own.length === 0)) return false;
  return stepsOf(model).some(({ event, guard, update = [] }) =>
    draws[event]!.some(({ name }) => mentions(guard, name) || update.some(({ value }) => mentions(value, name))),
  );
}
