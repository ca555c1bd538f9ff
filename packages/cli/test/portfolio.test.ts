import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith } from '../../../test/support/process.js';
import { LONG } from '../../../test/support/rounds.js';
import { Pool } from '../src/run/workers/pool.js';
import { withSecondWorker } from '../src/run/workers/portfolio.js';

const result = (verdict, by) => ({ verdict, by, stats: { milliseconds: 1 } });
const endless = (signal) => new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));

test.each([
  ['leak', 'leak', 'own'],
  ['unknown', 'leak', 'secondWorker'],
  ['unknown', 'unknown', 'own'],
  ['opaque', 'unknown', 'own'],
])('where a check ends in %s after its second worker has found %s, the result is its %s', async (own, other, by) => {
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));
  const secondWorker = async () => (setImmediate(finish), result(other, 'secondWorker'));
  expect((await withSecondWorker(() => finished.then(() => result(own, 'own')), secondWorker, undefined, 0)).by).toBe(
    by,
  );
});

test('a second worker that fails changes nothing, and an abort ends both', async () => {
  const controller = new AbortController();
  const failing = async () => {
    setImmediate(() => controller.abort(new Error('enough')));
    throw new Error('boom');
  };
  await expect(withSecondWorker(endless, failing, controller.signal, 0)).rejects.toThrow('enough');
});

test.runIf(LONG && availableParallelism() > 1)(
  'a free core proves what a stuck worker cannot, and the next check goes on',
  async () => {
    const folder = folderWith({
      'fault.mjs': `import { parentPort } from 'node:worker_threads';
      let method;
      parentPort.on('message', ({ task, args }) => {
        if (task === 'open') method = args[1].method;
        if (task === 'check' && args[0] === 0 && !method) for (;;);
      });`,
      'worker.mjs': `import './fault.mjs'; import '${new URL('../dist/bundle/worker.js', import.meta.url).href}';`,
    });
    const text = `events: { show: { v: int } }
variables: { n: nat }
initial: idle
transitions: { from: idle, to: idle, event: show, guard: 'v == min(n, 5)' }
checks: [{ property: current-state, secretWhen: n > 7 }, { property: current-state, secretWhen: n < 3 }]`;
    const pool = new Pool({}, pathToFileURL(join(folder, 'worker.mjs')));
    const [{ results }] = await pool.checkFiles([{ file: 'a.efa.yaml', read: () => text }]);
    await pool.close();
    expect(results).toMatchObject([{ verdict: 'opaque' }, { verdict: 'leak' }]);
  },
);
