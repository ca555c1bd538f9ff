import type { Model } from '@efa/core';
import { uncomposedOf, unpacked } from '@efa/core/internal';

/** The model without the fields that need a product, if its components are uncomposed. */
export const shellOf = (model: Model): Model => uncomposedOf(model)?.shell ?? model;

/** A copy with other checks, or another view of its events, that lists no product. `change` is given the shell. */
export function revised(model: Model, change: (shell: Model) => Partial<Pick<Model, 'checks' | 'events'>>): Model {
  const uncomposed = uncomposedOf(model);
  const shell = { ...shellOf(model), ...change(shellOf(model)) };
  return uncomposed ? unpacked<Model>({ ...uncomposed, shell }) : shell;
}
