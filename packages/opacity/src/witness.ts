import { observationOf, replay } from '@efa/core';
import type { Configuration, Model, Run, Transition, Value, Variable } from '@efa/core';
import {
  eventOf,
  formatValue,
  literalsOf,
  nameOfTuple,
  sortOf,
  transitionOf,
  transitionsOf,
  unitOf,
} from '@efa/core/internal';
import type { JointRun, Network } from '@efa/core/internal';
import { demand } from './properties/property.js';
import type { Literals, RunDescription, WitnessStep } from './result.js';

export type { RunDescription };

export const literals = (names: readonly Variable[], values: readonly Value[]): Literals =>
  Object.fromEntries(names.map(({ name, type }, i) => [name, formatValue(values[i]!, sortOf(type))]));

/** Replays a run with core's evaluator, which shares nothing with the solver, and writes it down. */
export function describeRun(model: Model, run: Run, configurations = replay(model, run)): RunDescription {
  demand(configurations, 'a step is not enabled');
  let shown = 0;
  // One object for all steps without parameters spares a long run a third of its way between threads.
  const none: Literals = {};
  const steps = run.steps.map(({ transition, params }, i): WitnessStep => {
    const { from, to, location, parts } = model.transitions[transition]!;
    const event = eventOf(model, transition);
    return {
      transition,
      from: model.states[from]!,
      to: model.states[to]!,
      event: event.name,
      params: params.length > 0 ? literals(event.params, params) : none,
      line: location.line,
      ...(location.file !== undefined && { file: location.file }),
      ...(parts && {
        components: parts.map((part) => ({
          name: part.component,
          from: part.from,
          to: part.to,
          line: part.location.line,
          ...(part.location.file !== undefined && { file: part.location.file }),
        })),
      }),
      ...(unitOf(event, params) && { unit: shown++ }),
      ...(model.variables.length > 0 && { variables: literals(model.variables, configurations[i + 1]!.variables) }),
    };
  });
  return {
    start: { state: model.states[run.start.state]!, variables: literals(model.variables, run.start.variables) },
    run: steps,
    observation: observationOf(model, run.steps).map((unit) => ({
      ...(unit.event !== undefined && { event: unit.event }),
      values: literalsOf(unit),
    })),
  };
}

/** Writes down a run of components that are uncomposed. The configurations' variables begin with the network's. */
export function describeJointRun(
  network: Network,
  run: JointRun,
  configurations: readonly Configuration[],
): RunDescription {
  const { factors } = network;
  const tuple = [...run.states];
  const states = [nameOfTuple(factors, tuple)];
  const transitions = run.steps.map(({ event, moves }, from): Transition => {
    const parts = moves.map((move) => {
      const { name, states: own } = factors[move.factor]!;
      const taken = transitionOf(factors, move);
      tuple[move.factor] = taken.to;
      return { ...taken, component: name, from: own[taken.from]!, to: own[taken.to]! };
    });
    states.push(nameOfTuple(factors, tuple));
    return { ...parts[0]!, from, to: from + 1, event, parts };
  });
  const path: Model = { ...network, states, initial: [0], marked: [], transitions, checks: [] };
  const steps = run.steps.map(({ params }, transition) => ({ transition, params }));
  const described = describeRun(path, { start: { state: 0, variables: run.variables }, steps }, [...configurations]);
  const indexes = transitionsOf(factors, run);
  return { ...described, run: described.run.map((step, i) => ({ ...step, transition: indexes[i]! })) };
}
