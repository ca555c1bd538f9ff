// A grid of beliefs (Lovejoy, 1991). A belief here is a vector of weights, scaled so that the greatest is at the top of the grid.
// The chance of success is convex and grows with each weight, so a belief is worth at most a mixture of grid points that has at
// least its weights. Every number is an integer, and is rounded so that the bounds stay true.
import type { Rational } from '@efa/core';
import type { Budget } from '@efa/core/internal';
import { SEARCH } from '../tuning.js';
import type { Listed, Row } from './listed.js';

/** Probabilities in the grid's tables are whole multiples of 1 / CERTAIN. */
export const CERTAIN = 2 ** 30;
const TOP = 1n << 40n;
const PRECISION = 1n << 96n;

const ceiling = (num: bigint, den: bigint): bigint => (num + den - 1n) / den;
const roundedUp = ({ num, den }: Rational): bigint => ceiling(num * PRECISION, den);

/** What an offer leads to from one grid point. */
export interface Outlook {
  /** Pairs of a point and its probability, rounded up, for an intruder who is also told where in a cell it is. */
  readonly mixture: readonly number[];
  /** For each answer that can come, the point nearest to the belief that it gives. */
  readonly nearest: readonly (GridPoint | undefined)[];
  /** For each hidden state of the point, pairs of a slot of a nearest point and the probability of going there, rounded down. */
  readonly moves: readonly (readonly number[])[];
}

export interface GridPoint {
  readonly index: number;
  /** The hidden states that are possible, which ascend, and their weights. */
  readonly states: readonly number[];
  readonly weights: readonly bigint[];
  readonly total: bigint;
  /** Each hidden state of each point has a *slot*. Those of this point begin here. */
  readonly slot: number;
  /** The fewest units that lead here. */
  readonly depth: number;
  /** By offer. Empty at the greatest depth. */
  readonly outlooks: Outlook[];
}

export class Grid {
  /** By depth. */
  readonly points: GridPoint[] = [];
  slots = 0;
  readonly first: { readonly mixture: readonly number[]; readonly nearest: GridPoint };
  /** The weights that a point may have, which descend from `TOP`. */
  private readonly lines: bigint[] = [TOP];
  private readonly byKey = new Map<string, GridPoint>();

  /** Neighbouring lines differ by one part in `fineness`. It has the points that up to `units` units lead to. */
  constructor(
    listed: Listed,
    fineness: bigint,
    units: number,
    private readonly budget: Budget,
  ) {
    const least = TOP / (SEARCH.gridRange * fineness * fineness);
    while (this.lines.at(-1)! > least) this.lines.push((this.lines.at(-1)! * fineness) / (fineness + 1n));
    budget.spend(this.lines.length);

    const shares = new Map<number, number>();
    const nearest = this.place([[1n, listed.prior]], 1n, 0, shares)!;
    this.first = { mixture: [...shares].flat(), nearest };
    for (const point of this.points) {
      if (point.depth === units) break;
      for (const { answers } of listed.offers)
        point.outlooks.push(
          this.outlookOf(
            point,
            answers.map((answer) => point.states.map((state) => answer.rowOf(state))),
          ),
        );
    }
  }

  /** `rows` has, for each answer, the row of each of the point's hidden states. */
  private outlookOf({ states, weights, total, depth }: GridPoint, rows: readonly (readonly Row[])[]): Outlook {
    const shares = new Map<number, number>();
    const moves = states.map((): number[] => []);
    const nearest = rows.map((own) => {
      const next = this.place(
        own.map((row, i) => [weights[i]!, row]),
        total,
        depth + 1,
        shares,
      );
      own.forEach((row, i) => {
        for (const [state, { num, den }] of row)
          moves[i]!.push(next!.slot + next!.states.indexOf(state), Number((num * BigInt(CERTAIN)) / den));
      });
      return next;
    });
    return { mixture: [...shares].flat(), nearest, moves };
  }

  /**
   * Spreads a weighted sum of rows over the corners of its cell, in Freudenthal's triangulation, and adds each corner's
   * probability to `shares`. It gives the nearest corner, or `undefined` if the sum is 0.
   */
  private place(
    parts: readonly (readonly [weight: bigint, row: Row])[],
    total: bigint,
    depth: number,
    shares: Map<number, number>,
  ): GridPoint | undefined {
    const sums = new Map<number, bigint>();
    for (const [weight, row] of parts) {
      this.budget.spend(1 + 4 * row.length);
      for (const [state, value] of row) sums.set(state, (sums.get(state) ?? 0n) + weight * roundedUp(value));
    }
    if (sums.size === 0) return undefined;
    this.budget.spend(4 * sums.size * (sums.size + 1));
    const states = [...sums.keys()].sort((a, b) => a - b);
    const most = [...sums.values()].reduce((a, b) => (a < b ? b : a));
    const cells = states.map((state) => this.cellOf(ceiling(sums.get(state)! * TOP, most)));

    let nearest: GridPoint | undefined;
    const cuts = [...new Set([0n, TOP, ...cells.map(({ way }) => way)])].sort((a, b) => (a < b ? -1 : 1));
    for (let i = 1; i < cuts.length; i++) {
      const [from, to] = [cuts[i - 1]!, cuts[i]!];
      const corner = this.pointAt(
        states,
        cells.map(({ line, way }) => (way >= to ? line - 1 : line)),
        depth,
      );
      const share = ceiling(most * (to - from) * corner.total * BigInt(CERTAIN), TOP * TOP * total * PRECISION);
      shares.set(corner.index, (shares.get(corner.index) ?? 0) + Number(share));
      if (2n * from < TOP) nearest = corner;
    }
    return nearest;
  }

  /** The first line that is not above a weight, or else the last, and how far the weight is on the way to the line before. */
  private cellOf(weight: bigint): { line: number; way: bigint } {
    const { lines } = this;
    let [low, high] = [0, lines.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (lines[middle]! <= weight) high = middle;
      else low = middle + 1;
    }
    const over = weight - lines[low]!;
    return { line: low, way: over <= 0n ? 0n : ceiling(over * TOP, lines[low - 1]! - lines[low]!) };
  }

  private pointAt(states: readonly number[], lines: readonly number[], depth: number): GridPoint {
    const key = `${states.join()} ${lines.join()}`;
    let point = this.byKey.get(key);
    if (point) return point;
    const weights = lines.map((line) => this.lines[line]!);
    const total = weights.reduce((a, b) => a + b);
    point = { index: this.points.length, states, weights, total, slot: this.slots, depth, outlooks: [] };
    this.slots += states.length;
    this.points.push(point);
    this.byKey.set(key, point);
    return point;
  }
}
