import type { LoadOptions } from '@efa/core';
import { discover } from './discover.js';
import { fromDisk } from './files.js';
import { reportOf } from './findings.js';
import type { Report } from '../report/report.js';
import { inShard } from './shard.js';
import type { Shard } from './shard.js';
import { withPool } from './workers/pool.js';
import type { PoolOptions } from './workers/options.js';

export interface CheckFilesOptions extends PoolOptions {
  /** Where paths start from. Default: the current folder. */
  readonly cwd?: string;
  /** Checks only this part of the models. */
  readonly shard?: Shard;
  /** Checks, observer settings and constants in place of those in the files. */
  readonly override?: LoadOptions['override'];
}

/**
 * Does what `efa check` does: finds models, and loads and checks them in worker threads under hard limits.
 *
 * @example
 * const { results, diagnostics } = await checkFiles(['models'], { timeout: 10 });
 */
export function checkFiles(patterns: readonly string[], options: CheckFilesOptions = {}): Promise<Report> {
  const { cwd = process.cwd(), shard, override, ...rest } = options;
  return withPool(rest, async (pool) => {
    const { files, diagnostics } = discover(patterns, cwd);
    const read = fromDisk(cwd);
    const found = await pool.checkFiles(inShard(files, shard).map((file) => ({ file, read, override })));
    return { ...reportOf([{ diagnostics, results: [], warnings: [] }, ...found]), ...(shard && { shard }) };
  });
}
