// Lists that name variables, events and parameters, outside any expression.
import { leavesIn } from '../expression/data.js';
import { enclosing, pathOf } from '../expression/paths.js';
import type { Reference } from '../expression/term.js';
import type { EventParams, Variable } from '../model/model.js';
import { didYouMean } from '../suggest.js';
import type { Declarations } from './declarations.js';
import type { Path } from './document.js';
import { nameOf, quote } from './reader.js';
import type { Reader } from './reader.js';
import { readTarget } from './updates.js';

export const distinct = (variables: readonly Variable[]): Variable[] => [
  ...new Map(variables.map((variable) => [variable.name, variable])).values(),
];

export const twofold = (name: string): string =>
  `${quote(name)} is both a field and a parameter. Rename the variable or the event.`;

/** The single values of a variable, an item or a field. */
export function readVariable(
  reader: Reader,
  declared: Declarations,
  name: unknown,
  path: Path,
): Variable[] | undefined {
  const target = readTarget(reader, declared, nameOf(name), path, declared.scope());
  if (target && (target.conditions.length > 0 || target.indexes.some(Boolean)))
    return reader.error('invalid-value', 'Expected a constant index inside the array.', path);
  return target && leavesIn(target.places[0]!.data).map((item) => declared.variableOf(item as Reference));
}

/** The names that a list may use for events. One without its index stands for all its copies. */
export function eventLabels(reader: Reader, declared: Declarations): Map<string, number[]> {
  const families = reader.document.copies?.events ?? new Map<string, ReadonlySet<string>>();
  return new Map(
    [...declared.events.list, ...families.keys()].map((label) => [
      label,
      [...(families.get(label) ?? [label])].flatMap((name) => declared.events.indexOf(name) ?? []),
    ]),
  );
}

/** `false` if the text does not start with an event and a dot, and `undefined` if it does but names no parameter of it. */
export function readParameter(
  reader: Reader,
  declared: Declarations,
  name: unknown,
  path: Path,
): EventParams[] | false | undefined {
  const text = nameOf(name);
  const owners = [...eventLabels(reader, declared)].filter(([label]) => text.startsWith(`${label}.`));
  for (const [label, events] of owners) {
    const own = text.slice(label.length + 1);
    const isPart = (param: Variable): boolean => enclosing(param.name).includes(own);
    const found = events.map((event) => ({ event, params: declared.params(event).filter(isPart) }));
    if (found.every(({ params }) => params.length === 0)) continue;
    if (declared.variables.some((variable) => enclosing(variable.name).includes(text)))
      return reader.error('ambiguous', twofold(text), path);
    return found.filter(({ params }) => params.length > 0);
  }
  // A record may have the name of an event.
  if (owners.length === 0 || declared.scope().names.has(pathOf(text)[0]!)) return false;
  const known = owners.flatMap(([label, [event = -1]]) =>
    declared.paramNames(event).map((param) => `${label}.${param}`),
  );
  return reader.error('unknown-parameter', `Unknown parameter ${quote(text)}.${didYouMean(text, known)}`, path);
}

export function readEvent(reader: Reader, declared: Declarations, name: unknown, path: Path): number[] | undefined {
  const events = eventLabels(reader, declared).get(nameOf(name));
  if (events) return events;
  const hint = didYouMean(nameOf(name), declared.events.list);
  return reader.error('unknown-event', `Unknown event ${quote(nameOf(name))}.${hint}`, path);
}

/** One entry for each event, in the model's order, as are its parameters. */
export function byEvent(declared: Declarations, all: readonly EventParams[]): EventParams[] {
  return [...new Set(all.map(({ event }) => event))]
    .sort((a, b) => a - b)
    .map((event) => {
      const named = new Set(all.flatMap((own) => (own.event === event ? own.params.map(({ name }) => name) : [])));
      return { event, params: declared.params(event).filter(({ name }) => named.has(name)) };
    });
}

export function readInputs(reader: Reader, declared: Declarations, list: unknown): EventParams[] {
  const labels = eventLabels(reader, declared);
  const named = reader.items(list ?? undefined, ['inputs'], (name, path) => {
    const params = !labels.has(nameOf(name)) && readParameter(reader, declared, name, path);
    return params === false ? readEvent(reader, declared, name, path)?.map((event) => ({ event, params: [] })) : params;
  });
  return byEvent(declared, named.flat());
}
