import { availableParallelism } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import type { Diagnostic, Loaded, Model } from '@efa/core';
import type { Proposal } from '@efa/opacity';
import { checkModel } from './check-model.js';
import type { Findings, Job } from './check-model.js';
import { Loader } from './loading.js';
import type { ModelFile } from './loading.js';
import type { PoolOptions } from './options.js';
import type { Answer, Arguments, Outline, Settings, Tasks } from './protocol.js';
import { TaskFailure } from './supervision.js';
import type { Supervision } from './supervision.js';
import { Supervisor } from './supervisor.js';
import { DEFAULT_MEMORY } from './thread.js';

export type { Findings };

export const DEFAULT_TIMEOUT = 60;
/** One worker checks a few small models sooner than a second could start. */
const ALONE_MILLISECONDS = 200;

export interface FileFindings extends Findings {
  /** Absent if the file did not load. */
  readonly outline?: Outline;
  readonly diagnostics: readonly Diagnostic[];
}

type Tally = { done: number; total: number };

/** Worker threads that load and check models. */
export class Pool {
  private readonly supervisors: Supervisor[] = [];
  private busy = 0;
  private last: Promise<unknown> = Promise.resolve();
  private readonly settings: Settings & { timeout: number; memory: number };

  constructor(
    private readonly options: PoolOptions,
    private readonly script?: URL,
  ) {
    const { jobs: _jobs, signal: _signal, onProgress: _onProgress, ...settings } = options;
    this.settings = {
      ...settings,
      timeout: options.timeout ?? DEFAULT_TIMEOUT,
      memory: options.memory ?? DEFAULT_MEMORY,
    };
    this.supervisor(0).start();
  }

  /**
   * Loads a file in a worker, under the time and memory limits, and gives the model to this thread. `read` runs in this
   * thread. A file that passes a limit gets an error like any other; only an abort rejects.
   */
  load(file: string, read: ModelFile['read'], override?: ModelFile['override']): Promise<Loaded> {
    return this.loading({ file, read, override }, (loader) => loader.model());
  }

  /** For the other ways to load. */
  loading<T>(source: ModelFile, use: (loader: Loader) => Promise<T>): Promise<T> {
    return this.inTurn(() => use(new Loader(source, this.supervisor(0), this.supervision)));
  }

  /** What was found for each model, in order. Only an abort rejects. */
  async check(
    models: readonly Model[],
    { timeout = this.settings.timeout, verdictsOnly = false, pictures = false } = {},
  ): Promise<Findings[]> {
    const tally = { done: 0, total: models.reduce((sum, { checks }) => sum + checks.length, 0) };
    const findings: Findings[] = [];
    await this.each(models, async (supervisor, model, position) => {
      const job = this.job(model, tally, timeout);
      findings[position] = await checkModel(supervisor, { ...job, provide: async () => model, verdictsOnly, pictures });
    });
    return findings;
  }

  /** Loads each file in the worker that checks it, so that no model crosses between threads. Only an abort rejects. */
  async checkFiles(sources: readonly ModelFile[]): Promise<FileFindings[]> {
    const tally = { done: 0, total: sources.length };
    const findings: FileFindings[] = [];
    await this.each(sources, async (supervisor, source, position) => {
      const loader = new Loader(source, supervisor, this.supervision);
      const { outline, diagnostics } = await loader.outline();
      tally.total += (outline?.checks.length ?? 0) - 1;
      const provide = (own: Supervisor): Promise<Outline> => loader.on(own).held();
      const found = outline && (await checkModel(supervisor, { ...this.job(outline, tally), provide, pictures: true }));
      findings[position] = { results: [], warnings: [], ...found, outline, diagnostics };
    });
    return findings;
  }

  /** Runs one task on the worker that `load` uses. @throws TaskFailure */
  run<K extends keyof Tasks>(task: K, ...args: Arguments<K>): Promise<Answer<K>> {
    return this.inTurn(() => this.supervisor(0).call(task, args, this.supervision));
  }

  /** For each model the repairs, best first, that are found in `each` seconds, and in `all` in total. */
  async repair(
    models: readonly Model[],
    { each, all }: { each: number; all: number },
  ): Promise<(readonly Proposal[])[]> {
    const deadline = performance.now() + all * 1000;
    const best = models.map((): readonly Proposal[] => []);
    await this.each(models, async (supervisor, model, position) => {
      const timeout = Math.min(each, (deadline - performance.now()) / 1000);
      if (timeout <= 0) return;
      try {
        const { proposals } = await supervisor.call('repair', [model, { ...this.settings, timeout, rewrite: true }], {
          timeout,
          signal: this.options.signal,
        });
        best[position] = proposals;
      } catch (error) {
        if (!(error instanceof TaskFailure)) throw error;
      }
    });
    return best;
  }

  async close(): Promise<void> {
    await Promise.all(this.supervisors.map((supervisor) => supervisor.stop()));
  }

  private get jobs(): number {
    return this.options.jobs ?? Math.min(availableParallelism(), 8);
  }

  private get supervision(): Supervision {
    return { timeout: this.settings.timeout, signal: this.options.signal };
  }

  /** A worker does one task at a time, so calls that overlap wait for each other. */
  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    return (this.last = this.last.then(work, work));
  }

  private job(outline: Outline, tally: Tally, timeout = this.settings.timeout): Omit<Job<Supervisor>, 'provide'> {
    return {
      outline,
      settings: { ...this.settings, timeout },
      signal: this.options.signal,
      onProgress: (check, explored) => this.options.onProgress?.({ ...tally, file: outline.file, check, explored }),
      onResult: () => tally.done++,
      onFreeCore: (work) => this.onFreeCore(work),
    };
  }

  private async each<T>(
    items: readonly T[],
    work: (supervisor: Supervisor, item: T, position: number) => Promise<void>,
  ): Promise<void> {
    const queue = items.entries();
    const drain = async (lane: number): Promise<void> => {
      this.busy++;
      try {
        for (const [position, item] of queue) await work(this.supervisor(lane), item, position);
      } finally {
        this.busy--;
      }
    };
    await this.inTurn(async () => {
      const first = drain(0);
      await Promise.race([first, setTimeout(ALONE_MILLISECONDS, undefined, { ref: false })]);
      const others = Array.from({ length: Math.min(items.length, this.jobs) - 1 }, (_, i) => drain(i + 1));
      await Promise.all([first, ...others]);
    });
  }

  private async onFreeCore<T>(work: (supervisor: Supervisor) => Promise<T>): Promise<T | undefined> {
    if (this.busy >= Math.min(this.jobs, availableParallelism())) return undefined;
    const supervisor = new Supervisor(this.settings.memory, this.script);
    this.busy++;
    try {
      return await work(supervisor);
    } finally {
      this.busy--;
      await supervisor.stop();
    }
  }

  private supervisor(lane: number): Supervisor {
    return (this.supervisors[lane] ??= new Supervisor(this.settings.memory, this.script));
  }
}

export async function withPool<T>(options: PoolOptions, use: (pool: Pool) => Promise<T>): Promise<T> {
  const pool = new Pool(options);
  try {
    return await use(pool);
  } finally {
    await pool.close();
  }
}
