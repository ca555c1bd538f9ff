import { availableParallelism } from 'node:os';
import type { Diagnostic, Model } from '@efa/core';
import type { Proposal, Result } from '@efa/opacity';
import { EXTRA_SECONDS, resultOf, unknown } from '@efa/opacity/internal';
import type { Settings } from './protocol.js';
import { DEFAULT_MEMORY, Supervisor, TaskFailure } from './supervisor.js';

export const DEFAULT_TIMEOUT = 60;

export interface PoolProgress {
  /** Checks that have their result, and all that there are. */
  readonly done: number;
  readonly total: number;
  /** The check that was last heard from, and how many states its search has visited. */
  readonly file: string;
  readonly check: string;
  readonly explored: number;
}

export interface PoolOptions extends Settings {
  /** How many models are checked at once. Default: one for each core, up to 8. */
  readonly jobs?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: PoolProgress) => void;
}

export interface Findings {
  readonly results: Result[];
  readonly warnings: Diagnostic[];
}

/** Worker threads that check models. A model stays on one worker, so that its checks share their projection. */
export class Pool {
  private readonly supervisors: Supervisor[] = [];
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

  /** What was found for each model, in order. Only an abort rejects. */
  async check(
    models: readonly Model[],
    { timeout = this.settings.timeout, verdictsOnly = false } = {},
  ): Promise<Findings[]> {
    const total = models.reduce((sum, { checks }) => sum + checks.length, 0);
    const findings = models.map((): Findings => ({ results: [], warnings: [] }));
    let done = 0;
    await this.each(models, async (supervisor, model, position) => {
      const { results, warnings } = findings[position]!;
      let open = false;
      for (const [index, check] of model.checks.entries()) {
        const onProgress = (explored: number): void =>
          this.options.onProgress?.({ done, total, file: model.file, check: check.name, explored });
        const supervision = { timeout, signal: this.options.signal, onProgress };
        const extra = { ...supervision, timeout: Math.min(timeout, EXTRA_SECONDS) };
        const start = performance.now();
        onProgress(0);
        try {
          if (!open || !supervisor.running)
            await supervisor.call('open', [model, { ...this.settings, timeout }], supervision);
          open = true;
          const result = await supervisor.call('check', [index], supervision);
          results.push(result);
          const explanation =
            result.witness && !verdictsOnly && (await supervisor.call('explain', [index, result.witness], extra));
          if (explanation) results[index] = { ...result, explanation };
          if (result.verdict === 'opaque' && !verdictsOnly)
            warnings.push(...(await supervisor.call('lintSecret', [index], extra)));
          // Neither a full heap nor a half-finished cache may harm the next check.
          if (result.reason === 'memory' || result.reason === 'crash') await supervisor.stop();
        } catch (error) {
          if (!(error instanceof TaskFailure)) throw error;
          // A verdict stands even if what comes on top of it fails.
          results[index] ??= resultOf(model, check, unknown(error.reason, error.message), performance.now() - start);
        }
        done++;
      }
    });
    return findings;
  }

  /** For each model the best repair that leaves its secrets reachable, if one is found in `each` seconds, and in `all` in total. */
  async repair(
    models: readonly Model[],
    { each, all }: { each: number; all: number },
  ): Promise<(Proposal | undefined)[]> {
    const deadline = performance.now() + all * 1000;
    const best = models.map((): Proposal | undefined => undefined);
    await this.each(models, async (supervisor, model, position) => {
      const timeout = Math.min(each, (deadline - performance.now()) / 1000);
      if (timeout <= 0) return;
      try {
        const { proposals } = await supervisor.call('repair', [model, { ...this.settings, timeout }], {
          timeout,
          signal: this.options.signal,
        });
        best[position] = proposals.find(({ emptied }) => emptied.length === 0);
      } catch (error) {
        if (!(error instanceof TaskFailure)) throw error;
      }
    });
    return best;
  }

  async close(): Promise<void> {
    await Promise.all(this.supervisors.map((supervisor) => supervisor.stop()));
  }

  private async each<T>(
    items: readonly T[],
    work: (supervisor: Supervisor, item: T, position: number) => Promise<void>,
  ): Promise<void> {
    const queue = items.entries();
    const jobs = Math.min(items.length, this.options.jobs ?? Math.min(availableParallelism(), 8));
    const lanes = Array.from({ length: jobs }, async (_, lane) => {
      for (const [position, item] of queue) await work(this.supervisor(lane), item, position);
    });
    await Promise.all(lanes);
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
