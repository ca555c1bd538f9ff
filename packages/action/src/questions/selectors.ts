// Sets of states in names, which unlike indexes mean the same in two versions of a model.
import { labelOf, labelsIn } from '@efa/core/internal';
import type { Automaton } from './automata.js';

/** The states in which each of these components is in one of its listed states. */
export type Selector = readonly (readonly [component: string, states: readonly string[]])[];

/** A selector as the file has it: `state`, `component.state`, a mapping in JSON, or the name of a product's state. */
export function parse(text: string, automata: readonly Automaton[]): Selector[] {
  const holding = (local: (component: string) => string | undefined): Selector[] =>
    automata.flatMap(({ name, states }): Selector[] =>
      states.includes(local(name)!) ? [[[name, [local(name)!]]]] : [],
    );
  const qualified = holding((name) => (text.startsWith(`${name}.`) ? text.slice(name.length + 1) : undefined));
  const named = qualified.length > 0 ? qualified : holding(() => text);
  if (named.length > 0) return named;
  const labels = labelsIn(text);
  if (labels)
    return [automata.map(({ name, states }, i) => [name, states.filter((state) => labelOf(state) === labels[i])])];
  if (!text.startsWith('{')) return [[['', [text]]]];
  const conditions = Object.entries(JSON.parse(text) as object)
    .map(([name, states]) => [name, [states].flat().map(String)] as const)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return conditions.length === 1 ? conditions[0]![1].map((state) => [[conditions[0]![0], [state]]]) : [conditions];
}

export const textOf = (selector: Selector): string =>
  selector.map(([name, states]) => `${name && `${name}.`}${states.join(' or ')}`).join(' and ');
export const keyOf = (selectors: readonly Selector[]): string => JSON.stringify(selectors.map(textOf).sort());

/** Some words and the first few of some names, if there are any. */
export const saying = (words: string, names: readonly string[]): string[] =>
  names.length > 0 ? [`${words} ${names.slice(0, 5).join(', ')}${names.length > 5 ? ', …' : ''}`] : [];

export const within = (a: Selector, b: Selector): boolean =>
  b.every(([name, states]) => a.some(([own, some]) => own === name && some.every((state) => states.includes(state))));
export const overlap = (a: Selector, b: Selector): boolean =>
  !b.some(([name, states]) => a.some(([own, some]) => own === name && !some.some((state) => states.includes(state))));

/** Whether a selector stands in a relation to one of `others`. A plain model's sets can be large, and are looked up. */
export function toSome(others: readonly Selector[], relation: typeof within): (selector: Selector) => boolean {
  const isPlain = (selector: Selector): boolean => selector.length === 1 && selector[0]![0] === '';
  const [plain, rest] = [new Set(others.filter(isPlain).map(textOf)), others.filter((other) => !isPlain(other))];
  return (own) =>
    (isPlain(own) && plain.has(textOf(own))) || (isPlain(own) ? rest : others).some((other) => relation(own, other));
}

export function outside(selectors: readonly Selector[], others: readonly Selector[]): Selector[] {
  const inside = toSome(others, within);
  return selectors.filter((selector) => !inside(selector));
}
