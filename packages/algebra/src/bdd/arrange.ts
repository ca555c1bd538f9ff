import { BDD } from '../tuning.js';

/**
 * Puts blocks in a row so that few groups span any point of it. A *hub*, such as an index or a server's state, would span
 * them all, so it goes on top, below those that are `first`. Ties keep the order of the numbers.
 */
export function arrange(size: number, groups: readonly (readonly number[])[], first: readonly number[]): number[] {
  const links = Array.from({ length: size }, () => new Map<number, number>());
  for (const group of groups) {
    for (const a of group) {
      for (const b of group) if (a !== b) links[a]!.set(b, (links[a]!.get(b) ?? 0) + 1 / (group.length - 1));
    }
  }
  const usual = links.map((own) => own.size).sort((a, b) => a - b)[size >> 1] ?? 0;
  const hubs = [...links.keys()]
    .filter((block) => links[block]!.size > Math.max(BDD.manyNeighbours, 3 * usual))
    .sort((a, b) => links[b]!.size - links[a]!.size);
  const row = new Set([...first, ...hubs]);

  // How much placing a block next would add to the links that cross.
  const costs = links.map((own) => [...own].reduce((sum, [other, weight]) => sum + (row.has(other) ? 0 : weight), 0));
  for (const start of links.keys()) {
    const frontier = new Set(row.has(start) ? [] : [start]);
    while (frontier.size > 0) {
      let best = -1;
      for (const block of frontier) if (best < 0 || (costs[block]! - costs[best]! || block - best) < 0) best = block;
      frontier.delete(best);
      row.add(best);
      for (const [other, weight] of links[best]!) {
        costs[other]! -= 2 * weight;
        if (!row.has(other)) frontier.add(other);
      }
    }
  }
  return [...row];
}
