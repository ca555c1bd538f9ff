import { fixed } from '../expression/nodes.js';
import { compileExpression } from '../expression/compile.js';
import { ODDS_PROPERTIES, PROPERTIES } from '../model/model.js';
import type { Check, Property, Variable } from '../model/model.js';
import type { Structure } from './automaton.js';
import type { Declarations } from './declarations.js';
import type { Path } from './document.js';
import { KEYS, countsValues, isAboutOdds } from './keys.js';
import { readObserver } from './observer.js';
import { readOddsLimit } from './odds.js';
import type { Reader } from './reader.js';
import * as schema from './schema.js';
import type { CheckFields, CheckKey } from './schema.js';
import { readSecretPairs } from './secret-pairs.js';
import { readSecretStates } from './secret-states.js';
import { readSecretValue } from './secret-value.js';
import { isMapping } from './yaml.js';

const COMMON: ReadonlySet<string> = new Set<CheckKey>(['name', 'property', 'observer', 'expect']);

/** @param known what the model's observer knows */
export function readChecks(
  reader: Reader,
  declared: Declarations,
  states: Structure,
  list: unknown,
  known: readonly Variable[],
): Check[] {
  return reader.items(list ?? undefined, ['checks'], (item, path): Check | undefined => {
    const before = reader.diagnostics.length;
    const fields = reader.fields(schema.check, item, path);
    const property = fields.property as Property | null | undefined;
    const misspelt = reader.diagnostics.slice(before).some(({ code }) => code === 'unknown-key');
    if (property && isMapping(item)) checkKeys(reader, property, fields, path, misspelt);
    const secrets = {
      ...readSecretStates(reader, declared, states, fields, path),
      ...readSecretPairs(reader, declared, states, fields, path),
      ...readSecretValue(reader, declared, fields, path),
    };
    const own =
      fields.observer === undefined
        ? undefined
        : readObserver(reader, declared, fields.observer, undefined, [...path, 'observer']);
    const knows = own ? (own.knows ?? []) : known;
    if (!property) return undefined;
    return {
      name: String(fields.name ?? property),
      property,
      ...(KEYS[property].includes('k') && readBound(reader, declared, property, fields.k, path)),
      ...(isAboutOdds(property) && readOddsLimit(reader, declared, property, fields, path)),
      ...secrets,
      ...(own && { observer: { events: own.events } }),
      ...(knows.length > 0 && { knows }),
      ...(String(fields.bothWays) === 'true' && { bothWays: true }),
      expect: fields.expect === 'leak' ? 'leak' : 'opaque',
      location: reader.locate(path),
    };
  });
}

function checkKeys(reader: Reader, property: Property, fields: CheckFields, path: Path, misspelt: boolean): void {
  const taken = KEYS[property];
  const given = (Object.keys(schema.check.entries) as CheckKey[]).filter((key) => fields[key] !== undefined);
  const foreign = given.filter((key) => !COMMON.has(key) && !taken.includes(key));
  for (const key of foreign) {
    const owners = [...PROPERTIES, ...ODDS_PROPERTIES].filter((other) => KEYS[other].includes(key));
    const why =
      taken.includes('secret') &&
      !isAboutOdds(property) &&
      key.startsWith('nonSecret') &&
      owners.some((other) => KEYS[other].includes('secret'))
        ? ': its cover is every run that avoids the secret.'
        : `. It goes with ${new Intl.ListFormat('en', { type: 'disjunction' }).format(owners)}.`;
    reader.error('unknown-key', `${property} takes no ${key}${why}`, [...path, key], 'key');
  }
  if (!misspelt && !given.some((key) => key.startsWith('secret')))
    reader.error('missing-key', `The key "${taken[0]}" is missing.`, path);
}

function readBound(
  reader: Reader,
  declared: Declarations,
  property: Property,
  value: unknown,
  path: Path,
): Pick<Check, 'k' | 'fewest'> | undefined {
  const text = value === undefined && countsValues(property) ? '2' : value;
  if (text === undefined) return reader.error('missing-key', `${property} needs "k", a number of units.`, path);
  if (text === null) return undefined;
  const fewest = readWhole(reader, declared, String(text), [...path, 'k']);
  if (fewest === undefined) return undefined;
  // No search can tell a larger number of units from this one.
  if (!countsValues(property)) return { k: Math.min(Number(fewest), Number.MAX_SAFE_INTEGER) };
  if (fewest < 2n) {
    const message = "A run's own value always stays possible, so this check cannot fail. Make k 2 or more.";
    reader.report('warning', 'trivial-check', message, [...path, 'k']);
  }
  return { k: Math.min(Number(fewest), Number.MAX_VALUE), fewest };
}

/** A constant expression for a whole number. */
function readWhole(reader: Reader, declared: Declarations, text: string, path: Path): bigint | undefined {
  const { term, problems } = compileExpression(text, 'int', declared.scopeOf([]));
  const value = term && fixed(term);
  if (value !== undefined && value >= 0n) return value;
  const cause = problems.find(({ code }) => code === 'unknown-name')?.message.replace(/ There is no .*/, '');
  return reader.error('invalid-value', `k must be a whole number, 0 or more.${cause ? ` ${cause}` : ''}`, path);
}
