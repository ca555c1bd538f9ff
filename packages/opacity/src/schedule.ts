// Who works when. With variables opacity is undecidable (Theorems 1 to 3), so methods take turns.
import { isBeyondSolver } from '@efa/algebra/internal';
import { GaveUp, gaveUp } from '@efa/core/internal';
import { giveUp } from './give-up.js';
import { antichain, unfolding } from './methods/antichain/method.js';
import { diagrams } from './methods/diagrams/method.js';
import { estimates } from './methods/estimates/method.js';
import type { Answer, Attempt, Effort, Leak, Method, Obstacle } from './methods/method.js';
import { observer } from './methods/observer/method.js';
import { simulation } from './methods/simulation/method.js';
import type { Task } from './methods/task.js';
import { unrolling } from './methods/unrolling/method.js';
import { unknown } from './outcome.js';
import type { Outcome } from './outcome.js';
import type { Witness } from './result.js';

/** The option `method`, or the turns themselves. */
export type Plan = 'antichain' | 'observer' | 'symbolic' | readonly Turn[];

/** Turns normally end by counted work, which repeats exactly. A share of the time keeps one from starving the rest. */
export type Turn = readonly [method: Method, effort: Effort, share?: number];

const SHARE = 0.25;
/** However long the time-out, a method that does not suit the model holds up the next one for no longer than this at first. */
const GLANCE_SECONDS = 3;
/** Up to this many configurations in a state, unfolding is the best method and no other is tried. */
const FEW = 256n;
const FEW_VARIABLES = 3;
/** Past these, one question to the algebra costs far more than the budget of a warning or a note allows for. */
const MANY_VARIABLES = 64;

export function turnsOf(task: Task, plan: Plan = 'antichain'): readonly Turn[] {
  if (typeof plan !== 'string') return plan;
  if (plan === 'observer') return [[observer, 'all']];
  const each = (effort: Effort, ...methods: Method[]): Turn[] => methods.map((method) => [method, effort, SHARE]);
  const early = each('glance', estimates, simulation, unrolling);
  const late = each('all', simulation, unrolling, estimates);
  if (plan === 'symbolic') return [...early, ...each('some', estimates), ...late];
  if (!task.hasVariables) return [[antichain, 'all']];
  const { configurations } = task.slice;
  const glance = each('glance', unfolding);
  if (configurations === undefined)
    return [...glance, ...early, ...each('some', unrolling, estimates, unfolding), ...late];
  if (configurations <= FEW) return [[unfolding, 'all']];
  if (!task.budget.persistent && task.live.length > MANY_VARIABLES) return [[diagrams, 'all']];
  // Diagrams do well on most large types. Where values are multiplied, symbols or a list may do better.
  // A few wide counters can take them one step for each value, so there symbols do not wait for their long turn.
  const isNarrow = task.live.length <= FEW_VARIABLES;
  return [
    ...glance,
    ...each(isNarrow ? 'glance' : 'some', diagrams),
    ...early,
    ...(isNarrow ? each('some', diagrams) : []),
    ...each('some', simulation, estimates, unfolding),
    [diagrams, 'all', 2 * SHARE],
    [unfolding, 'all'],
  ];
}

/** The methods at work on one task, and what they have found out so far. */
class Table {
  readonly obstacles = new Map<Method, Obstacle>();
  /** Every leak has at least this many units. */
  cleanBelow: number | undefined;
  private readonly attempts = new Map<Method, Attempt>();
  private readonly interrupted = new Set<Method>();

  constructor(
    private readonly task: Task,
    private readonly confirm: (leak: Leak) => Witness | undefined,
  ) {}

  canGoOn(method: Method): boolean {
    return this.interrupted.has(method) || this.attempts.get(method)?.unfinished === true;
  }

  /** @throws GaveUp */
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
      const seconds = effort === 'glance' ? GLANCE_SECONDS : Infinity;
      const answer = await budget.turn(share, () => algebra.run(work), seconds);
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
    const { lowered } = this.task;
    if (answer === 'opaque') return { verdict: answer, method: method.name };
    const witness = this.confirm(lowered.lift(answer));
    // Another method may have ruled out all that is shorter.
    const shortest = witness && witness.observation.length + lowered.opening <= (this.cleanBelow ?? 0);
    return { verdict: 'leak', method: method.name, witness: shortest ? { ...witness, shortest } : witness };
  }
}

/**
 * Gives each turn to its method until one answers. Then each method that can get further has its last turn again, with twice
 * the effort, for as long as there is time. A leak counts only once `confirm` has made it a witness.
 */
export async function schedule(
  task: Task,
  turns: readonly Turn[],
  confirm: (leak: Leak) => Witness | undefined,
): Promise<Outcome> {
  const { budget } = task;
  const table = new Table(task, confirm);
  let round = turns.filter(([method]) => method.applies(task));
  if (round.length === 0)
    return unknown('unsupported', "The observer method decides only the paper's three properties, without variables.");
  let limit: Obstacle | undefined;
  try {
    for (let scale = 1; round.length > 0; scale *= 2) {
      for (const turn of round) {
        if (scale > 1) budget.spendBounded();
        else budget.spend(0);
        const outcome = await table.take(turn, scale);
        if (outcome) return outcome;
      }
      round = [...new Map(round.map((turn) => [turn[0], turn])).values()].filter(([method]) => table.canGoOn(method));
    }
  } catch (error) {
    if (!(error instanceof GaveUp)) throw error;
    if (error.scope === 'check') limit = { reason: error.reason, why: error.message };
  }
  return giveUp(task, limit, [...table.obstacles.values()], table.cleanBelow);
}
