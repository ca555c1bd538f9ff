// The lengths of a regular language are ultimately periodic, so linear arithmetic can say them.
import type { Term } from '@efa/core';
import { TRUE, and, apply, constant, equal, or } from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import { NOTHING, stateOf } from './automaton.js';
import type { Automaton } from './automaton.js';

/** How many words there are of each length, up to some cap. The counts from `loop` on repeat without end. */
export interface Census {
  readonly counts: readonly number[];
  readonly loop: number;
}

export function census(automaton: Automaton, cap: number, budget: Budget): Census {
  const counts: number[] = [];
  let ways = new Map([[automaton.start, 1]]);
  // Brent's search for a cycle, which keeps only one earlier layer.
  let earlier = { ways, length: 0 };
  for (;;) {
    const next = new Map<number, number>();
    let accepted = 0;
    for (const [from, own] of ways) {
      const { accepts, edges } = stateOf(automaton, from);
      budget.spend(edges.length);
      if (accepts) accepted += own;
      let first = 0;
      for (const { end, to } of edges) {
        if (to !== NOTHING) next.set(to, Math.min(cap, (next.get(to) ?? 0) + own * (end - first)));
        first = end;
      }
    }
    counts.push(Math.min(cap, accepted));
    ways = next;
    const same = ways.size === earlier.ways.size && [...ways].every(([at, own]) => earlier.ways.get(at) === own);
    if (same) return shortened(counts, earlier.length);
    if (counts.length > earlier.length * 1.25) earlier = { ways, length: counts.length };
  }
}

/** The same with the least period, and the earliest start of it. */
function shortened(counts: readonly number[], loop: number): Census {
  const cycle = counts.slice(loop);
  let period = 1;
  while (cycle.length % period !== 0 || cycle.some((count, i) => count !== cycle[i % period])) period++;
  while (loop > 0 && counts[loop - 1] === counts[loop - 1 + period]) loop--;
  return { counts: counts.slice(0, loop + period), loop };
}

const int = (value: number): Term => constant(BigInt(value), 'int');

/** True where there are at least so many words of the length. */
export function hasWords({ counts, loop }: Census, least: number, length: Term): Term {
  const enough = counts.map((count) => count >= least);
  const period = counts.length - loop;
  const residues = Array.from({ length: period }, (_, i) => enough[loop + ((i + period - (loop % period)) % period)]!);
  const periodic = residues.every(Boolean) ? TRUE : among(residues, apply('%', [length, int(period)]));
  return or([among(enough.slice(0, loop), length), and([apply('<=', [int(loop), length]), periodic])]);
}

/** True where the value is the index of a member. */
export function among(members: readonly boolean[], value: Term): Term {
  const runs: Term[] = [];
  for (let first = members.indexOf(true); first >= 0;) {
    let last = first;
    while (members[last + 1]) last++;
    const bounds = [apply('<=', [int(first), value]), apply('<=', [value, int(last)])];
    runs.push(first === last ? equal(value, int(first)) : and(bounds));
    first = members.indexOf(true, last + 1);
  }
  return or(runs);
}
