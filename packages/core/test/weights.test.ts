import { expect, test } from 'vitest';
import { loadModel } from '../src/index.js';

const weighing = (weight, more = '') =>
  loadModel(`constants: { THIRD: 1/3 }
events: { go: { x: real } }
variables: { y: real }
initial: a
transitions:
  - { from: a, to: b, event: go, weight: ${weight}${more} }`);

test.each([
  ['4', 4n, 1n],
  ['0.1', 1n, 10n],
  ['1 - THIRD', 2n, 3n],
  ['0.10000000000000000001', 10n ** 19n + 1n, 10n ** 20n],
])('the weight %s is kept exactly', (text, num, den) => {
  expect(weighing(text).model.transitions[0].weight).toEqual({ num, den });
});

test('a weight may use the index of a copy', () => {
  const { transitions } = weighing('1 / i', ', for: i in 1..3').model;
  expect(transitions.map(({ weight }) => weight.den)).toEqual([1n, 2n, 3n]);
});

test.each(['0', '-1', '1/0', 'x', 'y', 'true', 'often', '[1]', ''])('the weight "%s" is refused', (text) => {
  expect(weighing(text).diagnostics).toMatchObject([{ severity: 'error', location: { line: 6 } }]);
});

test('a joint step has the product of the weights that its parts have', () => {
  const { model } = loadModel(`components:
  a: { initial: s, transitions: [{ from: s, to: s, event: go, weight: 1/2 }] }
  b: { initial: s, transitions: [{ from: s, to: s, event: go, weight: 3 }] }
  c: { initial: s, transitions: [{ from: s, to: s, event: go }, { from: s, to: s, event: rest }] }`);
  expect(model.transitions.map(({ weight }) => weight)).toEqual([{ num: 3n, den: 2n }, undefined]);
  expect(model.transitions[0].parts.map(({ weight }) => weight?.num)).toEqual([1n, 3n, undefined]);
});
