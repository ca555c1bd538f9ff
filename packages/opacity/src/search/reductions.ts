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
  switch (check.property) {
    case 'current-state':
      return { real: runs(graph, { end: isSecret }), cover: runs(graph, { end: isNonSecret }) };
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
        real: markedRuns(graph, isSecret),
        cover: markedRuns(graph, isNonSecret),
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
function markedRuns(graph: Graph, may: Test): Description {
  return {
    initial: graph.initial.map((node) => 2 * node),
    accepting: (state) => state % 2 === 1,
    edges(state, emit) {
      const [node, phase] = [state >> 1, state & 1];
      if (phase === 0 && may(node)) emit(MARK, state + 1);
      for (const edge of graph.edges(node)) emit(symbolOf(edge), 2 * edge.to + phase);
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
