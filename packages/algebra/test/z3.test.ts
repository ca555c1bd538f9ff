import { and, constant, equal, evaluate, freeVariables, holds, reference } from '@efa/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { VARIABLES, randomPredicate, randomValues } from '../../../test/support/random-expression.js';
import { LONG, quota, rounds } from '../../../test/support/rounds.js';
import { Undecided } from '../src/index.js';
import { algebraFor, compile } from './support.js';

test("Z3 and core's evaluator agree on random expressions", async () => {
  const algebra = algebraFor({ solver: 'z3' });
  const seen = { true: 0, false: 0, undefined: 0, undecided: 0 };
  const property = fc.asyncProperty(randomPredicate, randomValues, async (text, values) => {
    const { term } = compile(VARIABLES, text);
    const expected = evaluate(term, new Map(Object.entries(values)));
    // The values go in as equations, so that it is Z3 that computes and not constant folding.
    const pinned = [...freeVariables(term).values()].map((free) => equal(free, constant(values[free.name], free.sort)));
    try {
      expect(await algebra.run(() => algebra.satisfiable(algebra.predicate(and([...pinned, holds(term)]))))).toBe(
        expected === true,
      );
      seen[expected]++;
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
      seen.undecided++;
    }
  });
  await fc.assert(property, { seed: 2, numRuns: rounds(800) });
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(quota(200));
  expect(seen.undefined).toBeGreaterThan(quota(5));
  expect(seen.undecided).toBeLessThan(8);
});

test.each([
  ['string', '"\\u0000\\"\\\\u{41}é😀"', '\0"\\u{41}é😀'],
  ['int', '-9007199254740993', -9007199254740993n],
  ['real', '-1/3', { num: -1n, den: 3n }],
  ['bits(70)', '1 << 69', 1n << 69n],
  ['bits(4)', '5', 5n],
  [['red', 'grün'], 'grün', 'grün'],
])('a %s comes back from Z3 as it went in', async (type, literal, value) => {
  const algebra = algebraFor({ solver: 'z3' });
  const { term } = compile({ v: type }, `v == ${literal}`);
  expect(await algebra.run(() => algebra.witness(algebra.guard(term), [...freeVariables(term).values()]))).toEqual([
    value,
  ]);
});

test.runIf(LONG)('an unknown is thrown, and the algebra goes on working', async () => {
  const algebra = algebraFor();
  const ask = (guard) =>
    algebra.run(() => algebra.satisfiable(algebra.guard(compile({ a: 'int', b: 'int', c: 'int' }, guard).term)));
  await expect(ask('a*a*a + b*b*b + c*c*c == 33')).rejects.toThrow(Undecided);
  expect(await ask('a * b == 6 and a > b and b > 1')).toBe(true);
});

test('an irrational solution is satisfiable, but is no witness', async () => {
  const algebra = algebraFor();
  const predicate = algebra.guard(compile({ r: 'real' }, 'r * r == 2').term);
  expect(await algebra.run(() => algebra.satisfiable(predicate))).toBe(true);
  expect(() => algebra.witness(predicate, [reference('r', 'real')])).toThrow(Undecided);
});

test('every combination of tests on one string is decided, as trying all short strings decides it', async () => {
  const algebra = algebraFor({ solver: 'z3' });
  const word = fc.constantFrom('', 'a', 'b', 'ab', 'ba').map((text) => JSON.stringify(text));
  const atom = fc.oneof(
    fc.tuple(fc.constantFrom('startsWith', 'endsWith', 'contains'), word).map(([name, w]) => `${name}(s, ${w})`),
    fc.constantFrom('(ab)+', 'a*', '.b.*', '[ab]*a').map((pattern) => `matches(s, "${pattern}")`),
    fc.tuple(fc.constantFrom('<', '<=', '==', '>', '>='), fc.nat(3)).map(([op, n]) => `len(s) ${op} ${n}`),
    fc.tuple(fc.constantFrom('==', '==', '<', '<=', '>', '>='), word).map(([op, w]) => `s ${op} ${w}`),
  );
  const literal = fc.tuple(fc.constantFrom('', 'not '), atom).map((parts) => parts.join(''));
  const clause = fc.array(literal, { minLength: 1, maxLength: 2 }).map((parts) => `(${parts.join(' or ')})`);
  const words = [''];
  for (const shorter of words) if (shorter.length < 6) words.push(...[...'!abc'].map((letter) => shorter + letter));
  const seen = { true: 0, false: 0 };
  const property = fc.asyncProperty(fc.array(clause, { minLength: 3, maxLength: 5 }), async (clauses) => {
    const { term } = compile({ s: 'string' }, clauses.join(' and '));
    const meets = (s) => evaluate(term, new Map([['s', s]]));
    const witness = await algebra.run(() => algebra.witness(algebra.guard(term), [reference('s', 'string')]));
    expect(witness ? meets(witness[0]) : !words.some(meets)).toBe(true);
    seen[Boolean(witness)]++;
  });
  await fc.assert(property, { seed: 3, numRuns: rounds(200) });
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(quota(40));
});

test.each([
  'matches(s, "(ab)+") and not (startsWith(s, "a") and endsWith(s, "b"))',
  'matches(s, "[a-z]+@corp[.]com") and not (contains(s, "@") and endsWith(s, ".com"))',
])('no string meets %s', async (guard) => {
  const algebra = algebraFor({ solver: 'z3' });
  expect(await algebra.run(() => algebra.satisfiable(algebra.guard(compile({ s: 'string' }, guard).term)))).toBe(false);
});
