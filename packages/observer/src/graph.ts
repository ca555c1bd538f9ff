import type { Configuration, Model, Step, Unit } from '@efa/core';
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
  stateOf(node: number): number;
  /** Variables that nothing can read any more have arbitrary values here. */
  configuration(node: number): Configuration;
  /** A configuration that a run can really start in, for an initial node. */
  start(node: number): Configuration;
  /** A concrete step along an edge that shows `unit`. */
  step(from: number, edge: Edge, unit: Unit | undefined): Step;
  /** For a graph that unfolds variables: how many of its edges so far took no algebra. */
  readonly cheapEdges?: number;
  /** For a graph with a limit on its nodes: those made so far count no more. */
  renew?(): void;
}
