import { defineModel } from '@efa/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  TYPES,
  VARIABLES,
  assignment,
  attempt,
  expressions,
  leavesOf,
  pinned,
  valuation,
} from '../../../test/support/random-data.js';
import { quota, rounds } from '../../../test/support/rounds.js';
import { check } from '../src/index.js';

const SETS = TYPES.Name.reduce((all, name) => all.flatMap((set) => [set, [...set, name]]), [[]]);

// One assignment, and then one answer. The set `s` is the secret, and the tenant `t` may cover it.
test.each([undefined, 'unfolding', 'diagrams', 'estimates'])(
  'the method %s decides a model with data as trying every value does',
  async (method) => {
    const seen = new Set();
    const agrees = async (step, guard, values) => {
      const shown = SETS.map((s) =>
        TYPES.Tenant.map((t) => {
          const changes = attempt(() => step.of({ ...values, s, t }));
          const next = changes && { ...values, s, t, ...changes };
          return next && (leavesOf(next) ? attempt(() => String(guard.of(next))) : '');
        }),
      );
      fc.pre(!shown.flat().includes(undefined));
      const answers = new Set(shown.map((own) => [...new Set(own)].filter(Boolean).sort().join()));
      const [target, value] = step.text.split(' := ');
      const model = defineModel({
        types: TYPES,
        events: { set: {}, say: { answer: 'bool' } },
        variables: VARIABLES,
        initially: pinned(values, 's', 't'),
        initial: 'before',
        transitions: [
          { from: 'before', to: 'after', event: 'set', update: { [target]: value } },
          { from: 'after', to: 'done', event: 'say', guard: `answer == ${guard.text}` },
        ],
        checks: { property: 'noninterference', secretValue: 's' },
      });
      const [{ verdict }] = await check(model, { method });
      expect(verdict).toBe(answers.size === 1 ? 'opaque' : 'leak');
      seen.add(verdict);
    };
    const reading = expressions.bool.filter(({ text }) => /\bs\b/.test(text) && text.length < 200);
    await fc.assert(fc.asyncProperty(assignment, reading, valuation, agrees), {
      seed: 3,
      numRuns: rounds(60),
    });
    expect(seen.size).toBeGreaterThan(quota(1));
  },
);
