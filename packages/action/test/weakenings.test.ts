import { defineModel } from '@efa/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../opacity/dist/index.js';
import { changesBetween } from '../src/check-changes.js';
import { Prover } from '../src/questions/prover.js';
import { questionsOf } from '../src/questions/question.js';
import { versionOf, versionsOf } from '../src/questions/version.js';
import { asksLess } from '../src/questions/weakenings.js';

const product = (choices) =>
  Object.entries(choices).reduce(
    (all, [key, values]) => all.flatMap((rest) => values.map((value) => ({ ...rest, [key]: value }))),
    [{}],
  );
const secretValue = [['x'], ['x', 'y']];
const checks = [
  ...product({
    property: ['current-state'],
    secret: ['b', ['b', 'c']],
    secretWhen: [undefined, 'y', 'x > 0'],
    nonSecret: [undefined, 'c', ['a', 'c']],
    nonSecretWhen: [undefined, 'x == 0'],
    bothWays: [undefined, true],
  }),
  ...product({ property: ['k-step', 'strong-k-step'], k: [0, 1], secret: ['b', ['b', 'c']] }),
  ...product({
    property: ['noninterference'],
    secretValue,
    mayLearn: [[], ['x == 0'], ['x == 0', 'x == 1'], ['x > 0'], ['x']],
  }),
  ...product({
    property: ['initial-and-final'],
    secretPairs: [[{ from: 'a', to: 'b' }], [{ from: ['a', 'c'], to: 'b' }], [{ from: 'a', to: ['b', 'c'] }]],
    nonSecretPairs: [undefined, [{ from: 'c', to: 'b' }], [{ from: ['a', 'c'], to: 'c' }]],
  }),
  ...product({ property: ['anonymity'], secretValue, k: [2, 3] }),
];

const state = fc.constantFrom('a', 'b', 'c');
const transition = fc.record({
  from: state,
  to: state,
  event: fc.constantFrom('seen', 'hidden'),
  guard: fc.constantFrom('true', 'true', 'x == 0', 'x > 0', 'y', 'not y'),
});

const modelWith = (transitions, more) =>
  defineModel({
    events: { seen: {}, hidden: {} },
    variables: { x: '0..2', y: 'bool' },
    states: ['a', 'b', 'c'],
    initial: ['a', 'c'],
    transitions,
    observer: { events: 'seen' },
    checks,
    ...more,
  });
const systems = fc.sample(fc.array(transition, { minLength: 3, maxLength: 6 }), { seed: 1, numRuns: 12 });
const decide = async (models) => (await Promise.all(models.map((model) => check(model)))).flat();

test('a check that is not said to ask less leaks wherever the other does', async () => {
  const [questions, prover] = [questionsOf(versionOf(modelWith([]))), new Prover()];
  const less = await prover.settle(
    () => questions.map((before) => questions.map((after) => asksLess(after, before, prover))),
    decide,
  );
  let tried = 0;
  for (const transitions of systems) {
    const results = await check(modelWith(transitions));
    for (const i of checks.keys())
      for (const j of checks.keys()) {
        if (results[i].verdict !== 'leak' || results[j].verdict !== 'opaque') continue;
        tried++;
        if (!less[i][j]) expect.fail(JSON.stringify([checks[i], checks[j], transitions]));
      }
  }
  expect(tried).toBeGreaterThan(1000);
});

test('a change to the possible secrets, the starts or the observer that turns a leak into a pass is said to ask less', async () => {
  const some = [
    { property: 'current-state', secretWhen: 'x == 0' },
    { property: 'current-state', secret: 'b', secretWhen: 'x > 0' },
    { property: 'current-state', secretWhen: 'x > 0', nonSecretWhen: 'x == 0', bothWays: true },
    { property: 'k-step', k: 1, secretWhen: 'x > 0', secret: 'a' },
    { property: 'strong-infinite-step', secret: 'c', secretWhen: 'x < 2' },
    { property: 'initial-state', secretWhen: 'x == 1' },
    { property: 'noninterference', secretValue: 'x' },
    { property: 'anonymity', secretValue: 'x' },
  ];
  const settings = [
    {},
    ...['0..1', '1..2', '0..3'].map((x) => ({ variables: { x, y: 'bool' } })),
    ...['x > 0', 'x != 1'].map((initially) => ({ initially })),
    ...['a', 'c', ['a', 'b', 'c']].map((initial) => ({ initial })),
    ...['all', 'none'].map((events) => ({ observer: { events } })),
  ];
  const prover = new Prover();
  let tried = 0;
  for (const transitions of systems) {
    const models = settings.map((setting) => modelWith(transitions, { ...setting, checks: some }));
    const verdicts = [];
    for (const model of models) verdicts.push((await check(model)).map(({ verdict }) => verdict));
    for (const [i, j] of [...settings.keys()].flatMap((own) => [
      [0, own],
      [own, 0],
    ])) {
      const versions = versionsOf(models[i], models[j]);
      const changes = await prover.settle(() => changesBetween(versions, prover), decide);
      for (const [at, { less, lessInSetting }] of changes.checks.entries()) {
        if (verdicts[i][at] !== 'leak' || verdicts[j][at] !== 'opaque') continue;
        tried++;
        const context = JSON.stringify([some[at], settings[i], settings[j], transitions]);
        expect([less, lessInSetting, changes.less].flat(), context).not.toEqual([]);
      }
    }
  }
  expect(tried).toBeGreaterThan(50);
});
