// One observation, followed three ways: all runs, those that bear the secret, and their covers.
import type { Unit } from '@efa/core';
import type { Region } from '@efa/core/internal';
import { prefixesOf } from '../question.js';
import type { Question, Side } from '../question.js';
import type { Tracker } from './tracker.js';

/** `undefined` for a side that is all runs until the moment. */
export const ownOf = ({ ghosts }: Question, side: Side | undefined): Side | undefined =>
  ghosts?.length || side?.start || side?.guards ? side : undefined;

/** A list of sets has one for the point before the first unit, and one after each. */
export class Sides<S, U = Unit> {
  private readonly followed = new Map<Side | undefined, S[]>();

  constructor(
    readonly question: Question,
    readonly tracker: Tracker<S, U>,
    readonly units: readonly U[],
  ) {}

  /** All runs, or those of a side whatever they do at the moment. */
  runs(side?: Side): S[] {
    const own = ownOf(this.question, side);
    if (!this.followed.has(own)) this.followed.set(own, this.follow(this.tracker.start(own), this.units));
    return this.followed.get(own)!;
  }

  /** The runs of a side whose moment comes after `fork` units, from there on. */
  from(side: Side, fork: number): S[] {
    if (!side.at && !side.after) return this.runs(side).slice(fork);
    return this.follow(this.atMoment(side, fork), this.units.slice(fork), side.after);
  }

  /** Whether the covers in a set are as many as the question asks for. */
  suffices(covers: S): boolean {
    const { anonymitySet } = this.question;
    if (!anonymitySet) return !this.tracker.isEmpty(covers);
    return this.tracker.count(covers, anonymitySet.variables, anonymitySet.fewest) >= anonymitySet.fewest;
  }

  /** Whether the observation gives the secret away. Moments that leave the same sets are followed as one. */
  reveals(): boolean {
    const { question, tracker, units } = this;
    const { real, cover, ghosts = [] } = question;
    const forks = new Set(prefixesOf(question, units.length));
    let pairs: [real: S, cover: S][] = [];
    for (let i = 0; i <= units.length; i++) {
      const next = (set: S, { after }: Side): S => tracker.settle(tracker.step(set, units[i - 1]!, after), after);
      const begin = (side: Side): S => tracker.settle(this.atMoment(side, i), side.after);
      pairs = pairs.map(([own, other]) => [next(own, real), next(other, cover)]);
      if (forks.has(i)) pairs.push([begin(real), begin(cover)]);
      const alive = pairs.filter(([own]) => !tracker.isEmpty(own));
      pairs = [...new Map(alive.map((pair) => [pair.map((set) => tracker.key(set)).join('|'), pair])).values()];
    }
    const shared = ghosts.filter((ghost) => ghost.shared);
    return pairs.some(([own, other]) => !this.suffices(other) || !tracker.includes(other, own, shared));
  }

  private atMoment(side: Side, fork: number): S {
    const { tracker, units, question } = this;
    const entered = (): S =>
      fork === 0
        ? tracker.start(ownOf(this.question, side))
        : tracker.step(this.runs(side)[fork - 1]!, units[fork - 1]!);
    const set = question.moment === 'start' || question.moment === 'arrival' ? entered() : this.runs(side)[fork]!;
    return side.at ? tracker.restrict(set, side.at) : set;
  }

  private follow(start: S, units: readonly U[], within?: Region): S[] {
    const { tracker } = this;
    const sets = [tracker.settle(start, within)];
    for (const unit of units) sets.push(tracker.settle(tracker.step(sets.at(-1)!, unit, within), within));
    return sets;
  }
}
