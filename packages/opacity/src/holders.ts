// A state of many components does not say which is whose, and those that hold the secret need not move in a witness.
import type { Check, Component, Model } from '@efa/core';
import { MOST_IN_FULL, MOST_NAMED, labelsIn } from '@efa/core/internal';
import type { Explanation, Witness } from './result.js';

/** A selector is a state, `component.state`, or a mapping in JSON. */
const names = (selector: string, { name, states }: Component): boolean =>
  states.some((state) => selector === state || selector === `${name}.${state}`) ||
  (selector.startsWith('{') && selector.includes(`${JSON.stringify(name)}:`));

export function withHolders({ components = [] }: Model, { written }: Check, witness: Witness): Witness {
  if (components.length <= MOST_IN_FULL || !written) return witness;
  const selectors = [...written.secret, ...(written.nonSecret ?? [])];
  const labels = labelsIn(witness.run[witness.secretAt - 1]?.to ?? witness.start.state)!;
  const holders = components.flatMap((component, i) =>
    selectors.some((selector) => names(selector, component)) ? { name: component.name, state: labels[i]! } : [],
  );
  return holders.length > 0 ? { ...witness, holders } : witness;
}

/** The components that hold the secret and, up to a few in all, those that show a unit. */
export function withFocus({ components = [] }: Model, witness: Witness, explanation: Explanation): Explanation {
  if (components.length <= MOST_IN_FULL) return explanation;
  const { holders = [], run } = witness;
  const showing = run.flatMap((step) => (step.unit === undefined ? [] : (step.components ?? [])));
  const taking = [...new Set([...holders, ...showing].map(({ name }) => name))];
  const shown = new Set(
    taking.length > 0 ? taking.slice(0, Math.max(holders.length, MOST_NAMED)) : [components[0]!.name],
  );
  return { ...explanation, focus: components.flatMap(({ name }, index) => (shown.has(name) ? { name, index } : [])) };
}
