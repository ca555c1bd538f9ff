import { IntList } from '@efa/observer/internal';
import { mix } from './buffers.js';

/**
 * Sets of states, each stored once and named by a number. A set is a bit set without its empty words, as pairs of index and
 * word, so both a few states among millions and thousands of neighbours are small.
 */
export class Sets {
  readonly sizes = new IntList();
  /** One bit for each of 32 classes of states that a set meets: most inclusions fail on this alone. */
  readonly signatures = new IntList();
  /** How many words `isSubset` has read. */
  compared = 0;
  private readonly pairs = new IntList();
  private readonly starts = new IntList();
  private readonly byHash = new Map<number, number>();
  private readonly sameHash = new IntList();

  /** The set that is being built. */
  private words = new Int32Array(16);
  private readonly touched = new IntList();

  constructor() {
    this.starts.push(0);
  }

  begin(): void {
    const { touched, words } = this;
    for (let i = 0; i < touched.length; i++) words[touched.items[i]!] = 0;
    touched.length = 0;
  }

  /** Whether the state is new to the set being built. */
  add(state: number): boolean {
    const index = state >> 5;
    if (index >= this.words.length) {
      const words = new Int32Array(2 * index);
      words.set(this.words);
      this.words = words;
    }
    const word = this.words[index]!;
    if (word === 0) this.touched.push(index);
    return word !== (this.words[index] = word | (1 << state));
  }

  finish(): number {
    const { pairs, words } = this;
    const indexes = this.sortedIndexes();
    const count = this.touched.length;
    pairs.reserve(2 * count);
    const { items, length: start } = pairs;
    let hash = 0;
    for (let i = 0; i < count; i++) {
      const index = indexes[i]!;
      hash = mix(mix(hash, (items[start + 2 * i] = index)), (items[start + 2 * i + 1] = words[index]!));
    }
    hash >>>= 2;
    const first = this.byHash.get(hash) ?? -1;
    for (let set = first; set >= 0; set = this.sameHash.items[set]!)
      if (this.matches(set, start, 2 * count)) return set;
    let size = 0;
    let signature = 0;
    for (let i = 0; i < count; i++) {
      const index = indexes[i]!;
      const word = words[index]!;
      size += bitCount(word);
      signature |= (word << index) | (word >>> -index);
    }
    this.byHash.set(hash, this.sizes.length);
    this.sameHash.push(first);
    this.signatures.push(signature);
    this.sizes.push(size);
    this.starts.push((pairs.length += 2 * count));
    return this.sizes.length - 1;
  }

  has(set: number, state: number): boolean {
    const { items } = this.pairs;
    for (let low = this.starts.items[set]!, high = this.starts.items[set + 1]!; low < high;) {
      const at = ((low + high) >> 2) << 1;
      if (items[at] === state >> 5) return (items[at + 1]! & (1 << state)) !== 0;
      if (items[at]! < state >> 5) low = at + 2;
      else high = at;
    }
    return false;
  }

  isSubset(small: number, large: number): boolean {
    if (this.sizes.items[small]! > this.sizes.items[large]!) return false;
    const { items } = this.pairs;
    const starts = this.starts.items;
    const end = starts[large + 1]!;
    let other = starts[large]!;
    let at = starts[small]!;
    const last = starts[small + 1]!;
    for (; at < last; at += 2, other += 2) {
      const index = items[at]!;
      while (other < end && items[other]! < index) other += 2;
      if (other === end || items[other] !== index || (items[at + 1]! & ~items[other + 1]!) !== 0) break;
    }
    this.compared += (other - starts[large]!) >> 1;
    return at === last;
  }

  /** Replaces the contents of `list` by the states of a set. */
  read(set: number, list: IntList): void {
    const { items } = this.pairs;
    list.length = 0;
    list.reserve(this.sizes.items[set]!);
    for (let at = this.starts.items[set]!; at < this.starts.items[set + 1]!; at += 2) {
      for (let word = items[at + 1]!; word !== 0; word &= word - 1) {
        list.items[list.length++] = (items[at]! << 5) + 31 - Math.clz32(word & -word);
      }
    }
  }

  private matches(set: number, start: number, length: number): boolean {
    const { items } = this.pairs;
    const own = this.starts.items[set]!;
    if (this.starts.items[set + 1]! - own !== length) return false;
    for (let i = 0; i < length; i++) if (items[own + i] !== items[start + i]) return false;
    return true;
  }

  private sortedIndexes(): Int32Array {
    const { items, length } = this.touched;
    // The native sort has a fixed cost that most sets are too small to repay.
    if (length > 24) return items.subarray(0, length).sort();
    for (let i = 1; i < length; i++) {
      const index = items[i]!;
      let j = i;
      for (; j > 0 && items[j - 1]! > index; j--) items[j] = items[j - 1]!;
      items[j] = index;
    }
    return items;
  }
}

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
