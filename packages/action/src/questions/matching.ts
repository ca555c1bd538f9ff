// Pairs the nodes of two labelled hypergraphs, by name or by colour refinement.
import { groupBy } from './automata.js';

export type Kind = 'component' | 'alternative' | 'state' | 'event' | 'variable';

export interface Node {
  readonly kind: Kind;
  readonly name: string;
  /** The component within which its name is unique. */
  readonly owner?: Node;
  /** What it must share with a twin of another name, such as a variable's sort. */
  readonly label: string;
  /** The node of the other graph that it is paired with. */
  twin?: Node | undefined;
}

export interface Edge {
  readonly label: string;
  readonly nodes: readonly Node[];
}

export interface Graph {
  readonly nodes: readonly Node[];
  readonly edges: readonly Edge[];
}

/** How many edges one refinement may visit. A long chain needs a round for each state, and may then stay unmatched. */
const MOST_VISITS = 2_000_000;

function numbering<T>(): (key: T) => number {
  const numbers = new Map<T, number>();
  return (key) => numbers.get(key) ?? numbers.set(key, numbers.size).get(key)!;
}

export class Matching {
  private readonly numberOf = numbering<Node>();
  private readonly earlier: ReadonlySet<Node>;

  constructor(
    private readonly before: Graph,
    private readonly after: Graph,
  ) {
    this.earlier = new Set(before.nodes);
  }

  /** The nodes of a kind that have no twin yet, in each graph. */
  single(kind: Kind): [gone: Node[], added: Node[]] {
    const among = ({ nodes }: Graph): Node[] => nodes.filter((node) => node.kind === kind && !node.twin);
    return [among(this.before), among(this.after)];
  }

  pair(old: Node, now: Node): void {
    [old.twin, now.twin] = [now, old];
  }

  /** Pairs nodes that have the same key, in their order. */
  byKey(kind: Kind, keyOf: (node: Node) => unknown): void {
    const [gone, added] = this.single(kind);
    const waiting = groupBy(gone.reverse(), keyOf);
    for (const now of added) {
      const old = waiting.get(keyOf(now))?.pop();
      if (old) this.pair(old, now);
    }
  }

  byName(...kinds: Kind[]): void {
    for (const kind of kinds) this.byKey(kind, ({ owner, name }) => `${owner && this.idOf(owner)} ${name}`);
  }

  /** Pairs nodes that look alike as far as `rounds` edges away. A single node of any other kind is told by its name. */
  byStructure(kinds: readonly Kind[], rounds = Infinity): void {
    for (const kind of kinds) {
      if (this.single(kind).some(({ length }) => length === 0)) continue;
      const colours = this.refine(kinds, rounds);
      this.byKey(kind, (node) => `${colours.get(node)} ${node.name}`);
      this.byKey(kind, (node) => colours.get(node));
    }
  }

  /** Whether the pairs so far turn the edges of one graph into those of the other. */
  isIsomorphism(): boolean {
    return this.haveSameEdges(({ label, nodes }) => `${nodes.map((node) => this.idOf(node))} ${label}`);
  }

  /** Keeps the pairs that `match` makes only if they complete an isomorphism. */
  tryIsomorphism(match: () => void): void {
    const single = [...this.before.nodes, ...this.after.nodes].filter(({ twin }) => !twin);
    if (single.length === 0 || !this.haveSameEdges(({ label }) => label)) return;
    match();
    if (!this.isIsomorphism()) for (const node of single) node.twin = undefined;
  }

  private haveSameEdges(textOf: (edge: Edge) => string): boolean {
    if (this.before.edges.length !== this.after.edges.length) return false;
    const [olds, news] = [this.before, this.after].map(({ edges }) => edges.map(textOf).sort());
    return olds!.every((text, i) => text === news![i]);
  }

  /** Twins have one number. */
  private idOf(node: Node): number {
    return this.numberOf(this.earlier.has(node) ? node : (node.twin ?? node));
  }

  private refine(kinds: readonly Kind[], rounds: number): Map<Node, number> {
    const all = [...this.before.nodes, ...this.after.nodes];
    const around = new Map<Node, Edge[]>(all.flatMap((n) => (!n.twin && kinds.includes(n.kind) ? [[n, []]] : [])));
    const [labelNumber, fixed] = [numbering<string>(), numbering<string>()];
    let visits = 0;
    for (const edge of [...this.before.edges, ...this.after.edges])
      for (const node of new Set(edge.nodes)) visits += around.get(node)?.push(edge) ? 1 : 0;
    const firstColour = (node: Node): string =>
      node.twin ? `${this.idOf(node)}` : `${node.kind} ${around.has(node) ? node.label : node.name}`;
    // These are negative, and so differ from those of the rounds.
    const colours = new Map(all.map((node) => [node, -1 - fixed(firstColour(node))]));
    for (let round = 0, classes = 0; round < rounds && round * visits <= MOST_VISITS; round++) {
      const colourOf = numbering<string>();
      const next = [...around].map(([node, edges]) => {
        const views = edges.map(
          ({ label, nodes }) => `${labelNumber(label)}:${nodes.map((own) => (own === node ? '' : colours.get(own)))}`,
        );
        return [node, colourOf(`${colours.get(node)} ${views.sort().join(' ')}`)] as const;
      });
      for (const [node, colour] of next) colours.set(node, colour);
      const count = new Set(next.map(([, colour]) => colour)).size;
      if (count === classes) break;
      classes = count;
    }
    return colours;
  }
}
