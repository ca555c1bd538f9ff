import { Undecided } from '@efa/algebra';
import type { Model, Variable } from '@efa/core';
import { EVERYWHERE, NOWHERE, formatValue, memberOf, sizeOf, sortOf } from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import type { Diagrams } from './bdd/follower.js';
import { bddModule } from './bdd/load.js';
import { wordOf } from './estimate.js';
import { follow, restrict, startingAt } from './follow.js';
import type { Layer } from './follow.js';
import type { Graph } from './graph.js';
import type { Projection } from './projection.js';
import type { Course, Follower, Route } from './route.js';
import { StateGraph } from './state-graph.js';
import { MARK, prepared, systemAlong } from './variables/course.js';
import { Slice } from './variables/slice.js';
import { systemOf } from './variables/system.js';
import type { TransitionSystem } from './variables/system.js';
import { UnfoldedGraph } from './variables/unfolded-graph.js';
import { accepts, countAfter } from './variables/word.js';
import type { Letter } from './variables/word.js';

/** Up to this many configurations in a state, listing them is the quickest way to follow an observation. */
const FEW = 256n;
const UNLIMITED = { nodes: Infinity, branching: Infinity };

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

/** The nodes in which each leg of a route may end. */
export function layersAlong(graph: Graph, route: Route): Layer[] {
  let layer = startingAt(graph.initial);
  return route.map(({ from, within, units = [] }) => {
    const begins = nodesIn(graph, from);
    return (layer = follow(graph, begins ? restrict(layer, begins) : layer, units, nodesIn(graph, within)));
  });
}

/** The graph must keep all variables that the routes read. */
export const graphFollower = (graph: Graph): Follower => ({
  admits: (route) => layersAlong(graph, route).at(-1)!.nodes.length > 0,
  count: (route, variables) =>
    BigInt(new Set(Array.from(layersAlong(graph, route).at(-1)!.nodes, valuesAt(graph, variables))).size),
});

/** Each leg is a phase, and a mark leads to the next. */
const courseOf = (route: Route): Course => ({
  start: route[0]!.from ?? EVERYWHERE,
  phases: route.map(({ within = EVERYWHERE }, i) => {
    const next = route[i + 1];
    const mark = next && { at: next.from ?? EVERYWHERE, to: i + 1 };
    return { within, afterUnit: i, afterSilence: i, mark, end: next ? NOWHERE : EVERYWHERE };
  }),
});

function symbolicFollower(slice: Slice): Follower {
  const along = (route: Route): [TransitionSystem, Letter[]] => [
    prepared(systemAlong(systemOf(slice), courseOf(route))),
    route.flatMap(({ units = [] }) => [{ shape: MARK, values: [] }, ...wordOf(slice.projection, units)]).slice(1),
  ];
  return {
    admits: (route) => accepts(...along(route)),
    count: (route, variables, enough) => countAfter(...along(route), variables, enough),
  };
}

/** Follows each route in the way that suits the variables that matter to it. `symbolic` says that symbols are known to suit. */
export function followerOf(model: Model, projection: Projection, symbolic = false): Follower {
  const finite = model.variables.every(({ type }) => sizeOf(type) !== undefined);
  let diagrams: Diagrams | undefined;
  function ask<T>(route: Route, variables: readonly Variable[], question: (follower: Follower) => T): T {
    if (model.variables.length === 0) return question(graphFollower(new StateGraph(model, projection)));
    const regions = route.flatMap(({ from, within }) => [from ?? EVERYWHERE, within ?? EVERYWHERE]);
    const slice = new Slice(model, projection, regions, { variables });
    const listing = (): T => question(graphFollower(new UnfoldedGraph(slice, UNLIMITED)));
    const { configurations } = slice;
    if (configurations !== undefined && configurations <= FEW) return listing();
    const answer =
      finite && !symbolic ? (diagrams ??= bddModule.get().diagramsOf(model, projection, route))(question) : undefined;
    if (answer !== undefined) return answer;
    try {
      return question(symbolicFollower(slice));
    } catch (error) {
      if (error instanceof Undecided && configurations !== undefined) return listing();
      throw error;
    }
  }
  return {
    admits: (route) => ask(route, [], (follower) => follower.admits(route)),
    count: (route, variables, enough) => ask(route, variables, (follower) => follower.count(route, variables, enough)),
  };
}
