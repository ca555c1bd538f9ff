import { UnfoldedGraph } from '@efa/observer/internal';
import { UNFOLDING } from '../../tuning.js';
import { leakOf } from '../listed.js';
import type { Method } from '../method.js';
import { findLeak } from './decide.js';

/** The search over the states of a model without variables. */
export const antichain: Method = {
  name: 'antichain',
  applies: ({ hasVariables }) => !hasVariables,
  begin: ({ question, workspace, budget }) => ({
    async work() {
      const graph = workspace.graphOf(question.model);
      const found = await findLeak(graph, question, budget);
      return found ? leakOf(graph, question, found) : 'opaque';
    },
  }),
};

/** The same search over configurations, which are listed as it reaches them. */
export const unfolding: Method = {
  name: 'unfolding',
  applies: ({ hasVariables }) => hasVariables,
  begin({ question, slice, budget, deepens }) {
    const graph = new UnfoldedGraph(slice, UNFOLDING.limits.short);
    let cleanBelow = 0;
    let unfinished = false;
    return {
      get unfinished() {
        return unfinished;
      },
      get cleanBelow() {
        return cleanBelow;
      },
      async work(effort, scale) {
        const { nodes, branching } = UNFOLDING.limits[effort];
        const limits = (graph.limits = {
          nodes: nodes * (deepens ? Math.min(scale, UNFOLDING.maxScale) : 1),
          branching,
        });
        unfinished = deepens && effort !== 'full' && scale < UNFOLDING.maxScale;
        const found = await findLeak(graph, question, budget, (below) => (cleanBelow = Math.max(cleanBelow, below)));
        // Confirming follows all runs of the observation, a few of which the search had no need to visit.
        graph.limits = { ...limits, nodes: 2 * limits.nodes };
        return found ? leakOf(graph, question, found) : 'opaque';
      },
    };
  },
};
