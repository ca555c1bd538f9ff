// The antichain search with symbolic pairs. A node stands for all observations with one sequence of shapes: their values
// are symbols, and both the real run and its covers are predicates over those symbols.
import { isBeyondSolver } from '@efa/algebra/internal';
import type { Algebra, Predicate } from '@efa/algebra';
import type { Term, Variable } from '@efa/core';
import { mentions, referenceTo, treeSize } from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import {
  Copy,
  MARK,
  NOW,
  afterSilence,
  afterUnit,
  initialStates,
  merged,
  rewrite,
  traceTo,
  valuesIn,
  widestType,
} from '@efa/observer/internal';
import type { SymbolicState, Shape, Trace } from '@efa/observer/internal';
import { ESTIMATES } from '../../tuning.js';
import { tooFew } from '../anonymity-set.js';
import { isCovered } from '../exposed.js';
import type { Obstacle } from '../method.js';
import type { Systems } from '../task.js';

interface Node {
  readonly real: readonly SymbolicState[];
  /** One symbolic state for each state. If silent steps reach more, this is less than the truth, which can only make a proof harder. */
  readonly cover: readonly SymbolicState[];
  /** The seen values that the symbolic states still depend on. */
  readonly symbols: readonly Variable[];
  readonly depth: number;
  /** Units since the mark; absent before it. */
  readonly age: number | undefined;
}

const ENDLESS_SILENCE: Obstacle = { reason: 'bound', why: 'Silent steps reach ever new values.', silence: true };
const UNCOUNTED: Obstacle = { reason: 'bound', why: 'The values that remain possible could not be counted.' };
const EARLIER = new Copy('earlier');

export class EstimateSearch {
  leak: Trace | undefined;
  /** Why no proof can come of this search any more, and the least depth at which that happened. */
  gap: (Obstacle & { readonly depth: number }) | undefined;
  /** Images and inclusions computed so far. */
  effort = 0;
  private readonly algebra: Algebra;
  private readonly nodes: Node[] = [];
  /** How many nodes are expanded; -1 before the start. */
  private expanded = -1;
  private unconfirmed = 0;

  constructor(private readonly inclusion: Systems) {
    this.algebra = inclusion.real.algebra;
  }

  /** Whether every node is expanded and none was left in doubt, which proves the inclusion. */
  get proved(): boolean {
    return !this.leak && !this.gap && this.expanded === this.nodes.length;
  }

  /** Whether it could still find a leak or a proof. */
  get unfinished(): boolean {
    return this.expanded < this.nodes.length && this.unconfirmed < ESTIMATES.maxUnconfirmed;
  }

  /** Every leak has at least this many units. */
  get cleanBelow(): number {
    const frontier = this.expanded < 0 ? 0 : (this.nodes[this.expanded]?.depth ?? Infinity) + 1;
    return Math.min(frontier, this.gap?.depth ?? Infinity);
  }

  /** Looks at observations of up to `depth` units, until `effort` is spent. */
  async advance(depth: number, effort: number, budget: Budget): Promise<void> {
    const { real, cover, k } = this.inclusion;
    if (this.expanded < 0) {
      this.attempt(0, () =>
        this.add({ real: initialStates(real), cover: initialStates(cover), symbols: [], depth: 0, age: undefined }),
      );
      this.expanded = 0;
    }
    for (let node; (node = this.nodes[this.expanded]) && node.depth < depth && this.effort < effort; this.expanded++) {
      const shapes = (node.age ?? -1) >= (k ?? Infinity) ? [] : this.shapesOf(node).filter((shape) => shape !== MARK);
      for (const shape of shapes) {
        if (!this.leak) this.attempt(node.depth + 1, () => this.follow(node!, shape));
        if (budget.due()) await budget.pause(this.nodes.length);
      }
      if (this.leak) return;
    }
  }

  private attempt(depth: number, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!isBeyondSolver(error)) throw error;
      this.gap ??= { depth, reason: 'solver', why: error.message, question: error.question };
      this.effort += ESTIMATES.undecidedEffort;
    }
  }

  private shapesOf({ real }: Node): Shape[] {
    return [
      ...new Set(real.flatMap(({ state }) => this.inclusion.real.rules(state).flatMap(({ shape }) => shape ?? []))),
    ];
  }

  private follow(node: Node, shape: Shape): void {
    const { real, cover } = this.inclusion;
    const fresh = shape.sorts.map((sort, i) => ({
      name: `seen${node.depth}.${i}`,
      type: widestType(sort, real.slice.model, cover.slice.model),
    }));
    const shown = fresh.map(referenceTo);
    const states = afterUnit(real, node.real, shape, shown);
    if (states.length === 0) return;
    this.add({
      real: states,
      cover: afterUnit(cover, node.cover, shape, shown),
      symbols: [...node.symbols, ...fresh],
      depth: node.depth + (shape === MARK ? 0 : 1),
      age: shape === MARK ? 0 : node.age === undefined ? undefined : node.age + 1,
    });
  }

  /** Takes a node before its silent steps. */
  private add(reached: Node): void {
    const { inclusion } = this;
    // Forgetting only helps nodes to subsume one another, which is of no use where runs end.
    const isLast = reached.real.every(({ state }) => inclusion.real.rules(state).length === 0);
    const arrived = isLast ? reached : this.forget(reached);
    const real = afterSilence(inclusion.real, arrived.real);
    const cover = afterSilence(inclusion.cover, arrived.cover);
    // Predicates that swell are the first sign that this method does not suit the model.
    for (const { predicate } of [...real.states, ...cover.states]) this.effort += 1 + treeSize(predicate) / 20;
    if (!real.exact) this.gap ??= { depth: arrived.depth, ...ENDLESS_SILENCE };
    const settled = { ...arrived, real: real.states, cover: merged(inclusion.cover, cover.states) };
    this.lookForLeak(settled);
    if (this.leak || isLast) return;
    const node = { ...settled, real: settled.real.filter((symbolic) => !this.isSubsumed(symbolic, settled)) };
    if (node.real.length === 0) return;
    this.nodes.push(node);
    if (this.shapesOf(node).includes(MARK)) this.follow(node, MARK);
  }

  /** Drops the symbols that the cover does not depend on for any value that the real run allows. */
  private forget(node: Node): Node {
    const { algebra } = this;
    let allowed = algebra.or(
      node.real.map(({ predicate }) => algebra.project(predicate, NOW.all(this.inclusion.real.variables))),
    );
    let { cover } = node;
    const symbols = node.symbols.filter((symbol) => {
      const freed: SymbolicState[] = [];
      for (const symbolic of cover) {
        const predicate = mentions(symbolic.predicate, symbol.name)
          ? algebra.compact(algebra.project(algebra.and([allowed, symbolic.predicate]), [symbol]))
          : symbolic.predicate;
        this.effort++;
        if (
          predicate !== symbolic.predicate &&
          algebra.satisfiable(algebra.and([allowed, predicate, algebra.not(symbolic.predicate)]))
        )
          return true;
        freed.push({ ...symbolic, predicate });
      }
      cover = freed;
      allowed = algebra.project(allowed, [symbol]);
      return false;
    });
    const gone = node.symbols.filter((symbol) => !symbols.includes(symbol));
    const real = node.real.map((symbolic) => ({
      ...symbolic,
      origin: symbolic.predicate,
      predicate: algebra.compact(algebra.project(symbolic.predicate, gone)),
    }));
    return { ...node, real, cover: cover.filter(({ predicate }) => algebra.satisfiable(predicate)), symbols };
  }

  private lookForLeak(node: Node): void {
    const { algebra } = this;
    const { real, cover, anonymitySet } = this.inclusion;
    const possible = valuesIn(cover, node.cover, anonymitySet?.variables ?? []);
    const ends = node.real.map(({ state, predicate }) => algebra.and([predicate, real.accepting(state)]));
    const uncovered = anonymitySet
      ? tooFew(algebra, algebra.project(algebra.or(ends), NOW.all(real.variables)), possible, anonymitySet)
      : algebra.not(possible);
    for (const symbolic of node.real) {
      const exposed = algebra.and([real.accepting(symbolic.state), uncovered]);
      if (!algebra.satisfiable(algebra.and([symbolic.predicate, exposed]))) continue;
      // Before the gap is noted, so that a run too long to replay gives its own reason.
      const trace = this.unconfirmed++ < ESTIMATES.maxUnconfirmed && traceTo(real, symbolic, exposed)!;
      const { gap } = this;
      this.gap ??= { depth: node.depth, ...(anonymitySet ? UNCOUNTED : ENDLESS_SILENCE) };
      if (!trace) return;
      if (isCovered(this.inclusion, trace)) continue;
      [this.leak, this.gap] = [trace, gap];
      return;
    }
  }

  /** Whether each of the symbolic state's configurations is in some earlier node with no more cover than it has here. */
  private isSubsumed(symbolic: SymbolicState, node: Node): boolean {
    const { algebra } = this;
    let rest = symbolic.predicate;
    try {
      for (const earlier of this.nodes.toReversed()) {
        const own = earlier.real.filter(({ state }) => state === symbolic.state);
        if (own.length === 0 || (this.inclusion.k !== undefined && (earlier.age ?? 0) > (node.age ?? 0))) continue;
        this.effort += 1 + earlier.cover.length;
        rest = algebra.and([rest, algebra.not(this.dominated(earlier, own, node))]);
        if (!algebra.satisfiable(rest)) return true;
      }
    } catch (error) {
      // Keeping a symbolic state is always right.
      if (!isBeyondSolver(error)) throw error;
      this.effort += ESTIMATES.undecidedEffort;
    }
    return false;
  }

  private dominated(earlier: Node, own: readonly SymbolicState[], node: Node): Predicate {
    const { algebra } = this;
    const renaming = earlier.symbols.map((symbol): [string, Term] => [symbol.name, EARLIER.reference(symbol)]);
    const noMoreCover = earlier.cover.map(({ state, predicate }) => {
      const here = node.cover.find((other) => other.state === state)?.predicate ?? algebra.or([]);
      const excess = algebra.and([rewrite(predicate, renaming), algebra.not(here)]);
      return algebra.not(algebra.project(excess, NOW.all(this.inclusion.cover.variables)));
    });
    const reached = rewrite(algebra.or(own.map(({ predicate }) => predicate)), renaming);
    return algebra.compact(algebra.project(algebra.and([reached, ...noMoreCover]), EARLIER.all(earlier.symbols)));
  }
}
