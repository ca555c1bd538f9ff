import { evaluate, reference } from '@efa/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quota, rounds } from '../../../test/support/rounds.js';
import { Undecided } from '../src/index.js';
import { ifDecided } from '../src/internal.js';
import { algebraFor, compile } from './support.js';

const PARAMS = { s: 'string', t: 'string', h: 'string', n: 'int' };
const VARIABLES = Object.entries(PARAMS).map(([name, sort]) => reference(name, sort));
const guard = (text) => compile(PARAMS, text).term;
const string = (name) => ({ name, type: { kind: 'string' } });
const meets = (term, values) => evaluate(term, new Map(Object.entries(values)));
const named = (values) => Object.fromEntries(VARIABLES.map(({ name }, i) => [name, values[i]]));

const withoutZ3 = () =>
  algebraFor({
    beforeSolver() {
      throw new Undecided('Z3 was asked.');
    },
  });

const upTo = (length) => (length === 0 ? [''] : ['', ...upTo(length - 1).flatMap((w) => [...'abc'].map((c) => c + w))]);
const word = fc.constantFrom('', 'a', 'b', 'ab', 'ba', 'aa', 'abc').map((text) => `"${text}"`);
const { pattern } = fc.letrec((tie) => ({
  pattern: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', 'b', '', '.', '[ab]', '[^a]'),
    fc.tuple(tie('pattern'), tie('pattern')).map((parts) => parts.join('')),
    fc.tuple(tie('pattern'), tie('pattern')).map((parts) => `(${parts.join('|')})`),
    fc.tuple(tie('pattern'), fc.constantFrom('*', '+', '?', '{2}', '{1,2}')).map(([part, n]) => `(${part})${n}`),
  ),
}));
const comparison = fc.constantFrom('<', '<=', '==', '>', '>=');
const containment = fc.constantFrom('startsWith', 'endsWith', 'contains');

function testOf(name) {
  const subject = fc.constantFrom(name, name, name, `"a" + ${name}`, `${name} + "b"`);
  return fc.oneof(
    fc.tuple(subject, comparison, word).map((parts) => parts.join(' ')),
    fc.tuple(containment, subject, word).map(([f, x, w]) => `${f}(${x}, ${w})`),
    fc.tuple(containment, subject, word).map(([f, x, w]) => `${f}(${w}, ${x})`),
    fc.tuple(subject, pattern).map(([x, p]) => `matches(${x}, "${p}")`),
    fc.tuple(subject, comparison, fc.nat(3)).map(([x, op, n]) => `len(${x}) ${op} ${n}`),
  );
}

function formula(...atoms) {
  const literal = fc.tuple(fc.constantFrom('', 'not '), fc.oneof(...atoms)).map(([not, atom]) => `${not}(${atom})`);
  const clause = fc.array(literal, { minLength: 1, maxLength: 2 }).map((parts) => `(${parts.join(' or ')})`);
  return fc.array(clause, { minLength: 2, maxLength: 4 }).map((parts) => parts.join(' and '));
}

const RELATIONS = [
  's == t',
  's < t',
  't <= s',
  's == "a" + t',
  'startsWith(s, t)',
  'len(s) == len(t)',
  'len(s) % 2 == 0',
];

test('a witness is right, and there is one if short strings or Z3 give one', async () => {
  const [algebra, z3] = [withoutZ3(), algebraFor({ solver: 'z3' })];
  const seen = { true: 0, false: 0, undecided: 0 };
  const texts = fc.oneof(formula(testOf('s')), formula(testOf('s'), testOf('t'), fc.constantFrom(...RELATIONS)));
  const property = fc.asyncProperty(texts, async (text) => {
    const term = guard(text);
    const found = await algebra.run(() => ifDecided(() => algebra.witness(algebra.guard(term), VARIABLES) ?? false));
    seen[found === undefined ? 'undecided' : found !== false]++;
    if (found) expect(meets(term, named(found))).toBe(true);
    if (found !== false) return;
    expect(upTo(3).some((s) => upTo(2).some((t) => meets(term, { s, t })))).toBe(false);
    if (seen.false % 12 === 0)
      expect(await z3.run(() => ifDecided(() => z3.satisfiable(z3.guard(term))))).not.toBe(true);
  });
  await fc.assert(property, { seed: 2, numRuns: rounds(400) });
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(quota(40));
  expect(seen.undecided).toBeLessThan(10);
});

test.each([
  [
    'tests, lengths and equations',
    '',
    ['h == s', 'h == t', 'len(h) == n', 'len(h) > n', 'len(h) < len(s)', 's == "a"'],
  ],
  ['a prefix', 's == "a" + h and ', ['len(h) == n', 'h == t', 'matches(h, "^a|b$")']],
])('a hidden string with %s leaves what trying its values does', async (_, start, atoms) => {
  const algebra = withoutZ3();
  const seen = { true: 0, false: 0 };
  const property = fc.asyncProperty(formula(testOf('h'), fc.constantFrom(...atoms)), async (text) => {
    const term = guard(`${start}matches(h, "[abc]{0,2}|aaa") and ${text}`);
    await algebra.run(() => {
      const projected = algebra.project(algebra.guard(term), [string('h')]);
      for (const [i, s] of [...upTo(2), 'aab', 'aaaa'].entries()) {
        const values = { s, t: ['', 'a', 'b', 'aaa'][i % 4], n: BigInt(i % 5) - 1n };
        const expected = [...upTo(2), 'aaa'].some((h) => meets(term, { ...values, h }));
        expect(algebra.holds(projected, new Map(Object.entries(values)))).toBe(expected);
        seen[expected]++;
      }
    });
  });
  await fc.assert(property, { seed: 3, numRuns: rounds(150) });
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(quota(50));
});

test('a hidden string that is ordered against a seen one, or contains it or lies in it, leaves what trying its values does', async () => {
  const algebra = withoutZ3();
  const relation = fc.oneof(
    fc
      .tuple(fc.constantFrom('', 'not '), fc.constantFrom('<', '<=', '>', '>='))
      .map(([not, op]) => `${not}(s ${op} h)`),
    fc.tuple(containment, fc.constantFrom('s, h', 'h, s', 's, h + "a"')).map(([f, args]) => `${f}(${args})`),
  );
  const property = fc.asyncProperty(relation, testOf('h'), async (link, own) => {
    const term = guard(`${link} and matches(h, "[abc]{0,3}") and ${own}`);
    await algebra.run(() => {
      const projected = algebra.project(algebra.guard(term), [string('h')]);
      const texts = [...upTo(2), 'abc', 'ccc', 'd'];
      expect(texts.filter((s) => algebra.holds(projected, new Map([['s', s]])))).toEqual(
        texts.filter((s) => upTo(3).some((h) => meets(term, { s, h }))),
      );
    });
  });
  await fc.assert(property, { seed: 4, numRuns: rounds(120) });
});

test.each([
  ['s < h and startsWith(h, "b")', 's < "c"'],
  ['s > h and startsWith(h, "b")', 's > "b"'],
  ['s >= h and matches(h, "a*b")', 's > "a" and not matches(s, "a*|a*[^a-\\\\u{10ffff}].*")'],
  ['endsWith(h, s) and startsWith(h, "b")', 'true'],
])('with endless values for h, %s leaves %s', async (text, expected) => {
  const algebra = withoutZ3();
  await algebra.run(() => {
    const [a, b] = [algebra.project(algebra.guard(guard(text)), [string('h')]), algebra.guard(guard(expected))];
    expect(algebra.satisfiable(algebra.and([algebra.or([a, b]), algebra.not(algebra.and([a, b]))]))).toBe(false);
  });
});

test('the lengths and the number of the words of a pattern are those of its matches', async () => {
  const algebra = withoutZ3();
  const property = fc.asyncProperty(pattern, fc.constantFrom('', '*', '{3}'), async (part, count) => {
    const source = `matches(h, "(${part})${count}") and matches(h, "[ab]*")`;
    const regex = new RegExp(`^(${part})${count}$`);
    const words = upTo(6).filter((text) => !text.includes('c') && regex.test(text));
    await algebra.run(() => {
      const lengths = algebra.project(algebra.guard(guard(`${source} and n == len(h)`)), [string('h')]);
      for (let n = -1; n <= 6; n++) {
        expect(algebra.holds(lengths, new Map([['n', BigInt(n)]]))).toBe(words.some(({ length }) => length === n));
      }
      const counted = algebra.count(algebra.guard(guard(`${source} and len(h) <= 6`)), [string('h')]);
      expect(counted).toEqual({ count: BigInt(words.length), exact: true });
    });
  });
  await fc.assert(property, { seed: 5, numRuns: rounds(150) });
});

test.each([
  ['len(s) > 4095 and endsWith(s, "!")', `${'a'.repeat(4095)}!`],
  ['matches(s, "\\\\d{1,10000}") and not matches(s, "\\\\d{1,9999}")', '0'.repeat(10_000)],
  ['len(s) % 16 == 0 and matches(s, "(abc)+")', 'abc'.repeat(16)],
  ['matches(s, "x(abc)+") and len(s) % 3 == 0', undefined],
  ['s > "m" and s != "n"', 'o'],
  ['matches(s, "[\\\\0-\\\\x1f]|ok")', 'ok'],
  ['s < t and t < "b" and s >= "b"', undefined],
  ['s != t and t != h and s != h and matches(s, "x|y") and matches(t, "x|y") and matches(h, "x|y")', undefined],
  ['endsWith(s, t) and matches(t, "[.](key|pem)") and len(s) > 4', 'a.key'],
  ['startsWith(t, s) and matches(t, "sk_[a-z]{20}") and s == "sk_z"', 'sk_z'],
  ['len(if n > 0 then s else "no") == 3', 'aaa'],
])('%s has the witness that one expects', async (text, expected) => {
  const algebra = withoutZ3();
  expect(await algebra.run(() => algebra.witness(algebra.guard(guard(text)), VARIABLES)?.[0])).toBe(expected);
});

test('a string that is joined from hidden ones is in the concatenation of their languages', async () => {
  const algebra = withoutZ3();
  const joined = guard('s == h + "@" + t and 0 < len(h) <= 8 and not contains(h, "@") and matches(t, "x+")');
  const differs = (source) =>
    algebra.run(() => {
      const [a, b] = [algebra.project(algebra.guard(joined), ['h', 't'].map(string)), guard(`matches(s, "${source}")`)];
      return algebra.witness(
        algebra.or([algebra.and([a, algebra.not(b)]), algebra.and([b, algebra.not(a)])]),
        VARIABLES,
      )?.[0];
    });
  expect(await differs('[^@]{1,8}@x+')).toBeUndefined();
  expect(await differs('[^@]{1,7}@x+')).toBe('aaaaaaaa@x');
});

test('a pattern with too large an automaton goes to Z3', async () => {
  const algebra = algebraFor();
  const term = guard('matches(s, "[ab]*a[ab]{24}")');
  expect(meets(term, named(await algebra.run(() => algebra.witness(algebra.guard(term), VARIABLES))))).toBe(true);
});

test('long strings are listed once each, and a vast number of them is a lower bound', async () => {
  const algebra = withoutZ3();
  await algebra.run(() => {
    const listed = [...algebra.solutions(algebra.guard(guard('matches(s, "[a-c][xy]-{200}")')), [VARIABLES[0]])];
    expect(listed.map(([text]) => text.slice(0, 2)).sort()).toEqual(['ax', 'ay', 'bx', 'by', 'cx', 'cy']);
    const count = (text) => algebra.count(algebra.guard(guard(text)), [string('s')]);
    expect(count('len(s) == 1000')).toEqual({ count: 10n ** 100n, exact: false });
    expect(count('matches(s, "a+")')).toBe('infinite');
  });
});
