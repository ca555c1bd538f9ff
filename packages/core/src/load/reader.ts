import * as v from 'valibot';
import { appearanceOf } from '../characters.js';
import { isError } from '../diagnostic.js';
import type { Diagnostic, DiagnosticCode, Location } from '../diagnostic.js';
import type { Term } from '../expression/term.js';
import { compileExpression } from '../expression/compile.js';
import type { Compiled, Scope } from '../expression/scope.js';
import type { Sort } from '../expression/types.js';
import { LIMITS } from '../limits.js';
import { didYouMean } from '../suggest.js';
import type { Document, Part, Path } from './document.js';
import { isNested } from './schema.js';
import { COMMA_HINT } from './yaml-hints.js';
import { slipHint, unseenHint } from './yaml-slips.js';
import { isMapping } from './yaml.js';

type Shape = { readonly entries: v.ObjectEntries };

export const quote = (name: string): string => JSON.stringify(name);

/** Names that look alike are alike, however an editor composed their accents. */
export const nameOf = (value: unknown): string => {
  const text = String(value);
  return /[\u0300-\uffff]/.test(text) ? text.normalize() : text;
};

function keyHint(key: string, known: readonly string[]): string {
  const near = didYouMean(key, known);
  if (known.includes(appearanceOf(key))) return near;
  return slipHint(key) || (/[()[\]<>="]/.test(key) ? COMMA_HINT : near);
}

const probed = new Map<v.GenericSchema, boolean>();

/** Nearly every value of a large file is text for a field that takes any, so the validator is asked that once a field. */
function takesAnyText(shape: v.GenericSchema): boolean {
  if (!probed.has(shape)) probed.set(shape, v.is(shape, ''));
  return probed.get(shape)!;
}

/** Takes a document apart against the schema, and collects all that is wrong with it. */
export class Reader {
  readonly diagnostics: Diagnostic[];
  private readonly said = new Set<string>();

  constructor(
    readonly document: Document,
    readonly file: string,
  ) {
    this.diagnostics = [...(document.diagnostics ?? [])];
  }

  get failed(): boolean {
    return this.diagnostics.some(isError);
  }

  /** Once there are more errors than anyone reads, looking for further ones is wasted time. */
  get full(): boolean {
    return this.diagnostics.length > LIMITS.diagnosticsPerFile && this.failed;
  }

  locate(path: Path): Location {
    const { line, column } = this.document.locate(path);
    const file = this.document.sourceAt(path)?.file ?? this.file;
    return file === this.file ? { line, column } : { line, column, file };
  }

  error(code: DiagnosticCode, message: string, path: Path, part?: Part): undefined {
    // A message that quotes such a character shows nothing wrong, unless it has named one already.
    this.report('error', code, message + (message.includes('(U+') ? '' : unseenHint(message)), path, part);
    return undefined;
  }

  report(severity: Diagnostic['severity'], code: DiagnosticCode, text: string, path: Path, part?: Part): void {
    if (this.full) return;
    const source = this.document.sourceAt(path);
    const location = this.document.locate(path, part);
    const message = source || path.length === 0 ? text : `${(this.document.origin?.(path) ?? path).join('.')}: ${text}`;
    // Each copy of a text is read, but its fault is one.
    const fault = `${source?.file}:${location.line}:${location.column} ${message.replace(/\[-?\d+\]/g, '')}`;
    if (this.said.has(fault)) return;
    this.said.add(fault);
    const frame = source && { frame: source.frame(location) };
    this.diagnostics.push({ file: source?.file ?? this.file, severity, code, message, location, ...frame });
  }

  /** The valid fields of a mapping. A field that is present but invalid is reported and comes back as `null`. */
  fields<S extends Shape>(
    shape: S,
    value: unknown,
    path: Path,
    required: readonly string[] = [],
  ): { [K in keyof S['entries']]?: unknown } {
    const { entries } = shape;
    if (!isMapping(value)) {
      this.mismatch(
        `a mapping with keys such as ${(required.length > 0
          ? required
          : Object.keys(entries)
              .filter((key) => key !== 'for')
              .slice(0, 3)
        ).join(', ')}`,
        value,
        path,
      );
      return {};
    }
    let fields = value;
    let offered = '';
    for (const key in value) {
      if (!Object.hasOwn(entries, key)) {
        const hint = keyHint(key, Object.keys(entries));
        const known = hint || ` Known here: ${Object.keys(entries).join(', ')}.`;
        // A key that a slip has run into its neighbour is not missing too.
        offered += hint + (slipHint(key) && key.replace(/\w+/g, quote));
        this.error('unknown-key', `Unknown key ${quote(key)}.${known}`, [...path, key], 'key');
      } else if (value[key] !== undefined && !isNested(entries[key]!)) {
        if (!this.valid(entries[key]!, value[key], path, key)) fields = { ...fields, [key]: null };
      }
    }
    for (const key in entries) {
      if (
        value[key] !== undefined ||
        (entries[key]!.type === 'optional' && !required.includes(key)) ||
        offered.includes(quote(key))
      )
        continue;
      this.error('missing-key', `The key ${quote(key)} is missing.`, path);
    }
    return fields;
  }

  valid(shape: v.GenericSchema, value: unknown, path: Path, key: string): boolean {
    if (typeof value === 'string' && takesAnyText(shape)) return true;
    const issue = v.safeParse(shape, value).issues?.[0];
    if (!issue) return this.exact(value, path, key);
    if (issue.type !== 'picklist') this.mismatch(issue.message, value, [...path, key]);
    else {
      const options = issue.expected!.match(/[\w-]+/g)!;
      const hint = didYouMean(String(value), options) || ` Choose from ${options.join(', ')}.`;
      this.error('invalid-value', `Unknown ${key} ${quote(String(value))}.${hint}`, [...path, key]);
    }
    return false;
  }

  /** A program's number literal has been through a double before we see it. */
  private exact(value: unknown, path: Path, key: string): boolean {
    if (typeof value === 'object' && value !== null)
      return Object.values(value).every((own) => this.exact(own, path, key));
    if (typeof value !== 'number' || Number.isSafeInteger(value)) return true;
    this.error('invalid-value', `${value} may have been rounded. Give it as a string.`, [...path, key]);
    return false;
  }

  /** The entries of a mapping whose keys are the user's own names. */
  entries(value: unknown, path: Path): [name: string, value: unknown, path: Path][] {
    if (value === undefined) return [];
    if (!isMapping(value)) return this.mismatch('a mapping', value, path) ?? [];
    const names = new Set<string>();
    return Object.entries(value).map(([key, item]) => {
      const name = nameOf(key);
      if (names.has(name)) this.error('duplicate-key', `${quote(name)} is given twice.`, [...path, key], 'key');
      names.add(name);
      return [name, item, [...path, key]];
    });
  }

  /** The items of a list, which may be written as its only item. */
  items<T>(value: unknown, path: Path, read: (item: unknown, path: Path) => T | undefined): T[] {
    if (value === undefined) return [];
    const items: unknown[] = Array.isArray(value) ? value : [value];
    const results: T[] = [];
    for (let i = 0; i < items.length && !this.full; i++) {
      const result = read(items[i], items === value ? [...path, i] : path);
      if (result !== undefined) results.push(result);
    }
    return results;
  }

  /** Compiles a value that {@link fields} or {@link valid} has passed. */
  expression(value: unknown, path: Path, sort: Sort, scope: Scope, context = ''): Term | undefined {
    return value === null ? undefined : this.compiled(compileExpression(String(value), sort, scope), path, context);
  }

  /** Reports what is wrong with an expression, at its place within the value unless it is a key. */
  compiled<T>({ term, problems, warnings = [] }: Compiled<T>, path: Path, context = '', part?: Part): T | undefined {
    for (const { code, message, span } of problems) this.error(code, message + context, path, part ?? span);
    for (const { code, message, span } of warnings) this.report('warning', code, message, path, part ?? span);
    return term;
  }

  private mismatch(expected: string, value: unknown, path: Path): undefined {
    const found = Array.isArray(value) ? 'this list' : isMapping(value) ? 'a mapping' : quote(String(value));
    const keys = [String(path.at(-1)), ...(isMapping(value) ? Object.keys(value) : [])];
    const hint = unseenHint(keys.join(), 'A key');
    return this.error(
      'invalid-value',
      `Expected ${expected}, but found ${value === null ? 'nothing' : found}.${hint}`,
      path,
    );
  }
}
