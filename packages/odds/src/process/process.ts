// A model as a partially observable Markov decision process: for each offer and unit, one matrix with the silent steps summed in.
// A *belief* gives the probability of each start value of the secret together with each current configuration.
import { ZERO } from '@efa/algebra/internal/bdd';
import type { Bdd, Point } from '@efa/algebra/internal/bdd';
import type { Budget } from '@efa/core/internal';
import type { Add, AddKernel } from '../diagrams/add.js';
import { Matrices } from '../diagrams/matrix.js';
import { Refusal } from '../question.js';
import type { Question } from '../question.js';
import { ROUNDS } from '../tuning.js';
import { choiceAtStart, choiceInStep, endlessSilence } from './choices.js';
import { Layout, NEXT } from './layout.js';
import { deadVariables, forget, ofNext } from './liveness.js';
import type { Dead } from './liveness.js';
import { reachOf } from './reach.js';
import type { Reach } from './reach.js';
import { Start } from './start.js';
import { Steps } from './steps.js';

/** What is possible in a model, which is enough to tell that it leaves no choice open. */
export interface Survey {
  readonly steps: Steps;
  readonly start: Start;
  readonly reach: Reach;
}

/**
 * @param bits the room for an unbounded variable
 * @param effort the steps that finding the reachable configurations may take
 * @throws Refusal
 */
export function survey(question: Question, budget: Budget, bits: number, effort: number): Survey {
  const layout = new Layout(question, budget, bits);
  return layout.add.attempt(Infinity, () => {
    const start = new Start(layout);
    const open = choiceAtStart(layout, start);
    if (open) throw open;
    const steps = new Steps(layout);
    const { relation, overflow } = steps;
    const reach = reachOf(steps, relation, start.initial, { units: question.within, effort, overflow });
    const inexact = layout.finite.inexact ?? start.inexact;
    const fault = choiceInStep(steps, reach.set) ?? (inexact ? undefined : endlessSilence(steps, reach.set));
    if (fault) throw fault;
    if (inexact) throw new Refusal('unsupported', `efa cannot work out odds here: ${inexact}`, question.check.location);
    const isShort = reach.horizon < question.within && overflow === ZERO;
    return { steps, start, reach: (isShort && layout.add.attempt(effort, () => everywhere(steps))) || reach };
  })!;
}

/** A wide counter takes too long to follow. There is no need to, if no configuration at all leaves a choice open. */
function everywhere(steps: Steps): Reach | undefined {
  const set = steps.layout.space.domain(steps.layout.variables);
  return choiceInStep(steps, set) || endlessSilence(steps, set)
    ? undefined
    : { set, horizon: Infinity, overflows: false };
}

export class Process {
  readonly layout: Layout;
  readonly add: AddKernel;
  readonly steps: Steps;
  readonly start: Start;
  /** The matrices are right for runs of up to so many units. */
  readonly horizon: number;
  /** The belief before the first unit. */
  readonly prior: Add;
  /** Over a configuration, an offer, a unit and the next values. */
  readonly matrix: Add;
  /** How many configurations the matrices have rows for. */
  readonly size: bigint;
  private readonly dead: readonly Dead[];

  constructor({ steps, start, reach }: Survey) {
    const { layout } = steps;
    const { add } = layout;
    [this.layout, this.add, this.steps, this.start, this.horizon] = [layout, add, steps, start, reach.horizon];
    const { written, constant } = deadVariables(steps);
    const afterStep = written.map((own) => ofNext(layout, own));
    this.dead = constant;
    this.prior = forget(layout, start.prior(), [...written, ...constant], 'sum');

    // Forgetting leads to configurations that no run has, though each behaves like one that some run has.
    const isAll = reach.set === layout.space.domain(layout.variables);
    const care =
      isAll || written.length + constant.length === 0
        ? reach.set
        : reachOf(
            steps,
            forget(layout, steps.relation, afterStep, 'exists'),
            forget(layout, start.initial, [...written, ...constant], 'exists'),
            {
              units: reach.horizon,
              normalise: (set) => forget(layout, set, constant, 'exists'),
            },
          ).set;
    this.size = add.value(this.mass(care)).num;
    const { silent, visible } = steps.split(forget(layout, steps.probabilities(care), afterStep, 'sum'));
    const matrices = new Matrices(add, layout.written.levels);
    this.matrix = matrices.product(matrices.star(silent), visible);
  }

  /** The belief after one more unit, for every offer and unit at once, or for those of the matrix that is given. */
  step(belief: Add, matrix = this.matrix): Add {
    const { add, layout } = this;
    const after = add.shift(add.sumProduct(belief, matrix, layout.written.cube), layout.next.cube, -NEXT);
    return forget(layout, after, this.dead, 'sum');
  }

  /** The same for a set, and the support of a matrix. */
  image(set: Bdd, relation: Bdd): Bdd {
    return forget(this.layout, this.add.image(set, relation, this.layout.written.cube), this.dead, 'exists');
  }

  /** The belief after one offer and unit. */
  after(belief: Add, move: Point): Add {
    return this.step(belief, this.add.at(this.matrix, this.layout.move.levels, move));
  }

  /** Sums a belief over the configurations. */
  mass(belief: Add): Add {
    return this.add.sum(belief, this.layout.configuration.cube);
  }

  /** Frees what a method has left behind. */
  tidy(): void {
    const { add, layout, steps, start } = this;
    if (add.size < ROUNDS.collectAbove) return;
    const dead = this.dead.flatMap(({ where, cube, values }): Bdd[] => [where, cube, values]);
    add.collect([...layout.roots, ...steps.roots, ...start.roots, ...dead, this.prior, this.matrix]);
    layout.space.forget();
  }
}
