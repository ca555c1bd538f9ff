// Estimates as lists of a graph's nodes.
import type { Run, Step, Unit, Variable } from '@efa/core';
import { EVERYWHERE, isTrue } from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import { NO_LABEL, listEdges, nodesIn, valuesAt } from '../graph.js';
import type { Graph } from '../graph.js';
import { IntList } from '../int-list.js';
import { memoised } from '../memoised.js';
import type { Shape } from '../projection.js';
import { follow } from './estimator.js';
import type { Estimate, Estimator } from './estimator.js';

/** Tells the edges that can show a unit, or be silent if there is none. */
class Showing {
  private readonly edges = new IntList();
  private readonly targets = new IntList();
  private readonly answers = new Map<number, boolean>();
  private readonly shape: Shape | undefined;

  constructor(
    private readonly graph: Graph,
    private readonly unit?: Unit,
  ) {
    this.shape = unit && graph.projection.shape(unit.event, unit.sorts);
  }

  fits(id: number): boolean {
    if (id === NO_LABEL || !this.shape) return id === NO_LABEL && !this.shape;
    const { labels, algebra } = this.graph.projection;
    const { shape, predicate } = labels[id]!;
    if (shape !== this.shape) return false;
    if (isTrue(predicate)) return true;
    let answer = this.answers.get(id);
    if (answer === undefined) {
      const values = new Map(shape.variables.map(({ name }, i) => [name, this.unit!.values[i]!]));
      this.answers.set(id, (answer = algebra.holds(predicate, values)));
    }
    return answer;
  }

  /** Where such edges lead from a node. The next call overwrites the list. */
  after(node: number): IntList {
    const { edges, targets } = this;
    edges.length = targets.length = 0;
    listEdges(this.graph, node, edges);
    const { items, length } = edges;
    this.graph.projection.budget.spend(1 + length);
    for (let at = 0; at < length; at += 2) if (this.fits(items[at]!)) targets.push(items[at + 1]!);
    return targets;
  }

  leads(from: number, to: number): boolean {
    const { items, length } = this.after(from);
    for (let i = 0; i < length; i++) if (items[i] === to) return true;
    return false;
  }
}

/** Thousands of estimates may each hold thousands of nodes, so the edge into a node is found again only for a run that is wanted. */
export class ExplicitEstimate implements Estimate {
  constructor(
    private readonly graph: Graph,
    /** In the order in which they were reached. */
    readonly nodes = Int32Array.from(graph.initial),
    readonly previous?: ExplicitEstimate,
    /** What the step from `previous` showed, if there was such a step. */
    readonly unit?: Unit,
    private readonly inside = memoised((region: Region) => nodesIn(graph, region)),
  ) {}

  restrict(region: Region): this {
    const keep = this.inside(region);
    return keep ? this.next(this.nodes.filter((node) => keep(node))) : this;
  }

  step(unit: Unit, within = EVERYWHERE): this {
    const [showing, allowed] = [new Showing(this.graph, unit), this.inside(within)];
    const [nodes, known] = [new IntList(), new IntList()];
    for (let from = 0; from < this.nodes.length; from++) {
      const { items, length } = showing.after(this.nodes[from]!);
      for (let i = 0; i < length; i++) {
        const to = items[i]!;
        known.reserve((to >> 5) + 1);
        if ((known.items[to >> 5]! & (1 << to)) === 0 && (allowed?.(to) ?? true)) nodes.push(to);
        known.items[to >> 5]! |= 1 << to;
      }
    }
    return this.next(nodes.items.slice(0, nodes.length), unit);
  }

  close(within = EVERYWHERE): this {
    const [silence, allowed] = [new Showing(this.graph), this.inside(within)];
    if (this.graph.neverSilent || this.nodes.every((node) => silence.after(node).length === 0)) return this;
    const reached = new Set(this.nodes);
    for (const from of reached) {
      const { items, length } = silence.after(from);
      for (let i = 0; i < length; i++) if (allowed?.(items[i]!) ?? true) reached.add(items[i]!);
    }
    return reached.size > this.nodes.length ? this.next(Int32Array.from(reached)) : this;
  }

  isEmpty(): boolean {
    return this.nodes.length === 0;
  }

  states(): number[] {
    return [...new Set(this.nodes.map((node) => this.graph.stateOf(node)))];
  }

  count(variables: readonly Variable[]): bigint {
    return BigInt(new Set(Array.from(this.nodes, valuesAt(this.graph, variables))).size);
  }

  run(): Run | undefined {
    return this.isEmpty() ? undefined : this.trace().run;
  }

  /** The first run that reached the first node, and how many of its steps lead to a predecessor of this estimate. */
  trace(predecessor?: ExplicitEstimate): { run: Run; stepsToPredecessor: number } {
    const { graph } = this;
    const steps: Step[] = [];
    let [at, node, later]: [ExplicitEstimate, number, number?] = [this, this.nodes[0]!];
    for (;;) {
      if (at === predecessor) later ??= steps.length;
      const { previous, unit } = at;
      if (!previous) break;
      if (!unit && previous.nodes.includes(node)) {
        at = previous;
        continue;
      }
      if (unit) at = previous;
      const [showing, to] = [new Showing(graph, unit), node];
      node = at.nodes.find((from) => showing.leads(from, to))!;
      const edge = graph.edges(node).find((own) => own.to === to && showing.fits(own.label?.id ?? NO_LABEL));
      steps.push(graph.step(node, edge!, unit));
    }
    return {
      run: { start: graph.start(node), steps: steps.reverse() },
      stepsToPredecessor: steps.length - (later ?? 0),
    };
  }

  private next(nodes: Int32Array<ArrayBuffer>, unit?: Unit): this {
    return new ExplicitEstimate(this.graph, nodes, this, unit, this.inside) as this;
  }
}

/** The graph must keep all variables that are asked about. */
export const explicitEstimator =
  (graph: Graph): Estimator =>
  (route, _, question) =>
    question(follow(new ExplicitEstimate(graph), route));
