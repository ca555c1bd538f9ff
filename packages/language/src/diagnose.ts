import { ModelError } from '@efa/core';
import type { Diagnostic, Location } from '@efa/core';
import { parseOwnFormat } from '@efa/core/internal';
import type { Document, Parse } from '@efa/core/internal';
import { Loader, openDocument } from '@efa/core/internal/editing';
import type { Part, Path } from '@efa/core/internal/editing';
import { UNNAMED } from './options.js';
import type { Options, Range } from './options.js';
import { Project, hasOffsets } from './project.js';
import { markOf, offsetOf, rangeFrom, rangeOf } from './text.js';

/** An error or a warning, with its range in the text. */
export interface Problem extends Range, Pick<Diagnostic, 'severity' | 'code' | 'message'> {
  /** Present if the fault lies in an imported file. The range is then that of the import. */
  readonly cause?: { readonly file: string; readonly location: Location };
}

/**
 * All that is wrong with a model's text, short of running its checks.
 *
 * @example
 * for (const { start, end, message } of diagnose(text)) underline(start, end, message);
 */
export function diagnose(text: string, options: Options = {}): Problem[] {
  const { file = UNNAMED, read, parse = parseOwnFormat } = options;
  // A location cannot span lines, so each is traced back to the part of the document that it was made for.
  const origins = new WeakMap<Location, readonly [Path, Part | undefined]>();
  let own: Document | undefined;
  const tracing: Parse = (content, name) => {
    const document = parse(content, name);
    if (own) return document;
    own = document;
    const locate: Document['locate'] = (path, part) => {
      const location = document.locate(path, part);
      origins.set(location, [path, part]);
      return location;
    };
    return { ...document, locate };
  };
  const exactly = ({ location }: Diagnostic): Range | undefined => {
    const [path, part] = origins.get(location) ?? [];
    if (!path || !own || !hasOffsets(own)) return undefined;
    const { start, end } = own.offsets(path, part === 'key', typeof part === 'object' ? part : undefined);
    return end === undefined ? undefined : { start: start + markOf(text), end: end + markOf(text) };
  };
  return placed(text, diagnosticsOf(text, file, tracing, read), options, exactly);
}

export function diagnosticsOf(text: string, file: string, parse: Parse, read: Options['read']): readonly Diagnostic[] {
  try {
    // Errors need no product of the components, which would take most of the time.
    return new Loader(parse, read).load(openDocument(text, file, parse, read), file, [], 0).diagnostics;
  } catch (error) {
    if (error instanceof ModelError) return error.diagnostics;
    throw error;
  }
}

/** Gives ranges to the diagnostics of a report, such as the warnings that come with the verdicts. */
export const problemsOf = (text: string, diagnostics: readonly Diagnostic[], options: Options = {}): Problem[] =>
  placed(text, diagnostics, options, () => undefined);

function placed(
  text: string,
  diagnostics: readonly Diagnostic[],
  options: Options,
  exactly: (diagnostic: Diagnostic) => Range | undefined,
): Problem[] {
  const project = new Project(text, options);
  return diagnostics.map((diagnostic) => {
    const { file, severity, code, message, location } = diagnostic;
    if (file === (options.file ?? UNNAMED))
      return { ...narrowed(text, exactly(diagnostic) ?? rangeOf(text, location), diagnostic), severity, code, message };
    const { main } = project;
    const way = main.imports.find((own) => own.file.reachable.some(({ name }) => name === file));
    const range = way ? main.rangeOf(way.site) : rangeFrom(text, offsetOf(text, { line: 1, column: 1 }));
    return { ...range, severity, code, message: `${file}:${location.line}: ${message}`, cause: { file, location } };
  });
}

/** The loader blames a whole type or a whole `k` for one unknown name in it. */
function narrowed(text: string, range: Range, { message }: Diagnostic): Range {
  const name = /Unknown (?:name|type) "([\p{ID_Continue}]+)"/u.exec(message)?.[1];
  const word = name && new RegExp(`(?<!\\p{ID_Continue})${name}(?!\\p{ID_Continue})`, 'u');
  const at = word ? text.slice(range.start, range.end).search(word) : -1;
  return at < 0 ? range : { start: range.start + at, end: range.start + at + name!.length };
}
