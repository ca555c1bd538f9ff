import { parentPort } from 'node:worker_threads';
import { Undecided } from '@efa/algebra';
import { buildObserver, randomRun, runOf } from '@efa/observer';
import { interpret, lint, repair } from '@efa/opacity';
import { Checker } from '@efa/opacity/internal';
import type { Reply, Request, Tasks } from './protocol.js';

const reply = (message: Reply): void => parentPort!.postMessage(message);

let checker: Checker | undefined;

const tasks: Tasks = {
  open(model, settings) {
    checker?.dispose();
    checker = new Checker(model, { ...settings, onProgress: ({ explored }) => reply({ kind: 'progress', explored }) });
  },
  check: (index) => checker!.check(index),
  lintSecret: (index) => checker!.lintSecret(index),
  explain: (index, witness) => checker!.explain(index, witness),
  lint,
  interpret,
  repair,
  observer: buildObserver,
  runOf,
  randomRun,
};

parentPort!.on('message', async ({ task, args }: Request) => {
  reply({ kind: 'started' });
  try {
    reply({ kind: 'answer', value: await (tasks[task] as (...values: unknown[]) => unknown)(...args) });
  } catch (error) {
    if (error instanceof Undecided) reply({ kind: 'failure', reason: error.reason, message: error.message });
    else reply({ kind: 'failure', reason: 'crash', message: `efa failed; please report it. ${String(error)}` });
  }
});
