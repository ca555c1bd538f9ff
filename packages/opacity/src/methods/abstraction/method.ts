import { sizeOf } from '@efa/core/internal';
import { antichain } from '../antichain/method.js';
import { diagrams } from '../diagrams/method.js';
import type { Attempt, Method } from '../method.js';
import { Task, Workspace } from '../task.js';

/** The diagrams, on a model from which the values without a bound are abstracted away. It finds proofs only. */
export const abstraction: Method = {
  name: 'diagrams',
  applies: ({ hasVariables, question: { model } }) =>
    hasVariables &&
    [...model.variables, ...model.events.flatMap(({ params }) => params)].some(
      ({ type }) => sizeOf(type) === undefined,
    ),
  begin({ question, workspace: { projection }, budget }) {
    let inner: Attempt | false | undefined;
    return {
      async work(effort, scale) {
        if (inner === undefined) {
          const finite = (await import('./abstract.js')).abstracted(question, projection.algebra);
          const task = finite && new Task(finite, new Workspace(projection), budget);
          inner = task ? (task.hasVariables ? diagrams : antichain).begin(task) : false;
        }
        const answer = inner ? await inner.work(effort, scale) : undefined;
        if (answer && answer !== 'opaque') inner = false;
        return answer === 'opaque' ? answer : undefined;
      },
    };
  },
};
