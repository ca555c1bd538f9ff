// A few concrete covers of a walk, as in a particle filter. While one of them lasts, nobody need follow all covers.
import type { Rule, SymbolicState, TransitionSystem } from '@efa/observer/internal';
import { SAMPLING } from '../../tuning.js';
import { Stepper } from './steps.js';
import type { Move, Point } from './steps.js';
import type { Sampler } from '../sampler.js';

export class Particles {
  private readonly stepper: Stepper;
  private points: Point[] = [];

  constructor(
    private readonly cover: TransitionSystem,
    sampler: Sampler,
  ) {
    this.stepper = new Stepper(cover, sampler, true);
  }

  /** Starts again from these covers. */
  resample(states: readonly SymbolicState[]): void {
    const { algebra, accepting } = this.cover;
    this.points = states
      .slice(0, SAMPLING.particles)
      .flatMap(
        ({ state, predicate }) =>
          this.stepper.pointIn(state, algebra.and([predicate, accepting(state)])) ??
          this.stepper.pointIn(state, predicate) ??
          [],
      );
  }

  follow(move: Move): void {
    const { shape } = move.rule;
    const next = (points: readonly Point[], wanted: Rule['shape']): Point[] =>
      points.flatMap((point) =>
        this.cover.rules(point.state).flatMap((rule) => {
          const own = rule.shape === wanted && !rule.loop && this.stepper.guess(point, rule, move.values);
          return own ? [this.stepper.targetOf(own)] : [];
        }),
      );
    const arrived = shape ? next(this.points, shape) : this.points;
    const silent = next(arrived, undefined);
    // After a silent step, a cover that took one too is the likelier to last.
    this.points = (shape ? [...arrived, ...silent] : [...silent, ...arrived]).slice(0, SAMPLING.particles);
  }

  get canEnd(): boolean {
    return this.points.some((point) => this.stepper.accepts(point));
  }
}
