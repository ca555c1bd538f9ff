// What is seen of the events of several files, and which are controllable. A key that the importer gives wins over theirs.
import type { Diagnostic } from '../../diagnostic.js';
import { printTerm } from '../../expression/print.js';
import { TRUE, isTrue } from '../../expression/term.js';
import type { Term } from '../../expression/term.js';
import type { Event, Variable } from '../../model/model.js';
import { wholes } from '../copy-names.js';
import type { Flag, Path } from '../document.js';
import type { Observed } from '../observer.js';
import { Reader, quote } from '../reader.js';
import { distinct } from '../references.js';
import { isMapping } from '../yaml.js';
import type { LinkedFile, Stated } from './typed-file.js';

export interface LinkedObserver {
  readonly events: Event[];
  readonly knows: readonly Variable[];
  readonly stated: Stated;
  readonly disputes: readonly Diagnostic[];
}

/** @param own the events as the importer's own keys describe them */
export function linkObservers(
  reader: Reader,
  files: readonly LinkedFile[],
  exclusive: boolean,
  own: Observed,
): LinkedObserver {
  const { document } = reader;
  const data = isMapping(document.data) ? document.data : {};
  const given = {
    seen: isMapping(data.observer) && data.observer.events !== undefined,
    controllable: data.controllable !== undefined,
  };
  const disputed = new Reader({ ...document, diagnostics: [] }, reader.file);

  /** A component that does not state a flag goes with one that does. */
  function linkFlag(flag: Flag): { lacking: ReadonlyMap<string, string>; stated: ReadonlySet<string> } {
    const [yes, no] = [new Map<string, string>(), new Map<string, string>()];
    if (given[flag] || files.length === 0) {
      const isStated = (event: Event): boolean =>
        !event[flag] || (document.stated?.[flag]?.has(event.name) ?? given[flag]);
      return { lacking: no, stated: new Set(own.events.filter(isStated).map(({ name }) => name)) };
    }
    for (const { model, stated, path } of files) {
      for (const { name, [flag]: has } of model.events) {
        const [same, opposite] = has ? [yes, no] : [no, yes];
        if (same.has(name) || !(stated[flag].has(name) || (exclusive && flag === 'seen'))) continue;
        same.set(name, model.file);
        if (!opposite.has(name)) continue;
        const conflict = `The event ${quote(name)} is ${flag === 'seen' ? 'observable' : flag} in ${yes.get(name)} and not in ${no.get(name)}.`;
        if (flag === 'seen')
          reader.error('import', `${conflict} Mend one, or say here what is seen, with observer.events.`, path);
        else
          disputed.report(
            'warning',
            'ambiguous',
            `${conflict} Only a repair needs to know: list the events under "controllable".`,
            path,
          );
      }
    }
    return { lacking: no, stated: new Set([...yes.keys(), ...no.keys()]) };
  }

  const [seen, controllable] = [linkFlag('seen'), linkFlag('controllable')];
  const { predicates, keys } = linkValues(reader, files, exclusive, own);
  const inherited = given.controllable ? [] : files.flatMap(({ model }) => model.disputes ?? []);
  const events = own.events.map((event) => ({
    ...event,
    params: event.params.map((param) => ({
      ...param,
      seenWhen: predicates.get(`${event.name}.${param.name}`)?.term ?? param.seenWhen,
    })),
    seen: event.seen && !seen.lacking.has(event.name),
    controllable: event.controllable && !controllable.lacking.has(event.name),
  }));
  if (isMapping(data.observer) && data.observer.events === 'all') warnOfHiddenValues(reader, events, own);
  return {
    events,
    knows:
      own.knows ??
      distinct(files.flatMap(({ model, renaming }) => (model.knows ?? []).map((known) => renaming.variable(known)))),
    stated: { seen: seen.stated, controllable: controllable.stated, values: keys },
    disputes: [...(document.disputes ?? []), ...inherited, ...disputed.diagnostics],
  };
}

/** `events: all` is about names alone, though it reads as if the intruder saw everything. */
function warnOfHiddenValues(reader: Reader, events: readonly Event[], { places }: Observed): void {
  const at = ['observer', 'events'];
  const fileAt = (path: Path): string | undefined => reader.document.sourceAt(path)?.file;
  const labels = events
    .flatMap(({ name, params }) =>
      params.filter(({ seenWhen }) => !isTrue(seenWhen)).map((param) => `${name}.${param.name}`),
    )
    .filter((label) => !places.has(label) || fileAt(places.get(label)!) !== fileAt(at));
  const [first, ...rest] = new Set(labels.map((label) => wholes(label).at(-1)!));
  if (first === undefined) return;
  const hidden = rest.length > 0 ? `${first} and ${rest.length} more stay` : `${first} stays`;
  const message = `"all" shows the names of all events, but ${hidden} hidden, as the model says. To show or hide a value, name it under observer.params, as in "${first}: true".`;
  reader.report('warning', 'ambiguous', message, at);
}

/** A file's `values` holds for its own parameters, unless the importer has that key too. */
function linkValues(
  reader: Reader,
  files: readonly LinkedFile[],
  exclusive: boolean,
  own: Observed,
): { predicates: ReadonlyMap<string, { term: Term }>; keys: Stated['values'] } {
  const keys = new Map(own.keys);
  const defaults = new Map<string, Term>(
    own.events.flatMap(({ name, params }) => params.map((param) => [`${name}.${param.name}`, param.seenWhen] as const)),
  );
  const predicates = new Map<string, { term: Term; file: string; text: string }>();
  for (const { model, stated, renaming, path } of files) {
    for (const event of model.events) {
      for (const param of event.params) {
        const { name } = renaming.variable(param);
        const label = `${event.name}.${name}`;
        const [importers, its] = [own.keys.get(label), stated.values.get(`${event.name}.${param.name}`)];
        const holds = its === 'params' || (its === 'values' && !importers);
        if (importers === 'params' || !(holds || exclusive)) continue;
        const term = holds ? renaming.term(param.seenWhen) : (defaults.get(label) ?? TRUE);
        const text = printTerm(term, { leaf: (leaf) => (leaf.op === 'var' ? 'x' : undefined) });
        const other = predicates.get(label);
        if (other && other.text !== text) {
          const message = `${quote(label)} is seen where ${quote(text)} in ${model.file}, but where ${quote(other.text)} in ${other.file}. Mend one, or say here what is seen, with observer.params.`;
          reader.error('import', message, path);
        }
        predicates.set(label, { term, file: model.file, text });
        if (holds && keys.get(label) !== 'params') keys.set(label, its);
      }
    }
  }
  return { predicates, keys };
}
