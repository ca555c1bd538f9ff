// Square matrices as diagrams. A row's bit has its column's bit on the next level. Any other level selects one of several
// matrices, so a variable that no step writes costs nothing, however wide it is.
import { ONE, ZERO } from '@efa/algebra/internal/bdd';
import { rational } from '@efa/core/internal';
import { UNIT } from '../fraction.js';
import { OPERATIONS } from './add.js';
import type { Add, AddKernel } from './add.js';

type Blocks = [Add, Add, Add, Add];

export class Matrices {
  private readonly rows: readonly number[];
  /** For the bits from each one down. */
  private readonly identities: Add[];

  /** A kernel's cache has room for only one set of rows. */
  constructor(
    private readonly add: AddKernel,
    rows: readonly number[],
  ) {
    this.rows = rows.toSorted((a, b) => a - b);
    this.identities = [ONE];
    for (let bit = rows.length - 1; bit >= 0; bit--) {
      const rest = this.identities[0]!;
      this.identities.unshift(this.join(bit, [rest, ZERO, ZERO, rest]));
    }
  }

  product(f: Add, g: Add, bit = 0): Add {
    const { add } = this;
    if (f === ZERO || g === this.identities[bit]) return f;
    if (g === ZERO || f === this.identities[bit]) return g;
    if (bit === this.rows.length) return add.times(f, g);
    return add.cached(OPERATIONS + 2 * bit, f, g, () => {
      const top = Math.min(add.level(f), add.level(g));
      if (top < this.rows[bit]!) {
        const low = this.product(add.lowAt(f, top), add.lowAt(g, top), bit);
        return add.node(top, low, this.product(add.highAt(f, top), add.highAt(g, top), bit));
      }
      const [left, right] = [this.split(f, bit), this.split(g, bit)];
      const entry = (row: number, column: number): Add =>
        add.plus(
          this.product(left[2 * row]!, right[column]!, bit + 1),
          this.product(left[2 * row + 1]!, right[2 + column]!, bit + 1),
        );
      return this.join(bit, [entry(0, 0), entry(0, 1), entry(1, 0), entry(1, 1)]);
    });
  }

  /**
   * The sum of all powers of a substochastic matrix, by Conway's formula for blocks. Where a loop is never left the sum has no
   * limit, and the entries that lead into that loop mean nothing.
   */
  star(f: Add, bit = 0): Add {
    const { add } = this;
    if (f === ZERO) return this.identities[bit]!;
    return add.cached(OPERATIONS + 2 * bit + 1, f, ZERO, () => {
      if (bit === this.rows.length && add.isLeaf(f))
        return add.inverse(add.leaf(rational.subtract(UNIT, add.value(f))));
      const top = add.level(f);
      if (top < (this.rows[bit] ?? Infinity))
        return add.node(top, this.star(add.low(f), bit), this.star(add.high(f), bit));
      const times = (x: Add, y: Add): Add => this.product(x, y, bit + 1);
      const [a, b, c, d] = this.split(f, bit);
      const upper = this.star(a, bit + 1);
      const [down, up] = [times(upper, b), times(c, upper)];
      const lower = this.star(add.plus(d, times(c, down)), bit + 1);
      const across = times(down, lower);
      return this.join(bit, [add.plus(upper, times(across, up)), across, times(lower, up), lower]);
    });
  }

  private split(f: Add, bit: number): Blocks {
    const { add } = this;
    const row = this.rows[bit]!;
    const [low, high] = [add.lowAt(f, row), add.highAt(f, row)];
    return [add.lowAt(low, row + 1), add.highAt(low, row + 1), add.lowAt(high, row + 1), add.highAt(high, row + 1)];
  }

  private join(bit: number, [a, b, c, d]: Blocks): Add {
    const { add } = this;
    const row = this.rows[bit]!;
    return add.node(row, add.node(row + 1, a, b), add.node(row + 1, c, d));
  }
}
