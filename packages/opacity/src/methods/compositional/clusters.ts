// A cluster is a least set of components and variables that shares no variable with the rest, not even by `initially`.
import type { Event, Term, Variable } from '@efa/core';
import { and, conjuncts, freeVariables, holds, isTrue, participantsOf, stateVariableOf } from '@efa/core/internal';
import type { Factor, Network } from '@efa/core/internal';

export interface Cluster {
  readonly factors: number[];
  readonly variables: Variable[];
  readonly initially: Term[];
}

/** The intruder sees its name and all its values, so a cover has it exactly where the real run has. */
export const isFullySeen = ({ seen, params }: Event): boolean =>
  seen && params.every(({ seenWhen }) => isTrue(seenWhen));

export const namesIn = (terms: readonly Term[]): string[] => terms.flatMap((term) => [...freeVariables(term).keys()]);

/** The parameters and variables that a component's transitions read or write. */
export const namesUsedBy = ({ transitions }: Pick<Factor, 'transitions'>): Set<string> =>
  new Set(
    transitions.flatMap(({ guard, update }) => [
      ...freeVariables(guard).keys(),
      ...update.flatMap(({ variable, value }) => [variable.name, ...freeVariables(value).keys()]),
    ]),
  );

/** Classes of things that have been joined. */
export class Partition<T> {
  private readonly parents = new Map<T, T>();

  find(item: T): T {
    const path: T[] = [];
    for (; this.parents.has(item); item = this.parents.get(item)!) path.push(item);
    for (const own of path) this.parents.set(own, item);
    return item;
  }

  join(items: readonly T[]): void {
    for (const item of items) {
      const [root, own] = [this.find(items[0]!), this.find(item)];
      if (root !== own) this.parents.set(own, root);
    }
  }
}

/** Some clusters as a network of their own, in which nothing else restrains an event. */
export interface Subsystem {
  readonly network: Network;
  /** The index that each of its components has in the whole. */
  readonly factors: readonly number[];
}

export class Clusters {
  readonly all: Cluster[];
  /** By the name of a variable, or of that for a component's state. */
  private readonly owners = new Map<string, Cluster>();
  private readonly takers = new Map<number, Cluster[]>();

  constructor(readonly network: Network) {
    const { factors, variables } = network;
    const declared = new Set(variables.map(({ name }) => name));
    const conditions = conjuncts(holds(network.initially));
    const partition = new Partition<string>();
    for (const condition of conditions) partition.join(namesIn([condition]));
    if (declared.size > 0) {
      for (const [index, factor] of factors.entries())
        partition.join([stateVariableOf(index), ...[...namesUsedBy(factor)].filter((name) => declared.has(name))]);
    }
    const clusterOf = (name: string): Cluster => {
      const root = partition.find(name);
      if (!this.owners.has(root)) this.owners.set(root, { factors: [], variables: [], initially: [] });
      return this.owners.set(name, this.owners.get(root)!).get(name)!;
    };
    for (const index of factors.keys()) clusterOf(stateVariableOf(index)).factors.push(index);
    for (const variable of variables) clusterOf(variable.name).variables.push(variable);
    for (const condition of conditions)
      clusterOf(namesIn([condition])[0] ?? stateVariableOf(0)).initially.push(condition);
    this.all = [...new Set(this.owners.values())];
    for (const [event, own] of participantsOf(factors))
      this.takers.set(event, this.holding(own.map((factor) => stateVariableOf(factor))));
  }

  /** Those that an event cannot happen without. */
  taking(event: number): readonly Cluster[] {
    return this.takers.get(event) ?? [];
  }

  holding(names: readonly string[]): Cluster[] {
    return [...new Set(names.flatMap((name) => this.owners.get(name) ?? []))];
  }

  eventsOf(clusters: Iterable<Cluster>): number[] {
    const factors = [...clusters].flatMap((cluster) => cluster.factors);
    return [...new Set(factors.flatMap((factor) => this.network.factors[factor]!.alphabet))];
  }

  /** With all clusters that events which are not fully seen connect them to. */
  groupOf(clusters: Iterable<Cluster>): Set<Cluster> {
    const group = new Set(clusters);
    const followed = new Set<number>();
    for (const cluster of group) {
      for (const event of this.eventsOf([cluster])) {
        if (followed.has(event) || isFullySeen(this.network.events[event]!)) continue;
        followed.add(event);
        for (const other of this.taking(event)) group.add(other);
      }
    }
    return group;
  }

  subsystem(clusters: Iterable<Cluster>, events = this.network.events): Subsystem {
    const own = [...clusters];
    const factors = own.flatMap((cluster) => cluster.factors).sort((a, b) => a - b);
    const variables = new Set(own.flatMap((cluster) => cluster.variables));
    const network: Network = {
      file: this.network.file,
      events,
      variables: this.network.variables.filter((variable) => variables.has(variable)),
      initially: and(own.flatMap((cluster) => cluster.initially)),
      factors: factors.map((factor) => this.network.factors[factor]!),
    };
    return { network, factors };
  }
}
