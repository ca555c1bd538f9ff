import { FILE_START } from '../diagnostic.js';
import type { Diagnostic } from '../diagnostic.js';
import { TRUE } from '../expression/term.js';
import { LIMITS } from '../limits.js';
import type { Model } from '../model/model.js';
import { readChecks } from './checks.js';
import { Declarations } from './declarations.js';
import type { Document } from './document.js';
import { Names } from './names.js';
import { readObserver } from './observer.js';
import { Reader, nameOf, quote } from './reader.js';
import * as schema from './schema.js';
import { readTransitions } from './transitions.js';
import { isMapping } from './yaml.js';

/** There is a model exactly if no diagnostic is an error. */
export interface Loaded {
  readonly model?: Model;
  readonly diagnostics: readonly Diagnostic[];
}

export function buildModel(document: Document, file: string): Loaded {
  const reader = new Reader(document, file);
  const fields = reader.fields(schema.model, document.data, []);
  const declared = new Declarations(reader, fields);
  const initially =
    fields.initially === undefined
      ? TRUE
      : reader.expression(fields.initially, ['initially'], 'bool', declared.scope());

  const states = declareStates(reader, fields.states);
  const initial = states.resolveAll(fields.initial, ['initial']);
  if (Array.isArray(fields.initial) && fields.initial.length === 0) {
    reader.error('invalid-value', 'A model needs at least one initial state.', ['initial']);
  }
  const transitions = readTransitions(reader, declared, states, fields.transitions, ['transitions']);
  // Without transitions every later name would be unknown, which says nothing new.
  states.closed ||= fields.transitions !== undefined;
  declared.events.closed ||= fields.transitions !== undefined;
  const marked = states.resolveAll(fields.marked, ['marked']);
  const events = readObserver(reader, declared, fields.observer);
  const select = states.resolveAll.bind(states);
  const checks = readChecks(reader, declared, { list: states.list, initial, select }, fields.checks);

  if (reader.failed || !initially || !isMapping(document.data)) return { diagnostics: inFileOrder(reader) };
  const model: Model = {
    file,
    ...(fields.name !== undefined && { name: String(fields.name) }),
    ...(fields.description !== undefined && { description: String(fields.description) }),
    events,
    variables: declared.variables,
    initially,
    states: states.list,
    initial,
    marked,
    transitions,
    checks,
    ...(fields.observer !== undefined && { observerLocation: reader.locate(['observer']) }),
  };
  return { model, diagnostics: inFileOrder(reader) };
}

function declareStates(reader: Reader, value: unknown): Names {
  const states = new Names(reader, 'state');
  if (value === undefined || value === null) return states;
  reader.items(value, ['states'], (item, path) => {
    const name = nameOf(item);
    if (states.indexOf(name) !== undefined) reader.error('duplicate-name', `${quote(name)} is listed twice.`, path);
    states.add(name);
  });
  states.closed = true;
  return states;
}

function inFileOrder(reader: Reader): Diagnostic[] {
  // An alias or a shared predicate is read more than once, but its fault is one.
  const distinct = new Map(reader.diagnostics.map((d) => [`${d.location.line}:${d.location.column} ${d.message}`, d]));
  const sorted = [...distinct.values()].sort(
    (a, b) => a.location.line - b.location.line || a.location.column - b.location.column,
  );
  if (!reader.full) return sorted;
  const message = `Stopped after ${LIMITS.diagnosticsPerFile} errors; there may be more.`;
  return [...sorted, { file: reader.file, severity: 'error', code: 'limit-exceeded', message, location: FILE_START }];
}
