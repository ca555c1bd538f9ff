// What can be read off a diagram.
import type { Kernel } from './kernel.js';
import { BOTTOM, ONE, ZERO } from './table.js';
import type { Bdd } from './table.js';

/** The levels that are 1. All others are 0. */
export type Point = ReadonlySet<number>;

/** By node, and all zero between calls. A search counts nodes at each step, and a Set would take a quarter of its time. */
let visited = new Uint8Array(1024);

function nodesOf(bdd: Kernel, roots: readonly Bdd[]): Bdd[] {
  const nodes: Bdd[] = [];
  const add = (edge: Bdd): void => {
    const index = edge >>> 1;
    if (index >= visited.length) {
      const known = visited;
      (visited = new Uint8Array(2 * index)).set(known);
    }
    if (visited[index] || (edge & ~1) === ZERO) return;
    visited[index] = 1;
    nodes.push(edge & ~1);
  };
  roots.forEach(add);
  for (const node of nodes) {
    add(bdd.low(node));
    add(bdd.high(node));
  }
  for (const node of nodes) visited[node >>> 1] = 0;
  bdd.budget.spend(nodes.length);
  return nodes;
}

export const nodeCount = (bdd: Kernel, ...roots: Bdd[]): number => nodesOf(bdd, roots).length;

/** The levels that the functions depend on, from the top. */
export function support(bdd: Kernel, ...roots: Bdd[]): number[] {
  const levels = new Set<number>();
  for (const node of nodesOf(bdd, roots)) levels.add(bdd.level(node));
  return [...levels].sort((a, b) => a - b);
}

/** The first solution, where 0 comes before 1 on all levels but those that are `high`. There must be one. */
export function pick(bdd: Kernel, f: Bdd, high: readonly number[] = []): Point {
  if (f === ZERO) throw new Error('An empty set has no member.');
  const point = new Set(high);
  while (f !== ONE) {
    const level = bdd.level(f);
    if (bdd.low(f) === ZERO) point.add(level);
    else if (bdd.high(f) === ZERO) point.delete(level);
    f = point.has(level) ? bdd.high(f) : bdd.low(f);
  }
  return point;
}

export function holdsAt(bdd: Kernel, f: Bdd, point: Point): boolean {
  while (f > ONE) f = point.has(bdd.level(f)) ? bdd.high(f) : bdd.low(f);
  return f === ONE;
}

/** True where these levels are as in the point. */
export const pinned = (bdd: Kernel, levels: readonly number[], point: Point): Bdd =>
  Int32Array.from(levels)
    .sort()
    .reduceRight((rest, level) => (point.has(level) ? bdd.node(level, ZERO, rest) : bdd.node(level, rest, ZERO)), ONE);

/** How many values of these levels satisfy `f`, which depends on no other. */
export function count(bdd: Kernel, f: Bdd, levels: readonly number[]): bigint {
  const ranks = new Map([...levels.toSorted((a, b) => a - b), BOTTOM].map((level, rank) => [level, rank]));
  const counts = new Map([
    [ZERO, 0n],
    [ONE, 1n],
  ]);
  const from = (rank: number, node: Bdd): bigint => {
    const own = ranks.get(bdd.level(node))!;
    if (!counts.has(node)) {
      bdd.budget.spend(2);
      counts.set(node, from(own + 1, bdd.low(node)) + from(own + 1, bdd.high(node)));
    }
    return counts.get(node)! << BigInt(own - rank);
  };
  return from(0, f);
}

/** The values of some levels that leave the same function of the other levels as the point does. */
export function classOf(bdd: Kernel, f: Bdd, levels: readonly number[], point: Point): { values: Bdd; rest: Bdd } {
  const rest = bdd.restrict(f, pinned(bdd, levels, point));
  const own = new Set(levels);
  const others = bdd.cube(support(bdd, f).filter((level) => !own.has(level)));
  return { values: bdd.exists(bdd.xor(f, rest), others) ^ 1, rest };
}
