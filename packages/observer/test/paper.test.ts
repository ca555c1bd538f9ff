import { readFileSync } from 'node:fs';
import { createAlgebra } from '@efa/algebra';
import { defineModel, loadModel, reverse } from '@efa/core';
import { expect, test } from 'vitest';
import { buildObserver, estimate, observableTransitions } from '../src/index.js';

const { model } = loadModel(readFileSync(new URL('../../../examples/paper/figure-7.efa.yaml', import.meta.url)));

/** Holds our guards against the paper's by asking Z3 for a value on which they differ. */
async function expectSame(ours, papers) {
  expect(ours.map(([key]) => key).sort()).toEqual(Object.keys(papers).sort());
  const algebra = createAlgebra({ solver: 'z3' });
  for (const [key, shows] of ours.filter(([, unit]) => unit)) {
    const transitions = { from: 'a', to: 'a', event: 'e', guard: papers[key] };
    const { guard } = defineModel({ events: { e: { x1: 'int', x2: 'int' } }, initial: 'a', transitions })
      .transitions[0];
    const differ = algebra.or([
      algebra.and([guard, algebra.not(shows.guard)]),
      algebra.and([shows.guard, algebra.not(guard)]),
    ]);
    expect(await algebra.run(() => algebra.satisfiable(differ)), key).toBe(false);
  }
  algebra.dispose();
}

const movesOf = ({ states, transitions }) =>
  transitions.map(({ from, to, shows }) => [
    `${states[from].join('')} ${shows.sorts.length} ${states[to].join('')}`,
    shows,
  ]);

test('Example 3: the observable transitions', async () => {
  const ours = (await observableTransitions(model)).map(({ from, to, shows }) => [
    `${from} ${shows?.sorts.length ?? 0} ${to}`,
    shows,
  ]);
  await expectSame(ours, {
    'q0 0 q1': 'silent',
    'q0 2 q3': 'x1 >= 5 and x2 >= 5',
    'q0 1 q3': 'x1 + 4 > 9 and x1 >= 5',
    'q1 1 q2': 'x1 == 5',
    'q1 2 q2': 'x1 >= 5 and x2 == x1 + 1',
    'q3 0 q4': 'silent',
    'q3 1 q4': 'x1 < 7 and x1 >= 5',
    'q2 0 q2': 'silent',
    'q2 1 q2': 'x1 >= 5',
    'q4 0 q4': 'silent',
    'q4 1 q4': 'x1 >= 5',
  });
});

test('Figure 8: the observer', async () => {
  const observer = await buildObserver(model);
  expect(observer.states).toHaveLength(6);
  expect(observer.states[0]).toEqual(['q0', 'q1']);
  await expectSame(movesOf(observer), {
    'q0q1 1 q2': 'x1 == 5',
    'q0q1 1 q3q4': 'x1 > 5',
    'q0q1 2 q2q3q4': 'x1 >= 5 and x2 >= 5 and x2 == x1 + 1',
    'q0q1 2 q3q4': 'x1 >= 5 and x2 >= 5 and x2 != x1 + 1',
    'q3q4 1 q4': 'x1 >= 5',
    'q2q3q4 1 q2q4': 'x1 >= 5',
    'q2 1 q2': 'x1 >= 5',
    'q4 1 q4': 'x1 >= 5',
    'q2q4 1 q2q4': 'x1 >= 5',
  });
});

test('Figure 9: the observer of the reverse model', async () => {
  const observer = await buildObserver(reverse(model));
  expect(observer.states).toHaveLength(4);
  const from = (state) => ({
    [`${state} 2 q0q1`]: 'x1 >= 5 and x2 >= 5 and x1 == x2 + 1',
    [`${state} 2 q0`]: 'x1 >= 5 and x2 >= 5 and x1 != x2 + 1',
    [`${state} 1 q0q1q2q3q4`]: 'x1 == 5',
    [`${state} 1 q0q2q3q4`]: 'x1 >= 6',
  });
  await expectSame(movesOf(observer), { ...from('q0q1q2q3q4'), ...from('q0q2q3q4') });
});

test.each([
  [[], ['q0', 'q1']],
  [[[5]], ['q2']],
  [[[6]], ['q3', 'q4']],
  [
    [[6, 7], [9]],
    ['q2', 'q4'],
  ],
  [[[4]], []],
])('Definition 10: the estimate after %j is %j', async (units, states) => {
  const observation = units.map((values) => ({ values: values.map(BigInt), sorts: values.map(() => 'int') }));
  expect(await estimate(model, observation)).toEqual(states);
});
