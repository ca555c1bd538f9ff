import type { EventEmitter } from 'node:events';
import { getHeapStatistics } from 'node:v8';
import { ModelError } from '@efa/core';
import { packed } from '@efa/core/internal';
import { HostedWorker, OUT_OF_MEMORY } from './hosted-worker.js';
import { HELD } from './protocol.js';
import type { Answer, Arguments, Outline, Reply, Request, Tasks } from './protocol.js';
import { GRACE_MILLISECONDS, TaskFailure, overdue } from './supervision.js';
import type { Supervised, Supervision } from './supervision.js';
import { DEFAULT_MEMORY, WORKER_SCRIPT, heapLimitOf, limitsOf, startThread } from './thread.js';

/** For a thread to start and to take in a model, which is no part of a check's time. */
const HANDOVER_MILLISECONDS = 120_000;
const LONGEST_TIMER = 2 ** 31 - 1;
/** V8's largest string or array. */
const LARGEST_OBJECT_MEGABYTES = 1024;
const WATCH_MILLISECONDS = 20;

type Thread = EventEmitter & { postMessage(request: Request): void; terminate(): Promise<unknown> };

/** One worker thread under a hard deadline. After a failure the next task gets a new thread. */
export class Supervisor implements Supervised {
  /** What stands for the model that the worker loaded last, which therefore need not be sent. */
  held: Outline | undefined;
  private worker: Thread | undefined;
  private hosted = false;

  constructor(
    readonly memory = DEFAULT_MEMORY,
    private readonly script = WORKER_SCRIPT,
  ) {}

  get running(): boolean {
    return this.worker !== undefined;
  }

  /** Starting early lets the thread boot while this one reads files. */
  start(): Thread {
    if (this.worker) return this.worker;
    const { script, memory } = this;
    const worker: Thread = this.hosted ? new HostedWorker(script, limitsOf(memory)) : startThread(script, memory);
    const forget = (): void => {
      if (this.worker === worker) void this.stop();
    };
    return (this.worker = worker.on('error', forget).on('exit', forget));
  }

  /**
   * For a task that does not count its own memory. When one large allocation overshoots a thread's limit, V8 aborts the
   * whole process. So well before that can happen the task starts again in a process of its own, where later ones stay.
   */
  async callGuarded<K extends keyof Tasks>(task: K, args: Arguments<K>, supervision: Supervision): Promise<Answer<K>> {
    this.held = undefined;
    // A limit that Node was started with binds its threads too.
    const limit = Math.min(heapLimitOf(this.memory), getHeapStatistics().heap_size_limit / 2 ** 20);
    const isNearLimit = (): boolean => process.memoryUsage.rss() / 2 ** 20 > (limit - LARGEST_OBJECT_MEGABYTES) / 2;
    if (!this.hosted && !isNearLimit()) {
      const move = new AbortController();
      const watch = setInterval(() => isNearLimit() && move.abort(), WATCH_MILLISECONDS);
      const cancel = (): void => move.abort();
      supervision.signal?.throwIfAborted();
      supervision.signal?.addEventListener('abort', cancel);
      try {
        return await this.call(task, args, { ...supervision, signal: move.signal });
      } catch (error) {
        if (!move.signal.aborted) throw error;
      } finally {
        clearInterval(watch);
        supervision.signal?.removeEventListener('abort', cancel);
      }
    }
    if (!this.hosted) await this.stop();
    this.hosted = true;
    return this.call(task, args, supervision);
  }

  /** @throws TaskFailure, ModelError, or the signal's reason */
  async call<K extends keyof Tasks>(task: K, given: Arguments<K>, supervision: Supervision): Promise<Answer<K>> {
    supervision.signal?.throwIfAborted();
    const [first, ...rest]: readonly unknown[] = given;
    const args = [this.held && first === this.held ? HELD : packed(first), ...rest];
    try {
      return (await this.exchange(this.start(), { task, args }, supervision)) as Answer<K>;
    } catch (error) {
      await this.stop();
      throw error;
    }
  }

  async stop(): Promise<void> {
    const { worker } = this;
    this.worker = this.held = undefined;
    await worker?.terminate();
  }

  private exchange(worker: Thread, request: Request, { timeout, signal, onProgress }: Supervision): Promise<unknown> {
    let timer: NodeJS.Timeout | undefined;
    let detach = (): void => {};
    return new Promise((resolve, reject) => {
      const allow = (milliseconds: number): void => {
        clearTimeout(timer);
        timer = setTimeout(() => reject(overdue(timeout)), Math.min(milliseconds, LONGEST_TIMER));
      };
      const onMessage = (reply: Reply): void => {
        if (reply.kind === 'started') allow(timeout * 1000 + GRACE_MILLISECONDS);
        else if (reply.kind === 'progress') onProgress?.(reply.explored);
        else if (reply.kind === 'answer') resolve(reply.value);
        else if (reply.kind === 'invalid') reject(new ModelError(reply.diagnostics));
        else reject(new TaskFailure(reply.reason, reply.message));
      };
      const onError = (error: NodeJS.ErrnoException): void =>
        reject(
          error.code === OUT_OF_MEMORY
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
