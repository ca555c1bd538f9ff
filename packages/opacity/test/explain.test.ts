import { defineModel, loadModel } from '@efa/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BruteForce } from '../../../test/support/brute-force.js';
import { reply } from '../../../test/support/models.js';
import { definitionOf, randomModel } from '../../../test/support/random-model.js';
import { quota, rounds } from '../../../test/support/rounds.js';
import { check, interpret } from '../src/index.js';

const ALL = ['current-state', 'initial-state', 'infinite-step', 'k-step', 'strong-k-step', 'strong-infinite-step'];
const explain = async (text) => (await check(loadModel(text).model))[0].explanation;

test('a leak names the guard that refused, with its line and the value', async () => {
  expect(await explain(reply('code >= 0 and code == 2'))).toEqual({
    possible: [
      { states: ['start'], cover: ['start'] },
      { states: ['secret'], cover: [] },
    ],
    coverEndsAt: 1,
    nearest: expect.objectContaining({ agrees: 0, observation: [{ event: 'reply', values: ['2'] }] }),
    refusals: [
      {
        transition: 1,
        from: 'start',
        event: 'reply',
        cause: 'guard',
        guard: 'code == 2',
        values: { code: '0' },
        line: 5,
      },
    ],
    revealing: { condition: 'code != 2', words: 'any code other than 2' },
  });
});

test.each([
  ['code != 7', 'only code = 7'],
  ['code < 5', 'any code where code >= 5'],
  ['false', 'any code'],
])('with the cover %s the secret is given away by %s', async (cover, words) =>
  expect((await explain(reply(cover))).revealing.words).toBe(words),
);

test('a cover may end long before the secret is reached, although other runs go on', async () => {
  const explanation = await explain(`events: { say: { v: int } }
initial: [s0, c0]
transitions:
  - { from: s0, to: s1, event: say }
  - { from: s1, to: s2, event: say }
  - { from: s2, to: end, event: say }
  - { from: c0, to: c1, event: say, guard: v > 0 }
  - { from: c1, to: c2, event: say }
  - { from: c2, to: end, event: say }
checks: { property: current-state, secret: s2, nonSecret: [c2, end] }`);
  expect(explanation).toMatchObject({
    coverEndsAt: 1,
    refusals: [{ from: 'c0', line: 7 }],
    revealing: { condition: 'v < 1' },
  });
});

test("in a composed model the line is that of the component's guard", async () => {
  const explanation = await explain(`events: { pay: { v: nat } }
components:
  client: { initial: a, transitions: { from: a, to: b, event: pay, guard: v > 0 } }
  bank:
    initial: [rich, poor]
    transitions:
      - { from: rich, to: rich, event: pay }
      - { from: poor, to: poor, event: pay, guard: v < 10 }
checks: { property: current-state, secret: bank.rich }`);
  expect(explanation.refusals).toMatchObject([{ guard: 'v < 10', line: 8 }]);
});

test('a run that began where no cover begins is never called one', async () => {
  const explanation = await explain(`initial: [a, b]
transitions:
  - { from: a, to: shop, event: walk }
  - { from: b, to: park, event: walk }
  - { from: a, to: park, event: ride }
checks: { property: initial-and-final, secretPairs: { from: a, to: shop }, nonSecretPairs: { from: a, to: park } }`);
  expect(explanation).toMatchObject({
    possible: [{ cover: ['a'] }, { cover: [] }],
    refusals: [{ from: 'a', cause: 'secret', line: 3 }],
  });
});

test.each([0, 1])('explanations of random leaks agree with brute force, with %d variables', async (variables) => {
  const seen = { leaks: 0, refusals: 0, revealing: 0 };
  const property = fc.asyncProperty(randomModel(ALL, { variables, kinds: ['small', 'signed'] }), async (random) => {
    const [model, oracle] = [defineModel(definitionOf(random)), new BruteForce(random)];
    fc.pre(oracle.initial.length > 0);
    const key = (unit) => JSON.stringify([unit, unit.values.map(() => 'int')]);
    const asUnit = (unit) => ({ ...unit, values: unit.values.map(BigInt), sorts: unit.values.map(() => 'int') });
    for (const [i, { witness, explanation }] of (await check(model)).entries()) {
      if (!witness) continue;
      const { possible, coverEndsAt, refusals, revealing } = explanation;
      const estimates = witness.observation.reduce(
        (all, unit) => [...all, oracle.after(all.at(-1), key(unit))],
        [oracle.close(oracle.initial)],
      );
      expect(possible.map(({ states }) => states)).toEqual(
        estimates.map((nodes) => [...new Set(nodes.map((node) => oracle.configurations[node].state))]),
      );
      expect(possible.findLastIndex(({ cover }) => cover.length > 0) + 1).toBe(coverEndsAt);
      expect((await interpret(model, witness.observation.map(asUnit))).checks[i].revealed).toBe(true);
      const unit = witness.observation[coverEndsAt - 1];
      for (const { transition } of variables === 0 ? refusals.filter(({ cause }) => cause === 'guard') : []) {
        expect(oracle.steps.flat().some((step) => step.transition === transition && step.unit === key(unit))).toBe(
          false,
        );
      }
      const listed = /^only \w+ = (.*)/.exec(revealing?.words)?.[1].split(' or ') ?? [];
      const { starts, next, leaks } = oracle.machine(random.checks[i]);
      for (const value of listed) {
        const units = witness.observation.with(coverEndsAt - 1, { ...unit, values: [value] });
        expect(
          units.reduce((states, own) => states.flatMap((state) => next(state, key(own))), starts).some(leaks),
        ).toBe(true);
      }
      if (listed.length > 0) expect(listed).toContain(unit.values[0]);
      seen.leaks++;
      seen.refusals += refusals.length;
      seen.revealing += listed.length;
    }
  });
  await fc.assert(property, { seed: 15, numRuns: rounds(120), endOnFailure: true });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(quota(10));
});
