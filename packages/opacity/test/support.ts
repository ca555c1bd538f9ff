import { createAlgebra } from '@efa/algebra';
import { defineModel } from '@efa/core';
import { Budget } from '@efa/core/internal';
import { Projection } from '@efa/observer/internal';
import fc from 'fast-check';
import { expect } from 'vitest';
import { BruteForceOfQuestions } from '../../../test/support/brute-force-questions.js';
import { countingHost } from '../../../test/support/clock.js';
import { definitionOf } from '../../../test/support/random-model.js';
import { rounds } from '../../../test/support/rounds.js';
import { Decider } from '../src/decider.js';

/**
 * Holds `decide`, which gives the results of a model's checks, against brute force. It returns how often each property got
 * each verdict. `define` may rewrite a definition into one that means the same.
 */
export async function againstBruteForce(models, decide, { numRuns, seed = 11, define = (definition) => definition }) {
  const tally = {};
  const property = fc.asyncProperty(models, async (model) => {
    const oracle = new BruteForceOfQuestions(model);
    fc.pre(oracle.initial.length > 0);
    const results = await decide(defineModel(define(definitionOf(model))));
    results.forEach(({ property: name, verdict, witness, reason, message, cleanDepth }, i) => {
      const shortest = oracle.shortestLeak(model.checks[i], 2000);
      if (shortest === null) return;
      (tally[name] ??= { opaque: 0, leak: 0, unknown: 0 })[verdict]++;
      expect(reason, message).not.toBe('crash');
      if (verdict === 'unknown') expect(cleanDepth ?? -1).toBeLessThan(shortest ?? Infinity);
      else expect(verdict).toBe(shortest === undefined ? 'opaque' : 'leak');
      if (witness) expect(oracle.accepts(model.checks[i], witness)).toBe(true);
      if (witness?.shortest) expect(witness.observation).toHaveLength(shortest);
    });
  });
  await fc.assert(property, { seed, numRuns: rounds(numRuns), endOnFailure: true });
  return tally;
}

/** Decides the checks of a model by one method alone. */
export const forced =
  (method, { depth = 5, timeout = 5 } = {}) =>
  async (model) => {
    const host = countingHost();
    const algebra = createAlgebra({ host });
    const decider = new Decider(model, new Projection(algebra), depth);
    const results = [];
    for (const check of model.checks) {
      const outcome = await algebra.run(() => decider.decide(check, new Budget({ timeout, host }), [[method, 'full']]));
      results.push({ property: check.property, ...outcome });
    }
    algebra.dispose();
    return results;
  };
