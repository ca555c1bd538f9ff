// Algorithm 1, step 2: the subset construction over labels.
import type { Predicate } from '@efa/algebra';
import type { Unit } from '@efa/core';
import { TRUE } from '@efa/core/internal';
import { ExplicitEstimate } from './estimator/explicit.js';
import type { Graph } from './graph.js';
import { mergeGuards } from './merge.js';
import { unitWith } from './projection.js';
import type { Shape } from './projection.js';

export interface ObserverTransition {
  readonly from: number;
  readonly to: number;
  readonly shape: Shape;
  readonly predicate: Predicate;
}

/** A state of the observer. States are found breadth first, so `via` ends a shortest observation. */
export interface ObserverState {
  readonly nodes: readonly number[];
  readonly depth: number;
  readonly via?: ObserverTransition;
}

export class SubsetConstruction {
  readonly estimates: ObserverState[] = [];
  readonly transitions: ObserverTransition[] = [];
  private readonly indexes = new Map<string, number>();
  private expanded = 0;

  constructor(private readonly graph: Graph) {
    this.indexOf(graph.initial);
  }

  /** Works out the transitions of one more estimate; false once none is left. */
  grow(): boolean {
    const from = this.expanded;
    const estimate = this.estimates[from];
    if (!estimate) return false;
    const { algebra } = this.graph.projection;
    const transitions: ObserverTransition[] = [];
    for (const [shape, byTarget] of this.guardsByTarget(estimate.nodes)) {
      const { guards, targets } = mergeGuards(algebra, byTarget);
      const cases = new Map<number, Predicate[]>();
      // The algebra remembers its answers, so the same set of guards costs no second round of questions.
      for (const { members, predicate } of algebra.partition(algebra.predicate(TRUE), guards)) {
        if (members.length === 0) continue;
        const to = this.indexOf(
          members.flatMap((member) => targets[member]!),
          { from, shape, predicate },
        );
        cases.set(to, [...(cases.get(to) ?? []), predicate]);
      }
      for (const [to, predicates] of cases) transitions.push({ from, to, shape, predicate: algebra.or(predicates) });
    }
    for (const transition of transitions) this.transitions.push(transition);
    this.expanded++;
    return true;
  }

  /** A shortest observation that leads to an estimate. */
  observationOf(estimate: ObserverState): Unit[] {
    const units: Unit[] = [];
    for (let { via } = estimate; via; { via } = this.estimates[via.from]!) {
      units.push(unitWith(via.shape, this.graph.projection.algebra.witness(via.predicate, via.shape.variables)!));
    }
    return units.reverse();
  }

  private guardsByTarget(nodes: readonly number[]): Map<Shape, Map<number, Set<Predicate>>> {
    const byShape = new Map<Shape, Map<number, Set<Predicate>>>();
    for (const { label, to } of nodes.flatMap((node) => this.graph.edges(node))) {
      if (!label) continue;
      const targets = byShape.get(label.shape) ?? new Map<number, Set<Predicate>>();
      byShape.set(label.shape, targets.set(to, (targets.get(to) ?? new Set<Predicate>()).add(label.predicate)));
    }
    return byShape;
  }

  private indexOf(targets: readonly number[], via?: Omit<ObserverTransition, 'to'>): number {
    const nodes = [...new ExplicitEstimate(this.graph, Int32Array.from(targets)).close().nodes].sort((a, b) => a - b);
    const key = nodes.join();
    const known = this.indexes.get(key);
    if (known !== undefined) return known;
    const to = this.estimates.length;
    this.indexes.set(key, to);
    this.estimates.push(
      via ? { nodes, depth: this.estimates[via.from]!.depth + 1, via: { ...via, to } } : { nodes, depth: 0 },
    );
    return to;
  }
}
