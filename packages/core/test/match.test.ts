import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quota, rounds } from '../../../test/support/rounds.js';
import { operate } from '../src/internal.js';

const matches = (text, pattern) => operate('matches', 'bool', [text, pattern]);

const { pattern } = fc.letrec((tie) => ({
  pattern: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('a', 'b', '', '.', '[ab]', '[^a]', '\\s', '\\W', '😀', '[]', '[^]'),
    fc.tuple(tie('pattern'), tie('pattern')).map((parts) => parts.join('')),
    fc.tuple(tie('pattern'), tie('pattern')).map((parts) => `(${parts.join('|')})`),
    fc
      .tuple(tie('pattern'), fc.constantFrom('*', '+', '?', '*?', '{0}', '{2}', '{2,}', '{1,3}'))
      .map(([part, count]) => `(?:${part})${count}`),
  ),
}));

test('patterns mean what they do in JavaScript', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'a', 'b', '\n', '😀'), maxLength: 5 });
  let accepted = 0;
  const property = fc.property(pattern, fc.array(text, { minLength: 10 }), (source, texts) => {
    const expected = texts.map((one) => new RegExp(`^(?:${source})$`, 'su').test(one));
    accepted += expected.filter(Boolean).length;
    expect(texts.map((one) => matches(one, source))).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: rounds(2000) });
  expect(accepted).toBeGreaterThan(quota(1000));
});

test.each([
  ['(\\w+\\.?)+@x', 20_000, false],
  ['(a|aa)*', 20_000, true],
  ['(a*)*b', 20_000, false],
  ['a{1,10000}', 10_000, true],
  ['a{1,10000}', 10_001, false],
  ['(a{10000}){10000}', 20_000, false],
  ['((a?){10000}){10000}', 30, true],
])('%s on %i letters ends', (source, length, expected) => {
  expect(matches('a'.repeat(length), source)).toBe(expected);
});
