// The command's worker, in a browser.
import { answer, patched } from '@efa/cli/internal/portable';
import { loadModel } from '@efa/core';
import { FILE } from './messages.js';
import type { FromWorker, PatchRequest, SolverDelivery, ToWorker } from './messages.js';

const reply = (message: FromWorker): void => self.postMessage(message);

let deliver: (delivery: SolverDelivery) => void = () => {};

/**
 * The page compiles Z3 and keeps it, so a worker that is stopped loses no download.
 * Z3's memory is of the shared kind, but efa starts none of its threads. Since the memory is never sent to another
 * thread, the page needs no cross-origin isolation, whose headers GitHub Pages cannot set.
 */
async function loadSolver(): Promise<unknown> {
  const delivered = new Promise<SolverDelivery>((resolve) => (deliver = resolve));
  reply({ kind: 'needs-solver' });
  const [delivery, { default: initialise }] = await Promise.all([delivered, import('z3-solver/build/z3-built.js')]);
  if ('solverFault' in delivery) throw new Error(delivery.solverFault);
  return new Promise((resolve, reject) => {
    initialise({
      print: () => {},
      printErr: () => {},
      instantiateWasm(imports: WebAssembly.Imports, receive: (instance: unknown, module: unknown) => void) {
        WebAssembly.instantiate(delivery.solver, imports)
          .then((instance) => receive(instance, delivery.solver))
          .catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
}

async function patch({ text, proposal }: PatchRequest): Promise<void> {
  reply({ kind: 'started' });
  try {
    const { model } = loadModel(text, { file: FILE });
    reply({ kind: 'answer', value: model && (await patched(model, text, proposal)) });
  } catch (error) {
    reply({ kind: 'failure', reason: 'crash', message: `The text could not be edited. ${String(error)}` });
  }
}

const platform = {
  reply,
  // A page ends this worker to stop it, so there is no abort to wait for. A timer would also be slowed in a hidden tab.
  host: { loadSolver, pause: () => Promise.resolve() },
  serialize(): never {
    throw new Error('A model stays in its web worker.');
  },
};

self.addEventListener('message', ({ data }: MessageEvent<ToWorker>) => {
  if (!('task' in data)) deliver(data);
  else if (data.task === 'patch') void patch(data);
  else void answer(data, platform);
});
