import type { ChildProcess, fork as Fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { ResourceLimits } from 'node:worker_threads';
import type { Reply, Request } from './protocol.js';

export const OUT_OF_MEMORY = 'ERR_WORKER_OUT_OF_MEMORY';
/** How Windows reports an abort, which elsewhere is a signal. */
const ABORTED = 134;

type Relayed = { reply: Reply } | { error: { message: string; code?: string } } | { status: number };

/** A worker thread in a process of its own, with the events and methods of a `Worker` that a supervisor uses. */
export class HostedWorker extends EventEmitter {
  private readonly child: ChildProcess;
  private readonly ended: Promise<unknown>;

  constructor(script: URL, limits: ResourceLimits) {
    super();
    // Most runs never come here, and need not load the module.
    const { fork } = createRequire(import.meta.url)('node:child_process') as { fork: typeof Fork };
    this.child = fork(fileURLToPath(new URL('./host.js', import.meta.url)), [script.href, JSON.stringify(limits)], {
      // The process reads none of the user's files, so it need not start among them.
      cwd: fileURLToPath(new URL('.', import.meta.url)),
      // The same flag in NODE_OPTIONS would override the thread's limit.
      execArgv: [`--max-old-space-size=${limits.maxOldGenerationSizeMb}`],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    this.ended = new Promise((resolve) => this.child.once('exit', resolve).once('error', resolve));
    this.child.on('error', (error) => this.emit('error', error));
    this.child.on('message', (message: Relayed) => {
      if ('reply' in message) this.emit('message', message.reply);
      else if ('error' in message) this.emit('error', Object.assign(new Error(message.error.message), message.error));
      else this.emit('exit', message.status);
    });
    this.child.on('exit', (status, signal) => {
      if (signal === 'SIGABRT' || signal === 'SIGTRAP' || signal === 'SIGKILL' || status === ABORTED)
        this.emit('error', Object.assign(new Error('Out of memory.'), { code: OUT_OF_MEMORY }));
      else this.emit('exit', status ?? signal);
    });
  }

  postMessage(request: Request): void {
    // If the process has gone, its exit says why.
    this.child.send(request, () => {});
  }

  async terminate(): Promise<void> {
    this.child.kill('SIGKILL');
    await this.ended;
  }
}
