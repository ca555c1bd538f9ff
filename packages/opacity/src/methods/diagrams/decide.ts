// The searches take turns by counted work. Nothing tells in advance which of them keeps its diagrams small.
import { Undecided } from '@efa/algebra';
import { Kernel } from '@efa/algebra/internal/bdd';
import { Liveness, Machine, actionsOf, bddEstimator } from '@efa/observer/internal/bdd';
import { regionsIn } from '../../question.js';
import { DIAGRAMS } from '../../tuning.js';
import type { Answer } from '../method.js';
import { race } from '../race.js';
import type { Task } from '../task.js';
import { Search } from './search.js';
import { Families } from './families.js';
import { trace } from './trace.js';

interface Runner {
  readonly search: Search;
  spent: number;
  allowance: number;
}

export class Searches {
  cleanBelow = 0;
  /** Why a search had to stop. */
  failure: Undecided | undefined;
  private readonly families: Families;
  private readonly liveness: Liveness;
  private runners: Runner[];
  /** The first to have an outcome. */
  private leader: Search | undefined;
  private readonly first: Search;
  private forked = false;
  private reducing = false;
  private widened = false;
  private nextCollection = DIAGRAMS.firstCollection;

  /** `undefined` if a parameter has infinitely many values that matter, or compiling takes more than so many steps. */
  static begin(task: Task, steps: number): Searches | undefined {
    const { question, workspace } = task;
    const actions = actionsOf(question.model, workspace.projection);
    const bdd = new Kernel({ interrupt: () => workspace.projection.algebra.interrupt() });
    const compile = (): Machine =>
      new Machine(bdd, question.model, workspace.projection, actions!, regionsIn(question));
    return actions && bdd.attempt(steps, () => new Searches(task, compile()));
  }

  private constructor(
    private readonly task: Task,
    private readonly machine: Machine,
  ) {
    this.liveness = new Liveness(machine);
    const families = (this.families = new Families(machine, this.liveness, task.question));
    this.first = new Search(families);
    this.runners = [{ search: this.first, spent: 0, allowance: DIAGRAMS.firstAllowance }];
  }

  async run(steps: number): Promise<Answer | undefined> {
    const { machine, families } = this;
    const resumed = this.leader !== undefined;
    let winner = (this.leader ??= await this.until(steps));
    if (typeof winner?.outcome !== 'object') return winner && 'opaque';
    const { depth } = winner.outcome;
    if (!resumed && this.cleanBelow < depth) {
      this.runners = this.runners.filter(({ search }) => search.isBreadthFirst);
      const other = await this.until(DIAGRAMS.shortening, () => this.cleanBelow >= depth);
      if (typeof other?.outcome === 'object' && other.outcome.depth < depth) winner = other;
    }
    const end = winner.outcome as Exclude<Search['outcome'], string | undefined>;
    return {
      ...machine.bdd.attempt(Infinity, () => trace(families, winner.layers, end))!,
      shortest: this.cleanBelow >= end.depth,
      estimator: bddEstimator({ machine, liveness: this.liveness }),
    };
  }

  /** The first search with an outcome that counts. */
  private async until(steps: number, enough?: () => boolean): Promise<Search | undefined> {
    const { budget } = this.task;
    const { bdd } = this.machine;
    const end = bdd.budget.spent + steps;
    const goesOn = (): boolean => bdd.budget.spent < end && !enough?.();
    const winner = await race(this.runners, budget, goesOn, (runner) => {
      const { search } = runner;
      const stands = this.advance(runner, end - bdd.budget.spent);
      this.cleanBelow = Math.max(this.cleanBelow, search.cleanBelow);
      if (
        search.outcome &&
        search.outcome !== 'needless' &&
        (search.outcome === 'exhausted' ? search.proves : search.refutes)
      )
        return [true, 0, 0];
      if (!stands || search.outcome) this.runners.splice(this.runners.indexOf(runner), 1);
      if (search === this.first) this.widen(stands ? runner.spent : Infinity);
      if (!stands || bdd.size > this.nextCollection) this.collect();
      return [false, 1, search.layers.length];
    });
    return winner?.search;
  }

  /** The other searches join when the first does not end soon. */
  private widen(spent: number): void {
    const { families, first } = this;
    const joining: Search[] = [];
    if (first.branched && !this.forked && spent < Infinity) {
      this.forked = true;
      joining.push(first.fork('remember'));
    }
    if (spent * first.favour > DIAGRAMS.headStart && !this.reducing && !this.leader) {
      this.reducing = true;
      if (families.shapes.length >= DIAGRAMS.fewestEager) joining.push(new Search(families).fork('reduce'));
    }
    if (spent > DIAGRAMS.headStart && !this.widened && !this.leader) {
      this.widened = true;
      joining.push(new Search(families).fork('first'), new Search(families).fork('intersect'));
    }
    for (const search of joining)
      this.runners.push({ search, spent: search.layers.length > 0 ? spent : 0, allowance: DIAGRAMS.firstAllowance });
  }

  /** False if the search has run out of memory. */
  private advance(runner: Runner, most: number): boolean {
    const { bdd } = this.machine;
    const before = bdd.budget.spent;
    try {
      const finished = bdd.attempt(Math.min(runner.allowance, most), () => {
        bdd.budget.spend(DIAGRAMS.overhead);
        runner.search.step();
        return true;
      });
      if (!finished) runner.allowance *= 4;
      return true;
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
      this.failure = error;
      return false;
    } finally {
      runner.spent += (bdd.budget.spent - before) / runner.search.favour;
    }
  }

  private collect(): void {
    const { machine, liveness, families, runners } = this;
    const holders = [
      machine,
      liveness,
      families,
      ...(this.leader ? [this.leader] : []),
      ...runners.map(({ search }) => search),
    ];
    machine.space.forget();
    machine.bdd.collect(holders.flatMap(({ roots }) => roots));
    this.nextCollection = Math.max(DIAGRAMS.firstCollection, 2 * machine.bdd.size);
  }
}
