import type { Model } from '@efa/core';
import { passed } from '@efa/opacity';
import type { Proposal } from '@efa/opacity';
import type { ReadFile } from '../run/files.js';
import type { Pool } from '../run/workers/pool.js';
import { patched } from './patch.js';

/** The edited text is loaded and checked like any other, so what is shown is what was proved. `read` gives the imports. */
export async function provedPatch(
  model: Model,
  before: string,
  proposal: Proposal,
  pool: Pool,
  read: ReadFile,
): Promise<string | undefined> {
  const text = await patched(model, before, proposal);
  if (text === undefined) return undefined;
  const { model: edited } = await pool.load(model.file, (file) => (file === model.file ? text : read(file)));
  const [findings] = await pool.check(edited ? [edited] : [], { verdictsOnly: true });
  return findings?.results.every(passed) ? text : undefined;
}
