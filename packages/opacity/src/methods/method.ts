import type { Run, Term } from '@efa/core';
import type { Assignment } from '@efa/core/internal';
import type { Follower } from '@efa/observer/internal';
import type { Reason, Result } from '../result.js';
import type { Task } from './task.js';

/** A run of the real side that has no cover, before it is confirmed and made a witness. */
export interface Leak {
  readonly run: Run;
  /** How many of its steps lead to the question's moment. */
  readonly moment: number;
  readonly shortest: boolean;
  /** The values that it picked for the question's ghosts. */
  readonly ghosts?: Assignment;
  /** Follows observations through the question's model, with what the method has built already. */
  readonly follower?: Follower;
}

export type Answer = Leak | 'opaque';

/** How much a turn may cost, in each method's own counted work. With `all` it goes on as long as it can. */
export type Effort = 'glance' | 'some' | 'all';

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
   * @throws Undecided, GaveUp, which end only this turn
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
