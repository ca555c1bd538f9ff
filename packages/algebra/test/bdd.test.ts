// Binary decision diagrams, held against core's evaluator on every value of small types.
import { formatTerm } from '@efa/core';
import { allValues, assign, evaluate, holds, referenceTo, within } from '@efa/core/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rounds, size } from '../../../test/support/rounds.js';
import { Undecided } from '../src/backend.js';
import { Kernel, Space, count, holdsAt, nodeCount, pick } from '../src/bdd/index.js';
import { algebraFor, compile } from './support.js';

const one = (...options) => fc.constantFrom(...options);
const binary = (a, ops, b) => fc.tuple(a, ops, b).map((parts) => `(${parts.join(' ')})`);
const relation = one('==', '!=', '<', '<=', '>', '>=');

function guards(variables, constants, operators, functions) {
  const { guard } = fc.letrec((tie) => ({
    number: fc.oneof(
      { maxDepth: 2 },
      one(...variables),
      binary(tie('number'), one(...operators), fc.oneof(tie('number'), one(...constants))),
      binary(one(...constants), one(...operators), tie('number')),
      fc.tuple(one(...functions), tie('number'), tie('number')).map(([f, a, b]) => f.replace('A', a).replace('B', b)),
    ),
    atom: binary(tie('number'), relation, fc.oneof(tie('number'), one(...constants))),
    guard: fc.oneof(tie('atom'), binary(tie('atom'), one('and', 'or', '=='), fc.oneof(tie('atom'), one('(c == red)')))),
  }));
  return guard;
}

const shared = ['min(A, B)', 'max(A, B)', '(if c == green then A else B)'];
const colour = ['red', 'green', 'blue'];
const THEORIES = {
  ranges: {
    params: { x: '-5..6', y: '2..9', z: '-3..-1', c: colour },
    guard: guards(
      ['x', 'y', 'z'],
      [0, 1, 2, 3, 4, -1, -4, 7],
      ['+', '-', '*', '/', '%'],
      [...shared, 'abs(A)', '(-A)'],
    ),
  },
  'bit vectors': {
    params: { x: 'bits(3)', y: 'bits(3)', c: colour },
    guard: guards(['x', 'y'], [0, 1, 2, 3, 4, 7], '+ - * / % & | ^ << >>'.split(' '), [...shared, '(~A)', '(-A)']),
  },
};

const tuples = (params) =>
  params.reduce((all, { type }) => all.flatMap((row) => allValues(type).map((value) => [...row, value])), [[]]);
const solutionsOf = (term, params) => tuples(params).filter((row) => evaluate(term, assign(params, row)) === true);
const noSolver = () => algebraFor({ beforeSolver: () => expect.unreachable('Z3 was asked') });
const typed = (algebra, { term, params }) =>
  algebra.and([...params.map((param) => within(referenceTo(param), param.type)), algebra.guard(term)]);

/** Random guards, without those that the loader refuses for dividing by a constant zero. */
function forGuards({ params, guard }, numRuns, check) {
  const property = fc.asyncProperty(guard, (text) => {
    fc.pre(!/[/%] 0/.test(text));
    return check(compile(params, text));
  });
  return fc.assert(property, { seed: 5, numRuns: rounds(numRuns) });
}

describe.each(Object.entries(THEORIES))('%s', (_, theory) => {
  test('a diagram holds exactly where its guard does', () =>
    forGuards(theory, 200, ({ term, params }) => {
      const space = new Space(new Kernel(), params, [holds(term)]);
      const f = space.compile(holds(term));
      const inside = (row) =>
        holdsAt(space.bdd, f, pick(space.bdd, space.bdd.all(row.map((value, i) => space.is(params[i].name, value)))));
      expect(tuples(params).filter(inside)).toEqual(solutionsOf(term, params));
    }));

  test('the algebra counts, describes and projects as listing does', () => {
    const algebra = noSolver();
    return forGuards(theory, 60, (guard) =>
      algebra.run(() => {
        const { term, params } = guard;
        const rows = solutionsOf(term, params);
        const predicate = typed(algebra, guard);
        expect(algebra.count(predicate, params)).toEqual({ count: BigInt(rows.length), exact: true });
        for (const kept of [params.slice(0, 1), params.slice(0, 2), params]) {
          const shadow = new Set(rows.map((row) => row.slice(0, kept.length).join()));
          const { count, members, condition } = algebra.describe(predicate, kept);
          expect(count).toBe(BigInt(shadow.size));
          if (members) expect(new Set(members.map(String))).toEqual(shadow);
          if (condition) expect(new Set(solutionsOf(condition, kept).map(String))).toEqual(shadow);
        }
      }),
    );
  });
});

describe('as a back end', () => {
  test('hidden factors leave exactly the products', async () => {
    const algebra = noSolver();
    const most = size(100, 25);
    const guard = compile({ t: 'int', p: `1..${most}`, q: `1..${most}` }, 't == p * q');
    const products = new Set(tuples(guard.params.slice(1)).map(([p, q]) => p * q));
    await algebra.run(() => {
      const seen = algebra.project(typed(algebra, guard), guard.params.slice(1));
      for (let t = -2n; t < most * most + 3; t++)
        expect(algebra.holds(seen, new Map([['t', t]]))).toBe(products.has(t));
    });
  });

  test('a quantifier over wide vectors can be negated', async () => {
    const algebra = noSolver();
    const guard = compile({ a: 'bits(200)', b: 'bits(200)', h: 'bits(200)' }, 'a == h >> 150 and b == h >> 160');
    await algebra.run(() => {
      const seen = algebra.project(typed(algebra, guard), guard.params.slice(2));
      const [a, b] = guard.params;
      expect(algebra.count(seen, [a, b]).count).toBe(2n ** 50n);
      expect(algebra.count(algebra.not(seen), [a, b]).count).toBe(2n ** 400n - 2n ** 50n);
    });
  });

  test('the least sets of guards on single bits are the single guards', async () => {
    const algebra = noSolver();
    const on = (text) => algebra.guard(compile({ v: 'bits(40)' }, text).term);
    const bits = Array.from({ length: 40 }, (_, i) => on(`(v >> ${i}) & 1 == 1`));
    const family = algebra.family(bits, [{ op: 'var', name: 'v', sort: 'bits(40)' }]);
    const samples = await algebra.run(() => family.minimal(on('v != 0')));
    expect(samples).toEqual(bits.map((_, i) => ({ members: [i], values: [1n << BigInt(i)] })));
  });

  test.each([
    [{ pin: '0..9999' }, 'pin / 100 == 12', 100n, 'pin >= 1200 and pin <= 1299'],
    [{ pin: '0..9999' }, 'pin * 2 != 14', 9999n, 'pin != 7'],
    [{ pin: '0..9999' }, 'pin > 0', 9999n, 'pin != 0'],
    [{ n: '-50..50' }, '(n + 1) % 10 == 4', 10n, 'n % 10 == 3'],
    [{ k: 'bits(64)' }, 'k << 62 == 0', 2n ** 62n, '(k & 3) == 0'],
    [{ a: '1..1000', b: '1..1000' }, 'a - 1 >= b', 499_500n, 'b < a'],
    [{ n: 'nat' }, 'n > 4 and n < 90', 85n, expect.stringMatching(/^(n >= 5 and n <= 89|n <= 89 and n >= 5)$/)],
  ])('%j where %s', async (params, text, size, condition) => {
    const algebra = noSolver();
    const guard = compile(params, text);
    const set = await algebra.run(() => algebra.describe(algebra.guard(guard.term), guard.params));
    expect([set.count, formatTerm(set.condition)]).toEqual([size, condition]);
  });

  test.each([
    [{ n: 'int' }, 'n < 3', 'infinite'],
    [{ r: 'real' }, '0 < r < 1', 'infinite'],
    [{ r: 'real' }, 'r == 1 or r == 2', { count: 2n, exact: true }],
    [{ s: 'string' }, 's != "a"', 'infinite'],
    [{ s: 'string', t: 'string' }, 's != t', { count: 5n, exact: false }],
  ])('counts %j where %s', async (params, text, expected) => {
    const algebra = noSolver();
    const guard = compile(params, text);
    expect(await algebra.run(() => algebra.count(algebra.guard(guard.term), guard.params, 5n))).toEqual(expected);
  });
});

describe('the kernel', () => {
  /** Equality of two vectors, one wholly above the other, which takes 2^n nodes. */
  const apart = (bdd, n) => bdd.all(Array.from({ length: n }, (_, i) => bdd.xor(bdd.variable(i), bdd.variable(n + i))));

  test('ends in unknown when its nodes run out, and when its work does it can go on', () => {
    expect(() => apart(new Kernel({ nodes: 4096 }), 20)).toThrow(Undecided);
    const bdd = new Kernel();
    expect(bdd.attempt(100, () => apart(bdd, 10))).toBeUndefined();
    expect(count(bdd, apart(bdd, 10), [...Array(20).keys()])).toBe(1024n);
  });

  test('frees only what no root needs', () => {
    const bdd = new Kernel();
    const kept = apart(bdd, 6);
    apart(bdd, 11);
    bdd.collect([kept]);
    expect(bdd.size).toBe(nodeCount(bdd, kept) + 1);
    apart(bdd, 12);
    expect(apart(bdd, 6)).toBe(kept);
  });
});
