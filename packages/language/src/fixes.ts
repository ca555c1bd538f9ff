// Quick fixes do what a message advises. Each is tried on the text, and is offered only if it leaves no new error.
import { isError, parseOwnFormat } from '@efa/core/internal';
import { isMapping, nameOf } from '@efa/core/internal/editing';
import type { Path } from '@efa/core/internal/editing';
import { loadEditor } from '@efa/formats/internal';
import { diagnosticsOf } from './diagnose.js';
import type { Problem } from './diagnose.js';
import { MODEL, entryOf } from './keys.js';
import { UNNAMED, isJson } from './options.js';
import type { Options, Range } from './options.js';
import { Project, hasOffsets } from './project.js';
import type { ModelFile } from './project.js';
import { attempt } from './recover.js';
import { difference, edited, markOf } from './text.js';

/** Puts `text` in place of a range. */
export interface Fix extends Range {
  readonly title: string;
  readonly text: string;
}

/** A problem, or a note on a check. */
export type Advice = Pick<Problem, 'start' | 'end' | 'message' | 'cause'>;

/** Titles, each with a whole text that follows its advice. Of equally good ones, the first is offered. */
type Candidates = readonly (readonly [title: string, text: string])[];

const INDEX = /\[[^\]]*\]/g;
const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
/** Messages quote the user's own words, which are skipped so that they never pass for advice. */
const TYPO = new RegExp(
  String.raw`Did you mean (?<quoted>${QUOTED})\?|: write (?<bare>\p{ID_Continue}+)\.$|${QUOTED}`,
  'gu',
);
const LINE = String.raw`"\w+: (?:'[^']*'|[^"'])+"`;
const LINES = new RegExp(
  String.raw`\b(?<verb>[Aa]dd a check with|[Aa]dd|[Ww]rite) (?<lines>${LINE}(?: and ${LINE})*)|${QUOTED}`,
  'g',
);

/**
 * The fixes for one of a text's problems.
 *
 * @example
 * const [fix] = await fixesFor(text, diagnose(text)[0]); // { title: 'Change to "hits"', start, end, text: 'hits' }
 */
export async function fixesFor(text: string, advice: Advice, options: Options = {}): Promise<Fix[]> {
  if (advice.cause) return [];
  const { file = UNNAMED, parse = parseOwnFormat, read } = options;
  const { main } = new Project(text, options);
  const errorsIn = (own: string): string[] =>
    diagnosticsOf(own, file, parse, read).flatMap((found) => (isError(found) ? found.message : []));
  const [spellings, lines] = [respellings(main, advice), await additions(main, advice)];
  const before = spellings.length + lines.length > 0 ? errorsIn(text) : [];
  const times = (errors: readonly string[]): number => errors.filter((message) => message === advice.message).length;
  const best = (candidates: Candidates, mayUncover: boolean): Fix[] =>
    candidates
      .filter(([, own]) => own !== text && typeof attempt(own, file, parse) !== 'number')
      .map(([title, own]) => ({ title, own, errors: errorsIn(own) }))
      .filter(({ errors }) => times(errors) < times(before) || times(before) === 0)
      .filter(({ errors }) => mayUncover || errors.every((message) => before.includes(message)))
      .sort((a, b) => a.errors.length - b.errors.length)
      .slice(0, 1)
      .map(({ title, own }) => ({ title, ...difference(text, own) }));
  // Mending a misspelt key or type brings to light the errors that it hid.
  return [...best(spellings, times(before) > 0), ...lines.flatMap((candidates) => best(candidates, false))];
}

function respellings(file: ModelFile, advice: Advice): Candidates {
  const { quoted, bare } = [...advice.message.matchAll(TYPO)].find(({ 0: part }) => part[0] !== '"')?.groups ?? {};
  const hinted = quoted ? (JSON.parse(quoted) as string) : bare;
  if (hinted === undefined) return [];
  const stated = JSON.parse(new RegExp(QUOTED).exec(advice.message)?.[0] ?? '""') as string;
  const ranges = misspelt(file, advice, stated);
  const right = ranges[0] && withIndexes(hinted, stated, file.text.slice(ranges[0].start, ranges[0].end));
  if (right === undefined) return [];
  const escaped = JSON.stringify(right);
  const spellings = new Set([right, escaped, escaped.slice(1, -1), right.replaceAll("'", "''")]);
  return [...spellings].map((text) => [
    `Change to ${escaped}`,
    edited(
      file.text,
      ranges.map(({ start, end }) => ({ start, end, text })),
    ),
  ]);
}

/** A message speaks of one copy, `reply[0]`, where the text has `reply[i]` for them all. */
function withIndexes(hinted: string, stated: string, typed: string): string | undefined {
  const [right, wrong, written] = [hinted, stated, typed].map((own): string[] => own.match(INDEX) ?? []);
  if (written!.join() === wrong!.join()) return hinted;
  const isAboutNames = right!.join() === wrong!.join() && written!.length === wrong!.length;
  return isAboutNames ? hinted.replace(INDEX, () => written!.shift()!) : undefined;
}

/** Where the name that a message is about is written. */
function misspelt(file: ModelFile, { message, start, end }: Advice, stated: string): Range[] {
  const isAtName = file.sitesAt(start).some(({ text, holds }) => holds !== 'key' || nameOf(text) === stated);
  const step = isAtName ? undefined : mappingAt(file, start);
  // For `serch.hits` or `docs[0].wrod`, the hint is about one end of the range.
  const typed = file.text.slice(start, end);
  if (!step && typed.endsWith(`.${stated}`)) return [{ start: end - stated.length, end }];
  if (!step) return [{ start, end: stated && typed.startsWith(stated) ? start + stated.length : end }];
  // A warning about a name stands on the whole transition that has it.
  const holds = /^[^"]*\bevent "/.test(message) ? 'event' : 'state';
  return file.sites
    .filter((site) => site.holds === holds && step.every((key, i) => site.path[i] === key))
    .filter(({ text, context }) => [nameOf(text), `${context.component}.${nameOf(text)}`].includes(stated))
    .map((site) => file.rangeOf(site));
}

/** The path of the transition or the check that starts at an offset. */
function mappingAt({ sites, document, text }: ModelFile, offset: number): Path | undefined {
  return sites
    .flatMap(({ holds, path }) => (holds === 'key' && path.length > 1 ? [path.slice(0, -1)] : []))
    .find((path) => hasOffsets(document) && document.offsets(path, false).start + markOf(text) === offset);
}

/** The loader reads every scalar as text, and the editor would then put quotes around `0` and `true`. */
function typedValue(value: unknown): unknown {
  if (isMapping(value)) return Object.fromEntries(Object.entries(value).map(([key, own]) => [key, typedValue(own)]));
  return typeof value === 'string' && /^(true|false|0|[1-9]\d{0,8})$/.test(value) ? JSON.parse(value) : value;
}

/** An importer's key replaces that of the file it imports. */
function inherited({ data, imports }: ModelFile, key: string): unknown {
  const base = imports.find(({ site }) => site.context.component === undefined)?.file;
  return data[key] ?? (base && inherited(base, key));
}

/** What is added to a list such as `random` takes nothing out of it. */
const joined = (old: unknown, added: unknown): unknown =>
  old === undefined ? added : [...new Set([old, added].flat())];

async function additions(file: ModelFile, { message, start }: Advice): Promise<Candidates[]> {
  const advised = [...message.matchAll(LINES)].flatMap(({ groups }) => (groups!.verb ? [groups!] : []));
  if (advised.length === 0) return [];
  const { CannotEdit, Editor } = await loadEditor();
  type Editing = InstanceType<typeof Editor>;
  const mark = file.text.slice(0, markOf(file.text));
  const tried = (title: string, edit: (editor: Editing) => Editing): Candidates => {
    try {
      return [[title, mark + edit(new Editor(file.text.slice(mark.length), isJson(file.name))).text]];
    } catch (error) {
      if (error instanceof CannotEdit) return [];
      throw error;
    }
  };
  const path = mappingAt(file, start);
  const isOnCheck = path?.[0] === 'checks';
  const at = isOnCheck ? file.document.locate(path) : undefined;
  const check = isOnCheck ? [file.data.checks].flat()[Number(path[1] ?? 0)] : undefined;

  return advised.map(({ verb, lines }) => {
    const written = lines!.match(new RegExp(LINE, 'g'))!.map((line) => line.slice(1, -1));
    const document = attempt(written.join('\n'), UNNAMED, parseOwnFormat);
    if (typeof document === 'number' || !isMapping(document.data)) return [];
    const entries = Object.entries(document.data).map(([key, value]) => [key, typedValue(value)] as const);
    const isAdded = /^add$/i.test(verb!);
    const inPlace = tried(`${isAdded ? 'Add' : 'Write'} ${lines}`, (editor) =>
      entries.reduce(
        (current, [key, value]) =>
          entryOf(MODEL, key)
            ? current.set([key], isAdded ? joined(inherited(file, key), value) : value)
            : current.set([key], value, at),
        editor,
      ),
    );
    // The new check asks about the same intruder, and the old one stays.
    const added = {
      ...Object.fromEntries(entries),
      observer: isMapping(check) ? typedValue(check.observer) : undefined,
    };
    const beside = at ? tried(`Add a check with ${lines}`, (editor) => editor.addAfter(at, added)) : [];
    return verb!.endsWith('with') ? beside : [...inPlace, ...beside];
  });
}
