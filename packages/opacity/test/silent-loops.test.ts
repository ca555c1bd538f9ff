import { defineModel } from '@efa/core';
import { expect, test } from 'vitest';
import { countingHost } from '../../../test/support/clock.js';
import { LONG, quota, rounds } from '../../../test/support/rounds.js';
import { check } from '../src/index.js';

const decide = async (definition) =>
  (await check(defineModel(definition), { method: 'symbolic', timeout: 60, host: countingHost() }))[0];

/** The secret state is reached where the loop can make `goal` true, and nothing covers it. */
const counting = ({ type = 'nat', loops, goal, params = {} }) => ({
  events: { step: params, ring: {} },
  variables: { n: type, phase: '0..4' },
  initially: 'n == 0 and phase == 0',
  initial: 'waiting',
  transitions: [
    ...loops.map((loop) => ({ from: 'waiting', to: 'waiting', event: 'step', ...loop })),
    { from: 'waiting', to: 'rung', event: 'ring', guard: goal },
  ],
  observer: {
    events: ['ring'],
    params: Object.fromEntries(Object.keys(params).map((name) => [`step.${name}`, false])),
  },
  checks: [{ property: 'current-state', secret: 'rung' }],
});

test('an accelerated loop reaches what its rounds reach one by one', async () => {
  let seed = 11;
  const below = (n) => (seed = (seed * 48271) % 2147483647) % n;
  const verdicts = { leak: 0, opaque: 0 };
  for (let i = 0; i < rounds(18); i++) {
    const wraps = i % 3 === 0;
    const [step, period, stop] = [1 + below(12), wraps ? 1 : 1 + below(4), 100 + below(150)];
    const [guard, allows] = [
      [`n < ${stop}`, (n) => n < stop],
      [`n != ${stop}`, (n) => n !== stop],
      [`n % 97 != ${stop % 97}`, (n) => n % 97 !== stop % 97],
    ][below(3)];
    const [target, phase] = [(step * below(45) + (below(4) === 0 ? 1 : 0)) % 256, below(period)];
    let reached = false;
    for (let round = 0, n = 0; round < 300; round++, n = wraps ? (n + step) % 256 : n + step) {
      reached ||= n === target && round % period === phase;
      if (!allows(n)) break;
    }
    const update = { n: `n + ${step}`, ...(period > 1 && { phase: `(phase + 1) % ${period}` }) };
    const model = counting({
      type: wraps ? 'bits(8)' : 'nat',
      loops: [{ guard, update }],
      goal: `n == ${target} and phase == ${phase}`,
    });
    const { verdict } = await decide(model);
    expect(verdict, JSON.stringify(model)).toBe(reached ? 'leak' : 'opaque');
    verdicts[verdict]++;
  }
  expect(Math.min(verdicts.leak, verdicts.opaque)).toBeGreaterThan(quota(2));
});

test.each([
  ['n == -1', 'opaque'],
  ['n == -3000', 'leak'],
])('loops that add 12 and take 45 away, with the goal %s: %s', async (goal, verdict) => {
  const loops = [{ update: { n: 'n + 12' } }, { update: { n: 'n - 45' } }];
  expect((await decide(counting({ type: 'int', loops, goal }))).verdict).toBe(verdict);
});

test('a counter that wraps is followed round its end', async () => {
  const { witness } = await decide(counting({ type: 'bits(16)', loops: [{ update: { n: 'n + 6' } }], goal: 'n == 2' }));
  expect(witness.run).toHaveLength(65_538 / 6 + 1);
});

test('a long run has the hidden values of each round', async () => {
  const loops = [{ guard: 'stamp == 3 * n + 1', update: { n: 'n + 2' } }];
  const { witness } = await decide(counting({ params: { stamp: 'nat' }, loops, goal: 'n == 40000' }));
  expect(witness.run).toHaveLength(20_001);
  expect(witness.run.at(-2).params).toEqual({ stamp: '119995' });
});

test.runIf(LONG)('a run too long to replay is unknown, and says so', async () => {
  const result = await decide(counting({ loops: [{ update: { n: 'n + 1' } }], goal: 'n > 5000000000' }));
  expect(result).toMatchObject({ verdict: 'unknown', message: expect.stringContaining('too long to replay') });
});
