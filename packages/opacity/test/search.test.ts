import { createAlgebra } from '@efa/algebra';
import { defineModel, loadModel } from '@efa/core';
import { Budget } from '@efa/core/internal';
import { Projection, StateGraph } from '@efa/observer/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LONG, quota, rounds } from '../../../test/support/rounds.js';
import * as families from '../../../bench/families.js';
import { BruteForce } from '../../../test/support/brute-force.js';
import { NEEDS_Z3 } from '../../../test/support/models.js';
import { definitionOf, randomModel } from '../../../test/support/random-model.js';
import { confirm } from '../src/confirm.js';
import { check } from '../src/index.js';
import { Search } from '../src/methods/antichain/antichain.js';
import { bothWays, conclude, onTheFly } from '../src/methods/antichain/directions.js';
import { inclusionOf } from '../src/methods/antichain/inclusion.js';
import { Sets } from '../src/methods/antichain/sets.js';
import { leakOf } from '../src/methods/listed.js';
import { claimOf, questionOf } from '../src/properties/index.js';

const ALL = ['current-state', 'initial-state', 'infinite-step', 'k-step', 'strong-k-step', 'strong-infinite-step'];

// Small models end in the first search, so the others are driven one by one here.
test('every direction and order agrees with brute force', async () => {
  let long = 0;
  const property = fc.asyncProperty(randomModel(ALL, { states: 9 }), async (random) => {
    const [model, oracle, algebra] = [defineModel(definitionOf(random)), new BruteForce(random), createAlgebra()];
    const graph = new StateGraph(model, new Projection(algebra));
    for (const [i, own] of model.checks.entries()) {
      const shortest = oracle.shortestLeak(random.checks[i]);
      if (shortest >= 2) long++;
      await algebra.run(async () => {
        const claim = claimOf(model, own);
        const inclusion = inclusionOf(graph, questionOf(claim));
        const directions = [
          onTheFly(inclusion, graph.projection),
          ...(await bothWays(inclusion, graph.projection, () => Infinity, new Budget({}))),
        ];
        for (const search of directions.flatMap((direction) => [
          new Search(direction, 'breadth'),
          new Search(direction, 'smallest'),
        ])) {
          while (!search.advance(50)) expect(search.order === 'breadth' && search.cleanBelow > shortest).toBe(false);
          const leak = conclude(search);
          expect(leak === undefined).toBe(shortest === undefined);
          if (leak?.shortest) expect(leak.observation).toHaveLength(shortest);
          const found = leak && leakOf(graph, questionOf(claim), leak);
          if (found) expect(oracle.accepts(random.checks[i], confirm(claim, found, graph.projection))).toBe(true);
        }
      });
    }
    algebra.dispose();
  });
  await fc.assert(property, { seed: 5, numRuns: rounds(400) });
  expect(long).toBeGreaterThan(quota(50));
});

test('sets behave as sets', () => {
  const states = fc.array(fc.oneof(fc.nat(70), fc.nat(5000)), { maxLength: 60, size: 'max' });
  const property = fc.property(states, states, fc.boolean(), (small, other, extend) => {
    const large = extend ? [...other, ...small] : other;
    const sets = new Sets();
    const [a, b, again] = [small, large, small.toReversed()].map((list) => {
      sets.begin();
      for (const state of list) sets.add(state);
      return sets.finish();
    });
    const subset = small.every((state) => large.includes(state));
    expect([again, sets.sizes.items[a], sets.isSubset(a, b)]).toEqual([a, new Set(small).size, subset]);
    expect(other.map((state) => sets.has(a, state))).toEqual(other.map((state) => small.includes(state)));
    if (subset) expect(sets.signatures.items[a] & ~sets.signatures.items[b]).toBe(0);
  });
  fc.assert(property, { seed: 6, numRuns: rounds(300) });
});

test.each([
  [
    '28 overlapping guards',
    families.independentGuards(28),
    ({ transitions }) => Object.assign(transitions[20], { guard: 'false' }),
    1,
  ],
  [
    'an observer of 2^200 states',
    families.nthFromEnd(200),
    ({ transitions }) => Object.assign(transitions.at(-1), { guard: 'a > 0' }),
    200,
  ],
  ['a ring', families.ring(500), ({ transitions }) => Object.assign(transitions[1201], { guard: 'false' }), 499],
])('%s is opaque, and leaks once a cover guard is narrowed', async (_, definition, narrow, length) => {
  expect(await check(defineModel(definition))).toMatchObject([{ verdict: 'opaque' }]);
  narrow(definition);
  const [{ witness }] = await check(defineModel(definition));
  expect(witness.observation).toHaveLength(length);
});

test.runIf(LONG)('a guard that is too hard hides no nearer leak, and allows no proof', async () => {
  const { model } = loadModel(`events: { cubes: { a: int, b: int, c: int }, go: {} }
initial: start
transitions:
  - { from: start, to: near, event: go }
  - { from: near, to: next, event: go }
  - { from: next, to: last, event: go }
  - { from: last, to: far, event: cubes, guard: a*a*a + b*b*b + c*c*c == 33 }
checks: [{ property: current-state, secret: near }, { property: current-state, secret: far }]`);
  expect(await check(model)).toMatchObject([{ verdict: 'leak' }, { verdict: 'unknown', reason: 'solver' }]);
});

test('a witness does not depend on what was checked before', async () => {
  const witness = async () => (await check(loadModel(NEEDS_Z3.replace('7{3,4}', '[a-z]{2,9}')).model))[0].witness;
  const first = await witness();
  await check(defineModel(families.independentGuards(5)));
  expect(await witness()).toEqual(first);
});

const exponential = () => defineModel(families.nthFromEnd(40, true));

test('a signal aborts, after progress has been heard', async () => {
  const controller = new AbortController();
  const onProgress = ({ explored }) => explored > 0 && controller.abort(new Error('enough'));
  await expect(check(exponential(), { method: 'observer', signal: controller.signal, onProgress })).rejects.toThrow(
    'enough',
  );
});

test.each([
  [{ timeout: 0.1 }, 'time'],
  [{ memory: 1 }, 'memory'],
])('the limit %j gives unknown', async (limit, reason) => {
  expect(await check(exponential(), { method: 'observer', ...limit })).toMatchObject([{ verdict: 'unknown', reason }]);
});
