// The estimate after a concrete observation (Definition 10), with the way back to a run.
import type { Run, Step, Unit } from '@efa/core';
import type { Edge, Graph } from './graph.js';
import type { Label } from './projection.js';

/** How a run reaches a node: the last edge, the unit it showed, and the way to its source. */
export interface Trail {
  readonly node: number;
  readonly via?: { readonly from: Trail; readonly edge: Edge; readonly unit?: Unit };
}

/** The nodes that are possible, each with one run that leads there. */
export type Layer = ReadonlyMap<number, Trail>;

export const startingAt = (nodes: readonly number[]): Layer => new Map(nodes.map((node) => [node, { node }]));

export const restrict = (layer: Layer, keep: (node: number) => boolean): Layer =>
  new Map([...layer].filter(([node]) => keep(node)));

/** Adds all that silent steps reach, through `allowed` nodes only. */
export function settle(graph: Graph, layer: Layer, allowed: (node: number) => boolean = () => true): Layer {
  const reached = new Map([...layer].filter(([node]) => allowed(node)));
  for (const from of reached.values()) {
    for (const edge of graph.edges(from.node)) {
      if (edge.label || reached.has(edge.to) || !allowed(edge.to)) continue;
      reached.set(edge.to, { node: edge.to, via: { from, edge } });
    }
  }
  return reached;
}

/** The nodes that one step showing `unit` leads to. */
export function advance(graph: Graph, layer: Layer, unit: Unit): Layer {
  const { projection } = graph;
  const shape = projection.shape(unit.event, unit.sorts);
  const values = new Map(shape.variables.map(({ name }, i) => [name, unit.values[i]!]));
  const answers = new Map<Label, boolean>();
  const reached = new Map<number, Trail>();
  for (const from of layer.values()) {
    for (const edge of graph.edges(from.node)) {
      const { label, to } = edge;
      if (label?.shape !== shape || reached.has(to)) continue;
      if (!answers.has(label)) answers.set(label, projection.algebra.holds(label.predicate, values));
      if (answers.get(label)) reached.set(to, { node: to, via: { from, edge, unit } });
    }
  }
  return reached;
}

/** The estimates before the first unit and after each one. */
export function follow(
  graph: Graph,
  start: Layer,
  units: readonly Unit[],
  allowed?: (node: number) => boolean,
): Layer[] {
  const layers = [settle(graph, start, allowed)];
  for (const unit of units) layers.push(settle(graph, advance(graph, layers.at(-1)!, unit), allowed));
  return layers;
}

/** The trails from the start to `end`, in order. */
export function unwind(end: Trail): Trail[] {
  const trails: Trail[] = [];
  for (let trail: Trail | undefined = end; trail; trail = trail.via?.from) trails.push(trail);
  return trails.reverse();
}

export function runAlong(graph: Graph, end: Trail): Run {
  const trails = unwind(end);
  const steps = trails.flatMap(({ via }): Step[] => (via ? [graph.step(via.from.node, via.edge, via.unit)] : []));
  return { start: graph.start(trails[0]!.node), steps };
}
