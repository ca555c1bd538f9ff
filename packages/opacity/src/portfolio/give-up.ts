// The message of an `unknown`: what stopped the check, what is known all the same, and what to change.
import type { Model } from '@efa/core';
import { noVerdict, sizeOf } from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import { hardTerm, hardVariable } from './culprit.js';
import type { Obstacle } from '../methods/method.js';
import type { Task } from '../methods/task.js';
import { unknown } from '../outcome.js';
import type { Outcome } from '../outcome.js';

/** A question to the solver is in the methods' own names, so it is never shown. */
const whyOf = ({ why, question }: Obstacle): string => (question ? 'The solver could not decide a condition.' : why);

function cleanText(depth: number): string {
  if (depth < 0) return 'No length of observation is known to be free of leaks.';
  if (depth === 0) return 'Nothing leaks before the first unit.';
  return `No observation of ${depth === 1 ? 'one unit or none' : `up to ${depth} units`} leaks.`;
}

/** For work of which nothing is known but what ended it. */
export function stopped(model: Model, budget: Budget, { reason, why, question = budget.stuckOn }: Obstacle): Outcome {
  const cause = question && reason === 'time' ? noVerdict(budget.seconds) : whyOf({ reason, why, question });
  return unknown(reason, [cause, question && hardTerm(model, question)].filter(Boolean).join(' '));
}

/** `limit` is what ended the check, unless the methods ran out by themselves. `cleanBelow` counts the opening units too. */
export function giveUp(
  task: Task,
  limit: Obstacle | undefined,
  obstacles: readonly Obstacle[],
  cleanBelow: number | undefined,
): Outcome {
  // The variables of a network's encoding are not the user's, so nothing is said of them.
  if (task.refinement && limit) return stopped(task.refinement.shell, task.budget, limit);
  const { budget, question, lowered, hasVariables, deepens, depth } = task;
  const obstacle = obstacles.findLast(({ reason }) => reason !== 'bound') ?? obstacles.at(-1);
  const asked = obstacles.findLast((own) => own.question)?.question ?? budget.stuckOn;
  const live = hasVariables ? task.live : [];
  const isEndless = live.some(({ type }) => sizeOf(type) === undefined);
  const cleanDepth = cleanBelow === undefined || !lowered.keepsLength ? undefined : cleanBelow - 1 - lowered.opening;
  const silence = obstacles.some((own) => own.silence);
  const term = asked && !silence ? hardTerm(question.model, asked) : undefined;
  // More time is worth offering only for work that is bound to end.
  const isFutile = limit?.reason === 'time' && (isEndless || asked !== undefined);
  const sentences = [
    isFutile ? noVerdict(budget.seconds) : limit && whyOf(limit),
    obstacle && whyOf(obstacle),
    !limit && !obstacle && 'Neither a leak nor a proof was found.',
    !limit && !obstacle && !deepens && (cleanDepth ?? -1) >= depth && `A --depth above ${depth} may find a leak.`,
    cleanDepth !== undefined && cleanText(cleanDepth),
    term,
    (isEndless || !term) && hardVariable(question.model, live, silence),
  ];
  const message = [...new Set(sentences.filter(Boolean))].join(' ');
  return {
    ...unknown((limit ?? obstacle)?.reason ?? 'bound', message),
    ...(cleanDepth !== undefined && cleanDepth >= 0 && { cleanDepth }),
  };
}
