import type { Run } from '@efa/core';
import type { Assignment } from '@efa/core/internal';
import type { Estimator } from '@efa/observer/internal';
import type { Witness } from '../result.js';

/** A run of the real side that has no cover, before it is confirmed and made a witness. */
export interface Leak {
  readonly run: Run;
  /** How many of its steps lead to the question's moment. */
  readonly moment: number;
  readonly shortest: boolean;
  /** The values that it picked for the question's ghosts, and as `name@i` those that it showed at the i-th step that shows any. */
  readonly ghosts?: Assignment;
  /** Follows observations through the question's model, with what the method has built already. */
  readonly estimator?: Estimator;
  /** The back end that followed its observation with ease, and so is the best bet for confirming it. */
  readonly prefer?: 'symbolic';
}

/**
 * Makes a leak a witness, or only takes note of it where no witness is wanted.
 * @throws NotALeak
 */
export type Confirm = (leak: Leak) => Witness | undefined;
