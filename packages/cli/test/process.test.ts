import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { nthFromEnd } from '../../../bench/families.js';
import { ENDLESS, LEAKING, NEEDS_Z3, OPAQUE } from '../../../test/support/models.js';
import { EFA, ROOT, efa, folderWith } from '../../../test/support/process.js';
import { withProgress } from '../src/render/progress.js';

test('simple guards are decided where Z3 is not even installed, and the others are unknown there', () => {
  const simple = (type, guard) => OPAQUE.replace('0..9', type).replace('code >= 0', `'${guard}'`);
  const folder = folderWith({
    'package.json': '{ "type": "module" }',
    'a.efa.yaml': simple('int', 'code % 2 == 0 or code % 2 == 1'),
    'b.efa.yaml': simple('real', 'code < 0.5 or 2 * code >= 1'),
    'c.efa.yaml': simple('bool', 'code or not code'),
    'd.efa.yaml': simple('[on, off]', 'code in [on, off]'),
    'e.efa.yaml': simple('bits(8)', 'code & 1 == 0 or code * code & 1 == 1'),
    'z.efa.yaml': NEEDS_Z3,
  });
  cpSync(join(ROOT, 'packages/cli/dist/bundle'), join(folder, 'bundle'), { recursive: true });
  const { stdout } = spawnSync(process.execPath, ['bundle/main.js', 'check', '--format', 'json'], {
    cwd: folder,
    encoding: 'utf8',
    env: {},
  });
  expect(JSON.parse(stdout).results.map(({ verdict }) => verdict)).toEqual([...Array(5).fill('opaque'), 'unknown']);
});

test('results keep their order and their witnesses for any number of jobs', () => {
  const folder = folderWith(
    Object.fromEntries([NEEDS_Z3, LEAKING, OPAQUE, NEEDS_Z3, LEAKING].map((text, i) => [`${i}.efa.yaml`, text])),
  );
  const results = (jobs) =>
    efa(folder, 'check', '--format', 'json', '--jobs', jobs).json.results.map((result) => ({ ...result, stats: 0 }));
  expect(results('3')).toEqual(results('1'));
});

test('a memory budget ends in unknown', () => {
  const folder = folderWith({ 'a.efa.json': JSON.stringify(nthFromEnd(40, true)), 'b.efa.yaml': OPAQUE });
  const { status, json } = efa(
    folder,
    'check',
    '--method',
    'observer',
    '--memory',
    '32',
    '--jobs',
    '1',
    '--format',
    'json',
  );
  expect(json.results).toMatchObject([{ verdict: 'unknown', reason: 'memory' }, { verdict: 'opaque' }]);
  expect(status).toBe(3);
});

test('Ctrl-C ends a check that is inside the solver', async () => {
  const child = spawn(process.execPath, [EFA, 'check', '--timeout', '9999'], {
    cwd: folderWith({ 'a.efa.yaml': ENDLESS }),
  });
  await setTimeout(2000);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
});

test.each([
  [true, 900, /^$/],
  [true, 1100, /^\r.\[K1 of 3 checks done, 1 s, 5,000 states: a.efa.yaml, x\\u001b\r.\[K$/],
  [false, 5000, /^$/],
])('progress with terminal %s after %d ms', async (isTTY, milliseconds, expected) => {
  vi.useFakeTimers();
  vi.stubEnv('TERM', 'xterm');
  let shown = '';
  await withProgress({ isTTY, columns: 80, write: (text) => (shown += text) }, async (report) => {
    report({ done: 1, total: 3, file: 'a.efa.yaml', check: 'x\u001b', explored: 5000 });
    vi.advanceTimersByTime(milliseconds);
  });
  vi.useRealTimers();
  expect(shown).toMatch(expected);
});
