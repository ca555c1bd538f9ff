import type { Pool, ReadFile } from '@efa/cli/internal';
import type { Loaded } from '@efa/core';

export interface Reading extends Loaded {
  /** Every file that loading asked for. */
  readonly files: ReadonlySet<string>;
}

/** The one way in which the action loads a model, from the checkout or the base: in a worker, under its limits. */
export async function load(pool: Pool, file: string, read: ReadFile): Promise<Reading> {
  const files = new Set<string>();
  return { ...(await pool.load(file, (wanted) => (files.add(wanted), read(wanted)))), files };
}
