import { IntList } from '@efa/observer/internal';

/** Symbols are integers. These two show nothing; the alphabet gives a meaning to those from `FIRST_UNIT` up. */
export const SILENT = 0;
/** Both runs pass this together, at the moment that the secret is about. */
export const MARK = 1;
export const FIRST_UNIT = 2;
/** Greater than every symbol. */
export const END = 2 ** 30 - 1;

/** An automaton, told state by state. */
export interface Description {
  readonly initial: readonly number[];
  accepting(this: void, state: number): boolean;
  /** Appends the symbol and the target of each edge. */
  edges(this: void, state: number, list: IntList): void;
}

/** The question that every property reduces to: does `real` accept an observation that `cover` does not? */
export interface Inclusion {
  readonly real: Description;
  readonly cover: Description;
  /** At most `k` units may be read in the states of `real` that are `inside`. */
  readonly window?: { readonly k: number; inside(this: void, state: number): boolean };
  /** Whether `cover` accepts from this state all that `real` accepts from the state of the same number. */
  readonly coversItself?: (state: number) => boolean;
  /** `cover` accepts only in states with at least `fewest` different values. */
  readonly anonymitySet?: { readonly fewest: number; valueOf(this: void, state: number): string };
}

const SYMBOL_UNIT = 2 ** 31;

/** Keeps each state's edges once they are asked for. */
export class Automaton {
  /** For each state, a run of symbols and targets in turn, sorted by symbol. `END` closes it, and the item before it is where it ends. */
  readonly edges = new IntList();
  /** For each state, where its run starts; 0 if it has not been asked for. */
  private readonly starts = new IntList();

  constructor(readonly description: Description) {
    this.edges.pushPair(END, 0);
  }

  /** Where a state's run starts. This may replace `edges.items`. */
  open(state: number): number {
    const { items } = this.starts;
    return (state < items.length && items[state]!) || this.load(state);
  }

  /** Where a state's edges with a symbol start, or would. */
  seek(state: number, symbol: number): number {
    let low = this.open(state);
    const { items } = this.edges;
    for (let high = items[low - 1]!; high - low > 16;) {
      const middle = ((low + high) >> 2) << 1;
      if (items[middle]! < symbol) low = middle + 2;
      else high = middle;
    }
    while (items[low]! < symbol) low += 2;
    return low;
  }

  private load(state: number): number {
    const { edges, starts } = this;
    const start = edges.length;
    this.description.edges(state, edges);
    sortBySymbol(edges.items, start, edges.length);
    edges.items[start - 1] = edges.length;
    edges.pushPair(END, 0);
    starts.reserve(state + 1);
    return (starts.items[state] = start);
  }
}

function sortBySymbol(edges: Int32Array, start: number, end: number): void {
  let at = start + 2;
  while (at < end && edges[at - 2]! <= edges[at]!) at += 2;
  if (at < end && end - start > 64) return sortMany(edges.subarray(start, end));
  for (; at < end; at += 2) {
    const symbol = edges[at]!;
    const to = edges[at + 1]!;
    let j = at;
    for (; j > start && edges[j - 2]! > symbol; j -= 2) {
      edges[j] = edges[j - 2]!;
      edges[j + 1] = edges[j - 1]!;
    }
    edges[j] = symbol;
    edges[j + 1] = to;
  }
}

const SPARE_KEYS = new Float64Array(1024);

function sortMany(edges: Int32Array): void {
  const count = edges.length / 2;
  const keys = count <= SPARE_KEYS.length ? SPARE_KEYS.subarray(0, count) : new Float64Array(count);
  for (let i = 0; i < keys.length; i++) keys[i] = edges[2 * i]! * SYMBOL_UNIT + edges[2 * i + 1]!;
  keys.sort();
  for (let i = 0; i < keys.length; i++) {
    const symbol = Math.floor(keys[i]! / SYMBOL_UNIT);
    edges[2 * i] = symbol;
    edges[2 * i + 1] = keys[i]! - symbol * SYMBOL_UNIT;
  }
}
