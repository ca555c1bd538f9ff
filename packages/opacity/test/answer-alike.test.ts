import { defineModel, loadModel } from '@efa/core';
import { evaluate } from '@efa/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BruteForce } from '../../../test/support/brute-force.js';
import { BruteForceOfStarts, randomModelOfStarts } from '../../../test/support/brute-force-starts.js';
import { LEAKING } from '../../../test/support/models.js';
import { definitionOf, randomModel } from '../../../test/support/random-model.js';
import { quota, rounds } from '../../../test/support/rounds.js';
import { repair } from '../src/index.js';

const proposalsOf = async (text, options) => (await repair(loadModel(text).model, options)).proposals;

/** Each transition stands on a line of its own, the first on line 2. */
function load(random) {
  const { transitions, ...rest } = definitionOf(random);
  const lines = transitions.map((own) => JSON.stringify(own)).join(',\n');
  return loadModel(`${JSON.stringify(rest).slice(0, -1)}, "transitions": [\n${lines}]}`).model;
}

/** The random model with the texts of a proposal read into it. */
function rewritten(random, rewrite) {
  const { events, variables } = definitionOf(random);
  const runner = (term) => ({
    run(values) {
      const exact = Object.entries(values).map(([name, own]) => [name, typeof own === 'number' ? BigInt(own) : own]);
      const value = evaluate(term, new Map(exact));
      return typeof value === 'bigint' ? Number(value) : value;
    },
  });
  const transitions = [...random.transitions];
  for (const { location, from, added, set } of rewrite) {
    const old = random.transitions[location.line - 2];
    const event = random.events.find(({ name }) => name === set.event) ?? old.event;
    const step = { from: 's', to: 's', event: event.name, guard: set.guard ?? true, update: set.update ?? {} };
    const [{ guard, update }] = defineModel({ events, variables, initial: 's', transitions: step }).transitions;
    const updates = random.variables.map(({ name }) => update.find(({ variable }) => variable.name === name));
    transitions[added ? transitions.length : location.line - 2] = {
      from: from[0],
      to: set.to ?? old.to,
      event,
      guard: set.guard ? runner(guard) : old.guard,
      updates: set.update || added ? updates.map((own) => own && runner(own.value)) : old.updates,
    };
  }
  return { ...random, transitions };
}

const kinds = ['small', 'flag', 'warm'];
const OF_STATES = ['current-state', 'initial-state', 'infinite-step', 'k-step', 'strong-k-step'];

test.each([
  ['states', fc.constantFrom(...OF_STATES).chain((name) => randomModel([name], { kinds })), 100],
  ['variables', randomModel(['current-state'], { kinds, variables: 1, states: 3 }), 40],
  ['a secret value', randomModelOfStarts(['noninterference'], { kinds, variables: 1, states: 3 }), 25],
])('with %s, every rewrite holds by brute force', async (_, models, numRuns) => {
  let seen = 0;
  const property = fc.asyncProperty(models, async (random) => {
    fc.pre(new BruteForce(random).initial.length > 0);
    const [check] = random.checks;
    for (const { rewrite } of (await repair(load(random), { rewrite: true })).proposals) {
      if (!rewrite) continue;
      seen++;
      const oracle = new BruteForceOfStarts(rewritten(random, rewrite));
      expect(oracle.shortestLeak(check)).toBeUndefined();
      if (check.secret) expect(oracle.reachable().some(oracle.machine(check).isSecret)).toBe(true);
    }
  });
  await fc.assert(property, { seed: 15, numRuns: rounds(numRuns), endOnFailure: true });
  expect(seen).toBeGreaterThan(quota(0));
});

const CARD = `events: { answer: { locked: bool } }
variables: { misses: 0..2 }
initially: misses == 0
initial: [real, fake]
transitions:
  - { from: real, to: real, event: answer, guard: locked == (if misses == 2 then true else false), update: { misses: 'min(misses + 1, 2)' } }
  - { from: fake, to: fake, event: answer, guard: not locked }
checks: { property: current-state, secret: real }
`;

test('the cover gains a lockout before the secret side loses it', async () => {
  const [first] = await proposalsOf(CARD, { rewrite: true });
  expect(first.rewrite).toMatchObject([{ from: ['fake'], set: { update: { misses: 'min(misses + 1, 2)' } } }]);
});

test('an unseen step leaves a shared counter alone', async () => {
  const text = `events: { ticket: { n: 0..3 }, other: {} }
variables: { next: 0..3 }
initially: next == 0
initial: alone
transitions:
  - { from: alone, to: alone, event: ticket, guard: n == next + 1, update: { next: n } }
  - { from: alone, to: busy, event: other, update: { next: next + 1 } }
  - { from: busy, to: busy, event: ticket, guard: n == next + 1, update: { next: n } }
observer: { events: ticket }
checks: { property: current-state, secret: busy }
`;
  const [first] = await proposalsOf(text, { rewrite: true });
  expect(first.rewrite.map(({ event, set }) => [event, set])).toEqual([['other', { update: {} }]]);
});

test('rewrites are given only when asked for', async () => {
  expect((await proposalsOf(LEAKING)).some(({ rewrite }) => rewrite)).toBe(false);
  expect((await proposalsOf(LEAKING, { rewrite: true }))[0].rewrite).toMatchObject([{ set: { guard: 'true' } }]);
  expect(await proposalsOf(`${LEAKING}controllable: none`, { rewrite: true })).toMatchObject([{ hide: [{}] }]);
});

test.each([
  ['reply.code', []],
  ['reply', []],
  ['all', []],
  ['none', [[{ event: 'reply', param: 'code' }]]],
])('cannotHide: %s', async (value, hidings) => {
  const proposals = await proposalsOf(`${LEAKING}cannotHide: ${value}`);
  expect(proposals.map(({ hide }) => hide).filter(({ length }) => length > 0)).toEqual(hidings);
});

test('a slip under cannotHide is an error', () => {
  expect(loadModel(`${LEAKING}cannotHide: [reply.cod]`).diagnostics).toMatchObject([
    { code: 'unknown-parameter', message: expect.stringContaining('reply.code'), location: { line: 10, column: 14 } },
  ]);
});

test('of several covers, the secret side takes the answer of the one most like its own', async () => {
  const [{ rewrite }] = await proposalsOf(
    `events: { status: { ticks: 1..2, photo: bool } }
initial: [online, offline, blocked]
transitions:
  - { from: online, to: online, event: status, guard: ticks == 2 and photo }
  - { from: offline, to: offline, event: status, guard: ticks == 1 and photo }
  - { from: blocked, to: blocked, event: status, guard: ticks == 1 and not photo }
checks: { property: current-state, secret: blocked }`,
    { rewrite: true },
  );
  expect(rewrite).toMatchObject([{ location: { line: 6 }, set: { guard: 'ticks == 1 and photo' } }]);
});
