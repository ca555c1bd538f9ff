// Random steps of a system from a concrete configuration.
import type { Term, Value } from '@efa/core';
import { constant, evaluate, isFalse, isQuantified, referenceTo } from '@efa/core/internal';
import type { Assignment, Reference } from '@efa/core/internal';
import { NEXT, NOW } from '@efa/observer/internal';
import type { Rule, TransitionSystem } from '@efa/observer/internal';
import { SAMPLING } from '../../tuning.js';
import { pinned } from '../pinned.js';
import { Solved } from './concrete.js';
import type { Sampler } from '../sampler.js';

/** A configuration. Its values are those of the variables `NOW` that are live in its state. */
export interface Point {
  readonly state: number;
  readonly values: Assignment;
}

export interface Move {
  readonly rule: Rule;
  /** Of all the rule's variables. */
  readonly values: Assignment;
}

export class Stepper {
  private readonly misses = new Map<Rule, number>();
  private readonly solved = new Map<Rule, Solved>();

  /** With `isTold`, the values that a step shows are given, as they are to a cover. */
  constructor(
    private readonly system: TransitionSystem,
    private readonly sampler: Sampler,
    private readonly isTold: boolean,
  ) {}

  /** A random point that satisfies a predicate over the variables `NOW`. */
  pointIn(state: number, predicate: Term): Point | undefined {
    const values = this.sampler.solve(predicate, NOW.references(this.system.live(state)), []);
    return values && { state, values };
  }

  accepts({ state, values }: Point): boolean {
    const { algebra } = this.system;
    const accepting = this.system.accepting(state);
    return isQuantified(accepting) ? algebra.holds(accepting, values) : evaluate(accepting, values) === true;
  }

  targetOf({ rule, values }: Move): Point {
    const live = this.system.live(rule.to);
    return { state: rule.to, values: new Map(live.map((own) => [NOW.of(own).name, values.get(NEXT.of(own).name)!])) };
  }

  /** Guesses the parameters, and first takes those of `like` that have the same name. */
  guess(from: Point, rule: Rule, like?: Assignment): Move | undefined {
    const solved = this.solvedOf(rule);
    const values = new Map(from.values);
    if (this.isTold) for (const { name } of rule.shape?.variables ?? []) values.set(name, like!.get(name)!);
    const nearby = this.nearby(from);
    for (let tries = 0; tries < (solved.free.length > 0 ? SAMPLING.guesses : 1); tries++) {
      for (const variable of solved.free) {
        const liked = tries === 0 ? like?.get(variable.name) : undefined;
        const value = liked ?? this.sampler.guess(variable, rule.relation, nearby);
        if (value === undefined) return undefined;
        values.set(variable.name, value);
      }
      if (solved.complete(values)) return { rule, values };
    }
    return undefined;
  }

  /** A step, by guessing or else by the algebra. The more often that has found a rule disabled, the more seldom it is asked. */
  take(from: Point, rule: Rule): Move | undefined {
    const guessed = this.guess(from, rule);
    const misses = this.misses.get(rule) ?? 0;
    if (guessed || this.sampler.dice.below(1 + misses) > 0) return guessed;
    const { free, condition } = this.solvedOf(rule);
    if (free.length === 0 || isFalse(pinned(condition, from.values))) return undefined;
    const move = this.solve(from, rule);
    this.misses.set(rule, move ? 0 : 2 * misses + 1);
    return move;
  }

  /** A step that also satisfies `also`, if there is any. It asks the algebra. */
  solve(from: Point, rule: Rule, also: readonly Term[] = []): Move | undefined {
    const steps = pinned(this.system.algebra.and([rule.relation, ...also]), from.values);
    const values = this.sampler.solve(steps, this.paramsOf(rule), this.nearby(from), this.nextOf(rule));
    return values && { rule, values: new Map([...from.values, ...values]) };
  }

  private nearby({ state, values }: Point): Term[] {
    return NOW.references(this.system.live(state)).map(({ name, sort }) => constant(values.get(name) as Value, sort));
  }

  private paramsOf({ shape, hidden = [] }: Rule): Reference[] {
    return [...((!this.isTold && shape?.variables) || []), ...hidden.map(referenceTo)];
  }

  private nextOf({ to }: Rule): Reference[] {
    return NEXT.references(this.system.live(to));
  }

  private solvedOf(rule: Rule): Solved {
    if (!this.solved.has(rule))
      this.solved.set(rule, new Solved(rule.relation, [...this.nextOf(rule), ...this.paramsOf(rule)]));
    return this.solved.get(rule)!;
  }
}
