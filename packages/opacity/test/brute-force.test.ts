import { defineModel } from '@efa/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BruteForce } from '../../../test/support/brute-force.js';
import { definitionOf, randomModel } from '../../../test/support/random-model.js';
import { quota, rounds } from '../../../test/support/rounds.js';
import { check } from '../src/index.js';

const PAPER = ['current-state', 'initial-state', 'infinite-step'];

const ALL = [...PAPER, 'k-step', 'strong-k-step', 'strong-infinite-step'];

test.each([
  ['observer', 'z3', PAPER, 120],
  ['observer', 'auto', PAPER, 400],
  ['antichain', 'z3', ALL, 120],
  ['antichain', 'auto', ALL, 800],
])('the %s method with solver %s agrees with brute force', async (method, solver, properties, numRuns) => {
  const tally = Object.fromEntries(properties.map((property) => [property, { opaque: 0, leak: 0 }]));
  const property = fc.asyncProperty(randomModel(properties), async (model) => {
    const oracle = new BruteForce(model);
    const results = await check(defineModel(definitionOf(model)), { method, solver });
    results.forEach(({ verdict, witness, message }, i) => {
      const shortest = oracle.shortestLeak(model.checks[i]);
      expect(verdict, message).toBe(shortest === undefined ? 'opaque' : 'leak');
      expect(witness?.observation.length).toBe(shortest);
      if (witness) expect(oracle.accepts(model.checks[i], witness)).toBe(true);
      tally[properties[i]][verdict]++;
    });
  });
  await fc.assert(property, { seed: 3, numRuns: rounds(numRuns) });
  for (const { opaque, leak } of Object.values(tally))
    expect(Math.min(opaque, leak)).toBeGreaterThan(quota(numRuns / 5));
});
