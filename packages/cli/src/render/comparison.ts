// Two runs side by side, unit by unit. Tables and pictures are both drawn from this.
import type { Result, WitnessStep, Witness } from '@efa/opacity';
import type { NamedUnit, RunDescription } from '@efa/opacity/internal';
import { unitsOf } from './legend.js';

/** What one run does in a row. */
export interface Cell {
  /** The unseen steps before the unit, then the step that shows it. */
  readonly steps: readonly WitnessStep[];
  /** How many steps of the run come before these. */
  readonly offset: number;
  /** Absent for the unseen steps that end a run. */
  readonly shows?: NamedUnit;
}

export interface Row {
  /** The unit, counted from 1. Absent in a last row of unseen steps. */
  readonly unit?: number;
  readonly real: Cell;
  /** Absent once the cover has failed, and where it has no step to show. */
  readonly cover?: Cell;
  /** Whether the cover fails in this row. */
  readonly parts: boolean;
}

export interface Comparison {
  readonly real: RunDescription & { readonly secretAt: number };
  /** Absent for a leak whose nearest cover is not known. */
  readonly cover?: RunDescription;
  /** The starts are in `real` and `cover`, and have no row. */
  readonly rows: readonly Row[];
}

/** One for each unit, and one for the unseen steps after the last. */
function cellsOf(description: RunDescription): Cell[] {
  const [{ run }, observation] = [description, unitsOf(description)];
  const cells: Cell[] = [];
  let offset = 0;
  for (const [i, { unit }] of run.entries()) {
    if (unit === undefined) continue;
    cells.push({ steps: run.slice(offset, i + 1), offset, shows: observation[unit]! });
    offset = i + 1;
  }
  return [...cells, { steps: run.slice(offset), offset }];
}

/** Odds are about all runs, so no point of one run gives the secret away. */
export const unmarked = (witness: Witness): Witness => ({ ...witness, secretAt: -1 });

/** A leak beside its nearest cover, or the evidence of a pass. */
export function comparisonOf({ witness, explanation, evidence, odds }: Result): Comparison | undefined {
  const real = witness && odds ? unmarked(witness) : (witness ?? evidence?.secret);
  if (!real) return undefined;
  const nearest = explanation?.nearest;
  const cover = witness ? nearest : evidence?.cover;
  const others = cover ? cellsOf(cover) : [];
  const parting = nearest?.agrees ?? Infinity;
  const rows = cellsOf(real).map((cell, i): Row => {
    const other = i <= parting ? others[i] : undefined;
    return {
      ...(cell.shows && { unit: i + 1 }),
      real: cell,
      ...(other?.steps.length && { cover: other }),
      parts: i === parting,
    };
  });
  return {
    real,
    ...(cover && { cover }),
    rows: rows.filter((row) => row.real.steps.length > 0 || row.cover),
  };
}
