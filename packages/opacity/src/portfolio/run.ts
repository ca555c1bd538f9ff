// The portfolio: methods take turns on one question until one of them answers.
import { isBeyondSolver } from '@efa/algebra/internal';
import { GaveUp, gaveUp } from '@efa/core/internal';
import type { Confirm } from '../methods/leak.js';
import type { Answer, Attempt, Method, Obstacle } from '../methods/method.js';
import type { Task } from '../methods/task.js';
import { unknown } from '../outcome.js';
import type { Outcome } from '../outcome.js';
import { giveUp } from './give-up.js';
import { shortSeconds, turnsOf } from './plan.js';
import type { Plan, Turn } from './plan.js';

/**
 * Gives each turn of the plan to its method until one answers. Then each method that can get further has its last turn again,
 * with twice the effort, for as long as there is time. A leak counts only once `confirm` has made it a witness.
 */
export async function runPortfolio(task: Task, plan: Plan | undefined, confirm: Confirm): Promise<Outcome> {
  const portfolio = new Portfolio(task, confirm);
  let round = turnsOf(task, plan);
  let limit: Obstacle | undefined;
  try {
    for (let scale = 1; ; scale *= 2) {
      const last = new Map<Method, Turn>();
      for (const turn of round) {
        if (!turn[0].applies(task)) continue;
        if (scale > 1) task.budget.spendBounded();
        else task.budget.spend(0);
        const outcome = await portfolio.take(turn, scale);
        if (outcome) return outcome;
        last.set(turn[0], turn);
      }
      if (last.size === 0 && scale === 1)
        return unknown(
          'unsupported',
          "The observer method decides only the paper's three properties, without variables.",
        );
      if (last.size === 0) break;
      round = [...last.values()].filter(([method]) => portfolio.canGoOn(method));
    }
  } catch (error) {
    if (!(error instanceof GaveUp)) throw error;
    // Otherwise this portfolio runs within a turn, which is over.
    if (error.scope === 'check') limit = { reason: error.reason, why: error.message };
  }
  return giveUp(task, limit, [...portfolio.obstacles.values()], portfolio.cleanBelow);
}

/** The methods at work on one task, and what they have found out so far. */
class Portfolio {
  readonly obstacles = new Map<Method, Obstacle>();
  /** Every leak has at least this many units. */
  cleanBelow: number | undefined;
  private readonly attempts = new Map<Method, Attempt>();
  private readonly interrupted = new Set<Method>();

  constructor(
    private readonly task: Task,
    private readonly confirm: Confirm,
  ) {}

  canGoOn(method: Method): boolean {
    return this.interrupted.has(method) || this.attempts.get(method)?.unfinished === true;
  }

  /** @throws GaveUp if the whole check must end */
  async take([method, effort, share = Infinity]: Turn, scale: number): Promise<Outcome | undefined> {
    const { budget } = this.task;
    const { algebra } = this.task.workspace.projection;
    let tries = 0;
    // Loading a back end, or Z3 again after it was stopped, starts only this method afresh.
    const work = (): Promise<Answer | undefined> => {
      if (tries++ > 0 || !this.attempts.has(method)) this.attempts.set(method, method.begin(this.task));
      return this.attempts.get(method)!.work(effort, scale);
    };
    this.interrupted.delete(method);
    try {
      const answer = await budget.turn(
        share,
        () => algebra.run(work),
        effort === 'short' ? shortSeconds(this.task) : Infinity,
      );
      // A leak that is found is worth more than a short turn.
      return answer && (await budget.turn(share, () => algebra.run(() => this.outcomeOf(method, answer))));
    } catch (error) {
      if (gaveUp(error, 'turn')) this.interrupted.add(method);
      else if (isBeyondSolver(error))
        this.obstacles.set(method, { reason: 'solver', why: error.message, question: error.question });
      else if (!gaveUp(error, 'attempt')) throw error;
      return undefined;
    } finally {
      const { cleanBelow, obstacle } = this.attempts.get(method) ?? {};
      if (cleanBelow !== undefined) this.cleanBelow = Math.max(this.cleanBelow ?? 0, cleanBelow);
      if (obstacle) this.obstacles.set(method, obstacle);
    }
  }

  private outcomeOf(method: Method, answer: Answer): Outcome {
    if (answer === 'opaque') return { verdict: answer, method: method.name };
    if ('verdict' in answer) return answer;
    const { lowered } = this.task;
    const witness = this.confirm(lowered.lift(answer));
    // Another method may have ruled out all that is shorter.
    const shortest =
      lowered.keepsLength && witness && witness.observation.length + lowered.opening <= (this.cleanBelow ?? 0);
    return { verdict: 'leak', method: method.name, witness: shortest ? { ...witness, shortest } : witness };
  }
}
