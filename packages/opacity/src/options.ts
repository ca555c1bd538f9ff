import type { Limits } from '@efa/core/internal';

export interface Progress {
  /** The index of the check in the model. */
  readonly check: number;
  /** How many states of the search have been visited. */
  readonly explored: number;
}

export interface CheckOptions extends Limits {
  /**
   * `antichain`, the default, decides every property, and picks a way to treat variables. `observer` is the paper's
   * method for its three, without variables. `symbolic` never unfolds variables.
   */
  readonly method?: 'antichain' | 'observer' | 'symbolic';
  /** How many units deep the symbolic searches for a leak go. Default: ever deeper until the time-out, or for 60 s without one. */
  readonly depth?: number;
  /** `auto`, the default, loads Z3 only for guards that need it. `z3` asks it everything, as a second opinion. */
  readonly solver?: 'auto' | 'z3';
  /** Whether an opaque result gets its `evidence`, which takes some time. */
  readonly evidence?: boolean;
  /** Called a few times a second during long work. */
  readonly onProgress?: (progress: Progress) => void;
}
