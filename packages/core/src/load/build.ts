import { ACCEPTABLE, FILE_START, ModelError, unaccepted } from '../diagnostic.js';
import type { AcceptableCode, Diagnostic } from '../diagnostic.js';
import { joined } from '../expression/nodes.js';
import { printTerm } from '../expression/print.js';
import type { Budget } from '../expression/scope.js';
import { TRUE, isTrue } from '../expression/term.js';
import type { Term } from '../expression/term.js';
import { LIMITS } from '../limits.js';
import { modelOf } from '../model/uncomposed.js';
import type { EventParams, Model } from '../model/model.js';
import { didYouMean } from '../suggest.js';
import { readAutomaton } from './automaton.js';
import type { Structure } from './automaton.js';
import { readCannotHide } from './cannot-hide.js';
import { readChecks } from './checks.js';
import { readComponents } from './components.js';
import { withCopies } from './copies.js';
import { Declarations } from './declarations.js';
import type { Document } from './document.js';
import { linkAlternatives } from './link/alternatives.js';
import { unsharedEvents, warnOfSpellings } from './link/comparable.js';
import { linkEvents } from './link/events.js';
import { linkNames } from './link/namespaces.js';
import { linkObservers } from './link/observers.js';
import type { ImportedFile, LinkedFile, TypedFile } from './link/typed-file.js';
import { readObserver } from './observer.js';
import { readRandom, requireSeenInputs } from './odds.js';
import { SMALL_PRODUCT } from './product-states.js';
import { Reader, quote } from './reader.js';
import * as schema from './schema.js';
import { byEvent, readInputs } from './references.js';
import { isMapping } from './yaml.js';

/** There is a model exactly if no diagnostic is an error. */
export interface Loaded {
  readonly model?: Model;
  readonly diagnostics: readonly Diagnostic[];
}

/** There is a typed file exactly if no diagnostic is an error. */
export interface Built {
  readonly typed?: TypedFile;
  readonly diagnostics: readonly Diagnostic[];
}

interface Context {
  /** Its components or alternatives that are files. */
  readonly imports: readonly ImportedFile[];
  readonly budget: Budget;
  readonly productBudget?: number | undefined;
}

export function buildFile(document: Document, file: string, context: Context): Built {
  const attempt = (own: Document): Built => {
    try {
      return build(own, file, context);
    } catch (error) {
      if (error instanceof ModelError) return { diagnostics: error.diagnostics };
      throw error;
    }
  };
  const refund = context.budget.checkpoint();
  const built = attempt(document);
  if (built.typed || !document.addedConstants?.size) return built;
  // A file that is not valid on its own may be a template, whose importer supplies the constants that it lacks.
  refund();
  return attempt({ ...document, addedConstants: undefined });
}

function build(written: Document, file: string, { imports, budget, productBudget = SMALL_PRODUCT }: Context): Built {
  const data = isMapping(written.data) ? written.data : {};
  const exclusive = data.oneOf !== undefined;
  const linker = new Reader(written, file);
  const { files, inherited } = linkNames(linker, imports, exclusive);
  const diagnosed = [...files.flatMap(({ warnings }) => warnings), ...linker.diagnostics];
  const misleading = new Map(
    [written, ...files.map((own) => own.document)].flatMap((own) => [...(own.misleading ?? [])]),
  );
  const document = withCopies({ ...written, diagnostics: diagnosed, misleading }, file, files, inherited);

  const reader = new Reader(document, file);
  const kind = exclusive ? 'alternatives' : data.components !== undefined ? 'composed' : 'plain';
  const fields = reader.fields(schema.model, document.data, [], schema.REQUIRED[kind]);
  const declared = new Declarations(reader, fields, inherited, budget);
  if (files.length > 0) linkEvents(reader, declared, files, exclusive);
  const initially = readInitially(reader, declared, fields.initially, files);
  const structure = readStructure(reader, declared, fields, files, productBudget);
  const { states, initial, marked, components, uncomposed, factors } = structure;
  let { transitions } = structure;

  // From here on the question is read. Its names are those of the whole, whichever file they came from.
  declared.addConstants();
  const observed = readObserver(reader, declared, fields.observer, fields.controllable);
  const { events, knows, stated, disputes } = linkObservers(reader, files, exclusive, observed);
  const leftOut = new Set(files.flatMap(({ model }) => model.leftOut ?? []));
  if (exclusive) {
    const unshared = unsharedEvents(reader, files, events, fields.sharedEventsOnly);
    transitions = transitions.filter(({ event }) => !unshared.has(events[event]!.name));
    for (const name of unshared) leftOut.add(name);
    warnOfSpellings(reader, files);
  }
  const checks = readChecks(reader, declared, structure, fields.checks, knows);
  const inputs = byEvent(
    declared,
    fields.inputs === undefined
      ? files.flatMap((own) => inputsOf(declared, own))
      : readInputs(reader, declared, fields.inputs),
  );
  const random = readRandom(reader, declared, fields.random, files, inputs);
  requireSeenInputs(reader, events, inputs, checks);
  const cannotHide = readCannotHide(reader, events, fields.cannotHide);
  const accept = readAccepted(reader, fields.accept);

  const warnings = unaccepted({ accept }, reader.diagnostics);
  reader.diagnostics.push(...disputes.slice(0, 10));
  const diagnostics = unaccepted({ accept }, inFileOrder(reader));
  if (reader.failed || !initially || !isMapping(document.data)) return { diagnostics };

  const start = initial.length === 0 ? 'initial' : 'initially';
  const startLocation =
    fields[start] === undefined
      ? files.flatMap(({ model, renaming }) => (model.startLocation ? renaming.location(model.startLocation) : []))[0]
      : reader.locate([start]);
  const testedFiles = files.flatMap(({ name, model }) =>
    model.tested === undefined ? [] : `${name}: ${model.tested}`,
  );
  const tested = fields.tested ?? (testedFiles.join(' ') || undefined);
  const shell: Model = {
    file,
    ...(fields.name !== undefined && { name: String(fields.name) }),
    ...(fields.description !== undefined && { description: String(fields.description) }),
    ...(tested !== undefined && { tested: String(tested) }),
    events,
    variables: declared.variables,
    initially,
    states,
    initial,
    marked,
    transitions,
    ...(components && { components }),
    checks,
    ...(knows.length > 0 && { knows }),
    ...(inputs.length > 0 && { inputs }),
    ...(random && { random }),
    ...(fields.observer !== undefined && { observerLocation: reader.locate(['observer']) }),
    ...(startLocation && { startLocation }),
    ...(cannotHide.length > 0 && { cannotHide }),
    ...(leftOut.size > 0 && { leftOut: [...leftOut] }),
    ...(accept.length > 0 && { accept }),
    ...(disputes.length > 0 && { disputes }),
  };
  const model = uncomposed ? modelOf({ ...uncomposed, shell }) : shell;
  const linked = files.length > 0 || (document.copies !== undefined && Boolean(document.addedConstants?.size));
  return { typed: { model, declared, written: data, document, factors, stated, warnings, linked }, diagnostics };
}

const inputsOf = (declared: Declarations, { model, renaming }: LinkedFile): EventParams[] =>
  (model.inputs ?? []).map(({ event, params }) => ({
    event: declared.events.indexOf(model.events[event]!.name)!,
    params: params.map((param) => renaming.variable(param)),
  }));

function readInitially(
  reader: Reader,
  declared: Declarations,
  text: unknown,
  files: readonly LinkedFile[],
): Term | undefined {
  const own = text === undefined ? TRUE : reader.expression(text, ['initially'], 'bool', declared.scope());
  if (!own || files.length === 0) return own;
  const all = [own, ...files.map(({ model, renaming }) => renaming.term(model.initially))].filter(
    (term) => !isTrue(term),
  );
  return joined('and', [...new Map(all.map((term) => [printTerm(term, { exact: true }), term])).values()]);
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
  files: readonly LinkedFile[],
  budget: number,
): Structure {
  if (fields.import !== undefined) reader.error('import', 'Only a file can import another.', ['import']);
  if (fields.oneOf !== undefined) {
    declared.events.closed = true;
    return linkAlternatives(reader, declared, files);
  }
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
  return readComponents(reader, declared, fields.components, files, budget);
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
