import type { Check, Model, Update } from '@efa/core';
import { declaredName, formatForReading, isTrue } from '@efa/core/internal';
import { MAX_CAPTION, clip } from './text.js';

export interface DiagramNode {
  readonly label: string;
  readonly initial?: boolean;
  /** `partly` is for a state that is secret only with some values of the variables or as one end of a pair, or an estimate that holds a secret. */
  readonly secret?: 'wholly' | 'partly';
  readonly highlighted?: boolean;
}

export interface DiagramEdge {
  readonly from: number;
  readonly to: number;
  readonly labels: readonly string[];
  /** Drawn dashed: the intruder does not see the name. */
  readonly unseen?: boolean;
  readonly highlighted?: boolean;
  /** If it is highlighted, the transitions of the model that it stands for. */
  readonly transitions?: readonly number[];
}

/** A graph to be drawn, as plain data. */
export interface Diagram {
  readonly nodes: readonly DiagramNode[];
  readonly edges: readonly DiagramEdge[];
  /** Says what was cut, if anything. */
  readonly note?: string;
}

export interface DiagramOptions {
  /** The index of the check whose secret is marked. Default: all secrets. */
  readonly check?: number;
  /** The indexes of the transitions of a run to highlight, in order. */
  readonly run?: readonly number[];
  /** States to keep in a cut, after those of the run. */
  readonly keep?: readonly string[];
  /** Default: 40. */
  readonly maxStates?: number;
}

const MAX_LABELS = 4;
/** Labels share these characters, since Mermaid refuses a text of over 50,000. */
const LABEL_ROOM = 12_000;
const MIN_LABEL_LENGTH = 70;
const EDGES_A_STATE = 4;

/** The states to mark. A secret value is in no state more than in another. */
export function secretStatesOf({ secret, secretWhen, secretValue, secretEvents, secretPairs }: Check): {
  states: readonly number[];
  extent: DiagramNode['secret'];
} {
  if (secretPairs) return { states: secretPairs.flatMap(({ from, to }) => [...from, ...to]), extent: 'partly' };
  return { states: (secretValue ?? secretEvents) ? [] : secret, extent: secretWhen ? 'partly' : 'wholly' };
}

/**
 * A model as a diagram. A large one is cut to the neighbourhood of the run, or of its initial states.
 *
 * @example
 * toMermaid(diagramOf(model, { run: witness.run.map(({ transition }) => transition) }));
 */
export function diagramOf(model: Model, { check, run = [], keep = [], maxStates = 40 }: DiagramOptions = {}): Diagram {
  const secrecy = new Map<number, DiagramNode['secret']>();
  for (const own of check === undefined ? model.checks : [model.checks[check]!]) {
    const { states, extent } = secretStatesOf(own);
    for (const state of states) if (secrecy.get(state) !== 'wholly') secrecy.set(state, extent);
  }
  const [initial, taken] = [new Set(model.initial), new Set(run)];
  const path = run.flatMap((transition) => [model.transitions[transition]!.from, model.transitions[transition]!.to]);
  const visited = new Set(path);
  const nodes = model.states.map((label, state) => ({
    label,
    initial: initial.has(state),
    secret: secrecy.get(state),
    highlighted: visited.has(state),
  }));
  const wanted = new Set(keep);
  // From the end of the run, where the secret is given away.
  const seeds = [
    ...path.reverse(),
    ...[...model.states.keys()].filter((state) => wanted.has(model.states[state]!)),
    ...(run.length > 0 ? [] : model.initial),
  ];
  const edges = model.transitions.map(({ from, to, event }, index) => ({
    from,
    to,
    highlighted: taken.has(index),
    unseen: !model.events[event]!.seen,
    transitions: [index],
  }));
  return cut(
    nodes,
    edges,
    ({ transitions: [index] }, room) => labelOf(model, index!, room),
    seeds,
    maxStates,
    run.length > 0 ? 'around the leaking run' : 'from the start',
  );
}

const assignmentsOf = ({ variable, value, written }: Update): string[] =>
  written?.map(({ text }) => text) ?? [`${variable.name} := ${formatForReading(value)}`];

/** What does not fit is named by its line. */
function labelOf(model: Model, transition: number, room: number): string {
  const { event, guard, update, location } = model.transitions[transition]!;
  const { name, params } = model.events[event]!;
  const names = [...new Set(params.map(declaredName))];
  const head = names.length > 0 ? `${name}(${names.join(', ')})` : name;
  const effects = [...new Set(update.flatMap(assignmentsOf))].join(', ');
  const guards = isTrue(guard) ? [''] : [` [${formatForReading(guard)}]`, ` [guard at line ${location.line}]`];
  const updates = effects ? [` / ${effects}`, ` / update at line ${location.line}`] : [''];
  const labels = guards.flatMap((own) => updates.map((effect) => head + own + effect));
  return labels.find(({ length }) => length <= room) ?? labels.at(-1)!;
}

/** Keeps the nodes nearest to the seeds, and joins parallel edges. Only the edges that stay are asked for their label. */
export function cut<E extends Omit<DiagramEdge, 'labels'>>(
  nodes: readonly DiagramNode[],
  edges: readonly E[],
  label: (edge: E, room: number) => string,
  seeds: readonly number[],
  most: number,
  where: string,
): Diagram {
  const near = new Set(nodes.length <= most ? nodes.keys() : [...new Set(seeds)].slice(0, most));
  for (let size = 0; size < near.size && near.size < Math.min(most, nodes.length);) {
    const ring = new Set(near);
    size = near.size;
    for (const { from, to } of edges)
      if (near.size < most && (ring.has(from) || ring.has(to))) near.add(ring.has(from) ? to : from);
  }
  const positions = new Map([...near].sort((a, b) => a - b).map((node, position) => [node, position]));
  const groups = new Map<string, E[]>();
  for (const edge of edges.filter(({ from, to }) => near.has(from) && near.has(to))) {
    const key = `${edge.from} ${edge.to} ${edge.highlighted} ${edge.unseen}`;
    if (groups.has(key)) groups.get(key)!.push(edge);
    else groups.set(key, [edge]);
  }
  const kept = new Set(
    [...groups.values()]
      .sort((a, b) => Number(b[0]!.highlighted ?? 0) - Number(a[0]!.highlighted ?? 0))
      .slice(0, EDGES_A_STATE * most),
  );
  const drawn = [...groups.values()].filter((group) => kept.has(group));
  const shown = drawn.reduce((sum, { length }) => sum + length, 0);
  const labelled = drawn.reduce((sum, { length }) => sum + Math.min(length, MAX_LABELS), 0);
  const room = Math.max(MIN_LABEL_LENGTH, Math.min(MAX_CAPTION, Math.floor(LABEL_ROOM / labelled)));
  return {
    nodes: [...positions.keys()].map((node) => nodes[node]!),
    edges: drawn.map((group) => {
      const [{ from, to, highlighted, unseen }] = group as [E];
      const more = group.length > MAX_LABELS ? [`… ${group.length - MAX_LABELS} more`] : [];
      const labels = [...group.slice(0, MAX_LABELS).map((edge) => clip(label(edge, room), room)), ...more];
      return {
        from: positions.get(from)!,
        to: positions.get(to)!,
        labels,
        highlighted,
        unseen,
        ...(highlighted && { transitions: group.flatMap((edge) => edge.transitions ?? []) }),
      };
    }),
    ...((near.size < nodes.length || shown < edges.length) && {
      note: `Cut to ${near.size} of ${nodes.length} states and ${shown} of ${edges.length} transitions, ${where}.`,
    }),
  };
}

export const COLOURS = {
  run: '#d1242f',
  cover: '#1a7f37',
  wholly: '#ffd8a8',
  partly: '#fff3df',
  plain: '#ffffff',
  parts: '#ffebe9',
  aside: '#f6f8fa',
  line: '#57606a',
  text: '#1f2328',
} as const;
