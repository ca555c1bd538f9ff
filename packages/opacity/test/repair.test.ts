import { defineModel, loadModel } from '@efa/core';
import { evaluate } from '@efa/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BruteForce } from '../../../test/support/brute-force.js';
import { BruteForceOfStarts, randomModelOfStarts } from '../../../test/support/brute-force-starts.js';
import { LEAKING, OPAQUE, reply } from '../../../test/support/models.js';
import { definitionOf, randomModel } from '../../../test/support/random-model.js';
import { quota, rounds } from '../../../test/support/rounds.js';
import { repair } from '../src/index.js';

const ALL = ['current-state', 'initial-state', 'infinite-step', 'k-step', 'strong-k-step', 'strong-infinite-step'];
const repairs = (text, options) => repair(loadModel(text).model, options);
const subsets = (items) => items.reduce((all, item) => [...all, ...all.map((rest) => [...rest, item])], [[]]);

function isOpaque(random) {
  const oracle = new BruteForceOfStarts(random);
  return random.checks.every((check) => oracle.shortestLeak(check) === undefined);
}

function hiding(random, hide) {
  const has = (event, param) => hide.some((item) => item.event === event && item.param === param);
  const hidden = ({ name, seen, params }) => ({
    name,
    seen: seen && !has(name),
    params: params.map((p) => (has(name, p.name) ? { ...p, seenWhen: { run: () => false } } : p)),
  });
  return {
    ...random,
    transitions: random.transitions.map((transition) => ({ ...transition, event: hidden(transition.event) })),
  };
}

/** Each transition stands on a line of its own, the first on line 2. */
function load(random) {
  const { transitions, ...rest } = definitionOf(random);
  return loadModel(
    `${JSON.stringify(rest).slice(0, -1)}, "transitions": [\n${transitions.map((own) => JSON.stringify(own)).join(',\n')}]}`,
  ).model;
}

function tightening(random, tighten) {
  const transitions = random.transitions.map((transition, i) => {
    const guard = tighten.find(({ location }) => location.line === i + 2)?.condition;
    if (!guard) return transition;
    const parsed = defineModel({
      events: definitionOf(random).events,
      initial: 's',
      transitions: { from: 's', to: 's', event: transition.event.name, guard },
    }).transitions[0].guard;
    const allows = (values) =>
      evaluate(
        parsed,
        new Map(
          Object.entries(values).map(([name, value]) => [name, typeof value === 'number' ? BigInt(value) : value]),
        ),
      );
    return { ...transition, guard: { run: (values) => transition.guard.run(values) && allows(values) === true } };
  });
  return { ...random, transitions };
}

test.each([
  ['noninterference', 1],
  ['anonymity', 1],
  ['initial-and-final', 0],
  ['initial-state', 0],
])('proposals for %s, with every key, hold by brute force', async (name, variables) => {
  const seen = { hidings: 0, ...(variables === 0 && { tightenings: 0, narrowed: 0 }) };
  const models = randomModelOfStarts([name], { variables, kinds: ['small', 'flag', 'warm'], states: 3 });
  const property = fc.asyncProperty(models, async (random) => {
    fc.pre(new BruteForce(random).initial.length > 0);
    const { status, proposals } = await repair(load(random));
    expect(status).toBe(isOpaque(random) ? 'holds' : 'leaks');
    for (const { hide, tighten } of proposals) {
      expect(isOpaque(hide.length > 0 ? hiding(random, hide) : tightening(random, tighten))).toBe(true);
      for (const part of subsets(hide).slice(0, -1)) expect(isOpaque(hiding(random, part))).toBe(false);
      seen[hide.length > 0 ? 'hidings' : 'tightenings']++;
      if (tighten.some(({ condition }) => condition !== 'false')) seen.narrowed++;
    }
  });
  await fc.assert(property, { seed: 17, numRuns: rounds(variables === 0 ? 150 : 40), endOnFailure: true });
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(quota(0));
});

test('every proposal makes the model opaque by brute force, and no part of a hiding can be left out', async () => {
  const seen = { hidings: 0, larger: 0, tightenings: 0, narrowed: 0, hopeless: 0 };
  const models = fc
    .constantFrom(...ALL)
    .chain((property) => fc.nat(3).chain((roll) => randomModel([property], { variables: roll === 0 ? 1 : 0 })));
  const property = fc.asyncProperty(models, async (random) => {
    fc.pre(new BruteForce(random).initial.length > 0);
    const { status, proposals, exhaustive } = await repair(load(random));
    expect(status).toBe(isOpaque(random) ? 'holds' : 'leaks');
    if (status === 'holds') return;
    for (const { hide, tighten, emptied } of proposals) {
      const mended = hide.length > 0 ? hiding(random, hide) : tightening(random, tighten);
      expect(isOpaque(mended)).toBe(true);
      for (const part of subsets(hide).slice(0, -1)) expect(isOpaque(hiding(random, part))).toBe(false);
      const oracle = new BruteForce(mended);
      const [check] = random.checks;
      expect(
        (check.property === 'initial-state' ? oracle.initial : oracle.reachable()).some(oracle.machine(check).isSecret),
      ).toBe(emptied.length === 0);
      seen[hide.length > 0 ? 'hidings' : 'tightenings']++;
      if (hide.length > 1) seen.larger++;
      if (tighten.some(({ condition }) => condition !== 'false')) seen.narrowed++;
    }
    const items = random.events.flatMap(({ name: event, params }) => [
      { event },
      ...params.map(({ name: param }) => ({ event, param })),
    ]);
    const cost = (hide) => 100 * hide.filter(({ param }) => !param).length + hide.length;
    const cheapest = Math.min(
      ...subsets(items)
        .filter((hide) => isOpaque(hiding(random, hide)))
        .map(cost),
    );
    expect([exhaustive, proposals[0]?.hide.length > 0 ? cost(proposals[0].hide) : Infinity]).toEqual([true, cheapest]);
    if (cheapest === Infinity) seen.hopeless++;
  });
  await fc.assert(property, { seed: 16, numRuns: rounds(400) });
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(quota(2));
});

test('the weakest tightening forbids just the values that leak', async () => {
  const { proposals } = await repairs(LEAKING);
  expect(proposals).toMatchObject([
    { hide: [{ event: 'reply', param: 'code' }] },
    { tighten: [{ condition: 'code != 7', location: { line: 4 } }], emptied: [] },
  ]);
});

test('only controllable events are tightened', async () => {
  expect((await repairs(`${LEAKING}controllable: none`)).proposals.flatMap(({ tighten }) => tighten)).toEqual([]);
});

test('a tightening that cuts off the secret says so', async () => {
  expect((await repairs(reply('false'))).proposals.at(-1)).toMatchObject({
    tighten: [{ condition: 'false' }],
    emptied: ['stays secret'],
  });
});

test('an expected leak is left alone unless it is asked for', async () => {
  const expected = reply('code != 7', 'expect: leak');
  expect([(await repairs(OPAQUE)).status, (await repairs(expected)).status]).toEqual(['holds', 'holds']);
  expect((await repairs(expected, { expected: true })).proposals[0].mendsExpected).toEqual([0]);
});

test('among many parameters the few that matter are found', async () => {
  const params = Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`p${i}`, 'nat']));
  const transitions = [
    { from: 'a', to: 's', event: 'e' },
    { from: 'a', to: 'c', event: 'e', guard: 'p3 > 0 and p17 > 0 and p29 > 0' },
  ];
  const { proposals } = await repair(
    defineModel({
      events: { e: params },
      initial: 'a',
      transitions,
      checks: { property: 'current-state', secret: 's' },
    }),
  );
  expect(proposals[0].hide.map(({ param }) => param)).toEqual(['p3', 'p17', 'p29']);
});
