// The greatest ratio from one diagram over all offers and units of a run. It suits short runs that show wide values, where
// each value leads to a belief of its own.
import { ZERO } from '@efa/algebra/internal/bdd';
import type { Point } from '@efa/algebra/internal/bdd';
import { larger, UNIT } from '../fraction.js';
import { NOTHING, pastOffset } from '../process/layout.js';
import type { Process } from '../process/process.js';
import { SEARCH } from '../tuning.js';
import { Pairs } from './pairs.js';
import type { DeniabilityBounds } from './pairs.js';

export function unrollRatios(process: Process, bounds: DeniabilityBounds): void {
  const { add, layout, steps } = process;
  const { move } = layout;
  const pairs = new Pairs(process);
  const active = add.and(steps.offers, layout.shaped(NOTHING) ^ 1);
  const movesIn = (point: Point, units: number): Point[] =>
    Array.from(
      { length: units },
      (_, index) => new Set(move.levels.filter((level) => point.has(level + pastOffset(index)))),
    );

  let [joint, compared, figure] = [pairs.conditional, pairs.initial, UNIT];
  const last = Math.min(process.horizon, bounds.question.within, SEARCH.unrolledUnits);
  for (let units = 1; units <= last && !bounds.isSettled; units++) {
    const next = process.step(joint);
    // Once nothing can happen whatever is offered, every run has ended.
    if (add.and(next, active) === ZERO) return bounds.cap(process.horizon, figure);
    joint = add.shift(next, move.cube, pastOffset(units - 1));
    compared = add.and(compared, add.shift(pairs.allowed, move.cube, pastOffset(units - 1)));
    const { value, at } = pairs.greatestRatio(compared, process.mass(joint));
    bounds.raise(units, value, () => {
      const pair = at();
      return { pair, moves: movesIn(pair, units) };
    });
    bounds.cap(units, (figure = larger(figure, value)));
  }
}
