// A few concrete covers of a walk, as in a particle filter. While one of them lasts, nobody need follow all covers.
import { NOW } from '@efa/observer/internal';
import type { Rule, SymbolicState, TransitionSystem } from '@efa/observer/internal';
import { SAMPLING } from '../../tuning.js';
import { Stepper } from './steps.js';
import type { Move, Point } from './steps.js';
import type { Sampler } from '../sampler.js';

export class Particles {
  private readonly stepper: Stepper;
  private points: Point[] = [];
  /** The steps since they last started, and how often in a row they lasted for no more than one. */
  private age = 0;
  private failures = 0;

  constructor(
    private readonly cover: TransitionSystem,
    sampler: Sampler,
  ) {
    this.stepper = new Stepper(cover, sampler, true);
  }

  /** Starts again from these covers. The more often that was in vain, the more seldom it is done. */
  resample(states: readonly SymbolicState[]): void {
    const { algebra, accepting, live } = this.cover;
    this.failures = this.age > 1 ? 0 : this.failures + 1;
    this.age = 0;
    const isDue = (this.failures & (this.failures - 1)) === 0;
    this.points = states.slice(0, isDue ? SAMPLING.particles : 0).flatMap(({ state, predicate }) => {
      const variables = NOW.references(live(state));
      const values =
        algebra.witness(algebra.and([predicate, accepting(state)]), variables) ??
        algebra.witness(predicate, variables)!;
      return { state, values: new Map(variables.map(({ name }, i) => [name, values[i]!])) };
    });
  }

  follow(move: Move): void {
    const { shape } = move.rule;
    if (this.points.length > 0) this.age++;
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
