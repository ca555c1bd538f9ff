// A question as an inclusion. A state of either automaton is a node of the graph in one of the phases of its course.
import type { Model } from '@efa/core';
import { EVERYWHERE, NOWHERE } from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import { NO_LABEL, listEdges, memoised, nodesIn, valuesAt } from '@efa/observer/internal';
import type { Graph } from '@efa/observer/internal';
import { courseOf } from '../../question.js';
import type { Question, Side } from '../../question.js';
import { FIRST_UNIT, MARK, SILENT } from './automaton.js';
import type { Description, Inclusion } from './automaton.js';

type Test = (node: number) => boolean;

const always: Test = () => true;
const never: Test = () => false;

export function inclusionOf(graph: Graph, question: Question): Inclusion {
  const { moment, k, real, cover, anonymitySet } = question;
  const count = courseOf(question, real).phases.length;
  const inside: Test = (state) => state % count === count - 1;
  let incoming: Incoming | undefined;
  const hopeful = (goal: readonly number[]): Test => leadsTo(graph, (incoming ??= incomingOf(graph.model)), goal);
  return {
    real: runsOf(graph, question, real, hopeful),
    cover: runsOf(graph, question, cover, hopeful),
    ...(k !== undefined && { window: { k, inside } }),
    ...(moment !== 'end' && !cover.after && { coversItself: inside }),
    ...(anonymitySet && {
      anonymitySet: { fewest: Number(anonymitySet.fewest), valueOf: memoised(valuesAt(graph, anonymitySet.variables)) },
    }),
  };
}

function runsOf(graph: Graph, question: Question, side: Side, towards: (goal: readonly number[]) => Test): Description {
  const course = courseOf(question, side);
  const count = course.phases.length;
  const test = (region: Region): Test => (region === NOWHERE ? never : (nodesIn(graph, region) ?? always));
  const goal = question.moment === 'start' ? undefined : statesAround(side.at ?? EVERYWHERE);
  const hopeful = goal && towards(goal);
  const phases = course.phases.map(({ within, afterUnit, afterSilence, mark, end }) => ({
    through: end === EVERYWHERE ? nodesIn(graph, within) : hopeful,
    afterUnit,
    afterSilence,
    mayMark: mark ? test(mark.at) : never,
    afterMark: mark?.to ?? 0,
    ends: test(end),
  }));
  return {
    initial: graph.initial.filter(test(course.start)).map((node) => count * node),
    accepting: (state) => phases[state % count]!.ends((state / count) | 0),
    edges(state, list) {
      const node = (state / count) | 0;
      const { through, afterUnit, afterSilence, mayMark, afterMark } = phases[state % count]!;
      if (mayMark !== never && mayMark(node)) list.pushPair(MARK, count * node + afterMark);
      let kept = list.length;
      listEdges(graph, node, list);
      const { items, length } = list;
      for (let at = kept; at < length; at += 2) {
        const label = items[at]!;
        const to = items[at + 1]!;
        if (through && !through(to)) continue;
        items[kept++] = label === NO_LABEL ? SILENT : FIRST_UNIT + label;
        items[kept++] = count * to + (label === NO_LABEL ? afterSilence : afterUnit);
      }
      list.length = kept;
    },
  };
}

/** The transitions into each state, as a chain that ends in -1. */
interface Incoming {
  readonly last: Int32Array;
  readonly previous: Int32Array;
  readonly sources: Int32Array;
}

function incomingOf({ transitions, states }: Model): Incoming {
  const last = new Int32Array(states.length).fill(-1);
  const previous = new Int32Array(transitions.length);
  const sources = new Int32Array(transitions.length);
  const incoming = { last, previous, sources };
  for (let index = 0; index < transitions.length; index++) {
    const { from, to } = transitions[index]!;
    sources[index] = from;
    previous[index] = last[to]!;
    last[to] = index;
  }
  return incoming;
}

/** Whether transitions lead from a node to one of these states, whatever their guards. It spares projecting the rest. */
function leadsTo(graph: Graph, { last, previous, sources }: Incoming, states: readonly number[]): Test {
  const leads = new Uint8Array(last.length);
  const test: Test = (node) => leads[graph.stateOf(node)] === 1;
  const pending = [...states];
  for (const state of states) leads[state] = 1;
  for (let i = 0; i < pending.length; i++) {
    for (let index = last[pending[i]!]!; index >= 0; index = previous[index]!) {
      const from = sources[index]!;
      if (leads[from] === 0) pending.push(from);
      leads[from] = 1;
    }
  }
  return test;
}

/** States that hold all of a region, if it lists any. */
function statesAround(region: Region): readonly number[] | undefined {
  if (region.op === 'states') return region.states;
  if (region.op === 'when' || region.op === 'not') return undefined;
  const parts = region.regions.map(statesAround);
  if (region.op === 'and') return parts.find((part) => part !== undefined);
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}
