import type { Check, Property } from '../model/model.js';
import type { Structure } from './automaton.js';
import type { Declarations } from './declarations.js';
import type { Path } from './document.js';
import { quote } from './reader.js';
import type { Reader } from './reader.js';
import * as schema from './schema.js';
import { isMapping } from './yaml.js';

const selectorText = (selector: unknown): string => (isMapping(selector) ? JSON.stringify(selector) : String(selector));
const written = (selection: unknown): string[] => [selection ?? []].flat().map(selectorText);

export function readChecks(reader: Reader, declared: Declarations, states: Structure, list: unknown): Check[] {
  return reader.items(list ?? undefined, ['checks'], (item, path): Check | undefined => {
    const known = reader.diagnostics.length;
    const fields = reader.fields(schema.check, item, path);
    const misspelt = reader.diagnostics.slice(known).some(({ code }) => code === 'unknown-key');
    const property = fields.property as Property | null | undefined;
    const initial = property === 'initial-state' ? new Set(states.initial) : undefined;

    const select = (key: 'secret' | 'nonSecret'): number[] => {
      const sets = reader.items(fields[key] ?? undefined, [...path, key], (name, at) => {
        const chosen = states.select(name, at);
        const allowed = chosen.filter((state) => !initial || initial.has(state));
        if (chosen.length > 0 && allowed.length === 0) {
          reader.error(
            'not-initial',
            `${quote(selectorText(name))} is not an initial state, as initial-state needs.`,
            at,
          );
        }
        return allowed;
      });
      return [...new Set(sets.flat())];
    };

    if (fields.secret === undefined && fields.secretWhen === undefined && isMapping(item) && !misspelt) {
      reader.error('missing-key', 'The key "secret" is missing.', path);
    }
    if (fields.nonSecret !== undefined && property?.startsWith('strong')) {
      const message = `${property} takes no nonSecret: its cover is every run that avoids the secret.`;
      reader.error('unknown-key', message, [...path, 'nonSecret'], 'key');
    }
    const secret = fields.secret === undefined ? [...(initial ?? states.states.keys())] : select('secret');
    const nonSecret = fields.nonSecret === undefined ? undefined : select('nonSecret');
    const secretWhen =
      fields.secretWhen === undefined
        ? undefined
        : reader.expression(fields.secretWhen, [...path, 'secretWhen'], 'bool', declared.scope());
    if (!property) return undefined;
    const k = readBound(reader, property, fields.k, path);
    return {
      name: String(fields.name ?? property),
      property,
      ...(k !== undefined && { k }),
      secret,
      ...(secretWhen && { secretWhen }),
      ...(nonSecret && { nonSecret }),
      ...(states.components && {
        written: { secret: written(fields.secret), ...(nonSecret && { nonSecret: written(fields.nonSecret) }) },
      }),
      expect: fields.expect === 'leak' ? 'leak' : 'opaque',
      location: reader.locate(path),
    };
  });
}

function readBound(reader: Reader, property: Property, value: unknown, path: Path): number | undefined {
  if (!property.endsWith('k-step')) {
    if (value !== undefined) reader.error('unknown-key', `${property} takes no k.`, [...path, 'k'], 'key');
    return undefined;
  }
  if (value === undefined) return reader.error('missing-key', `${property} needs "k", a number of units.`, path);
  if (value === null) return undefined;
  // No search can tell a larger bound from this one.
  if (/^\d+$/.test(String(value))) return Math.min(Number(value), Number.MAX_SAFE_INTEGER);
  return reader.error('invalid-value', 'k must be a whole number, 0 or more.', [...path, 'k']);
}
