import type { Check } from '@efa/core';
import { secrecyOf } from '@efa/core/internal';
import type { Graph } from '@efa/observer/internal';

/** A check's two sets, over the nodes of a graph. */
export interface Secrets {
  isSecret(this: void, node: number): boolean;
  isNonSecret(this: void, node: number): boolean;
}

export function secretsIn(graph: Graph, check: Check): Secrets {
  const secrecy = secrecyOf(graph.model, check);
  return {
    isSecret: (node) => secrecy.isSecret(graph.configuration(node)),
    isNonSecret: (node) => secrecy.isNonSecret(graph.configuration(node)),
  };
}

export function reachesSecret(graph: Graph, check: Check): boolean {
  const { isSecret } = secretsIn(graph, check);
  const reached = new Set(graph.initial);
  for (const node of reached) {
    if (isSecret(node)) return true;
    if (check.property !== 'initial-state') for (const { to } of graph.edges(node)) reached.add(to);
  }
  return false;
}
