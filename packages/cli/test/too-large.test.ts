import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { EFA, efa, folderWith } from '../../../test/support/process.js';
import { LONG, size } from '../../../test/support/rounds.js';

const SMALL =
  'initial: a\ntransitions: [{ from: a, to: b, event: go }]\nchecks: { property: current-state, secret: b }\n';

const range = (length, item) => Array.from({ length }, (_, i) => item(i));
const composed = (components) =>
  JSON.stringify({ components: Object.fromEntries(components.map((component, i) => [`c${i}`, component])) });

/** All take one event together, and the first `forks` have two ways to. */
const forking = (size, forks) =>
  composed(
    range(size, (i) => ({
      initial: 'a',
      transitions: range(i < forks ? 2 : 1, () => ({ from: 'a', to: 'a', event: 'go' })),
    })),
  );

/** Independent chains of states, whose names have `width` characters. */
function chains(count, length, width) {
  const name = (i) => `s${i}`.padEnd(width, '_');
  return composed(
    range(count, (c) => ({
      initial: name(0),
      transitions: range(length - 1, (i) => ({ from: name(i), to: name(i + 1), event: `e${c}` })),
    })),
  );
}

test.runIf(LONG).each([
  ['300 components with two ways each', () => forking(300, 300), 'a'],
  ['20 such among 300', () => forking(300, 20), 'a'],
  ['a million long names', () => chains(2, 1000, 4000), 's1'.padEnd(4000, '_')],
])('%s are checked without their product', (_, large, state) => {
  const checks = { property: 'current-state', secret: { c0: state } };
  const folder = folderWith({ 'a.efa.json': JSON.stringify({ ...JSON.parse(large()), checks }) });
  const { json } = efa(folder, 'check', '--format', 'json');
  expect(json).toMatchObject({ diagnostics: [], results: [{ verdict: 'leak', method: 'compositional' }] });
  const { status, stdout, stderr } = efa(folder, 'observer', 'a.efa.json');
  expect([status, stdout + stderr]).toEqual([2, expect.stringContaining('cannot be listed')]);
});

test.runIf(LONG).each([
  ['a model that fills the memory', () => chains(1, 100_000, 1), ['--memory', '24'], /more than 24 MB/],
  ['a model that takes too long', () => chains(1, 400_000, 1), ['--timeout', '0.2'], /more than 0.2 s/],
])('%s is an error, and the files around it are checked', (_, large, flags, message) => {
  const folder = folderWith({ 'a.efa.yaml': SMALL, 'b.efa.json': large(), 'c.efa.yaml': SMALL });
  const { status, json } = efa(folder, 'check', '--format', 'json', '--jobs', '1', ...flags);
  expect(json.diagnostics).toMatchObject([
    { file: 'b.efa.json', severity: 'error', code: 'limit-exceeded', message: expect.stringMatching(message) },
  ]);
  expect(json.results.map(({ file, verdict }) => `${file} ${verdict}`)).toEqual(['a.efa.yaml leak', 'c.efa.yaml leak']);
  expect(status).toBe(2);
});

test.runIf(LONG)('one allocation far past the limit, on which V8 aborts, ends no more than its load', () => {
  const folder = folderWith({ 'a.efa.yaml': `description: "${'é'.repeat(40e6)}€"`, 'b.efa.yaml': SMALL });
  const { status, json } = efa(folder, 'check', '--format', 'json', '--jobs', '1', '--memory', '16');
  expect(json).toMatchObject({ diagnostics: [{ code: 'limit-exceeded' }], results: [{ verdict: 'leak' }] });
  expect(status).toBe(2);
});

test.runIf(LONG)('a load that outgrows its thread is finished in a process', () => {
  const checks = { property: 'current-state', secret: { c0: 's1'.padEnd(4000, '_') } };
  const large = JSON.stringify({ ...JSON.parse(chains(2, 120, 4000)), observer: { events: 'none' }, checks });
  const { json } = efa(folderWith({ 'a.efa.json': large }), 'check', '--format', 'json', '--memory', '1000');
  expect(json.results).toMatchObject([{ verdict: 'opaque' }]);
});

test.each([
  ['a model that would not fit the main thread is not sent there', 64, ['observer', 'a.efa.json']],
  ["Node's own limit does not lift --memory", 4096, ['lint', '--memory', '16']],
])('%s', (_, heap, args) => {
  const cwd = folderWith({ 'a.efa.json': chains(1, 20_000, 200) });
  const env = { ...process.env, NODE_OPTIONS: `--max-old-space-size=${heap}` };
  const { status, stdout, stderr } = spawnSync(process.execPath, [EFA, ...args], { cwd, env, encoding: 'utf8' });
  expect(stdout + stderr).toContain('Loading this model takes more than');
  expect(status).toBe(2);
});

test.each(['lint', ...size(['convert', 'draw', 'estimate', 'observer', 'repair', 'simulate'], [])])(
  'efa %s loads under --memory',
  (command) => {
    const folder = folderWith({ 'a.efa.json': chains(1, 40_000, 40) });
    const { status, stdout, stderr } = efa(folder, command, 'a.efa.json', '--memory', '16', '--timeout', '30');
    expect(stdout + stderr).toContain('Loading this model takes more than 16 MB');
    expect(status).toBe(2);
  },
);
