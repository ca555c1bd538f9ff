import { UNROLLING } from '../../tuning.js';
import type { Method } from '../method.js';
import { leakOfTrace } from '../traced.js';
import type { Unrolling } from './search.js';

/** Follows single observations with values at the borders, as deep as they go. It finds leaks only. */
export const unrolling: Method = {
  name: 'unrolling',
  applies: ({ hasVariables }) => hasVariables,
  begin(task) {
    const depth = task.deepens ? Infinity : task.depth + task.lowered.opening;
    let search: Unrolling | undefined;
    return {
      get unfinished() {
        return task.deepens && search?.unfinished === true;
      },
      async work(effort, scale) {
        search ??= new (await import('./search.js')).Unrolling(task.systems, depth);
        await search.advance(UNROLLING.effort[effort] * scale, task.budget);
        return search.leak && leakOfTrace(task, search.leak, 0);
      },
    };
  },
};
