// Takes away the values or the step that a witness relies on, and checks again, until no witness is left. That takes cover
// runs away too, so it can open new leaks, and a choice that leads nowhere is undone.
import { Undecided } from '@efa/algebra';
import type { Check, Model, Part, Term, Transition } from '@efa/core';
import { FALSE, and, eventOf, holds, isFalse, not } from '@efa/core/internal';
import { SymbolicEstimate, withProjection } from '@efa/observer/internal';
import { isPlain, revealingValues } from '../explain/revealing.js';
import { Sides, startsOf } from '../explain/sides.js';
import { sightingOf } from '../explain/sighting.js';
import { claimOf, questionOf } from '../properties/index.js';
import type { Witness } from '../result.js';
import { REPAIR } from '../tuning.js';
import type { Judge } from './judge.js';

/** A transition as it is written: in a composed model, a component's. */
export type Written = Transition | Part;

/** One more condition for a transition's guard. */
export interface Restriction {
  readonly written: Written;
  readonly condition: Term;
}

const writtenOf = (transition: Transition): Written => transition.parts?.[0] ?? transition;

export function tightening(model: Model, restrictions: readonly Restriction[]): Model {
  const transitions = model.transitions.map((transition) => {
    const own = restrictions.filter(
      ({ written }) => written === transition || transition.parts?.includes(written as Part),
    );
    return own.length > 0
      ? { ...transition, guard: and([holds(transition.guard), ...own.map(({ condition }) => condition)]) }
      : transition;
  });
  return { ...model, transitions };
}

/** The weakest that it can find; one that leaves every secret reachable wins over any that does not. */
export async function findTightening(
  model: Model,
  judge: Judge,
): Promise<{ restrictions: Restriction[]; emptied: string[] } | undefined> {
  const alreadyEmpty = await judge.emptyChecks(model);
  const emptiedBy = async (restrictions: readonly Restriction[]): Promise<string[]> =>
    (await judge.emptyChecks(tightening(model, restrictions))).filter((name) => !alreadyEmpty.includes(name));
  let tried = 0;
  let fallback: Restriction[] | undefined;

  async function search(restrictions: Restriction[]): Promise<Restriction[] | undefined> {
    if (++tried > REPAIR.maxGuards || judge.secondsLeft <= 0) return undefined;
    const empty = restrictions.length > 0 && (await emptiedBy(restrictions)).length > 0;
    if (empty && fallback) return undefined;
    const current = tightening(model, restrictions);
    const failure = await judge.firstFailure(current);
    if (!failure && empty) fallback = restrictions;
    if (!failure) return empty ? undefined : restrictions;
    const { check, result } = failure;
    for (const option of result.witness ? await optionsAgainst(model, current, check, result.witness) : []) {
      const found = await search([...restrictions, option]);
      if (found) return found;
    }
    return undefined;
  }

  let restrictions = (await search([])) ?? fallback;
  if (!restrictions) return undefined;
  for (const restriction of restrictions) {
    const fewer: Restriction[] = restrictions.filter((other) => other !== restriction);
    if (!(await judge.firstFailure(tightening(model, fewer)))) restrictions = fewer;
  }
  return { restrictions: await joined(model, restrictions), emptied: await emptiedBy(restrictions) };
}

/** Ways to stop a witness, the weakest first: forbid the revealing values of a step, or else a whole step, the latest first. */
async function optionsAgainst(model: Model, current: Model, check: Check, witness: Witness): Promise<Restriction[]> {
  const controllable = ({ transition }: { transition: number }): boolean => eventOf(model, transition).controllable;
  const narrowings = await withProjection((projection) => {
    const question = questionOf(claimOf(current, check, witness.swapped));
    const { units, steps, fork } = sightingOf(question, witness);
    const sides = new Sides(question, startsOf(question, projection, SymbolicEstimate.start), units);
    const { algebra } = projection;
    return [...steps.entries()]
      .filter(([, step]) => controllable(step) && step.seen.length > 0)
      .slice(-REPAIR.maxStepsBack)
      .reverse()
      .flatMap(([index, { transition, seen }]) => {
        const event = eventOf(model, transition);
        const visibility = event.params.map((param) =>
          seen.includes(param) ? holds(param.seenWhen) : not(holds(param.seenWhen)),
        );
        const condition = algebra.not(algebra.and([...visibility, revealingValues(sides, fork, index, seen)]));
        const leavesSome = algebra.satisfiable(
          projection.bounded(event, algebra.and([holds(current.transitions[transition]!.guard), condition])),
        );
        return leavesSome && isPlain(condition)
          ? [{ written: writtenOf(model.transitions[transition]!), condition }]
          : [];
      });
  }).catch(orElse([]));
  const steps = new Set(
    witness.run
      .filter(controllable)
      .reverse()
      .map(({ transition }) => writtenOf(model.transitions[transition]!)),
  );
  return [...narrowings, ...[...steps].slice(0, REPAIR.maxStepsBack).map((written) => ({ written, condition: FALSE }))];
}

/** One restriction for each transition, without what its guard and its types say already. */
function joined(model: Model, restrictions: readonly Restriction[]): Promise<Restriction[]> {
  return withProjection((projection) =>
    [...new Set(restrictions.map(({ written }) => written))].map((written) => {
      const { algebra } = projection;
      const all = algebra.and(restrictions.filter((own) => own.written === written).map(({ condition }) => condition));
      return {
        written,
        condition: isFalse(all)
          ? FALSE
          : algebra.simplify(all, projection.bounded(model.events[written.event]!, holds(written.guard))),
      };
    }),
  );
}

const orElse =
  <T>(fallback: T) =>
  (error: unknown): T => {
    if (error instanceof Undecided) return fallback;
    throw error;
  };
