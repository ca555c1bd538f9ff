import { assertIndistinguishable, http } from '@efa/testing';
import { expect, test } from 'vitest';
import { LONG } from '../../test/support/rounds.ts';
import { createApp } from './app.js';

const email = 'someone@example.invalid';

const post = (client, fields) =>
  client.fetch('/auth/callback/credentials', {
    method: 'POST',
    body: new URLSearchParams({ email, password: 'a guess', ...fields }),
  });

const requests = {
  async signIn(client) {
    const { csrfToken } = await (await client.fetch('/auth/csrf')).json();
    await post(client, { csrfToken });
  },
  withoutToken: (client) => post(client),
  session: (client) => client.fetch('/auth/session'),
};

const world = (accounts, mended) => http(() => createApp({ accounts: new Map(accounts), mended }), requests);

const worldsOf = (mended) => ({
  member: world([[email, 'unknown to the intruder']], mended),
  stranger: world([], mended),
});

test('the redirect names an unknown address', async () => {
  const comparing = assertIndistinguishable({ worlds: worldsOf(false), inputs: ['signIn', 'session'] });
  await expect(comparing).rejects.toMatchObject({
    code: 'differs',
    inputs: ['signIn'],
    message: expect.stringMatching(/header location\n.*code=credentials\n.*code=unknown_address/),
  });
});

test.runIf(LONG)('a sign-in without the CSRF token never gets to the leak, and a warning says so', async () => {
  const { warnings } = await assertIndistinguishable({ worlds: worldsOf(false), inputs: ['withoutToken', 'session'] });
  expect(warnings).toContainEqual(expect.stringContaining('withoutToken was always refused for its CSRF token'));
});

test.runIf(LONG)('the mended app passes', async () => {
  const { summary } = await assertIndistinguishable({ worlds: worldsOf(true), inputs: ['signIn', 'session'] });
  expect(summary).toContain('No difference between member and stranger');
});
