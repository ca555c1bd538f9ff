import { GRACE_MILLISECONDS, HELD, TaskFailure, overdue } from '@efa/cli/internal/portable';
import type { Answer, Arguments, Outline, Supervised, Supervision, Tasks } from '@efa/cli/internal/portable';
import { ModelError } from '@efa/core';
import type { FromWorker, PatchRequest, SolverDelivery, ToWorker } from './messages.js';
import { solverModule } from './solver.js';

/** One web worker under a hard deadline. Nothing else can interrupt Z3 in a browser, so stopping ends the worker. */
export class WebSupervisor implements Supervised {
  /** What stands for the model that the worker loaded last. */
  held: Outline | undefined;
  private worker: Worker | undefined;

  /** `onSolver` hears what share of Z3 has been downloaded, and then `undefined`. */
  constructor(
    private readonly script: string,
    private readonly onSolver: (share: number | undefined) => void,
  ) {}

  get running(): boolean {
    return this.worker !== undefined;
  }

  call<K extends keyof Tasks>(task: K, given: Arguments<K>, supervision: Supervision): Promise<Answer<K>> {
    const args = (given as readonly unknown[]).map((value) => (this.held && value === this.held ? HELD : value));
    return this.exchange({ task, args }, supervision) as Promise<Answer<K>>;
  }

  patch(request: Omit<PatchRequest, 'task'>, supervision: Supervision): Promise<string | undefined> {
    return this.exchange({ task: 'patch', ...request }, supervision) as Promise<string | undefined>;
  }

  async stop(): Promise<void> {
    this.worker?.terminate();
    this.worker = this.held = undefined;
  }

  private exchange(request: ToWorker, { timeout, signal, onProgress }: Supervision): Promise<unknown> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const worker = (this.worker ??= new Worker(this.script, { type: 'module' }));
      const over = new AbortController();
      let timer: number | undefined;
      const end = (): void => {
        clearTimeout(timer);
        over.abort();
      };
      // At once, so that whoever aborts can start the next task without waiting.
      const fail = (error: unknown): void => {
        end();
        void this.stop();
        reject(error);
      };
      const startClock = (): void => {
        timer = setTimeout(() => fail(overdue(timeout)), timeout * 1000 + GRACE_MILLISECONDS);
      };
      /** A download is no part of a check's time. */
      const deliverSolver = async (): Promise<void> => {
        clearTimeout(timer);
        this.onSolver(0);
        const delivery: SolverDelivery = await solverModule(
          (share) => over.signal.aborted || this.onSolver(share),
        ).then(
          (solver) => ({ solver }),
          (error: Error) => ({ solverFault: `its download failed (${error.message}).` }),
        );
        if (over.signal.aborted) return;
        this.onSolver(undefined);
        worker.postMessage(delivery);
        startClock();
      };
      const onMessage = ({ data }: MessageEvent<FromWorker>): void => {
        if (data.kind === 'started') startClock();
        else if (data.kind === 'needs-solver') void deliverSolver();
        else if (data.kind === 'progress') onProgress?.(data.explored);
        else if (data.kind === 'invalid') fail(new ModelError(data.diagnostics));
        else if (data.kind === 'failure') fail(new TaskFailure(data.reason, data.message));
        else {
          end();
          resolve(data.value);
        }
      };
      // A script that could not be fetched gives an event without a message.
      const onError = ({ message }: Partial<ErrorEvent>): void =>
        fail(
          new TaskFailure(
            'crash',
            message
              ? `The worker crashed; please report it. ${message}`
              : 'The engine could not be downloaded. Reload the page to try again.',
          ),
        );
      worker.addEventListener('message', onMessage, over);
      worker.addEventListener('error', onError, over);
      signal?.addEventListener('abort', () => fail(signal.reason), over);
      worker.postMessage(request);
    });
  }
}
