// One suite for every back end. The judge is core's evaluator on a grid of values, or Z3 where the grid cannot tell.
import { evaluate, freeVariables, reference, sortOf } from '@efa/core/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rounds } from '../../../test/support/rounds.js';
import { algebraFor, compile } from './support.js';

const pick = (...options) => fc.constantFrom(...options);
const join = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((words) => words.join(' '));
const relation = pick('==', '!=', '<', '<=', '>', '>=');
const small = fc.integer({ min: -3, max: 4 });
const integers = (low, high) => Array.from({ length: high - low + 1 }, (_, i) => BigInt(low + i));
const fractions = [
  ...integers(-3, 4).map((num) => ({ num, den: 1n })),
  ...[-3n, 1n, 5n].map((num) => ({ num, den: 2n })),
];

const THEORIES = {
  'one integer': {
    params: { v: 'int', h: 'bool' },
    grid: [integers(-13, 13), [false, true]],
    atom: fc.oneof(
      join(
        pick('v', '2 * v', 'v % 3', '(v + 1) % 4', 'v % 2 + v % -3', 'v / 3', '(1 - v) / 2', 'abs(v)'),
        relation,
        small,
      ),
      pick('h'),
    ),
  },
  'linear integers': {
    params: { v: 'int', w: 'int', h: 'int' },
    grid: [integers(-3, 3), integers(-3, 3), integers(-4, 4)],
    atom: join(
      pick(
        'v',
        'w',
        'h',
        'v + h',
        'w - h',
        'v - w',
        '2 * v - 3 * w',
        '2 * h - v',
        'min(v, h)',
        'v % 2',
        'h % 3',
        '3 * h + 2 * w',
      ),
      relation,
      small,
    ),
  },
  reals: {
    params: { v: 'real', h: 'real' },
    grid: [fractions, fractions],
    atom: join(pick('v', 'h', '2 * v', 'v + h', 'v / 2 - 3 * h', 'max(v, h)'), relation, pick(0, 1, -1, 0.5, 2.5)),
  },
  'finite types': {
    params: { b: 'bits(3)', c: 'bits(3)', e: ['red', 'green'], h: 'int' },
    grid: [integers(0, 7), integers(0, 7), ['red', 'green', 'blue'], integers(-1, 2)],
    atom: fc.oneof(
      join(pick('b', 'c', 'b & 5', 'b + c', 'b << 1'), relation, pick(0, 3, 7, 'c')),
      pick('e == red', 'e != green', 'h > 0', '(0 <= h < 3 and h * h == 1)'),
    ),
  },
  strings: {
    params: { s: 'string', t: 'string', n: 'int', h: 'int' },
    grid: [['', 'a', 'x', 'y'], ['', 'a', 'x', 'y'], integers(0, 2), integers(-1, 3)],
    atom: fc.oneof(join(pick('s', 't'), pick('==', '!='), pick('t', '"a"', '""')), pick('h < n', 'h > 0')),
  },
};

const formulas = (atom) =>
  fc.letrec((tie) => ({
    formula: fc
      .oneof(
        { maxDepth: 3 },
        atom,
        join(tie('formula'), pick('and', 'and', 'or', '=='), tie('formula')),
        join(pick('not'), tie('formula')),
      )
      .map((text) => `(${text})`),
  })).formula;

describe.each([
  ['auto', 150],
  ['z3', 15],
])('solver %s', (solver, numRuns) => {
  describe.each(Object.entries(THEORIES))('%s', (_, { params: types, grid, atom }) => {
    const { params } = compile(types, 'true');
    const variables = params.map(({ name, type }) => reference(name, sortOf(type)));
    const at = (values) => new Map(params.map(({ name }, i) => [name, values[i]]));
    const points = grid
      .reduce((all, values) => all.flatMap((rest) => values.map((value) => [...rest, value])), [[]])
      .map(at);
    const terms = (count) =>
      fc.array(
        formulas(atom).map((text) => compile(types, text).term),
        { minLength: count, maxLength: count },
      );
    const expectLaw = (count, law) => {
      const algebra = algebraFor({ solver });
      return fc.assert(
        fc.asyncProperty(terms(count), (list) =>
          algebra.run(() =>
            law(
              algebra,
              list.map((term) => algebra.guard(term)),
              list,
            ),
          ),
        ),
        { seed: 4, numRuns: rounds(numRuns) },
      );
    };
    const same = (algebra, a, b) =>
      !algebra.satisfiable(algebra.or([algebra.and([a, algebra.not(b)]), algebra.and([b, algebra.not(a)])]));
    const membersAt = (list, values) => [...list.keys()].filter((i) => evaluate(list[i], values) === true);

    test('the Boolean laws hold', () =>
      expectLaw(3, (algebra, [p, q, r]) => {
        const [and, or, not] = [(...ps) => algebra.and(ps), (...ps) => algebra.or(ps), (x) => algebra.not(x)];
        expect(algebra.satisfiable(and(p, not(p)))).toBe(false);
        expect(same(algebra, not(and(p, q)), or(not(p), not(q)))).toBe(true);
        expect(same(algebra, and(p, or(q, r)), or(and(p, q), and(p, r)))).toBe(true);
        expect(same(algebra, algebra.simplify(p), p)).toBe(true);
        expect(same(algebra, algebra.compact(or(p, q)), or(p, q))).toBe(true);
      }));

    test('a witness satisfies its predicate, and there is one whenever the grid has one', () =>
      expectLaw(2, (algebra, predicates, list) => {
        const both = algebra.and(predicates);
        const witness = algebra.witness(both, variables);
        if (witness) expect(membersAt(list, at(witness))).toEqual([0, 1]);
        for (const point of points) {
          const expected = membersAt(list, point).length === 2;
          if (algebra.holds(both, point) !== expected || (expected && !witness))
            expect.fail(`wrong at ${[...point.values()]}`);
        }
      }));

    test('a projection holds exactly where some hidden value fits', () => {
      const judge = algebraFor({ solver: 'z3' });
      return expectLaw(1, (algebra, [p]) => {
        const projected = algebra.project(p, params.slice(-1));
        expect(freeVariables(projected).has('h')).toBe(false);
        const definition = { op: 'exists', sort: 'bool', args: [p, variables.at(-1)] };
        expect(same(judge, judge.predicate(projected), judge.predicate(definition))).toBe(true);
      });
    });

    test('cells, letters and least combinations describe the same partition', () =>
      expectLaw(4, (algebra, [within, ...guards], [bound, ...list]) => {
        const keys = (cells) => cells.map(({ members }) => members.join()).sort();
        const cells = algebra.partition(within, guards);
        for (const point of points)
          if (evaluate(bound, point) && !keys(cells).includes(membersAt(list, point).join()))
            expect.fail('a cell is missing');
        const least = cells.filter(
          (cell) => !cells.some((other) => other !== cell && other.members.every((m) => cell.members.includes(m))),
        );
        const minimal = algebra.family(guards, variables).minimal(within);
        expect(keys(minimal)).toEqual(keys(least));
        const letters = algebra.alphabet(guards, variables, Infinity);
        expect(keys(letters)).toEqual(keys(algebra.partition(algebra.and([]), guards)).filter(Boolean));
        for (const { members, values } of [...minimal, ...letters])
          expect(membersAt(list, at(values))).toEqual(members);
      }));
  });
});

test.each([
  ['2 * v == 3 * w + 1', true],
  ['2 * v == 4 * w + 1', false],
  ['1 <= 3 * v - 3 * w <= 2', false],
  ['27 <= 11 * v + 13 * w <= 45 and -10 <= 7 * v - 9 * w <= 4', false],
  ['v % 6 == 1 and v % 4 == 2', false],
  ['v % 1000 == 999 and v > 1000000', true],
])('integer gaps: %s is %s', async (guard, expected) => {
  const algebra = algebraFor();
  expect(await algebra.run(() => algebra.satisfiable(algebra.guard(compile({ v: 'int', w: 'int' }, guard).term)))).toBe(
    expected,
  );
});

describe('a large question', () => {
  const names = [...'abcdefghijklmn'];
  const worlds = Array.from({ length: 2 ** 4 }, (_, i) => [0, 1, 2, 3].map((bit) => Boolean((i >> bit) & 1)));

  test('has the solutions that Z3 finds, though it is cut into parts', async () => {
    const params = Object.fromEntries(names.map((name) => [name, '-3..3']));
    const name = pick(...names);
    const atom = fc.oneof(
      join(name, relation, name, '+', small),
      join(name, '==', name, '-', name),
      join(name, relation, small),
    );
    const part = fc.oneof(atom, atom, join('(', atom, 'or not (', atom, '))'));
    const [own, judge] = [algebraFor({}), algebraFor({ solver: 'z3' })];
    const answers = new Set();
    for (const parts of fc.sample(fc.array(part, { minLength: 14, maxLength: 18 }), {
      seed: 4,
      numRuns: rounds(150),
    })) {
      const { term: guard } = compile(params, parts.join(' and '));
      const variables = [...freeVariables(guard).values()];
      const values = await own.run(() => own.witness(own.guard(guard), variables));
      expect(values !== undefined).toBe(await judge.run(() => judge.satisfiable(judge.guard(guard))));
      if (values) expect(evaluate(guard, new Map(variables.map((free, i) => [free.name, values[i]])))).toBe(true);
      answers.add(values !== undefined);
    }
    expect(answers.size).toBe(2);
  });

  test('keeps its meaning when many hidden Booleans are eliminated', async () => {
    const seen = ['w', 'x', 'y', 'z'];
    const params = Object.fromEntries([...names, ...seen].map((name) => [name, 'bool']));
    const hidden = names.map((name) => ({ name, type: { kind: 'bool' } }));
    const parity = fc
      .subarray([...names, ...seen], { minLength: 3, maxLength: 6 })
      .map((own) => `(${own.join(' ^ ')})`);
    const part = fc.oneof({ arbitrary: parity, weight: 6 }, join('(', pick(...names), 'or', pick(...seen), ')'));
    const [own, judge] = [algebraFor({}), algebraFor({ solver: 'z3' })];
    for (const parts of fc.sample(fc.array(part, { minLength: 13, maxLength: 16 }), { seed: 4, numRuns: rounds(16) })) {
      const { term: guard } = compile(params, parts.join(' and '));
      for (const world of worlds) {
        const facts = seen.map((name, i) => compile(params, world[i] ? name : `not ${name}`).term);
        expect(await own.run(() => own.satisfiable(own.and([own.project(own.guard(guard), hidden), ...facts])))).toBe(
          await judge.run(() => judge.satisfiable(judge.and([guard, ...facts]))),
        );
      }
    }
  });
});

test.each(['int', 'real'])('many guards on one %s have the least sets that their cells have', async (sort) => {
  const atom = join('v', relation, fc.integer({ min: -8, max: 8 }));
  const text = fc.oneof(atom, join(atom, 'and', atom), join(atom, 'or', atom));
  const algebra = algebraFor({});
  for (const texts of fc.sample(fc.array(text, { minLength: 18, maxLength: 22 }), { seed: 6, numRuns: rounds(100) })) {
    const [within, ...guards] = texts.map((own) => algebra.guard(compile({ v: sort }, own).term));
    const cells = await algebra.run(() => algebra.partition(within, guards));
    const least = cells.filter(
      (cell) => !cells.some((other) => other !== cell && other.members.every((m) => cell.members.includes(m))),
    );
    const minimal = algebra.family(guards, [reference('v', sort)]).minimal(within);
    expect(minimal.map(({ members }) => members.join()).sort()).toEqual(
      least.map(({ members }) => members.join()).sort(),
    );
    for (const { members, values } of minimal) {
      const point = new Map([['v', values[0]]]);
      expect([...guards.keys()].filter((i) => evaluate(guards[i], point))).toEqual(members);
      expect(evaluate(within, point)).toBe(true);
    }
  }
});
