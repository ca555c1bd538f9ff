// A model whose components are kept apart. Its claims are about its encoding, and its witnesses about its components.
import type { Model, Run } from '@efa/core';
import { Encoding, and, conjuncts, holds, or, predicateOfSelector, unitOf, where } from '@efa/core/internal';
import type { Apart, Budget, Network } from '@efa/core/internal';
import type { Follower, Projection } from '@efa/observer/internal';
import { confirm } from '../../confirm.js';
import type { Outcome } from '../../outcome.js';
import { claimsOf, questionOf } from '../../properties/index.js';
import type { Claim } from '../../properties/property.js';
import type { Question } from '../../question.js';
import type { Witness } from '../../result.js';
import { schedule } from '../../schedule.js';
import type { Plan } from '../../schedule.js';
import { describeJointRun } from '../../witness.js';
import type { Leak } from '../method.js';
import { Task, Workspace } from '../task.js';
import { Cells, namesIn } from './cells.js';
import { FactoredFollower } from './follower.js';
import { refine } from './refine.js';
import type { JointLeak, Round } from './refine.js';

/** For tests, which force each way alone. */
interface Tuning {
  readonly rounds?: readonly Round[];
  readonly asWritten?: number;
}

export class System {
  readonly encoding: Encoding;
  private readonly cells: Cells;

  constructor(
    private readonly apart: Apart,
    private readonly projection: Projection,
    private readonly depth?: number,
    private readonly tuning: Tuning = {},
  ) {
    const { file, events, variables, initially } = apart.shell;
    const network: Network = { file, events, variables, initially, factors: apart.factors };
    this.encoding = new Encoding(network);
    this.cells = new Cells(network);
  }

  /** Those of a check of the model, by its index. */
  claimsOf(index: number): Claim[] {
    const { shell, selectors } = this.apart;
    return claimsOf(this.encoding.model, shell.checks[index]!, (states) =>
      where(or(states.map((own) => predicateOfSelector(selectors[own]!.selector)))),
    );
  }

  /** Where components start has no bearing on which values are possible, so the property is not told. */
  questionOf(claim: Claim): Question {
    const { model, network } = this.encoding;
    return { ...questionOf({ ...claim, model: { ...model, initially: network.initially } }), model };
  }

  /** Without a claim, a run of the real side is all that is sought. */
  decide(question: Question, claim: Claim | undefined, budget: Budget, plan?: Plan): Promise<Outcome> {
    const { cells, projection, depth, encoding } = this;
    if (typeof plan === 'object') {
      const task = new Task(question, new Workspace(projection), budget, depth);
      return schedule(task, plan, (leak) => claim && this.confirm(claim, leak, budget));
    }
    const confirmed = ({ run, moment, ghosts, fewestUnits }: JointLeak): Witness | undefined => {
      const units = run.steps.filter(({ event, params }) => unitOf(cells.network.events[event]!, params)).length;
      const leak = { run: encoding.encode(run), moment, shortest: units <= fewestUnits, ...(ghosts && { ghosts }) };
      return claim && this.confirm(claim, leak, budget);
    };
    return refine({ cells, question, projection, budget, depth, plan }, confirmed, this.tuning.rounds);
  }

  /** A run of the encoding that is one of the real side, where the cover has none. */
  async runOf(question: Question, budget: Budget): Promise<Run | undefined> {
    const { cells, projection, depth, encoding } = this;
    let found: Run | undefined;
    await refine(
      { cells, question, projection, budget, depth, plan: undefined },
      ({ run }) => void (found = encoding.encode(run)),
    );
    return found;
  }

  /** For a leak of the encoding. */
  private confirm(claim: Claim, leak: Leak, budget: Budget): Witness {
    const { encoding, projection } = this;
    return confirm(claim, leak, projection, {
      followerOf: (variant) => this.followerOf(variant, budget),
      describe: (configurations) => describeJointRun(encoding.network, encoding.decode(leak.run), configurations),
    });
  }

  /** For the encoding, or a variant with further variables and conditions on their start. */
  followerOf(variant: Model, budget: Budget): Follower {
    const { model, network } = this.encoding;
    let followed = network;
    if (variant !== model) {
      const states = new Set(model.variables.slice(network.variables.length).map(({ name }) => name));
      const conditions = conjuncts(holds(variant.initially)).filter(
        (own) => !namesIn([own]).some((name) => states.has(name)),
      );
      const variables = variant.variables.filter(({ name }) => !states.has(name));
      followed = { ...network, variables, initially: and(conditions) };
    }
    return new FactoredFollower(followed, this.projection, () => budget.spend(0), this.tuning.asWritten);
  }
}
