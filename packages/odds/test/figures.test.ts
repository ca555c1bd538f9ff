// Figures that others have published or computed, and closed forms.
import { runInNewContext } from 'node:vm';
import { defineModel } from '@efa/core';
import { Budget, rational } from '@efa/core/internal';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { crowds, earlyAndLate, fairDiners, rareLie } from '../../../bench/odds.js';
import { ROOT } from '../../../test/support/process.js';
import { decideOdds } from '../dist/internal.js';

const fraction = (num, den) => rational.format(rational.of(BigInt(num), BigInt(den)));
const exactly = (value) => ({ low: value, high: value });

function decide(definition, steps = 50_000) {
  const model = defineModel(definition);
  return Promise.all(model.checks.map((check) => decideOdds(model, check, new Budget({ steps }))));
}
const figuresOf = async (definition) => (await decide(definition)).map(({ figure }) => figure);

describe('libqif', () => {
  const channel = (rows) => ({
    variables: { secret: `0..${rows.length - 1}` },
    initial: 'before',
    transitions: rows.flatMap((row, x) =>
      row.flatMap((weight, y) =>
        weight ? { from: 'before', to: 'after', event: `y${y}`, guard: `secret == ${x}`, weight } : [],
      ),
    ),
    checks: [
      { property: 'guessing', secretValue: 'secret', within: 1, atMost: 0 },
      { property: 'deniability', secretValue: 'secret', within: 1 },
    ],
  });
  const square = (entry) =>
    Array.from({ length: 10 }, (_, x) => Array.from({ length: 10 }, (_, y) => Number(entry(x, y))));

  // Its tests give the multiplicative capacity, which is the vulnerability over that of a uniform prior, and the least epsilon.
  // prettier-ignore
  test.each([
    ['a noisy channel', [[8, 2], [3, 7]], fraction(3, 2 * 2), '7/2'],
    ['the identity', square((x, y) => x === y), '1', 'infinite'],
    ['a channel that tells nothing', square((_, y) => y === 0), '1/10', '1'],
  ])('%s', async (_, rows, vulnerability, ratio) => {
    expect(await figuresOf(channel(rows))).toEqual([vulnerability, ratio].map(exactly));
  });

  test.each([
    [6, 1],
    [21, 4],
  ])('Crowds of %i members, %i of them corrupt, has the matrix of its closed form', async (all, corrupt) => {
    const honest = all - corrupt;
    // All three are over `total`, with a forwarding probability of 4/5.
    const [delivered, blamed, bystander] = [honest * all, corrupt * (5 * all - 4 * (honest - 1)), 4 * corrupt];
    const total = all * (5 * all - 4 * honest);
    const [guessing, deniability] = await decide(crowds(all, corrupt));
    expect(guessing.figure).toEqual(exactly(fraction(delivered + honest * blamed, honest * total)));
    expect(deniability.odds.difference).toMatchObject({
      likelier: { probability: fraction(blamed, total) },
      other: { probability: fraction(bystander, total) },
      replayed: true,
    });
  });
});

test('a draw of 32 bits is counted, also in the second computation', async () => {
  const [{ figure, odds }] = await decide(rareLie());
  expect([figure, odds.difference.replayed]).toEqual([exactly(String((2n ** 32n - 1n) ** 2n)), true]);
});

test('the diners are hidden by fair coins, and not by one coin that is fixed beside another', async () => {
  expect(await figuresOf(fairDiners(20))).toEqual([exactly('1')]);
  const [{ verdict }] = await decide({ ...fairDiners(20), initially: 'turn == 0 and coin[3] and coin[9]' });
  expect(verdict).toBe('leak');
});

test('equal odds are proved where no belief repeats, and one changed weight is found', async () => {
  expect(await figuresOf(earlyAndLate(150, false))).toEqual([exactly('1')]);
  const [{ verdict, odds }] = await decide(earlyAndLate(150, true));
  expect([verdict, odds.difference.replayed]).toEqual(['leak', true]);
});

describe('many tries', () => {
  const tries = (type, check, more) => ({
    events: { try: { guess: type, ok: 'bool' } },
    variables: { key: type, used: '0..5' },
    initially: 'used == 0',
    inputs: 'try.guess',
    initial: 'a',
    transitions: { from: 'a', to: 'a', event: 'try', guard: 'ok == (guess == key)', ...more },
    checks: { property: 'guessing', secretValue: 'key', within: 10 ** 9, ...check },
  });

  test('each adds one value of a long token', async () => {
    const [{ verdict, figure }] = await decide(tries('bits(64)', { atMost: '0.000001' }), 300);
    expect([verdict, figure.high]).toEqual(['opaque', fraction(10 ** 9 + 1, 2n ** 64n)]);
  });

  test('none helps after a lock-out', async () => {
    const model = tries('0..9999', { atMost: '0.001' }, { update: { used: 'used + 1' } });
    expect(await figuresOf(model)).toEqual([exactly(fraction(6, 10_000))]);
  });

  test('none helps where the noise is drawn once', async () => {
    const figures = await figuresOf({
      events: { say: { yes: 'bool' } },
      variables: { truth: 'bool', roll: '1..4' },
      random: 'roll',
      initial: 'a',
      transitions: { from: 'a', to: 'a', event: 'say', guard: 'yes == (truth == (roll < 4))' },
      checks: { property: 'guessing', secretValue: 'truth', within: 10 ** 9, atMost: '3/4' },
    });
    expect(figures).toEqual([exactly('3/4')]);
  });

  test('a slight bias is bounded closely on both sides of the binomial sum', async () => {
    const [units, heads] = [401, 51n];
    const [{ verdict, figure }] = await decide({
      variables: { biased: 'bool' },
      initial: 'a',
      transitions: ['heads', 'tails'].flatMap((event) => [
        { from: 'a', to: 'a', event, guard: `biased == ${event === 'heads'}`, weight: String(heads) },
        { from: 'a', to: 'a', event, guard: `biased != ${event === 'heads'}`, weight: String(100n - heads) },
      ]),
      checks: { property: 'guessing', secretValue: 'biased', within: units, atMost: '0.67' },
    });
    // The best guess is that of the majority.
    let [ways, wins] = [1n, 0n];
    for (let lost = 0n, n = BigInt(units); 2n * lost < n; ways = (ways * (n - lost)) / ++lost)
      wins += ways * heads ** (n - lost) * (100n - heads) ** lost;
    const truth = rational.of(wins, 100n ** BigInt(units));
    const [low, high] = [figure.low, figure.high].map((own) => rational.compare(rational.parse(own), truth));
    expect([verdict, low <= 0, high >= 0]).toEqual(['opaque', true, true]);
  });
});

test('a check that runs out of work is unknown, with bounds around the figure', async () => {
  const [{ verdict, figure }] = await decide(
    {
      events: { try: { guess: '0..29', ok: 'bool' } },
      variables: { pin: '0..29' },
      random: 'try.guess',
      initial: 'a',
      transitions: { from: 'a', to: 'a', event: 'try', guard: 'ok == (guess == pin)' },
      checks: { property: 'guessing', secretValue: 'pin', within: 25, atMost: '0.6' },
    },
    300,
  );
  // The intruder wins with each value that was tried, and with one more.
  const truth = 1 - (29 / 30) ** 25 + 1 / 30;
  const [low, high] = [figure.low, figure.high]
    .map(rational.parse)
    .map(({ num, den }) => Number((num * 10n ** 9n) / den) / 1e9);
  expect([verdict, low < truth, truth < high]).toEqual(['unknown', true, true]);
});

test('the package bundles for a browser, and decides with nothing of Node', async () => {
  const contents = `export { defineModel } from '@efa/core'; export { Budget } from '@efa/core/internal';
    export { decideOdds } from './dist/internal.js';`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: `${ROOT}packages/odds` },
    bundle: true,
    platform: 'browser',
    external: ['z3-solver'],
    globalName: 'efa',
    write: false,
  });
  const program = `${outputFiles[0].text}
    const model = efa.defineModel(${JSON.stringify(crowds(6, 1))});
    efa.decideOdds(model, model.checks[1], new efa.Budget())`;
  const globals = { TextDecoder, TextEncoder, performance, setTimeout, MessageChannel };
  expect((await runInNewContext(program, globals)).figure.low).toBe('7/2');
});
