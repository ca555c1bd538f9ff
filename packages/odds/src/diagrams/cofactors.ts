// What remains of a function once some levels have values. Values that leave the same are handled once, and never listed.
import { ONE, ZERO } from '@efa/algebra/internal/bdd';
import type { Point } from '@efa/algebra/internal/bdd';
import type { Add, AddKernel } from './add.js';

export interface Cofactor {
  readonly rest: Add;
  /** How many values of the levels leave it. */
  readonly count: bigint;
  /** The levels that are 1 in one such value. */
  readonly ones: readonly number[];
  /** The maximum, over those values, of the function that was carried along. */
  readonly carried: Add;
}

/** All but the cofactor 0. The levels must ascend. */
export function cofactorsOf(add: AddKernel, f: Add, levels: readonly number[], carried: Add = ONE): Cofactor[] {
  let all: Cofactor[] = f === ZERO ? [] : [{ rest: f, count: 1n, ones: [], carried }];
  for (const level of levels) {
    const next = new Map<Add, Cofactor>();
    const literal = add.variable(level);
    for (const own of all) {
      add.budget.spend(2);
      for (const side of [literal ^ 1, literal]) {
        const rest = add.restrict(own.rest, side);
        const along = rest === ZERO ? ZERO : add.restrict(own.carried, side);
        if (along === ZERO) continue;
        const known = next.get(rest);
        const ones = known?.ones ?? (side === literal ? [...own.ones, level] : own.ones);
        next.set(rest, {
          rest,
          ones,
          count: own.count + (known?.count ?? 0n),
          carried: add.max(along, known?.carried ?? ZERO),
        });
      }
    }
    all = [...next.values()];
  }
  return all;
}

/** Calls back with each value of the levels at which the function is not 0. It depends on no other, and they ascend. */
export function eachEntry(
  add: AddKernel,
  f: Add,
  levels: readonly number[],
  visit: (at: Point, leaf: Add) => void,
): void {
  const ones = new Set<number>();
  const walk = (node: Add, depth: number): void => {
    if (node === ZERO) return;
    add.budget.spend(1);
    const level = levels[depth];
    if (level === undefined) return visit(ones, node);
    walk(add.lowAt(node, level), depth + 1);
    ones.add(level);
    walk(add.highAt(node, level), depth + 1);
    ones.delete(level);
  };
  walk(f, 0);
}
