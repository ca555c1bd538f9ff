import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { LEAKING, reply } from '../../../test/support/models.js';
import { defineModel, loadModel } from '../src/index.js';

const faults = (text) =>
  loadModel(text).diagnostics.map(({ code, location }) => `${code} ${location.line}:${location.column}`);
const messages = (text) =>
  loadModel(text)
    .diagnostics.map(({ message }) => message)
    .join('\n');
const BASE = 'initial: a\ntransitions: [{ from: a, to: b, event: e }]\n';

describe('a valid model', () => {
  test('keeps names as they were typed', () => {
    const { model } = loadModel(
      'initial: 01\ntransitions:\n  - { from: 01, to: 1, event: no }\n  - { from: null, to: __proto__, event: 1.0 }',
    );
    expect(model.states).toEqual(['01', '1', 'null', '__proto__']);
    expect(model.events.map(({ name }) => name)).toEqual(['no', '1.0']);
  });

  test.each(['{}', '', 'null', '~'])('takes "%s" for an event without parameters', (nothing) => {
    expect(loadModel(`events:\n  e: ${nothing}\n${BASE}`).model.events).toMatchObject([{ name: 'e', params: [] }]);
  });

  test('keeps big numbers exact in JSON', () => {
    const { model } = loadModel(
      '{"events":{"e":{"v":"0..9007199254740993"}},"initial":9007199254740993,"transitions":[]}',
    );
    expect(model.states).toEqual(['9007199254740993']);
    expect(model.events[0].params[0].type.max).toBe(9007199254740993n);
  });

  test('takes an item for a list of one, and fills in defaults', () => {
    const { model } = loadModel(`${BASE}checks: { property: current-state, secret: b }`);
    expect(model.checks).toEqual([
      {
        name: 'current-state',
        property: 'current-state',
        secret: [1],
        expect: 'opaque',
        location: { line: 3, column: 9 },
      },
    ]);
    expect(model.events).toEqual(
      [{ name: 'e', params: [], seen: true }].map((event) => expect.objectContaining(event)),
    );
  });

  test('is the same when built in code', () => {
    const bare = (model) =>
      JSON.stringify(model, (key, value) =>
        key.endsWith('ocation') ? undefined : typeof value === 'bigint' ? `${value}` : value,
      );
    expect(bare(defineModel(load(LEAKING)))).toBe(bare(loadModel(LEAKING).model));
  });
});

describe('an invalid model', () => {
  test('has all its errors reported at once, in file order', () => {
    const text = `events:
  ask: { id: natt }
  tell: { code: 0..9 }
states: [idle, busy]
initial: idel
transitions:
  - { from: idle, to: busy, event: tel }
  - { from: idle, to: bussy, event: tell, gaurd: code > 1 }
  - { from: idle, to: busy, event: tell, guard: code > 1 and cod < 5 }
  - { from: idle, to: busy, event: ask, guard: id > 1 }
observer: { params: { tell.cod: false } }
checks:
  - { property: curent-state, secret: busy }
`;
    expect(faults(text)).toEqual([
      'invalid-type 2:14',
      'unknown-state 5:10',
      'unknown-event 7:36',
      'unknown-state 8:23',
      'unknown-key 8:43',
      'unknown-name 9:62',
      'unknown-parameter 11:23',
      'invalid-value 13:17',
    ]);
    expect(messages(text).match(/(?<=Did you mean ")[^"]+/g)).toEqual([
      'nat',
      'idle',
      'tell',
      'busy',
      'guard',
      'code',
      'tell.code',
      'current-state',
    ]);
    expect(loadModel(text).model).toBeUndefined();
  });

  test.each([
    ['plain', 'guard: code > 1 and oops'],
    ['single-quoted', `guard: '"it''s" != "" and oops'`],
    ['double-quoted', 'guard: "\\"a\\" != \\"\\u0062\\" and\\toops"'],
    ['folded', 'guard: >\n      code > 1\n      and oops'],
    ['continued', 'guard: code > 1\n      and   oops'],
  ])('points into a %s guard', (_, guard) => {
    const text = `events: { e: { code: int } }\ninitial: a\ntransitions:\n  - from: a\n    to: a\n    event: e\n    ${guard}\n`;
    const [{ location, frame }] = loadModel(text).diagnostics;
    expect(text.split('\n')[location.line - 1].slice(location.column - 1, location.endColumn - 1)).toBe('oops');
    const [code, marks] = frame.split('\n');
    expect(marks.indexOf('^^^^')).toBe(code.indexOf('oops'));
  });

  test.each([
    ['observer: { event: none }', 'unknown-key'],
    ['observer:', 'invalid-value'],
    ['observer: { events: }', 'invalid-value'],
    ['observer: { events: [f] }', 'unknown-event'],
    ['observer: { values: y > 1 }', 'unknown-name'],
    ['check: []', 'unknown-key'],
    ['marked: c', 'unknown-state'],
    ['events: {}', 'unknown-event'],
    ['events: { e: { if: int } }', 'invalid-name'],
    ['events: { e: { v: 3..1 } }', 'invalid-type'],
    ['events: { e: { constructor: { a: b } } }', 'invalid-type'],
    ['events: { e: { v: string } }\nobserver: { values: x > 1 }', 'type-mismatch'],
    ['checks: { property: current-state }', 'missing-key'],
    ['checks: { property: current-state, secret: }', 'invalid-value'],
    ['checks: { property: current-state, secrets: b }', 'unknown-key'],
    ['checks: { property: current-state, secret: b, nonSecret: c }', 'unknown-state'],
    ['checks: { property: current-state, secret: b, k: 1 }', 'unknown-key'],
    ['checks: { property: current-state, secret: b, expect: leaks }', 'invalid-value'],
    ['checks: { property: k-step, secret: b }', 'missing-key'],
    ['checks: { property: k-step, k: -1, secret: b }', 'invalid-value'],
    ['checks: { property: initial-state, secret: b }', 'not-initial'],
    ['checks: { property: strong-infinite-step, secret: b, nonSecret: a }', 'unknown-key'],
    ['checks: [current-state]', 'invalid-value'],
    ['initial: b', 'duplicate-key'],
    ['---\ninitial: b', 'syntax'],
  ])('%s is an error', (addition, code) => {
    expect(loadModel(BASE + addition).diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code]);
  });

  test.each(['', '# nothing', 'text', '[]', '{}'])('%j is no model', (text) => {
    const { model, diagnostics } = loadModel(text);
    expect(model).toBeUndefined();
    expect(diagnostics[0].severity).toBe('error');
  });

  test('built in code throws, with the path of each error', () => {
    expect(() =>
      defineModel({ states: ['a'], initial: 'a', transitions: [{ from: 'a', to: 'b', event: 'e' }] }),
    ).toThrow('transitions.0.to: Unknown state "b".');
  });
});

test('the JSON Schema agrees with the loader on shape', () => {
  const schema = JSON.parse(readFileSync(new URL('../dist/model.schema.json', import.meta.url), 'utf8'));
  const valid = new Ajv({ strict: false }).compile(schema);
  expect(valid(load(reply('true', 'expect: leak')))).toBe(true);
  expect(valid(load('initial: 0\ntransitions: { from: 0, to: 1, event: e }'))).toBe(true);
  for (const fault of ['expect: maybe', 'secrets: a']) expect(valid(load(reply('true', fault)))).toBe(false);
  expect(valid({ initial: 'a' })).toBe(false);
});
