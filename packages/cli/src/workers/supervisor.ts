import { Worker } from 'node:worker_threads';
import type { Reason } from '@efa/opacity';
import { outOfTime } from '@efa/opacity/internal';
import type { Reply, Request, Tasks } from './protocol.js';

/** A check ends itself on time unless it is inside the solver. The grace lets it, and covers the solver's start. */
const GRACE_MILLISECONDS = 1500;
/** For a thread to start and to take in a model, which is no part of a check's time. */
const HANDOVER_MILLISECONDS = 120_000;
const LONGEST_TIMER = 2 ** 31 - 1;
export const DEFAULT_MEMORY = 2048;

/** A task that gave no answer. */
export class TaskFailure extends Error {
  constructor(
    readonly reason: Reason,
    message: string,
  ) {
    super(message);
  }
}

export interface Supervision {
  /** Seconds. */
  readonly timeout: number;
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: (explored: number) => void;
}

/** One worker thread under a hard deadline. After a failure the next task gets a new thread. */
export class Supervisor {
  private worker: Worker | undefined;

  constructor(
    private readonly memory = DEFAULT_MEMORY,
    private readonly script = new URL('./worker.js', import.meta.url),
  ) {}

  get running(): boolean {
    return this.worker !== undefined;
  }

  /** Starting early lets the thread boot while this one reads files. */
  start(): Worker {
    if (this.worker) return this.worker;
    // The check's own accounting should meet the budget first; V8's limit is for what it cannot see coming.
    const resourceLimits = { maxOldGenerationSizeMb: Math.ceil(this.memory * 1.25) + 32, stackSizeMb: 16 };
    const worker = new Worker(this.script, { resourceLimits, execArgv: [] });
    const forget = (): void => {
      if (this.worker === worker) this.worker = undefined;
    };
    return (this.worker = worker.on('error', forget).on('exit', forget));
  }

  /** @throws TaskFailure, or the signal's reason */
  async call<K extends keyof Tasks>(
    task: K,
    args: Parameters<Tasks[K]>,
    supervision: Supervision,
  ): Promise<Awaited<ReturnType<Tasks[K]>>> {
    supervision.signal?.throwIfAborted();
    try {
      return (await this.exchange(this.start(), { task, args }, supervision)) as Awaited<ReturnType<Tasks[K]>>;
    } catch (error) {
      await this.stop();
      throw error;
    }
  }

  async stop(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  private exchange(worker: Worker, request: Request, { timeout, signal, onProgress }: Supervision): Promise<unknown> {
    let timer: NodeJS.Timeout | undefined;
    let detach = (): void => {};
    return new Promise((resolve, reject) => {
      const allow = (milliseconds: number): void => {
        clearTimeout(timer);
        timer = setTimeout(
          () => reject(new TaskFailure('time', outOfTime(timeout))),
          Math.min(milliseconds, LONGEST_TIMER),
        );
      };
      const onMessage = (reply: Reply): void => {
        if (reply.kind === 'started') allow(timeout * 1000 + GRACE_MILLISECONDS);
        else if (reply.kind === 'progress') onProgress?.(reply.explored);
        else if (reply.kind === 'answer') resolve(reply.value);
        else reject(new TaskFailure(reply.reason, reply.message));
      };
      const onError = (error: NodeJS.ErrnoException): void =>
        reject(
          error.code === 'ERR_WORKER_OUT_OF_MEMORY'
            ? new TaskFailure('memory', `No verdict within ${this.memory} MB. More memory may give one.`)
            : new TaskFailure('crash', `The worker crashed; please report it. ${String(error)}`),
        );
      const onExit = (code: number): void =>
        reject(new TaskFailure('crash', `The worker stopped with status ${code}.`));
      const onAbort = (): void => reject(signal!.reason);
      worker.on('message', onMessage).on('error', onError).on('exit', onExit);
      signal?.addEventListener('abort', onAbort);
      detach = () => {
        worker.off('message', onMessage).off('error', onError).off('exit', onExit);
        signal?.removeEventListener('abort', onAbort);
      };
      worker.postMessage(request);
      allow(HANDOVER_MILLISECONDS);
    }).finally(() => {
      clearTimeout(timer);
      detach();
    });
  }
}
