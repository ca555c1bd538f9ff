// The exact figure from one diagram over all offers and units of a run. Their bits lie beside the bits of the secret that they
// are compared with, so a few guesses at a 128-bit token cost as little as at a digit.
import { pick } from '@efa/algebra/internal/bdd';
import type { Add } from '../diagrams/add.js';
import { pastOffset } from '../process/layout.js';
import type { Process } from '../process/process.js';
import { SEARCH } from '../tuning.js';
import { bestGuess, overall, unitsOf } from './strategy.js';
import type { GuessingBounds, Strategy } from './strategy.js';

export function unrollGuessing(process: Process, bounds: GuessingBounds): void {
  const { add, layout, start } = process;
  const { move, offer, unit } = layout;
  const past = (f: Add, index: number): Add => add.shift(f, move.cube, pastOffset(index));
  let joint = process.prior;
  for (let units = 1; units <= Math.min(unitsOf(process, bounds), SEARCH.unrolledUnits) && !bounds.isSettled; units++) {
    joint = past(process.step(joint), units - 1);
    /** For each unit, the chance of success by all that came before it and by its offer. */
    const chances: Add[] = [];
    let rest = bestGuess(process, joint);
    for (let index = units - 1; index >= 0; index--) {
      chances[index] = add.sum(rest, past(unit.cube, index));
      rest = add.greatest(chances[index]!, past(offer.cube, index));
    }

    const strategyOf = (index: number, levels: readonly number[], ones: readonly number[]): Strategy | undefined => {
      if (index === units) return undefined;
      const byOffer = add.at(chances[index]!, levels, new Set(ones));
      const offset = pastOffset(index);
      const best = pick(add, add.best(byOffer, past(offer.cube, index)));
      const moved = (own: Iterable<number>): number[] => Array.from(own, (level) => level + offset);
      return {
        offer: new Set(Array.from(best, (level) => level - offset)),
        after: (made) => strategyOf(index + 1, [...levels, ...moved(move.levels)], [...ones, ...moved(made)]),
      };
    };
    const { value, given } = overall(process, rest);
    bounds.raise(units, value, () => ({
      given: given(),
      begin: (known) => strategyOf(0, start.known.levels, [...known]),
    }));
    bounds.cap(units, value);
  }
}
