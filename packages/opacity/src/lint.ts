import { Undecided } from '@efa/algebra';
import type { Diagnostic, DiagnosticCode, Location, Model } from '@efa/core';
import { FILE_START, eventOf } from '@efa/core/internal';
import {
  NOW,
  Slice,
  TooLarge,
  UnfoldedGraph,
  statesOf,
  systemOf,
  withInvariants,
  withProjection,
} from '@efa/observer/internal';
import { Checker } from './checker.js';
import type { CheckOptions } from './checker.js';

const LIMITS = { nodes: 30_000, branching: 256 };

/**
 * Warnings about what a model cannot do: a guard that never holds, a state or a secret that is never reached.
 * Each is proved. With unbounded variables some may be missed.
 *
 * @example
 * for (const { message } of await lint(model)) console.log(message);
 */
export async function lint(model: Model, options: CheckOptions = {}): Promise<Diagnostic[]> {
  const diagnostics = await withProjection((projection) => lintStructure(new Slice(model, projection)));
  const checker = new Checker(model, options);
  try {
    for (const index of model.checks.keys()) diagnostics.push(...(await checker.lintSecret(index)));
  } finally {
    checker.dispose();
  }
  return diagnostics.sort((a, b) => a.location.line - b.location.line);
}

function lintStructure(slice: Slice): Diagnostic[] {
  const { model, algebra, projection, enabled } = slice;
  const diagnostics: Diagnostic[] = [];
  const warn = (code: DiagnosticCode, message: string, location: Location): unknown =>
    diagnostics.push({ file: model.file, severity: 'warning', code, message, location });
  const reachable = reachablePart(slice);
  const firstMention = new Map<number, Location>();
  model.transitions.forEach(({ from, to, location }, index) => {
    for (const state of [from, to]) if (!firstMention.has(state)) firstMention.set(state, location);
    const event = eventOf(model, index);
    const step = `${event.name} from ${model.states[from]} to ${model.states[to]}`;
    try {
      if (
        !algebra.satisfiable(projection.bounded(event, algebra.and([...NOW.bounds(model.variables), enabled[index]!])))
      ) {
        warn('dead-guard', `The step ${step} can never be taken: no values enable it.`, location);
      } else if (reachable?.states.has(from) && !reachable.transitions.has(index)) {
        warn(
          'dead-guard',
          `The step ${step} is never taken: the variables never have values there that enable it.`,
          location,
        );
      }
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
      warn('undecided', `The solver cannot tell whether the step ${step} can be taken.`, location);
    }
  });
  model.states.forEach((name, state) => {
    if (reachable && !reachable.states.has(state))
      warn(
        'unreachable-state',
        `No run reaches the state ${JSON.stringify(name)}.`,
        firstMention.get(state) ?? FILE_START,
      );
  });
  return diagnostics;
}

/** At least the states and transitions that runs use; exactly those if the variables can be unfolded. */
function reachablePart(slice: Slice): { states: Set<number>; transitions: Set<number | undefined> } | undefined {
  try {
    try {
      const graph = new UnfoldedGraph(slice, { ...LIMITS, nodes: LIMITS.nodes + slice.model.states.length });
      const nodes = new Set(graph.initial);
      for (const node of nodes) for (const { to } of graph.edges(node)) nodes.add(to);
      return {
        states: new Set([...nodes].map((node) => graph.stateOf(node))),
        transitions: new Set([...nodes].flatMap((node) => graph.edges(node).map(({ transition }) => transition))),
      };
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      const system = withInvariants(systemOf(slice));
      const states = statesOf(system);
      return {
        states,
        transitions: new Set([...states].flatMap((state) => system.rules(state).map(({ transition }) => transition))),
      };
    }
  } catch (error) {
    if (error instanceof Undecided) return undefined;
    throw error;
  }
}
