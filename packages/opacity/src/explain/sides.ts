// One observation, followed three ways: all runs, those that bear the secret, and their covers.
import type { Unit, Variable } from '@efa/core';
import { EVERYWHERE, TRUE, holds } from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import { along, endlessSilence, memoised, startFor } from '@efa/observer/internal';
import type { DetailedEstimate, Projection, Start } from '@efa/observer/internal';
import { prefixesOf, regionsIn } from '../question.js';
import type { Question, Side } from '../question.js';
import { extendedBy, variantOf } from '../variant.js';
import type { Subject } from './subject.js';

/** Where the runs of a side start, or all runs if none is given. */
export type Starts<E = DetailedEstimate> = (side?: Side) => E;

export const sharedGhosts = ({ ghosts = [] }: Question): Variable[] => ghosts.filter(({ shared }) => shared);

/** `undefined` for a side that is all runs until the moment. */
const ownOf = ({ ghosts }: Question, side: Side | undefined): Side | undefined =>
  ghosts?.length || side?.start || side?.guards ? side : undefined;

const isEarly = ({ moment }: Question): boolean => moment === 'start' || moment === 'arrival';

/** A side gets a variant of the model, with its ghosts and its guards. The estimates can tell the values of the subject. */
export function startsOf<E extends DetailedEstimate>(
  question: Question,
  projection: Projection,
  begin: Start<E>,
  subject?: Subject,
): Starts<E> {
  const { model, ghosts = [], shown, anonymitySet } = question;
  const counted = anonymitySet?.variables ?? [];
  const starts = memoised((side: Side | undefined) => {
    if (!side) {
      const variant = subject?.ghosts.length
        ? variantOf(model, { ghosts: subject.ghosts, initially: subject.start })
        : model;
      const [regions, kept] = ghosts.length > 0 ? [[], []] : [regionsIn(question), counted];
      return begin(variant, projection, { regions, variables: [...kept, ...(subject?.holders ?? [])] });
    }
    const { start = EVERYWHERE, at = EVERYWHERE, after = EVERYWHERE } = side;
    // As a region the start would keep what it reads live in every state.
    const [condition, first] = start.op === 'when' ? [holds(start.predicate), EVERYWHERE] : [TRUE, start];
    const scope = { regions: [first, at, after], variables: [...counted, ...sharedGhosts(question)] };
    return begin(
      variantOf(model, { ...side, ghosts, initially: condition, event: extendedBy(shown, false) }),
      projection,
      scope,
    ).restrict(first);
  });
  return (side) => starts(ownOf(question, side));
}

/**
 * The runs of a side that show the units, with their moment after `fork` of them, which may lie beyond the last. It is for
 * reading off a run, so it may miss what only very many silent steps reach.
 */
export function runsOf(
  question: Question,
  starts: Starts,
  side: Side,
  units: readonly Unit[],
  fork: number,
): DetailedEstimate {
  let estimate = starts(side);
  for (let i = 0; i <= units.length; i++) {
    if (i > 0) estimate = estimate.step(units[i - 1]!, i > fork ? side.after : undefined);
    if (i === fork) estimate = (isEarly(question) ? estimate : estimate.close()).restrict(side.at ?? EVERYWHERE);
    if (i !== fork || question.moment !== 'end') estimate = estimate.close(i >= fork ? side.after : undefined);
  }
  return estimate;
}

function exactly<E extends DetailedEstimate>(estimate: E): E {
  if (!estimate.exact) throw endlessSilence();
  return estimate;
}

/** A list of estimates has one for the point before the first unit, and one after each. All are exact. */
export class Sides<E extends DetailedEstimate = DetailedEstimate> {
  private readonly followed = memoised((start: DetailedEstimate) => this.follow(start as E, this.units));

  constructor(
    readonly question: Question,
    readonly starts: Starts<E>,
    readonly units: readonly Unit[],
  ) {}

  /** All runs, or those of a side whatever they do at the moment. */
  runs(side?: Side): E[] {
    return this.followed(this.starts(side));
  }

  /** The runs of a side whose moment comes after `fork` units, from there on. */
  from(side: Side, fork: number): E[] {
    if (!side.at && !side.after) return this.runs(side).slice(fork);
    return this.follow(this.atMoment(side, fork), this.units.slice(fork), side.after);
  }

  /** Whether the covers in an estimate are as many as the question asks for. */
  suffices(covers: E): boolean {
    const { anonymitySet } = this.question;
    return anonymitySet
      ? covers.count(anonymitySet.variables, anonymitySet.fewest) >= anonymitySet.fewest
      : !covers.isEmpty();
  }

  /** Whether the observation gives the secret away. Moments that leave the same estimates are followed as one. */
  reveals(): boolean {
    const { question, units } = this;
    const { real, cover } = question;
    const forks = new Set(prefixesOf(question, units.length));
    let pairs: [real: E, cover: E][] = [];
    for (let i = 0; i <= units.length; i++) {
      const next = (own: E, { after }: Side): E => exactly(own.step(units[i - 1]!, after).close(after));
      const begin = (side: Side): E => exactly(this.atMoment(side, i).close(side.after));
      pairs = pairs.map(([own, other]) => [next(own, real), next(other, cover)]);
      if (forks.has(i)) pairs.push([begin(real), begin(cover)]);
      const alive = pairs.filter(([own]) => !own.isEmpty());
      pairs = [...new Map(alive.map((pair) => [pair.map(({ key }) => key).join('|'), pair])).values()];
    }
    const shared = sharedGhosts(question);
    return pairs.some(([own, other]) => !this.suffices(other) || (shared.length > 0 && own.valuesNotIn(other, shared)));
  }

  private atMoment(side: Side, fork: number): E {
    const entered = (): E => (fork === 0 ? this.starts(side) : this.runs(side)[fork - 1]!.step(this.units[fork - 1]!));
    return (isEarly(this.question) ? entered() : this.runs(side)[fork]!).restrict(side.at ?? EVERYWHERE);
  }

  private follow(start: E, units: readonly Unit[], within?: Region): E[] {
    return Array.from(along(start, units, within), exactly);
  }
}

export const sidesOf = (question: Question, projection: Projection, units: readonly Unit[], subject?: Subject): Sides =>
  new Sides(
    question,
    startsOf(question, projection, startFor(question.model, projection, units.length), subject),
    units,
  );
