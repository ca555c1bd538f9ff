import { FILE_START, ModelError } from '../diagnostic.js';
import type { Diagnostic } from '../diagnostic.js';
import { LIMITS } from '../limits.js';
import type { Document, Path } from './document.js';
import { isMapping } from './yaml.js';

/** @throws ModelError */
export type Parse = (content: string | Uint8Array, file: string) => Document;
export type Read = (file: string) => string | Uint8Array;

/** What describes the system itself, and so comes from the imported file alone. */
const STRUCTURE = [
  'events',
  'variables',
  'initially',
  'types',
  'states',
  'initial',
  'marked',
  'transitions',
  'components',
  'oneOf',
];
/** These are joined key by key, so that naming one parameter drops none of the imported flags. */
const JOINED = new Set(['observer', 'observer.params', 'constants']);

export const fromProgram = (data: unknown): Document => ({ data, sourceAt: () => undefined, locate: () => FILE_START });

export const constantsOf = ({ data }: Document): string[] =>
  isMapping(data) && isMapping(data.constants) ? Object.keys(data.constants) : [];

/** `top` laid over `base`. */
export function overlay(base: Document, top: Document): Document {
  const join = (under: unknown, over: unknown, path: string): unknown => {
    if (!isMapping(under) || !isMapping(over) || (path !== '' && !JOINED.has(path))) return over;
    const entries = Object.entries(over).map(([key, value]) => [
      key,
      join(under[key], value, path ? `${path}.${key}` : key),
    ]);
    return Object.fromEntries([...Object.entries(under), ...entries]);
  };
  const owner = (path: Path): Document => {
    let value = top.data;
    for (const [i, key] of path.entries()) {
      if (!isMapping(value) || (i > 0 && !JOINED.has(path.slice(0, i).join('.')))) break;
      if (!Object.hasOwn(value, key)) return base;
      value = value[key];
    }
    return top;
  };
  const [ownSeen, ownControl] = [['observer', 'events'], ['controllable']].map((path) => owner(path) === top);
  const [known, given] = [constantsOf(base), constantsOf(top)];
  return {
    addedConstants: new Set([...(base.addedConstants ?? []), ...given.filter((name) => !known.includes(name))]),
    data: isMapping(base.data) ? join(base.data, top.data, '') : base.data,
    diagnostics: [...(base.diagnostics ?? []), ...(top.diagnostics ?? [])],
    misleading: base.misleading,
    alphabet: base.alphabet,
    openParams: base.openParams,
    stated: { ...base.stated, ...(ownSeen && { seen: undefined }), ...(ownControl && { controllable: undefined }) },
    disputes: ownControl ? undefined : base.disputes,
    sourceAt: (path) => owner(path).sourceAt(path),
    locate: (path, part) => owner(path).locate(path, part),
  };
}

/** As Node's `posix.normalize`, which a browser lacks. */
function normalize(path: string): string {
  const root = path.startsWith('/') ? '/' : '';
  const names: string[] = [];
  for (const name of path.split('/')) {
    if (name === '..' && (root || (names.at(-1) ?? '..') !== '..')) names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return root + names.join('/') || '.';
}

export const without = (document: Document, ...keys: string[]): Document =>
  isMapping(document.data)
    ? { ...document, data: Object.fromEntries(Object.entries(document.data).filter(([key]) => !keys.includes(key))) }
    : document;

export interface Imported {
  readonly file: string;
  readonly content: string | Uint8Array;
  /** The files that led to it. */
  readonly chain: readonly string[];
}

/** Reads the file that `value` names from within `file`, or says why it cannot. */
export function readImport(
  value: unknown,
  file: string,
  read: Read | undefined,
  earlier: readonly string[],
): Imported | string {
  const [given, ...more]: unknown[] = [value].flat();
  if (typeof given !== 'string' || more.length > 0) return 'Expected the path of one file.';
  const typed = given.replaceAll('\\', '/');
  if (/^(\/|[a-z]:)/i.test(typed)) return 'The path of an import is relative to the importing file.';
  const target = normalize(file.slice(0, file.lastIndexOf('/') + 1) + typed);
  const chain = [...earlier, normalize(file)];
  if (chain.includes(target)) return `Imports go in a circle: ${[...chain, target].join(' → ')}.`;
  if (chain.length > LIMITS.importDepth)
    return `Imports nest more than ${LIMITS.importDepth} deep, or go in a circle through a link.`;
  if (!read) return 'A model with an import needs the option "read".';
  try {
    return { file: target, content: read(target), chain };
  } catch (error) {
    if (error instanceof ModelError) throw error;
    return `Cannot read ${target}: ${(error as Error).message}.`;
  }
}

/**
 * A file's document, with the file it imports beneath it. `chain` holds the files that led here.
 * @throws ModelError
 */
export function openDocument(
  content: string | Uint8Array,
  file: string,
  parse: Parse,
  read: Read | undefined,
  chain: readonly string[] = [],
): Document {
  const document = parse(content, file);
  const { data } = document;
  if (!isMapping(data) || !Object.hasOwn(data, 'import')) return document;
  const problem = (message: string, key = 'import'): Diagnostic =>
    document.sourceAt([key])!.error('import', message, document.locate([key], key === 'import' ? undefined : 'key'));
  const imported = readImport(data.import, file, read, chain);
  if (typeof imported === 'string') throw new ModelError([...(document.diagnostics ?? []), problem(imported)]);
  const clashes = STRUCTURE.filter((key) => Object.hasOwn(data, key)).map((key) =>
    problem(`"${key}" comes from the imported file, and cannot be given here too.`, key),
  );
  const own = {
    ...without(document, 'import', ...STRUCTURE),
    diagnostics: [...(document.diagnostics ?? []), ...clashes],
  };
  return overlay(without(openDocument(imported.content, imported.file, parse, read, imported.chain), 'checks'), own);
}
