import type { Configuration, Model, Step, Term, Transition, Unit } from '@efa/core';
import { NO_LABEL } from './graph.js';
import type { Edge, Graph } from './graph.js';
import type { IntList } from './int-list.js';
import type { Label, Projection } from './projection.js';

type Labels = readonly (Label | undefined)[];

/** The graph of a model without variables: a node is a state. */
export class StateGraph implements Graph {
  readonly initial: readonly number[];
  readonly neverSilent: boolean;
  /** The transitions that leave a state, as a chain that ends in -1. */
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  /** By transition. The model's own objects lie all over the heap, so they are read only once. */
  private readonly targets: Int32Array;
  /** Transitions with the same event and guard are of one kind. A large model has many transitions but few kinds. */
  private readonly kinds: Int32Array;
  /** By kind. */
  private readonly samples: Transition[] = [];
  private readonly labels: (Labels | undefined)[];
  private known: (Edge[] | undefined)[] | undefined;

  constructor(
    readonly model: Model,
    readonly projection: Projection,
  ) {
    if (model.variables.length > 0) throw new RangeError('This needs a model without variables.');
    const { algebra } = projection;
    this.initial = algebra.satisfiable(algebra.guard(model.initially)) ? model.initial : [];
    this.neverSilent = model.events.every(({ seen }) => seen);
    this.first = new Int32Array(model.states.length).fill(-1);
    this.next = new Int32Array(model.transitions.length);
    this.targets = new Int32Array(model.transitions.length);
    this.kinds = new Int32Array(model.transitions.length);
    this.index();
    this.labels = this.samples.map(() => undefined);
  }

  edges(node: number): readonly Edge[] {
    this.known ??= this.model.states.map(() => undefined);
    return (this.known[node] ??= this.project(node));
  }

  list(node: number, list: IntList): void {
    const { next, targets, kinds } = this;
    for (let index = this.first[node]!; index >= 0; index = next[index]!) {
      const labels = this.labelsOf(kinds[index]!);
      for (let i = 0; i < labels.length; i++) list.pushPair(labels[i]?.id ?? NO_LABEL, targets[index]!);
    }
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
    for (let index = this.first[state]!; index >= 0; index = this.next[index]!) {
      for (const label of this.labelsOf(this.kinds[index]!))
        edges.push({ to: this.targets[index]!, label, transition: index });
    }
    return edges;
  }

  private labelsOf(kind: number): Labels {
    return this.labels[kind] ?? this.observe(kind);
  }

  private observe(kind: number): Labels {
    const { event, guard } = this.samples[kind]!;
    const { projection, model } = this;
    return (this.labels[kind] = projection.observe(model.events[event]!, projection.algebra.guard(guard)));
  }

  private index(): void {
    const { first, next, targets, kinds, samples } = this;
    const { events, transitions } = this.model;
    const byEvent = events.map(() => ({
      guard: undefined as Term | undefined,
      kind: 0,
      byGuard: new Map<Term, number>(),
    }));
    for (let index = transitions.length - 1; index >= 0; index--) {
      const { from, to, event, guard } = transitions[index]!;
      const last = byEvent[event]!;
      if (last.guard !== guard) {
        if (!last.byGuard.has(guard)) last.byGuard.set(guard, samples.push(transitions[index]!) - 1);
        last.guard = guard;
        last.kind = last.byGuard.get(guard)!;
      }
      kinds[index] = last.kind;
      targets[index] = to;
      next[index] = first[from]!;
      first[from] = index;
    }
  }
}
