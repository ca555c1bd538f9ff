import { assertIndistinguishable, http } from '@efa/testing';
import { expect, test } from 'vitest';
import { LONG } from '../../test/support/rounds.ts';
import { createApp } from './app.js';

const report = (tenant) => (client) => client.fetch('/report', { headers: { 'x-tenant': tenant } });

const world = (neighbour, settings) =>
  http(() => createApp({ limit: 100, ...settings }), { own: report('own'), neighbour });

const compare = (settings) =>
  assertIndistinguishable({
    worlds: { active: world(report('neighbour'), settings), idle: world(() => {}, settings) },
    inputs: ['own', 'neighbour'],
    unseen: 'neighbour',
  });

test("a header counts the neighbour's request", async () => {
  await expect(compare({})).rejects.toMatchObject({
    code: 'differs',
    inputs: ['neighbour', 'own'],
    message: expect.stringMatching(/x-ratelimit-remaining\n +active: +98\n +idle: +99/),
  });
});

test.runIf(LONG)('without the headers, the limit of 100 comes early', async () => {
  const error = await compare({ legacyHeaders: false }).catch((thrown) => thrown);
  expect(error).toMatchObject({ code: 'differs', message: expect.stringMatching(/active: +429.*\n +idle: +200/) });
  expect(error.inputs).toHaveLength(101);
});

test.runIf(LONG)('with a key for each tenant the app passes', async () => {
  expect((await compare({ mended: true })).summary).toContain('each input 128 times in a row');
});
