import { createAlgebra } from '@efa/algebra';
import { defineModel } from '@efa/core';
import { Budget, uncomposedOf, coneOf } from '@efa/core/internal';
import { estimate } from '@efa/observer';
import { Projection } from '@efa/observer/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { quota, rounds } from '../../../test/support/rounds.js';
import { buffers, clients } from '../../../bench/systems.js';
import { BruteForceOfStarts } from '../../../test/support/brute-force-starts.js';
import { randomSystem } from '../../../test/support/random-system.js';
import { explainUncomposed } from '../src/explain/large.js';
import { check, interpret, lint } from '../src/index.js';
import { uncomposedModel, listedModel } from '../../../test/support/uncomposed.js';

const OF_STATES = ['current-state', 'initial-state', 'infinite-step', 'strong-k-step', 'initial-and-final'];

/** Idle components, so many that a cone leaves them out. */
const padded = (definition) => ({
  ...definition,
  components: {
    ...definition.components,
    ...Object.fromEntries(Array.from({ length: 32 }, (_, i) => [`idle${i}`, { initial: 'on', transitions: [] }])),
  },
});
const labelsOf = (name) => name.slice(1, -1).split(', ');

/** Whole states, told by the components that `sample` names. */
function cutLike(sample, states) {
  if (!sample.endsWith('…)'))
    return [...new Set(states)].map((state) => state.replace(/\)$/, `${', on'.repeat(32)})`)).sort();
  const shown = labelsOf(sample).flatMap((label) => /^c(\d):/.exec(label)?.[1] ?? []);
  const cut = (state) => `(${[...shown.map((c) => `c${c}: ${labelsOf(state)[c]}`), '…'].join(', ')})`;
  return [...new Set(states.map(cut))].sort();
}

const unitOf = ({ event, values }) => ({ event, values: values.map(BigInt), sorts: values.map(() => 'int') });
const keyOf = (plain) => JSON.stringify([plain, plain.values.map(() => 'int')]);

function estimatesOf(oracle, observation) {
  const sets = [oracle.close(oracle.initial)];
  for (const unit of observation) sets.push(oracle.after(sets.at(-1), keyOf(unit)));
  return sets.map((nodes) => nodes.map((node) => oracle.configurations[node].state));
}

/** Whether brute force can take these steps, whose states have the idle components too. */
function isRun({ configurations, initial, steps, model }, { start, run }) {
  const same = (values, literals = {}) => Object.entries(values).every(([name, own]) => String(own) === literals[name]);
  const isAt = (node, state, variables) =>
    configurations[node].state === state.replaceAll(', on', '') && same(configurations[node].values, variables);
  let node = initial.find((own) => isAt(own, start.state, start.variables));
  for (const { event, params, to, variables } of run)
    node = steps[node]?.find(
      (step) =>
        model.transitions[step.transition].event.name === event &&
        same(step.params, params) &&
        isAt(step.to, to, variables),
    )?.to;
  return node !== undefined;
}

describe.each([
  ['listed', 5000],
  ['kept to the observation', 24],
  ['partly encoded', 0],
])('where the components that take part are %s', (_, states) => {
  const samples = (seed) =>
    [0, 2].flatMap((variables) =>
      fc.sample(randomSystem(variables ? [...OF_STATES, 'noninterference', 'anonymity'] : OF_STATES, { variables }), {
        seed: seed + states + 1,
        numRuns: rounds(variables ? 3 : 10),
      }),
    );

  test('an explanation has the states of brute force, and says what that of the product says', async () => {
    let compared = 0;
    for (const { definition, product } of samples(1)) {
      const flat = listedModel(definition);
      const oracle = new BruteForceOfStarts(product);
      if (oracle.initial.length === 0) continue;
      const uncomposed = uncomposedOf(uncomposedModel(padded(definition)));
      const algebra = createAlgebra();
      for (const [index, { witness, explanation: expected }] of (await check(flat)).entries()) {
        if (!witness) continue;
        const found = await algebra.run(() =>
          explainUncomposed(uncomposed, index, new Projection(algebra), witness, new Budget({ timeout: 100 }), states),
        );
        const about = `check ${index} of ${JSON.stringify(definition)}`;
        const [sample] = found.possible[0].states;
        expect(
          found.possible.map((own) => own.states.toSorted()),
          about,
        ).toEqual(estimatesOf(oracle, witness.observation).map((own) => cutLike(sample, own)));
        const counts = ({ values }) => values?.possible.map(({ count }) => count);
        expect(counts(found), about).toEqual(counts(expected));
        // Before the moment, which runs count as covers is judged without guards, and so depends on what is listed.
        if (['initial-state', 'noninterference', 'anonymity'].includes(flat.checks[index].property)) {
          expect(found.coverEndsAt, about).toBe(expected.coverEndsAt);
          expect(
            found.possible.map((own) => own.cover.toSorted()),
            about,
          ).toEqual(expected.possible.map((own) => cutLike(sample, own.cover)));
        }
        for (const { transition, event, from } of found.refusals.filter((own) => own.transition >= 0)) {
          const step = product.transitions[transition];
          expect([step.event.name, ...cutLike(from, [step.from])], about).toEqual([event, from]);
        }
        if (found.nearest) {
          const { agrees, observation } = found.nearest;
          expect(observation.slice(0, agrees), about).toEqual(witness.observation.slice(0, agrees));
          expect(isRun(oracle, found.nearest), about).toBe(true);
        }
        compared += found.nearest ? 1 : 0;
      }
      algebra.dispose();
    }
    expect(compared).toBeGreaterThan(quota(3));
  });

  test('an observation tells what it tells of the product', async () => {
    let revealed = 0;
    for (const { definition, product } of samples(2)) {
      const oracle = new BruteForceOfStarts(product);
      const observation = [];
      for (let nodes = oracle.close(oracle.initial), i = 0; i < 3; i++) {
        const steps = nodes.flatMap((node) => oracle.steps[node]).filter(({ unit }) => unit);
        const step = steps[(7 * i + 3) % steps.length];
        if (!step) break;
        observation.push(step.plain);
        nodes = oracle.after(nodes, step.unit);
      }
      if (oracle.initial.length === 0) continue;
      const units = observation.map(unitOf);
      const uncomposed = uncomposedOf(uncomposedModel(padded(definition)));
      const { possible, checks } = await interpret(
        coneOf(uncomposed, uncomposed.shell.checks, units, states).model,
        units,
      );
      const expected = await interpret(listedModel(definition), units);
      const about = JSON.stringify([observation, definition]);
      expect(
        possible.map((own) => own.toSorted()),
        about,
      ).toEqual(estimatesOf(oracle, observation).map((own) => cutLike(possible[0][0], own)));
      const answers = (all) => all.map((own) => [own.revealed, own.values?.possible.map(({ count }) => count)]);
      expect(answers(checks), about).toEqual(answers(expected.checks));
      revealed += checks.filter((own) => own.revealed).length;
    }
    expect(revealed).toBeGreaterThan(quota(3));
  });
});

test('a product of middling size keeps its whole states and the numbers of its transitions', async () => {
  const definition = clients(4, true);
  const [{ witness, explanation: expected }] = await check(defineModel(definition));
  const algebra = createAlgebra();
  const found = await explainUncomposed(
    uncomposedOf(uncomposedModel(definition)),
    0,
    new Projection(algebra),
    witness,
    new Budget({}),
  );
  expect(found).toEqual(expected);
});

test.each([
  ['whole states while the others stay put', {}, (state) => `(${state}${', idle'.repeat(39)})`],
  [
    'partial ones if another may move unseen',
    { restless: { initial: ['a', 'b'], transitions: [] } },
    (state) => `(client0: ${state}, …)`,
  ],
])('the leak of one client among many is told in %s', async (_, more, named) => {
  const { components, ...rest } = clients(40, true);
  const [{ explanation }] = await check(defineModel({ ...rest, components: { ...components, ...more } }));
  expect(explanation.possible.map(({ states }) => states)).toEqual(
    [['idle'], ['asked', 'member', 'stranger'], ['idle']].map((states) => states.map(named)),
  );
  expect(explanation.refusals).toMatchObject([
    { from: named('stranger'), event: 'answer0', guard: 'code == 1', values: { code: '0' } },
  ]);
  expect(explanation.focus).toEqual([{ name: 'client0', index: 0 }]);
});

test.each([2, 15])('among %i bystanders, the nearest cover shows a step of the component that leaks', async (count) => {
  const step = (from, to, event) => ({ from, to, event });
  const lamps = Array.from({ length: count }, (_, i) => [
    `up${i}`,
    { initial: 'off', transitions: [step('off', 'on', `up${i}`)] },
  ]);
  const transitions = [step('a', 's', 'pick'), step('a', 'c', 'pick'), step('s', 'd', 'yes'), step('c', 'd', 'no')];
  const model = defineModel({
    components: { ...Object.fromEntries(lamps), desk: { initial: 'a', transitions } },
    observer: { events: [...lamps.map(([event]) => event), 'yes', 'no'] },
    checks: { property: 'infinite-step', secret: { desk: 's' }, nonSecret: { desk: 'c' } },
  });
  const [{ explanation }] = await check(model);
  expect(explanation.nearest.observation).toEqual([{ event: 'no', values: [] }]);
});

test('an estimate of many buffers, whose states are too many even along the observation', async () => {
  const units = Array.from({ length: 5 }, () => ({ event: 'pass0', values: [], sorts: [] }));
  const model = defineModel(buffers(30, true));
  const { possible, checks } = await interpret(model, [...units, { event: 'pass30', values: [1n], sorts: ['int'] }]);
  expect(possible.at(-1)).toEqual(['(buffer0: empty, …)', '(buffer0: one, …)', '(buffer0: zero, …)']);
  expect(checks[0].revealed).toBe(true);
  expect(await estimate(model, [{ event: 'pass30', values: [1n], sorts: ['int'] }])).toEqual([]);
});

test('a specification that blocks the plant is found among many components, and one that keeps up is not', async () => {
  const { components, ...rest } = clients(40, false);
  const step = (from, to, event) => ({ from, to, event });
  const specification = (...transitions) => ({ role: 'specification', initial: 'a', transitions });
  const model = defineModel({
    ...rest,
    controllable: ['ask3', 'ask7'],
    components: {
      ...components,
      once: specification(step('a', 'b', 'lookup3')),
      paced: specification(step('a', 'b', 'ask7'), step('b', 'a', 'lookup7')),
    },
  });
  const warnings = (await lint(model)).filter(({ code }) => code === 'blocked-event');
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('"once" blocks the uncontrollable event "lookup3" where the plant (client3)'),
  ]);
});

test('a pass of many components comes with a secret run and its cover', async () => {
  const [{ evidence }] = await check(defineModel(clients(40, false)), { evidence: true });
  const states = ({ run }) => run.map(({ components: [{ name, to }] }) => `${name} ${to}`).slice(0, 2);
  expect(states(evidence.secret)).toEqual(['client0 asked', 'client0 member']);
  expect(states(evidence.cover)).toEqual(['client0 asked', 'client0 stranger']);
  expect(evidence.cover.observation).toEqual(evidence.secret.observation);
});

test('a component that holds the secret is named even if it never moves', async () => {
  const { components, ...rest } = clients(40, false);
  const safe = { initial: 'full', transitions: [] };
  const checks = { property: 'current-state', secret: { safe: 'full' } };
  const [{ witness }] = await check(defineModel({ ...rest, components: { ...components, safe }, checks }));
  expect(witness.holders).toEqual([{ name: 'safe', state: 'full' }]);
});
