// A trail through symbolic pieces, which keep their sources.
import type { Run, Term, Unit } from '@efa/core';
import { EVERYWHERE, constant, equal, reference, TRUE } from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import { afterSilence, traceTo } from '@efa/observer/internal';
import type { Shape } from '@efa/observer/internal';
import type { OpenUnit, PieceTracker, Pieces } from './pieces.js';
import type { Trail } from './trail.js';

export class PieceTrail implements Trail {
  constructor(
    private readonly tracker: PieceTracker,
    private readonly set: Pieces,
    /** Where its steps may lead. */
    private readonly within: Region = EVERYWHERE,
  ) {}

  get shapes(): Shape[] {
    const system = this.set.variant.system(this.within);
    return [
      ...new Set(this.set.pieces.flatMap(({ state }) => system.rules(state).flatMap(({ shape }) => shape ?? []))),
    ];
  }

  restrict(region: Region): PieceTrail {
    return region === EVERYWHERE
      ? this
      : new PieceTrail(this.tracker, this.tracker.restrict(this.set, region), this.within);
  }

  keepTo(region: Region | undefined): PieceTrail {
    return new PieceTrail(this.tracker, this.set, region);
  }

  show(unit: Unit | OpenUnit): PieceTrail {
    return new PieceTrail(this.tracker, this.tracker.step(this.set, unit, this.within), this.within);
  }

  settle(): PieceTrail {
    const { variant, pieces } = this.set;
    const settled = afterSilence(variant.system(this.within), pieces).states;
    return new PieceTrail(this.tracker, { variant, pieces: settled }, this.within);
  }

  run(goal: Term = TRUE): Run | undefined {
    const system = this.set.variant.system(this.within);
    const { algebra } = this.tracker;
    const end = this.set.pieces.find(({ predicate }) => algebra.satisfiable(algebra.and([predicate, goal])));
    return end && traceTo(system, end, goal)?.run;
  }

  further(shape: Shape, region: Region, like?: Unit): Run | undefined {
    const { algebra, projection } = this.tracker;
    const { event, sorts } = shape;
    const symbols = sorts.map((sort, i) => reference(`unit.${i}`, sort));
    const next = this.show({ ...(event !== undefined && { event }), sorts, symbols })
      .settle()
      .restrict(region);
    const matches = symbols.flatMap((symbol, i) =>
      like?.sorts[i] === symbol.sort ? [algebra.predicate(equal(symbol, constant(like.values[i]!, symbol.sort)))] : [],
    );
    const allows = (goal: Term): boolean =>
      next.set.pieces.some(({ predicate }) => algebra.satisfiable(algebra.and([predicate, goal])));
    const isSame = like && projection.shape(like.event, like.sorts) === shape;
    let goal = isSame ? algebra.not(algebra.and(matches)) : algebra.and([]);
    // A request tends to come before its answer, so the first values are the ones to keep.
    for (const match of matches) if (allows(algebra.and([goal, match]))) goal = algebra.and([goal, match]);
    return next.run(goal);
  }
}
