import type { Budget } from '@efa/core/internal';

export interface Entrant {
  /** Its work so far, in the method's own steps. */
  spent: number;
}

/** What one slice of a search did: whether it has ended with an answer, the budget's steps that it took, and the states seen so far. */
export type Progress = readonly [won: boolean, steps: number, explored: number];

/**
 * Several searches of one method on one question, where nothing tells in advance which is the fastest. The one that has done the
 * least always goes next, so the race costs at most so many times the best. Entrants may join and leave meanwhile.
 */
export async function race<E extends Entrant>(
  entrants: readonly E[],
  budget: Budget,
  goesOn: (next: E) => boolean,
  advance: (entrant: E) => Progress,
): Promise<E | undefined> {
  while (entrants.length > 0) {
    const next = entrants.reduce((best, other) => (other.spent < best.spent ? other : best));
    if (!goesOn(next)) break;
    const [won, steps, explored] = advance(next);
    if (won) return next;
    if (budget.due(steps)) await budget.pause(explored);
  }
  return undefined;
}
