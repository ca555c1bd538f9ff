import { expect, test } from 'vitest';
import { labelsOf } from '../src/render/focus.js';
import { eventText } from '../src/render/run.js';

test('arrays are printed as arrays, and abridged when long', () => {
  const grid = { n: '7', 'a[0][0]': '1', 'a[0][1]': '2', 'a[1][0]': '3', 'a[1][1]': '4', 'b[0]': 'true' };
  expect(eventText({ event: 'e', params: grid })).toBe('e(n: 7, a: [[1, 2], [3, 4]], b: [true])');
  const long = Object.fromEntries(Array.from({ length: 90 }, (_, i) => [`c[${i}]`, `${i}`]));
  expect(eventText({ event: 'e', params: long })).toContain('6, 7, … 74 more …, 82, 83');
});

test('a quoted state is one label', () => {
  expect(labelsOf('(a, "b, \\"c", d e)')).toEqual(['a', '"b, \\"c"', 'd e']);
});
