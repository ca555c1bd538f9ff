import { createAlgebra } from '@efa/algebra';
import { defineModel } from '@efa/core';
import { Budget, uncomposedOf, outside } from '@efa/core/internal';
import { Projection, admits } from '@efa/observer/internal';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { quota, rounds } from '../../../test/support/rounds.js';
import { anyClient, buffers, clients, pooled } from '../../../bench/systems.js';
import { BruteForceOfStarts } from '../../../test/support/brute-force-starts.js';
import { randomSystem } from '../../../test/support/random-system.js';
import { Decider } from '../src/decider.js';
import { check, lint } from '../src/index.js';
import { unfolding } from '../src/methods/antichain/method.js';
import { decomposition, environment, refining, selfCover } from '../src/methods/compositional/method.js';
import { EncodedNetwork } from '../src/methods/compositional/network.js';
import { diagrams } from '../src/methods/diagrams/method.js';
import { COMPOSITIONAL } from '../src/tuning.js';
import { uncomposedModel } from '../../../test/support/uncomposed.js';

const OF_STATES = [
  'current-state',
  'initial-state',
  'infinite-step',
  'k-step',
  'strong-infinite-step',
  'strong-k-step',
  'initial-and-final',
];
const ALL = [...OF_STATES, 'noninterference', 'anonymity'];

/** However small its product is. */

const WAYS = { few: environment, divided: decomposition, 'self-cover': selfCover };

/** A plan of one turn. */
function round(way, states, more) {
  const allowance = { transitions: 1e6, states, ...more };
  return { way, plan: [[WAYS[way]?.(allowance) ?? refining(way, allowance), 'full']] };
}

const { asWritten: AS_WRITTEN } = COMPOSITIONAL;
afterEach(() => void (COMPOSITIONAL.asWritten = AS_WRITTEN));

/** Gives how often the rarer verdict came. */
async function againstBruteForce(
  properties,
  variables,
  numRuns,
  { plan, onlyProves, mayPass = onlyProves, spread, asWritten = AS_WRITTEN },
) {
  COMPOSITIONAL.asWritten = asWritten;
  const tally = { opaque: 0, leak: 0 };
  for (const { definition, product } of fc.sample(randomSystem(properties, { variables, spread }), {
    seed: 6,
    numRuns: rounds(numRuns),
  })) {
    const oracle = new BruteForceOfStarts(product);
    const algebra = createAlgebra();
    const decider = new Decider(uncomposedModel(definition), new Projection(algebra));
    for (const [index, listed] of product.checks.entries()) {
      for (const claim of await decider.claimsOf(decider.model.checks[index])) {
        const shortest = oracle.shortestLeak({ ...listed, bothWays: false, swapped: claim.swapped }, 500);
        if (shortest === null) continue;
        const { verdict, witness } = await algebra.run(() =>
          decider.decideClaim(claim, new Budget({ timeout: 1000 }), plan),
        );
        if (mayPass && verdict === 'unknown') continue;
        const about = `check ${index} of ${JSON.stringify(definition)}`;
        expect(verdict, about).toBe(shortest === undefined ? 'opaque' : 'leak');
        if (witness) expect(oracle.accepts(listed, witness), about).toBe(true);
        if (witness?.shortest) expect(witness.observation, about).toHaveLength(shortest);
        tally[verdict]++;
      }
    }
    algebra.dispose();
  }
  return onlyProves ? tally.opaque : Math.min(tally.opaque, tally.leak);
}

describe.each([
  ['without variables', OF_STATES, 0, 48],
  ['with variables', ALL, 2, 16],
])('%s, brute force agrees with', (_, properties, variables, numRuns) => {
  test.each([
    ['taking in clusters one by one', round('clusters', 0)],
    ['taking in whole groups', round('groups', 0)],
    ['shrinking all, and following what is shrunk', { ...round('all', 1000), asWritten: 0 }],
    ['shrinking a few clusters as far as a small budget goes', round('clusters', 6)],
    ['diagrams over the encoding', { plan: [[diagrams, 'full']] }],
    ['diagrams over a few clusters', round('clusters', 1000, { encode: 'diagrams' })],
    ['unfolding the encoding', { plan: [[unfolding, 'full']] }],
  ])('%s', async (_name, tuning) => {
    expect(await againstBruteForce(properties, variables, numRuns, tuning)).toBeGreaterThan(quota(numRuns));
  });
});

test('runs that are their own cover are opaque by brute force', async () => {
  const tuning = { ...round('self-cover', 0), onlyProves: true };
  expect(await againstBruteForce(['current-state', 'infinite-step', 'k-step'], 0, 200, tuning)).toBeGreaterThan(
    quota(60),
  );
});

test.each([
  ['a few of the components that share variables', ALL, 2, 150, round('few', 1000)],
  ['one question for each holder', OF_STATES, 0, 150, { ...round('divided', 1000), spread: true }],
  ['one for each holder, with variables', OF_STATES, 2, 100, { ...round('divided', 1000), spread: true }],
])('what %s settle, brute force agrees with', async (_, properties, variables, numRuns, tuning) => {
  expect(await againstBruteForce(properties, variables, numRuns, { ...tuning, mayPass: true })).toBeGreaterThan(
    quota(30),
  );
});

const automaton = (initial, ...steps) => ({
  initial,
  transitions: steps
    .map((step) => step.split(' '))
    .map(([from, event, to, guard]) => ({ from, to, event, guard: guard?.replace('!', 'not ') })),
});

function decided(definition, { plan }) {
  const model = uncomposedModel(definition);
  return new Decider(model, new Projection(createAlgebra())).decide(model.checks[0], new Budget(), plan);
}

describe.each([round('clusters', 0), round('all', 1000)])('taking in $way', (tuning) => {
  test.each([
    [
      'a silent step that is shared does not use up k',
      [automaton(['yes', 'no'], 'yes sync ready', 'ready tell done', 'no sync done'), automaton('b', 'b sync b')],
      { property: 'k-step', k: 1 },
      'leak',
    ],
    [
      'a hidden value of a named event may be told by another component',
      [
        automaton(['yes', 'no'], 'yes pass done p', 'no pass done !p'),
        automaton('b', 'b pass c p', 'b pass d !p', 'c tell d'),
      ],
      { property: 'initial-state' },
      'leak',
    ],
    [
      'a component that is shrunk still counts',
      [
        automaton(['yes', 'no'], 'yes tell yes', 'no tell once', 'once tell twice'),
        automaton('b', 'b tell c', 'c tell d'),
      ],
      { property: 'initial-state' },
      'opaque',
    ],
  ])('%s', async (_, [a, b], asked, verdict) => {
    const events = { sync: {}, tell: {}, pass: { p: 'bool' } };
    const checks = { ...asked, secret: { a: 'yes' }, nonSecret: { a: 'no' } };
    const observer = { events: ['tell', 'pass'], values: false };
    expect(await decided({ events, components: { a, b }, observer, checks }, tuning)).toMatchObject({ verdict });
  });
});

const move = (from, to, event, more) => ({ from, to, event, ...more });
const YES_OR_NO = { secret: { a: 'yes' }, nonSecret: { a: 'no' } };

test.each([
  [
    'a silent write does not use up k',
    {
      variables: { v: 'bool' },
      a: [
        move('yes', 'ready', 'sync', { update: { v: true } }),
        move('no', 'done', 'sync', { update: { v: true } }),
        move('ready', 'done', 'tell'),
      ],
      b: [move('b', 'b', 'idle', { guard: 'v' })],
      checks: { property: 'k-step', k: 1, ...YES_OR_NO },
    },
  ],
  [
    'the start ties a secret to what another tells once it may',
    {
      variables: { secret: 'bool', copy: 'bool', may: 'bool' },
      initially: 'secret == copy and not may',
      a: [move('yes', 'done', 'sync', { update: { may: true } })],
      b: [move('b', 'b', 'tell', { guard: 'may and copy' })],
      checks: { property: 'current-state', secret: { a: 'done' }, secretWhen: 'secret' },
    },
  ],
  [
    'to set an item to its own value is not to leave it alone',
    {
      variables: { item: '2 of 0..1', i: '0..1' },
      initially: 'i == 1 and item[0] == 0',
      a: [
        move('yes', 'done', 'tell', { update: { 'item[i]': 'item[i]' } }),
        move('no', 'done', 'tell', { update: { 'item[1 - i]': 'item[1 - i]' } }),
      ],
      b: [move('b', 'b', 'tell', { guard: 'item[1] == 0', update: { 'item[0]': 1 } })],
      checks: { property: 'initial-state', ...YES_OR_NO },
    },
  ],
])('with a shared variable, %s', async (_, { a, b, ...rest }) => {
  const definition = {
    events: { sync: {}, idle: {}, tell: {} },
    components: { a: { initial: ['yes', 'no'], transitions: a }, b: { initial: 'b', transitions: b } },
    observer: { events: 'tell' },
    ...rest,
  };
  expect(await check(defineModel(definition))).toMatchObject([{ verdict: 'leak' }]);
  expect((await decided(definition, round('few', 1000))).verdict).not.toBe('opaque');
});

test("a group must be within a leg's region while another shows a unit", () => {
  const components = { a: automaton('yes', 'yes leave no'), b: automaton('b', 'b tell b') };
  const system = new EncodedNetwork(
    uncomposedOf(uncomposedModel({ components, checks: { property: 'current-state', secret: { a: 'yes' } } })),
    new Projection(createAlgebra()),
  );
  const within = outside(system.claimsOf(0)[0].secret);
  const estimator = system.estimatorOf({}, new Budget({}));
  const shows = (...names) =>
    admits(estimator, [{ within, units: names.map((event) => ({ event, values: [], sorts: [] })) }]);
  expect([shows('tell'), shows('leave', 'tell')]).toEqual([false, true]);
});

test('a model that is uncomposed has the same fields, and a copy of it is an ordinary model', () => {
  for (const { definition } of fc.sample(randomSystem(OF_STATES, { variables: 1 }), { seed: 3, numRuns: rounds(40) })) {
    definition.components.c1.role = 'specification';
    const model = uncomposedModel(definition);
    expect(structuredClone(model)).toEqual(defineModel(definition));
    expect([uncomposedOf(model) !== undefined, uncomposedOf({ ...model })]).toEqual([true, undefined]);
  }
});

test.each([
  ['clients', (leaks) => clients(200, leaks)],
  ['clients of one server', (leaks) => clients(400, leaks, true)],
  ['buffers', (leaks) => buffers(16, leaks)],
  ['clients of one pool', (leaks) => pooled(60, leaks)],
  ['clients of which any may hold the secret', (leaks) => anyClient(60, leaks)],
])('%s are decided, though their product cannot be listed', async (_, family) => {
  const results = await Promise.all([false, true].map((leaks) => check(defineModel(family(leaks)))));
  expect(results.flat()).toMatchObject([
    { verdict: 'opaque', method: 'compositional' },
    { verdict: 'leak', method: 'compositional' },
  ]);
});

test.each(OF_STATES)('%s leaves out the clients that it does not name', async (property) => {
  const secret = { client0: property === 'initial-state' ? 'idle' : 'member' };
  const asked =
    property === 'initial-and-final' ? { secretPairs: { from: { client0: 'idle' }, to: secret } } : { secret };
  const checks = { property, ...asked, ...(property.endsWith('k-step') && { k: 1 }) };
  const [{ verdict }] = await check(defineModel({ ...clients(40, true), checks }));
  expect(verdict).toBe(
    ['current-state', 'initial-and-final', 'infinite-step', 'k-step'].includes(property) ? 'opaque' : 'leak',
  );
});

test('a product past the limits is an error only where it is needed', async () => {
  const model = defineModel({ ...clients(200, false), checks: { property: 'current-state', secret: { client0: [] } } });
  expect(() => model.states).toThrow(/cannot be listed/);
  expect(await lint(model)).toMatchObject([{ code: 'unreachable-secret' }]);
  expect(await check(model, { method: 'observer' })).toMatchObject([{ verdict: 'unknown', reason: 'unsupported' }]);
});

test('a condition is decided even where the rest of its check makes it needless', async () => {
  const secret = { first: 'yes' };
  const results = await check(
    uncomposedModel({
      variables: { mode: '0..1' },
      components: { first: automaton('no', 'no go yes'), second: automaton('b', 'b tick b') },
      checks: [
        { property: 'infinite-step', secret, secretWhen: 'mode != mode' },
        { property: 'current-state', secret, secretWhen: 'mode == mode' },
        { property: 'current-state', secret, nonSecret: [], nonSecretWhen: 'mode == 1' },
      ],
    }),
  );
  expect(results.map(({ verdict }) => verdict)).toEqual(['opaque', 'leak', 'leak']);
});
