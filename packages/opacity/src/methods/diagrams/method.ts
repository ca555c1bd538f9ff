import { Undecided } from '@efa/algebra';
import { sizeOf } from '@efa/core/internal';
import { bddModule } from '@efa/observer/internal';
import { DIAGRAMS } from '../../tuning.js';
import type { Method } from '../method.js';
import type { Searches } from './decide.js';

/** The search with binary decision diagrams for sets of configurations. Only a model that needs them loads them. */
export const diagrams: Method = {
  name: 'diagrams',
  applies: ({ hasVariables, question }) =>
    hasVariables && question.model.variables.every(({ type }) => sizeOf(type) !== undefined),
  begin(task) {
    let searches: Searches | undefined;
    let mediumTurns = 0;
    let failure: Undecided | undefined;
    return {
      get cleanBelow() {
        return searches?.cleanBelow ?? 0;
      },
      get obstacle() {
        const lack = failure ?? searches?.failure;
        return lack && { reason: lack.reason, why: lack.message };
      },
      async work(effort) {
        // With the estimator loaded now, confirming a leak does not start the check again.
        const [module] = await Promise.all([import('./decide.js'), bddModule.load()]);
        const steps = DIAGRAMS.steps[effort] * (effort === 'medium' ? DIAGRAMS.growth ** mediumTurns++ : 1);
        try {
          return await (searches ??= module.Searches.begin(task, steps))?.run(steps);
        } catch (error) {
          // The diagrams have a budget of their own, so other methods may still have the memory that they need.
          if (!(error instanceof Undecided)) throw error;
          failure = error;
          return (searches = undefined);
        }
      },
    };
  },
};
