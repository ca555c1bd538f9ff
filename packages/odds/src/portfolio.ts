// The methods take turns in rounds of growing length. Each proves bounds, and the check ends when those meet.
import { Undecided } from '@efa/algebra';
import { ZERO } from '@efa/algebra/internal/bdd';
import { GaveUp } from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import { Bounds } from './bounds.js';
import { searchRatios } from './deniability/beliefs.js';
import { decideEquality } from './deniability/equivalence.js';
import { Pairs } from './deniability/pairs.js';
import type { Difference } from './deniability/pairs.js';
import { unrollRatios } from './deniability/unrolled.js';
import { describeDifference, describePlan } from './evidence/describe.js';
import type { Described } from './evidence/describe.js';
import { UNIT, isBelow } from './fraction.js';
import { searchBeliefs } from './guessing/beliefs.js';
import { boundByClasses } from './guessing/classes.js';
import { playGreedily } from './guessing/greedy.js';
import { boundOnGrids } from './guessing/rounded.js';
import { guessBlindly } from './guessing/strategy.js';
import type { Plan } from './guessing/strategy.js';
import { unrollGuessing } from './guessing/unrolled.js';
import { Process, survey } from './process/process.js';
import { Refusal } from './question.js';
import type { Question } from './question.js';
import { PROCESS, ROUNDS } from './tuning.js';

/** `steps` is what it may spend. */
type Method<E> = (process: Process, bounds: Bounds<E>, steps: number) => void;

interface Portfolio<E> {
  /** The figure before the first unit. */
  readonly begin: (process: Process, bounds: Bounds<E>) => void;
  readonly methods: readonly Method<E>[];
  readonly describe: (process: Process, evidence: E) => Described;
}

const GUESSING: Portfolio<Plan> = {
  begin: guessBlindly,
  methods: [searchBeliefs, boundByClasses, playGreedily, unrollGuessing, boundOnGrids],
  describe: describePlan,
};

const DENIABILITY: Portfolio<Difference> = {
  begin: (_, bounds) => bounds.cap(0, UNIT),
  methods: [(process, bounds) => searchRatios(process, bounds), unrollRatios, decideEquality],
  describe: describeDifference,
};

/** Of all methods, only linear algebra is sure to decide a ratio of 1 for long runs. */
const shareOf = (method: unknown, { limit }: Question): number =>
  method === decideEquality && !isBelow(UNIT, limit) ? ROUNDS.equalityShare : 1;

export interface Progress {
  readonly bounds: Pick<Bounds<unknown>, 'low' | 'high' | 'at' | 'furthest' | 'verdict'>;
  /** Present exactly if the check leaks. */
  readonly leak: Described | undefined;
  /** Whether no two secrets are compared. */
  readonly isVacuous?: boolean;
  /** What ended the work before the bounds met. */
  readonly obstacle?: GaveUp | Undecided | Refusal;
}

export const runPortfolio = (question: Question, budget: Budget): Promise<Progress> =>
  question.property === 'guessing' ? run(GUESSING, question, budget) : run(DENIABILITY, question, budget);

async function run<E>(
  { begin, methods, describe }: Portfolio<E>,
  question: Question,
  budget: Budget,
): Promise<Progress> {
  const bounds = new Bounds<E>(question);
  let leak: Described | undefined;
  let described: E | undefined;
  const working = new Set(methods);
  let [process, bits]: [Process | undefined, number] = [undefined, PROCESS.firstBits];

  /** Its diagrams are still there, so this is the time to write the evidence down. */
  function record(own: Process): void {
    if (bounds.verdict === 'leak' && bounds.evidence !== described) leak = describe(own, bounds.evidence!);
    described = bounds.evidence;
  }

  try {
    for (let steps = ROUNDS.first; !bounds.verdict || steps <= ROUNDS.cheap; steps *= ROUNDS.growth) {
      let overflows = false;
      if (!process || process.horizon < question.within) {
        const found = survey(question, budget, bits, steps * PROCESS.reachFactor);
        overflows = found.reach.overflows;
        process = found.steps.layout.add.attempt(Infinity, () => new Process(found))!;
        begin(process, bounds);
        record(process);
      }
      const current = process;
      let isFinished = true;
      for (const method of working) {
        if (bounds.isSettled) break;
        if (budget.due(0)) await budget.pause(current.add.size);
        try {
          isFinished =
            current.add.attempt(steps * shareOf(method, question), () => (method(current, bounds, steps), true)) ===
              true && isFinished;
        } catch (error) {
          // One method has filled the diagrams. The others go on without its nodes.
          if (!(error instanceof Undecided) || (working.delete(method) && working.size === 0)) throw error;
        }
        record(current);
        current.tidy();
      }
      if (bounds.isSettled) break;
      if (overflows && bits < PROCESS.mostBits) bits *= 2;
      else if (isFinished && (overflows || current.horizon >= question.within))
        throw outgrown(question, current, overflows);
    }
  } catch (error) {
    if (!(error instanceof GaveUp || error instanceof Undecided || error instanceof Refusal)) throw error;
    if (error instanceof Refusal && error.code === 'no-odds') throw error;
    return { bounds, leak, obstacle: error };
  }
  return { bounds, leak, isVacuous: question.property === 'deniability' && new Pairs(process!).initial === ZERO };
}

function outgrown({ check }: Question, { horizon }: Process, overflows: boolean): Refusal | Undecided {
  if (!overflows) return new Undecided('The decision diagrams for the exact figure outgrew the memory.', 'memory');
  const cause = `in unit ${horizon + 1}, a variable of an infinite type takes a value that efa cannot follow`;
  return new Refusal('unsupported', `efa cannot work out odds here: ${cause}. Give it a finite type.`, check.location);
}
