// Linear decision diagrams (LDDs): each node tests a linear form against intervals. Boolean operations on them need no search.
import type { Rational, Term } from '@efa/core';
import { rational } from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import { LDD } from '../tuning.js';

/** A linear form with whole, coprime coefficients. */
export interface Level {
  /** Levels are tested in the order of their ranks. */
  readonly rank: number;
  readonly coefficients: ReadonlyMap<Term, Rational>;
  readonly real: boolean;
  /** Whether the form is one variable. Paths through such levels alone are never contradictory. */
  readonly plain: boolean;
}

/** A point between values: just below `value`, or just above it. Over the integers it is always below. */
export interface Cut {
  readonly value: Rational;
  readonly above: boolean;
}

export interface Node {
  readonly id: number;
  readonly level: Level;
  /** In rising order. `children[i]` applies between `cuts[i - 1]` and `cuts[i]`. */
  readonly cuts: readonly Cut[];
  readonly children: readonly Node[];
}

/** A form lies between two cuts. */
export interface Constraint {
  readonly level: Level;
  readonly lower: Cut | undefined;
  readonly upper: Cut | undefined;
}

const LAST: Level = { rank: Infinity, coefficients: new Map(), real: false, plain: true };
export const NEVER: Node = { id: 0, level: LAST, cuts: [], children: [] };
export const ALWAYS: Node = { id: 1, level: LAST, cuts: [], children: [] };

export const compareCuts = (a: Cut, b: Cut): number =>
  rational.compare(a.value, b.value) || Number(a.above) - Number(b.above);

export const constraintOf = ({ level, cuts }: Pick<Node, 'level' | 'cuts'>, child: number): Constraint => ({
  level,
  lower: cuts[child - 1],
  upper: cuts[child],
});

/** The index of the interval that holds a value or, with `above`, what lies just above it. */
export function intervalOf(cuts: readonly Cut[], value: Rational, above = false): number {
  let low = 0;
  for (let high = cuts.length; low < high;) {
    const middle = (low + high) >> 1;
    if (compareCuts(cuts[middle]!, { value, above }) <= 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class Diagrams {
  private readonly nodes = new Map<string, Node>();
  private readonly complements = new Map<Node, Node>([
    [NEVER, ALWAYS],
    [ALWAYS, NEVER],
  ]);
  private readonly conjunctions = new Map<string, Node>();

  node(level: Level, cuts: readonly Cut[], children: readonly Node[]): Node {
    const keptCuts: Cut[] = [];
    const kept = [children[0]!];
    let key = `${level.rank} ${children[0]!.id}`;
    cuts.forEach((cut, i) => {
      const child = children[i + 1]!;
      if (child === kept.at(-1)) return;
      keptCuts.push(cut);
      kept.push(child);
      key += `${cut.above ? ']' : '['}${rational.format(cut.value)} ${child.id}`;
    });
    if (kept.length === 1) return kept[0]!;
    let node = this.nodes.get(key);
    if (!node) this.nodes.set(key, (node = { id: this.nodes.size + 2, level, cuts: keptCuts, children: kept }));
    return node;
  }

  between({ level, lower, upper }: Constraint): Node {
    if (lower && upper && compareCuts(lower, upper) >= 0) return NEVER;
    const cuts = [lower, upper].filter((cut) => cut !== undefined);
    return this.node(level, cuts, [...(lower ? [NEVER] : []), ALWAYS, NEVER]);
  }

  not(node: Node): Node {
    let result = this.complements.get(node);
    if (!result) {
      result = this.node(
        node.level,
        node.cuts,
        node.children.map((child) => this.not(child)),
      );
      this.complements.set(node, result).set(result, node);
    }
    return result;
  }

  /** In halves, so that n intervals on one level cost n log n. */
  and(nodes: readonly Node[], budget: Budget): Node {
    if (nodes.length <= 1) return nodes[0] ?? ALWAYS;
    const middle = nodes.length >> 1;
    const left = this.and(nodes.slice(0, middle), budget);
    return left === NEVER ? NEVER : this.both(left, this.and(nodes.slice(middle), budget), budget);
  }

  or(nodes: readonly Node[], budget: Budget): Node {
    return this.not(
      this.and(
        nodes.map((node) => this.not(node)),
        budget,
      ),
    );
  }

  private both(a: Node, b: Node, budget: Budget): Node {
    if (a === NEVER || b === ALWAYS || a === b) return a;
    if (b === NEVER || a === ALWAYS) return b;
    const key = a.id < b.id ? `${a.id} ${b.id}` : `${b.id} ${a.id}`;
    let result = this.conjunctions.get(key);
    if (result) return result;
    budget.spend(1 + ((a.cuts.length + b.cuts.length) >> 3));
    const level = a.level.rank < b.level.rank ? a.level : b.level;
    const [left, right] = [a, b].map((node) => (node.level === level ? node : { cuts: [], children: [node] })) as [
      Node,
      Node,
    ];
    const cuts: Cut[] = [];
    const children: Node[] = [];
    for (let i = 0, j = 0; ;) {
      children.push(this.both(left.children[i]!, right.children[j]!, budget));
      const [x, y] = [left.cuts[i], right.cuts[j]];
      if (!x && !y) break;
      const order = x && y ? compareCuts(x, y) : x ? -1 : 1;
      cuts.push(order <= 0 ? x! : y!);
      if (order <= 0) i++;
      if (order >= 0) j++;
    }
    if (this.conjunctions.size > LDD.maxCached) this.conjunctions.clear();
    this.conjunctions.set(key, (result = this.node(level, cuts, children)));
    return result;
  }
}
