import type { Check, Model } from '@efa/core';
import { inStates, observedBy, regionsOf } from '@efa/core/internal';
import { narrowed } from '../question.js';
import type { Question } from '../question.js';
import { anonymity } from './anonymity.js';
import { currentState } from './current-state.js';
import { initialAndFinal } from './initial-and-final.js';
import { initialState } from './initial-state.js';
import { infiniteStep, kStep } from './k-step.js';
import { noninterference } from './noninterference.js';
import type { Claim, Property } from './property.js';
import { allEqual, ghostOf } from './start-values.js';
import { strongInfiniteStep, strongKStep } from './strong-k-step.js';

export const PROPERTIES: Record<Check['property'], Property> = {
  'current-state': currentState,
  'initial-state': initialState,
  'infinite-step': infiniteStep,
  'k-step': kStep,
  'strong-infinite-step': strongInfiniteStep,
  'strong-k-step': strongKStep,
  noninterference,
  anonymity,
  'initial-and-final': initialAndFinal,
};

export function claimOf(whole: Model, check: Check, swapped?: boolean, statesIn = inStates): Claim {
  const model = observedBy(whole, check);
  const { secret, nonSecret } = regionsOf(check, statesIn);
  return swapped
    ? { model, check, secret: nonSecret, nonSecret: secret, swapped, statesIn }
    : { model, check, secret, nonSecret, statesIn };
}

/** A check holds if all of these do. */
export const claimsOf = (model: Model, check: Check, statesIn = inStates): Claim[] =>
  (check.bothWays ? [false, true] : [false]).map((swapped) => claimOf(model, check, swapped, statesIn));

/** What the intruder knows is a shared ghost: the cover must start with the same values. */
function knowing({ check: { knows } }: Claim, question: Question): Question {
  if (!knows) return question;
  const { real, cover, ghosts = [] } = question;
  const known = knows.map((variable) => ({ ...ghostOf(variable, 'known'), shared: true }));
  const start = narrowed(real.start, allEqual(knows, known));
  return {
    ...question,
    ghosts: [...ghosts, ...known],
    real: { ...real, start },
    cover: { ...cover, start: cover.start === real.start ? start : narrowed(cover.start, allEqual(knows, known)) },
  };
}

export const questionOf = (claim: Claim): Question => knowing(claim, PROPERTIES[claim.check.property].question(claim));

/** The question whose real side has only the runs that put the check to the test. */
export const bearingOf = (claim: Claim): Question => {
  const property = PROPERTIES[claim.check.property];
  return knowing(claim, property.bearing?.(claim) ?? property.question(claim));
};
