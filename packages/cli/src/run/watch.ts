// Files are polled. Change events miss a folder that does not exist yet, a link's target and many mounted file systems,
// and a model reads few files.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Report } from '../report/report.js';
import { reportOf } from './findings.js';
import type { CheckFilesOptions } from './check-files.js';
import { discover } from './discover.js';
import type { Discovery } from './discover.js';
import { fromDisk } from './files.js';
import { inShard } from './shard.js';
import { withPool } from './workers/pool.js';
import type { FileFindings } from './workers/pool.js';

/** Milliseconds between two looks, unless that would take more than a twentieth of the time. */
const INTERVAL = 200;
const IDLE = 20;
/** An editor that moves the old file away has put the new one in its place by then. */
const SETTLE = 50;

/** The stamp of each file that loading a model read or missed, taken just before. */
type Reads = Map<string, string>;

export interface Round {
  /** Of the models that were checked again. */
  readonly changed: Report;
  readonly whole: Report;
  readonly models: number;
}

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeNs, ctimeNs } = statSync(path, { bigint: true });
    return [ino, size, mtimeNs, ctimeNs].join();
  } catch {
    return 'missing';
  }
}

/** Checks all models, and then those whose files change, without end. A change cuts short the round that it outdates. */
export async function* watch(patterns: readonly string[], options: CheckFilesOptions): AsyncGenerator<Round, never> {
  const { cwd = process.cwd(), shard, override, ...rest } = options;
  const disk = fromDisk(cwd);
  const known = new Map<string, { reads: Reads; findings?: FileFindings }>();
  const isOutdated = (file: string): boolean =>
    [...(known.get(file)?.reads ?? [])].some(([path, stamp]) => stampOf(path) !== stamp);

  /** Ends at the first change, or once `stop` is aborted. */
  async function change(before: Discovery, stop: AbortController): Promise<void> {
    for (let cost = 0; !stop.signal.aborted;) {
      await sleep(Math.max(INTERVAL, IDLE * cost));
      const start = performance.now();
      if (before.files.some(isOutdated) || JSON.stringify(discover(patterns, cwd)) !== JSON.stringify(before))
        stop.abort();
      cost = performance.now() - start;
    }
  }

  for (;;) {
    const discovery = discover(patterns, cwd);
    const files = inShard(discovery.files, shard);
    for (const file of known.keys()) if (!files.includes(file)) known.delete(file);
    const stale = files.filter((file) => !known.get(file)?.findings || isOutdated(file));
    const sources = stale.map((file) => {
      const reads: Reads = new Map();
      known.set(file, { reads });
      const read = (name: string): Uint8Array | string => {
        const path = resolve(cwd, name);
        if (!reads.has(path)) reads.set(path, stampOf(path));
        return disk(name);
      };
      return { file, read, override };
    });
    const stop = new AbortController();
    const { signal } = stop;
    const changed = change(discovery, stop);
    const reportOn = (some: readonly string[]): Report => ({
      ...reportOf([
        { diagnostics: discovery.diagnostics, results: [], warnings: [] },
        ...some.map((file) => known.get(file)!.findings!),
      ]),
      ...(shard && { shard }),
    });
    try {
      const found = await withPool({ ...rest, signal }, (pool) => pool.checkFiles(sources));
      for (const [i, file] of stale.entries()) known.get(file)!.findings = found[i];
      yield { changed: reportOn(stale), whole: reportOn(files), models: files.length };
      await changed;
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      stop.abort();
    }
    await sleep(SETTLE);
  }
}
