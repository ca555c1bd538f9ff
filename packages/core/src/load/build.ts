import { ACCEPTABLE, FILE_START, unaccepted } from '../diagnostic.js';
import type { AcceptableCode, Diagnostic } from '../diagnostic.js';
import { TRUE } from '../expression/term.js';
import { LIMITS } from '../limits.js';
import { modelOf } from '../model/apart.js';
import type { Model } from '../model/model.js';
import { didYouMean } from '../suggest.js';
import { readAutomaton } from './automaton.js';
import type { Structure } from './automaton.js';
import { readCannotHide } from './cannot-hide.js';
import { readChecks } from './checks.js';
import { readComponents } from './components.js';
import { Declarations } from './declarations.js';
import type { Document } from './document.js';
import { readObserver } from './observer.js';
import { SMALL_PRODUCT } from './product-states.js';
import { Reader, quote } from './reader.js';
import * as schema from './schema.js';
import { isMapping } from './yaml.js';

/** There is a model exactly if no diagnostic is an error. */
export interface Loaded {
  readonly model?: Model;
  readonly diagnostics: readonly Diagnostic[];
}

export function buildModel(document: Document, file: string, budget = SMALL_PRODUCT): Loaded {
  const reader = new Reader(document, file);
  const composed = isMapping(document.data) && document.data.components !== undefined;
  const fields = reader.fields(schema.model, document.data, [], schema.REQUIRED[composed ? 'composed' : 'plain']);
  const declared = new Declarations(reader, fields);
  const initially =
    fields.initially === undefined
      ? TRUE
      : reader.expression(fields.initially, ['initially'], 'bool', declared.scope());

  const structure = readStructure(reader, declared, fields, budget);
  const { select: _select, hasState: _hasState, initialAmong: _initialAmong, apart, ...automaton } = structure;
  const events = readObserver(reader, declared, fields.observer, fields.controllable);
  const checks = readChecks(reader, declared, structure, fields.checks);
  const cannotHide = readCannotHide(reader, events, fields.cannotHide);
  const accept = readAccepted(reader, fields.accept);

  const { disputes = [] } = document;
  reader.diagnostics.push(...disputes.slice(0, 10));

  const diagnostics = unaccepted({ accept }, inFileOrder(reader));
  if (reader.failed || !initially || !isMapping(document.data)) return { diagnostics };
  const start = automaton.initial.length === 0 ? 'initial' : 'initially';
  const model: Model = {
    file,
    ...(fields.name !== undefined && { name: String(fields.name) }),
    ...(fields.description !== undefined && { description: String(fields.description) }),
    ...(fields.tested !== undefined && { tested: String(fields.tested) }),
    events,
    variables: declared.variables,
    initially,
    ...automaton,
    checks,
    ...(fields.observer !== undefined && { observerLocation: reader.locate(['observer']) }),
    ...(fields[start] !== undefined && { startLocation: reader.locate([start]) }),
    ...(cannotHide.length > 0 && { cannotHide }),
    ...(document.leftOut?.length && { leftOut: document.leftOut }),
    ...(accept.length > 0 && { accept }),
    ...(disputes.length > 0 && { disputes }),
  };
  return { model: apart ? modelOf({ ...apart, shell: model }) : model, diagnostics };
}

function readAccepted(reader: Reader, list: unknown): AcceptableCode[] {
  return reader.items(list ?? undefined, ['accept'], (item, path) => {
    const code = ACCEPTABLE.find((known) => known === item);
    if (code) return code;
    const text = typeof item === 'string' ? item : JSON.stringify(item);
    const hint = didYouMean(text, ACCEPTABLE) || ` Choose from ${ACCEPTABLE.join(', ')}.`;
    return reader.error('invalid-value', `${quote(text)} is not a warning that a model can accept.${hint}`, path);
  });
}

function readStructure(
  reader: Reader,
  declared: Declarations,
  fields: Record<string, unknown>,
  budget: number,
): Structure {
  if (fields.import !== undefined) reader.error('import', 'Only a file can import another.', ['import']);
  if (fields.sharedEventsOnly !== undefined)
    reader.error('unknown-key', '"sharedEventsOnly" goes with "oneOf".', ['sharedEventsOnly'], 'key');
  if (fields.components === undefined) {
    const { names: _names, ...structure } = readAutomaton(reader, declared, fields, []);
    declared.events.closed ||= fields.transitions !== undefined;
    return structure;
  }
  for (const key of ['states', 'initial', 'marked', 'transitions'].filter((name) => fields[name] !== undefined)) {
    reader.error('unknown-key', `With components, "${key}" belongs inside each of them.`, [key], 'key');
  }
  return readComponents(reader, declared, fields.components, budget);
}

function inFileOrder(reader: Reader): Diagnostic[] {
  // An alias or a shared predicate is read more than once, but its fault is one.
  const distinct = new Map(
    reader.diagnostics.map((d) => [`${d.file}:${d.location.line}:${d.location.column} ${d.message}`, d]),
  );
  const sorted = [...distinct.values()].sort(
    (a, b) =>
      Number(a.file === reader.file) - Number(b.file === reader.file) ||
      a.location.line - b.location.line ||
      a.location.column - b.location.column,
  );
  if (!reader.full) return sorted;
  const message = `Stopped after ${LIMITS.diagnosticsPerFile} errors; there may be more.`;
  return [...sorted, { file: reader.file, severity: 'error', code: 'limit-exceeded', message, location: FILE_START }];
}
