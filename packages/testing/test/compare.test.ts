import { randomBytes, randomInt, randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { criticalRank, evidenceOf, shiftOf } from '../dist/compare/statistics.js';
import { assertIndistinguishable } from '../dist/index.js';
import { silentLock, worldOf } from './machines.js';

/** Each world is a function that gives a fresh `step`. */
const compare = (a, b, options) =>
  assertIndistinguishable({
    worlds: { a: () => ({ step: a() }), b: () => ({ step: b() }) },
    inputs: ['ask'],
    timing: false,
    // Enough for the statistics on any machine. The searches end long before.
    budget: 120,
    log() {},
    ...options,
  });
const failure = (...args) =>
  compare(...args).then(
    ({ summary }) => expect.unreachable(summary),
    (error) => error,
  );
const hex = (bytes = 16) => randomBytes(bytes).toString('hex');
const always = (answer) => () => () => answer;
const once = (make) => () => always(make())();
const QUICK = { repeat: 8, walks: 4, depth: 2 };

test('random machines differ exactly if their product says so, on a shortest sequence that replays', async () => {
  const inputs = ['p', 'q'];
  const table = fc.integer({ min: 1, max: 3 }).chain((size) => {
    const cell = fc.tuple(fc.nat(size - 1), fc.constantFrom('x', 'x', 'x', 'x', 'x', 'y'));
    return fc.array(fc.record({ p: cell, q: cell }), { minLength: size, maxLength: size });
  });
  const property = fc.asyncProperty(table, table, async (one, two) => {
    let [pairs, shortest] = [[[0, 0]], undefined];
    for (let length = 1; length <= 6 && !shortest; length++) {
      if (pairs.some(([s, t]) => inputs.some((input) => one[s][input][1] !== two[t][input][1]))) shortest = length;
      pairs = pairs.flatMap(([s, t]) => inputs.map((input) => [one[s][input][0], two[t][input][0]]));
    }
    const worlds = { one: worldOf(one), two: worldOf(two) };
    const outcome = await compare(null, null, { worlds, inputs, ...QUICK, depth: 5 }).catch((error) => error);
    expect([outcome.code, outcome.inputs?.length]).toEqual([shortest && 'differs', shortest]);
    const last = (system) => outcome.inputs?.map((input) => system.step(input)).at(-1);
    expect(last(worlds.one()) !== last(worlds.two())).toBe(Boolean(shortest));
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test.each([3, 100])('a silent lock after %i tries is found, and shrunk', async (limit) => {
  const worlds = { member: silentLock(limit), stranger: silentLock(Infinity) };
  const { inputs, message } = await failure(null, null, { worlds, inputs: ['reset', 'right', 'wrong'] });
  expect(inputs).toEqual([...Array(limit).fill('wrong'), 'right']);
  expect(message).toMatch(
    new RegExp(`member from stranger by wrong ×${limit}, right\\.[^]*member: +no\\n +stranger: yes[^]*seed: 1`),
  );
});

test('a third world is compared too', async () => {
  const [same, odd] = ['x', 'y'].map((answer) => () => ({ step: () => answer }));
  expect((await failure(null, null, { worlds: { a: same, b: same, c: odd } })).message).toContain('tell a from c');
});

describe('what varies', () => {
  let shared = 100_000_000;
  const counter = (stride) => () => () => `order ${(shared += stride)}`;
  const coin = (percent) => () => () => (randomInt(100) < percent ? 'accepted' : 'rejected');
  const coinAtStart = (percent) => once(coin(percent)());
  const expiry = (seconds) => () => () => `expires ${new Date(Date.now() + seconds * 1000).toUTCString()}`;
  const signed = (role) => () => () => `token=${Buffer.from(`${hex(4)} ${role}`).toString('base64url')}.${hex()}`;
  const fresh = (make) => () => make;
  const letters = (n) => Array.from({ length: n }, () => String.fromCharCode(randomInt(97, 123))).join('');
  const noisy = (text) => fresh(() => `${text}<!-- ${letters(randomInt(1, 7))} -->`);
  const page = Array.from({ length: 400 }, (_, i) => `<li>item ${i}</li>`).join('');
  const KINDS = {
    'a short salt': [once(() => letters(6)), fresh(() => letters(6)), /by ask ×2[^]*that it has not had before/],
    'a short code': [fresh(() => letters(6)), fresh(() => letters(7)), /number of characters.*\n +a: 6\n +b: 7/],
    'an alphabet': [fresh(() => hex()), fresh(() => hex().toUpperCase()), /number of \w+ letters in the random value/],
    'a claim late in a token': ['u', 'v']
      .map((role) => fresh(() => `${hex()}${'0'.repeat(300)}${role}`))
      .concat(/character 333/),
    'a counter in base 36': [1, 2]
      .map((stride) => fresh(() => `order_${(shared += stride).toString(36)}`))
      .concat(/rise of a counter.*\n +a: 1\n +b: 2/),
    'punctuation beside noise': [noisy('Wrong.'), noisy('Wrong!'), /Wrong\..*\n.*Wrong!/],
    'an order beside noise': [noisy('ann bob'), noisy('bob ann'), /ann bob.*\n.*bob ann/],
    'a tag less in a long page': [noisy(`<hr>${page}`), noisy(page), /a: <hr><li>/],
    'a token': [fresh(() => `id=${hex()}`), fresh(() => `id=${hex(17)}`), /token#1\(32\)[^]*token#1\(34\)/],
    'a salt': [once(() => `salt ${hex()}`), fresh(() => `salt ${hex()}`), /by ask ×2[^]*token#1[^]*token#2/],
    'a fixed decoy': [once(() => `salt ${hex()}`), always(`salt ${hex()}`), /the same at every start/],
    'a prefix': [fresh(() => `user_${hex()}`), fresh(() => `anon_${hex()}`), /user_token#1|random value is/],
    'a word beside a token': [fresh(() => `${randomUUID()} yes`), fresh(() => `${randomUUID()} no`), /yes\n.*no/],
    'a claim in a token': [signed('user'), signed('anon'), /character \d+ of the random value after token=/],
    'percent-encoding': [18, 21]
      .map((n) => fresh(() => `s=${encodeURIComponent(randomBytes(n).toString('base64'))}`))
      .concat(/\(24\)/),
    'a counter of all systems': [counter(1), counter(2), /1 more than[^]*2 more than/],
    'an expiry': [expiry(3600), expiry(86_400), /expires/],
    'a time of creation': [once(() => new Date().toISOString()), fresh(() => new Date().toISOString()), /by ask ×2/],
    'a word beside noise': [
      fresh(() => `${randomInt(999)} ms: yes`),
      fresh(() => `${randomInt(999)} ms: no`),
      /yes\n.*no/,
    ],
    'a noisy number': [fresh(() => `${randomInt(100)}`), fresh(() => `${randomInt(30, 130)}`), /on average/],
    'a coin': [coin(50), coin(70), /vary by chance, but not alike[^]*\([2-7]\d%\)/],
    'a coin at the start': [coinAtStart(20), coinAtStart(70), /vary by chance/],
    'a rare answer': [coin(0), coin(5), /vary by chance/],
  };
  test.each(Object.entries(KINDS))('%s hides no difference, and makes none', async (_, [a, b, message]) => {
    const options = a === KINDS['a time of creation'][0] ? QUICK : { walks: 10 };
    const error = await failure(a, b, options);
    expect(error).toMatchObject({ code: 'differs', message: expect.stringMatching(message) });
    expect(error.message).not.toContain('mask');
    for (const world of [a, b]) expect((await compare(world, world, { ...QUICK, budget: 0.3 })).warnings).toEqual([]);
  });
});

test('a word that stands where a token usually does is not renamed', async () => {
  const world =
    (code) =>
    (tries = 0) =>
    () =>
      `code: ${++tries === 100 ? code : hex()}`;
  expect((await failure(world('account_locked'), world('unknown_person'), { walks: 0 })).inputs).toHaveLength(100);
});

test('a clock is found even if all runs would fall in one millisecond', async () => {
  // This clock moves only while efa waits.
  let now = Date.now();
  const spy = vi.spyOn(Date, 'now').mockImplementation(() => now);
  const timer = setInterval(() => now++, 1);
  onTestFinished(() => void [spy.mockRestore(), clearInterval(timer)]);
  const time = () => `at ${now}`;
  expect((await failure(once(time), () => time, QUICK)).inputs).toEqual(['ask', 'ask']);
});

test('a slow start does not change how a date is rounded', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const real = performance.now.bind(performance);
  let skipped = 0;
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => real() + skipped);
  onTestFinished(() => spy.mockRestore());
  const world = (start) => () => {
    skipped += start;
    vi.setSystemTime(Date.now() + start);
    return () => new Date(Date.now() + 59_000).toISOString();
  };
  expect((await compare(world(1500), world(5), { ...QUICK, depth: 1, walks: 0, budget: 1 })).warnings).toEqual([]);
});

test('a mask that hides a difference is named, and one that hides noise is not', async () => {
  const options = { ...QUICK, mask: (answer) => answer.replace(/\d+/, '*') };
  expect((await compare(always('left: 1'), always('left: 2'), options)).warnings).toEqual([
    expect.stringMatching(/"mask" hides a difference[^]*a: left: 1\n +b: left: 2/),
  ]);
  const noisy = () => () => `took ${randomInt(100)}`;
  expect((await compare(noisy, noisy, options)).warnings).toEqual([]);
});

test('a long answer is cut around the difference', async () => {
  const page = (word) => always(`<html>\n${'<p>text</p>'.repeat(500)}${word}${'<br>'.repeat(500)}\n</html>`);
  const { message } = await failure(page('known'), page('new'));
  expect(message).toMatch(/a: ….{30}known<br>.*…\n +b: ….{30}new<br>/);
  expect(message.length).toBeLessThan(600);
});

describe('response times', () => {
  // The systems move the clock themselves, so nothing here depends on the speed of the machine.
  function useClock() {
    const clock = { now: 0 };
    const spy = vi.spyOn(performance, 'now').mockImplementation(() => clock.now);
    onTestFinished(() => spy.mockRestore());
    return (cost) => () => {
      let steps = 0;
      return (input) => ((clock.now += cost(steps++, input) + randomInt(1000) / 1000), 'no');
    };
  }
  const options = { timing: true, budget: 10 };

  test.each([
    ['always', () => 5, ['ask']],
    ['only before a lock-out', (step) => (step < 1 ? 5 : 0), ['ask']],
    ['only on one input', (_, input) => (input === 'other' ? 5 : 0), ['other']],
    ['only on the fifth try', (step) => (step === 4 ? 5 : 0), Array(5).fill(expect.any(String))],
    ['only later', (step) => (step >= 2 ? 5 : 0), Array(3).fill(expect.any(String))],
  ])('5 ms more %s are found', async (_, cost, inputs) => {
    const taking = useClock();
    const error = await failure(
      taking(() => 0),
      taking(cost),
      { ...options, inputs: ['ask', 'other'] },
    );
    expect(error.inputs).toEqual(inputs);
    expect(error.message).toMatch(
      /takes [45]\.\d ms longer in b \(99\.98% confidence interval: [45]\.\d ms to [56]\.\d ms\)/,
    );
  });

  test('a random delay does not hide a difference', async () => {
    const taking = useClock();
    const [quick, slow] = [0, 20].map((cost) => taking(() => cost + randomInt(40)));
    expect((await failure(quick, slow, options)).message).toContain('longer in b');
  });

  test('load that slows whole runs neither overruns the budget nor raises an alarm', async () => {
    const taking = useClock();
    let starts = 0;
    // Spells of load come and go, and each lasts a few runs.
    const world = () => taking((_, __, load = [1, 2, 1, 1, 2, 2, 1][starts % 7]) => 15 * load)(starts++);
    const { summary } = await compare(world, world, options);
    expect(summary).toContain('128 times in a row');
    expect(performance.now()).toBeLessThan(20_000);
  });

  test("a runner's fake timers do not stop the clock", async () => {
    const taking = useClock();
    vi.useFakeTimers({ toFake: ['performance'] });
    onTestFinished(() => void vi.useRealTimers());
    const [quick, slow] = [0, 9].map((cost) => taking(() => cost));
    expect((await failure(quick, slow, options)).message).toContain('longer in b');
  });

  test('a difference below the least that matters passes, as does any without timing', async () => {
    const taking = useClock();
    const [quick, slower, slow] = [0, 1, 9].map((cost) => taking(() => cost));
    expect((await compare(quick, slower, options)).summary).toContain('no difference over 2 ms');
    expect((await compare(quick, slow, { budget: 10 })).summary).toContain('times were not compared');
    expect((await failure(quick, slower, { timing: { leastDifference: 0.2 } })).code).toBe('differs');
  });

  test('slow starts are few, and the long repeats stay', async () => {
    const clock = { now: 0 };
    const spy = vi.spyOn(performance, 'now').mockImplementation(() => clock.now);
    onTestFinished(() => spy.mockRestore());
    const slowly = (answer) => () => ((clock.now += 500), () => answer);
    const inputs = ['a', 'b', 'c'];
    await failure(slowly('x'), slowly('y'), { ...options, inputs });
    expect(clock.now / 500).toBeLessThanOrEqual(10);
    clock.now = 0;
    expect((await compare(slowly('x'), slowly('x'), { ...options, inputs })).summary).toContain('128 times in a row');
    expect(clock.now / 500).toBeLessThanOrEqual(24);
  });

  test('repeats that the time cuts short draw a warning', async () => {
    const slow = useClock()(() => 200);
    expect((await compare(slow, slow, options)).warnings).toEqual([expect.stringMatching(/only ask ×\d\d in a row/)]);
  });
});

describe('the statistics', () => {
  test.each([4, 6, 8])('the critical ranks of %i against as many are those of all orders', (size) => {
    const statistics = [];
    for (let order = 0; order < 4 ** size; order++) {
      const bits = [...order.toString(2).padStart(2 * size, '0')];
      const places = bits.flatMap((bit, i) => (bit === '1' ? i : []));
      if (places.length === size) statistics.push(places.reduce((sum, place, i) => sum + place - i, 0));
    }
    statistics.sort((a, b) => a - b);
    for (const chance of [1e-4, 0.005, 0.025])
      expect(criticalRank(size, chance)).toBe(statistics[Math.floor(chance * statistics.length)]);
  });

  test('too few runs give no interval', () => expect(shiftOf([9, 9], [1, 1], 1e-4).low).toBe(-Infinity));

  test('fair signs leave the expected evidence at 1', () => {
    for (const [wins, losses] of [
      [0, 0],
      [7, 2],
    ])
      expect((evidenceOf(wins + 1, losses) + evidenceOf(wins, losses + 1)) / 2).toBeCloseTo(evidenceOf(wins, losses));
  });
});

test('under GitHub Actions a failure annotates the line that called, and its text stays text', async () => {
  vi.stubEnv('GITHUB_ACTIONS', 'true').stubEnv('GITHUB_WORKSPACE', process.cwd());
  const write = vi.spyOn(process.stdout, 'write').mockImplementation(() => true);
  onTestFinished(() => void [vi.unstubAllEnvs(), write.mockRestore()]);
  const worlds = { a: () => ({ step: () => '\r::error::x ##[group]' }), b: () => ({ step: () => '100%' }) };
  const [here, error] = [new Error(), await assertIndistinguishable({ worlds, inputs: ['ask'] }).catch((e) => e)];
  const [, line] = /compare\.test\.ts:(\d+)/.exec(here.stack);
  expect(write.mock.calls).toEqual([
    [
      expect.stringMatching(
        `^\n::error title=efa%3A differs,file=packages/testing/test/compare.test.ts,line=${line}::[^\r\n]*100%25[^\r\n]*\n$`,
      ),
    ],
  ]);
  expect(error.message).not.toMatch(/\r|##\[/);
});

test('one system is alive at a time, and each is closed', async () => {
  let [alive, most] = [0, 0];
  const world = (answer) => async () => {
    most = Math.max(most, ++alive);
    return { step: async () => answer, close: async () => alive-- };
  };
  await failure(null, null, { worlds: { a: world('x'), b: world('y') } });
  expect([alive, most]).toEqual([0, 1]);
});

test.each([
  [{ timeing: false }, 'usage', /Did you mean "timing"/],
  [{ timing: 5 }, 'usage', /options of "timing"/],
  [{ timing: { leastDifference: -1 } }, 'usage', /milliseconds/],
  [{ budget: 0 }, 'usage', /seconds above 0/],
  [{ refused: 'aks' }, 'usage', /Did you mean "ask"/],
  [{ refused: { aks: 401 } }, 'usage', /Did you mean "ask"/],
  [{ refused: { ask: '401' } }, 'usage', /must give a status/],
  [{ variants: 'yes' }, 'usage', /true or false/],
  [{ maxQueries: 3 }, 'budget', /no result/],
])('%j is an error, and no pass', async (options, code, message) => {
  expect(await failure(always('x'), always('x'), options)).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});
