// Completion puts a marker at the cursor, reads the file, and sees what the text that holds the marker is for.
import { parseOwnFormat } from '@efa/core/internal';
import type { Document } from '@efa/core/internal';
import { ARITY, KEYWORDS, QUANTIFIERS } from '@efa/core/internal/editing';
import { FUNCTIONS, detailOf } from './describe.js';
import { descriptionOf, keysFor } from './keys.js';
import { automataIn, automatonOf, mentionsIn, partNamed } from './mentions.js';
import { UNNAMED, isJson } from './options.js';
import type { Options, Range } from './options.js';
import { Project } from './project.js';
import type { ModelFile } from './project.js';
import { attempt, finished, withoutFaults } from './recover.js';
import type { Scope } from './scope.js';
import { stemOf } from './sites.js';
import type { Kind, Site } from './sites.js';
import { allDefined, parametersOf, shared, within } from './symbols.js';
import type { Meaning } from './symbols.js';
import { lineStartOf } from './text.js';

export interface Completion {
  readonly label: string;
  readonly kind: Kind | 'key' | 'keyword' | 'function';
  /** What to insert, with the quotes or the colon that it needs. */
  readonly text: string;
  /** A type, a value or the parameters. */
  readonly detail?: string;
  readonly description?: string;
}

/** The range is the word that an item replaces. The items are not filtered by it, and the most local come first. */
export interface Completions extends Range {
  readonly items: readonly Completion[];
}

type Item = Omit<Completion, 'text'>;

const MARKER = 'efa_cursor_';

/**
 * What may be typed at an offset. The text may have errors, and the line may be unfinished.
 *
 * @example
 * complete('initial: idle\ntransitions:\n  - { from: ', 39).items; // the state idle
 */
export function complete(text: string, offset: number, options: Options = {}): Completions {
  const found = markedSite(text, offset, options);
  if (!found) return { start: offset, end: offset, items: [] };
  const { file, site } = found;
  const { scope } = file;
  const at = site.text.indexOf(MARKER);
  const word = mentionsIn(scope, site).find(({ start, end, others }) => others && start <= at && at < end);
  const isWord = word && !(site.holds === 'reference' && word.start === 0);
  // A name is replaced whole, with its dots and dashes, but not with its index.
  const [from, to] = isWord ? [word.start, word.end] : [0, at + site.text.slice(at).search(/[[\s]|$/)];
  const range = { start: offset - (at - from), end: offset + (to - at - MARKER.length) };
  if (text.slice(range.start, range.end) !== site.text.slice(from, to).replace(MARKER, ''))
    return { start: offset, end: offset, items: [] };
  const items = isWord
    ? [...word.others!().map((own) => itemOf(scope, own)), ...(word.isValue ? builtIn(site) : [])]
    : itemsFor(file, site);
  const written = isWord ? ({ label }: Item): string => label : spelling(text, range, site, isJson(file.name));
  const distinct = new Map(items.toReversed().map((item) => [item.label, item]));
  return {
    ...range,
    items: items.flatMap((item) =>
      distinct.get(item.label) === item && !item.label.includes(MARKER) ? { ...item, text: written(item) } : [],
    ),
  };
}

function markedSite(text: string, offset: number, options: Options): { file: ModelFile; site: Site } | undefined {
  const { file: name = UNNAMED, parse = parseOwnFormat } = options;
  const marked = text.slice(0, offset) + MARKER + text.slice(offset);
  const texts = finished(marked, offset + MARKER.length + text.slice(offset).search(/\P{ID_Continue}|$/u));
  const readers: ((own: string) => Document | number | undefined)[] = [
    (own) => attempt(own, name, parse),
    (own) => withoutFaults(own, name, parse),
  ];
  for (const read of readers)
    for (const own of texts) {
      const document = read(own);
      if (typeof document !== 'object') continue;
      const file = new Project(own, options, document).main;
      const site = file.sites.find((other) => other.text.includes(MARKER));
      if (site) return { file, site };
      // It stands in a comment, or in free text.
      if (read === readers[0] && own === marked) return undefined;
    }
  return undefined;
}

function itemOf(scope: Scope, meaning: Meaning, label = meaning.name): Item {
  const detail = detailOf(scope, meaning);
  return { label, kind: meaning.kind, ...(detail && { detail }) };
}

const keywords = (words: Iterable<string>): Item[] => [...words].map((label) => ({ label, kind: 'keyword' }));

function builtIn({ holds }: Site): Item[] {
  if (holds !== 'expression') return [];
  const functions = [...ARITY.keys(), ...QUANTIFIERS].map((label): Item => {
    const [detail, description] = FUNCTIONS.get(label) ?? [];
    return { label, kind: 'function', ...(detail && { detail, description }) };
  });
  return [...functions, ...keywords([...KEYWORDS, 'in'])];
}

function itemsFor(file: ModelFile, site: Site): Item[] {
  const { scope } = file;
  const named = (meanings: readonly Meaning[]): Item[] => meanings.map((own) => itemOf(scope, own));
  const events = [...scope.events.keys()].map((name) => shared('event', name));
  switch (site.holds) {
    case 'key':
      return keysFor(site.shape, site.mapping).map(([label, entry]) => {
        const description = descriptionOf(entry);
        return { label, kind: 'key', ...(description && { description }) };
      });
    case 'choice':
      return keywords(site.choices);
    case 'event':
      return named(events);
    case 'label':
      return named([...scope.fields].map((name) => shared('field', name)));
    case 'state': {
      const automaton = automatonOf(scope, site);
      return named([...automaton.states].map((name) => within(automaton, 'state', name)));
    }
    case 'declaration':
      return site.kind === 'constant' ? named(overridable(file)) : [];
    case 'selection':
      return selections(scope, site);
    case 'reference': {
      const { kinds, choices = [], path } = site;
      const params = events.flatMap(({ name }) => parametersOf(scope, name));
      return [
        ...named(kinds.includes('variable') ? allDefined(scope, 'variable') : []),
        ...named(kinds.includes('event') ? events : []),
        ...(kinds.includes('parameter') ? params : []).map((own) => itemOf(scope, own, `${own.owner}.${own.name}`)),
        ...keywords(typeof path.at(-1) === 'string' ? choices : []),
      ];
    }
    default:
      return [];
  }
}

/** A file that imports its system may give that file's constants other values. */
const overridable = ({ scope, data }: ModelFile): Meaning[] =>
  data.import === undefined
    ? []
    : allDefined(scope, 'constant').filter(({ name }) => !scope.declares('constant', name));

function selections(scope: Scope, site: Site & { holds: 'selection' }): Item[] {
  const root = partNamed(scope.system, site.within);
  // After `client[0].`, the labels keep the index that is typed.
  const typed = /^[^.]*\](?=\.)/.exec(site.text)?.[0];
  return automataIn(root).flatMap(([path, { states }]): Item[] => {
    const labels = path.map((label) => (typed && stemOf(typed) === label ? typed : label));
    const isNamed = site.inKey ? states.size > 0 : scope.hasAlternatives && labels.length === 1;
    const whole: Item[] = isNamed && labels.length > 0 ? [{ label: labels.join('.'), kind: 'component' }] : [];
    if (site.inKey) return whole;
    return [...whole, ...[...states].map((state): Item => ({ label: [...labels, state].join('.'), kind: 'state' }))];
  });
}

/** How a whole name or key is written at a place. */
function spelling(text: string, { start, end }: Range, site: Site, json: boolean): (item: Item) => string {
  const quote = /["']/.exec(text[start - 1] ?? '')?.[0];
  const needsColon = (site.inKey || site.holds === 'key') && !/^\s*:/.test(text.slice(end, end + 80));
  // After `observer: `, a key needs a mapping around it.
  const needsMapping =
    site.holds === 'key' && !site.inKey && /[:[,]\s*$/.test(text.slice(lineStartOf(text, start), start));
  return ({ label }) => {
    if (quote) return quote === '"' ? JSON.stringify(label).slice(1, -1) : label.replaceAll("'", "''");
    const name = !json && /^[\p{ID_Continue}$][\p{ID_Continue}./-]*$/u.test(label) ? label : JSON.stringify(label);
    return `${needsMapping ? '{ ' : ''}${name}${needsColon ? ': ' : ''}${needsMapping ? ' }' : ''}`;
  };
}
