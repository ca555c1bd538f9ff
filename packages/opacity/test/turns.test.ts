import { createAlgebra } from '@efa/algebra';
import { loadModel } from '@efa/core';
import { Budget, GaveUp } from '@efa/core/internal';
import { Projection } from '@efa/observer/internal';
import { describe, expect, test } from 'vitest';
import { randomModelOfStarts } from '../../../test/support/brute-force-starts.js';
import { countingHost } from '../../../test/support/clock.js';
import { randomModel } from '../../../test/support/random-model.js';
import { LONG, quota } from '../../../test/support/rounds.js';
import { Decider } from '../src/decider.js';
import { check, repair } from '../src/index.js';
import { unrolling } from '../src/methods/unrolling/method.js';
import { againstBruteForce, forced } from './support.js';
import { hardTerm, hardVariable } from '../src/portfolio/culprit.js';

const modelOf = (text) => {
  const { model, diagnostics } = loadModel(text);
  expect(diagnostics).toEqual([]);
  return model;
};

/** Decides a model's first check by these turns, as a verdict is decided. */
async function byTurns(model, turns, { timeout = undefined, depth = undefined } = {}) {
  const algebra = createAlgebra();
  const decider = new Decider(model, new Projection(algebra), depth);
  const budget = new Budget({ timeout, persistent: true });
  return algebra.run(() => decider.decide(model.checks[0], budget, turns)).finally(() => algebra.dispose());
}

const drain = (type, guard, secret) => `
events: { fill: { l: ${type} }, pour: { l: ${type} } }
variables: { tank: ${type} }
initially: tank >= 0
initial: on
transitions:
  - { from: on, to: on, event: fill, guard: ${guard}, update: { tank: tank + l } }
  - { from: on, to: on, event: pour, guard: ${guard} and l <= tank, update: { tank: tank - l } }
checks: { property: initial-state, secretWhen: tank > ${secret} }`;

describe('unrolling', () => {
  test.each([
    [
      ['current-state', 'initial-state', 'infinite-step', 'k-step', 'strong-k-step', 'strong-infinite-step'],
      randomModel,
    ],
    [['noninterference', 'anonymity', 'initial-and-final'], randomModelOfStarts],
  ])('finds only leaks that brute force has: %s', async (properties, random) => {
    const tally = await againstBruteForce(random(properties, { variables: 2 }), forced(unrolling), { numRuns: 20 });
    for (const property of properties) {
      expect(tally[property].opaque).toBe(0);
      expect(tally[property].leak, property).toBeGreaterThan(quota(1));
    }
  });

  test.each([
    ['the largest integer', drain('int', '0 < l <= 70', 3500), 51],
    ['the largest real', drain('real', '0 < l <= 70', 3500), 51],
    [
      'a round of several events',
      `
events: { ask: { card: string }, refuse: {}, keep: {} }
variables: { own: string, tries: nat, stolen: bool }
initially: tries == 0
initial: idle
transitions:
  - { from: idle, to: busy, event: ask, guard: card != own, update: { tries: tries + 1 } }
  - { from: busy, to: idle, event: refuse }
  - { from: busy, to: idle, event: keep, guard: stolen and tries == 37 }
checks: { property: initial-state, secretWhen: stolen }`,
      74,
    ],
    [
      'filling three counters in turn',
      `
events: { buy: {}, day: {}, refer: {}, gold: {} }
variables: { orders: nat, age: nat, friends: nat, trusted: bool }
initially: orders == 0 and age == 0 and friends == 0
initial: on
transitions:
  - { from: on, to: on, event: buy, update: { orders: orders + 1 } }
  - { from: on, to: on, event: day, update: { age: age + 1 } }
  - { from: on, to: on, event: refer, update: { friends: friends + 1 } }
  - { from: on, to: on, event: gold, guard: trusted and orders >= 20 and age >= 15 and friends >= 12 }
checks: { property: initial-state, secretWhen: trusted }`,
      48,
    ],
  ])('goes deep by %s', async (_, text, units) => {
    const { witness } = await byTurns(modelOf(text), [[unrolling, 'short']], { timeout: 1000 });
    expect(witness.observation).toHaveLength(units);
  });

  test('keeps to a depth that is given', async () => {
    const model = modelOf(drain('int', '0 < l <= 70', 350));
    expect(await byTurns(model, [[unrolling, 'full']], { depth: 5 })).toMatchObject({ verdict: 'unknown' });
    expect(await byTurns(model, [[unrolling, 'full']], { depth: 6 })).toMatchObject({ verdict: 'leak' });
  });
});

describe('rounds', () => {
  const model = modelOf(drain('int', '0 < l <= 70', 350));
  /** A method that notes the scale of each turn, and can go on for so many. */
  const noting = (scales, turns, work = () => undefined) => ({
    name: 'estimates',
    applies: () => true,
    begin: () => ({
      get unfinished() {
        return scales.length < turns;
      },
      work: async (_, scale) => work(scales.push(scale)),
    }),
  });

  test('double the effort, and end when each method has dropped out', async () => {
    const [brief, long] = [[], []];
    const outcome = await byTurns(model, [
      [noting(brief, 1), 'full'],
      [noting(long, 4), 'full'],
    ]);
    expect([brief, long, outcome.reason]).toEqual([[1], [1, 2, 4, 8], 'bound']);
  });

  test('come back to a method that was cut short', async () => {
    const slow = noting([], 0, (turn) => {
      if (turn < 3) throw new GaveUp('', 'turn');
      return 'opaque';
    });
    expect(await byTurns(model, [[slow, 'full']])).toMatchObject({ verdict: 'opaque' });
  });

  test('end after a minute where there is no time-out', async () => {
    const scales = [];
    const slow = noting(scales, Infinity);
    const begin = ({ budget }) => ({
      unfinished: true,
      work: async (_, scale) => budget.discount(-25_000) ?? void scales.push(scale),
    });
    expect(await byTurns(model, [[{ ...slow, begin }, 'full']])).toMatchObject({ reason: 'time' });
    expect(scales.length).toBeLessThanOrEqual(3);
  });
});

/** Z3 does not count its work on this guard, and does not end. */
const STUCK = 'x < y and y < z and z < x + "a" and len(x) > 3';

describe('a question that the solver does not finish', () => {
  const ordered = modelOf(`
events: { sort: { x: string, y: string, z: string } }
initial: [a, b]
transitions:
  - { from: b, to: c, event: sort, guard: x < z }
  - { from: a, to: s, event: sort, guard: '${STUCK}' }
checks: { property: current-state, secret: s }`);

  test('is stopped and remembered, and the solver answers the next one', async () => {
    const stops = [];
    let milliseconds = 1;
    const algebra = createAlgebra({
      solver: 'z3',
      solverTime: () => milliseconds,
      onSolverStopped: (term) => stops.push(term),
    });
    const [easy, hard] = ordered.transitions.map(({ guard }) => algebra.guard(guard));
    const ask = (predicate) => algebra.run(() => algebra.satisfiable(predicate));
    const stuck = algebra.and([hard, algebra.not(easy)]);
    await expect(ask(stuck)).rejects.toThrow(/took too long/);
    milliseconds = 100_000;
    await expect(ask(stuck)).rejects.toThrow(/took too long/);
    expect(await ask(easy)).toBe(true);
    expect(stops).toEqual([stuck]);
    algebra.dispose();
  });

  test('ends with the check, which names its guard', async () => {
    const [{ verdict, message }] = await check(ordered, { timeout: 1, solver: 'z3' });
    expect(verdict).toBe('unknown');
    expect(message).toMatch(/guard at line [56] works on strings/);
    expect(message).not.toMatch(/longer timeout|x1/);
  });
});

test.runIf(LONG)('a candidate without a verdict does not cost a repair its other proposals', async () => {
  // Hiding `grow` leaves a silent sum that nothing decides.
  const model = modelOf(`
events: { grow: {}, show: { v: int } }
variables: { n: nat, m: nat }
initially: n == 0 and m == 0
initial: [a, b]
transitions:
  - { from: a, to: s, event: show, guard: v == 4999950000 }
  - { from: b, to: b, event: grow, update: { n: n + m, m: m + 1 } }
  - { from: b, to: c, event: show, guard: v == n }
checks: { property: current-state, secret: s }`);
  // Z3 is stopped at once, as it would be on that sum after a while. The clock is told of that while.
  const { now } = countingHost();
  let waited = 0;
  const host = { now: () => now() + waited, runFor: () => void (waited += 100) };
  const { proposals } = await repair(model, { timeout: 4, host });
  expect(proposals.map(({ hide }) => hide)).toContainEqual([{ event: 'show', param: 'v' }]);
});

describe('the message of an unknown', () => {
  test('names the guard that multiplies', async () => {
    const [{ reason, message }] = await check(
      modelOf(`
events: { e: { x: int, y: int, z: int } }
initial: [a, b]
transitions:
  - { from: b, to: c, event: e, guard: x > 5 }
  - { from: a, to: s, event: e, guard: x * x * x + y * y * y + z * z * z == 42 }
checks: { property: current-state, secret: s }`),
      { timeout: 1 },
    );
    expect(reason).toMatch(/solver|time/);
    expect(message).toMatch(/guard at line 6 multiplies.*give x, y, z a small range/);
    expect(message).not.toMatch(/longer timeout|x1/);
  });

  const unknownOf = (variables, guard) =>
    modelOf(`
events: { page: { query: string, bytes: nat, cached: bool } }
variables: ${variables}
initial: web
transitions:
  - { from: web, to: web, event: page, guard: '${guard}' }`);

  test('calls only strings strings, and blames no guard without a hard part', () => {
    const model = unknownOf('{ cookie: string }', 'cached and contains(cookie, query) and bytes == len(cookie)');
    expect(hardTerm(model, model.transitions[0].guard)).toMatch(/a number for cookie, query\.$/);
    const linear = unknownOf('{ size: nat }', 'cached and bytes == size');
    expect(hardTerm(linear, linear.transitions[0].guard)).toBeUndefined();
  });

  test.each([
    ['{ admin: bool, locked: bool }', undefined],
    ['{ a: bits(32), b: bits(32), c: bits(32) }', undefined],
    ['{ payer: 0..300, coin: 300 of bool }', expect.stringContaining('coin holds 300 of the 309 bits')],
  ])('of the finite variables %s, blames only one that holds most of the bits', (variables, advice) => {
    const model = unknownOf(variables, 'cached');
    expect(hardVariable(model, model.variables, false)).toEqual(advice);
  });

  test('names the variable, and no ghost', async () => {
    const text = drain('int', '0 < l <= 70', 0)
      .replace('tank >= 0', 'tank >= 900')
      .replace(/checks.*/, 'checks: { property: noninterference, secretValue: tank }');
    const [{ message }] = await check(modelOf(text), { depth: 1, method: 'symbolic' });
    expect(message).toMatch(/tank has no bound: the step at line 7 changes it, and the guard at line 8 reads it/);
    expect(message).not.toMatch(/#|1 units|cover/);
  });
});

test('a direction of bothWays whose share ends while its methods are chosen is asked again', async () => {
  class WithoutShares extends Budget {
    turn(share, work, seconds) {
      return super.turn(share === Infinity ? share : -1, work, seconds);
    }
  }
  const { model } = loadModel(`events: { tick: {} }
variables: { n: 0..3 }
initial: a
transitions: { from: a, to: a, event: tick, update: { n: n + 1 } }
checks: { property: current-state, secretWhen: n == 0, bothWays: true }`);
  const budget = new WithoutShares({});
  const algebra = createAlgebra({ interrupt: () => budget.spend(0) });
  const decider = new Decider(model, new Projection(algebra));
  expect(await algebra.run(() => decider.decide(model.checks[0], budget))).toMatchObject({
    verdict: 'leak',
    witness: { swapped: true },
  });
  algebra.dispose();
});
