import type { Place, Pool, ReadFile } from '@efa/cli/internal';
import type { Model } from '@efa/core';
import { lineages } from './check-changes.js';
import { hunksBetween, splitHunk, undo } from './edits.js';
import type { Edit } from './edits.js';
import { load } from './load.js';
import { versionsOf } from './questions/version.js';
import { withChecks } from './questions/automata.js';

const MAX_CULPRITS = 3;

/** A file that a model is read from, as the base and the checkout have it. */
export interface Versions {
  readonly file: string;
  readonly before: string[];
  readonly after: string[];
}

export interface Suspect {
  readonly model: Model;
  /** The index of the check that now leaks. */
  readonly check: number;
  readonly changed: readonly Versions[];
  readonly read: ReadFile;
}

/**
 * The changed lines that open a leak. It starts with every change undone and redoes all that it can, by halves, while the
 * check still holds. If the deadline comes first, it names nothing.
 */
export async function blame({ model, check, changed, read }: Suspect, pool: Pool, deadline: number): Promise<Place[]> {
  const edits = changed.flatMap((versions) =>
    hunksBetween(versions.before, versions.after)
      .flatMap(splitHunk)
      .map((edit) => ({ ...edit, versions })),
  );
  const secondsLeft = (): number => (deadline - performance.now()) / 1000;

  async function holdsWithout(undone: typeof edits): Promise<boolean> {
    if (secondsLeft() <= 0) return false;
    const { model: hybrid } = await load(pool, model.file, (file) => {
      const own = undone.filter(({ versions }) => versions.file === file);
      return own.length > 0 ? undo(own[0]!.versions.after, own).join('\n') : read(file);
    });
    const same = hybrid && lineages(versionsOf(hybrid, model))[check]!.old?.check;
    if (!hybrid || !same) return false;
    const [findings] = await pool.check([withChecks(hybrid, [same])], {
      timeout: Math.max(0.01, secondsLeft()),
      verdictsOnly: true,
    });
    return findings!.results[0]!.verdict === 'opaque';
  }

  let undone = edits;
  async function redo(group: typeof edits): Promise<void> {
    const rest = undone.filter((edit) => !group.includes(edit));
    if (rest.length > 0 && (await holdsWithout(rest))) undone = rest;
    else if (group.length > 1 && secondsLeft() > 0)
      for (const half of [group.slice(0, group.length >> 1), group.slice(group.length >> 1)]) await redo(half);
  }

  if (!(await holdsWithout(edits))) return [];
  // One change can need another, such as a transition its event, so what failed gets a turn after the others.
  for (let before = Infinity; undone.length < before && undone.length > 1;) {
    before = undone.length;
    await redo(undone);
  }
  if (secondsLeft() <= 0 && undone.length > 1) return [];
  return undone
    .slice(0, MAX_CULPRITS)
    .map((edit) => ({ file: edit.versions.file, location: placeOf(edit, edit.versions.after) }));
}

/** The first line of an edit that differs, or the line that follows what it removed. */
function placeOf({ line, added, removed }: Edit, after: readonly string[]): Place['location'] {
  const own = Math.min(
    line +
      Math.max(
        0,
        added.findIndex((text, i) => text !== removed[i]),
      ),
    after.length - (after.at(-1) === '' ? 1 : 0),
  );
  return { line: Math.max(1, own), column: (after[own - 1] ?? '').search(/\S|$/) + 1 };
}
