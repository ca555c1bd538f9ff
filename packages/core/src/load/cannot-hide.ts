import { declaredName } from '../expression/data-types.js';
import type { Event, Model } from '../model/model.js';
import { didYouMean } from '../suggest.js';
import { wholes } from './copy-names.js';
import { quote } from './reader.js';
import type { Reader } from './reader.js';

type Item = NonNullable<Model['cannotHide']>[number];

/** An event stands for its name and all its values, and a compound parameter for all its leaves. */
export function readCannotHide(reader: Reader, events: readonly Event[], value: unknown): Item[] {
  if (value === undefined || value === 'none') return [];
  const named = new Map<string, Item[]>();
  const all = events.flatMap(({ name: event, params }): Item[] => [
    { event },
    ...[...new Set(params.map(declaredName))].map((param) => ({ event, param })),
  ]);
  if (value === 'all') return all;
  for (const item of all)
    for (const event of wholes(item.event))
      for (const name of item.param === undefined ? [event] : [event, `${event}.${item.param}`])
        (named.get(name) ?? named.set(name, []).get(name)!).push(item);
  const lists = reader.items(value, ['cannotHide'], (item, path) => {
    const name = String(item).normalize();
    if (named.has(name)) return named.get(name);
    const hint = didYouMean(name, named.keys()) || ' Name an event, or event.parameter.';
    return reader.error(
      name.includes('.') ? 'unknown-parameter' : 'unknown-event',
      `There is no ${quote(name)} to hide.${hint}`,
      path,
    );
  });
  return [...new Set(lists.flat())];
}
