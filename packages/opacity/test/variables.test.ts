import { defineModel, loadModel } from '@efa/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BruteForce } from '../../../test/support/brute-force.js';
import { countingHost } from '../../../test/support/clock.js';
import { definitionOf, randomModel, unbounded } from '../../../test/support/random-model.js';
import { quota, rounds, size } from '../../../test/support/rounds.js';
import { check, lint } from '../src/index.js';

const ALL = ['current-state', 'initial-state', 'infinite-step', 'k-step', 'strong-k-step', 'strong-infinite-step'];

async function againstBruteForce(models, transform, options, numRuns) {
  const tally = {};
  const property = fc.asyncProperty(models, async (model) => {
    const oracle = new BruteForce(model);
    fc.pre(oracle.initial.length > 0);
    const results = await check(defineModel(transform(definitionOf(model))), { ...options, host: countingHost() });
    results.forEach(({ verdict, witness, method, reason, message, cleanDepth }, i) => {
      const shortest = oracle.shortestLeak(model.checks[i], 500);
      if (shortest === null) return;
      const key = `${verdict} by ${method ?? reason}`;
      tally[key] = (tally[key] ?? 0) + 1;
      expect(reason, message).not.toBe('crash');
      if (verdict === 'unknown') expect(cleanDepth ?? -1).toBeLessThan(shortest ?? Infinity);
      else expect(verdict).toBe(shortest === undefined ? 'opaque' : 'leak');
      if (witness) expect(oracle.accepts(model.checks[i], witness)).toBe(true);
      if (witness?.shortest) expect(witness.observation).toHaveLength(shortest);
    });
  });
  await fc.assert(property, { seed: 7, numRuns: rounds(numRuns), endOnFailure: true });
  return tally;
}

test('finite variables are decided exactly', async () => {
  const tally = await againstBruteForce(randomModel(ALL, { variables: 2 }), (definition) => definition, {}, 200);
  expect(Object.keys(tally).sort()).toEqual(['leak by unfolding', 'opaque by unfolding']);
  expect(Math.min(...Object.values(tally))).toBeGreaterThan(quota(300));
});

test('the methods for unbounded variables never contradict brute force, and decide most checks', async () => {
  const models = randomModel(ALL, { variables: 2, kinds: ['small', 'small', 'small', 'flag', 'warm'] });
  const tally = await againstBruteForce(models, unbounded, { method: 'symbolic', depth: 6, timeout: 4 }, 60);
  const decided = Object.entries(tally).reduce((sum, [key, count]) => sum + (key.startsWith('unknown') ? 0 : count), 0);
  expect(decided, JSON.stringify(tally)).toBeGreaterThan(0.9 * rounds(60) * ALL.length);
  expect(Math.min(tally['leak by estimates'] ?? 0, tally['opaque by estimates'] ?? 0)).toBeGreaterThan(quota(60));
});

const decide = async (text, options) => {
  const { model, diagnostics } = loadModel(text);
  expect(diagnostics).toEqual([]);
  return check(model, { ...options, host: countingHost() });
};

/** A secret branch and a cover branch that each count visible ticks and may show a number. */
const twins = (type, secretShows, coverShows, checks = '{ property: current-state, secret: s }') => `
events: { pick: {}, tick: {}, show: { v: int } }
variables: { n: ${type} }
initially: n == 0
initial: start
transitions:
  - { from: start, to: s, event: pick }
  - { from: start, to: c, event: pick }
  - { from: s, to: s, event: tick, update: { n: n + 1 } }
  - { from: c, to: c, event: tick, update: { n: n + 1 } }
  - { from: s, to: s, event: show, guard: ${secretShows} }
  - { from: c, to: c, event: show, guard: ${coverShows} }
observer: { events: [tick, show] }
checks: ${checks}`;

/** The secret shows one number; the cover counts in silence and shows its count. */
const silentCount = (shown, loop) => `
events: { hide: { h: 1..3 }, show: { v: int } }
variables: { n: int, m: int }
initially: n == 0 and m == 0
initial: [start, loop]
transitions:
  - { from: start, to: secret, event: show, guard: v == ${shown} }
  - { from: loop, to: cover, event: show, guard: v == n }
  - ${loop.join('\n  - ')}
observer: { events: show, params: { hide.h: false } }
checks: { property: current-state, secret: secret }`;
const step = (from, to, update, guard = 'true') =>
  `{ from: ${from}, to: ${to}, event: hide, guard: ${guard}, update: { ${update} } }`;

describe('unbounded counters', () => {
  test('counters in step are proved by simulation, for every property', async () => {
    const checks = JSON.stringify(
      ALL.filter((p) => p !== 'initial-state').map((property) => ({
        property,
        secret: 's',
        ...(property.endsWith('k-step') && { k: 2 }),
      })),
    );
    const results = await decide(twins('nat', 'v == n', 'v >= n', checks));
    expect(results.map(({ verdict, method }) => `${verdict} ${method}`)).toEqual(Array(5).fill('opaque simulation'));
  });

  test('a proof may need an invariant', async () => {
    expect(await decide(twins('int', 'v == n', 'v == n and n != -5'))).toMatchObject([{ verdict: 'opaque' }]);
  });

  test('a deep leak is found by unfolding', async () => {
    const last = size(3000, 300);
    const [{ witness }] = await decide(twins('nat', 'v == n', `v == n and n != ${last}`));
    expect(witness.observation).toHaveLength(last + 1);
    expect(witness.run.at(-1).variables).toEqual({ n: `${last}` });
  });

  test('a leak beyond every bound is unknown, with the clean depth and what to change', async () => {
    const [result] = await decide(twins('nat', 'v == n', 'v == n and n != 1000000000'), {
      method: 'symbolic',
      depth: 4,
    });
    expect(result).toMatchObject({ verdict: 'unknown', reason: 'bound', cleanDepth: 4 });
    expect(result.message).toMatch(/--depth.*up to 4 units.*line 9.*finite type for n/);
  });

  test.each([
    ['a long cover', 100000, [step('loop', 'loop', 'n: n + 2')], 'opaque'],
    ['the wrong parity', 100001, [step('loop', 'loop', 'n: n + 2')], 'leak'],
    ['a loop of two steps', 100001, [step('loop', 'half', 'n: n + 5'), step('half', 'loop', 'n: n - 1')], 'leak'],
    ['a loop that stops short', 100000, [step('loop', 'loop', 'n: n + 2', 'n < 99998')], 'leak'],
    ['a loop with a hole', 100000, [step('loop', 'loop', 'n: n + 1', 'n != 70000')], 'leak'],
    ['hidden amounts', 100001, [step('loop', 'loop', 'n: n + h')], 'opaque'],
    ['growing amounts, by Horn clauses', -1, [step('loop', 'loop', 'n: n + m, m: m + 1')], 'leak'],
    ['growing amounts that do cover', size(499500, 45), [step('loop', 'loop', 'n: n + m, m: m + 1')], /opaque|unknown/],
  ])('silent steps: %s', async (_, shown, loop, verdict) => {
    const [result] = await decide(silentCount(shown, loop), { method: 'symbolic', depth: 16 });
    expect(result.verdict).toMatch(verdict);
  });

  test('a witness spells out an accelerated loop', async () => {
    const text = silentCount(0, [step('loop', 'half', 'n: n + 5'), step('half', 'loop', 'n: n - 1')]).replace(
      'secret: secret',
      'secret: cover, secretWhen: n >= 2000, nonSecret: secret',
    );
    const [{ witness }] = await decide(text, { method: 'symbolic' });
    expect(witness.run).toHaveLength(1001);
  });

  test('a cover cannot jump over a secret value', async () => {
    const text = silentCount(-1, [step('loop', 'loop', 'n: n + 1')]).replace(
      'current-state, secret: secret',
      'strong-infinite-step, secretWhen: n == 500',
    );
    const [{ witness }] = await decide(text, { method: 'symbolic' });
    expect(witness.observation).toEqual([{ event: 'show', values: ['500'] }]);
  });
});

describe('large ranges', () => {
  test('a counter of many values is exact', async () => {
    const last = size(9999, 499);
    const [{ witness }] = await decide(twins(`0..${last}`, 'v == n', `v == n and n < ${last}`));
    expect(witness.observation).toHaveLength(last + 1);
  });

  test('a counter that may start anywhere gives its start away at its end', async () => {
    const last = size(1500, 150);
    const results = await decide(`
variables: { n: 0..${last} }
initial: on
transitions: [{ from: on, to: on, event: tick, update: { n: n + 1 } }]
checks: [{ property: current-state, secretWhen: n == ${last} }, { property: initial-state, secretWhen: n == 0 }]`);
    expect(results.map(({ witness }) => [witness.start.variables.n, witness.run.length, witness.secretAt])).toEqual([
      ['0', last, last],
      ['0', last, 0],
    ]);
  });

  test('silent deposits of any amount into a balance of 10,000 values are one step', async () => {
    const results = await decide(
      `
events: { deposit: { v: 1..100 }, withdraw: { v: 1..100 } }
variables: { b: 0..10000 }
initially: b == 0
initial: open
transitions:
  - { from: open, to: open, event: deposit, update: { b: b + v } }
  - { from: open, to: open, event: withdraw, update: { b: b - v } }
observer: { events: withdraw, params: { deposit.v: false } }
checks: [{ property: current-state, secretWhen: b > 300 }, { property: infinite-step, secretWhen: b > 300 }]`,
      { method: 'symbolic' },
    );
    expect(results.map(({ verdict, method }) => `${verdict} ${method}`)).toEqual(Array(2).fill('opaque estimates'));
  });

  test('variables that nothing reads are not unfolded, and still appear in the witness', async () => {
    const text = twins('0..3, log: string, total: nat, big: bits(64)', 'v == n', 'v == n and n < 2')
      .replace('n == 0', 'n == 0 and total > 5')
      .replaceAll('n: n + 1', 'n: n + 1, total: total + n, log: log + "t"');
    const [{ method, witness }] = await decide(text);
    expect(method).toBe('unfolding');
    expect(witness.run.at(-1).variables).toMatchObject({ n: '2', total: '7', log: expect.stringMatching(/tt"$/) });
  });

  test('an update that leaves its type disables the step, even if nothing reads the variable', async () => {
    const text = twins('0..3', 'true', 'true').replace(
      'from: s, to: s, event: tick, update: { n: n + 1 }',
      'from: s, to: s, event: tick',
    );
    const [{ witness }] = await decide(text);
    expect(witness.observation).toHaveLength(4);
  });
});

describe('lint', () => {
  const codes = async (text) =>
    (await lint(loadModel(text).model)).map(({ code, location }) => `${code} ${location.line}`);

  test('finds dead guards, and what they cut off', async () => {
    const text = `events: { e: { v: nat } }
initial: a
transitions:
  - { from: a, to: b, event: e, guard: v < 0 }
  - { from: a, to: a, event: e }
checks: [{ property: infinite-step, secret: b }, { property: current-state, secret: a }]`;
    expect(await codes(text)).toEqual(['dead-guard 4', 'unreachable-state 4', 'unreachable-secret 6']);
  });

  test.each(['-9..9', 'int'])('knows the values that a variable of type %s reaches', async (type) => {
    const text = twins(
      type,
      'n < 0',
      'true',
      '[{ property: strong-k-step, k: 1, secretWhen: n == -1 }, { property: current-state, secretWhen: n == 5 }]',
    );
    expect(await codes(text)).toEqual(['dead-guard 11', 'unreachable-secret 14']);
  });
});
