// These are public. They stand apart from the pool, whose declarations need @types/node, which a user may not have.
import type { CheckOptions } from '@efa/opacity';

/** The options that can cross to a worker. */
export type Settings = Omit<CheckOptions, 'signal' | 'onProgress'>;

export interface PoolProgress {
  /** Checks that have their result, and all that there are. A file that is not loaded yet counts as one. */
  readonly done: number;
  readonly total: number;
  /** The check that was last heard from, and how many states its search has visited. */
  readonly file: string;
  readonly check: string;
  readonly explored: number;
}

export interface PoolOptions extends Settings {
  /** How many models are checked at once. Default: one for each core, up to 8. */
  readonly jobs?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: PoolProgress) => void;
}
