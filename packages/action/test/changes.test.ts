import { defineModel } from '@efa/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { warningsAbout } from '../src/check-changes.js';
import { hunksBetween, lineBefore, splitHunk, undo } from '../src/edits.js';

const model = (check, last = 'c') =>
  defineModel({
    variables: { n: 'nat' },
    states: ['a', 'b', last],
    initial: ['a', 'b'],
    transitions: [],
    checks: [check].flat().map((own) => ({ property: 'k-step', k: 2, secret: 'b', ...own })),
  });
const property = (name) => ({ property: name, k: undefined });

test.each([
  [{}, { k: 1 }],
  [{}, property('current-state')],
  [{}, property('initial-state')],
  [{ property: 'strong-k-step' }, property('infinite-step')],
  [{ secret: ['b', 'c'] }, {}],
  [{}, { secretWhen: 'n > 1' }],
  [{ nonSecret: 'a' }, {}],
  [{}, { nonSecret: ['a', 'b'] }],
])('%j to %j is a weakening', (before, after) => {
  expect(warningsAbout(model(before), model(after)).map(({ code }) => code)).toEqual(['check-weakened']);
});

test.each([
  [{}, { k: 3 }],
  [{}, property('strong-infinite-step')],
  [{}, { secret: ['b', 'c'] }],
  [{}, { nonSecret: 'a' }],
  [{ secretWhen: 'n > 1' }, {}],
  [{ name: 'old' }, { name: 'new' }],
  [{ expect: 'leak' }, { expect: 'leak' }],
  [
    [{}, { secret: 'c' }],
    [{ secret: 'a' }, { secret: 'c' }, {}],
  ],
  [{ secret: 'c' }, { secret: 'renamed' }, 'renamed'],
])('%j to %j is none', (before, after, last) => expect(warningsAbout(model(before), model(after, last))).toEqual([]));

test('undoing all edits gives the old version, and unchanged lines map to themselves', () => {
  const lines = fc.array(fc.constantFrom('- a', '- b', '  c: 1', '  d: 2', 'e:', '},', ''), { maxLength: 12 });
  const law = fc.property(lines, lines, (before, after) => {
    const hunks = hunksBetween(before, after);
    expect(undo(after, hunks.flatMap(splitHunk))).toEqual(before);
    after.forEach((text, i) => {
      if (!hunks.some(({ line, added }) => i + 1 >= line && i + 1 < line + added.length))
        expect(before[lineBefore(hunks, i + 1) - 1]).toBe(text);
    });
  });
  fc.assert(law, { seed: 10, numRuns: 1000 });
});
