// Antichains of estimates, one for each real configuration. No function changes its arguments, so a step can be abandoned.
import { ZERO, nodeCount, not } from '@efa/algebra/internal/bdd';
import type { Bdd } from '@efa/algebra/internal/bdd';
import { UNMARKED } from './families.js';
import type { Families, Sheet } from './families.js';

/** How many of the latest sheets a new one tries to join. */
const CANDIDATES = 4;
/** A step from a plain sheet costs far less than from a joined one, so those are joined only if they are many and small. */
const MANY_SHEETS = 64;
const SMALL_SHEET = 300;

/** A younger secret has more units left in which to be exposed. */
export const isAsYoung = (age: number, other: number): boolean =>
  age === UNMARKED ? other === UNMARKED : age <= other;

/** The real configurations of a sheet for which none of the others has an estimate that is as small. */
export function unmatched(families: Families, sheet: Sheet, others: readonly Sheet[]): Bdd {
  const { bdd } = families;
  let { real } = sheet;
  bdd.budget.spend(others.length);
  for (const other of others) {
    if (!isAsYoung(other.age, sheet.age)) continue;
    // One configuration settles this, where comparing the real sides would take all.
    if (sheet.plain && other.plain && families.exceeds(other.cover, sheet.cover) !== ZERO) continue;
    const both = bdd.and(real, other.real);
    if (both === ZERO) continue;
    const larger = families.exceeds(bdd.restrict(other.cover, both), bdd.restrict(sheet.cover, both));
    real = bdd.and(real, bdd.or(not(both), larger));
  }
  return real;
}

/** Adds a sheet, drops what it makes needless, and joins it to others where that keeps their diagrams small. */
export function including(families: Families, sheets: readonly Sheet[], sheet: Sheet): Sheet[] {
  const { bdd } = families;
  const all = sheets
    .map((other) => ({ ...other, real: unmatched(families, other, [sheet]) }))
    .filter(({ real }) => real !== ZERO);
  let left = sheet.real;
  const candidates = all.filter(({ age }) => age === sheet.age);
  const joins = !sheet.plain || (candidates.length > MANY_SHEETS && nodeCount(bdd, sheet.cover) <= SMALL_SHEET);
  for (const other of new Set([
    ...candidates.filter(({ cover }) => cover === sheet.cover),
    ...(joins ? candidates.slice(-CANDIDATES) : []),
  ])) {
    const part = bdd.and(left, not(other.real));
    if (part === ZERO) continue;
    const real = bdd.or(part, other.real);
    let cover: Bdd | undefined = other.cover;
    if (cover !== sheet.cover) {
      const room = 100 + 2 * nodeCount(bdd, part, sheet.cover, other.real, other.cover);
      cover = bdd.attempt(10 * room, () => bdd.restrict(bdd.ite(part, sheet.cover, other.cover), real));
      if (cover === undefined || nodeCount(bdd, cover) > room) continue;
    }
    left = bdd.and(left, other.real);
    Object.assign(other, { real, cover, plain: other.plain && cover === other.cover });
  }
  return left === ZERO ? all : [...all, { ...sheet, real: left }];
}
