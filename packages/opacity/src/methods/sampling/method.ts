import { isBeyondSolver } from '@efa/algebra/internal';
import { gaveUp } from '@efa/core/internal';
import { MARK, prepared } from '@efa/observer/internal';
import type { Trace } from '@efa/observer/internal';
import { ESTIMATES, PLAN, SAMPLING } from '../../tuning.js';
import { EstimateSearch } from '../estimates/search.js';
import type { Leak } from '../leak.js';
import type { Method } from '../method.js';
import type { Task } from '../task.js';
import { leakOfTrace } from '../traced.js';
import type { Sampling } from './search.js';

/** Follows the observations of random concrete runs. It finds leaks only. Results call it `unrolling`, which also follows single observations. */
export const sampling: Method = {
  name: 'unrolling',
  applies: ({ hasVariables }) => hasVariables,
  begin(task) {
    const { opening } = task.lowered;
    const depth = task.deepens ? Infinity : task.depth + opening;
    let search: Sampling | undefined;
    return {
      get unfinished() {
        return task.deepens && search?.unfinished === true;
      },
      async work(effort, scale) {
        const share = search ? 1 : SAMPLING.firstShare;
        const { cover, ...rest } = task.openSystems;
        search ??= new (await import('./search.js')).Sampling(
          { ...rest, cover: prepared(cover) },
          task.budget,
          opening,
          depth,
        );
        await search.advance(SAMPLING.effort[effort] * scale * share);
        return search.leak && shortened(task, search.leak);
      },
    };
  },
};

/** A brief search of all shorter observations gives a shorter leak, or shows that there is none. */
async function shortened(task: Task, trace: Trace): Promise<Leak> {
  const { budget } = task;
  const units = trace.word.filter(({ shape }) => shape !== MARK).length;
  let search: EstimateSearch | undefined;
  const look = (): Promise<void> =>
    (search = new EstimateSearch(task.systems)).advance(units - 1, ESTIMATES.earlyEffort.short, budget);
  try {
    if (units > 0) await budget.turn(PLAN.share, look, SAMPLING.shorteningSeconds);
  } catch (error) {
    if (!gaveUp(error, 'turn') && !gaveUp(error, 'attempt') && !isBeyondSolver(error)) throw error;
  }
  return leakOfTrace(task, search?.leak ?? trace, search?.cleanBelow ?? 0);
}
