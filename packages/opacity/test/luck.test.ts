import { loadModel } from '@efa/core';
import { expect, test } from 'vitest';
import { check } from '../src/index.js';

const witnessOf = async (text) => (await check(loadModel(text).model))[0].witness;
const eventsOf = ({ observation }) => observation.map(({ event }) => event);

const lockout = (question, more = '- { from: on, to: on, event: locked, guard: fails == 2 }', type = '0..99') => `
events: { welcome: { word: ${type} }, denied: { word: ${type} }, locked: }
variables: { real: bool, fails: 0..2, password: ${type} }
initially: fails == 0
initial: on
transitions:
  - { from: on, to: in, event: welcome, guard: real and word == password }
  - { from: on, to: on, event: denied, guard: real and word != password, update: { fails: 'min(fails + 1, 2)' } }
  - { from: on, to: on, event: denied, guard: not real }
  ${more}
checks: { ${question} }`;
const OF_VALUE = 'property: noninterference, secretValue: real';

test.each([
  [OF_VALUE, '0..99'],
  [OF_VALUE, '3 of 0..3'],
  ['property: initial-state, secretWhen: real', '0..99'],
  ['property: infinite-step, secretWhen: real', 'string'],
])('a lockout is shown in place of a right guess, for %s and a password of %s', async (question, type) => {
  const witness = await witnessOf(lockout(question, undefined, type));
  expect(eventsOf(witness)).toEqual(['denied', 'denied', 'locked']);
  expect(witness.shortest).toBe(false);
});

test('a right guess stays the witness if it is the only leak, or if there are few values to try', async () => {
  for (const text of [lockout(OF_VALUE, ''), lockout(OF_VALUE, undefined, '0..9')]) {
    const witness = await witnessOf(text);
    expect([eventsOf(witness), witness.shortest]).toEqual([['welcome'], true]);
  }
});

test('a leak that only the model without right guesses has is not reported', async () => {
  // There, nothing covers `secret` after `try`. Here, a right guess does.
  const witness = await witnessOf(`
events: { hit: { word: 0..99 }, try: { word: 0..99 } }
variables: { password: 0..99 }
initial: [on, off]
transitions:
  - { from: on, to: secret, event: hit, guard: word == password }
  - { from: on, to: secret, event: try, guard: word != password }
  - { from: off, to: off, event: try, guard: word == password }
  - { from: off, to: off, event: hit, guard: word != password and false }
checks: { property: infinite-step, secret: secret }`);
  expect(eventsOf(witness)).toEqual(['hit']);
});

test('a hit is not replaced by the miss that mirrors it', async () => {
  const { observation } = await witnessOf(`
events: { get: { url: 0..99, fast: bool } }
variables: { cached: 0..99 }
initial: on
transitions:
  - { from: on, to: on, event: get, guard: url == cached and fast }
  - { from: on, to: on, event: get, guard: url != cached and not fast }
checks: { property: noninterference, secretValue: cached }`);
  expect(observation[0].values[1]).toBe('true');
});

test('a value that the system prints is no guess', async () => {
  const witness = await witnessOf(`
events: { print: { v: 0..99 }, hint: { odd: bool } }
variables: { n: 0..99 }
initial: on
transitions:
  - { from: on, to: on, event: print, guard: v == n }
  - { from: on, to: later, event: hint }
  - { from: later, to: later, event: hint, guard: odd == (n % 2 == 1) }
checks: { property: anonymity, secretValue: n, k: 60 }`);
  expect(eventsOf(witness)).toEqual(['print']);
});
