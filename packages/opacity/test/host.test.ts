import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { defineModel } from '@efa/core';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { check } from '../src/index.js';

const range = (count) => [...Array(count).keys()];

/** Hidden votes, of which only the sum is shown. Its product is large, and every step before the last is silent. */
const ballot = (voters) => ({
  events: { ...Object.fromEntries(range(voters).map((i) => [`cast${i}`, {}])), count: { total: 'nat' } },
  variables: { ...Object.fromEntries(range(voters).map((i) => [`vote${i}`, '0..1'])), sum: 'nat' },
  initially: 'sum == 0',
  components: Object.fromEntries(
    range(voters).map((i) => [
      `voter${i}`,
      {
        initial: 'ready',
        transitions: [
          { from: 'ready', to: 'done', event: `cast${i}`, update: { sum: `sum + vote${i}` } },
          { from: 'done', to: 'done', event: 'count', guard: 'total == sum' },
        ],
      },
    ]),
  ),
  observer: { events: 'count' },
  checks: { property: 'noninterference', secretValue: ['vote0', 'vote1'], mayLearn: 'vote0 + vote1' },
});

/** One silent closure of the cover has 2^40 configurations. */
const silentCounter = {
  events: { tick: {}, show: { x: 'int', y: 'int' } },
  variables: { a: `0..${2 ** 20}`, b: `0..${2 ** 20}` },
  initially: 'a == 1 and b == 1',
  initial: ['secret', 'cover'],
  transitions: [
    { from: 'cover', to: 'cover', event: 'tick', update: { a: `(a * b + 1) % ${2 ** 20}`, b: `(a + b) % ${2 ** 20}` } },
    { from: 'cover', to: 'done', event: 'show', guard: 'x == a and y == b' },
    { from: 'secret', to: 'exposed', event: 'show', guard: 'x == 77 and y == 78' },
  ],
  observer: { events: 'show' },
  checks: { property: 'current-state', secret: 'exposed' },
};

describe('with a clock that is handed in', () => {
  test.each([
    ['components that share a counter', ballot(12)],
    ['a long silent closure', silentCounter],
  ])('the time-out ends a check of %s', async (_, definition) => {
    let looks = 0;
    const [result] = await check(defineModel(definition), { timeout: 20, host: { now: () => 100 * looks++ } });
    expect(result).toMatchObject({ verdict: 'unknown', reason: 'time' });
    expect(result.stats.milliseconds).toBeLessThan(25_000);
  });

  test('the memory that the host reports ends a check', async () => {
    let looks = 0;
    const host = { now: () => 100 * looks++, memory: () => ({ used: 2 ** 31, limit: 2 ** 30 }) };
    expect(await check(defineModel(ballot(3)), { host })).toMatchObject([{ verdict: 'unknown', reason: 'memory' }]);
  });
});

describe('bundled for a browser', async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: "export { check } from './dist/index.js'; export { loadModel } from '@efa/core';",
      resolveDir: fileURLToPath(new URL('..', import.meta.url)),
    },
    bundle: true,
    write: false,
    platform: 'browser',
    globalName: 'efa',
  });
  const globals = { performance, setTimeout, TextEncoder, TextDecoder, structuredClone };
  const efa = runInNewContext(`${outputFiles[0].text}; efa`, globals);
  const { model } = efa.loadModel(`
events: { e: { x: int } }
initial: [a, b]
transitions:
  - { from: a, to: s, event: e, guard: x > 3 }
  - { from: b, to: c, event: e, guard: x > 4 }
checks: { property: current-state, secret: s }`);

  test('the engine needs nothing of Node', async () => {
    expect(await efa.check(model)).toMatchObject([{ verdict: 'leak' }]);
  });

  test('Z3 is loaded by the host, and without that its questions are unknown', async () => {
    const [without] = await efa.check(model, { solver: 'z3' });
    expect(without).toMatchObject({ verdict: 'unknown', reason: 'solver' });
    const initialise = createRequire(new URL('../../algebra/', import.meta.url))('z3-solver/build/z3-built.js');
    const host = { loadSolver: () => initialise({ print() {}, printErr() {} }) };
    expect(await efa.check(model, { solver: 'z3', host })).toMatchObject([{ verdict: 'leak' }]);
  });
});
