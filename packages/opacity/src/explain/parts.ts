import { Undecided } from '@efa/algebra';
import { GaveUp } from '@efa/core/internal';

/** `undefined` if the work proves too hard or too slow, so that the other parts can do without it. */
export function unlessTooDear<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Undecided || error instanceof GaveUp) return undefined;
    throw error;
  }
}
