import { complete } from '@efa/language';
import { expect, test } from 'vitest';
import { HEAD, among, at } from './support.js';

const labels = (marked, options?) =>
  complete(...at(marked), options)
    .items.filter(
      ({ kind, label }) =>
        kind !== 'function' && !(kind === 'keyword' && /^(if|then|else|implies|or|and|not|in)$/.test(label)),
    )
    .map(({ label }) => label)
    .join(' ');

/** The line of the cursor, once an item is accepted. */
function accepted(marked, label, options?) {
  const [text, offset] = at(marked);
  const { start, end, items } = complete(text, offset, options);
  const result = text.slice(0, start) + items.find((item) => item.label === label).text + text.slice(end);
  return result.split('\n')[text.slice(0, offset).split('\n').length - 1];
}

const VALUES = 'docs tries LIMIT RATE lunch merger true false';
const step = (rest) => `  - { from: idle, to: idle, event: search, ${rest}`;

test.each([
  ['  - { from: ‸', 'idle busy'],
  ['  - { from: idle, to: b‸, event: save }', 'idle busy'],
  ['  - { from: [idle, ‸', 'idle busy'],
  ['  - from: idle\n    event: ‸', 'search save'],
  [step('‸ }'), 'for guard update weight'],
  ['  - from: idle\n    ‸\n    to: idle', 'for event guard update weight'],
  [step('guard: ‸ }'), `query hits ${VALUES}`],
  [step("guard: 'hits == (1 + ‸"), `query hits ${VALUES}`],
  [step("guard: 'docs[0].‸' }"), 'private word'],
  [step("guard: 'any(d in docs, d.‸)' }"), 'private word'],
  [step("guard: 'any(d in docs, ‸)' }"), `d query hits ${VALUES}`],
  [step("guard: 'any(d in docs, true) and ‸' }"), `query hits ${VALUES}`],
  [step(`guard: 'x == "‸"' }`), ''],
  [step('update: { ‸ } }'), 'docs tries'],
  [step('update: { tries: ‸ } }'), `query hits ${VALUES}`],
  [step('weight: ‸ }'), 'LIMIT RATE lunch merger true false'],
  ["  - { for: i in 0..1, from: 'idle[‸]' }", 'i LIMIT RATE lunch merger'],
  ['  - from: idle\n    event: save\n    guard: >\n      true and\n      doc.‸', 'private word'],
  ['observer: { events: ‸ }', 'search save all none'],
  ['observer: { events: [‸] }', 'search save'],
  ['observer:\n  params:\n    ‸', 'search.query search.hits save.doc'],
  ['observer: { params: { save.doc.‸ } }', 'private word'],
  ['observer: { values: ‸ }', 'x LIMIT RATE lunch merger true false'],
  ['checks:\n  - { property: noninterference, secretValue: ‸ }', 'docs tries search.query search.hits save.doc'],
  ['checks:\n  - { property: noninterference, mayLearn: search.‸ }', 'query hits'],
  ['checks:\n  - { property: k-step, secret: ‸ }', 'idle busy'],
  ['checks:\n  - { property: strong-k-step, secret: idle, ‸ }', 'name k secretWhen observer expect'],
  ['checks:\n  - { expect: ‸ }', 'opaque leak'],
  ['checks:\n  - { bothWays: ‸ }', 'true false'],
  ['# a ‸', ''],
  ['name: a ‸', ''],
])('completes %j', (tail, expected) => {
  expect(labels(HEAD + tail)).toBe(expected);
  expect(labels(`${HEAD + tail}\nmarked: idle\n`.replaceAll('\n', '\r\n'))).toBe(expected);
});

test('completes types, and keys in an empty file', () => {
  expect(labels(HEAD.replace('2 of Doc', '2 of ‸'))).toBe('Word Doc bool int nat real string LIMIT RATE');
  expect(labels('‸')).toContain('constants types events variables');
});

test('says what each item is', () => {
  const { items } = complete(...at(HEAD + step('guard: ‸ }')));
  expect(items).toContainEqual({ label: 'hits', text: 'hits', kind: 'parameter', detail: '0..3' });
  expect(items).toContainEqual({ label: 'LIMIT', text: 'LIMIT', kind: 'constant', detail: '3' });
  expect(items.filter(({ kind, description }) => kind === 'function' && !description)).toEqual([]);
  expect(complete(...at(HEAD + step('‸ }'))).items[1].description).toMatch(/^When it can fire/);
});

test('an item replaces the word, with the punctuation that it needs', () => {
  expect(accepted(`${HEAD}checks: { property: strong-k‸-st }`, 'k-step')).toBe('checks: { property: k-step }');
  expect(accepted(`${HEAD}obs‸`, 'observer')).toBe('observer: ');
  expect(accepted(`${HEAD}obs‸: {}`, 'observer')).toBe('observer: {}');
  expect(accepted(`${HEAD}observer: ‸`, 'events')).toBe('observer: { events:  }');
  expect(accepted(HEAD + step('guard: 1+tr‸i<2 }'), 'tries')).toBe(step('guard: 1+tries<2 }'));
  expect(accepted('initial: "a, b"\nmarked: [‸]', 'a, b')).toBe('marked: ["a, b"]');
});

test('completes JSON', () => {
  const options = { file: 'a.efa.json' };
  const json = (line) => `{\n  "initial": "idle",\n${line}\n  "transitions": []\n}`;
  expect(accepted(json('  "mar‸"'), 'marked', options)).toBe('  "marked"');
  expect(accepted(json('  ‸'), 'marked', options)).toBe('  "marked": ');
  expect(accepted(json('  "marked": ‸'), 'idle', options)).toBe('  "marked": "idle"');
  expect(accepted(json('  "marked": ["‸"],'), 'idle', options)).toBe('  "marked": ["idle"],');
});

test('errors elsewhere take no declaration away', () => {
  const broken = HEAD.replace('2 of Doc', '2 of Dok').replace('to: busy, event: save }', 'to: [busy, event: save');
  expect(labels(broken + step('guard: ‸ }'))).toBe(`query hits ${VALUES}`);
});

test('completes the names of imported files', () => {
  const options = among({ 'lib/store.efa.yaml': HEAD });
  const main = 'components:\n  store: { import: lib/store.efa.yaml }\n  user: { initial: away, transitions: [] }\n';
  expect(labels(`${main}checks: { secret: ‸ }`, options)).toBe('store.idle store.busy user.away');
  expect(labels(`${main}checks: { secret: { ‸ } }`, options)).toBe('store user');
  expect(labels(`${main}checks: { secret: { store: ‸ } }`, options)).toBe('idle busy');
  expect(labels('import: lib/store.efa.yaml\nchecks: { secretWhen: ‸ }', options)).toBe(VALUES);
  expect(labels('import: lib/store.efa.yaml\nconstants: { ‸ }', options)).toBe('LIMIT RATE');
});
