import type { Term } from '../expression/term.js';
import type { Check } from '../model/model.js';
import type { Structure } from './automaton.js';
import type { Declarations } from './declarations.js';
import type { Path } from './document.js';
import { isAboutOdds, isOfInitialStates } from './keys.js';
import { nameOf, quote } from './reader.js';
import type { Reader } from './reader.js';
import type { CheckFields } from './schema.js';
import { isMapping } from './yaml.js';

const selectorText = (selector: unknown): string => (isMapping(selector) ? JSON.stringify(selector) : String(selector));
export const written = (selection: unknown): string[] => [selection ?? []].flat().map(selectorText);

/** The initial ones of some states; `undefined` if there are states, and none of them is. */
export function initialAmong(states: Structure, chosen: readonly number[]): number[] | undefined {
  if (states.initialAmong) return states.initialAmong(chosen);
  const initial = new Set(states.initial);
  const allowed = chosen.filter((state) => initial.has(state));
  return allowed.length > 0 || chosen.length === 0 ? allowed : undefined;
}

/** The states that a selection names. With `initialFor`, a property that needs them to be initial, only those that are. */
export function readSelection(
  reader: Reader,
  declared: Declarations,
  states: Structure,
  selection: unknown,
  path: Path,
  initialFor?: string,
): number[] {
  const sets = reader.items(selection ?? undefined, path, (selector, at) => {
    const name = nameOf(selectorText(selector));
    if (!states.hasState(name) && declared.scope().names.has(name)) {
      const message = `${quote(name)} is a variable, not a state. To keep its value secret, write "property: noninterference" and "secretValue: ${name}". For a condition on it, write "secretWhen".`;
      return reader.error('unknown-state', message, at);
    }
    const chosen = states.select(selector, at);
    const allowed = initialFor ? initialAmong(states, chosen) : chosen;
    if (!allowed)
      reader.error(
        'not-initial',
        `${quote(selectorText(selector))} is not an initial state, as ${initialFor} needs.${isAboutOdds(initialFor) ? ' List each side under "initial", or make the secret a variable.' : ''}`,
        at,
      );
    return allowed;
  });
  return [...new Set(sets.flat())];
}

export function readSecretStates(
  reader: Reader,
  declared: Declarations,
  states: Structure,
  fields: CheckFields,
  path: Path,
): Pick<Check, 'secret' | 'secretWhen' | 'nonSecret' | 'nonSecretWhen' | 'written'> {
  const initialFor = isOfInitialStates(fields.property) ? String(fields.property) : undefined;
  const select = (key: 'secret' | 'nonSecret'): number[] | undefined =>
    fields[key] === undefined
      ? undefined
      : readSelection(reader, declared, states, fields[key], [...path, key], initialFor);
  const predicate = (key: 'secretWhen' | 'nonSecretWhen'): Term | undefined =>
    fields[key] === undefined ? undefined : reader.expression(fields[key], [...path, key], 'bool', declared.scope());
  const secret = select('secret') ?? [...(initialFor ? states.initial : states.states.keys())];
  const [nonSecret, secretWhen, nonSecretWhen] = [
    select('nonSecret'),
    predicate('secretWhen'),
    predicate('nonSecretWhen'),
  ];
  return {
    secret,
    ...(secretWhen && { secretWhen }),
    ...(nonSecret && { nonSecret }),
    ...(nonSecretWhen && { nonSecretWhen }),
    ...(states.components && {
      written: { secret: written(fields.secret), ...(nonSecret && { nonSecret: written(fields.nonSecret) }) },
    }),
  };
}
