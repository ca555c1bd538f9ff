import type { Predicate } from '@efa/algebra';
import type { Configuration, Model, Step, Term, Unit, Value, Variable } from '@efa/core';
import {
  GaveUp,
  assign,
  constant,
  defaultValue,
  equal,
  eventOf,
  formatValue,
  isFalse,
  sortOf,
} from '@efa/core/internal';
import type { Edge, Graph } from '../graph.js';
import type { Projection } from '../projection.js';
import { MAX_KEY_LENGTH } from '../tuning.js';
import { NEXT, NOW, rewrite } from './copies.js';
import type { Valuation } from './copies.js';
import type { Slice } from './slice.js';
import { Trials } from './trials.js';
import type { Arrival } from './trials.js';

/** They bound the graph's size, since it may be endless. Past either, the attempt gives up. */
export interface UnfoldingLimits {
  readonly nodes: number;
  /** The most configurations that one step may lead to. */
  readonly branching: number;
}

/**
 * The graph of a model with variables: a node is a state with values for its live variables. Parameters stay symbolic.
 * It is exact for any model, and finite if the variables take finitely many values.
 */
export class UnfoldedGraph implements Graph {
  readonly model: Model;
  readonly projection: Projection;
  cheapEdges = 0;
  private readonly nodes: { state: number; values: Valuation; edges?: Edge[] }[] = [];
  private readonly indexes = new Map<string, number>();
  private readonly effects = new Map<number, Term[]>();
  private readonly trials = new Map<number, Trials | undefined>();
  private starts: number[] | undefined;
  private uncounted = 0;

  /** The limits may be raised later, and what was unfolded stays. */
  constructor(
    private readonly slice: Slice,
    public limits: UnfoldingLimits,
  ) {
    this.model = slice.model;
    this.projection = slice.projection;
  }

  get initial(): readonly number[] {
    const { slice } = this;
    return (this.starts ??= this.model.initial.flatMap((state) =>
      this.listed(slice.initially(state), NOW.references(slice.live[state]!)).map((values) => this.node(state, values)),
    ));
  }

  edges(node: number): readonly Edge[] {
    const own = this.nodes[node]!;
    return (own.edges ??= this.slice.leaving[own.state]!.flatMap((transition) => this.unfold(transition, own.values)));
  }

  stateOf(node: number): number {
    return this.nodes[node]!.state;
  }

  configuration(node: number): Configuration {
    const { state, values } = this.nodes[node]!;
    return { state, variables: this.model.variables.map(({ name, type }) => values.get(name) ?? defaultValue(type)) };
  }

  start(node: number): Configuration {
    return this.slice.start(this.nodes[node]!.state, this.nodes[node]!.values);
  }

  step(from: number, edge: Edge, unit: Unit | undefined): Step {
    return this.slice.step(edge.transition, this.nodes[from]!.values, this.nodes[edge.to]!.values, unit);
  }

  renew(): void {
    this.uncounted = this.nodes.length;
  }

  private unfold(transition: number, before: Valuation): Edge[] {
    const { slice } = this;
    this.projection.budget.spend(this.model.variables.length);
    const known = NOW.at(before, this.model.variables);
    const enabled = slice.algebra.predicate(rewrite(slice.enabled[transition]!, known));
    if (isFalse(enabled)) return [];
    const trials = this.trials.get(transition);
    const tried = trials && (slice.algebra.satisfiable(enabled) ? trials.from(before) : []);
    this.cheapEdges += tried?.length ?? 0;
    const { to } = this.model.transitions[transition]!;
    const edges: Edge[] = [];
    for (const { values, labels } of tried ?? this.solve(transition, enabled, known))
      for (const label of labels) edges.push({ to: this.node(to, values), label, transition });
    return edges;
  }

  private solve(transition: number, enabled: Predicate, known: [string, Term][]): Arrival[] {
    const { slice, projection } = this;
    const event = eventOf(this.model, transition);
    const live = slice.live[this.model.transitions[transition]!.to]!;
    if (!this.effects.has(transition))
      this.effects.set(
        transition,
        live.map((variable) => slice.valueAfter(transition, variable)),
      );
    const effects = this.effects.get(transition)!;
    const after = effects.map((effect) => rewrite(effect, known));
    const open = [...live.keys()].filter((i) => after[i]!.op !== 'const');
    const equations = (sides: readonly Term[]): Predicate =>
      slice.algebra.and([enabled, ...open.map((i, j) => equal(sides[j]!, after[i]!))]);
    const unknowns = NEXT.references(open.map((i) => live[i]!));
    const choices = open.length === 0 ? [[]] : this.listed(projection.bounded(event, equations(unknowns)), unknowns);
    if (!this.trials.get(transition))
      this.trials.set(transition, Trials.of(slice, transition, effects, choices.length));
    return choices.map((chosen) => ({
      values: after.map((term, i) => (term.op === 'const' ? term.value : chosen[open.indexOf(i)]!)),
      labels: projection.observe(event, equations(chosen.map((value, j) => constant(value, unknowns[j]!.sort)))),
    }));
  }

  private listed(...question: Parameters<Slice['algebra']['solutions']>): Value[][] {
    const found: Value[][] = [];
    for (const values of this.slice.algebra.solutions(...question)) {
      if (found.push(values) > this.limits.branching) throw new GaveUp('A step leads to too many configurations.');
    }
    return found;
  }

  private node(state: number, values: readonly Value[]): number {
    const live: readonly Variable[] = this.slice.live[state]!;
    const key = `${state} ${values.map((value, i) => formatValue(value, sortOf(live[i]!.type))).join()}`;
    let node = this.indexes.get(key);
    if (node === undefined) {
      const swollen = this.limits.nodes !== Infinity && key.length > MAX_KEY_LENGTH;
      if (this.nodes.length - this.uncounted >= this.limits.nodes || swollen)
        throw new GaveUp('There are too many configurations.');
      this.indexes.set(key, (node = this.nodes.push({ state, values: assign(live, values) }) - 1));
    }
    return node;
  }
}
