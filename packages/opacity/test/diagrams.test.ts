import { createAlgebra } from '@efa/algebra';
import { Kernel } from '@efa/algebra/internal/bdd';
import { defineModel, loadModel } from '@efa/core';
import { Projection, SymbolicEstimate, bddStart } from '@efa/observer/internal';
import { Liveness, Machine, actionsOf, bddEstimator } from '@efa/observer/internal/bdd';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LONG, quota, rounds } from '../../../test/support/rounds.js';
import { balance, cryptographers } from '../../../bench/values.js';
import { randomModelOfStarts } from '../../../test/support/brute-force-starts.js';
import { definitionOf } from '../../../test/support/random-model.js';
import { Sides, startsOf } from '../src/explain/sides.js';
import { sightingOf } from '../src/explain/sighting.js';
import { subjectOf } from '../src/explain/subject.js';
import { narrowingOf } from '../src/explain/values.js';
import { check } from '../src/index.js';
import { unfolding } from '../src/methods/antichain/method.js';
import { Search } from '../src/methods/diagrams/search.js';
import { Families } from '../src/methods/diagrams/families.js';
import { diagrams } from '../src/methods/diagrams/method.js';
import { trace } from '../src/methods/diagrams/trace.js';
import { claimOf, questionOf } from '../src/properties/index.js';
import { regionsIn } from '../src/question.js';
import { againstBruteForce, forced } from './support.js';

const STATES = ['current-state', 'initial-state', 'infinite-step', 'k-step', 'strong-infinite-step', 'strong-k-step'];
const VALUES = ['noninterference', 'anonymity', 'initial-and-final'];
const MODELS = { variables: 2, kinds: ['small', 'small', 'signed', 'flag', 'warm', 'cold', 'nibble'], states: 3 };

describe('diagrams alone agree with brute force', () => {
  test.each([
    ['on states', STATES],
    ['on values', VALUES],
  ])('%s', async (_, properties) => {
    const numRuns = 40;
    const tally = await againstBruteForce(randomModelOfStarts(properties, MODELS), forced(diagrams), { numRuns });
    for (const { opaque, leak, unknown } of Object.values(tally)) {
      expect(Math.min(opaque, leak), JSON.stringify(tally)).toBeGreaterThan(quota(numRuns / 10));
      expect(unknown).toBe(0);
    }
  });
});

test.each([
  ['diagrams', diagrams],
  ['unfolding', unfolding],
])('on types that list their integers, brute force agrees with %s', async (_, method) => {
  const models = randomModelOfStarts([...STATES, ...VALUES], { ...MODELS, kinds: ['gapped', 'gapped', 'small'] });
  const tally = Object.values(await againstBruteForce(models, forced(method), { numRuns: 12 }));
  for (const verdict of ['opaque', 'leak'])
    expect(tally.reduce((sum, counts) => sum + counts[verdict], 0)).toBeGreaterThan(quota(12));
});

/** One search as a method. Small models end before the others join the first, and before any node is freed. */
const alone = (create) => ({
  ...diagrams,
  begin: ({ question, workspace: { projection } }) => ({
    async work() {
      const { model } = question;
      const machine = new Machine(new Kernel(), model, projection, actionsOf(model, projection), regionsIn(question));
      const liveness = new Liveness(machine);
      const families = new Families(machine, liveness, question);
      const search = create(families);
      for (let steps = 0; !search.outcome; steps++) {
        search.step();
        if (steps % 5 !== 0) continue;
        machine.space.forget();
        machine.bdd.collect([machine, liveness, families, search].flatMap(({ roots }) => roots));
      }
      if (search.outcome === 'exhausted') return search.proves ? 'opaque' : undefined;
      if (!search.refutes) return undefined;
      const shortest = search.cleanBelow >= search.outcome.depth;
      const estimator = bddEstimator({ machine, liveness });
      return { ...trace(families, search.layers, search.outcome), shortest, estimator };
    },
  }),
});

describe('each search alone agrees with brute force', () => {
  const breadth = (policy) => (families) => new Search(families).fork(policy);
  test.each([
    ['remember', breadth('remember'), ['opaque', 'leak']],
    ['first', breadth('first'), ['leak']],
    ['intersect', breadth('intersect'), ['opaque']],
  ])('%s', async (_, create, verdicts) => {
    const models = randomModelOfStarts(['infinite-step', 'k-step', 'noninterference', 'anonymity'], MODELS);
    const tally = await againstBruteForce(models, forced(alone(create)), { numRuns: 20, seed: 3 });
    for (const counts of Object.values(tally)) {
      for (const verdict of verdicts) expect(counts[verdict], JSON.stringify(tally)).toBeGreaterThan(quota(2));
      if (verdicts.length === 2) expect(counts.unknown).toBe(0);
    }
  });
});

const decide = forced(diagrams, { timeout: 60 });
const summary = ({ verdict, witness }) => (witness ? witness.observation.length : verdict);
const verdictsOf = async (text) => (await decide(loadModel(text).model)).map(summary);

describe('at sizes that cannot be listed', () => {
  test.each([false, true])('24 cryptographers, in turn: %s', async (inTurn) => {
    for (const property of ['noninterference', 'infinite-step']) {
      const forms = [false, true].map((leaks) => defineModel(cryptographers(24, { inTurn, property, leaks })));
      const results = [...(await decide(forms[0])), ...(await decide(forms[1]))];
      expect(results.map(summary)).toEqual(['opaque', inTurn ? 24 : 1]);
    }
  });

  test.each([false, true])('a balance that leaks after 301 units, amounts seen: %s', async (seen) => {
    const [result] = await decide(defineModel(balance({ seen, leaks: true })));
    expect(summary(result)).toBe(301);
  });

  test.runIf(LONG)('four misses rule out four of a million values, whichever they are', async () => {
    const text = `
events: { miss: { at: int } }
variables: { cell: 1..1000000, shots: 0..4 }
initially: shots == 0
initial: on
transitions: { from: on, to: on, event: miss, guard: at != cell, update: { shots: shots + 1 } }
checks: [{ property: anonymity, secretValue: cell, k: 999996 }, { property: anonymity, secretValue: cell, k: 999997 }]`;
    expect(await verdictsOf(text)).toEqual(['opaque', 4]);
  });

  test('an unbounded value that is only compared keeps what lies beyond every bound', async () => {
    const text = (cover) => `
events: { bid: { v: int } }
variables: { limit: 0..999, keen: bool }
initial: on
transitions:
  - { from: on, to: off, event: bid, guard: keen and v > limit }
  - { from: on, to: off, event: bid, guard: not keen and ${cover} }
checks: { property: initial-state, secretWhen: keen }`;
    expect(await verdictsOf(text('v > 0'))).toEqual(['opaque']);
    expect(await verdictsOf(text('0 <= v + 1 <= 5000'))).toEqual([1]);
    expect(await verdictsOf(text('v % 2 == 0'))).toEqual(['unknown']);
  });
});

test('BDDs and symbolic states agree on what an observation reveals', async () => {
  const models = randomModelOfStarts(['infinite-step', 'noninterference', 'anonymity'], {
    ...MODELS,
    kinds: ['small', 'flag', 'warm'],
  });
  const answers = new Set();
  const property = fc.asyncProperty(models, async (random) => {
    const model = defineModel(definitionOf(random));
    const algebra = createAlgebra();
    const projection = new Projection(algebra);
    for (const [i, { witness }] of (await decide(model)).entries()) {
      if (!witness) continue;
      const claim = claimOf(model, model.checks[i]);
      const question = questionOf(claim);
      const subject = subjectOf(claim, question);
      const { units } = sightingOf(question, witness);
      const read = (start) =>
        algebra.run(() =>
          [units, units.slice(0, -1)].map((some) => {
            const sides = new Sides(question, startsOf(question, projection, start, subject), some);
            const counts = subject && narrowingOf(algebra, sides.runs(), subject).possible.map(({ count }) => count);
            return { states: sides.runs().map((own) => own.states().sort()), counts, reveals: sides.reveals() };
          }),
        );
      const found = await read(bddStart);
      expect(found).toEqual(await read(SymbolicEstimate.start));
      for (const { reveals } of found) answers.add(reveals);
    }
    algebra.dispose();
  });
  await fc.assert(property, { seed: 7, numRuns: rounds(15), endOnFailure: true });
  expect(answers.size).toBeGreaterThan(quota(1));
});

test('a leak of 24 cryptographers is explained in values', async () => {
  const form = { inTurn: true, property: 'noninterference', leaks: true };
  const [{ method, explanation }] = await check(defineModel(cryptographers(24, form)));
  expect([method, explanation.leftOut, explanation.coverEndsAt]).toEqual(['diagrams', undefined, 24]);
  expect(explanation.refusals).toMatchObject([{ event: 'announce', cause: 'guard' }]);
  expect([explanation.nearest.agrees, explanation.nearest.observation.length]).toEqual([23, 24]);
  expect(explanation.values.possible.at(-2).count).toBe('25');
  expect(['payer == 0', 'payer != 0']).toContain(explanation.values.possible.at(-1).condition);
});

test('the numbers between the members of a set of integers are no values of it', async () => {
  const { model } = loadModel(`events: { tell: { v: int } }
variables: { code: [200, 403, 404], n: 0..99999 }
initial: a
transitions: { from: a, to: a, event: tell, guard: v == n }
checks:
  - { property: anonymity, secretValue: code, k: 4 }
  - { property: current-state, secretWhen: code == 200, nonSecretWhen: 200 < code < 403 }`);
  expect(await forced(diagrams)(model)).toMatchObject([
    { verdict: 'leak', witness: { candidates: '3' } },
    { verdict: 'leak' },
  ]);
  const algebra = createAlgebra();
  const described = await algebra.run(() => algebra.describe(algebra.and([]), model.variables.slice(0, 1)));
  expect(described.members).toEqual([[200n], [403n], [404n]]);
  algebra.dispose();
});
