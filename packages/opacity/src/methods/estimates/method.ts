import { ESTIMATES } from '../../tuning.js';
import type { Answer, Attempt, Effort, Method, Obstacle } from '../method.js';
import type { Task } from '../task.js';
import { leakOfTrace } from '../traced.js';
import { EstimateSearch } from './search.js';

class EstimateAttempt implements Attempt {
  obstacle: Obstacle | undefined;
  private search: EstimateSearch | undefined;
  private cleanBefore = 0;

  constructor(private readonly task: Task) {}

  get cleanBelow(): number {
    return Math.max(this.cleanBefore, this.search?.cleanBelow ?? 0);
  }

  get unfinished(): boolean {
    return this.task.deepens && this.search?.unfinished === true;
  }

  async work(effort: Effort, scale: number): Promise<Answer | undefined> {
    const { systems, budget, deepens, lowered } = this.task;
    const depth = this.task.depth * (deepens ? scale : 1) + lowered.opening;
    const search = (this.search ??= new EstimateSearch(systems));
    try {
      await search.advance(
        depth,
        effort === 'full' ? ESTIMATES.effortPerUnit * depth : ESTIMATES.earlyEffort[effort],
        budget,
      );
    } catch (error) {
      // A node may be half added, so this search cannot go on.
      [this.cleanBefore, this.search] = [this.cleanBelow, undefined];
      throw error;
    } finally {
      this.obstacle = search.gap ?? this.obstacle;
    }
    if (search.leak) return leakOfTrace(this.task, search.leak, search.cleanBelow);
    return search.proved ? 'opaque' : undefined;
  }
}

export const estimates: Method = { name: 'estimates', applies: () => true, begin: (task) => new EstimateAttempt(task) };
