// The nodes of reduced, ordered binary decision diagrams, with complement edges, and the cache of operations on them.
import { Budget } from '@efa/core/internal';
import { Undecided } from '../backend.js';
import { BDD } from '../tuning.js';

/** Twice a node's index, plus one for its complement. Equal functions are equal numbers. */
export type Bdd = number;

export const ZERO: Bdd = 0;
export const ONE: Bdd = 1;
export const not = (f: Bdd): Bdd => f ^ 1;
/** The level of the two constants, below every variable. */
export const BOTTOM = 0x7fffffff;

export interface TableOptions {
  /** Called several times in a millisecond of work. It may throw to end an operation. */
  readonly interrupt?: (() => void) | undefined;
  /** The most nodes. Each takes about 24 bytes. */
  readonly nodes?: number;
}

const FIRST_NODES = 1 << 10;

const hash = (a: number, b: number, c: number): number => {
  const mixed = Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b) + Math.imul(c, 0xc2b2ae35);
  return mixed ^ (mixed >>> 15);
};

export class Table {
  /** A millisecond does several thousand of its steps. Every diagram stays valid when it runs out. */
  readonly budget: Budget;
  /** Four numbers a node: level, low edge, high edge, and the next node in its bucket. A low edge is never a complement. */
  protected nodes = new Int32Array(4 * FIRST_NODES);
  private buckets = new Int32Array(FIRST_NODES);
  /** Four numbers an entry: three for the question, and the answer. */
  private cache = new Int32Array(4 * FIRST_NODES);
  private end = 1;
  private free = 0;
  private freed = 0;

  constructor(private readonly options: TableOptions = {}) {
    this.budget = new Budget(Infinity, options.interrupt);
    this.nodes[0] = BOTTOM;
  }

  /** How many nodes there are, in use or not. */
  get size(): number {
    return this.end - this.freed;
  }

  level(f: Bdd): number {
    return this.nodes[(f >> 1) << 2]!;
  }

  low(f: Bdd): Bdd {
    return this.nodes[((f >> 1) << 2) + 1]! ^ (f & 1);
  }

  high(f: Bdd): Bdd {
    return this.nodes[((f >> 1) << 2) + 2]! ^ (f & 1);
  }

  /** Both children must lie below the level. */
  node(level: number, low: Bdd, high: Bdd): Bdd {
    if (low === high) return low;
    const complement = low & 1;
    low ^= complement;
    high ^= complement;
    const { nodes, buckets } = this;
    const bucket = hash(level, low, high) & (buckets.length - 1);
    for (let i = buckets[bucket]!; i !== 0; i = nodes[4 * i + 3]!) {
      if (nodes[4 * i + 1] === low && nodes[4 * i + 2] === high && nodes[4 * i] === level) return (i << 1) | complement;
    }
    let index = this.free;
    if (index !== 0) {
      this.free = nodes[4 * index + 3]!;
      this.freed--;
    } else if (this.end < buckets.length) index = this.end++;
    else {
      this.grow();
      return this.node(level, low, high) ^ complement;
    }
    nodes[4 * index] = level;
    nodes[4 * index + 1] = low;
    nodes[4 * index + 2] = high;
    nodes[4 * index + 3] = buckets[bucket]!;
    buckets[bucket] = index;
    return (index << 1) | complement;
  }

  /** The result of some operations, or `undefined` if they take more steps than these. */
  attempt<T>(steps: number, work: () => T): T | undefined {
    try {
      return this.budget.attempt(steps, work);
    } catch (error) {
      // Operations recurse once for each level.
      if (!(error instanceof RangeError && /call stack/.test(error.message))) throw error;
      throw new Undecided('The decision diagrams have too many bits for the stack.', 'memory');
    }
  }

  /** Frees every node that no root leads to. Any other diagram is invalid afterwards. */
  collect(roots: Iterable<Bdd>): void {
    const { nodes } = this;
    const used = new Uint8Array(this.end);
    const pending = Array.from(roots, (root) => root >> 1);
    for (let i = pending.pop(); i !== undefined; i = pending.pop()) {
      if (used[i]) continue;
      used[i] = 1;
      pending.push(nodes[4 * i + 1]! >> 1, nodes[4 * i + 2]! >> 1);
    }
    this.buckets.fill(0);
    this.cache.fill(0);
    this.free = this.freed = 0;
    for (let i = this.end - 1; i > 0; i--) {
      if (used[i]) this.link(i);
      else {
        nodes[4 * i + 3] = this.free;
        this.free = i;
        this.freed++;
      }
    }
  }

  /** The cached answer, or -1. The first number of a question is never 0. */
  protected recall(a: number, b: number, c: number): Bdd {
    const { cache } = this;
    const at = (hash(a, b, c) << 2) & (cache.length - 1);
    if (cache[at] === a && cache[at + 1] === b && cache[at + 2] === c) return cache[at + 3]!;
    this.budget.spend(1);
    return -1;
  }

  protected remember(a: number, b: number, c: number, answer: Bdd): Bdd {
    const { cache } = this;
    const at = (hash(a, b, c) << 2) & (cache.length - 1);
    cache[at] = a;
    cache[at + 1] = b;
    cache[at + 2] = c;
    return (cache[at + 3] = answer);
  }

  private link(index: number): void {
    const { nodes, buckets } = this;
    const bucket = hash(nodes[4 * index]!, nodes[4 * index + 1]!, nodes[4 * index + 2]!) & (buckets.length - 1);
    nodes[4 * index + 3] = buckets[bucket]!;
    buckets[bucket] = index;
  }

  private grow(): void {
    const capacity = 2 * this.buckets.length;
    const full = (): Undecided => new Undecided(`The decision diagrams outgrew ${this.size} nodes.`, 'memory');
    if (capacity > Math.min(this.options.nodes ?? BDD.maxNodes, BDD.maxNodes)) throw full();
    let arrays;
    try {
      arrays = [4 * capacity, capacity, capacity <= BDD.maxCache ? 4 * capacity : 0].map((n) => new Int32Array(n));
    } catch {
      throw full();
    }
    arrays[0]!.set(this.nodes);
    this.nodes = arrays[0]!;
    this.buckets = arrays[1]!;
    if (capacity <= BDD.maxCache) this.cache = arrays[2]!;
    for (let i = 1; i < this.end; i++) this.link(i);
  }
}
