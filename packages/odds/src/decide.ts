// The one way into this package for a check about odds.
import { Undecided, createAlgebra } from '@efa/algebra';
import type { Check, Diagnostic, Model, Run } from '@efa/core';
import { Budget, GaveUp, gaveUp, warningAt } from '@efa/core/internal';
import type { Described } from './evidence/describe.js';
import { Replay } from './evidence/replay.js';
import { textOf } from './fraction.js';
import { headingOf } from './heading.js';
import { runPortfolio } from './portfolio.js';
import type { Progress } from './portfolio.js';
import { survey } from './process/process.js';
import { Refusal, questionOf } from './question.js';
import type { Question } from './question.js';
import type { Figure, Odds } from './report/types.js';
import { PROCESS, REPORT, ROUNDS } from './tuning.js';

export interface OddsOutcome {
  readonly verdict: 'opaque' | 'leak' | 'unknown';
  readonly figure?: Figure;
  readonly odds?: Odds;
  /** For a leak: a run with the observation, or one that the strategy plays and then guesses rightly. */
  readonly run?: Run;
  readonly reason?: 'time' | 'memory' | 'solver' | 'bound' | 'unsupported';
  readonly message?: string;
  /** The error `no-odds`, or a warning that a pass says nothing. */
  readonly diagnostics?: readonly Diagnostic[];
}

const errorOf = (model: Model, { location, code, message }: Refusal): Diagnostic => ({
  ...warningAt(model, location, code, message),
  severity: 'error',
});

export async function decideOdds(model: Model, check: Check, budget: Budget): Promise<OddsOutcome> {
  try {
    return await answer(questionOf(model, check), check, budget);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const unknown = { verdict: 'unknown', reason: 'unsupported' } as const;
    if (error.code === 'unsupported') return { ...unknown, message: error.message };
    return { ...unknown, message: 'The model leaves a choice without odds.', diagnostics: [errorOf(model, error)] };
  }
}

/** @throws Refusal if a choice has no odds */
async function answer(question: Question, check: Check, budget: Budget): Promise<OddsOutcome> {
  const { bounds, leak, obstacle, isVacuous } = await runPortfolio(question, budget);
  const figure = { low: textOf(bounds.low), high: textOf(bounds.high) };
  const odds = { ...headingOf(question, check), curve: curveOf(question, bounds) };
  if (leak)
    return { verdict: 'leak', figure, odds: { ...odds, ...(await replayed(question, leak, budget)) }, run: leak.run };
  if (bounds.verdict === 'opaque') {
    const message = `The secret of ${JSON.stringify(check.name)} has one possible value, or mayLearn tells all of it, so "opaque" says nothing here.`;
    const diagnostics = isVacuous ? [warningAt(question.model, check.location, 'unreachable-secret', message)] : [];
    return { verdict: 'opaque', figure, odds, diagnostics };
  }
  if (obstacle instanceof Refusal && bounds.furthest === 0) throw obstacle;
  const reason = obstacle instanceof Refusal ? 'unsupported' : obstacle!.reason;
  const advice = question.within === Infinity ? ' With "within", efa looks only at so many units.' : '';
  return { verdict: 'unknown', figure, odds, reason, message: obstacle!.message + advice };
}

function curveOf({ within }: Question, bounds: Progress['bounds']): Odds['curve'] {
  const last = within < Infinity ? within : Math.max(bounds.furthest, 1);
  const count = Math.min(last, REPORT.curvePoints);
  return Array.from({ length: count + 1 }, (_, i) => {
    const units = i === count ? last : Math.round((i * last) / count);
    const { low, high } = bounds.at(units);
    return { units, low: textOf(low), high: textOf(high) };
  });
}

/** @throws Error if the second computation disagrees, which would be a fault in efa */
async function replayed(
  question: Question,
  { details, observation }: Described,
  budget: Budget,
): Promise<Described['details']> {
  const { difference } = details;
  if (!difference || !observation) return details;
  const own = new Budget(REPORT.replaySteps, () => budget.spend());
  const algebra = createAlgebra({ interrupt: () => own.spend(100), solverTime: () => budget.solverTime });
  let found: string[];
  try {
    found = await algebra.run(() =>
      observation.starts.map((start) =>
        textOf(new Replay(question, algebra, own).probabilityOf(start, observation.moves)),
      ),
    );
  } catch (error) {
    if (error instanceof GaveUp || error instanceof Undecided) return details;
    throw error;
  } finally {
    algebra.dispose();
  }
  const claimed = [difference.likelier.probability, difference.other.probability];
  if (String(found) !== String(claimed))
    throw new Error(`A leak failed its replay: ${found.join(' and ')}, not ${claimed.join(' and ')}.`);
  return { ...details, difference: { ...difference, replayed: true } };
}

/** The error `no-odds` for each choice that a check about odds meets first. One that lies too deep is left to the check. */
export function choicesIn(model: Model, budget: Budget): Diagnostic[] {
  const errors = new Map<string, Diagnostic>();
  for (const check of model.checks.filter(({ odds }) => odds)) {
    try {
      survey(questionOf(model, check), budget, PROCESS.firstBits, ROUNDS.first * PROCESS.reachFactor);
    } catch (error) {
      if (error instanceof Refusal && error.code === 'no-odds') errors.set(error.message, errorOf(model, error));
      else if (gaveUp(error, 'check')) break;
      else if (!(error instanceof Refusal || error instanceof Undecided)) throw error;
    }
  }
  return [...errors.values()];
}
