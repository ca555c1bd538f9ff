// Where the model may be, in one world, after what the system has done.
import type { Configuration, Event } from '@efa/core';
import { eventOf } from '@efa/core/internal';
import { TestingError } from '../error.js';
import type { Known, Rest, Stepper } from './stepper.js';
import type { Occurrence } from './values.js';

/** A configuration, with the transitions of some ways to it within the last exchange. */
interface Place {
  readonly at: Configuration;
  readonly via: ReadonlySet<number>;
}

export type Belief = readonly Place[];

const MOST_PLACES = 20_000;
const NOTHING: Known = new Map();

export class Follower {
  constructor(
    private readonly stepper: Stepper,
    private readonly inputs: ReadonlyMap<Event, unknown>,
    /** The state that this world stands for, and those of the others. */
    private readonly own: number | undefined,
    private readonly others: ReadonlySet<number>,
  ) {}

  start(variables: Configuration['variables']): Belief {
    const { initial } = this.stepper.model;
    const states = initial.includes(this.own!) ? [this.own!] : initial.filter((state) => !this.others.has(state));
    return this.settle(states.map((state) => ({ at: { state, variables }, via: new Set() })));
  }

  /** After an input and all that the system did in answer. It is empty if the model does not allow that. */
  after(belief: Belief, exchange: readonly Occurrence[]): Belief {
    let places: Belief = belief.map(({ at }) => ({ at, via: new Set() }));
    for (const { event, known } of exchange)
      places = this.closure(this.moves(places, (own) => own === event, known, 'unseen'));
    return this.settle(places);
  }

  /** The places in which the model cannot take an input. */
  refusing(belief: Belief, { event, known }: Occurrence): Belief {
    return belief.filter((place) => this.moves([place], (own) => own === event, known, 'any').length === 0);
  }

  /** The transitions that the model could take for an input, whatever the system does. */
  offered(belief: Belief, { event, known }: Occurrence): number[] {
    const entered = this.moves(belief, (own) => own === event, known, 'any');
    return this.closure(entered, 'any').flatMap(({ via }) => [...via]);
  }

  /** Whether the model has anything to say about further inputs. */
  goesOn(belief: Belief): boolean {
    return belief.some(({ at }) => this.awaitsInput(at));
  }

  private awaitsInput({ state }: Configuration): boolean {
    const { model, leaving } = this.stepper;
    return leaving[state]!.some((transition) => this.inputs.has(eventOf(model, transition)));
  }

  /** An answer is over only where the model waits for an input, or can do nothing. */
  private settle(places: Belief): Belief {
    const isOutput = (event: Event): boolean => !this.inputs.has(event);
    return this.closure(places).filter(
      (place) => this.awaitsInput(place.at) || this.moves([place], isOutput, NOTHING, 'any').length === 0,
    );
  }

  private moves(places: Belief, wanted: (event: Event) => boolean, known: Known, rest: Rest): Place[] {
    const { model, leaving } = this.stepper;
    return places.flatMap(({ at, via }) => {
      const all = leaving[at.state]!.filter((transition) => wanted(eventOf(model, transition))).flatMap((transition) =>
        this.stepper
          .successors(at, transition, known, rest)
          .map((next) => ({ at: next, via: new Set([...via, transition]), by: eventOf(model, transition) })),
      );
      // Where the model chooses between worlds, this one takes its own.
      const own = all.find((place) => place.at.state === this.own);
      if (!own) return all;
      // Another way by the same unseen event is another world too, though the test may have none for it.
      const isOtherWorld = ({ at: { state }, by }: (typeof all)[number]): boolean =>
        state !== this.own && (this.others.has(state) || (by === own.by && !by.seen));
      return all.filter((place) => !isOtherWorld(place));
    });
  }

  /** With the steps that the system takes itself: the silent ones, or `any`. */
  private closure(starts: Belief, rest: Rest = 'unseen'): Belief {
    const found = new Map<string, Place>();
    const queue = [...starts];
    const wanted = (event: Event): boolean => !this.inputs.has(event) && (rest === 'any' || !event.seen);
    for (const { at, via } of queue) {
      const key = this.stepper.keyOf(at);
      const before = found.get(key)?.via;
      const place = { at, via: new Set([...(before ?? []), ...via]) };
      if (place.via.size === before?.size) continue;
      if (found.set(key, place).size > MOST_PLACES) {
        if (rest === 'any') break;
        throw new TestingError('budget', `Silent steps of the model lead to over ${MOST_PLACES} configurations.`);
      }
      queue.push(...this.moves([place], wanted, NOTHING, rest));
    }
    return [...found.values()];
  }
}
