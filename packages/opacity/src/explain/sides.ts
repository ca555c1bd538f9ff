// One observation, followed three ways: all runs, those that bear the secret, and their covers.
import { Undecided } from '@efa/algebra';
import type { Predicate } from '@efa/algebra';
import type { Check, Term, Unit } from '@efa/core';
import { constant } from '@efa/core/internal';
import { NOW, accelerated, afterSilence, afterUnit, initialPieces, merged, systemOf } from '@efa/observer/internal';
import type { Piece, Shape, Slice, System } from '@efa/observer/internal';
import { keepingTo, regionsOf } from '../symbolic/reductions.js';
import type { Region } from '../symbolic/reductions.js';

/** A unit whose values may be symbols. */
export interface Shown {
  readonly shape: Shape;
  readonly values: readonly Term[];
}

export type Pieces = readonly Piece[];

export const shownOf = ({ projection }: Slice, { event, sorts, values }: Unit): Shown => ({
  shape: projection.shape(event, sorts),
  values: values.map((value, i) => constant(value, sorts[i]!)),
});

/** Every method throws `Undecided` where silent steps cannot be followed to their end. */
export class Sides {
  readonly system: System;
  readonly regions: ReturnType<typeof regionsOf>;
  private readonly coverSystem: System;
  private readonly strong: boolean;

  constructor(
    readonly slice: Slice,
    readonly check: Check,
  ) {
    const plain = systemOf(slice);
    this.regions = regionsOf(slice, check);
    this.strong = check.property.startsWith('strong');
    this.system = accelerated(plain);
    this.coverSystem = this.strong ? accelerated(keepingTo(plain, this.regions.safe)) : this.system;
  }

  /** The points, in units from the start, at which the secret of an observation of this length may stand. */
  forks(length: number): number[] {
    const { property, k = Infinity } = this.check;
    const first = property === 'initial-state' ? 0 : property === 'current-state' ? length : Math.max(0, length - k);
    return this.strong || property === 'initial-state'
      ? [first]
      : Array.from({ length: length - first + 1 }, (_, i) => first + i);
  }

  /** Before the first unit, and after each. */
  possible(units: readonly Shown[]): Pieces[] {
    return this.follow(this.system, initialPieces(this.system), units);
  }

  /** From the fork on. */
  split(units: readonly Shown[], possible: readonly Pieces[], fork: number): { real: Pieces[]; cover: Pieces[] } {
    const { system, regions, strong } = this;
    const rest = units.slice(fork);
    // The strong properties and initial-state look at a state as it is entered, before any silent step.
    const entered = (): Pieces =>
      fork === 0
        ? initialPieces(system)
        : afterUnit(system, possible[fork - 1]!, units[fork - 1]!.shape, units[fork - 1]!.values);
    const start = strong || this.check.property === 'initial-state' ? entered() : possible[fork]!;
    return {
      real: strong ? possible.slice(fork) : this.follow(system, this.restrict(start, regions.secret), rest),
      cover: this.follow(this.coverSystem, this.restrict(start, strong ? regions.safe : regions.nonSecret), rest),
    };
  }

  /** Where the observation gives away the secret at the fork, as a predicate over its symbols. */
  reveals(units: readonly Shown[], fork: number, possible = this.possible(units)): Predicate {
    const { algebra, variables } = this.system;
    const { real, cover } = this.split(units, possible, fork);
    const alive = (layers: Pieces[]): Predicate =>
      algebra.or(layers.at(-1)!.map(({ predicate }) => algebra.project(predicate, NOW.all(variables))));
    return algebra.and([alive(real), algebra.not(alive(cover))]);
  }

  restrict(pieces: Pieces, region: Region): Piece[] {
    const { algebra } = this.system;
    return pieces
      .map((piece) => ({ ...piece, predicate: algebra.and([piece.predicate, region(piece.state)]) }))
      .filter(({ predicate }) => algebra.satisfiable(predicate));
  }

  private follow(system: System, start: Pieces, units: readonly Shown[]): Pieces[] {
    const settle = (pieces: Pieces): Pieces => {
      const estimate = afterSilence(system, pieces);
      if (!estimate.exact) throw new Undecided('Silent steps reach ever new values.');
      return merged(system, estimate.pieces);
    };
    const layers = [settle(start)];
    for (const { shape, values } of units) layers.push(settle(afterUnit(system, layers.at(-1)!, shape, values)));
    return layers;
  }
}
