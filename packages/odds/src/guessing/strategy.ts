// What the methods for `guessing` share. The figure is the Bayes vulnerability of the secret under the best strategy.
import type { Point } from '@efa/algebra/internal/bdd';
import type { Rational } from '@efa/core';
import type { Bounds } from '../bounds.js';
import type { Add } from '../diagrams/add.js';
import type { Process } from '../process/process.js';

/** How an intruder plays from some point of a run on. */
export interface Strategy {
  readonly offer: Point;
  /** How it goes on after the offer and a unit, given the belief that they lead to. `undefined` if it then guesses. */
  after(move: Point, belief: Add): Strategy | undefined;
}

export interface Plan {
  /** The start values that the intruder knows, where it has a choice of them. */
  readonly given: Point;
  /** The strategy for these known values, and the belief that they give. */
  begin(known: Point, belief: Add): Strategy | undefined;
}

export type GuessingBounds = Bounds<Plan>;

/** How likely the best guess is to be right, with the belief's own weight. */
export const bestGuess = (process: Process, belief: Add): Add =>
  process.add.greatest(process.mass(belief), process.start.secret.cube);

/** Turns the chances of success for each known value into the figure, and gives the known values for which it is worst. */
export function overall({ add, start }: Process, chances: Add): { value: Rational; given: () => Point } {
  const byGiven = add.sum(chances, add.exists(start.known.cube, start.given.cube));
  return { value: add.peak(byGiven), given: () => add.summit(byGiven) };
}

/** How many units the methods may look at. */
export const unitsOf = (process: Process, bounds: { question: { within: number } }): number =>
  Math.min(process.horizon, bounds.question.within);

/** The chance without looking. */
export function guessBlindly(process: Process, bounds: GuessingBounds): void {
  const { value, given } = overall(process, bestGuess(process, process.prior));
  bounds.raise(0, value, () => ({ given: given(), begin: () => undefined }));
  bounds.cap(0, value);
}
