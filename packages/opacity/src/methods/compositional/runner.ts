import { fire } from '@efa/core';
import type { Value, Variable } from '@efa/core';
import {
  GaveUp,
  Product,
  allValues,
  assign,
  defaultValue,
  evaluate,
  formatValue,
  joinOf,
  limitsOf,
  sizeOf,
  sortOf,
  transitionOf,
} from '@efa/core/internal';
import type { JointStep, Network } from '@efa/core/internal';
import { COMPOSITIONAL } from '../../tuning.js';
import type { Subsystem } from './clusters.js';

/** All values of the names that are `used`, beside one of each other; `undefined` if there are more than `most`. */
export function tuplesOf(
  names: readonly Variable[],
  used: (name: string) => boolean,
  most = COMPOSITIONAL.mostValues,
): Value[][] | undefined {
  const count = names.reduce((all, { name, type }) => (used(name) ? all * (sizeOf(type) ?? most + 1n) : all), 1n);
  if (count > most) return undefined;
  return names.reduce<Value[][]>(
    (all, { name, type }) =>
      all.flatMap((rest) => (used(name) ? allValues(type) : [defaultValue(type)]).map((value) => [...rest, value])),
    [[]],
  );
}

export const startsOf = ({ variables, initially }: Network): Value[][] | undefined =>
  tuplesOf(variables, () => true, COMPOSITIONAL.mostStarts)?.filter(
    (values) => evaluate(initially, assign(variables, values)) === true,
  );

export interface Successor {
  readonly step: JointStep;
  readonly to: number;
}

/** Runs a few components on concrete values, by the evaluator alone. A node is a configuration. */
export class Runner {
  readonly initial: number[];
  private readonly product: Product;
  private readonly nodes: { state: number; variables: readonly Value[] }[] = [];
  private readonly indexes = new Map<string, number>();

  /** Past `most` nodes it throws GaveUp. */
  constructor(
    private readonly subsystem: Subsystem,
    starts: readonly (readonly Value[])[],
    private readonly most: number,
  ) {
    const { factors } = subsystem.network;
    this.product = new Product(factors, { ...limitsOf(factors), states: most, transitions: 20 * most });
    this.initial = this.product.initial.flatMap((state) => starts.map((values) => this.node(state, values)));
  }

  get size(): number {
    return this.nodes.length;
  }

  configuration(node: number): { states: number[]; variables: readonly Value[] } {
    const { state, variables } = this.nodes[node]!;
    return { states: [...this.product.tuple(state)], variables };
  }

  /** The steps with the values that are offered for each event. Their moves number components as the whole does. */
  successors(node: number, offered: (event: number) => readonly (readonly Value[])[]): Successor[] {
    const { network, factors } = this.subsystem;
    const { state, variables } = this.nodes[node]!;
    const found: Successor[] = [];
    this.product.expand(state, (event, arcs, to) => {
      const tuples = offered(event);
      if (tuples.length === 0) return;
      const joint = joinOf(arcs.map((arc) => transitionOf(network.factors, arc)));
      const model = {
        events: network.events,
        variables: network.variables,
        transitions: [{ ...joint, from: 0, to: 0, event }],
      };
      const moves = arcs.map(({ factor, transition }) => ({ factor: factors[factor]!, transition }));
      for (const params of tuples) {
        const next = fire(model, { state: 0, variables }, { transition: 0, params });
        if (next) found.push({ step: { event, params, moves }, to: this.node(to, next.variables) });
      }
    });
    return found;
  }

  private node(state: number, variables: readonly Value[]): number {
    const names = this.subsystem.network.variables;
    const key = `${state} ${variables.map((value, i) => formatValue(value, sortOf(names[i]!.type))).join()}`;
    if (!this.indexes.has(key)) {
      if (this.size >= this.most) throw new GaveUp('There are too many configurations.');
      this.indexes.set(key, this.nodes.push({ state, variables }) - 1);
    }
    return this.indexes.get(key)!;
  }
}
