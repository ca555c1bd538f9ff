import type { Event, Location, Model } from '@efa/core';
import { isForeignName, loadEditor } from '@efa/formats/internal';
import type { Proposal } from '@efa/opacity';
import { rewriting } from './patch-rewrite.js';
import type { Splice } from './patch-rewrite.js';

type Editor = Parameters<Splice['apply']>[0];

/** A model's text with a proposal applied; `undefined` if the change belongs in a file or a place that cannot be edited. */
export async function patched(
  model: Model,
  text: string,
  { hide, tighten, rewrite = [], mendsExpected }: Proposal,
): Promise<string | undefined> {
  if (isForeignName(model.file) || [...tighten, ...rewrite].some(({ location }) => location.file !== undefined))
    return undefined;
  const conditions = tighten.length > 0 ? oneForEachText(model, tighten) : [];
  if (!conditions) return undefined;
  const { CannotEdit, Editor } = await loadEditor();
  try {
    let editor = new Editor(text, /\.json$/i.test(model.file));
    const setting = (location: Location, key: string, value: unknown): Splice => ({
      location,
      apply: (current) => current.set([key], value, location),
    });
    const edits = [
      ...conditions.map(({ location, condition }) =>
        setting(location, 'guard', joined(editor.get('guard', location), condition)),
      ),
      ...rewrite.map((change) => rewriting(model, editor, change)),
      ...mendsExpected.map((index) => setting(model.checks[index]!.location, 'expect', 'opaque')),
      ...model.checks.flatMap(({ observer, location }): Splice[] =>
        observer ? [{ location, apply: (current) => hiding(current, observer.events, hide, location) }] : [],
      ),
    ];
    // From the end of the file, so that no edit moves the place of the next.
    edits.sort((a, b) => b.location.line - a.location.line || b.location.column - a.location.column);
    for (const { apply } of edits) editor = apply(editor);
    if (model.checks.length === 0 || model.checks.some(({ observer }) => !observer))
      editor = hiding(editor, model.events, hide);
    return editor.text;
  } catch (error) {
    if (error instanceof CannotEdit) return undefined;
    throw error;
  }
}

/** Edits the model's observer, or that of the check at a location. */
function hiding(editor: Editor, events: readonly Event[], hide: Proposal['hide'], at?: Location): Editor {
  const isHidden = (name: string): boolean => hide.some(({ event, param }) => event === name && param === undefined);
  const seen = events.filter((event) => event.seen).map(({ name }) => name);
  const [names, rest] = [seen.filter((name) => isHidden(name)), seen.filter((name) => !isHidden(name))];
  const path = ['observer', 'events'];
  if (names.length > 0)
    editor = (!at && editor.removeItems(path, names)) || editor.set(path, rest.length > 0 ? rest : 'none', at);
  for (const { event, param } of hide)
    if (param !== undefined) editor = editor.set(['observer', 'params', `${event}.${param}`], false, at);
  return editor;
}

/** One text may stand for several transitions, by `for` or a list under `from`. An edit changes them all, so all must need it. */
function oneForEachText(
  { components, transitions }: Model,
  tighten: Proposal['tighten'],
): Proposal['tighten'] | undefined {
  const written = components?.flatMap(({ parts }) => parts) ?? transitions;
  const placeOf = ({ location }: { location: Location }): string =>
    `${location.file}:${location.line}:${location.column}`;
  const distinct = [...new Map(tighten.map((change) => [placeOf(change), change])).values()];
  const alike = distinct.every((change) => {
    const own = tighten.filter((other) => placeOf(other) === placeOf(change));
    const copies = written.filter((other) => placeOf(other) === placeOf(change));
    return own.length >= copies.length && own.every(({ condition }) => condition === change.condition);
  });
  return alike ? distinct : undefined;
}

function joined(guard: string | undefined, condition: string): string | false {
  if (condition === 'false') return false;
  const operand = (text: string): string => (/\b(or|implies|if)\b|\|\|/.test(text) ? `(${text})` : text);
  return guard === undefined || guard.trim() === 'true'
    ? condition
    : `${operand(guard.trim())} and ${operand(condition)}`;
}

/** Text in the encoding that a file had, with its byte-order mark if it had one. */
export function encodedLike(original: Uint8Array, text: string): Buffer {
  const [a, b] = original;
  if (a === 0xfe || a === 0) return Buffer.from((a === 0 ? '' : '\uFEFF') + text, 'utf16le').swap16();
  if (a === 0xff || b === 0) return Buffer.from((a === 0xff ? '\uFEFF' : '') + text, 'utf16le');
  return Buffer.from((a === 0xef && b === 0xbb ? '\uFEFF' : '') + text);
}
