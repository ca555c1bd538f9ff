// A state of many components is too long to read, so a run is told by the components that move.
import { MOST_IN_FULL, MOST_NAMED, labelsIn } from '@efa/core/internal';
import type { Explanation, Witness } from '@efa/opacity';
import type { RunDescription } from '@efa/opacity/internal';

/** The components' states in the name of a state. */
export const labelsOf = (state: string): string[] => labelsIn(state) ?? [state];

/** Whether a state is of so many components that its name is not worth reading. */
export const isLong = (state: string): boolean => labelsOf(state).length > MOST_IN_FULL;

const partial = (items: readonly string[]): string => `(${[...items.slice(0, MOST_NAMED), '…'].join(', ')})`;

/** The components that hold the secret and take no step. */
export function idleHolders({ run, holders = [] }: RunDescription & Partial<Witness>): string[] {
  const moving = new Set(run.flatMap(({ components = [] }) => components.map(({ name }) => name)));
  return holders.filter(({ name }) => !moving.has(name)).map(({ name, state }) => `${name}: ${state}`);
}

/** For display only: its states are no longer the model's names. */
export function focused<T extends RunDescription & Partial<Witness>>(description: T): T {
  const { start, run, secretAt, holders = [] } = description;
  if (!isLong(start.state) || run.some(({ components }) => !components)) return description;
  /** Where the secret is, those that hold it come first. */
  const told = (position: number, items: readonly string[]): string =>
    partial([
      ...new Set([...(position === secretAt ? holders : []).map(({ name, state }) => `${name}: ${state}`), ...items]),
    ]);
  const first = new Map<string, string>();
  const steps = run.map((step, i) => {
    const parts = step.components!.toSorted((a, b) => Number(a.from === a.to) - Number(b.from === b.to));
    for (const { name, from } of parts) if (!first.has(name)) first.set(name, `${name}: ${from}`);
    const at = (end: 'from' | 'to'): string[] => parts.map((part) => `${part.name}: ${part[end]}`);
    return { ...step, from: partial(at('from')), to: told(i + 1, at('to')) };
  });
  const named = [...idleHolders(description), ...first.values()];
  const state = named.length > 0 ? told(0, named) : partial(labelsOf(start.state));
  return { ...description, start: { ...start, state }, run: steps };
}

/** For display only, like `focused`. */
export function inFocus(explanation: Explanation): Explanation {
  const { focus, possible, refusals } = explanation;
  if (!focus) return explanation;
  const told = (state: string): string => {
    // Without a product it may be partial already.
    if (state.endsWith('…)')) return state;
    const labels = labelsOf(state);
    return `(${[...focus.map(({ name, index }) => `${name}: ${labels[index]}`), '…'].join(', ')})`;
  };
  const all = (states: readonly string[]): string[] => [...new Set(states.map(told))];
  return {
    ...explanation,
    possible: possible.map((own) => ({ ...own, states: all(own.states), cover: all(own.cover) })),
    refusals: refusals.map((own) => ({ ...own, from: told(own.from) })),
  };
}

/** Lists of long states, told by the components in which they differ most. */
export function byDifferences(lists: readonly (readonly string[])[], names: readonly string[]): (readonly string[])[] {
  if (!isLong(lists[0]?.[0] ?? '')) return [...lists];
  const tuples = lists.map((states) => states.map(labelsOf));
  const all = tuples.flat();
  const variety = all[0]!.map((_, i) => new Set(all.map((labels) => labels[i])).size);
  const varying = [...variety.keys()].filter((i) => variety[i]! > 1).sort((a, b) => variety[b]! - variety[a]!);
  const shown = (varying.length > 0 ? varying : [0]).slice(0, MOST_NAMED).sort((a, b) => a - b);
  const text = (labels: readonly string[]): string => partial(shown.map((i) => `${names[i]}: ${labels[i]}`));
  return tuples.map((own) => [...new Set(own.map(text))]);
}
