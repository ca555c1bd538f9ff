import type { Algebra } from '@efa/algebra';
import type { Term, Variable } from '@efa/core';
import { evaluate } from '@efa/core/internal';
import type { Assignment, Reference } from '@efa/core/internal';
import { NOW } from '@efa/observer/internal';
import type { TransitionSystem } from '@efa/observer/internal';
import { STRATEGY } from '../../tuning.js';
import { AffineHull } from '../simulation/affine.js';
import { REAL } from '../simulation/copies.js';
import type { Candidates } from './candidates.js';
import { UNSTARTED } from './paths.js';

/** A real state, a state of the cover, and the facts that have held between their variables at every point so far. */
export class Pair {
  readonly references: readonly Reference[];
  readonly bounds: readonly Term[];
  facts: readonly Term[];
  private readonly hulls: readonly AffineHull[];
  private isEmpty = true;

  constructor(
    private readonly algebra: Algebra,
    readonly state: number,
    readonly other: number,
    [own, theirs]: readonly [readonly Variable[], readonly Variable[]],
    private candidates: readonly Term[],
  ) {
    this.references = [...REAL.references(own), ...NOW.references(theirs)];
    this.bounds = [...REAL.bounds(own), ...NOW.bounds(theirs)];
    this.facts = candidates;
    this.hulls = (['int', 'real'] as const).flatMap((sort) => {
      const numbers = this.references.filter((variable) => variable.sort === sort);
      return numbers.length <= STRATEGY.mostAffine ? [new AffineHull(numbers, sort)] : [];
    });
  }

  /** Drops the facts that a point breaks. False if that changes nothing. */
  weaken(point: Assignment): boolean {
    const holds = (fact: Term): boolean => evaluate(fact, point) === true;
    if (!this.isEmpty && this.facts.every(holds)) return false;
    this.isEmpty = false;
    this.candidates = this.candidates.filter(holds);
    for (const hull of this.hulls) hull.add(point);
    const equations = this.hulls.flatMap(({ terms }) => terms).map((term) => this.algebra.predicate(term));
    this.facts = [...this.candidates, ...equations];
    return true;
  }
}

export const keyOf = (state: number, other: number): string => `${state} ${other}`;

/** The relation, as far as it is known. Before the start nothing is assumed. */
export class Pairs {
  private readonly pairs = new Map<string, Pair>();

  constructor(
    private readonly real: TransitionSystem,
    private readonly cover: TransitionSystem,
    private readonly candidates: Candidates,
  ) {}

  has(state: number, other: number): boolean {
    return this.pairs.has(keyOf(state, other));
  }

  get(state: number, other: number): Pair {
    const { real, cover, pairs } = this;
    const key = keyOf(state, other);
    if (!pairs.has(key)) {
      const candidates = state === UNSTARTED ? [] : this.candidates.between(state, other);
      pairs.set(key, new Pair(real.algebra, state, other, [real.live(state), cover.live(other)], candidates));
    }
    return pairs.get(key)!;
  }
}
