// The names in a site, each with what it stands for.
import { nameOf } from '@efa/core/internal/editing';
import { labelled, mentionsInExpression } from './expressions.js';
import type { Automaton, Scope } from './scope.js';
import { stemOf } from './sites.js';
import type { Kind, Site } from './sites.js';
import { defined, parameter, shared, within } from './symbols.js';
import type { Meaning, Mention } from './symbols.js';

export function mentionsIn(scope: Scope, site: Site): Mention[] {
  const { text } = site;
  switch (site.holds) {
    case 'declaration':
      return copyName(scope, site, 0, text.length, (name) => declaredAs(scope, site, site.kind, name), true);
    case 'state':
    case 'event':
      return copyName(scope, site, 0, text.length, (name) => declaredAs(scope, site, site.holds as Kind, name));
    case 'label':
      return [{ start: 0, end: text.length, meaning: labelled(scope, nameOf(text)) }];
    case 'selection':
      return selection(scope, site);
    case 'reference':
      return reference(scope, site);
    case 'expression':
    case 'target':
    case 'range':
    case 'type':
      return mentionsInExpression(scope, site);
    default:
      return [];
  }
}

export const automatonOf = ({ system }: Scope, { context }: Site): Automaton =>
  system.parts.get(context.component!) ?? system;

function declaredAs(scope: Scope, site: Site, kind: Kind, name: string): Meaning | undefined {
  switch (kind) {
    case 'state':
      return within(automatonOf(scope, site), kind, name);
    case 'component':
      return within(scope.system, kind, name);
    case 'parameter':
      return parameter(scope, site.context.event!, name);
    case 'member':
      return scope.namespace.members.has(name) ? shared(kind, name) : undefined;
    case 'event':
    case 'field':
      return shared(kind, name);
    case 'index':
      return undefined;
    default:
      return defined(scope, kind, name);
  }
}

/** A name such as `busy[i + 1]`: its stem, and the names in its indexes. */
function copyName(
  scope: Scope,
  site: Site,
  start: number,
  end: number,
  resolve: (stem: string) => Meaning | undefined,
  declares = false,
): Mention[] {
  const text = site.text.slice(start, end);
  const bracket = text.indexOf('[');
  const stem = { start, end: bracket > 0 ? start + bracket : end, meaning: resolve(stemOf(text)), declares };
  const indexes = scope.hasCopies ? [...text.matchAll(/\[([^[\]]*)/g)] : [];
  const indexSite: Site = { ...site, holds: 'expression' };
  return [
    stem,
    ...indexes.flatMap(({ 0: { length }, index }) =>
      mentionsInExpression(scope, indexSite, start + index + 1, start + index + length),
    ),
  ];
}

/** The dots at which a text could be cut in two. A name may hold dots itself, so the longest first part comes first. */
const dotsIn = (text: string, start: number): number[] =>
  [...text.matchAll(/\[[^\]]*\]|\./g)]
    .flatMap(({ 0: part, index }) => (part === '.' && index > start ? index : []))
    .reverse();

/** `shop[0].busy` would otherwise pass for a copy of `shop`. */
const isOneName = (text: string): boolean => !/\]\./.test(text);

function reference(scope: Scope, site: Site & { holds: 'reference' }): Mention[] {
  const { text, kinds, choices, path } = site;
  if (choices?.includes(text) && typeof path.at(-1) === 'string') return [];
  const isEvent = (end: number): boolean =>
    isOneName(text.slice(0, end)) && scope.events.has(stemOf(text.slice(0, end)));
  const event = (end: number): Mention[] => copyName(scope, site, 0, end, (name) => shared('event', name));
  if (kinds.includes('event') && isEvent(text.length)) return event(text.length);
  for (const dot of kinds.includes('parameter') ? dotsIn(text, 0).filter(isEvent) : []) {
    const name = stemOf(text.slice(0, dot));
    const rest = mentionsInExpression(scope, site, dot + 1, text.length, name);
    // A record may have the name of an event.
    if (rest[0]?.meaning || !defined(scope, 'variable', name)) return [...event(dot), ...rest];
  }
  return kinds.includes('variable') ? mentionsInExpression(scope, { ...site, holds: 'target' }) : [];
}

/** The automata at and below one, each with the labels that lead to it. */
export const automataIn = (automaton: Automaton, labels: readonly string[] = []): [readonly string[], Automaton][] => [
  [labels, automaton],
  ...[...automaton.parts].flatMap(([label, part]) => automataIn(part, [...labels, label])),
];

/** The component that a key of `{ shop: busy }` names. With any other key, as in `{ marked: old }`, it is the whole system. */
export function partNamed(system: Automaton, key = ''): Automaton {
  const label = nameOf(key).replace(/\[[^\]]*\]/g, '');
  return automataIn(system).find(([labels]) => labels.join('.') === label)?.[1] ?? system;
}

function selection(scope: Scope, site: Site & { holds: 'selection' }): Mention[] {
  const { text } = site;

  function below(automaton: Automaton, start: number, end: number): Mention[] | undefined {
    const part = (to: number): Mention[] =>
      copyName(scope, site, start, to, (name) => within(automaton, 'component', name));
    for (const dot of dotsIn(text.slice(0, end), start)) {
      const inner = isOneName(text.slice(start, dot)) && automaton.parts.get(stemOf(text.slice(start, dot)));
      const rest = inner && below(inner, dot + 1, end);
      if (rest) return [...part(dot), ...rest];
    }
    const name = stemOf(text.slice(start, end));
    const owner = automataIn(automaton).find(([, { states }]) => states.has(name))?.[1];
    const isPart = automaton.parts.has(name) && isOneName(text.slice(start, end));
    if (isPart && (site.inKey || !owner)) return part(end);
    return owner && copyName(scope, site, start, end, () => within(owner, 'state', name));
  }

  const root = partNamed(scope.system, site.within);
  const found = below(root, 0, text.length);
  if (found || !/^\(.*\)$/s.test(text)) return found ?? [];
  // A state of the product, as `(idle, busy)`. Where components have copies, only its name tells whose a state is.
  const leaves = automataIn(root).flatMap(([, own]) => (own.parts.size === 0 ? own : []));
  const names = [...text.matchAll(/[^(),\s](?:[^(),]*[^(),\s])?/g)];
  return names.flatMap(
    ({ 0: { length }, index }, i) =>
      below(names.length === leaves.length ? leaves[i]! : root, index, index + length) ?? [],
  );
}
