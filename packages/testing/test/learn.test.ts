import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { efa, folderWith } from '../../../test/support/process.js';
import { rounds } from '../../../test/support/rounds.js';
import { loadModel } from '../../core/dist/index.js';
import { check, lint } from '../../opacity/dist/index.js';
import { learn, matchSnapshot, reproduce } from '../dist/index.js';
import { silentLock, statesIfEquivalent, verdictsOf, worldOf } from './machines.js';

const constant = (answer) => () => ({ step: () => answer });
const failure = (options) => learn(options).then(expect.unreachable, (error) => error);
const QUICK = { repeat: 8, walks: 10 };

const tables = (inputs) =>
  fc.integer({ min: 1, max: 12 }).chain((size) => {
    const cell = fc.tuple(fc.nat(size - 1), fc.constantFrom('x', 'x', 'x', 'y'));
    const row = fc.record(Object.fromEntries(inputs.map((input) => [input, cell])));
    return fc.array(row, { minLength: size, maxLength: size });
  });

test('random Mealy machines are learned as equivalent ones, in the same bytes for any seed and order', async () => {
  const cases = fc
    .subarray(['a', 'b', 'c'], { minLength: 1 })
    .chain((inputs) => fc.tuple(fc.constant(inputs), tables(inputs), tables(inputs)));
  const property = fc.asyncProperty(cases, async ([inputs, one, two]) => {
    const worlds = { one: worldOf(one), two: worldOf(two) };
    const { yaml, stats } = await learn({ worlds, inputs, repeat: 16 });
    for (const [world, table] of Object.entries({ one, two })) {
      expect(statesIfEquivalent(table, yaml, world)).toBe(stats[world].states);
      expect(stats[world].states).toBeLessThanOrEqual(table.length);
    }
    expect((await learn({ worlds, inputs: inputs.toReversed(), repeat: 16, seed: 7 })).yaml).toBe(yaml);
    const verdict = statesIfEquivalent(one, yaml, 'two') ? 'opaque' : 'leak';
    expect(await verdictsOf(yaml)).toEqual([verdict, verdict]);
  });
  await fc.assert(property, { seed: 1, numRuns: rounds(60) });
});

test.each([3, 10, 40])('a silent lock after %i tries is found by default', async (limit) => {
  const worlds = { member: silentLock(limit), stranger: silentLock(Infinity) };
  const { yaml, stats } = await learn({ worlds, inputs: ['reset', 'right', 'wrong'] });
  expect(stats).toMatchObject({ member: { states: limit + 1 }, stranger: { states: 1 } });
  const [{ witness }] = await check(loadModel(yaml).model);
  const { reproduced, steps } = await reproduce({ worlds, witness });
  expect(reproduced).toBe(true);
  expect(steps).toHaveLength(limit + 1);
  expect(steps.at(-1)).toEqual({ input: 'right', answers: { member: 'no', stranger: 'yes' } });
  const mended = await reproduce({ worlds: { ...worlds, stranger: worlds.member }, witness });
  expect(mended).toMatchObject({ reproduced: false, text: expect.stringContaining('member and stranger answer') });
});

test('what one world shows by chance is sought in the other', async () => {
  const worlds = { one: silentLock(4), two: silentLock(4) };
  const sizes = new Set();
  for (let seed = 0; seed < 20; seed++) {
    const { stats } = await learn({ worlds, inputs: ['reset', 'right', 'wrong'], depth: 0, repeat: 0, walks: 3, seed });
    expect(stats.one.states).toBe(stats.two.states);
    sizes.add(stats.one.states);
  }
  expect(sizes).toEqual(new Set([1, 5]));
});

test('worlds that are alike pass --strict, and each report says how far they were tested', async () => {
  const { yaml } = await learn({ worlds: { a: silentLock(2), b: silentLock(2) }, inputs: ['right', 'wrong'] });
  const folder = folderWith({ 'a.efa.yaml': yaml });
  const { status, stdout, json } = efa(folder, 'check', '--strict', '--format', 'json');
  expect(status).toBe(0);
  expect(json.results.map(({ tested }) => tested)).toEqual(
    Array(2).fill(expect.stringContaining('128 times in a row')),
  );
  writeFileSync(join(folder, 'report.json'), stdout);
  for (const format of ['text', 'markdown', 'html', 'junit'])
    expect(efa(folder, 'report', 'report.json', '--format', format).stdout).toContain('128 times in a row');
});

test('an unseen input is played, and neither it nor its answer is shown', async () => {
  const tenant = (active) => () => {
    let used = 0;
    return { step: (input) => (input === 'other' ? void (used += Number(active)) : ++used > 2 ? '429' : '200') };
  };
  const worlds = { active: tenant(true), idle: tenant(false) };
  const { yaml } = await learn({ worlds, inputs: ['own', 'other'], unseen: 'other' });
  const [active, idle] = await check(loadModel(yaml).model);
  expect([active.verdict, idle.verdict]).toEqual(['leak', 'opaque']);
  expect(active.witness.observation).toEqual([{ event: 'own', values: ['"429"'] }]);
  expect((await reproduce({ worlds, witness: active.witness })).text).toMatch(/\(unseen\)[^]*only active answers/);
});

const ODD = [
  '0',
  '01',
  'null',
  'all',
  'a',
  'a[1]',
  'a[i]',
  'a[1 + 1]',
  'a.b',
  'GET /x?y=1',
  ' a',
  '',
  'а',
  '<<',
  '__proto__',
];
const WILD = ['"\'\\', 'x\n# y: z', '\u2028\u0085\0\x7f\ufeff', '😀\u{e0001}', '{ a: [b] }', 'a // b', '*a', '${x}'];

test.each([...[...ODD, ...WILD].map((name) => [[name]]), [ODD]])('the names %j stay text', async (names) => {
  const echo = (limit) => () => {
    let steps = 0;
    return { step: (input) => (++steps > limit ? input : `${input}!`) };
  };
  const inputs = [...new Set(['a', ...names])];
  const options = { inputs, unseen: inputs.length > 1 ? ['a'] : [], name: names[0], repeat: 2, walks: 2 };
  const worlds = { [names[0]]: echo(1), 'a[0]': echo(0) };
  const { model } = loadModel((await learn({ ...options, worlds })).yaml);
  const [{ witness, check: name }] = await check(model);
  expect([model.name, name]).toEqual([names[0], `nobody can be sure of ${names[0]}`]);
  const { reproduced, steps } = await reproduce({ worlds, witness });
  expect(reproduced).toBe(true);
  expect(names).toContain(steps.at(-1).input);
  const alike = loadModel((await learn({ ...options, worlds: { ...worlds, 'a[0]': echo(1) } })).yaml);
  expect([...alike.diagnostics, ...(await lint(alike.model))]).toEqual([]);
});

test('an answer that varies is an error with both answers, until it is masked', async () => {
  let token = 0;
  const world = () => ({ step: (input) => (input === 'in' ? `ok ${token++}` : 'bye') });
  const options = { worlds: { a: world, b: world }, inputs: ['in', 'out'] };
  const error = await failure(options);
  expect(error).toMatchObject({ code: 'varies', world: 'a', inputs: ['in'] });
  expect(error.message).toMatch(/"ok 0"\n.*"ok \d+"\n.*mask/);
  const { yaml } = await learn({ ...options, mask: (answer) => answer.replace(/\d+/, '*') });
  expect(loadModel(yaml).model.tested).toContain('masked text');
  expect(await verdictsOf(yaml)).toEqual(['opaque', 'opaque']);
});

describe('every system is closed', () => {
  const never = () => new Promise(() => {});
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  test.each([
    ['a step throws', { step: () => Promise.reject(new Error('boom')) }, {}, 'system', /last step of a threw: boom/],
    ['a step hangs', { step: never }, { stepTimeout: 0.02 }, 'budget', /no answer within 0.02 s/],
    ['time ends in a step', { step: never }, { timeout: 0.2 }, 'budget', /"timeout"/],
    [
      'time ends between steps',
      { step: () => 'x' },
      { timeout: 0.2, walks: 1e9, maxQueries: 1e9, depth: 1e3 },
      'budget',
      /"timeout"/,
    ],
    ['queries run out', { step: () => 'x' }, { maxQueries: 3 }, 'budget', /3 queries/],
    ['states run out', { step: (count) => `${count}` }, { maxStates: 9 }, 'budget', /more than 9 states/],
    ['an answer is no string', { step: () => 404 }, {}, 'usage', /gave 404 for a/],
    ['close throws', { step: () => 'x', close: () => JSON.parse('') }, {}, 'system', /close threw/],
    ['close hangs too', { step: never, close: never }, { stepTimeout: 0.02 }, 'budget', /last step/],
    ['the start is late', { start: () => pause(60) }, { stepTimeout: 0.01 }, 'budget', /the start/],
  ])('when %s', async (_, { start, step, close }, options, code, message) => {
    let [started, closed] = [0, 0];
    const world = async () => {
      let steps = 0;
      started++;
      await start?.();
      return { step: () => step(steps++), close: () => (closed++, close?.()) };
    };
    const error = await failure({ worlds: { one: world, two: world }, inputs: ['a', 'b'], ...options });
    expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
    await vi.waitFor(() => expect(closed).toBe(started), { timeout: 10_000 });
  });
});

test('queries are cached, counted and shown', async () => {
  const asked = [];
  const world = () => {
    const system = silentLock(2)();
    let word = '';
    return { step: (input) => ((word += input[0]), system.step(input)), close: () => asked.push(word) };
  };
  const onProgress = vi.fn<(progress: object) => void>();
  const { stats } = await learn({
    worlds: { a: world, b: constant('no') },
    inputs: ['right', 'wrong'],
    onProgress,
    ...QUICK,
  });
  expect(asked).toHaveLength(stats.a.queries + stats.a.tests);
  expect(asked.filter((word, i) => asked.slice(0, i).some((earlier) => earlier.startsWith(word)))).toEqual([]);
  expect(onProgress.mock.calls[0][0]).toMatchObject({ world: 'a', queries: 1 });
});

test.each([
  [{ worlds: {} }, /no world/],
  [{ worlds: { a: constant('') } }, /one world/],
  [{ worlds: { a: {}, b: {} } }, /must be a function/],
  [{ worlds: { a: () => {}, b: () => {} } }, /must give \{ step/],
  [{ inputs: [] }, /at least one input/],
  [{ inputs: ['a', 'a'] }, /twice/],
  [{ inputs: [1] }, /strings/],
  [{ unseen: ['signin'] }, /Did you mean "signIn"/],
  [{ unseen: ['signIn'] }, /that the intruder sees/],
  [{ unsen: [] }, /Did you mean "unseen"/],
  [{ secret: [] }, /at least one world/],
  [{ secret: 'c' }, /not one of the worlds/],
  [{ walks: -1 }, /whole number/],
  [{ timeout: NaN }, /seconds/],
])('bad options are refused: %j', async (options, message) => {
  const error = await failure({ worlds: { a: constant(''), b: constant('') }, inputs: ['signIn'], ...options });
  expect(error).toMatchObject({ code: 'usage', message: expect.stringMatching(message) });
});

test('a snapshot is written once, and then fails on drift until it is updated', () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  const file = join(folderWith(), 'models/a.efa.yaml');
  vi.stubEnv('EFA_UPDATE', '').stubEnv('CI', 'true');
  expect(() => matchSnapshot(file, 'a\nb\n')).toThrow('is missing');
  vi.stubEnv('CI', '');
  matchSnapshot(file, 'a\nb\n');
  expect(() => matchSnapshot(file, 'a\nc\n')).toThrow(/^- b\n\+ c\n.*EFA_UPDATE=1/m);
  expect(readFileSync(file, 'utf8')).toBe('a\nb\n');
  writeFileSync(file, 'a\r\nb\r\n');
  matchSnapshot(file, 'a\nb\n');
  vi.stubEnv('EFA_UPDATE', '1');
  matchSnapshot(file, 'a\nc\n');
  expect(readFileSync(file, 'utf8')).toBe('a\nc\n');
});

describe('a difference between the worlds', () => {
  const statuses = { member: constant('401'), stranger: constant('404') };
  const counter = (stride) => () => {
    let id = 0;
    return { step: () => `order ${(id += stride)}` };
  };

  test.each([
    [undefined, [expect.stringMatching(/differ in their last answer to ask[^]*401[^]*404[^]*expect: 'opaque'/)]],
    ['leak', []],
  ])('draws a warning unless it is expected (%s), and the model is still given', async (expected, warnings) => {
    const log = vi.fn<(line: string) => void>();
    const { yaml } = await learn({ worlds: statuses, inputs: ['ask'], expect: expected, log });
    expect([log.mock.calls.flat(), await verdictsOf(yaml)]).toEqual([warnings, ['leak', 'leak']]);
  });

  test('is an error at once where the worlds should be opaque', async () => {
    const error = await failure({ worlds: statuses, inputs: ['ask'], expect: 'opaque', maxQueries: 6 });
    expect([error.code, error.inputs, error.cause]).toEqual(['differs', ['ask'], undefined]);
  });

  test('is reported after a few starts where a counter allows no model', async () => {
    const error = await failure({ worlds: { a: counter(1), b: counter(2) }, inputs: ['buy'], maxQueries: 8, log() {} });
    expect(error).toMatchObject({
      code: 'differs',
      inputs: ['buy'],
      cause: { message: expect.stringContaining('500 states') },
    });
    expect(error.message).not.toContain('mask');
  });

  test('is reported where it lies in what varies, with no advice to mask that', async () => {
    let id = 0;
    const shared = (stride) => () => ({ step: () => `order ${(id += stride)}` });
    const error = await failure({ worlds: { a: shared(1), b: shared(2) }, inputs: ['buy'], log() {} });
    expect([error.code, error.inputs, error.message.includes('mask')]).toEqual(['differs', ['buy', 'buy'], false]);
  });

  test('that a mask hides draws a warning', async () => {
    const log = vi.fn<(line: string) => void>();
    await learn({ worlds: { a: counter(1), b: counter(2) }, inputs: ['buy'], mask: () => 'order', log });
    expect(log.mock.calls).toEqual([[expect.stringMatching(/"mask" hides a difference[^]*order 1[^]*order 2/)]]);
  });
});
