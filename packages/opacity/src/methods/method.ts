import type { Term } from '@efa/core';
import type { Outcome } from '../outcome.js';
import type { Reason, Result } from '../result.js';
import type { Leak } from './leak.js';
import type { Task } from './task.js';

/** A method that must confirm its own leaks, since it refines on those that fail, gives the outcome itself. */
export type Answer = Leak | 'opaque' | Outcome;

/** How much a turn may cost, in each method's own counted work. With `full` it goes on as long as it can. */
export type Effort = 'short' | 'medium' | 'full';

export interface Obstacle {
  readonly reason: Reason;
  readonly why: string;
  /** The question that the solver could not answer. */
  readonly question?: Term | undefined;
  /** Whether it is that silent steps reach ever new values. */
  readonly silence?: boolean;
}

/** One method at work on one question. */
export interface Attempt {
  /**
   * Works for a while. An answer is exact; without one, a later turn may still give it. `scale` multiplies the effort, and
   * doubles with each round of turns.
   * @throws Undecided or GaveUp
   */
  work(effort: Effort, scale: number): Promise<Answer | undefined>;
  /** Whether another round could take it further. A method whose turn was cut short gets one anyway. */
  readonly unfinished?: boolean;
  /** Every leak has at least this many units. */
  readonly cleanBelow?: number;
  /** Why it has no answer, if it can say. */
  readonly obstacle?: Obstacle | undefined;
}

export interface Method {
  readonly name: NonNullable<Result['method']>;
  applies(task: Task): boolean;
  begin(task: Task): Attempt;
}
