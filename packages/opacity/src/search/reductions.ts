// Each property as an inclusion. A state of either automaton is a node of the graph in one of a few phases.
import type { Check } from '@efa/core';
import type { Edge, Graph } from '@efa/observer/internal';
import { secretsIn } from '../secrets.js';
import { FIRST_UNIT, MARK, SILENT } from './automaton.js';
import type { Description, Inclusion } from './automaton.js';

type Test = (node: number) => boolean;

const always: Test = () => true;
const symbolOf = ({ label }: Edge): number => (label ? FIRST_UNIT + label.id : SILENT);

export function reduce(graph: Graph, check: Check): Inclusion {
  const { isSecret, isNonSecret } = secretsIn(graph, check);
  const isSafe: Test = (node) => !isSecret(node);
  const toSecret = (): Test => leadsTo(graph, check.secret);
  const toCover = (): Test => (check.nonSecret ? leadsTo(graph, check.nonSecret) : always);
  switch (check.property) {
    case 'current-state':
      return {
        real: runs(graph, { through: toSecret(), end: isSecret }),
        cover: runs(graph, { through: toCover(), end: isNonSecret }),
      };
    case 'initial-state':
      return {
        real: runs(graph, { start: isSecret }),
        cover: runs(graph, { start: isNonSecret }),
        coversItself: always,
      };
    case 'strong-infinite-step':
      return { real: runs(graph, {}), cover: runs(graph, { start: isSafe, through: isSafe }) };
    case 'infinite-step':
    case 'k-step': {
      const inside: Test = (state) => state % 2 === 1;
      const window = check.k === undefined ? {} : { window: { k: check.k, inside } };
      return {
        real: markedRuns(graph, toSecret(), isSecret),
        cover: markedRuns(graph, toCover(), isNonSecret),
        coversItself: inside,
        ...window,
      };
    }
    case 'strong-k-step':
      return {
        real: windowedRuns(graph, always),
        cover: windowedRuns(graph, isSafe),
        window: { k: check.k!, inside: (state) => state % 3 === WINDOW },
      };
  }
}

/** Whether transitions lead from a node to one of these states, whatever their guards. It spares projecting the rest. */
function leadsTo(graph: Graph, states: readonly number[]): Test {
  const { transitions, states: all } = graph.model;
  const lastInto = new Int32Array(all.length).fill(-1);
  const previous = new Int32Array(transitions.length);
  transitions.forEach(({ to }, index) => {
    previous[index] = lastInto[to]!;
    lastInto[to] = index;
  });
  const leads = new Uint8Array(all.length);
  const pending = [...states];
  for (const state of states) leads[state] = 1;
  for (const state of pending) {
    for (let index = lastInto[state]!; index >= 0; index = previous[index]!) {
      const { from } = transitions[index]!;
      if (leads[from] === 0) pending.push(from);
      leads[from] = 1;
    }
  }
  return (node) => leads[graph.stateOf(node)] === 1;
}

function runs(
  graph: Graph,
  { start = always, through, end = always }: { start?: Test; through?: Test; end?: Test },
): Description {
  return {
    initial: graph.initial.filter(start),
    accepting: end,
    edges(node, emit) {
      for (const edge of graph.edges(node)) if (!through || through(edge.to)) emit(symbolOf(edge), edge.to);
    },
  };
}

/** Runs that pass the mark once, in a node that `may` bear it. The phase says whether they have. */
function markedRuns(graph: Graph, through: Test, may: Test): Description {
  return {
    initial: graph.initial.map((node) => 2 * node),
    accepting: (state) => state % 2 === 1,
    edges(state, emit) {
      const [node, phase] = [state >> 1, state & 1];
      if (phase === 0 && may(node)) emit(MARK, state + 1);
      for (const edge of graph.edges(node))
        if (phase === 1 || through(edge.to)) emit(symbolOf(edge), 2 * edge.to + phase);
    },
  };
}

const [ARRIVED, EARLY, WINDOW] = [0, 1, 2];

/**
 * Runs that keep to `allowed` nodes from the mark on. The mark stands at the start or right after a unit, since the last k
 * units take in the silent steps before them. Guessing it costs the same for every k, where counting ages would not.
 */
function windowedRuns(graph: Graph, allowed: Test): Description {
  return {
    initial: graph.initial.map((node) => 3 * node + ARRIVED),
    accepting: (state) => state % 3 === WINDOW,
    edges(state, emit) {
      const [node, phase] = [Math.floor(state / 3), state % 3];
      if (phase === ARRIVED && allowed(node)) emit(MARK, 3 * node + WINDOW);
      for (const edge of graph.edges(node)) {
        if (phase !== WINDOW) emit(symbolOf(edge), 3 * edge.to + (edge.label ? ARRIVED : EARLY));
        else if (allowed(edge.to)) emit(symbolOf(edge), 3 * edge.to + WINDOW);
      }
    },
  };
}
