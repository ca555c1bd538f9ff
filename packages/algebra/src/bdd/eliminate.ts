import type { Kernel } from './kernel.js';
import { support } from './queries.js';
import { ONE, ZERO, not } from './table.js';
import type { Bdd } from './table.js';

/**
 * Parts whose conjunction is that of the given ones, with those levels quantified away that one of them defines. Each definition
 * is put into the other parts, which on parities is Gaussian elimination. Conjoining them first would take a diagram as wide as
 * they are many.
 */
export function withoutDefinedBits(bdd: Kernel, conjuncts: readonly Bdd[], levels: readonly number[]): Bdd[] {
  const withSupport = (f: Bdd): [Bdd, Set<number>] => [f, new Set(support(bdd, f))];
  let parts = conjuncts.map(withSupport);
  for (const level of levels) {
    const [bit, cube] = [bdd.variable(level), bdd.cube([level])];
    const users = parts.filter(([, own]) => own.has(level));
    const isDefinition = ([f]: [Bdd, Set<number>]): boolean =>
      bdd.xor(bdd.restrict(f, bit), bdd.restrict(f, not(bit))) === ONE;
    const definition = users.toSorted((a, b) => a[1].size - b[1].size).find(isDefinition);
    if (!definition) continue;
    const changed = users.filter((user) => user !== definition).map(([f]) => bdd.andExists(definition[0], f, cube));
    if (changed.includes(ZERO)) return [ZERO];
    parts = [...parts.filter((part) => !users.includes(part)), ...changed.map(withSupport)];
  }
  return parts.map(([f]) => f);
}
