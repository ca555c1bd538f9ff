// A model as automata in names, whether or not it has components.
import type { Check, Model, Part } from '@efa/core';
import { uncomposedOf, unpacked } from '@efa/core/internal';

/** A component, or under the name '' a model that has none. A product is never looked at. */
export interface Automaton {
  readonly name: string;
  readonly states: readonly string[];
  readonly initial: readonly string[];
  readonly steps: readonly Omit<Part, 'component'>[];
}

/** A model's fields, without computing a product that is uncomposed. */
export const shellOf = (model: Model): Model => uncomposedOf(model)?.shell ?? model;

export function automataOf(model: Model): Automaton[] {
  if (model.components)
    return model.components.map(({ name, states, initial, parts }) => ({ name, states, initial, steps: parts }));
  const { states, initial, transitions } = model;
  const steps = transitions.map((step) => ({ ...step, from: states[step.from]!, to: states[step.to]! }));
  return [{ name: '', states, initial: initial.map((state) => states[state]!), steps }];
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    (groups.get(key) ?? groups.set(key, []).get(key)!).push(item);
  }
  return groups;
}

/**
 * The states of each alternative, if the automaton falls into unconnected parts whose states are named `part.state`. That is
 * what `oneOf` gives, and what `efa convert` and `learn` write out in one file.
 */
export function alternativesOf({ states, steps }: Automaton): Map<string, string[]> {
  const none = new Map<string, string[]>();
  if (!states.every((state) => state.includes('.'))) return none;
  const [leaving, entering] = [groupBy(steps, ({ from }) => from), groupBy(steps, ({ to }) => to)];
  const prefixes = new Map<string, string>();
  const shorter = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('.')));
  for (const first of states) {
    if (prefixes.has(first)) continue;
    const part = new Set([first]);
    let prefix = shorter(first);
    for (const state of part) {
      while (prefix && !state.startsWith(`${prefix}.`)) prefix = shorter(prefix);
      for (const { to } of leaving.get(state) ?? []) part.add(to);
      for (const { from } of entering.get(state) ?? []) part.add(from);
    }
    if (!prefix) return none;
    for (const state of part) prefixes.set(state, prefix);
  }
  // A state without steps may have a dot in its own name.
  const known = new Set(prefixes.values());
  const outermost = (prefix: string): string | undefined =>
    prefix ? (outermost(shorter(prefix)) ?? (known.has(prefix) ? prefix : undefined)) : undefined;
  return groupBy(states, (state) => outermost(prefixes.get(state)!)!);
}

/** A model's check as its shell has it, if it has one. */
export const withoutProduct = (model: Model, check: Check): Check =>
  uncomposedOf(model)?.shell.checks[model.checks.indexOf(check)] ?? check;

/** A copy with only some of a model's checks, which lists no product. */
export function withChecks(model: Model, checks: readonly Check[]): Model {
  const uncomposed = uncomposedOf(model);
  if (!uncomposed) return { ...model, checks };
  return unpacked<Model>({
    ...uncomposed,
    shell: { ...uncomposed.shell, checks: checks.map((check) => withoutProduct(model, check)) },
  });
}
