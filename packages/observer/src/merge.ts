import type { Algebra, Predicate } from '@efa/algebra';

export interface MergedGuards {
  /** In the order of their ids, so that equal sets of guards make equal questions. */
  readonly guards: Predicate[];
  /** The nodes that each guard leads to. */
  readonly targets: number[][];
}

const byId = (a: Predicate, b: Predicate): number => a.id - b.id;

/** Merges the guards that share a target, and then the targets that share a guard. Fewer guards have fewer combinations. */
export function mergeGuards(algebra: Algebra, byTarget: ReadonlyMap<number, ReadonlySet<Predicate>>): MergedGuards {
  const groups = new Map<Predicate, number[]>();
  for (const [target, predicates] of byTarget) {
    const sorted = [...predicates].sort(byId);
    const guard = sorted.length === 1 ? sorted[0]! : algebra.or(sorted);
    if (groups.has(guard)) groups.get(guard)!.push(target);
    else groups.set(guard, [target]);
  }
  const guards = [...groups.keys()].sort(byId);
  return { guards, targets: guards.map((guard) => groups.get(guard)!) };
}
