// Antichains of estimates, one for each real configuration. No function changes its arguments, so a step can be abandoned.
import { ZERO, nodeCount, not } from '@efa/algebra/internal/bdd';
import type { Bdd } from '@efa/algebra/internal/bdd';
import { DIAGRAMS } from '../../tuning.js';
import { UNMARKED } from './families.js';
import type { Families, EstimateRelation } from './families.js';

/** A younger secret has more units left in which to be exposed. */
export const isAsYoung = (age: number, other: number): boolean =>
  age === UNMARKED ? other === UNMARKED : age <= other;

/** The real configurations of a relation for which none of the others has an estimate that is as small. */
export function unmatched(families: Families, relation: EstimateRelation, others: readonly EstimateRelation[]): Bdd {
  const { bdd } = families;
  let { real } = relation;
  bdd.budget.spend(others.length);
  for (const other of others) {
    if (!isAsYoung(other.age, relation.age)) continue;
    // One configuration settles this, where comparing the real sides would take all.
    if (relation.plain && other.plain && families.exceeds(other.cover, relation.cover) !== ZERO) continue;
    const both = bdd.and(real, other.real);
    if (both === ZERO) continue;
    const larger = families.exceeds(bdd.restrict(other.cover, both), bdd.restrict(relation.cover, both));
    real = bdd.and(real, bdd.or(not(both), larger));
  }
  return real;
}

/** Adds a relation, drops what it makes needless, and joins it to others where that keeps their diagrams small. */
export function including(
  families: Families,
  relations: readonly EstimateRelation[],
  relation: EstimateRelation,
): EstimateRelation[] {
  const { bdd } = families;
  const all = relations
    .map((other) => ({ ...other, real: unmatched(families, other, [relation]) }))
    .filter(({ real }) => real !== ZERO);
  let left = relation.real;
  const candidates = all.filter(({ age }) => age === relation.age);
  const joins =
    !relation.plain ||
    (candidates.length > DIAGRAMS.manyRelations && nodeCount(bdd, relation.cover) <= DIAGRAMS.smallRelation);
  for (const other of new Set([
    ...candidates.filter(({ cover }) => cover === relation.cover),
    ...(joins ? candidates.slice(-DIAGRAMS.candidates) : []),
  ])) {
    const part = bdd.and(left, not(other.real));
    if (part === ZERO) continue;
    const real = bdd.or(part, other.real);
    let cover: Bdd | undefined = other.cover;
    if (cover !== relation.cover) {
      const room = 100 + 2 * nodeCount(bdd, part, relation.cover, other.real, other.cover);
      cover = bdd.attempt(10 * room, () => bdd.restrict(bdd.ite(part, relation.cover, other.cover), real));
      if (cover === undefined || nodeCount(bdd, cover) > room) continue;
    }
    left = bdd.and(left, other.real);
    Object.assign(other, { real, cover, plain: other.plain && cover === other.cover });
  }
  return left === ZERO ? all : [...all, { ...relation, real: left }];
}
