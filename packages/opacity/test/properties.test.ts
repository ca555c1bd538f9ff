import { loadModel } from '@efa/core';
import { describe, expect, test } from 'vitest';
import { randomModelOfStarts } from '../../../test/support/brute-force-starts.js';
import { quota } from '../../../test/support/rounds.js';
import { check, lint } from '../src/index.js';
import { antichain, unfolding } from '../src/methods/antichain/method.js';
import { estimates } from '../src/methods/estimates/method.js';
import { observer } from '../src/methods/observer/method.js';
import { simulation } from '../src/methods/simulation/method.js';
import { againstBruteForce, forced } from './support.js';

const PAPER = ['current-state', 'initial-state', 'infinite-step'];
const VALUES = ['noninterference', 'anonymity'];
const PAIRS = 'initial-and-final';
const LINEAR = { variables: 2, kinds: ['small', 'small', 'flag', 'warm'], states: 3 };
const SINGLE = { variables: 1, kinds: ['small', 'warm', 'flag', 'nibble'], states: 3 };

describe('each method alone agrees with brute force', () => {
  test.each([
    ['unfolding', unfolding, [...VALUES, ...PAPER, 'k-step', PAIRS], LINEAR, 80],

    ['estimates', estimates, [...VALUES, 'infinite-step', PAIRS], SINGLE, 80],
    ['antichain', antichain, [...PAPER, 'k-step'], {}, 150],
    ['observer', observer, PAPER, {}, 150],
  ])('%s', async (_, method, properties, options, numRuns) => {
    const tally = await againstBruteForce(randomModelOfStarts(properties, options), forced(method), { numRuns });
    for (const { opaque, leak, unknown } of Object.values(tally)) {
      expect(Math.min(opaque, leak), JSON.stringify(tally)).toBeGreaterThan(quota(numRuns / 10));
      expect(unknown).toBeLessThanOrEqual(method === estimates ? numRuns / 10 : 0);
    }
  });

  test('simulation', async () => {
    const models = randomModelOfStarts(['noninterference', 'infinite-step', PAIRS], SINGLE);
    const tally = await againstBruteForce(models, forced(simulation), { numRuns: 60 });
    for (const { opaque, unknown } of Object.values(tally)) expect(Math.min(opaque, unknown)).toBeGreaterThan(quota(6));
  });
});

const told = (type, shows, checks) => `events: { tell: { v: int } }
variables: { salary: ${type} }
initial: idle
transitions: { from: idle, to: idle, event: tell, guard: ${shows} }
checks: ${JSON.stringify(checks)}`;
const anonymous = (k) => ({ property: 'anonymity', secretValue: 'salary', k });
const telling = (mayLearn) => ({ property: 'noninterference', secretValue: 'salary', mayLearn });

describe('unbounded secret values', () => {
  test('a band of 100 hides among 100 and not among 101', async () => {
    const results = await check(loadModel(told('nat', 'v == salary / 100', [2, 100, 101].map(anonymous))).model);
    expect(results.map(({ verdict }) => verdict)).toEqual(['opaque', 'opaque', 'leak']);
    expect(results[2].witness.candidates).toBe('100');
  });

  test('a parity leaves infinitely many', async () => {
    const results = await check(loadModel(told('nat', 'v == salary % 2', [anonymous('1'.repeat(30))])).model);
    expect(results).toMatchObject([{ verdict: 'opaque' }]);
  });

  test('mayLearn excuses what it names, and no more', async () => {
    const checks = ['salary / 100', 'salary / 200', 'salary / 100 == tell.v'].map(telling);
    const results = await check(loadModel(told('nat', 'v == salary / 100', checks)).model);
    expect(results.map(({ verdict }) => verdict)).toEqual(['opaque', 'leak', 'opaque']);
    const [own, other] = [results[1].witness.start.variables, results[1].witness.ruledOut].map(({ salary }) =>
      BigInt(salary),
    );
    expect([own / 200n === other / 200n, own / 100n === other / 100n]).toEqual([true, false]);
  });
});

test('a mayLearn that tells all of the secret draws a warning', async () => {
  const { model } = loadModel(told('0..9', 'v == salary', [telling('salary + 1')]));
  expect(await lint(model)).toMatchObject([
    { code: 'unreachable-secret', message: expect.stringContaining('mayLearn') },
  ]);
});

test.each([
  [{ property: 'current-state', secret: 'salary' }, 'write "property: noninterference" and "secretValue: salary"'],
  [
    { property: 'current-state', secretValue: 'salary' },
    'takes no secretValue. It goes with noninterference, anonymity, guessing, or deniability.',
  ],
  [{ property: 'anonymity' }, 'The key "secretValue" is missing.'],
  [{ property: 'anonymity', secretValue: [] }, 'at least one variable'],
  [{ property: 'anonymity', secretValue: 'salry' }, 'Did you mean "salary"?'],
  [{ ...anonymous(2), bothWays: true }, 'takes no bothWays'],
  [{ property: 'current-state', secret: 'idle', bothWays: 'yes' }, 'true or false'],
  [telling('salary == v'), 'Unknown name "v".'],
  [telling('salary == tel.v'), 'Did you mean "tell.v"?'],
  [anonymous(1), 'cannot fail'],
])('the check %j is answered with: %s', (own, message) => {
  const { diagnostics } = loadModel(told('0..9', 'true', [own]));
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining(message) }]);
});

test('a secret pair that begins in no initial state draws a warning', () => {
  const { diagnostics } = loadModel(`initial: home
transitions: { from: home, to: clinic, event: go }
checks: { property: initial-and-final, secretPairs: [{ from: home, to: clinic }, { from: clinic, to: home }] }`);
  expect(diagnostics).toMatchObject([{ severity: 'warning', location: { line: 3, column: 90 } }]);
});
