// A small process with its hidden states listed. A *hidden state* is a start value of the secret together with a configuration.
import { pinned } from '@efa/algebra/internal/bdd';
import type { Bdd, Point } from '@efa/algebra/internal/bdd';
import type { Rational } from '@efa/core';
import { rational } from '@efa/core/internal';
import type { Add } from '../diagrams/add.js';
import { cofactorsOf, eachEntry } from '../diagrams/cofactors.js';
import type { Process } from '../process/process.js';

export type Row = readonly (readonly [state: number, probability: Rational])[];

/** All units that have one matrix under an offer. They tell the intruder the same. */
export interface Answer {
  readonly matrix: Add;
  rowOf(state: number): Row;
}

export interface ListedOffer {
  readonly point: Point;
  readonly matrix: Add;
  readonly answers: readonly Answer[];
}

export class Listed {
  readonly prior: Row;
  readonly offers: readonly ListedOffer[];
  /** For each hidden state, a number that stands for its secret. States are listed as rows lead to them. */
  readonly secrets: number[] = [];
  private readonly states: Bdd[] = [];
  private readonly indexes = new Map<Bdd, number>();
  private readonly levels: readonly number[];

  constructor(private readonly process: Process) {
    const { add, layout, start } = process;
    this.levels = [...start.secret.levels, ...layout.configuration.levels].sort((a, b) => a - b);
    this.prior = this.entriesOf(process.prior, 1n);
    this.offers = cofactorsOf(add, process.matrix, layout.offer.levels).map(({ rest, ones }) => ({
      point: new Set(ones),
      matrix: rest,
      answers: cofactorsOf(add, rest, layout.unit.levels).map(({ rest: matrix, count }) => {
        const rows: Row[] = [];
        const rowOf = (state: number): Row =>
          (rows[state] ??= this.entriesOf(process.step(this.states[state]!, matrix), count));
        return { matrix, rowOf };
      }),
    }));
  }

  private entriesOf(belief: Add, times: bigint): Row {
    const { add, start } = this.process;
    const row: [number, Rational][] = [];
    eachEntry(add, belief, this.levels, (point, leaf) => {
      add.budget.spend(this.levels.length);
      const state = pinned(add, this.levels, point);
      if (!this.indexes.has(state)) {
        this.indexes.set(state, this.states.push(state) - 1);
        this.secrets.push(pinned(add, start.secret.levels, point));
      }
      row.push([this.indexes.get(state)!, rational.multiply(add.value(leaf), rational.of(times))]);
    });
    return row;
  }
}
