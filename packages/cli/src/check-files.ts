import type { Diagnostic, LoadOptions, Loaded, Model } from '@efa/core';
import { FILE_START } from '@efa/core/internal';
import { discover, isModelName } from './discover.js';
import { fromDisk, loadFile } from './files.js';
import { pictureOf } from './pictures.js';
import type { Report } from './report.js';
import { inShard } from './shard.js';
import type { Shard } from './shard.js';
import { withPool } from './workers/pool.js';
import type { Pool, PoolOptions } from './workers/pool.js';

/** More would not fit the width of a job summary. */
const PICTURE_STATES = 20;

export interface CheckFilesOptions extends PoolOptions {
  /** Where paths start from. Default: the current folder. */
  readonly cwd?: string;
  /** Checks only this part of the models. */
  readonly shard?: Shard;
  /** Checks and observer settings in place of those in the files. */
  readonly override?: LoadOptions['override'];
}

/**
 * Does what `efa check` does: finds models, and checks them in worker threads under a hard deadline.
 *
 * @example
 * const { results, diagnostics } = await checkFiles(['models'], { timeout: 10 });
 */
export function checkFiles(patterns: readonly string[], options: CheckFilesOptions = {}): Promise<Report> {
  const { cwd = process.cwd(), shard, override, ...rest } = options;
  return withPool(rest, async (pool) => {
    const { files, diagnostics } = discover(patterns, cwd);
    const loaded = inShard(files, shard).map((file) => loadFile(file, fromDisk(cwd), override));
    return { ...(await checkLoaded(pool, [{ diagnostics }, ...loaded])), ...(shard && { shard }) };
  });
}

export async function checkLoaded(pool: Pool, loaded: readonly Loaded[]): Promise<Report> {
  const models = loaded.flatMap(({ model }) => model ?? []);
  const findings = await pool.check(models);
  const diagnostics = loaded.flatMap(({ model, diagnostics: own }) => [...own, ...(model ? withoutChecks(model) : [])]);
  return {
    version: 1,
    results: findings.flatMap(({ results }, i) =>
      results.map((result, check) =>
        result.witness ? { ...result, picture: pictureOf(models[i]!, check, result, PICTURE_STATES) } : result,
      ),
    ),
    diagnostics: [...diagnostics, ...findings.flatMap(({ warnings }) => warnings)],
  };
}

export function withoutChecks({ file, checks }: Model): Diagnostic[] {
  const message = `This model has no checks, so nothing was proved about it.${isModelName(file) ? '' : ' Name its secret with --secret.'}`;
  return checks.length > 0 ? [] : [{ file, severity: 'warning', code: 'no-checks', message, location: FILE_START }];
}
