// Why a check holds, by example: one run that bears the secret, and a cover that looks the same.
import { observationOf, replay } from '@efa/core';
import type { Run, Term, Variable } from '@efa/core';
import { EVERYWHERE, and, constant, equal, memberOf, not, referenceTo, sortOf, where } from '@efa/core/internal';
import { startFor } from '@efa/observer/internal';
import type { Projection } from '@efa/observer/internal';
import { bearingOf } from '../properties/index.js';
import type { Claim } from '../properties/property.js';
import { prefixesOf } from '../question.js';
import type { Question } from '../question.js';
import type { Evidence } from '../result.js';
import { literals } from '../witness.js';
import { aimedAt } from './pinned.js';
import { runsOf, sharedGhosts, startsOf } from './sides.js';
import { replayed } from './sighting.js';

/** A run is made longer only up to this many units, and by new values of the same event only up to a few. */
const ENOUGH_UNITS = 5;
const FEW_UNITS = 3;

/** The shortest secret run often shows nothing. So it goes on while it can show something new, and still bears the secret. */
function tellingRun(question: Question, projection: Projection, shortest: Run): Run | undefined {
  const { model, moment, real, k = Infinity } = question;
  let units = observationOf(model, shortest.steps);
  const fork = units.length;
  const starts = startsOf(question, projection, startFor(model, projection, fork));
  const ending = (moment === 'end' && real.at) || EVERYWHERE;
  let run = runsOf(question, starts, real, units, fork).run();
  while (units.length < Math.min(ENOUGH_UNITS, fork + k)) {
    const runs = runsOf(question, starts, real, units, moment === 'end' ? Infinity : fork);
    const shown = new Set(units.map(({ event, sorts }) => projection.shape(event, sorts)));
    let longer: Run | undefined;
    for (const shape of runs.shapes().filter((own) => !shown.has(own)))
      longer ??= runs.further(shape, real.after, ending);
    const last = units.at(-1);
    if (last && units.length < FEW_UNITS)
      longer ??= runs.further(projection.shape(last.event, last.sorts), real.after, ending, last);
    if (!longer) break;
    run = longer;
    units = observationOf(model, run.steps);
  }
  return run;
}

/** `shortest` ends where it meets the secret. */
export function evidenceOf(claim: Claim, projection: Projection, shortest: Run): Evidence | undefined {
  const question = bearingOf(claim);
  const { model, moment, anonymitySet, ghosts = [] } = question;
  const at = question.real.at ?? claim.secret;
  const isOwn = moment === 'end' || (moment === 'start' && question.real.at);
  const asked: Question = { ...question, moment: isOwn ? moment : 'any', real: { ...question.real, at } };
  const real = tellingRun(asked, projection, shortest);
  if (!real) return undefined;

  const all = [...model.variables, ...ghosts];
  const asInReal = (variables: readonly Variable[]): Term =>
    and(
      variables.map((variable) => {
        const value = real.start.variables[all.findIndex(({ name }) => name === variable.name)]!;
        return equal(referenceTo(variable), constant(value, sortOf(variable.type)));
      }),
    );
  const units = observationOf(model, real.steps);
  const met = observationOf(model, shortest.steps).length;
  const fork = moment === 'any' ? met : prefixesOf(question, units.length)[0]!;
  const secret = replayed(model, real, units);
  if (!secret) return undefined;
  const run = secret.run.map((step, i) => {
    const { event } = model.transitions[step.transition]!;
    const names = claim.check.secretParams?.find((own) => own.event === event)?.params;
    return names ? { ...step, ruledOut: literals(names, real.steps[i]!.params.slice(-names.length)) } : step;
  });
  const aimed = aimedAt(question, { run });
  const starts = startsOf(aimed, projection, startFor(model, projection, units.length));
  const hiding = runsOf(aimed, starts, aimed.cover, units, fork)
    .restrict(where(anonymitySet ? not(asInReal(anonymitySet.variables)) : asInReal(sharedGhosts(question))))
    .run();
  const other = hiding && replayed(model, hiding, units);
  if (!other) return undefined;

  const start = { ...real.start, variables: real.start.variables.slice(0, model.variables.length) };
  const isSecret = memberOf(model, at);
  const arrival = secret.run.findIndex(({ unit }) => unit === met - 1) + 1;
  const secretAt =
    asked.moment === 'any'
      ? replay(model, { ...real, start })!.findIndex((own, i) => i >= arrival && isSecret(own))
      : moment === 'end' && question.real.at
        ? real.steps.length
        : 0;
  return { secret: { ...secret, secretAt }, cover: other };
}
