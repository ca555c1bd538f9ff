import { evaluate } from '@efa/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quota, rounds } from '../../../test/support/rounds.js';
import { formatTerm, loadModel } from '../src/index.js';

const PARAMS = { i: 'int', r: 'real', b: 'bits(8)', n: 'bits(3)', s: 'string', e: ['red', 'green'] };
const load = (constants, guard, more = {}) =>
  loadModel(
    JSON.stringify({
      constants,
      events: { go: PARAMS },
      initial: 'a',
      transitions: { from: 'a', to: 'a', event: 'go', guard },
      ...more,
    }),
  );
const guardOf = (...args) => load(...args).model?.transitions[0].guard;
const messages = (...args) => load(...args).diagnostics.map(({ message }) => message);

test('a constant has the value of its text in brackets, beside every sort', () => {
  const expression = (...names) =>
    fc.letrec((tie) => ({
      text: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom('0', '1', '2', '3', '7', '10', '200', ...names, ...names),
        fc.tuple(tie('text'), fc.constantFrom(...'+-*//%&^', '<<', '>>'), tie('text')).map((parts) => parts.join(' ')),
        fc.tuple(tie('text'), fc.constantFrom(...'+-*/'), tie('text')).map((parts) => `(${parts.join(' ')})`),
        fc.tuple(fc.constantFrom('-', '-', '~', 'abs'), tie('text')).map(([op, arg]) => `${op}(${arg})`),
        fc.tuple(tie('text'), tie('text')).map(([a, b]) => `max(${a}, ${b})`),
        fc.tuple(tie('text'), tie('text')).map(([a, b]) => `(if ${a} < 0.5 then ${b} else 1 / 2)`),
      ),
    })).text;
  const seen = { i: 0, r: 0, b: 0, n: 0 };
  const property = fc.property(expression(), expression('A'), expression('A', 'B'), (A, B, use) => {
    const inlined = use.replaceAll('B', `(${B})`).replaceAll('A', `(${A})`);
    if (!load({ A, B }, 'true').model) {
      // One of the two is refused, so its text has a value nowhere.
      const valued = (text) =>
        Object.keys(seen).some((name) => {
          const guard = guardOf({}, `${name} == (${text})`);
          return guard && evaluate(guard.args[1], new Map()) !== undefined;
        });
      expect(valued(A) && valued(B.replaceAll('A', `(${A})`))).toBe(false);
      return;
    }
    for (const name of Object.keys(seen)) {
      const expected = guardOf({}, `${name} == (${inlined})`);
      if (!expected) continue;
      const found = guardOf({ A, B }, `${name} == (${use})`);
      expect(evaluate(found.args[1], new Map())).toEqual(evaluate(expected.args[1], new Map()));
      if (inlined !== use) seen[name]++;
    }
  });
  fc.assert(property, { seed: 1, numRuns: rounds(600) });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(quota(30));
});

test.each([
  [{ K: '1/10' }, 'r <= K and i <= K', 'r <= 0.1 and i <= 0'],
  [{ K: '1/4', L: 'K * 2.0', M: 'K < 0.2' }, 'r == L or M', 'r == 0.5 or false'],
  [{ K: '~0' }, 'b == K and n == K', 'b == 255 and n == 7'],
  [{ K: '1 << 3' }, 'b == K and n == K', 'b == 8 and n == 0'],
  [{ K: '(200 + 100) / 2' }, 'b == K and i == K', 'b == 22 and i == 150'],
  [{ K: 'red', L: 'if 1 < 2 then K else green' }, 'e == L', 'e == red'],
  [{ K: '"[a-z]"', L: 'K + "+"' }, 'matches(s, L)', 'matches(s, "[a-z]+")'],
  [{ K: '256 - 1' }, 'b == K', 'b == 255'],
  [{ K: '7 % 4', L: 'K / 2' }, 'r == K + L', 'r == 3 + 1.5'],
  [{ K: 'len("abc")' }, 'r == K and b == K', 'r == 3 and b == 3'],
])('with %j, %s is %s', (constants, guard, meaning) => {
  expect(formatTerm(guardOf(constants, guard))).toBe(meaning);
});

test('types and the observer read a constant each in their own way', () => {
  const { model } = load({ K: '7/2' }, 'true', {
    events: { go: { i: '0..K', r: 'real', b: 'bits(K)' } },
    observer: { values: 'x < K' },
  });
  const { params } = model.events[0];
  expect(params.map(({ type }) => type)).toMatchObject([{ max: 3n }, { kind: 'real' }, { width: 3 }]);
  expect(params.map(({ seenWhen }) => formatTerm(seenWhen))).toEqual(['i < 3', 'r < 3.5', 'b < 3']);
});

test.each([
  [{ K: '~0', L: 'K + 1' }, 'i == L', /^In the constant K: "~" does not apply to int/],
  [{ K: '256' }, 'b == K', /^In the constant K: 256 does not fit/],
  [{ K: '1/10', L: 'K + 7 % 4' }, 'r == L', /^In the constant L: "%" does not apply to real/],
  [{ K: '1/0' }, 'true', /divides by zero/],
  [{ K: 'K + 1' }, 'i == K', /^Unknown name "K"/],
  [{ K: '"a" + 1' }, 'true', /^Expected string/],
  [{ K: '"("' }, 'matches(s, K)', /^Invalid pattern/],
])('%j in %s is one error', (constants, guard, message) => {
  expect(messages(constants, guard)).toEqual([expect.stringMatching(message)]);
});

test('an error points at the use that does not suit the constant', () => {
  const text =
    'constants: { ALL: ~0 }\nvariables: { v: int, w: 0..ALL }\ninitially: v == ALL\ninitial: a\ntransitions: []';
  const cause = expect.stringContaining('In the constant ALL');
  expect(loadModel(text).diagnostics).toMatchObject([
    { message: cause, location: { line: 2, column: 25 } },
    { message: cause, location: { line: 3, column: 17 } },
  ]);
});

const chain = (first, count, next) =>
  Object.fromEntries(Array.from({ length: count + 1 }, (_, i) => [`c${i}`, i === 0 ? first : next(`c${i - 1}`)]));

test('constants that repeat each other are never written out', () => {
  const doubled = chain('1/2', 100, (c) => `${c} + ${c}`);
  expect(formatTerm(guardOf(doubled, 'r == c100'))).toBe(`r == ${2n ** 99n}`);
  const counted = chain('1/2', 10_000, (c) => `${c} + 1`);
  expect(formatTerm(guardOf(counted, 'r == c10000'))).toBe('r == 10000.5');
  const squared = chain('1/3', 60, (c) => `${c} * ${c}`);
  expect(load(squared, 'r == c60').diagnostics).toMatchObject([{ code: 'limit-exceeded' }]);
});

test.each([
  ['k-step', 'K', { k: 3 }],
  ['strong-k-step', 'K - 3', { k: 0 }],
  ['anonymity', 'K * K', { k: 9, fewest: 9n }],
  ['k-step', 'K - 4', 'k must be a whole number, 0 or more.'],
  ['k-step', 'HALF', 'k must be a whole number, 0 or more.'],
  ['k-step', 'n', 'k must be a whole number, 0 or more. Unknown name "n".'],
])('%s takes k: %s as a constant expression', (property, k, expected) => {
  const { model, diagnostics } = loadModel(`constants: { K: 3, HALF: 0.5 }
variables: { n: 0..9 }
initial: s
transitions: []
checks: { property: ${property}, k: ${k}, ${property === 'anonymity' ? 'secretValue: n' : 'secret: s'} }`);
  if (typeof expected === 'string') expect(diagnostics[0].message).toContain(expected);
  else expect(model.checks[0]).toMatchObject(expected);
});
