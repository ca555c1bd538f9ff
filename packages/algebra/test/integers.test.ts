import { formatTerm } from '@efa/core';
import { TOO_HARD, and, evaluate, exists, freeVariables, isQuantified, not, referenceTo } from '@efa/core/internal';
import { expect, test } from 'vitest';
import { quota, rounds } from '../../../test/support/rounds.js';
import { eliminateIntegers } from '../src/integers/eliminate.js';
import { solveByRefining } from '../src/integers/refine.js';
import { solveIntegers } from '../src/integers/solve.js';
import { algebraFor, compile } from './support.js';

const INTEGERS = { x: 'int', y: 'int', a: 'int', b: 'int' };
const range = (most) => Array.from({ length: 2 * most + 1 }, (_, i) => BigInt(i - most));
const pairs = (most) => range(most).flatMap((first) => range(most).map((second) => [first, second]));
const values = (x, y, a, b) => new Map(Object.entries({ x, y, a, b }));
const BOX = 'a >= -4 and a <= 4 and b >= -4 and b <= 4';
const somewhere = (term, x, y) => pairs(4).some(([a, b]) => evaluate(term, values(x, y, a, b)));

function generator(seed) {
  const below = (n) => (seed = (seed * 48271) % 2147483647) % n;
  const pick = (items) => items[below(items.length)];
  const part = (depth) =>
    depth === 0 || below(3) > 0
      ? `${below(15) - 7} * ${pick(['x', 'y', 'a', 'b', 'a', 'b'])}`
      : pick([
          () => `(${sum(depth - 1)}) / ${pick([2, 3, 7, -3])}`,
          () => `(${sum(depth - 1)}) % ${pick([2, 4, 5, -3])}`,
          () => `${pick(['min', 'max'])}(${part(0)}, ${part(depth - 1)})`,
          () => `abs(${part(depth - 1)})`,
        ])();
  const sum = (depth) => `${part(depth)} + ${part(0)} + ${below(11) - 5}`;
  const atom = () => `${sum(2)} ${pick(['==', '==', '<', '<=', '>', '!='])} ${part(1)}`;
  const formula = (depth) =>
    depth === 0 || below(4) === 0
      ? atom()
      : `${pick(['', '', 'not '])}((${formula(depth - 1)}) ${pick(['and', 'and', 'or', '=='])} (${formula(depth - 1)}))`;
  return formula;
}

function boxed(guard) {
  const { term, params } = compile(INTEGERS, `${BOX} and (${guard})`);
  return { term, hidden: params.slice(2).map(referenceTo) };
}

test('an elimination agrees with trying every hidden value, and a guided one keeps its guide and adds nothing', () => {
  const algebra = algebraFor();
  const intern = (term) => algebra.predicate(term);
  const formula = generator(2024);
  let eliminated = 0;
  for (let i = 0; i < rounds(150); i++) {
    const { term, hidden } = boxed(formula(i % 3));
    const result = eliminateIntegers(intern, algebra.guard(term), hidden);
    if (!result) continue;
    eliminated++;
    const guide = pairs(2)
      .map(([a, b]) => values(1n, -2n, a, b))
      .find((own) => evaluate(term, own));
    const part = guide && eliminateIntegers(intern, algebra.guard(term), hidden, guide);
    if (part) expect(evaluate(part, guide)).toBe(true);
    const wrong = pairs(3).filter(([x, y]) => {
      const [truth, at] = [somewhere(term, x, y), values(x, y)];
      return evaluate(result, at) !== truth || (part && evaluate(part, at) && !truth);
    });
    expect(wrong, formatTerm(term)).toEqual([]);
  }
  expect(eliminated).toBeGreaterThan(quota(120));
});

test.each([
  ['t == a * 121 / 100', (a) => (a * 121) / 100],
  ['t == 6 * a + 9 * b + 20 * c', (a, b, c) => 6 * a + 9 * b + 20 * c],
  ['t == 35 * a + 50 * b', (a, b) => 35 * a + 50 * b],
  ['t == a * 93 / 100 * 108 / 100', (a) => (Math.floor((a * 93) / 100) * 108) / 100],
  ['t == 60 * a + b % 7', (a, b) => 60 * a + (b % 7)],
])('%s loses its unbounded hidden numbers without a solver', async (guard, compute) => {
  const algebra = algebraFor({ beforeSolver: () => expect.unreachable() });
  const { term, params } = compile({ t: 'nat', a: 'nat', b: 'nat', c: 'nat' }, guard);
  const result = await algebra.run(() => algebra.project(algebra.guard(term), params.slice(1)));
  expect(isQuantified(result)).toBe(false);
  const reached = new Set();
  for (let a = 0; a < 210; a++)
    for (let b = 0; b < 25; b++) for (let c = 0; c < 11; c++) reached.add(Math.floor(compute(a, b, c)));
  const numbers = Array.from({ length: 200 }, (_, t) => t);
  expect(numbers.filter((t) => evaluate(result, new Map([['t', BigInt(t)]])))).toEqual(
    numbers.filter((t) => reached.has(t)),
  );
});

test('the Omega test finds a solution exactly if trying every value does', () => {
  const algebra = algebraFor();
  const formula = generator(5);
  const answers = { true: 0, false: 0 };
  for (let i = 0; i < rounds(200); i++) {
    const { term } = boxed(`x >= -1 and x <= 1 and y >= -1 and y <= 1 and ${formula(0)} and (${formula(i % 3)})`);
    try {
      const solution = solveIntegers((own) => algebra.predicate(own), algebra.guard(term));
      if (solution) expect(evaluate(term, solution.values)).toBe(true);
      else
        expect(
          pairs(1).some(([x, y]) => somewhere(term, x, y)),
          formatTerm(term),
        ).toBe(false);
      answers[!solution]++;
    } catch (error) {
      if (error !== TOO_HARD) throw error;
    }
  }
  expect(Math.min(answers.true, answers.false)).toBeGreaterThan(quota(25));
});

test('refining agrees with trying every value', async () => {
  const algebra = algebraFor({ solver: 'z3' });
  const intern = (term) => algebra.predicate(term);
  const { term: window, params } = compile(INTEGERS, 'x >= -2 and x <= 2 and y >= -2 and y <= 2');
  await algebra.run(() => algebra.satisfiable(algebra.guard(window)));
  const plain = (predicate) => {
    expect(isQuantified(predicate)).toBe(false);
    const variables = [...freeVariables(predicate).values()];
    const found = algebra.witness(intern(predicate), variables);
    return found && { values: new Map(variables.map(({ name }, i) => [name, found[i]])) };
  };
  const formula = generator(77);
  const answers = new Set();
  for (let i = 0; i < rounds(24); i++) {
    const [secret, cover] = [boxed(formula(0)), boxed(i % 4 === 0 ? `a * b == x + ${i % 7}` : formula(1))];
    const [some, none] = [secret, cover].map(({ term, hidden }) => exists(hidden, algebra.guard(term)));
    const found = solveByRefining(intern, plain, intern(and([algebra.guard(window), some, not(none)])));
    const leaks = ([x, y]) => somewhere(secret.term, x, y) && !somewhere(cover.term, x, y);
    if (found) expect(leaks(params.slice(0, 2).map(({ name }) => found.get(name)))).toBe(true);
    else expect(pairs(2).filter(leaks)).toEqual([]);
    answers.add(!found);
  }
  expect(answers.size).toBeGreaterThan(quota(1));
});

test('a product of unbounded numbers covers itself with one more condition', async () => {
  const algebra = algebraFor();
  const [narrow, wide] = ['x == a * b and b > 1 and a > 3', 'x == a * b and b > 1 and a > 1'].map((guard) =>
    compile(INTEGERS, guard),
  );
  const shown = ({ term, params }) => algebra.project(algebra.guard(term), params.slice(2));
  const more = (one, other) =>
    algebra.run(() => algebra.satisfiable(algebra.and([shown(one), algebra.not(shown(other))])));
  expect(await more(narrow, wide)).toBe(false);
  expect(await more(wide, narrow)).toBe(true);
});
