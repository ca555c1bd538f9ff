import type { Uncomposed } from '../model/uncomposed.js';
import type { Automaton } from '../model/compose.js';
import type { Declarations } from './declarations.js';
import type { Path } from './document.js';
import type { ComponentFactor } from './link/typed-file.js';
import { Names } from './names.js';
import { nameOf, quote } from './reader.js';
import type { Reader } from './reader.js';
import { readTransitions } from './transitions.js';

/** A model's automaton, and the meaning of the names that checks give to its states. */
export interface Structure extends Automaton {
  select(value: unknown, path: Path): number[];
  hasState(name: string): boolean;
  /** If present, the numbers of states stand for its selectors, and only `initialAmong` tells which are initial. */
  readonly uncomposed?: Omit<Uncomposed, 'shell'>;
  /** Its components, if it has any. */
  readonly factors?: readonly ComponentFactor[];
  initialAmong?(states: readonly number[]): number[] | undefined;
}

type Fields = { readonly [key in 'states' | 'initial' | 'marked' | 'transitions']?: unknown };

/** Reads the keys that a plain model and a component share. */
export function readAutomaton(
  reader: Reader,
  declared: Declarations,
  fields: Fields,
  path: Path,
): Structure & { names: Names } {
  const names = declareStates(reader, fields.states, [...path, 'states']);
  const initial = names.resolveAll(fields.initial, [...path, 'initial']);
  const transitions = readTransitions(reader, declared, names, fields.transitions, [...path, 'transitions']);
  // Without transitions every later name would be unknown, which says nothing new.
  names.closed ||= fields.transitions !== undefined;
  const marked = names.resolveAll(fields.marked, [...path, 'marked']);
  const select = (value: unknown, at: Path): number[] =>
    typeof value === 'object'
      ? (reader.error('invalid-value', 'Expected a state. This model has no components.', at) ?? [])
      : names.resolveAll(value, at);
  return {
    names,
    states: names.list,
    initial,
    marked,
    transitions,
    select,
    hasState: (name) => names.indexOf(name) !== undefined,
  };
}

function declareStates(reader: Reader, value: unknown, path: Path): Names {
  const states = new Names(reader, 'state');
  if (value === undefined || value === null) return states;
  reader.items(value, path, (item, at) => {
    const name = nameOf(item);
    if (states.indexOf(name) !== undefined) reader.error('duplicate-name', `${quote(name)} is listed twice.`, at);
    states.add(name);
  });
  states.closed = true;
  return states;
}
