import { Undecided } from '@efa/algebra';
import type { Diagnostic, Location, Model } from '@efa/core';
import { FILE_START, eventOf, warningAt } from '@efa/core/internal';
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

interface Reachable {
  readonly states: ReadonlySet<number>;
  readonly transitions: ReadonlySet<number | undefined>;
}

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
  const { model } = slice;
  const reachable = reachablePart(slice);
  if (!model.components)
    return [...deadGuards(slice, reachable), ...(reachable ? unreachableStates(model, reachable) : [])];
  // Most combinations of states are never reached, by design, so only what a component can never do is worth a word.
  const taken = new Set(
    model.transitions.flatMap(({ parts }, index) => (!reachable || reachable.transitions.has(index) ? parts! : [])),
  );
  return model.components.flatMap(({ name, states, initial, parts }) => {
    const reached = new Set([...initial, ...parts.filter((part) => taken.has(part)).map(({ to }) => to)]);
    const mentions = firstMentions(parts);
    return [
      ...parts
        .filter((part) => reached.has(part.from) && !taken.has(part))
        .map(({ event, from, to, location }) =>
          warningAt(
            model,
            location,
            'dead-guard',
            `The step ${model.events[event]!.name} of ${name} from ${from} to ${to} is never taken.`,
          ),
        ),
      ...states
        .filter((state) => !reached.has(state))
        .map((state) => neverReached(model, `${name}.${state}`, mentions.get(state))),
    ];
  });
}

const firstMentions = <S>(steps: readonly { from: S; to: S; location: Location }[]): Map<S, Location> =>
  new Map(
    steps.toReversed().flatMap(({ from, to, location }) => [from, to].map((state) => [state, location] as const)),
  );

const neverReached = (model: Model, name: string, location: Location = FILE_START): Diagnostic =>
  warningAt(model, location, 'unreachable-state', `No run reaches the state ${JSON.stringify(name)}.`);

function unreachableStates(model: Model, reachable: Reachable): Diagnostic[] {
  const mentions = firstMentions(model.transitions);
  return model.states.flatMap((name, state) =>
    reachable.states.has(state) ? [] : [neverReached(model, name, mentions.get(state))],
  );
}

function deadGuards({ model, algebra, projection, enabled }: Slice, reachable: Reachable | undefined): Diagnostic[] {
  return model.transitions.flatMap(({ from, to, location }, index) => {
    const event = eventOf(model, index);
    const step = `${event.name} from ${model.states[from]} to ${model.states[to]}`;
    try {
      if (
        !algebra.satisfiable(projection.bounded(event, algebra.and([...NOW.bounds(model.variables), enabled[index]!])))
      ) {
        return [warningAt(model, location, 'dead-guard', `The step ${step} can never be taken: no values enable it.`)];
      }
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
      return [warningAt(model, location, 'undecided', `The solver cannot tell whether the step ${step} can be taken.`)];
    }
    if (!reachable?.states.has(from) || reachable.transitions.has(index)) return [];
    return [
      warningAt(
        model,
        location,
        'dead-guard',
        `The step ${step} is never taken: the variables never have values there that enable it.`,
      ),
    ];
  });
}

/** At least the states and transitions that runs use; exactly those if the variables can be unfolded. */
function reachablePart(slice: Slice): Reachable | undefined {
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
