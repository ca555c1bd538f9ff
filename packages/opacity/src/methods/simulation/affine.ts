import type { Rational, Sort, Term, Value } from '@efa/core';
import { apply, equal, isBits, number, rational, widthOf } from '@efa/core/internal';
import type { Assignment, Reference } from '@efa/core/internal';
import { SIMULATION } from '../../tuning.js';

/** A constant, then a factor for each variable. The sum is zero. */
type Equation = readonly bigint[];

const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

/**
 * The affine equalities that all points so far satisfy (Karr, 1976), between variables of one sort. For bit vectors they hold
 * with wrapping, and some may be missed.
 */
export class AffineHull {
  private equations: Equation[];

  constructor(
    private readonly variables: readonly Reference[],
    private readonly sort: Sort,
  ) {
    const places = [...Array(variables.length + 1).keys()];
    this.equations = places.map((own) => places.map((place) => (place === own ? 1n : 0n)));
  }

  /** One equation that the point breaks is spent on mending the others. */
  add(values: Assignment): void {
    const point = [1n, ...this.variables.map(({ name }) => values.get(name)!)];
    const errors = this.equations.map((equation) => this.error(equation, point));
    const pivot = errors.findIndex(({ num }) => num !== 0n);
    if (pivot < 0) return;
    const [spent, its] = [this.equations[pivot]!, errors[pivot]!];
    this.equations = this.equations.flatMap((equation, i) => {
      if (i === pivot) return [];
      const { num, den } = rational.divide(errors[i]!, its);
      const mended = this.reduced(equation.map((factor, place) => den * factor - num * spent[place]!));
      const tame =
        !isBits(this.sort) || mended.slice(1).every((factor) => magnitude(factor) <= SIMULATION.maxBitsFactor);
      return tame && this.error(mended, point).num === 0n ? [mended] : [];
    });
  }

  get terms(): Term[] {
    return this.equations.map((equation) => equal(this.side(equation, 1n), this.side(equation, -1n)));
  }

  private wrapped(value: bigint): bigint {
    return isBits(this.sort) ? BigInt.asIntN(widthOf(this.sort), value) : value;
  }

  private error(equation: Equation, point: readonly Value[]): Rational {
    const { num, den } = point
      .map((value) => (typeof value === 'bigint' ? rational.of(value) : (value as Rational)))
      .map((value, place) => rational.multiply(value, rational.of(equation[place]!)))
      .reduce(rational.add);
    return { num: this.wrapped(num), den };
  }

  private reduced(equation: Equation): Equation {
    const wrapped = equation.map((factor) => this.wrapped(factor));
    const divisor = wrapped.reduce(rational.gcd, 0n) || 1n;
    return wrapped.map((factor) => factor / divisor);
  }

  /** The part with factors of one sign, since bit vectors have no negative literals. */
  private side(equation: Equation, sign: bigint): Term {
    const parts = equation.flatMap((factor, place) => {
      if (factor * sign <= 0n) return [];
      const [size, variable] = [number(factor * sign, this.sort), this.variables[place - 1]];
      return [!variable ? size : factor === sign ? variable : apply('*', [size, variable])];
    });
    return parts.length > 0 ? parts.reduce((sum, part) => apply('+', [sum, part])) : number(0n, this.sort);
  }
}
