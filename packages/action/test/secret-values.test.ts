import { defineModel } from '@efa/core';
import { expect, test } from 'vitest';
import { warningsBetween } from './changes.js';
import { briefly, pullRequest } from './pull-request.js';

/** It tells the higher bit of `bid`, and whether `rival` is 0. */
const definition = (checks, more = {}) => ({
  events: { tell: { high: 'bool', idle: 'bool' } },
  variables: { bid: '0..3', rival: '0..3' },
  states: ['a', 'b', 'c'],
  initial: 'a',
  transitions: [{ from: 'a', to: 'b', event: 'tell', guard: 'high == (bid > 1) and idle == (rival == 0)' }],
  checks,
  ...more,
});
const VALUE = { property: 'noninterference', secretValue: 'bid' };
const CROWD = { property: 'anonymity', secretValue: 'bid', k: 3 };
const STATE = { property: 'current-state', secret: 'b', secretWhen: 'bid == 3' };
const BOTH = { ...STATE, bothWays: true };
const TRIP = { property: 'initial-and-final', secretPairs: { from: 'a', to: 'b' } };
const pair = ['bid', 'rival'];

const messages = (before, after) => warningsBetween(before, after).map(({ message }) => message);
const between = (before, after) => messages(defineModel(definition(before)), defineModel(definition(after)));

test.each([
  [VALUE, { ...VALUE, mayLearn: 'bid > 1' }, 'the intruder may now learn bid > 1'],
  [{ ...VALUE, secretValue: pair }, VALUE, 'no longer secret: rival'],
  [CROWD, { ...CROWD, k: 2 }, 'k = 3 became 2'],
  [{ ...CROWD, k: '9007199254740993' }, { ...CROWD, k: '9007199254740992' }, 'became 9007199254740992'],
  [CROWD, { ...CROWD, secretValue: pair }, 'it now also counts the values of rival'],
  [{ ...TRIP, secretPairs: { from: 'a', to: ['b', 'c'] } }, TRIP, 'no longer secret: a → c'],
  [{ ...TRIP, nonSecretPairs: { from: 'a', to: 'c' } }, TRIP, 'now counted as cover: any other pair'],
  [BOTH, STATE, 'bothWays is dropped'],
  [{ ...STATE, nonSecretWhen: 'bid == 2' }, STATE, 'the cover no longer needs bid == 2'],
  [STATE, { ...STATE, nonSecretWhen: 'true' }, 'now counted as cover: b'],
  [{ ...STATE, nonSecret: 'a' }, { ...STATE, nonSecretWhen: 'bid == 2' }, 'now counted as cover: b, c'],
])('%j to %j is a weakening, and the way back is none', (before, after, words) => {
  expect(between(before, after)).toEqual([expect.stringContaining(words)]);
  // Without a solver, a predicate on the cover is not known to be narrower than the default.
  if (!(before.nonSecretWhen ?? after.nonSecretWhen)) expect(between(after, before)).toEqual([]);
});

test.each([
  [VALUE, CROWD],
  [VALUE, STATE],
  [
    { ...VALUE, mayLearn: 'bid > 1' },
    { ...VALUE, mayLearn: 'bid > 2' },
  ],
  [
    { ...STATE, nonSecretWhen: 'bid == 2' },
    { ...STATE, nonSecretWhen: 'bid < 3' },
  ],
  [BOTH, { ...BOTH, secret: ['b', 'c'] }],
  [BOTH, { ...BOTH, secretWhen: undefined }],
])('each of %j and %j may ask less than the other', (...checks) => {
  const [a, b] = checks.map((check) => ({ name: 'kept', ...check }));
  for (const found of [between(a, b), between(b, a)]) expect(found).toEqual([expect.stringContaining('weakens')]);
});

test('states may go, and lists and checks change their order', () => {
  const before = [{ ...VALUE, secretValue: pair, mayLearn: ['bid > 1', 'tell.high'] }, CROWD];
  const after = [CROWD, { ...VALUE, secretValue: pair.toReversed(), mayLearn: ['tell.high', 'bid>1'] }];
  expect(messages(defineModel(definition(before)), defineModel(definition(after, { states: ['b', 'a'] })))).toEqual([]);
});

test('pairs go by names, in a composed model too', () => {
  const composed = (states, to) =>
    defineModel({
      components: {
        lamp: { states, initial: ['off', 'on'], transitions: [] },
        door: { initial: 'shut', transitions: [{ from: 'shut', to: 'open', event: 'push' }] },
      },
      checks: { property: 'initial-and-final', secretPairs: { from: 'door.shut', to } },
    });
  const before = composed(['off', 'on', 'broken'], 'door.open');
  expect(messages(before, composed(['on', 'off'], 'door.open'))).toEqual([]);
  expect(messages(before, composed(['on', 'off'], { door: 'open', lamp: 'on' }))).toEqual([
    expect.stringContaining('no longer secret: door.shut → door.open'),
  ]);
});

test('a field that nobody compares counts as changed', () => {
  const having = (field, more) => {
    const model = defineModel(definition(VALUE, more));
    return { ...model, checks: [{ ...model.checks[0], ...field }] };
  };
  const changed = [expect.stringContaining('novel may have changed')];
  expect(messages(having({ novel: [1n] }), having({ novel: [1n] }))).toEqual([]);
  expect(messages(having({ novel: [1n] }), having({ novel: [2n] }))).toEqual(changed);
  expect(messages(having({}), having({ novel: true }))).toEqual(changed);
  expect(messages(having({ novel: true }), having({}))).toEqual(changed);
  // It may hold indexes.
  expect(messages(having({ novel: 1 }), having({ novel: 1 }, { states: ['b', 'a', 'c'] }))).toEqual(changed);
});

test('on a pull request, asking less mends nothing and hides no new leak', () => {
  const showingAll = {
    events: { tell: { high: 'bool', all: '0..3' } },
    transitions: [{ from: 'a', to: 'b', event: 'tell', guard: 'all == bid' }],
  };
  const cases = {
    excused: [VALUE, { ...VALUE, mayLearn: 'bid > 1' }],
    fewer: [{ ...CROWD, k: 4 }, CROWD],
    gone: [{ ...TRIP, secretPairs: { from: 'a', to: ['b', 'c'] } }, TRIP],
    grown: [{ ...VALUE, mayLearn: 'bid > 2' }, VALUE],
    hidden: [VALUE, { ...VALUE, mayLearn: 'bid > 1' }, showingAll],
    oneWay: [BOTH, STATE, showingAll],
    still: [VALUE, { ...VALUE, mayLearn: 'tell.high and bid == 0' }],
  };
  const files = (write) =>
    Object.fromEntries(Object.entries(cases).map(([name, own]) => [`${name}.efa.json`, JSON.stringify(write(own))]));
  const outcome = pullRequest(
    files(([before]) => definition(before)),
    files(([, after, more]) => definition(after, more)),
  ).run();
  const about = (name) =>
    briefly(outcome)
      .filter((line) => line.includes(` ${name}.efa.json`))
      .map((line) => line.replace(/^.*:\d+ /, ''))
      .filter((title) => /^(new|existing) leak|weakened/.test(title))
      .sort();
  expect(Object.fromEntries(Object.keys(cases).map((name) => [name, about(name)]))).toEqual({
    excused: ['check-weakened'],
    fewer: ['check-weakened', 'existing leak'],
    gone: ['check-weakened', 'existing leak'],
    grown: ['new leak'],
    hidden: ['check-weakened', 'new leak'],
    oneWay: ['check-weakened', 'new leak'],
    still: ['check-weakened', 'existing leak'],
  });
  expect(outcome.status).toBe(1);
});

test('a weakened check about an array is put to the base as it is', () => {
  const file = (mayLearn) => ({
    'm.efa.json': JSON.stringify({
      events: { echo: { code: '2 of bool' } },
      variables: { key: '2 of bool' },
      initial: 'a',
      transitions: [{ from: 'a', to: 'b', event: 'echo', guard: 'code == key' }],
      checks: { property: 'noninterference', secretValue: 'key', mayLearn },
    }),
  });
  const outcome = pullRequest(file([]), file('echo.code[0] == key[0]')).run();
  expect(briefly(outcome)).toContain('notice m.efa.json:1 existing leak');
  expect(outcome.status).toBe(0);
});
