import { createAlgebra } from '@efa/algebra';
import { defineModel } from '@efa/core';
import { Budget, parseValue } from '@efa/core/internal';
import { Projection } from '@efa/observer/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  BruteForceOfQuestions,
  knowing,
  laterSecrets,
  withOwnObservers,
} from '../../../test/support/brute-force-questions.js';
import { randomModelOfStarts } from '../../../test/support/brute-force-starts.js';
import { countingHost } from '../../../test/support/clock.js';
import { definitionOf } from '../../../test/support/random-model.js';
import { randomSystem } from '../../../test/support/random-system.js';
import { quota, rounds } from '../../../test/support/rounds.js';
import { Decider } from '../src/decider.js';
import { check, interpret } from '../src/index.js';
import { unfolding } from '../src/methods/antichain/method.js';
import { diagrams } from '../src/methods/diagrams/method.js';
import { estimates } from '../src/methods/estimates/method.js';
import { simulation } from '../src/methods/simulation/method.js';
import { unrolling } from '../src/methods/unrolling/method.js';
import { againstBruteForce, forced } from './support.js';
import { uncomposedModel } from '../../../test/support/uncomposed.js';

const ALL = [
  'current-state',
  'initial-state',
  'infinite-step',
  'k-step',
  'strong-infinite-step',
  'strong-k-step',
  'initial-and-final',
  'noninterference',
  'anonymity',
];

const asking = (models, checksOf) => models.chain((model) => checksOf(model).map((checks) => ({ ...model, checks })));
const later = (variables) =>
  asking(randomModelOfStarts(variables > 0 ? ['noninterference'] : [], { variables, states: 3 }), (model) =>
    laterSecrets(model).chain((checks) => knowing(checks, model, 0)),
  );
const known = asking(randomModelOfStarts(ALL, { variables: 2, states: 3 }), (model) => knowing(model.checks, model));
const total = (tally, verdict) => Object.values(tally).reduce((sum, own) => sum + own[verdict], 0);

describe.each([
  ['secret events and parameters', later(1), 24],
  ['the same without variables', later(0), 24],
  ['known variables, with every property', known, 6],
])('on %s, brute force agrees with', (_, models, runs) => {
  const options = { numRuns: runs, define: withOwnObservers };

  test('the portfolio, whose findings are explained and whose passes have evidence', async () => {
    const all = [];
    const tally = await againstBruteForce(
      models,
      (model) =>
        check(model, { evidence: true, host: countingHost() }).then((results) => (all.push(...results), results)),
      options,
    );
    expect(total(tally, 'unknown')).toBe(0);
    expect(Math.min(total(tally, 'leak'), total(tally, 'opaque'))).toBeGreaterThan(quota(3));
    for (const { witness, explanation, evidence } of all) {
      if (witness) expect(explanation.leftOut).toBeUndefined();
      if (witness) expect(explanation.coverEndsAt).toBeLessThanOrEqual(witness.observation.length);
      if (evidence) expect(evidence.cover.observation).toEqual(evidence.secret.observation);
    }
    expect(all.filter(({ evidence }) => evidence).length).toBeGreaterThan(quota(0));
  });

  test.each([unfolding, diagrams, estimates, unrolling, simulation])('$name', async (method) => {
    const tally = await againstBruteForce(models, forced(method, { depth: 3 }), {
      ...options,
      numRuns: options.numRuns / 2,
    });
    expect(total(tally, 'leak') + total(tally, 'opaque')).toBeGreaterThan(quota(0));
  });
});

test.each([
  [
    'secret events and parameters',
    (product) => laterSecrets(product).chain((checks) => knowing(checks, product, 0)),
    40,
  ],
  ['known variables', (product) => knowing(product.checks, product), 6],
])('on uncomposed networks with %s, brute force agrees', async (_, checksOf, runs) => {
  const tally = { opaque: 0, leak: 0 };
  const systems = randomSystem(ALL, { variables: 2 }).chain((system) =>
    checksOf(system.product).map((checks) => ({ ...system, checks })),
  );
  for (const { definition, product, checks } of fc.sample(systems, { seed: 7, numRuns: rounds(runs) })) {
    const oracle = new BruteForceOfQuestions(product);
    if (oracle.initial.length === 0) continue;
    const written = checks.map((own, i) =>
      checks.length === ALL.length
        ? { ...definition.checks[i], knows: own.knows }
        : { ...own, mayLearn: own.mayLearn?.map(({ text }) => text) },
    );
    const model = uncomposedModel(withOwnObservers({ ...definition, checks: written }));
    const algebra = createAlgebra();
    const decider = new Decider(model, new Projection(algebra));
    for (const [index, listed] of checks.entries()) {
      const shortest = oracle.shortestLeak(listed, 500);
      if (shortest === null) continue;
      const { verdict, witness, method } = await algebra.run(() =>
        decider.decide(model.checks[index], new Budget({ timeout: 1000 })),
      );
      const about = JSON.stringify({ ...definition, checks: written[index] });
      expect([verdict, method], about).toEqual([shortest === undefined ? 'opaque' : 'leak', 'compositional']);
      if (witness) expect(oracle.accepts(listed, witness), about).toBe(true);
      if (witness?.shortest) expect(witness.observation, about).toHaveLength(shortest);
      tally[verdict]++;
    }
    algebra.dispose();
  }
  expect(Math.min(tally.opaque, tally.leak)).toBeGreaterThan(quota(3));
});

test('interpret says of one observation whether it tells of a secret parameter, as brute force does', async () => {
  const tally = { true: 0, false: 0 };
  const models = asking(randomModelOfStarts(['noninterference'], { variables: 1, states: 3 }), laterSecrets);
  const samples = fc.sample(fc.tuple(models, fc.array(fc.nat(), { maxLength: 3 })), { seed: 5, numRuns: rounds(160) });
  for (const [random, picks] of samples) {
    const oracle = new BruteForceOfQuestions(random);
    const asked = random.checks[1];
    if (!asked || oracle.initial.length === 0) continue;
    const keys = [];
    let nodes = oracle.close(oracle.initial);
    for (const pick of picks) {
      const possible = oracle.units.filter((unit) => oracle.after(nodes, unit).length > 0);
      if (possible.length === 0) break;
      keys.push(possible[pick % possible.length]);
      nodes = oracle.after(nodes, keys.at(-1));
    }
    const units = keys.map((key) => {
      const [{ event, values }, sorts] = JSON.parse(key.replaceAll('"bits"', '"bits(2)"'));
      return { event, sorts, values: values.map((value, i) => parseValue(value, sorts[i])) };
    });
    const definition = definitionOf({ ...random, checks: [asked] });
    const [{ revealed }] = (await interpret(defineModel(definition), units)).checks;
    // It may run out of time, but is never wrong.
    if (revealed === undefined) continue;
    expect(revealed, JSON.stringify([definition, keys])).toBe(oracle.leaksAfter(asked, keys));
    tally[revealed]++;
  }
  expect(Math.min(tally.true, tally.false)).toBeGreaterThan(quota(10));
});
