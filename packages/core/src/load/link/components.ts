import type { Declarations } from '../declarations.js';
import { isMapping } from '../yaml.js';
import { eventsIn, linkTransitions } from './events.js';
import type { ComponentFactor, ImportedFile, LinkedFile } from './typed-file.js';

/** The components that a file gives, in its own terms: itself, or all that it has, as `plant.belt` and `plant.arm`. */
export function componentsOf({ name, model, factors, document }: ImportedFile): ComponentFactor[] {
  if (factors) return factors.map((factor) => ({ ...factor, name: `${name}.${factor.name}` }));
  const { states, initial, marked, transitions } = model;
  const marksSome = marked.length > 0 || (isMapping(document.data) && document.data.marked !== undefined);
  const alphabet = [...new Set(transitions.map(({ event }) => event))];
  return [{ name, states, initial, marked: marksSome ? marked : [...states.keys()], transitions, alphabet }];
}

export function linkComponents(declared: Declarations, file: LinkedFile): ComponentFactor[] {
  const components = componentsOf(file);
  const events = eventsIn(declared, file);
  const needed = new Set(components.flatMap(({ alphabet }) => alphabet));
  // On its own, a file never does what it declares and has no transition for. So one of its components must block that.
  const claimed = file.document.alphabet && new Set(file.document.alphabet);
  const blocked = [...events.keys()].filter(
    (event) => !needed.has(event) && (claimed?.has(file.model.events[event]!.name) ?? true),
  );
  return components.map((component, i) => ({
    ...component,
    transitions: linkTransitions(declared, file, component.transitions),
    alphabet: [...component.alphabet, ...(i === 0 ? blocked : [])].sort((a, b) => a - b).map((event) => events[event]!),
  }));
}
