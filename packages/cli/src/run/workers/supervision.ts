// What those who give tasks to a worker have in common, on Node and in a browser.
import { noVerdict } from '@efa/core/internal';
import type { Reason } from '@efa/opacity';
import type { Answer, Arguments, Tasks } from './protocol.js';

/** A check ends itself on time, and says what was too hard. The grace lets it, and covers the solver's start. */
export const GRACE_MILLISECONDS = 1500;
const STUCK =
  'One step of the work did not end and was stopped. Simplify the longest guards, or make the largest types smaller.';

/** A task that gave no answer. */
export class TaskFailure extends Error {
  constructor(
    readonly reason: Reason,
    message: string,
  ) {
    super(message);
  }
}

export interface Supervision {
  /** Seconds. */
  readonly timeout: number;
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: (explored: number) => void;
}

/** A worker under a hard deadline. After a failure the next task gets a new one. */
export interface Supervised {
  readonly running: boolean;
  /** @throws TaskFailure, ModelError, or the signal's reason */
  call<K extends keyof Tasks>(task: K, args: Arguments<K>, supervision: Supervision): Promise<Answer<K>>;
  stop(): Promise<void>;
}

export const overdue = (timeout: number): TaskFailure => new TaskFailure('time', `${noVerdict(timeout)} ${STUCK}`);
