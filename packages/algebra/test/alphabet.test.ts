import { evaluate, hasType, reference } from '@efa/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quota, rounds } from '../../../test/support/rounds.js';
import { Undecided } from '../src/index.js';
import { ifDecided } from '../src/internal.js';
import { algebraFor, compile } from './support.js';

const [s, t] = [reference('s', 'string'), reference('t', 'string')];
const guard = (text) => compile({ s: 'string', t: 'string' }, text).term;
const quoted = (...points) => JSON.stringify(String.fromCodePoint(...points));
const pattern = (text) => `matches(s, ${JSON.stringify(text)})`;
const hex = (point) => `\\u{${point.toString(16)}}`;

const EDGES = [
  0, 0x7f, 0xd7ff, 0xe000, 0xe001, 0xffff, 0x10000, 0x2fffe, 0x2ffff, 0x30000, 0xe0001, 0x10fffe, 0x10ffff,
];
/** One character at least of each class that the edges set apart. */
const CHARACTERS = [...new Set([...EDGES.flatMap((point) => [point - 1, point, point + 1]), 0x61])]
  .filter((point) => point >= 0 && point <= 0x10ffff && (point < 0xd800 || point > 0xdfff))
  .map((point) => String.fromCodePoint(point));

test('Z3 and the evaluator agree at the edges of both alphabets', async () => {
  const algebra = algebraFor({ solver: 'z3' });
  const word = fc.array(fc.constantFrom(...EDGES), { minLength: 1, maxLength: 2 }).map((points) => quoted(...points));
  const end = fc.constantFrom(...EDGES, 0xd800, 0xdbff, 0xdfff);
  const range = fc.tuple(end, end).map((ends) =>
    ends
      .toSorted((a, b) => a - b)
      .map(hex)
      .join('-'),
  );
  const atom = fc.oneof(
    fc.tuple(fc.constantFrom('<', '<=', '==', '>', '>='), word).map(([op, w]) => `s ${op} ${w}`),
    fc.tuple(fc.constantFrom('startsWith', 'endsWith', 'contains'), word).map(([name, w]) => `${name}(s, ${w})`),
    fc
      .tuple(fc.constantFrom('', '^'), range, fc.constantFrom('', '*', '.'))
      .map(([not, r, more]) => pattern(`[${not}${r}]${more}`)),
  );
  const literal = fc.tuple(fc.constantFrom('', 'not '), atom).map((parts) => parts.join(''));
  const words = [CHARACTERS, CHARACTERS.flatMap((first) => CHARACTERS.map((second) => first + second))];
  const seen = { true: 0, false: 0, undecided: 0 };
  const literals = fc.array(literal, { minLength: 2, maxLength: 3 });
  const property = fc.asyncProperty(fc.constantFrom(1, 1, 2), literals, async (length, parts) => {
    const term = guard([`len(s) == ${length}`, ...parts].join(' and '));
    const meets = (text) => hasType(text, { kind: 'string' }) && evaluate(term, new Map([['s', text]]));
    const found = await algebra.run(() => ifDecided(() => algebra.witness(algebra.guard(term), [s]) ?? []));
    if (found) expect(found.length > 0 ? meets(found[0]) : !words[length - 1].some(meets)).toBe(true);
    seen[found ? found.length > 0 : 'undecided']++;
  });
  await fc.assert(property, { seed: 4, numRuns: rounds(120) });
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(quota(30));
  expect(seen.undecided).toBeLessThan(5);
});

test.each([
  [`len(s) == 1 and ${quoted(0xd7ff)} < s < ${quoted(0xe001)}`, [0xe000]],
  [`len(s) == 1 and ${quoted(0x2ffff)} < s < ${quoted(0x30001)}`, [0x30000]],
  [`len(s) == 1 and s > ${quoted(0x10fffe)}`, [0x10ffff]],
  [`len(s) == 1 and s > ${quoted(0x10ffff)}`, []],
  [pattern('[\\ud7ff-\\ue000]'), [0xd7ff, 0xe000]],
  [pattern('[\\ud800-\\udfff]'), []],
  [pattern('[\\u{e0001}-\\u{e0003}]'), [0xe0001, 0xe0002, 0xe0003]],
])('the solutions of question %# are exactly ours', async (text, points) => {
  const algebra = algebraFor();
  const found = await algebra.run(() => [...algebra.solutions(algebra.guard(guard(text)), [s])]);
  expect(found.flat().sort()).toEqual(points.map((point) => String.fromCodePoint(point)).sort());
});

test('a hidden string ranges over our characters', async () => {
  const algebra = algebraFor();
  const hidden = (range) =>
    algebra.project(algebra.guard(guard(`${pattern(range)} and t == s + "!"`)), [
      { name: 's', type: { kind: 'string' } },
    ]);
  const shown = (range) => algebra.run(() => algebra.witness(hidden(range), [t]));
  expect(await shown('[\\udc00-\\ue000]')).toEqual(['\ue000!']);
  expect(await shown('[^\\0-\\u{10fffe}]')).toEqual(['\u{10ffff}!']);
  expect(await shown('[\\udc00-\\udfff]')).toBeUndefined();
});

test.each([
  ['[\\u{30000}]', true],
  ['[\\u{30001}]', false],
  ['[\\ud800-\\udfff]', false],
])('Spacer tells whether a copy of U+30000 can match %s', async (range, expected) => {
  const algebra = algebraFor();
  const clauses = [
    { to: 0, constraint: algebra.guard(guard(`t == ${quoted(0x30000)}`)) },
    { from: 0, to: 1, constraint: algebra.guard(guard('t == s')) },
    { from: 1, constraint: algebra.guard(guard(pattern(range))) },
  ];
  expect(await algebra.run(() => algebra.reaches({ current: [s], next: [t], clauses }))).toBe(expected);
});

test('a thousand neighbours fit, and too many characters far apart are unknown', async () => {
  const algebra = algebraFor({ solver: 'z3' });
  const ask = (step) => {
    const points = Array.from({ length: 1000 }, (_, i) => 0x10000 + i * step);
    const term = guard(`s == ${quoted(...points)}`);
    return algebra.run(() => algebra.satisfiable(algebra.guard(term)));
  };
  expect(await ask(40)).toBe(true);
  await expect(ask(1000)).rejects.toThrow(Undecided);
});
