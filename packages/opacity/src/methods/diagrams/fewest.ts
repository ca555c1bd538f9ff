import { ONE, ZERO, support } from '@efa/algebra/internal/bdd';
import type { Bdd, Kernel } from '@efa/algebra/internal/bdd';

export interface Least {
  readonly count: bigint;
  /** Values of the other levels that leave so few. */
  readonly where: Bdd;
}

/**
 * The least number of values of the `counted` levels in a set, over the values that `care` allows its other levels.
 * The two kinds of level alternate, so it descends through all the counted branches together, each with its multiplicity.
 */
export function fewest(bdd: Kernel, set: Bdd, counted: readonly number[], care: Bdd): Least {
  const isCounted = new Set(counted);
  const levels = [...new Set([...counted, ...support(bdd, set, care)])].sort((a, b) => a - b);
  const known = new Map<string, Least>();

  function from(at: number, left: number, branches: readonly (readonly [Bdd, bigint])[], allowed: Bdd): Least {
    const open = new Map<Bdd, bigint>();
    let full = 0n;
    for (const [node, times] of branches) {
      if (node === ONE) full += times << BigInt(left);
      else if (node !== ZERO) open.set(node, (open.get(node) ?? 0n) + times);
    }
    if (open.size === 0) return { count: full, where: allowed };
    const sorted = [...open].sort(([a], [b]) => a - b);
    const key = `${at} ${allowed} ${sorted.join()}`;
    bdd.budget.spend(10 * open.size);
    if (!known.has(key)) {
      const level = levels[at]!;
      const low = sorted.map(([node, times]) => [bdd.lowAt(node, level), times] as const);
      const high = sorted.map(([node, times]) => [bdd.highAt(node, level), times] as const);
      if (isCounted.has(level)) known.set(key, from(at + 1, left - 1, [...low, ...high], allowed));
      else {
        const [zero, one] = [bdd.lowAt(allowed, level), bdd.highAt(allowed, level)].map((rest, bit) =>
          rest === ZERO ? undefined : from(at + 1, left, bit ? high : low, rest),
        );
        const better =
          zero && (!one || zero.count <= one.count)
            ? { count: zero.count, where: bdd.node(level, zero.where, ZERO) }
            : { count: one!.count, where: bdd.node(level, ZERO, one!.where) };
        known.set(key, better);
      }
    }
    const { count, where } = known.get(key)!;
    return { count: count + full, where };
  }

  return from(0, counted.length, [[set, 1n]], care);
}
