// Which states and transitions runs use. Whatever is left out is proved to be unused.
import { isBeyondSolver } from '@efa/algebra/internal';
import type { Term } from '@efa/core';
import { isTrue, mentions, outgoing } from '@efa/core/internal';
import { Slice, UnfoldedGraph, statesOf, systemOf, withInvariants } from '@efa/observer/internal';
import { LINT } from '../tuning.js';
import type { Probe } from './probe.js';
import { takesAll } from './sample.js';
import { boundsOf, enabling } from './steps.js';
import type { Guarded } from './steps.js';

export interface Reach {
  readonly states: ReadonlySet<number>;
  readonly transitions: ReadonlySet<number>;
  /** The transitions and parts that no values enable, and those of which the solver cannot tell. */
  readonly impossible: ReadonlySet<Guarded>;
  readonly undecided: ReadonlySet<Guarded>;
}

/** The steps that no values enable, whatever the state. */
export async function impossibleAmong(
  probe: Probe,
  lists: readonly (readonly Guarded[])[],
): Promise<Pick<Reach, 'impossible' | 'undecided'>> {
  const impossible = new Set<Guarded>();
  const undecided = new Set<Guarded>();
  await probe.attempt(() => {
    const isPossible = possibility(probe);
    for (const steps of lists) {
      for (const step of steps) {
        const possible = isPossible(step);
        if (!possible) (possible === false ? impossible : undecided).add(step);
      }
    }
  });
  return { impossible, undecided };
}

export async function reachOf(probe: Probe): Promise<Reach> {
  const { model } = probe;
  const { impossible, undecided } = await impossibleAmong(probe, [
    ...(model.components ?? []).map(({ parts }) => parts),
    model.transitions,
  ]);
  const leaving = outgoing(model);
  const closure = (allowed: (transition: number) => boolean): Reach => {
    const states = new Set(model.initial);
    const transitions = new Set<number>();
    for (const state of states) {
      for (const index of leaving[state]!.filter(allowed)) {
        transitions.add(index);
        states.add(model.transitions[index]!.to);
      }
    }
    return { states, transitions, impossible, undecided };
  };
  const coarse = closure((index) => !impossible.has(model.transitions[index]!));
  if (model.variables.length === 0 || (await probe.attempt(() => takesAll(probe, coarse.transitions.size))))
    return coarse;
  const taken =
    (await probe.attempt(() => byUnfolding(probe, coarse.transitions.size))) ??
    ((probe.thorough || model.variables.length <= LINT.mostVariables) &&
      (await probe.attempt(() => byInvariants(probe))));
  return taken ? closure((index) => coarse.transitions.has(index) && taken.has(index)) : coarse;
}

/** Whether any values of the right types enable a step. A large model has many transitions but few guards. */
function possibility({ model, algebra }: Probe): (step: Guarded) => boolean | undefined {
  const ask = (step: Guarded): boolean | undefined => {
    const condition = enabling(step);
    const bounds = boundsOf(
      [...model.events[step.event]!.params, ...model.variables].filter(({ name }) => mentions(condition, name)),
    );
    try {
      return algebra.satisfiable(algebra.and([...bounds, condition]));
    } catch (error) {
      if (isBeyondSolver(error)) return undefined;
      throw error;
    }
  };
  const known = model.events.map(() => new Map<Term, boolean | undefined>());
  return (step) => {
    if (step.update?.length) return ask(step);
    if (isTrue(step.guard)) return true;
    const answers = known[step.event]!;
    if (!answers.has(step.guard)) answers.set(step.guard, ask(step));
    return answers.get(step.guard);
  };
}

/** Exact. It ends early once all `candidates` have been taken. */
function byUnfolding({ model, projection, thorough }: Probe, candidates: number): Set<number | undefined> {
  const { nodes: most, branching } = thorough ? LINT.thoroughUnfolding : LINT.briefUnfolding;
  const graph = new UnfoldedGraph(new Slice(model, projection), { nodes: most + model.states.length, branching });
  const taken = new Set<number>();
  const nodes = new Set(graph.initial);
  for (const node of nodes) {
    if (taken.size >= candidates) break;
    for (const { to, transition } of graph.edges(node)) {
      nodes.add(to);
      taken.add(transition);
    }
  }
  return taken;
}

function byInvariants({ model, projection }: Probe): Set<number | undefined> {
  const system = withInvariants(systemOf(new Slice(model, projection)));
  return new Set([...statesOf(system)].flatMap((state) => system.rules(state).map(({ transition }) => transition)));
}
