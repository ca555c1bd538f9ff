import { formatTerm } from '@efa/core';
import type { Model, Unit } from '@efa/core';
import { listable, observedBy } from '@efa/core/internal';
import { namesOf, statesAlong, withProjection } from '@efa/observer/internal';
import type { Projection } from '@efa/observer/internal';
import { Checker } from '../checker.js';
import { claimsOf, questionOf } from '../properties/index.js';
import type { Claim } from '../properties/property.js';
import type { Narrowing } from '../result.js';
import { unlessTooDear } from './parts.js';
import { sidesOf } from './sides.js';
import { subjectOf } from './subject.js';
import { narrowingOf } from './values.js';

export interface Interpretation {
  /** The possible states before the first unit, and after each. From a unit that no run can show, there are none. */
  readonly possible: readonly (readonly string[])[];
  readonly checks: readonly {
    readonly check: string;
    /** Whether this observation gives its secret away; absent if that cannot be told. */
    readonly revealed?: boolean;
    /** Present if the check has an observer of its own, to which the observation does not apply. */
    readonly otherObserver?: true;
    /** For `bothWays`: present if what is given away is the non-secret set. */
    readonly swapped?: true;
    /** If the secret is about variables. */
    readonly values?: Narrowing;
  }[];
}

function reveals(claim: Claim, projection: Projection, units: readonly Unit[]): boolean | undefined {
  const question = questionOf(claim);
  // An observation does not say how many secret steps there were, so following it is not enough: `search` answers those.
  return question.shown ? undefined : unlessTooDear(() => sidesOf(question, projection, units).reveals());
}

const seesAlike = (...models: Model[]): boolean =>
  new Set(
    models.map(({ events }) =>
      events.map(({ seen, params }) => [seen, ...params.map(({ seenWhen }) => formatTerm(seenWhen))]).join('\n'),
    ),
  ).size === 1;

function valuesOf(claim: Claim, projection: Projection, units: readonly Unit[]): Narrowing | undefined {
  const question = questionOf(claim);
  // Which values remain would depend on known values, which are not given.
  const subject = claim.check.knows ? undefined : subjectOf(claim, question);
  return (
    subject &&
    unlessTooDear(() => narrowingOf(projection.algebra, sidesOf(question, projection, units, subject).runs(), subject))
  );
}

/**
 * What the intruder knows after an observation.
 *
 * @throws Undecided if not even the possible states can be told
 * @example
 * const { possible, checks } = await interpret(model, [{ event: 'reply', values: [404n], sorts: ['int'] }]);
 */
export async function interpret(model: Model, observation: readonly Unit[]): Promise<Interpretation> {
  const { possible, checks } = await follow(listable(model, observation), observation);
  const answers = [];
  for (const [index, own] of checks.entries()) {
    const isOpen = model.checks[index]!.secretParams?.length && !own.otherObserver;
    const revealed = isOpen ? await search(model, index, observation) : undefined;
    answers.push(revealed === undefined ? own : { ...own, revealed });
  }
  return { possible, checks: answers };
}

function search(model: Model, index: number, observation: readonly Unit[]): Promise<boolean | undefined> {
  const checker = new Checker(model, {});
  return checker.reveals(index, observation).finally(() => checker.dispose());
}

function follow(model: Model, observation: readonly Unit[]): Promise<Interpretation> {
  return withProjection((projection) => ({
    possible: statesAlong(model, projection, observation).map((states) => namesOf(model, states)),
    checks: model.checks.map((check) => {
      // The observation is what the model's observer saw, and another one may have seen something else.
      if (!seesAlike(model, observedBy(model, check))) return { check: check.name, otherObserver: true };
      if (check.odds) return { check: check.name };
      const claims = claimsOf(model, check);
      const answers = claims.map((claim) => reveals(claim, projection, observation));
      const lost = claims[answers.indexOf(true)];
      const values = valuesOf(claims[0]!, projection, observation);
      return {
        check: check.name,
        ...((lost || !answers.includes(undefined)) && { revealed: lost !== undefined }),
        ...(lost?.swapped && { swapped: true }),
        ...(values && { values }),
      };
    }),
  }));
}
