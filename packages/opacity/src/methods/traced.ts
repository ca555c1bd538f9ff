// From a trace to a leak, for the methods that keep variables symbolic.
import { MARK } from '@efa/observer/internal';
import type { Trace } from '@efa/observer/internal';
import type { Leak } from './leak.js';
import type { Task } from './task.js';

/** Every leak is known to have at least `cleanBelow` units. */
export function leakOfTrace({ question: { moment } }: Task, { run, word }: Trace, cleanBelow: number): Leak {
  const mark = word.find(({ shape }) => shape === MARK);
  return {
    run,
    moment: mark?.after ?? (moment === 'start' ? 0 : run.steps.length),
    shortest: cleanBelow >= word.length - (mark ? 1 : 0),
    prefer: 'symbolic',
  };
}
