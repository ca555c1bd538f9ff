import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ROLES } from '../src/load/roles.js';

/** The table for the mapping that stands under a key. */
const TABLES = {
  components: 'component',
  transitions: 'transition',
  checks: 'check',
  secretPairs: 'pair',
  nonSecretPairs: 'pair',
};

function keysIn(schema, table) {
  if (typeof schema !== 'object' || schema === null) return [];
  const { properties = {}, ...rest } = schema;
  return [
    ...Object.entries(properties).flatMap(([key, own]) => [`${table}.${key}`, ...keysIn(own, TABLES[key] ?? key)]),
    ...Object.values(rest).flatMap((own) => keysIn(own, table)),
  ];
}

test('every key of the schema has a role, and every role a key', () => {
  const schema = JSON.parse(readFileSync(new URL('../dist/model.schema.json', import.meta.url), 'utf8'));
  const declared = Object.entries(ROLES).flatMap(([table, roles]) =>
    Object.keys(roles).map((key) => `${table}.${key}`),
  );
  expect(declared.sort()).toEqual([...new Set(keysIn(schema, 'model'))].sort());
});
