import { GaveUp } from '../budget.js';
import { isFalse } from '../expression/term.js';
import { LIMITS } from '../limits.js';
import { participantsOf } from './network.js';
import type { Factor, Move } from './network.js';

export function limit(amount: number, most: number, what: string): void {
  if (amount > most) throw new GaveUp(`The product of these components has more than ${most} ${what}.`);
}

export interface ProductLimits {
  readonly states: number;
  readonly transitions: number;
  readonly parts: number;
  readonly characters: number;
}

export const limitsOf = ({ length }: readonly Factor[], share = 1): ProductLimits => ({
  states: Math.floor(share * Math.min(LIMITS.productStates, (10 * LIMITS.productStates) / length)),
  transitions: share * LIMITS.productTransitions,
  parts: share * LIMITS.productParts,
  characters: share * LIMITS.productCharacters,
});

/** A move, with a number of its own among those of all components. */
export interface Arc extends Move {
  readonly id: number;
  readonly to: number;
}

/** Each way to pick one item from every list, none of which is empty. The array that `visit` gets is reused. */
export function eachChoice<T>(lists: readonly (readonly T[])[], visit: (chosen: readonly T[]) => void): void {
  const at = lists.map(() => 0);
  const chosen = lists.map((list) => list[0]!);
  for (let i = 0; i >= 0;) {
    visit(chosen);
    for (i = lists.length - 1; i >= 0; i--) {
      at[i] = (at[i]! + 1) % lists[i]!.length;
      chosen[i] = lists[i]![at[i]!]!;
      if (at[i] !== 0) break;
    }
  }
}

export const waysOf = (lists: readonly (readonly unknown[])[]): number =>
  lists.reduce((product, { length }) => (length === 0 ? 0 : product * length), 1);

/** A tuple's hash is the sum of these, so a step changes only the terms of the components that move. */
function hashOf(factor: number, state: number): number {
  let hash = Math.imul(factor + 1, 0x9e3779b1) ^ Math.imul(state + 1, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  hash = Math.imul(hash ^ (hash >>> 13), 0x297a2d39);
  return hash ^ (hash >>> 16);
}

/**
 * The synchronous product, explored on demand. States are numbered as they are met, so expanding them in order gives the
 * numbers that `model.states` and `model.transitions` have. Past its limits it throws GaveUp.
 */
export class Product {
  size = 0;
  /** How many it has gone through. */
  transitions = 0;
  readonly initial: number[] = [];
  private readonly width: number;
  private readonly participants: Map<number, number[]>;
  private readonly leaving: (Map<number, Arc[]> | undefined)[][];
  /** For each component and state, the events of which it is the first participant. */
  private readonly leading: number[][][];
  private readonly hashes: number[] = [];
  private tuples: Uint8Array | Int32Array;
  private table = new Int32Array(64);

  constructor(
    readonly factors: readonly Factor[],
    public limits = limitsOf(factors),
  ) {
    this.width = factors.length;
    this.participants = participantsOf(factors);
    this.tuples = new (factors.every(({ states }) => states.length <= 256) ? Uint8Array : Int32Array)(4 * this.width);
    let id = 0;
    this.leaving = factors.map(({ states, transitions }, factor) => {
      const byEvent = states.map((): Map<number, Arc[]> | undefined => undefined);
      transitions.forEach(({ from, to, event, guard }, transition) => {
        const own = (byEvent[from] ??= new Map<number, Arc[]>());
        if (!own.has(event)) own.set(event, []);
        if (!isFalse(guard)) own.get(event)!.push({ id: id++, factor, transition, to });
      });
      return byEvent;
    });
    this.leading = this.leaving.map((states, factor) =>
      states.map((own) => [...(own?.keys() ?? [])].filter((event) => this.participants.get(event)![0] === factor)),
    );
    const starts = factors.map(({ initial }) => initial);
    limit(waysOf(starts), limits.states, 'states');
    if (waysOf(starts) === 0) return;
    eachChoice(starts, (tuple) => {
      this.tuples.set(tuple, this.size * this.width);
      this.initial.push(this.intern(tuple.reduce((sum, state, factor) => (sum + hashOf(factor, state)) | 0, 0)));
    });
  }

  /** The state of each component. */
  tuple(state: number): Uint8Array | Int32Array {
    return this.tuples.subarray(state * this.width, (state + 1) * this.width);
  }

  /** Goes through the transitions that leave a state. The array of arcs is reused. */
  expand(from: number, visit: (event: number, arcs: readonly Arc[], to: number) => void): void {
    const { width, leaving } = this;
    const base = from * width;
    for (let factor = 0; factor < width; factor++) {
      for (const event of this.leading[factor]![this.tuples[base + factor]!]!) {
        const options: Arc[][] = [];
        const involved = this.participants.get(event)!;
        for (const other of involved) {
          const arcs = leaving[other]![this.tuples[base + other]!]?.get(event);
          if (!arcs?.length) break;
          options.push(arcs);
        }
        if (options.length < involved.length) continue;
        // Counted before any is made, since there can be exponentially many.
        const ways = waysOf(options);
        limit(this.transitions + ways, this.limits.transitions, 'transitions');
        limit(ways * involved.length, this.limits.parts, PARTS);
        this.transitions += ways;
        eachChoice(options, (arcs) => visit(event, arcs, this.after(from, arcs)));
      }
    }
  }

  private after(from: number, arcs: readonly Arc[]): number {
    const { tuples, width } = this;
    const next = this.size * width;
    tuples.copyWithin(next, from * width, (from + 1) * width);
    let hash = this.hashes[from]!;
    for (const { factor, to } of arcs) {
      hash = (hash - hashOf(factor, tuples[next + factor]!) + hashOf(factor, to)) | 0;
      tuples[next + factor] = to;
    }
    return this.intern(hash);
  }

  /** The number of the tuple that stands after the last. */
  private intern(hash: number): number {
    const { tuples, width, table, hashes } = this;
    const next = this.size * width;
    let slot = hash & (table.length - 1);
    for (; table[slot] !== 0; slot = (slot + 1) & (table.length - 1)) {
      const state = table[slot]! - 1;
      if (hashes[state] !== hash) continue;
      let same = 0;
      while (same < width && tuples[state * width + same] === tuples[next + same]) same++;
      if (same === width) return state;
    }
    limit(this.size + 1, this.limits.states, 'states');
    table[slot] = this.size = hashes.push(hash);
    if ((this.size + 1) * width > tuples.length) {
      this.tuples = new (tuples instanceof Uint8Array ? Uint8Array : Int32Array)(2 * tuples.length);
      this.tuples.set(tuples);
    }
    if (2 * this.size > table.length) this.rehash();
    return this.size - 1;
  }

  private rehash(): void {
    const table = (this.table = new Int32Array(4 * this.table.length));
    this.hashes.forEach((hash, state) => {
      let slot = hash & (table.length - 1);
      while (table[slot] !== 0) slot = (slot + 1) & (table.length - 1);
      table[slot] = state + 1;
    });
  }
}

export const PARTS = "components' steps in its distinct transitions";
