import type { Method } from '../method.js';
import type { Strategies } from './search.js';

/** A simulation in which the cover plays by a fixed strategy. Unlike `simulation`, it copes with many variables. It finds proofs only. */
export const strategy: Method = {
  name: 'simulation',
  applies: ({ hasVariables, question }) => hasVariables && !question.anonymitySet,
  begin(task) {
    let search: Strategies | undefined;
    return {
      async work(effort) {
        search ??= new (await import('./search.js')).Strategies(task.openSystems);
        return (await search.succeeds(effort !== 'short', task.budget)) ? 'opaque' : undefined;
      },
    };
  },
};
