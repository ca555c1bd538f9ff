import type { Configuration, Model, Run, Step, Term, Unit } from '@efa/core';
import { Product, TRUE, isFalse, isTrue, joinOf, limitsOf, transitionOf } from '@efa/core/internal';
import type { JointRun, JointStep, Move, Region } from '@efa/core/internal';
import type { Graph, Label, Projection } from '@efa/observer/internal';
import { COMPOSITIONAL } from '../../tuning.js';
import { empty } from './flat.js';
import type { Flat } from './flat.js';
import type { Listing } from './listing.js';

export type Edge = ReturnType<Graph['edges']>[number];

/** A product that is explored on demand. */
export class ProductGraph implements Graph, Flat {
  readonly model: Model;
  readonly initial: readonly number[];
  readonly cheapEdges = Infinity;
  private readonly product: Product;
  private readonly known: (Edge[] | undefined)[] = [];
  private readonly labels = new Map<Term, (readonly (Label | undefined)[])[]>();
  private readonly guards = new Map<string, Term>();
  private readonly taken: JointStep[] = [];
  private expanded = 0;

  /** Past `most` transitions it throws GaveUp. */
  constructor(
    private readonly listing: Listing,
    readonly projection: Projection,
    most: number,
    private readonly enforce: () => void,
  ) {
    const { network, variables } = listing;
    this.model = { ...empty(network), variables };
    const states = Math.min(most, COMPOSITIONAL.mostEntries / network.factors.length);
    this.product = new Product(network.factors, { ...limitsOf(network.factors), states, transitions: most });
    this.initial = isFalse(network.initially) ? [] : this.product.initial;
  }

  edges(node: number): readonly Edge[] {
    return (this.known[node] ??= this.project(node));
  }

  stateOf(): number {
    return 0;
  }

  configuration(node: number): Configuration {
    return { state: 0, variables: this.listing.valuesIn(this.product.tuple(node)) };
  }

  /** Only `decode` understands starts and steps. */
  start(node: number): Configuration {
    return { state: node, variables: [] };
  }

  step(from: number, edge: Edge, unit: Unit | undefined): Step {
    const { product, projection } = this;
    let rank = 0;
    product.transitions = 0;
    product.expand(from, (event, arcs) => {
      if (rank++ !== edge.transition) return;
      const params = projection.concretise(
        this.model.events[event]!,
        projection.algebra.guard(this.guardOf(arcs)),
        unit,
      )!;
      this.taken.push({ event, params, moves: arcs.map(({ factor, transition }) => ({ factor, transition })) });
    });
    return { transition: this.taken.length - 1, params: [] };
  }

  renew(): void {
    this.product.transitions = 0;
  }

  region(region: Region): Region {
    return region;
  }

  decode({ start, steps }: Run): JointRun {
    const states = [...this.product.tuple(start.state)];
    return this.listing.decode({
      states,
      variables: [],
      steps: steps.map(({ transition }) => this.taken[transition]!),
    });
  }

  private guardOf(moves: readonly Move[]): Term {
    const { factors } = this.listing.network;
    if (moves.every((move) => isTrue(transitionOf(factors, move).guard))) return TRUE;
    if (moves.length === 1) return transitionOf(factors, moves[0]!).guard;
    const key = moves.map(({ factor, transition }) => `${factor} ${transition}`).join();
    if (!this.guards.has(key)) this.guards.set(key, joinOf(moves.map((move) => transitionOf(factors, move))).guard);
    return this.guards.get(key)!;
  }

  private project(node: number): Edge[] {
    if (this.expanded++ % 256 === 0) this.enforce();
    const { projection, labels } = this;
    const edges: Edge[] = [];
    let rank = 0;
    this.product.expand(node, (event, arcs, to) => {
      const guard = this.guardOf(arcs);
      const byEvent = labels.get(guard) ?? labels.set(guard, []).get(guard)!;
      byEvent[event] ??= projection.observe(this.model.events[event]!, projection.algebra.guard(guard));
      for (const label of byEvent[event]) edges.push({ to, label, transition: rank });
      rank++;
    });
    return edges;
  }
}
