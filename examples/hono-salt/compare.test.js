import { assertIndistinguishable, http } from '@efa/testing';
import { expect, test } from 'vitest';
import { LONG } from '../../test/support/rounds.ts';
import { createApp } from './app.js';

const email = 'someone@example.invalid';

const requests = {
  salt: (client) => client.fetch(`/salt?email=${email}`),
  signIn: (client) => client.fetch('/sign-in', { method: 'POST', body: JSON.stringify({ email, proof: 'a guess' }) }),
};

const world = (accounts, flaws) => http(() => createApp({ accounts: new Map(accounts), flaws }), requests);

const compare = (flaws, options) =>
  assertIndistinguishable({
    worlds: { member: world([[email, 'unknown to the intruder']], flaws), stranger: world([], flaws) },
    inputs: ['salt', 'signIn'],
    ...options,
  });

test('a salt that stays the same only for an account shows when it is asked for twice', async () => {
  await expect(compare(['salt'])).rejects.toMatchObject({
    code: 'differs',
    inputs: ['salt', 'salt'],
    message: expect.stringContaining('body.salt'),
  });
});

test('an odd variant makes the app throw, but only for an account', async () => {
  await expect(compare(['type'], { variants: true })).rejects.toMatchObject({
    code: 'differs',
    inputs: ['signIn (proof as a number)'],
  });
});

test.runIf(LONG).each([{}, { variants: true }])('the mended app passes with the options %j', async (options) => {
  expect((await compare([], options)).summary).toContain('No difference between member and stranger');
});
