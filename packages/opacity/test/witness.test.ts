import { loadModel } from '@efa/core';
import { expect, test } from 'vitest';
import { LEAKING } from '../../../test/support/models.js';
import { check } from '../src/index.js';
import { witnessOf } from '../src/witness.js';

const { model } = loadModel(LEAKING);

test('a leak has the run and the observation of the contract', async () => {
  const [{ witness }] = await check(model);
  expect(witness).toMatchObject({
    start: { state: 'start', variables: {} },
    run: [{ transition: 0, from: 'start', to: 'secret', event: 'reply', params: { code: '7' }, line: 4 }],
    secretAt: 1,
    observation: [{ event: 'reply', values: ['7'] }],
  });
});

test.each([
  ['a guard that fails', 1, 7n, 7n, 'not enabled'],
  ['a value outside its type', 0, 10n, 10n, 'not enabled'],
  ['another observation', 0, 7n, 6n, 'another unit'],
  ['no secret', 1, 3n, 3n, 'no secret'],
])('the replay refuses a run with %s', (_, transition, value, shown, complaint) => {
  const run = { start: { state: 0, variables: [] }, steps: [{ transition, params: [value] }] };
  const leak = { observation: [{ event: 'reply', values: [shown], sorts: ['int'] }], shortest: true };
  expect(() => witnessOf(model, model.checks[0], leak, { run, secretAt: 1 })).toThrow(complaint);
});
