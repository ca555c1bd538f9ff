// The tracker whose sets are symbolic pieces: for each state, a predicate over the variables.
import { Undecided } from '@efa/algebra';
import type { Algebra, Predicate } from '@efa/algebra';
import type { Model, Term, Unit, Value, Variable } from '@efa/core';
import { EVERYWHERE, constant, referenceTo } from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import {
  NOW,
  Slice,
  accelerated,
  afterSilence,
  afterUnit,
  initialStates,
  keepingTo,
  merged,
  namesOf,
  rewrite,
  systemOf,
  valuesIn,
} from '@efa/observer/internal';
import type { SymbolicState, Projection, TransitionSystem } from '@efa/observer/internal';

import type { Question, Side } from '../question.js';
import type { Values } from '../result.js';
import { PieceTrail } from './piece-trail.js';
import type { Subject } from './subject.js';
import type { Place, Tracker } from './tracker.js';
import { describeValues } from './values.js';
import { variantOf } from './variant.js';

/** A unit whose values are symbols. */
export interface OpenUnit extends Omit<Unit, 'values'> {
  readonly symbols: readonly Term[];
}

/** A variant of the model, and its system for each region that steps may be kept to. */
class Systems {
  private readonly systems = new Map<Region, TransitionSystem>();
  private readonly plain: TransitionSystem;

  constructor(readonly slice: Slice) {
    this.plain = systemOf(slice);
  }

  system(within = EVERYWHERE): TransitionSystem {
    if (!this.systems.has(within)) this.systems.set(within, accelerated(keepingTo(this.plain, within)));
    return this.systems.get(within)!;
  }
}

export interface Pieces {
  readonly variant: Systems;
  readonly pieces: readonly SymbolicState[];
}

export class PieceTracker implements Tracker<Pieces, Unit | OpenUnit> {
  readonly algebra: Algebra;
  private readonly variants = new Map<Side | undefined, Systems>();
  private readonly ids = new Map<Predicate, number>();
  private readonly described = new Map<Predicate, Values>();

  /** It can tell the values of the subject, the anonymitySet and the shared ghosts. */
  constructor(
    readonly question: Question,
    readonly projection: Projection,
    private readonly subject?: Subject,
  ) {
    this.algebra = projection.algebra;
  }

  start(side?: Side): Pieces {
    if (!this.variants.has(side)) {
      const { model, regions, variables } = variantOf(this.question, this.subject, side);
      this.variants.set(side, new Systems(new Slice(model, this.projection, regions, { variables })));
    }
    const variant = this.variants.get(side)!;
    const set = { variant, pieces: initialStates(variant.system()) };
    return side?.start && side.start.op !== 'when' ? this.restrict(set, side.start) : set;
  }

  trail(side?: Side): PieceTrail {
    return new PieceTrail(this, this.start(side));
  }

  step({ variant, pieces }: Pieces, unit: Unit | OpenUnit, within?: Region): Pieces {
    const { event, sorts } = unit;
    const shown = 'symbols' in unit ? unit.symbols : unit.values.map((value, i) => constant(value, sorts[i]!));
    return { variant, pieces: afterUnit(variant.system(within), pieces, this.projection.shape(event, sorts), shown) };
  }

  settle({ variant, pieces }: Pieces, within?: Region): Pieces {
    const system = variant.system(within);
    const estimate = afterSilence(system, pieces);
    if (!estimate.exact) throw new Undecided('Silent steps reach ever new values.');
    return { variant, pieces: merged(system, estimate.states) };
  }

  restrict({ variant, pieces }: Pieces, region: Region): Pieces {
    const at = variant.slice.region(region);
    return {
      variant,
      pieces: pieces
        .map((piece) => ({ ...piece, predicate: this.algebra.and([piece.predicate, at(piece.state)]) }))
        .filter(({ predicate }) => this.algebra.satisfiable(predicate)),
    };
  }

  isEmpty({ pieces }: Pieces): boolean {
    return pieces.length === 0;
  }

  key({ pieces }: Pieces): string {
    for (const { predicate } of pieces) if (!this.ids.has(predicate)) this.ids.set(predicate, this.ids.size);
    return pieces
      .map(({ state, predicate }) => `${state}:${this.ids.get(predicate)}`)
      .sort()
      .join();
  }

  states({ pieces }: Pieces): string[] {
    return namesOf(
      this.question.model,
      pieces.map(({ state }) => state),
    );
  }

  includes(large: Pieces, small: Pieces, variables: readonly Variable[]): boolean {
    if (variables.length === 0) return this.isEmpty(small) || !this.isEmpty(large);
    return !this.algebra.satisfiable(this.beyond(large, small, variables));
  }

  count(set: Pieces, variables: readonly Variable[], enough: bigint): bigint {
    const counted = this.algebra.count(this.onto(set, variables), NOW.all(variables), enough);
    return counted === 'infinite' ? enough : counted.count;
  }

  values(set: Pieces, { holders, variables }: Subject): Values {
    const names = holders.map((holder, i): [string, Term] => [NOW.of(holder).name, referenceTo(variables[i]!)]);
    const predicate = this.algebra.predicate(rewrite(this.onto(set, holders), names));
    if (!this.described.has(predicate))
      this.described.set(predicate, describeValues(this.algebra, predicate, variables));
    return this.described.get(predicate)!;
  }

  valuesBeyond(large: Pieces, small: Pieces, variables: readonly Variable[]): Value[] | undefined {
    return this.algebra.witness(this.beyond(large, small, variables), NOW.references(variables));
  }

  modelOf({ variant }: Pieces): Model {
    return variant.slice.model;
  }

  places({ variant, pieces }: Pieces): Place[] {
    return pieces.map(({ state, predicate }) => ({
      state,
      certain: () =>
        variant.slice.live[state]!.flatMap((variable): [string, Value][] => {
          const [first, second] = this.algebra.solutions(predicate, [NOW.reference(variable)]);
          return first && !second ? [[variable.name, first[0]!]] : [];
        }),
    }));
  }

  taken(set: Pieces, unit: Unit): Set<number> {
    return new Set(
      this.step(set, unit).pieces.flatMap(({ predecessors }) =>
        predecessors.flatMap(({ rule }) => rule.transition ?? []),
      ),
    );
  }

  /** The values of the variables `NOW`, and of any symbols, that `small` has and `large` lacks. */
  beyond(large: Pieces, small: Pieces, variables: readonly Variable[]): Predicate {
    return this.algebra.and([this.onto(small, variables), this.algebra.not(this.onto(large, variables))]);
  }

  private onto({ variant, pieces }: Pieces, variables: readonly Variable[]): Predicate {
    return this.algebra.and([...NOW.bounds(variables), valuesIn(variant.system(), pieces, variables)]);
  }
}
