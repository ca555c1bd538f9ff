import { isBeyondSolver } from '@efa/algebra/internal';
import type { Budget } from '@efa/core/internal';
import { withInvariants } from '@efa/observer/internal';
import type { TransitionSystem } from '@efa/observer/internal';
import { SIMULATION } from '../../tuning.js';
import type { Answer, Attempt, Method } from '../method.js';
import type { Systems, Task } from '../task.js';
import { agreements } from './agreement.js';
import { moduliOf } from './facts.js';
import { Product } from './product.js';
import { Simulation } from './relation.js';
import { inSets } from './sets.js';
import { split } from './split.js';
import { startingLate } from './start.js';

/** A way to look for a simulation. Each does a counted amount of work. */
export type Technique = (real: TransitionSystem, cover: TransitionSystem, budget: Budget) => Promise<boolean>;

async function byProduct(
  real: TransitionSystem,
  cover: TransitionSystem,
  moduli: readonly bigint[],
  budget: Budget,
): Promise<boolean> {
  const guess = await new Product(real, cover, moduli).guess(budget);
  return guess !== undefined && new Simulation(real, cover, guess).holds(budget);
}

const informed = new WeakMap<TransitionSystem, TransitionSystem>();

/** A technique whose real side knows its invariants, which are sought once. */
const withKnown =
  (technique: Technique): Technique =>
  (real, cover, budget) => {
    if (!informed.has(real)) informed.set(real, withInvariants(real));
    return technique(informed.get(real)!, cover, budget);
  };

export const byFacts = withKnown((real, cover, budget) => byProduct(real, cover, moduliOf(real, cover), budget));

export const bySets = withKnown((real, cover, budget) =>
  byProduct(split(real), inSets(split(cover)), moduliOf(real, cover), budget),
);

export const byAgreement = withKnown(async (real, cover, budget) => {
  for (const guess of agreements(real, cover)) if (await new Simulation(real, cover, guess).holds(budget)) return true;
  return false;
});

/** Only the first of those guesses, and no invariants. */
export const byIdentity: Technique = async (real, cover, budget) => {
  const [guess] = agreements(real, cover);
  return guess !== undefined && new Simulation(real, cover, guess).holds(budget);
};

function sidesOf({ real, cover }: Systems): [real: TransitionSystem, cover: TransitionSystem] {
  // A cover that has no values yet could not keep in step with silent steps.
  const showsAtOnce = [...real.initial.keys()].every((state) => real.rules(state).every(({ shape }) => shape));
  return [real, showsAtOnce ? startingLate(cover) : cover];
}

class SimulationAttempt implements Attempt {
  private sides: [real: TransitionSystem, cover: TransitionSystem] | undefined;

  constructor(
    private readonly task: Task,
    private readonly untried: Technique[],
  ) {}

  async work(): Promise<Answer | undefined> {
    const { systems, budget } = this.task;
    for (let technique; (technique = this.untried.shift());) {
      try {
        this.sides ??= sidesOf(systems);
        if (await technique(...this.sides, budget)) return 'opaque';
      } catch (error) {
        if (isBeyondSolver(error)) continue;
        // The next turn takes it up again, after the others, and finds the algebra's answers cached.
        this.untried.push(technique);
        throw error;
      }
    }
    return undefined;
  }
}

export const simulationBy = (...techniques: Technique[]): Method => ({
  name: 'simulation',
  // One cover that answers every step says nothing of how many there are.
  applies: ({ question }) => !question.anonymitySet,
  begin: (task) => new SimulationAttempt(task, [...techniques]),
});

/** Facts prove the most for their cost, and sets cost the most. */
export const simulation: Method = {
  ...simulationBy(),
  begin: (task) =>
    new SimulationAttempt(task, [
      ...(task.live.length > SIMULATION.manyVariables ? [byIdentity] : []),
      byFacts,
      byAgreement,
      bySets,
    ]),
};
