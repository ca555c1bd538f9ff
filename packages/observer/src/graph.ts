import type { Configuration, Model, Step, Unit, Variable } from '@efa/core';
import { EVERYWHERE, formatValue, memberOf, sortOf } from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import type { IntList } from './int-list.js';
import type { Label, Projection } from './projection.js';

/** An observable transition. Without a label it is silent. */
export interface Edge {
  readonly to: number;
  readonly label: Label | undefined;
  /** Its index in the model. */
  readonly transition: number;
}

/** A model as the intruder sees it. Nodes are numbered configurations; edges are worked out when first asked for. */
export interface Graph {
  readonly model: Model;
  readonly projection: Projection;
  readonly initial: readonly number[];
  edges(node: number): readonly Edge[];
  /** `listEdges`, for a graph that can do it without making an object of each. */
  list?(node: number, list: IntList): void;
  stateOf(node: number): number;
  /** Variables that nothing can read any more have arbitrary values here. */
  configuration(node: number): Configuration;
  /** A configuration that a run can really start in, for an initial node. */
  start(node: number): Configuration;
  /** A concrete step along an edge that shows `unit`. */
  step(from: number, edge: Edge, unit: Unit | undefined): Step;
  /** True if it is known that every edge has a label. */
  readonly neverSilent?: boolean;
  /** For a graph that unfolds variables: how many of its edges so far took no algebra. */
  readonly cheapEdges?: number;
  /** For a graph with a limit on its nodes: those made so far count no more. */
  renew?(): void;
}

export const NO_LABEL = -1;

/** Appends the id of the label and the target of each edge of a node. */
export function listEdges(graph: Graph, node: number, list: IntList): void {
  if (graph.list) graph.list(node, list);
  else for (const { label, to } of graph.edges(node)) list.pushPair(label ? label.id : NO_LABEL, to);
}

/** Tells the nodes of a region; `undefined` if that is all of them. */
export function nodesIn(graph: Graph, region: Region = EVERYWHERE): ((node: number) => boolean) | undefined {
  if (region === EVERYWHERE) return undefined;
  if (region.op === 'states') {
    const inside = new Uint8Array(region.states.reduce((most, state) => Math.max(most, state + 1), 0));
    for (const state of region.states) inside[state] = 1;
    return (node) => inside[graph.stateOf(node)] === 1;
  }
  const has = memberOf(graph.model, region);
  return (node) => has(graph.configuration(node));
}

/** The values of some live variables in a node, as a key. */
export function valuesAt(graph: Graph, variables: readonly Variable[]): (node: number) => string {
  const indexes = variables.map(({ name }) => graph.model.variables.findIndex((own) => own.name === name));
  return (node) => {
    const values = graph.configuration(node).variables;
    return indexes.map((index, i) => formatValue(values[index]!, sortOf(variables[i]!.type))).join();
  };
}
