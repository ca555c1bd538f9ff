// The way to @efa/odds, which is loaded only for a model that needs it.
import type { Check, Diagnostic, Model } from '@efa/core';
import { Budget, hasHiddenDraw, hasOdds, observedBy, warningAt } from '@efa/core/internal';
import type { Limits } from '@efa/core/internal';
import type { Outcome } from './outcome.js';
import type { Note } from './result.js';
import { shellOf } from './revise.js';
import { describeRun } from './witness.js';

const engine = () => import('@efa/odds/internal');

export const asksOdds = (model: Model): boolean => shellOf(model).checks.some(({ odds }) => odds);

export async function decideOdds(model: Model, check: Check, budget: Budget, found: Diagnostic[]): Promise<Outcome> {
  const { run, diagnostics = [], ...outcome } = await (await engine()).decideOdds(model, check, budget);
  // Several checks may meet the same choice.
  found.push(...diagnostics.filter(({ message }) => !found.some((own) => own.message === message)));
  if (!run) return outcome;
  return { ...outcome, witness: { ...describeRun(observedBy(model, check), run), secretAt: 0, shortest: false } };
}

/** The errors `no-odds`, without deciding any check. */
export const choicesIn = async (model: Model, limits: Limits): Promise<Diagnostic[]> =>
  asksOdds(model) ? (await engine()).choicesIn(model, new Budget(limits)) : [];

/** For a pass that rests on luck: a warning where the model has odds, and a note where a hidden parameter may stand for them. */
export async function luckWarnings(model: Model, check: Check, limits: Limits): Promise<Diagnostic[]> {
  const message = hasOdds(model) && !model.accept?.includes('uneven-odds') && (await luckOf(model, check, limits));
  return message ? [warningAt(model, check.location, 'uneven-odds', message)] : [];
}

export async function luckNotes(model: Model, check: Check, limits: Limits): Promise<Note[]> {
  const message = !hasOdds(model) && hasHiddenDraw(observedBy(model, check)) && (await luckOf(model, check, limits));
  return message ? [{ code: 'uneven-odds' as Note['code'], message }] : [];
}

const luckOf = async (model: Model, check: Check, limits: Limits): Promise<string | undefined> =>
  asksOdds(model) || check.expect === 'leak' ? undefined : (await engine()).luckOf(model, check, limits);
