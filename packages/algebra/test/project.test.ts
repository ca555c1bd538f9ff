import { formatTerm } from '@efa/core';
import { describe, expect, test } from 'vitest';
import { algebraFor, compile } from './support.js';

describe.each(['z3', 'auto'])('with solver %s', (solver) => {
  test.each([
    [{ v: 'int', h: 'int' }, 'v == 4 * h', 'v % 4 == 0'],
    [{ v: 'int', h: 'nat' }, 'v > h', 'v >= 1'],
    [{ v: 'int', h: '0..4' }, 'v + h > 9', 'v >= 6'],
    [{ v: 'int', h: '2..5' }, 'v == h * h', 'v in [4, 9, 16, 25]'],
    [{ v: 'int', h: 'int' }, 'h % 3 == 1 and v < h and h < v + 2', 'v % 3 == 0'],
    [{ v: 'int', h: 'int' }, 'v / h == 1 and h == 0', 'false'],
    [{ v: 'real', w: 'real', h: 'real' }, 'v < 2 * h and h < w', 'v < 2 * w'],
    [{ v: 'string', h: 'string' }, 'v != h', 'true'],
    [{ v: 'string', w: 'string', h: 'string' }, 'v == h and h != w', 'v != w'],
    [{ v: 'string', h: 'string' }, 'v == "/a" + h', 'startsWith(v, "/a")'],
    [{ v: 'string', h: 'nat' }, 'len(v) > h + 2', 'len(v) >= 3'],
    [{ v: 'bits(32)', h: 'bits(32)' }, 'v == h ^ 0xdead and h < 2', 'v in [0xdead, 0xdeac]'],
    [{ v: 'bits(16)', h: 'bits(16)' }, 'v == h << 1', 'v & 1 == 0'],
    [{ v: ['a', 'b', 'c'], h: ['a', 'b'] }, 'v == h', 'v in [a, b]'],
    [{ v: 'int', h: 'bool' }, 'v == (if h then 1 else 5)', 'v in [1, 5]'],
  ])('hiding h in %j, %s is %s', async (types, guard, expected) => {
    const algebra = algebraFor({ solver });
    const { term, params } = compile(types, guard);
    const wanted = algebra.guard(compile(types, expected).term);
    const differences = await algebra.run(() => {
      const projected = algebra.project(algebra.guard(term), params.slice(-1));
      const sides = [
        [projected, algebra.not(wanted)],
        [wanted, algebra.not(projected)],
      ];
      return sides.map((parts) => algebra.satisfiable(algebra.and(parts)));
    });
    expect(differences).toEqual([false, false]);
  });

  test.each([
    ['0 <= v and 5 <= v and not (v >= 6)', 'v == 5'],
    ['v > 3 or v > 5 or v == 9', 'v > 3'],
    ['not (v < 5 or 2 * v - 2 * w == 2)', 'v >= 5 and v != w + 1'],
  ])('%s reads as %s', async (guard, expected) => {
    const algebra = algebraFor({ solver });
    const { term } = compile({ v: 'int', w: 'int' }, guard);
    expect(formatTerm(await algebra.run(() => algebra.simplify(algebra.guard(term))))).toBe(expected);
  });
});
