// The methods that can give only one verdict, each alone against brute force.
import { createAlgebra } from '@efa/algebra';
import { defineModel } from '@efa/core';
import { and, referenceTo, within } from '@efa/core/internal';
import { NOW } from '@efa/observer/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { knowing, laterSecrets, withOwnObservers } from '../../../test/support/brute-force-questions.js';
import { randomModelOfStarts } from '../../../test/support/brute-force-starts.js';
import { unbounded } from '../../../test/support/random-model.js';
import { quota, rounds } from '../../../test/support/rounds.js';
import { abstraction } from '../src/methods/abstraction/method.js';
import { tooFew } from '../src/methods/anonymity-set.js';
import { classes } from '../src/methods/classes.js';
import { sampling } from '../src/methods/sampling/method.js';
import { strategy } from '../src/methods/strategy/method.js';
import { againstBruteForce, forced } from './support.js';

const ALL = [
  'current-state',
  'initial-state',
  'infinite-step',
  'k-step',
  'strong-k-step',
  'strong-infinite-step',
  'initial-and-final',
  'noninterference',
  'anonymity',
];
const OPTIONS = { variables: 2, states: 3, kinds: ['small', 'small', 'signed', 'flag', 'warm', 'nibble'] };
const later = randomModelOfStarts(['noninterference'], OPTIONS).chain((model) =>
  laterSecrets(model)
    .chain((checks) => knowing(checks, model, 0))
    .map((checks) => ({ ...model, checks })),
);
const total = (tally, verdict) => Object.values(tally).reduce((sum, own) => sum + own[verdict], 0);
/** A full turn of random walks is long, and small models need none. */
const brief = { ...sampling, begin: (task) => ({ work: () => sampling.begin(task).work('short', 1) }) };

describe.each([
  ['every property', randomModelOfStarts(ALL, OPTIONS)],
  ['secret events and parameters', later],
])('with %s', (_, models) => {
  test.each([
    ['sampling', brief, 'leak'],
    ['a fixed strategy', strategy, 'opaque'],
  ])('%s agrees with brute force', async (_name, method, verdict) => {
    const define = withOwnObservers;
    const tally = await againstBruteForce(models, forced(method, { timeout: 20 }), { numRuns: 20, define });
    expect(total(tally, verdict)).toBeGreaterThan(quota(3));
    expect(total(tally, verdict === 'leak' ? 'opaque' : 'leak')).toBe(0);
  });
});

test('abstracting from unbounded values agrees with brute force', async () => {
  // It takes no parameter that is seen only for some values. A twin of each state gives the cover a chance.
  const models = randomModelOfStarts(ALL, OPTIONS).chain((model) =>
    fc.array(fc.nat(3), { minLength: 14, maxLength: 14 }).map((dice) => {
      const constant = (value) => ({ text: `${value}`, run: () => value });
      const events = model.events.map((event, i) => ({
        ...event,
        params: event.params.map((param, j) => ({ ...param, seenWhen: constant(dice[2 * i + j] > 1) })),
      }));
      const steps = model.transitions.map((step) => ({ ...step, event: events[model.events.indexOf(step.event)] }));
      const twin = (state) => `${state}b`;
      const twins = steps.map((step, i) => {
        const like = dice[4 + i] === 0 && dice[13] > 0 ? steps.find(({ event }) => event === step.event) : step;
        return {
          ...step,
          ...(i % 2 ? { guard: like.guard } : { updates: like.updates }),
          from: twin(step.from),
          to: twin(step.to),
        };
      });
      const both = (states) => [...states, ...states.map(twin)];
      return {
        ...model,
        events,
        states: both(model.states),
        initial: both(model.initial),
        transitions: [...steps, ...twins],
      };
    }),
  );
  const tally = await againstBruteForce(models, forced(abstraction, { timeout: 20 }), {
    numRuns: 100,
    define: unbounded,
  });
  expect(Math.min(total(tally, 'opaque'), total(tally, 'unknown'))).toBeGreaterThan(quota(50));
});

test('counting the classes of a secret agrees with brute force', async () => {
  const models = randomModelOfStarts(['anonymity'], OPTIONS).map((model) => ({
    ...model,
    transitions: model.transitions.map((step) => ({ ...step, updates: [undefined, step.updates[1]] })),
  }));
  const tally = await againstBruteForce(models, forced(classes), { numRuns: 300 });
  expect(Math.min(total(tally, 'opaque'), total(tally, 'unknown'))).toBeGreaterThan(quota(10));
});

test('an anonymity set is called large enough only if it is for every value shown', async () => {
  const upTo = (count) => Array.from({ length: count }, (_, i) => i);
  const told = fc.tuple(fc.integer({ min: 1, max: 6 }), fc.constantFrom('/', '%')).map(([by, op]) => ({
    text: (name) => `${name} ${op} ${by}`,
    run: (value) => (op === '/' ? Math.floor(value / by) : value % by),
  }));
  const cases = fc.record({ x: told, y: told, side: fc.integer({ min: 6, max: 12 }), linked: fc.boolean() });
  let proofs = 0;
  for (const { x, y, side, linked } of fc.sample(cases, { seed: 3, numRuns: rounds(80) })) {
    const sizes = new Map();
    for (const [east, north] of upTo(side).flatMap((own) => upTo(side).map((other) => [own, other]))) {
      const key = `${x.run(east)} ${y.run(linked ? east + north : north)}`;
      sizes.set(key, (sizes.get(key) ?? 0) + 2);
    }
    const least = BigInt(Math.min(...sizes.values()));
    const range = `0..${side - 1}`;
    const { variables, initially } = defineModel({
      events: { none: {} },
      variables: { east: range, north: range, home: 'bool', a: 'int', b: 'int' },
      initially: `a == ${x.text('east')} and b == ${y.text(linked ? '(east + north)' : 'north')}`,
      initial: 's',
      transitions: [{ from: 's', to: 's', event: 'none' }],
      checks: { property: 'current-state', secret: 's' },
    });
    const secret = variables.slice(0, 3);
    const algebra = createAlgebra();
    const isEnough = (fewest) =>
      algebra.run(() => {
        const given = algebra.predicate(and([initially, ...secret.map((own) => within(referenceTo(own), own.type))]));
        const possible = algebra.predicate(NOW.read(initially, secret));
        return !algebra.satisfiable(tooFew(algebra, given, possible, { variables: secret, fewest }));
      });
    expect(await isEnough(least + 1n)).toBe(false);
    if (least > 4n && (await isEnough(least))) proofs++;
    algebra.dispose();
  }
  expect(proofs).toBeGreaterThan(quota(15));
});
