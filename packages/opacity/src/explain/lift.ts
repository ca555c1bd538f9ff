// From a run of a cone to one of its system.
import { replay } from '@efa/core';
import type { Transition, Value, Variable } from '@efa/core';
import { outgoing, parseValue, sortOf, transitionsOf } from '@efa/core/internal';
import type { Encoding, Cone, Factor, JointStep } from '@efa/core/internal';
import { demand } from '../properties/property.js';
import type { Literals, RunDescription } from '../result.js';
import { describeJointRun } from '../witness.js';

export const valuesOf = (names: readonly Variable[], literals: Literals): Value[] =>
  names.map(({ name, type }) => parseValue(literals[name]!, sortOf(type))!);

function startOf(factors: readonly Factor[], { listed, tuples }: Cone, state: number): number[] {
  const states = factors.map(({ initial }) => initial[0]!);
  listed.forEach((factor, place) => (states[factor] = tuples[state]![place]!));
  return states;
}

/** The index in the product of one of a cone's transitions, or -1. A product is numbered without regard to guards. */
export function indexInProduct(factors: readonly Factor[], cone: Cone, transition: number): number {
  const { model, encoded, moves } = cone;
  if (encoded) return -1;
  const leaving = outgoing(model);
  const entered = new Map<number, number | undefined>(model.initial.map((state) => [state, undefined]));
  for (const state of entered.keys())
    for (const index of leaving[state]!) {
      const { to } = model.transitions[index]!;
      if (!entered.has(to)) entered.set(to, index);
    }
  const path: Transition[] = [];
  for (let index: number | undefined = transition; index !== undefined; index = entered.get(path[0]!.from))
    path.unshift(model.transitions[index]!);
  const steps = path.map(({ event, parts }) => ({ event, params: [], moves: parts!.map((part) => moves.get(part)!) }));
  return transitionsOf(factors, { states: startOf(factors, cone, path[0]!.from), variables: [], steps }).at(-1)!;
}

/**
 * The other components stay at a start of theirs, and the run is replayed on the whole.
 * @param others values with which the system can start, for the variables that the cone lacks
 */
export function lifted(whole: Encoding, cone: Cone, { start, run }: RunDescription, others: Literals): RunDescription {
  const { model, encoded, moves } = cone;
  const { factors, variables, events } = whole.network;
  const transitions = run.map(({ transition }) => model.transitions[transition]!);
  const params = transitions.map(({ event }, i) => valuesOf(model.events[event]!.params, run[i]!.params));
  const parts = transitions.map((transition) => transition.parts!.map((part) => moves.get(part)!));
  const rest = encoded?.encoding.decode({
    start: { state: 0, variables: valuesOf(model.variables, start.variables) },
    steps: parts.flatMap((own, i) =>
      own.filter(({ factor }) => factor < 0).map(({ transition }) => ({ transition, params: params[i]! })),
    ),
  });

  const first = transitions[0]?.from ?? model.initial.find((state) => model.states[state] === start.state)!;
  const states = startOf(factors, cone, first);
  encoded?.factors.forEach((factor, place) => (states[factor] = rest!.states[place]!));
  let next = 0;
  const steps = transitions.map(({ event }, i): JointStep => {
    const all = parts[i]!.flatMap((move) =>
      move.factor < 0
        ? rest!.steps[next++]!.moves.map((own) => ({ ...own, factor: encoded!.factors[own.factor]! }))
        : move,
    );
    return {
      event,
      params: params[i]!.slice(0, events[event]!.params.length),
      moves: all.sort((a, b) => a.factor - b.factor),
    };
  });
  const joint = { states, variables: valuesOf(variables, { ...others, ...start.variables }), steps };
  const configurations = replay(whole.model, whole.encode(joint));
  demand(configurations, 'a step of a cone is not enabled in its system');
  return describeJointRun(whole.network, joint, configurations);
}
