// Close bounds from beliefs that are rounded to a grid. It suits few secrets under wide noise, such as jitter that is averaged,
// where the exact beliefs are too many. The lower bound is the success of an intruder who remembers only the nearest grid point.
import { rational } from '@efa/core/internal';
import type { Add } from '../diagrams/add.js';
import { NIL } from '../fraction.js';
import type { Process } from '../process/process.js';
import { SEARCH } from '../tuning.js';
import { CERTAIN, Grid } from './grid.js';
import type { GridPoint } from './grid.js';
import { Listed } from './listed.js';
import { unitsOf } from './strategy.js';
import type { GuessingBounds, Strategy } from './strategy.js';

/** Chances of success are whole multiples of 1 / WON. Times `CERTAIN` that is 2^52, so a double holds each sum exactly. */
const WON = 2 ** 22;

/** `pairs` lists an index of `values` and its probability in turn. */
function expected(pairs: readonly number[], values: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < pairs.length; i += 2) sum += values[pairs[i]!]! * pairs[i + 1]!;
  return sum / CERTAIN;
}

export function boundOnGrids(process: Process, bounds: GuessingBounds): void {
  const { add, layout, start } = process;
  const starts = add.sum(add.support(process.prior), add.and(layout.configuration.cube, start.secret.cube));
  if (start.known.levels.length > 0 || add.value(starts).num > SEARCH.gridStarts) return;
  const listed = new Listed(process);
  for (let fineness = 2n; fineness <= SEARCH.finestGrid && !bounds.isSettled; fineness *= 4n)
    boundOn(new Grid(listed, fineness, unitsOf(process, bounds), add.budget), listed, process, bounds);
}

function boundOn(grid: Grid, listed: Listed, process: Process, bounds: GuessingBounds): void {
  const { add, layout } = process;
  const { points, first } = grid;
  const last = unitsOf(process, bounds);
  /** By point, and by slot. */
  let [upper, lower] = [new Int32Array(points.length), new Int32Array(grid.slots)];
  for (const { index, states, weights, total, slot } of points) {
    add.budget.spend(4 * states.length);
    const masses = new Map<number, bigint>();
    states.forEach((state, i) =>
      masses.set(listed.secrets[state]!, (masses.get(listed.secrets[state]!) ?? 0n) + weights[i]!),
    );
    const [guess, mass] = [...masses].reduce((a, b) => (a[1] < b[1] ? b : a));
    upper[index] = Number((mass * BigInt(WON) + total - 1n) / total);
    states.forEach((state, i) => (lower[slot + i] = listed.secrets[state] === guess ? WON : 0));
  }

  /** By the units that are left and by point, where there is more than one offer. */
  const choices: Int32Array[] = [];
  function strategyOf(point: GridPoint, left: number): Strategy | undefined {
    if (left === 0) return undefined;
    const choice = choices[left]?.[point.index] ?? 0;
    const { point: offer, matrix, answers } = listed.offers[choice]!;
    const answerOf = (own: Add): number => answers.findIndex((answer) => answer.matrix === own);
    return {
      offer,
      after: (move) =>
        strategyOf(point.outlooks[choice]!.nearest[answerOf(add.at(matrix, layout.unit.levels, move))]!, left - 1),
    };
  }

  for (let left = 1; left <= last && !bounds.isSettled; left++) {
    const [above, below] = [new Int32Array(upper.length), new Int32Array(lower.length)];
    const chosen = new Int32Array(points.length);
    for (const { index, weights, slot, depth, outlooks } of points) {
      if (depth + left > last) break;
      let best = -1;
      outlooks.forEach(({ mixture, moves }, offer) => {
        add.budget.spend(1 + moves.reduce((sum, own) => sum + own.length, mixture.length) / SEARCH.productsPerStep);
        above[index] = Math.min(WON, Math.max(above[index]!, Math.ceil(expected(mixture, upper))));
        const chances = moves.map((own) => Math.floor(expected(own, lower)));
        // Any offer gives a true bound, so this sum need not be exact.
        const worth = chances.reduce((sum, chance, i) => sum + chance * Number(weights[i]), 0);
        if (worth <= best) return;
        [best, chosen[index]] = [worth, offer];
        below.set(chances, slot);
      });
    }
    [upper, lower] = [above, below];
    if (listed.offers.length > 1) choices[left] = chosen;

    const { slot, states } = first.nearest;
    const fraction = (count: number) => rational.of(BigInt(count), BigInt(WON));
    const won = listed.prior.map(([state, chance]) =>
      rational.multiply(chance, fraction(lower[slot + states.indexOf(state)]!)),
    );
    add.budget.spend(16 * won.length);
    bounds.raise(left, won.reduce(rational.add, NIL), () => ({
      given: new Set(),
      begin: () => strategyOf(first.nearest, left),
    }));
    bounds.cap(left, fraction(Math.min(WON, Math.ceil(expected(first.mixture, upper)))));
  }
}
