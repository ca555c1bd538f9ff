// The search over pairs (q, S): q is where the real run is, and S is where its cover runs may be. A smaller S is always
// worse for opacity, so only the minimal ones are kept (De Wulf, Doyen, Henzinger and Raskin, 2006).
import type { Undecided } from '@efa/algebra';
import { isBeyondSolver } from '@efa/algebra/internal';
import type { Value } from '@efa/core';
import type { Alphabet } from './alphabet.js';
import { END, FIRST_UNIT, SILENT } from './automaton.js';
import type { Automaton, Inclusion } from './automaton.js';
import type { Cover } from './cover.js';

export interface Pair {
  readonly state: number;
  readonly set: number;
  /** Units read inside the window. */
  readonly age: number;
  /** Units read in all. */
  readonly depth: number;
  readonly parent: Pair | undefined;
  readonly symbol: number;
  readonly values: readonly Value[] | undefined;
  /** A worse pair has made expanding this one needless. */
  obsolete: boolean;
  /** Of its set, so that an antichain is scanned without a look-up. */
  readonly signature: number;
  /** The next pair in its state's antichain. */
  older: Pair | undefined;
}

/** One direction of an inclusion. Searches that differ only in their order share it, and so share its caches. */
export interface Direction {
  readonly real: Automaton;
  readonly cover: Cover;
  readonly alphabet: Alphabet;
  readonly backward: boolean;
  readonly window: Inclusion['window'];
  readonly coversItself: Inclusion['coversItself'];
}

/** Breadth first finds a shortest leak. Smallest set first finds the minimal pairs early, and so often visits far fewer. */
export type Order = 'breadth' | 'smallest';

/** Comparing four words of two sets is one step of work. */
const WORDS_A_STEP_LOG = 2;

export class Search {
  leak: Pair | undefined;
  /** The first question that went unanswered. A leak may still be found beside it, but no proof. */
  undecided: Undecided | undefined;
  visited = 0;
  work = 0;
  /** For each state, the newest of its minimal pairs. They form a chain, since most states keep only one. */
  private readonly antichains: (Pair | undefined)[] = [];
  /** Pairs to expand, by rank. */
  private readonly buckets: ({ pairs: Pair[]; next: number } | undefined)[] = [];
  private lowest = 0;
  /** New pairs, whose edges that show nothing are followed at once, so that pairs enter in the order of their depth. */
  private readonly fresh: Pair[] = [];
  private freshCount = 0;
  private settled = 0;
  private started = false;
  private startIsClean = false;

  constructor(
    readonly direction: Direction,
    readonly order: Order,
  ) {}

  /** In a breadth-first search, every leak has at least this many units. */
  get cleanBelow(): number {
    return this.startIsClean ? this.lowest + 1 : 0;
  }

  /** Searches for about this much work. True once there is a leak or nothing is left. */
  advance(work: number): boolean {
    const { real, cover } = this.direction;
    const before = cover.work;
    const limit = this.work + work + before;
    let done = false;
    if (!this.started) {
      const set = cover.initial();
      for (const state of real.description.initial) this.offer(undefined, state, set, SILENT, undefined);
      this.started = true;
    }
    while (!(done = this.leak !== undefined) && this.work + cover.work < limit) {
      if (this.settled < this.freshCount) {
        this.expand(this.fresh[this.settled++]!, false);
        continue;
      }
      this.settled = this.freshCount = 0;
      this.startIsClean = true;
      const pair = this.take();
      if ((done = !pair)) break;
      if (!pair.obsolete) this.expand(pair, true);
    }
    this.work += cover.work - before;
    return done;
  }

  private expand(pair: Pair, units: boolean): void {
    const { real, cover, alphabet, window } = this.direction;
    if (units && window && pair.age >= window.k && window.inside(pair.state)) return;
    try {
      let at = real.open(pair.state);
      const edges = real.edges.items;
      for (let end = at; edges[at] !== END && !this.leak; at = end) {
        const symbol = edges[at]!;
        if (!units && symbol >= FIRST_UNIT) break;
        while (edges[end] === symbol) end += 2;
        if (units && symbol < FIRST_UNIT) continue;
        const label = alphabet.overlapping(symbol);
        if (label) {
          for (const { set, values } of cover.minimalAfter(pair.set, label)) {
            for (let i = at; i < end; i += 2) this.offer(pair, edges[i + 1]!, set, symbol, values);
          }
        } else {
          const set = symbol === SILENT ? pair.set : cover.after(pair.set, symbol);
          for (let i = at; i < end; i += 2) this.offer(pair, edges[i + 1]!, set, symbol, undefined);
        }
      }
    } catch (error) {
      if (!isBeyondSolver(error)) throw error;
      this.undecided ??= error;
    }
  }

  private offer(parent: Pair | undefined, state: number, set: number, symbol: number, values: Pair['values']): void {
    const { real, cover, window, coversItself } = this.direction;
    if (this.leak || (coversItself?.(state) && cover.sets.has(set, state))) return;
    const step = symbol >= FIRST_UNIT ? 1 : 0;
    const age = parent && window?.inside(state) ? parent.age + step : 0;
    while (this.antichains.length <= state) this.antichains.push(undefined);
    const older = this.antichains[state];
    if (older && this.isSubsumed(older, set, age)) return;
    const depth = (parent?.depth ?? 0) + step;
    const signature = cover.sets.signatures.items[set]!;
    const pair: Pair = { state, set, age, depth, parent, symbol, values, obsolete: false, signature, older };
    this.antichains[state] = pair;
    this.work += 20;
    if (older) this.dropSubsumed(pair);
    this.visited++;
    if (!cover.accepts(set) && real.description.accepting(state)) this.leak = pair;
    this.fresh[this.freshCount++] = pair;
    const rank = this.order === 'breadth' ? pair.depth : cover.sets.sizes.items[set]!;
    while (this.buckets.length <= rank) this.buckets.push(undefined);
    (this.buckets[rank] ??= { pairs: [], next: 0 }).pairs.push(pair);
    if (rank < this.lowest) this.lowest = rank;
  }

  /** The newest pairs come first, as they are the likeliest to be the same or smaller. */
  private isSubsumed(newest: Pair, set: number, age: number): boolean {
    const { sets } = this.direction.cover;
    const outside = ~sets.signatures.items[set]!;
    sets.compared = 0;
    let other: Pair | undefined = newest;
    let scanned = 0;
    for (; other; other = other.older, scanned++) {
      if ((other.signature & outside) !== 0 || other.age > age) continue;
      if (other.set === set || sets.isSubset(other.set, set)) break;
    }
    this.work += 5 + scanned + (sets.compared >> WORDS_A_STEP_LOG);
    return other !== undefined;
  }

  /** Takes the pairs that a new one subsumes out of its antichain. */
  private dropSubsumed(pair: Pair): void {
    const { sets } = this.direction.cover;
    const { signature, set, age } = pair;
    sets.compared = 0;
    let scanned = 0;
    for (let kept = pair, other = pair.older; other; other = other.older, scanned++) {
      if ((signature & ~other.signature) !== 0 || age > other.age || !sets.isSubset(set, other.set)) {
        kept = other;
        continue;
      }
      // A shallower pair must still be expanded, or a shorter leak through it would be lost.
      other.obsolete = this.order !== 'breadth' || other.depth === pair.depth;
      kept.older = other.older;
    }
    this.work += scanned + (sets.compared >> WORDS_A_STEP_LOG);
  }

  private take(): Pair | undefined {
    for (; this.lowest < this.buckets.length; this.lowest++) {
      const bucket = this.buckets[this.lowest];
      if (bucket && bucket.next < bucket.pairs.length) return bucket.pairs[bucket.next++];
      this.buckets[this.lowest] = undefined;
    }
    return undefined;
  }
}
