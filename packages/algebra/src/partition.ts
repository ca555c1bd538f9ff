import type { Algebra, Cell } from './algebra.js';
import type { Predicate } from './interner.js';

/** Splits cell by cell, so that an empty combination ends its branch and the cost follows the cells that exist. */
export function refine(
  algebra: Algebra,
  within: Predicate,
  predicates: readonly Predicate[],
  beforeSplit?: () => void,
): Cell[] {
  let cells: Cell[] = algebra.satisfiable(within) ? [{ members: [], predicate: within }] : [];
  predicates.forEach((predicate, index) => {
    cells = cells.flatMap((cell) => {
      beforeSplit?.();
      const inside = algebra.and([cell.predicate, predicate]);
      if (!algebra.satisfiable(inside)) return [cell];
      const members = [...cell.members, index];
      const outside = algebra.and([cell.predicate, algebra.not(predicate)]);
      if (!algebra.satisfiable(outside)) return [{ members, predicate: cell.predicate }];
      return [
        { members, predicate: inside },
        { members: cell.members, predicate: outside },
      ];
    });
  });
  return cells;
}
