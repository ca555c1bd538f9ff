// Imported components and `oneOf` are written out before a model is read, so the rest of the loader sees what could have been typed.
import { ModelError, isError } from '../../diagnostic.js';
import { LIMITS } from '../../limits.js';
import { buildModel } from '../build.js';
import { withCopies } from '../copies.js';
import type { Document, Path } from '../document.js';
import { openDocument, readImport, without } from '../import.js';
import type { Imported, Parse, Read } from '../import.js';
import { Reader, nameOf } from '../reader.js';
import * as schema from '../schema.js';
import { isMapping } from '../yaml.js';
import { joinAlternatives, withSelections } from './alternatives.js';
import type { Assembly } from './assembly.js';
import { joinComponents } from './components.js';
import { joinEvents } from './events.js';
import { joinFlag, joinParams } from './flags.js';
import { Grafts } from './grafts.js';
import { flattened, mappingOf } from './piece.js';
import type { Mapping, Piece } from './piece.js';
import { KINDS, renamingsOf } from './renaming.js';

export interface Files {
  readonly parse: Parse;
  readonly read?: Read | undefined;
  /** How many pieces have been opened. */
  opened: number;
}

/** @throws ModelError */
export function withPieces(document: Document, file: string, files: Files, chain: readonly string[] = []): Document {
  const host = mappingOf(document.data);
  const exclusive = host.oneOf !== undefined;
  const reader = new Reader(document, file);
  const wanted = exclusive ? alternativesOf(reader, host) : importedComponentsOf(reader, host);
  if (wanted.length === 0 && !exclusive) return document;
  const stopIfFailed = (): void => {
    if (reader.failed) throw new ModelError(reader.diagnostics);
  };

  // All are read before any is parsed, since a worker starts again for each file that it lacks.
  const found = wanted.flatMap(([value, path]) => {
    const imported =
      ++files.opened > LIMITS.importedPieces
        ? `A model takes ${LIMITS.importedPieces} components and alternatives from files at most.`
        : readImport(value, document.sourceAt(path)?.file ?? file, files.read, chain);
    return typeof imported === 'string' ? (reader.error('import', imported, path) ?? []) : [{ imported, path }];
  });
  stopIfFailed();
  const pieces = found
    .map(({ imported, path }) => open(imported, path, files))
    .map((piece) => (exclusive ? flattened(piece) : piece));

  const renamings = renamingsOf(reader, host, pieces, exclusive);
  const [data, grafts] = [{ ...host }, new Grafts()];
  const assembly = { reader, host, data, pieces, renamings, grafts, exclusive };
  joinDeclarations(assembly);
  const events = joinEvents(assembly);
  const [seen, control] = [joinFlag(assembly, 'seen', events), joinFlag(assembly, 'controllable', events)];
  const params = joinParams(assembly);
  const observer = { ...(seen.having && { events: seen.having }), ...(Object.keys(params).length > 0 && { params }) };
  if (Object.keys(observer).length > 0) data.observer = { ...mappingOf(host.observer), ...observer };
  if (control.having) data.controllable = control.having;
  const tested = pieces.flatMap(({ name, model }) => (model.tested === undefined ? [] : `${name}: ${model.tested}`));
  if (tested.length > 0) data.tested ??= tested.join(' ');
  const leftOut = pieces.flatMap(({ model }) => model.leftOut ?? []);
  if (exclusive) leftOut.push(...joinAlternatives(assembly));
  else joinComponents(assembly);
  const written = exclusive ? withSelections(assembly) : document;
  stopIfFailed();
  return {
    ...grafts.document(written, data),
    diagnostics: [...pieces.flatMap((piece) => piece.document.diagnostics ?? []), ...reader.diagnostics],
    misleading: new Map(pieces.flatMap((piece) => [...(piece.document.misleading ?? [])])),
    stated: { seen: seen.stated, controllable: control.stated },
    disputes: control.disputes,
    leftOut: [...new Set(leftOut)],
  };
}

type Wanted = readonly [file: unknown, path: Path];

function alternativesOf(reader: Reader, host: Mapping): Wanted[] {
  for (const key of ['states', 'initial', 'marked', 'transitions', 'components'])
    if (host[key] !== undefined)
      reader.error('unknown-key', `With oneOf, "${key}" belongs inside each file.`, [key], 'key');
  const entries = reader.entries(host.oneOf, ['oneOf']);
  if (entries.length === 0 && isMapping(host.oneOf))
    reader.error('invalid-value', 'List at least one file.', ['oneOf']);
  checkMappings(reader, host);
  return entries.map(([, value, path]) => [value, path]);
}

function importedComponentsOf(reader: Reader, host: Mapping): Wanted[] {
  const wanted = Object.entries(mappingOf(host.components)).flatMap(([name, item]): Wanted[] => {
    if (!isMapping(item) || item.import === undefined) return [];
    reader.fields(schema.importedComponent, item, ['components', name]);
    return [[item.import, ['components', name, 'import']]];
  });
  if (wanted.length > 0) checkMappings(reader, host);
  return wanted;
}

/** What the files add to these must not cover up a fault in them. */
function checkMappings(reader: Reader, host: Mapping): void {
  for (const key of [...KINDS, 'events', 'observer']) reader.entries(host[key], [key]);
  reader.entries(mappingOf(host.observer).params, ['observer', 'params']);
  reader.valid(schema.model.entries.initially, host.initially, [], 'initially');
}

/** A file must be valid on its own, so that no other can give a meaning to a name that it lacks. */
function open({ content, file, chain }: Imported, path: Path, files: Files): Piece {
  const opened = without(openDocument(content, file, files.parse, files.read, chain), 'checks');
  const document = withCopies(withPieces(opened, file, files, chain), file);
  // The product of a component's own components is never needed.
  const { model, diagnostics } = buildModel(document, file, path[0] === 'oneOf' ? undefined : 0);
  if (!model) throw new ModelError(diagnostics.filter(isError));
  return { name: nameOf(path[1]), path, document, data: document.data as Mapping, model };
}

function joinDeclarations({ host, data, pieces, renamings, grafts }: Assembly): void {
  for (const kind of KINDS) {
    // The files' come first, as the importer's may use them.
    const all: Mapping = {};
    for (const [i, { data: own, document }] of pieces.entries()) {
      const { name, type, expression } = renamings[i]!;
      for (const [key, text] of Object.entries(mappingOf(own[kind])))
        grafts.set(all, name(key), (kind === 'constants' ? expression : type)(text), document, [kind, key]);
    }
    if (Object.keys(all).length === 0) continue;
    data[kind] = Object.defineProperties(all, Object.getOwnPropertyDescriptors(mappingOf(host[kind])));
  }
  const starts = pieces.map(({ data: own }, i) => renamings[i]!.expression(own.initially));
  const first = pieces[starts.findIndex((text) => text !== undefined)];
  if (!first) return;
  const texts = [...new Set([host.initially, ...starts])].filter((text) => text !== undefined);
  const initially = texts.length === 1 ? texts[0] : texts.map((text) => `(${String(text)})`).join(' and ');
  if (host.initially === undefined) grafts.set(data, 'initially', initially, first.document, ['initially']);
  else data.initially = initially;
}
