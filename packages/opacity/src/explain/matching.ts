// What steps could show if there were no guards.
import type { Event, Model, Parameter, Unit } from '@efa/core';
import { isFalse, isTrue, sortOf } from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';

/** The parameters of an event that could be a unit's values, in order; `undefined` if it never has that shape. */
export function matching(event: Event, unit: Pick<Unit, 'event' | 'sorts'>): Parameter[] | undefined {
  if (unit.event !== (event.seen ? event.name : undefined)) return undefined;
  // For each number of values, one way to have shown that many so far.
  let ways = new Map<number, Parameter[]>([[0, []]]);
  for (const param of event.params) {
    const next = new Map(isTrue(param.seenWhen) ? [] : ways);
    for (const [count, shown] of ways) {
      if (!isFalse(param.seenWhen) && unit.sorts[count] === sortOf(param.type) && !next.has(count + 1))
        next.set(count + 1, [...shown, param]);
    }
    ways = next;
  }
  return ways.get(unit.sorts.length);
}

const canBeSilent = (event: Event): boolean => matching(event, { sorts: [] }) !== undefined;
const canBeSeen = ({ seen, params }: Event): boolean => seen || params.some(({ seenWhen }) => !isFalse(seenWhen));

/**
 * For each point of an observation, the states from which the rest of it could lead into `goal`, guards aside.
 * With `exactly` a step must have its unit's name and shape; without, any step that is seen will do.
 */
export function prospects(
  model: Model,
  units: readonly Unit[],
  goal: readonly number[],
  exactly: boolean,
  budget: Budget,
): Set<number>[] {
  const incoming = model.states.map((): Model['transitions'][number][] => []);
  for (const transition of model.transitions) incoming[transition.to]!.push(transition);
  const silent = model.events.map(canBeSilent);
  const withSilence = (states: Set<number>): Set<number> => {
    for (const state of states) for (const { from, event } of incoming[state]!) if (silent[event]) states.add(from);
    return states;
  };
  const layers = [withSilence(new Set(goal))];
  for (const unit of units.toReversed()) {
    budget.spend(0);
    const fits = model.events.map((event) => (exactly ? matching(event, unit) !== undefined : canBeSeen(event)));
    const sources = new Set<number>();
    for (const state of layers.at(-1)!)
      for (const { from, event } of incoming[state]!) if (fits[event]) sources.add(from);
    layers.push(withSilence(sources));
  }
  return layers.reverse();
}
