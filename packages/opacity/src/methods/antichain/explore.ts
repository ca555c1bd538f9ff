import type { Budget } from '@efa/core/internal';
import { IntList } from '@efa/observer/internal';
import { ANTICHAIN } from '../../tuning.js';
import type { Description } from './automaton.js';

/** An automaton of which every state lies on an accepting run, in both directions. */
export interface Trimmed {
  readonly forward: Description;
  readonly backward: Description;
  /** Adds to the count of edges that bear each symbol. */
  countSymbols(uses: Int32Array): void;
}

/** Visits all of an automaton, unless it has more than `limit` edges. */
export async function explore(
  description: Description,
  limit: () => number,
  budget: Budget,
): Promise<Trimmed | undefined> {
  const walk = new Walk(description);
  while (walk.advance()) {
    if (walk.edges.length > 2 * limit()) return undefined;
    if (budget.due(ANTICHAIN.edgesBetweenPauses / ANTICHAIN.edgesPerUnit)) await budget.pause(walk.order.length);
  }
  return trim(walk);
}

/** A breadth-first walk that records each edge, by the order in which its source was reached. */
class Walk {
  readonly order = new IntList();
  readonly starts = new IntList();
  /** Symbols and targets in turn. */
  readonly edges = new IntList();
  /** For each state, one more than its position in `order`; 0 if it has not been reached. */
  readonly positions = new IntList();

  constructor(readonly description: Description) {
    this.starts.push(0);
    for (const state of description.initial) this.reach(state);
  }

  /** False once all is visited. */
  advance(): boolean {
    const { order, starts, edges } = this;
    for (const pause = edges.length + 2 * ANTICHAIN.edgesBetweenPauses; starts.length <= order.length;) {
      const start = edges.length;
      if (start > pause) return true;
      this.description.edges(order.items[starts.length - 1]!, edges);
      for (let at = start + 1; at < edges.length; at += 2) this.reach(edges.items[at]!);
      starts.push(edges.length);
    }
    return false;
  }

  private reach(state: number): void {
    const { positions, order } = this;
    if (state >= positions.items.length) positions.reserve(state + 1);
    if (positions.items[state] !== 0) return;
    order.push(state);
    positions.items[state] = order.length;
  }
}

function trim(walk: Walk): Trimmed {
  const { initial, accepting } = walk.description;
  const [starts, edges, positions] = [walk.starts.items, walk.edges.items, walk.positions.items];
  const incoming = transpose(walk);
  const finals = finalsOf(walk);
  const useful = reachedFrom(finals, incoming);
  const isInitial = new Uint8Array(positions.length);
  for (const state of initial) isInitial[state] = 1;
  return {
    forward: {
      initial: initial.filter((state) => useful[state]),
      accepting,
      edges(state, list) {
        const position = positions[state]!;
        for (let at = starts[position - 1]!; at < starts[position]!; at += 2)
          if (useful[edges[at + 1]!]) list.pushPair(edges[at]!, edges[at + 1]!);
      },
    },
    backward: {
      initial: finals,
      accepting: (state) => isInitial[state] === 1,
      edges(state, list) {
        for (let at = incoming.starts[state]!; at < incoming.starts[state + 1]!; at += 2)
          list.pushPair(incoming.edges[at]!, incoming.edges[at + 1]!);
      },
    },
    countSymbols(uses) {
      for (let at = 0; at < walk.edges.length; at += 2) uses[edges[at]!]! += useful[edges[at + 1]!]!;
    },
  };
}

function finalsOf({ order, description }: Walk): number[] {
  const finals: number[] = [];
  for (let i = 0; i < order.length; i++) if (description.accepting(order.items[i]!)) finals.push(order.items[i]!);
  return finals;
}

/** Symbols and neighbours in turn, and where those of each state start. */
interface Adjacency {
  readonly starts: Int32Array;
  readonly edges: Int32Array;
}

function reachedFrom(states: readonly number[], { starts, edges }: Adjacency): Uint8Array {
  const reached = new Uint8Array(starts.length);
  const pending = [...states];
  for (const state of states) reached[state] = 1;
  while (pending.length > 0) {
    const state = pending.pop()!;
    for (let at = starts[state]! + 1; at < starts[state + 1]!; at += 2) {
      if (reached[edges[at]!] === 0) pending.push(edges[at]!);
      reached[edges[at]!] = 1;
    }
  }
  return reached;
}

/** The edges by target, through a counting sort. */
function transpose(walk: Walk): Adjacency {
  const { items, length } = walk.edges;
  const starts = new Int32Array(walk.positions.items.length + 2);
  const edges = new Int32Array(length);
  const incoming = { starts, edges };
  for (let at = 1; at < length; at += 2) starts[items[at]! + 2]! += 2;
  for (let i = 2; i < starts.length; i++) starts[i]! += starts[i - 1]!;
  for (let position = 0, at = 0; position < walk.order.length; position++) {
    const source = walk.order.items[position]!;
    for (const end = walk.starts.items[position + 1]!; at < end; at += 2) {
      const slot = (starts[items[at + 1]! + 1]! += 2);
      edges[slot - 2] = items[at]!;
      edges[slot - 1] = source;
    }
  }
  return incoming;
}
