import type { Configuration, Model, Step, Term, Unit } from '@efa/core';
import { outgoing } from '@efa/core/internal';
import type { Edge, Graph } from './graph.js';
import type { Label, Projection } from './projection.js';

/** The graph of a model without variables: a node is a state. */
export class StateGraph implements Graph {
  readonly initial: readonly number[];
  private readonly leaving: number[][];
  private readonly known: (Edge[] | undefined)[];
  /** For each event, by guard: a large model has many transitions but few guards. */
  private readonly labels: Map<Term, readonly (Label | undefined)[]>[];

  constructor(
    readonly model: Model,
    readonly projection: Projection,
  ) {
    if (model.variables.length > 0) throw new RangeError('This needs a model without variables.');
    const { algebra } = projection;
    this.initial = algebra.satisfiable(algebra.guard(model.initially)) ? model.initial : [];
    this.leaving = outgoing(model);
    this.known = model.states.map(() => undefined);
    this.labels = model.events.map(() => new Map());
  }

  edges(node: number): readonly Edge[] {
    return (this.known[node] ??= this.project(node));
  }

  stateOf(node: number): number {
    return node;
  }

  configuration(node: number): Configuration {
    return { state: node, variables: [] };
  }

  start(node: number): Configuration {
    return this.configuration(node);
  }

  step(_from: number, { transition }: Edge, unit: Unit | undefined): Step {
    const { event, guard } = this.model.transitions[transition]!;
    const params = this.projection.concretise(this.model.events[event]!, this.projection.algebra.guard(guard), unit);
    if (!params) throw new Error(`Transition ${transition} has no step for a unit that its label holds.`);
    return { transition, params };
  }

  private project(state: number): Edge[] {
    const edges: Edge[] = [];
    for (const transition of this.leaving[state]!) {
      const { to, event, guard } = this.model.transitions[transition]!;
      let labels = this.labels[event]!.get(guard);
      if (!labels) {
        labels = this.projection.observe(this.model.events[event]!, this.projection.algebra.guard(guard));
        this.labels[event]!.set(guard, labels);
      }
      for (const label of labels) edges.push({ to, label, transition });
    }
    return edges;
  }
}
