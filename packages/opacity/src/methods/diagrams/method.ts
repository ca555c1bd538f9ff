import { Undecided } from '@efa/algebra';
import { sizeOf } from '@efa/core/internal';
import { bddModule } from '@efa/observer/internal';
import type { Effort, Method } from '../method.js';
import type { Race } from './race.js';

/** In the kernel's steps, for compiling and again for searching. */
const STEPS: Record<Effort, number> = { glance: 1_000_000, some: 20_000_000, all: Infinity };

/** The search with binary decision diagrams for sets of configurations. Only a model that needs them loads them. */
export const diagrams: Method = {
  name: 'diagrams',
  applies: ({ hasVariables, question }) =>
    hasVariables && question.model.variables.every(({ type }) => sizeOf(type) !== undefined),
  begin(task) {
    let race: Race | undefined;
    let failure: Undecided | undefined;
    return {
      get cleanBelow() {
        return race?.cleanBelow ?? 0;
      },
      get obstacle() {
        const lack = failure ?? race?.failure;
        return lack && { reason: lack.reason, why: lack.message };
      },
      async work(effort) {
        // With the follower loaded now, confirming a leak does not start the check again.
        const [module] = await Promise.all([import('./race.js'), bddModule.load()]);
        try {
          return await (race ??= module.Race.begin(task, STEPS[effort]))?.run(STEPS[effort]);
        } catch (error) {
          // The diagrams have a budget of their own, so other methods may still have the memory that they need.
          if (!(error instanceof Undecided)) throw error;
          failure = error;
          return (race = undefined);
        }
      },
    };
  },
};
