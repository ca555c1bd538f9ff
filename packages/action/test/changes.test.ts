import { defineModel } from '@efa/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { warningsBetween } from './changes.js';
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
  expect(warningsBetween(model(before), model(after)).map(({ code }) => code)).toEqual(['check-weakened']);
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
])('%j to %j is none', (before, after, last) => expect(warningsBetween(model(before), model(after, last))).toEqual([]));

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

const steps = (...pairs) => pairs.map(([to, event]) => ({ from: 'start', to, event }));
const codes = (before, after) => warningsBetween(defineModel(before), defineModel(after)).map(({ code }) => code);

test.each([
  [[['vault', 'debug']], 'vault', []],
  [[['vault', 'open']], 'vault', ['check-weakened']],
  [
    [
      ['admin', 'login'],
      ['vault', 'open'],
    ],
    ['admin', 'vault'],
    ['check-weakened'],
  ],
])('a state is renamed only with its steps: %j', (now, secret, expected) => {
  const version = (pairs, own) => ({
    initial: 'start',
    transitions: steps(...pairs),
    checks: { property: 'current-state', secret: own },
  });
  expect(codes(version([['debug', 'debug']], 'debug'), version(now, secret))).toEqual(expected);
});

test.each([
  [{ secret: 'x' }, { secret: { left: 'x' } }, false],
  [{ secret: ['left.x', 'left.y'] }, { secret: { left: ['y', 'x'] } }, false],
  [{ secret: { left: 'x', right: 'z' } }, { secret: 'x' }, false],
  [{ secret: 'x' }, { secret: { left: 'x', right: 'z' } }, true],
  [{ secret: 'x' }, { secret: 'x', nonSecret: 'y' }, false],
  [{ secret: 'x' }, { secret: 'x', nonSecret: 'z' }, true],
  [{ secret: 'x', nonSecret: 'y' }, { secret: 'x' }, true],
  [{ secretWhen: 'n > 1' }, { secret: 'x', secretWhen: 'n > 1' }, true],
  [{ secret: 'x', secretWhen: 'n > 1' }, { secretWhen: 'n > 1' }, false],
])('among components, %j to %j is a weakening: %s', (before, after, weaker) => {
  const version = (check) => ({
    variables: { n: 'nat' },
    components: {
      left: { initial: 'start', transitions: steps(['x', 'a'], ['y', 'a']) },
      right: { initial: 'start', transitions: steps(['z', 'b']) },
    },
    checks: { property: 'current-state', ...check },
  });
  expect(codes(version(before), version(after))).toEqual(weaker ? ['check-weakened'] : []);
});

test.each([
  ['reply', 'status', { params: { 'reply.status': false } }, true],
  ['answer', 'code', { params: { 'answer.code': false } }, true],
  ['answer', 'status', { values: 'x > 5' }, true],
  ['answer', 'code', { values: 'x > 1', events: 'none' }, true],
  ['answer', 'status', { values: 'x > 1' }, false],
  ['answer', 'status', {}, false],
])('reply.code, renamed to %s.%s under %j, is seen less: %s', (name, param, observer, less) => {
  const version = (event, own, seen) => ({
    events: { [event]: { [own]: '0..9' } },
    initial: 'start',
    transitions: steps(['secret', event]),
    observer: seen,
    checks: { property: 'current-state', secret: 'secret' },
  });
  expect(codes(version('reply', 'code', { values: 'x > 1' }), version(name, param, observer))).toEqual(
    less ? ['check-weakened'] : [],
  );
});
