import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { VARIABLES, randomPredicate, randomValues } from '../../../test/support/random-expression.js';
import { rounds } from '../../../test/support/rounds.js';
import { defineModel, formatTerm } from '../src/index.js';
import { constant, evaluate, freeVariables, holds, substitute } from '../src/internal.js';

const compile = (guard) =>
  defineModel({ events: { e: VARIABLES }, initial: 'a', transitions: { from: 'a', to: 'a', event: 'e', guard } })
    .transitions[0].guard;
const VALUES = new Map(
  Object.entries({ i: -7n, j: 0n, r: { num: 1n, den: 3n }, b: 255n, s: 'a😀', t: '', f: true, e: 'red' }),
);

function errorsOf(guard) {
  try {
    compile(guard);
    return [];
  } catch (error) {
    return error.diagnostics.map(({ code }) => code);
  }
}

describe('evaluation', () => {
  test.each([
    '1 + 2 * 3 == 7',
    '10 - 3 - 2 == 5',
    'i % 2 == 1 and i / 2 == -4',
    '7 / -2 == -3 and 7 % -2 == 1 and i / -2 == 4',
    '0.1 + 0.2 == 0.3',
    'r == 1/3 and r * 3 = 1',
    '9007199254740993 != 9007199254740992',
    'b + 1 == 0 and -b == 1 and ~b == 0',
    'b << 8 == 0 and b >> 4 == 0xf and b & 1 << 2 == 0b100',
    'b & 6 | 1 ^ 3 == 6',
    '-8 <= i < 0 == j',
    'not i == 1',
    '!f || f && true',
    'false implies false implies false',
    'if f then i < 0 else false',
    'e in [green, red] and not i in []',
    'abs(i) == 7 and min(i, j, 3) == i and max(r, 0.5) == 0.5',
    'len(s) == 2 and s + "\\n" == "a\\ud83d\\ude00\\u000a"',
    'startsWith(s, "a") and endsWith(s, t) and not contains(t, s)',
    'matches(s, "a.") and not matches(s, "a") and matches("\\n", ".")',
    '"\\uffff" < "😀" and "a" < "ab"',
    'j == 0 or 1 / j == 1',
  ])('%s holds', (guard) => expect(evaluate(compile(guard), VALUES)).toBe(true));

  test.each(['1 / j == 1 / j', 'not (1 % j == 0)', '1 / j == 1 or true', 'r / 0 == 0', 'b / (b + 1) == b'])(
    '%s divides by zero',
    (guard) => expect(evaluate(compile(guard), VALUES)).toBeUndefined(),
  );
});

test.each([
  ['i +', 'expression-syntax'],
  ['i 1', 'expression-syntax'],
  ["s == 'a'", 'expression-syntax'],
  ['s == "a', 'expression-syntax'],
  ['matches(s, "\\d")', 'expression-syntax'],
  ['i == 1e3', 'expression-syntax'],
  [`${'('.repeat(5000)}f${')'.repeat(5000)}`, 'expression-syntax'],
  [`i${' + 1'.repeat(5000)} > 0`, 'expression-syntax'],
  ['i', 'type-mismatch'],
  ['i == r', 'type-mismatch'],
  ['i == 0.5', 'type-mismatch'],
  ['i == b', 'type-mismatch'],
  ['b == 256', 'type-mismatch'],
  ['i & 1 == 1', 'type-mismatch'],
  ['r % 2 == 0', 'type-mismatch'],
  ['e < red', 'type-mismatch'],
  ['s == red', 'type-mismatch'],
  ['e == gren', 'unknown-name'],
  ['-nope + 1 > 0', 'unknown-name'],
  ['toString(s)', 'unknown-function'],
  ['len(s, s) > 0', 'wrong-arity'],
  ['matches(s, t)', 'invalid-regex'],
  ['matches(s, "(a")', 'invalid-regex'],
  ['matches(s, "(a)\\\\1")', 'invalid-regex'],
  ['matches(s, "(?=a)a")', 'invalid-regex'],
])('refuses expression %#', (guard, code) => expect(errorsOf(guard)).toEqual([code]));

test('a long flat disjunction is no nesting', () => {
  const guard = Array.from({ length: 5000 }, (_, n) => `i == ${-n}`).join(' or ');
  expect(evaluate(compile(guard), VALUES)).toBe(true);
});

test('printing and folding keep the value of random expressions', () => {
  const property = fc.property(randomPredicate, randomValues, (text, record) => {
    const term = compile(text);
    const values = new Map(Object.entries(record));
    const expected = evaluate(term, values);
    expect(evaluate(compile(formatTerm(term)), values)).toBe(expected);
    const constants = new Map([...freeVariables(term)].map(([name, { sort }]) => [name, constant(record[name], sort)]));
    expect(substitute(holds(term), constants).value).toBe(expected === true);
  });
  fc.assert(property, { seed: 1, numRuns: rounds(1500) });
});

test('a member may be named in', () => {
  const { transitions } = defineModel({
    events: { e: { way: ['in', 'out'] } },
    initial: 'a',
    transitions: { from: 'a', to: 'a', event: 'e', guard: 'way in [in] and in == way' },
  });
  expect(evaluate(transitions[0].guard, new Map([['way', 'in']]))).toBe(true);
});
