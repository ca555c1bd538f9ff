// How a change to the observer may ask less.
import { isDeepStrictEqual } from 'node:util';
import type { Event, Parameter, Term } from '@efa/core';
import { isFalse, isTrue, maySilence } from '@efa/core/internal';
import { groupBy } from './automata.js';
import type { Prover } from './prover.js';
import type { Comparison } from './question.js';
import { saying } from './selectors.js';
import { renamed } from './terms.js';
import type { Version } from './version.js';

/** A new name is held against every name that is gone. */
function forebears<T extends { name: string }>(item: T, olds: readonly T[], news: readonly T[]): T[] {
  const namesakes = olds.filter(({ name }) => name === item.name);
  return namesakes.length > 0 ? namesakes : olds.filter((old) => !news.some(({ name }) => name === old.name));
}

const conditionOf = ({ seenWhen }: Parameter): Term => renamed(seenWhen, () => 'x');

/** Whether `b` is seen wherever `a` is, among the values of a type. */
const showsAllOf = (b: Parameter, a: Parameter, { type }: Parameter, prover: Prover): boolean =>
  isFalse(a.seenWhen) || isTrue(b.seenWhen) || prover.implies(conditionOf(a), conditionOf(b), [{ name: 'x', type }]);

/** What the intruder saw before and may not see now, in the later version's own names. */
export function blindSpots(before: Version, after: Version, prover: Prover): string[] {
  const inPlainSight = ({ seen, params }: Event): boolean => seen && params.every(({ seenWhen }) => isTrue(seenWhen));
  return after.events.flatMap((event, at) => {
    if (inPlainSight(event)) return [];
    const olds = forebears(event, before.events, after.events);
    const isDimmed = (param: Parameter): boolean =>
      olds.some(({ params }) =>
        forebears(param, params, event.params).some((old) => !showsAllOf(param, old, param, prover)),
      );
    const { name, params } = after.model.events[at]!;
    return [
      ...(!event.seen && olds.some(({ seen }) => seen) ? [name] : []),
      ...event.params.flatMap((param, i) => (isDimmed(param) ? [`${name}.${params[i]!.name}`] : [])),
    ];
  });
}

/**
 * Seeing more asks as much only if the old observation can be worked out from the new one. A hidden value leaves no gap, so one
 * that is now seen may be taken for another. And a step that is no longer silent uses up one of k units.
 */
export const ofFurtherSights: Comparison = (before, after, prover) => {
  const earlier = new Map(before.version.events.map((event) => [event.name, event]));
  const kept = after.version.events.filter(({ name }) => earlier.has(name));
  const sightsOf = (event: Event): { label: string; now: Parameter; old: Parameter; grown: boolean }[] =>
    event.params.flatMap((now) => {
      const old = earlier.get(event.name)!.params.find(({ name }) => name === now.name);
      if (!old || isFalse(now.seenWhen)) return [];
      return [{ label: `${event.name}.${now.name}`, now, old, grown: !showsAllOf(old, now, now, prover) }];
    });
  const confusable = [...groupBy(kept, ({ name, seen }) => seen && name).values()].flatMap((events) => {
    const sights = events.flatMap(sightsOf);
    const byPosition =
      events.filter((own) => sightsOf(own).length > 0).length === 1 && sights.every(({ now }) => isTrue(now.seenWhen));
    const byValue = sights.every(({ old }) => isDeepStrictEqual(conditionOf(old), conditionOf(sights[0]!.old)));
    return byPosition || byValue ? [] : sights.filter(({ grown }) => grown).map(({ label }) => label);
  });
  const hasWindow = !after.asked.secretValue && (after.asked.k ?? 0) > 0;
  const shown = kept.filter(
    (event) =>
      hasWindow && maySilence(earlier.get(event.name)!) && (event.seen || sightsOf(event).some(({ grown }) => grown)),
  );
  return [
    ...saying('a value that is now seen may be taken for another:', confusable),
    ...saying(
      'steps that were silent now count towards k:',
      shown.map(({ name }) => name),
    ),
  ];
};
