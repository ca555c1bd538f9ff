import type { Graph } from '@efa/observer/internal';
import { leakOf } from '../listed.js';
import type { Method } from '../method.js';
import { PaperMethod } from './paper.js';

const observers = new WeakMap<Graph, PaperMethod>();

export const observer: Method = {
  name: 'observer',
  applies: ({ hasVariables, question: { k, cover } }) => !hasVariables && k === undefined && !cover.after,
  begin: ({ question, workspace, budget }) => ({
    async work() {
      const graph = workspace.graphOf(question.model);
      if (!observers.has(graph)) observers.set(graph, new PaperMethod(graph));
      const found = await observers.get(graph)!.findLeak(question, budget);
      return found ? leakOf(graph, question, found) : 'opaque';
    },
  }),
};
