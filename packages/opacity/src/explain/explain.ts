import { EVERYWHERE, inStates, intersection, isFalse, mentions, or, predicateOf, where } from '@efa/core/internal';
import type { Budget, Region } from '@efa/core/internal';
import { SymbolicEstimate, namesOf } from '@efa/observer/internal';
import type { DetailedEstimate, Projection } from '@efa/observer/internal';
import { questionOf } from '../properties/index.js';
import type { Claim } from '../properties/property.js';
import type { Explanation, Knowledge, Witness } from '../result.js';
import { prospects } from './matching.js';
import { nearestCover } from './nearest.js';
import { unlessTooDear } from './parts.js';
import { aimedAt, knownIn } from './pinned.js';
import { atStake, refusalsOf } from './refusals.js';
import { inWords, revealingValues } from './revealing.js';
import { sidesOf } from './sides.js';
import type { Sides } from './sides.js';
import { sightingOf } from './sighting.js';
import { subjectOf } from './subject.js';
import { narrowingOf } from './values.js';

const MAX_STATES = 50;
/** Of the time for an explanation, the most that one part may take. Following the observation may take twice that. */
const SHARE = 0.3;

function knowledgeOf(states: readonly string[], covers: readonly string[]): Knowledge {
  const shown = covers.slice(0, MAX_STATES / 2);
  const kept = new Set(states.length <= MAX_STATES ? states : [...new Set([...shown, ...states])].slice(0, MAX_STATES));
  const omitted = states.length - kept.size;
  return {
    states: states.filter((name) => kept.has(name)),
    cover: covers.filter((name) => kept.has(name)),
    ...(omitted > 0 && { omitted }),
  };
}

interface Covers {
  /** Up to the last point at which there are enough of them. */
  readonly sets: readonly DetailedEstimate[];
  /** Whether a step into a state, by the next unit, would have kept a cover alive. */
  readonly wanted: (state: number) => boolean;
  /** Where a run must be after so many units, if it is to become a cover. */
  readonly hope: (units: number) => Region;
}

/** Before the fork no run is a cover yet. Those count that could become one if only their guards let them. */
function coversOf(sides: Sides, fork: number, budget: Budget): Covers {
  const { question, units } = sides;
  const { model, cover } = question;
  const region = predicateOf(cover.at ?? EVERYWHERE);
  let sets = sides.runs(cover);
  let hopeful: Set<number>[] = [];
  let eligible = EVERYWHERE;
  const hope = (i: number): Region =>
    i < fork && hopeful[i] ? intersection([inStates([...hopeful[i]]), eligible]) : EVERYWHERE;
  if (cover.at) {
    const goal = [...model.states.keys()].filter((state) => !isFalse(region(state)));
    // A value that no step changes may tell from the start that a run will be no cover.
    const ending = or([...new Set(goal.map(region))]);
    const mayChange = sets[0]!.model.transitions.some(({ update }) =>
      update.some(({ variable }) => mentions(ending, variable.name)),
    );
    if (!mayChange) eligible = where(ending);
    const before = (exactly: boolean): DetailedEstimate[] => {
      hopeful = prospects(model, units.slice(0, fork), goal, exactly, budget);
      return sides
        .runs(cover)
        .slice(0, fork)
        .map((set, i) => set.restrict(hope(i)));
    };
    const exact = before(true);
    sets = [...(fork > 0 && exact[0]!.isEmpty() ? before(false) : exact), ...sides.from(cover, fork)];
  }
  const end = sets.findLastIndex((set) => sides.suffices(set)) + 1;
  return {
    sets: sets.slice(0, end),
    hope,
    wanted: (state) => hopeful[end]?.has(state) ?? (!cover.after || !isFalse(region(state))),
  };
}

/** `undefined` if not even the observation can be followed. */
export async function explainLeak(
  asked: Claim,
  projection: Projection,
  witness: Witness,
  budget: Budget,
): Promise<Explanation | undefined> {
  const part = <T>(work: () => T, share = SHARE): Promise<T | undefined> =>
    budget.turn(share, () => Promise.resolve(unlessTooDear(work)));
  const claim = knownIn(asked, witness);
  const question = aimedAt(questionOf(claim), witness);
  const { units, steps, fork } = sightingOf(question, witness);

  let subject = subjectOf(claim, question);
  const hasSubject = subject !== undefined;
  let sides = sidesOf(question, projection, units, subject);
  let runs = subject && (await part(() => sides.runs(), 2 * SHARE));
  if (!runs) {
    // Keeping the subject's values everywhere may be what made it hard. Without ghosts, all other parts rest on these runs.
    subject = undefined;
    sides = sidesOf(question, projection, units);
    runs = await part(() => sides.runs(), question.ghosts?.length ? SHARE : 1);
  }
  const covers = await part(() => coversOf(sides, fork, budget), 2 * SHARE);
  if (!runs && !covers) return undefined;
  const { model, cover } = question;
  const statesOf = (own?: DetailedEstimate): string[] => namesOf(model, own?.states() ?? []);
  const possible = await part(() => runs?.map((own, i) => knowledgeOf(statesOf(own), statesOf(covers?.sets[i]))));
  const values = await part(() => runs && subject && narrowingOf(projection.algebra, runs, subject));

  const index = (covers?.sets.length ?? 0) - 1;
  const unit = units[index];
  const last = unit && (await part(() => atStake(question, covers!.sets[index]!, unit, index < fork)));
  // Of a secret value nearly every unit tells something, and the values that remain say what.
  const seen = question.anonymitySet || witness.ruledOut ? [] : (steps[index]?.seen ?? []);
  const revealing =
    covers?.sets[0] instanceof SymbolicEstimate &&
    seen.length > 0 &&
    (await part(() =>
      inWords(projection.algebra, revealingValues(sides as Sides<SymbolicEstimate>, fork, index, seen), seen),
    ));
  const nearest =
    last &&
    (await part(() => {
      const [at, hope] = [cover.at ?? EVERYWHERE, covers!.hope(index + 1)];
      return nearestCover(model, last, units, {
        agrees: index,
        real: steps[index]!,
        within: index >= fork ? cover.after : undefined,
        after: index >= fork ? [EVERYWHERE] : index + 1 === fork ? [at] : [intersection([hope, at]), hope, at],
      });
    }));
  const [own, other] = [witness, nearest].map((run) => run?.observation[index]);
  const isAlike = other && other.event === own?.event && other.values.length === own?.values.length;
  const differing = isAlike ? [...own.values.keys()].filter((i) => own.values[i] !== other.values[i]) : [];
  const refusals = unit ? last && (await part(() => refusalsOf(model, last, unit, covers!.wanted, differing))) : [];

  const parts = { states: possible, cover: covers, refusals: covers && refusals, values: values ?? !hasSubject };
  const leftOut = (['states', 'cover', 'refusals', 'values'] as const).filter((name) => !parts[name]);
  return {
    possible: possible ?? Array.from({ length: units.length + 1 }, () => ({ states: [], cover: [] })),
    coverEndsAt: covers?.sets.length ?? units.length,
    refusals: refusals ?? [],
    ...(nearest && { nearest }),
    ...(revealing && { revealing }),
    ...(values && { values }),
    ...(leftOut.length > 0 && { leftOut }),
  };
}
