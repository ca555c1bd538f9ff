// `oneOf` is the disjoint union of its files, in which the state `idle` of `old` is `old.idle`.
import { labelOf, labelsIn } from '../../model/network.js';
import { didYouMean } from '../../suggest.js';
import type { Document, Path } from '../document.js';
import { isOfInitialStates } from '../keys.js';
import { Origins } from '../origins.js';
import { nameOf, quote } from '../reader.js';
import { isMapping } from '../yaml.js';
import type { Assembly } from './assembly.js';
import { comparableEvents, warnOfSpellings } from './comparable.js';
import { listOf } from './piece.js';
import type { Mapping, Piece } from './piece.js';

const named = ({ name, model }: Piece, states: Iterable<number>): string[] =>
  Array.from(states, (state) => `${name}.${model.states[state]}`);

/** Gives the events that it leaves out. */
export function joinAlternatives(assembly: Assembly): string[] {
  const { data, pieces, renamings, grafts } = assembly;
  const isKept = comparableEvents(assembly);
  warnOfSpellings(assembly);
  const transitions: Mapping[] = [];
  for (const [i, { name, data: own, document }] of pieces.entries()) {
    const state = (local: unknown): string => `${name}.${nameOf(local)}`;
    for (const [index, item] of listOf(own.transitions).entries()) {
      const { from, to, ...rest } = renamings[i]!.transition(item as Mapping);
      if (!isKept(nameOf(rest.event))) continue;
      const transition = { from: Array.isArray(from) ? from.map(state) : state(from), to: state(to), ...rest };
      const path = Array.isArray(own.transitions) ? ['transitions', index] : ['transitions'];
      grafts.set(transitions, transitions.length, transition, document, path);
    }
  }
  const { document } = assembly.reader;
  const all = (states: (piece: Piece) => Iterable<number>): string[] =>
    pieces.flatMap((piece) => named(piece, states(piece)));
  grafts.set(
    data,
    'states',
    all(({ model }) => model.states.keys()),
    document,
    ['oneOf'],
  );
  grafts.set(
    data,
    'initial',
    all(({ model }) => model.initial),
    document,
    ['oneOf'],
  );
  const marked = all(({ model }) => model.marked);
  if (marked.length > 0) data.marked = marked;
  data.transitions = transitions;
  delete data.oneOf;
  delete data.sharedEventsOnly;
  return pieces.flatMap(({ model }) => model.events.map(({ name }) => name)).filter((name) => !isKept(name));
}

/** The states that a name stands for, if it is `old`, or `old.belt.idle` for a component of it. */
function statesFor(piece: Piece, name: string): number[] | undefined {
  const { states, components = [] } = piece.model;
  if (name === piece.name) return [...states.keys()];
  for (const [c, component] of components.entries()) {
    const local = component.states.find((state) => name === `${piece.name}.${component.name}.${state}`);
    if (local !== undefined)
      return [...states.keys()].filter((state) => labelsIn(states[state]!)![c] === labelOf(local));
  }
  return undefined;
}

/** Writes out the names in checks that stand for several states. The result has the places of the checks as they then are. */
export function withSelections({ reader, host, data, pieces }: Assembly): Document {
  const origins = new Origins();
  const states = new Set(data.states as string[]);
  for (const { name, path } of pieces)
    if (states.has(name))
      reader.error('duplicate-name', `${quote(name)} is a state of another alternative too.`, path, 'key');
  const names = pieces.map(({ name }) => name);

  function select(item: unknown, path: Path, onlyInitial: boolean): unknown[] {
    const among = (piece: Piece, chosen: readonly number[]): string[] => {
      const initial = new Set(piece.model.initial);
      const starts = chosen.filter((state) => initial.has(state));
      // If none is initial, the check says so.
      return named(piece, onlyInitial ? (starts.length > 0 ? starts : chosen.slice(0, 1)) : chosen);
    };
    if (isMapping(item) && Object.keys(item).join() === 'marked')
      return listOf(item.marked)
        .map(nameOf)
        .flatMap((name) => {
          const piece = pieces[names.indexOf(name)];
          if (piece) return among(piece, piece.model.marked);
          return (
            reader.error('unknown-name', `Unknown alternative ${quote(name)}.${didYouMean(name, names)}`, path) ?? []
          );
        });
    const name = nameOf(item);
    if (typeof item === 'object' || states.has(name)) return [item];
    for (const piece of pieces) {
      const chosen = statesFor(piece, name);
      if (chosen) return among(piece, chosen);
    }
    const hint =
      didYouMean(name, [...names, ...states]) || ` Name one of ${names.join(', ')}, or a state as ${names[0]}.state.`;
    return reader.error('unknown-state', `Unknown state ${quote(name)}.${hint}`, path) ?? [];
  }

  const within = (
    value: unknown,
    path: Path,
    keys: string[],
    read: (value: unknown, path: Path) => unknown,
  ): unknown =>
    isMapping(value)
      ? Object.fromEntries(
          Object.entries(value).map(([key, own]) => [key, keys.includes(key) ? read(own, [...path, key]) : own]),
        )
      : value;
  const selection =
    (onlyInitial: boolean) =>
    (value: unknown, path: Path): unknown =>
      origins.list(value, path, (item, at) => select(item, at, onlyInitial));
  const pairs = (value: unknown, path: Path): unknown =>
    origins.list(value, path, (pair, at) => [within(pair, at, ['from', 'to'], selection(false))]);
  const checks = origins.list(host.checks, ['checks'], (check, path) => {
    const sets = selection(isMapping(check) && isOfInitialStates(check.property));
    return [within(within(check, path, ['secret', 'nonSecret'], sets), path, ['secretPairs', 'nonSecretPairs'], pairs)];
  });
  if (checks !== undefined) data.checks = checks;
  return origins.document(reader.document, { ...host, checks });
}
