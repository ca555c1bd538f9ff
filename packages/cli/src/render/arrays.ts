import type { WitnessStep } from '@efa/opacity';
import { bindingsText } from '@efa/opacity/internal';

const MOST_ITEMS = 16;

function listText(items: readonly string[]): string {
  const kept = MOST_ITEMS / 2;
  const shown =
    items.length > MOST_ITEMS
      ? [...items.slice(0, kept), `… ${items.length - 2 * kept} more …`, ...items.slice(-kept)]
      : items;
  return `[${shown.join(', ')}]`;
}

/** Joins the items of each array, the last index first. */
function withArrays(bindings: readonly (readonly [string, string])[]): readonly (readonly [string, string])[] {
  const lists: (readonly [string, string])[] = [];
  for (let at = 0; at < bindings.length;) {
    const array = /^(.*)\[0\]$/.exec(bindings[at]![0])?.[1];
    let length = 1;
    while (array !== undefined && bindings[at + length]?.[0] === `${array}[${length}]`) length++;
    const items = bindings.slice(at, (at += length));
    lists.push(array === undefined ? items[0]! : [array, listText(items.map(([, value]) => value))]);
  }
  return lists.some(([name], i) => name !== bindings[i]![0]) ? withArrays(lists) : lists;
}

/** For all the variables of a model or parameters of an event, so that each array is there whole. */
export const joined = (values: WitnessStep['params']): WitnessStep['params'] =>
  Object.fromEntries(withArrays(Object.entries(values)));

export const wholeBindingsText = (values: WitnessStep['params'] = {}): string => bindingsText(joined(values));

/** For those that `wanted` picks. An array goes together if all of its items are picked. */
export function someBindings(
  values: WitnessStep['params'],
  wanted: (name: string) => boolean,
): (readonly [string, string])[] {
  const arrayOf = (name: string): string => name.replace(/(\[\d+\])+$/, '');
  const partial = new Set(Object.keys(values).flatMap((name) => (wanted(name) ? [] : arrayOf(name))));
  const picked = Object.entries(values).filter(([name]) => wanted(name));
  const whole = withArrays(picked.filter(([name]) => !partial.has(arrayOf(name))));
  return [...whole, ...picked.filter(([name]) => partial.has(arrayOf(name)))];
}

export const someBindingsText = (...picked: Parameters<typeof someBindings>): string =>
  bindingsText(Object.fromEntries(someBindings(...picked)));

/** For items that may not be all of their array: those from its first on become `pin[0..2]`. */
export const withRanges = (values: WitnessStep['params']): (readonly [string, string])[] =>
  Object.entries(values).flatMap(([name, value]) => {
    const [, array, index] = /^(.*)\[(\d+)\]$/.exec(name) ?? [];
    const items: string[] = [];
    while (array !== undefined && Object.hasOwn(values, `${array}[${items.length}]`))
      items.push(values[`${array}[${items.length}]`]!);
    if (items.length < 2 || Number(index) >= items.length) return [[name, value] as const];
    return index === '0' ? [[`${array}[0..${items.length - 1}]`, listText(items)] as const] : [];
  });
