import { assertIndistinguishable, http } from '@efa/testing';
import { expect, test } from 'vitest';
import { LONG } from '../../test/support/rounds.ts';
import { accountOf, createApp } from './app.js';

const email = 'someone@example.invalid';
const account = accountOf('unknown to the intruder');

const requests = {
  form: (client) => client.fetch('/login'),
  signIn: (client) => client.fetch('/login', { method: 'POST', body: new URLSearchParams({ email, password: 'x' }) }),
};

const world = (accounts, flaws) => http(() => createApp({ accounts: new Map(accounts), flaws }), requests);

const compare = (...flaws) =>
  assertIndistinguishable({
    worlds: { member: world([[email, account]], flaws), stranger: world([], flaws) },
    inputs: ['form', 'signIn'],
  });

test('a message that is kept in the session shows on the next page', async () => {
  await expect(compare('message')).rejects.toMatchObject({
    code: 'differs',
    inputs: ['signIn', 'form'],
    message: expect.stringMatching(/member: +<p>Wrong address or password.*\n +stranger: <p>No such account/),
  });
});

test.runIf(LONG)('hashing only for an account shows in the response time', async () => {
  await expect(compare('time')).rejects.toMatchObject({
    code: 'differs',
    message: expect.stringMatching(/signIn\.\nThe last response takes [\d.]+ ms longer in member/),
  });
});

test.runIf(LONG)('the mended app passes', async () => {
  expect((await compare()).summary).toContain('No difference between member and stranger');
});
