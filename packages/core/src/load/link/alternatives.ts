// `oneOf` is the disjoint union of its files, in which the state `idle` of `old` is `old.idle`.
import { labelOf, labelsIn } from '../../model/network.js';
import { didYouMean } from '../../suggest.js';
import type { Structure } from '../automaton.js';
import type { Declarations } from '../declarations.js';
import type { Path } from '../document.js';
import { nameOf, quote } from '../reader.js';
import type { Reader } from '../reader.js';
import { isMapping } from '../yaml.js';
import { linkTransitions } from './events.js';
import type { LinkedFile } from './typed-file.js';

/** The states that a name stands for, if it is `old`, or `old.belt.idle` for a component of it. */
function statesFor(file: LinkedFile, name: string): number[] | undefined {
  const { states, components = [] } = file.model;
  if (name === file.name) return [...states.keys()];
  for (const [c, component] of components.entries()) {
    const local = component.states.find((state) => name === `${file.name}.${component.name}.${state}`);
    if (local !== undefined)
      return [...states.keys()].filter((state) => labelsIn(states[state]!)![c] === labelOf(local));
  }
  return undefined;
}

/** @throws ModelError if the product of an alternative's components is too large to list */
export function linkAlternatives(reader: Reader, declared: Declarations, files: readonly LinkedFile[]): Structure {
  const indexes = new Map<string, number>();
  const states: string[] = [];
  const offsets = new Map<LinkedFile, number>();
  for (const file of files) {
    offsets.set(file, states.length);
    for (const name of file.model.states.map((state) => `${file.name}.${state}`)) {
      if (indexes.has(name))
        reader.error('duplicate-name', `${quote(name)} is a state of another alternative too.`, file.path, 'key');
      indexes.set(name, states.push(name) - 1);
    }
  }
  for (const { name, path } of files.filter((file) => indexes.has(file.name)))
    reader.error('duplicate-name', `${quote(name)} is a state of another alternative too.`, path, 'key');
  const names = files.map(({ name }) => name);
  const shifted = (file: LinkedFile, own: readonly number[]): number[] =>
    own.map((state) => offsets.get(file)! + state);

  function named(name: string): number[] | undefined {
    if (indexes.has(name)) return [indexes.get(name)!];
    for (const file of files) {
      const own = statesFor(file, name);
      if (own) return shifted(file, own);
    }
    return undefined;
  }

  function markedIn(name: string, path: Path): number[] {
    const file = files[names.indexOf(name)];
    if (file) return shifted(file, file.model.marked);
    return reader.error('unknown-name', `Unknown alternative ${quote(name)}.${didYouMean(name, names)}`, path) ?? [];
  }

  function select(item: unknown, path: Path): number[] {
    if (isMapping(item) && Object.keys(item).join() === 'marked')
      return [item.marked].flat().flatMap((name) => markedIn(nameOf(name), path));
    if (typeof item === 'object')
      return reader.error('invalid-value', `Expected a state, an alternative, or { marked: ${names[0]} }.`, path) ?? [];
    const name = nameOf(item);
    const hint = (): string =>
      didYouMean(name, [...names, ...states]) || ` Name one of ${names.join(', ')}, or a state as ${names[0]}.state.`;
    return named(name) ?? reader.error('unknown-state', `Unknown state ${quote(name)}.${hint()}`, path) ?? [];
  }

  return {
    states,
    initial: files.flatMap((file) => shifted(file, file.model.initial)),
    marked: files.flatMap((file) => shifted(file, file.model.marked)),
    transitions: files.flatMap((file) => {
      const offset = offsets.get(file)!;
      const own = linkTransitions(declared, file, file.model.transitions);
      return own.map((transition) => ({ ...transition, from: offset + transition.from, to: offset + transition.to }));
    }),
    select,
    hasState: (name) => named(name) !== undefined,
  };
}
