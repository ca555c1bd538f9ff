import { observationOf, replay } from '@efa/core';
import type { Check, Model, Run, Value, Variable } from '@efa/core';
import { eventOf, formatValue, literalsOf, sameUnit, secrecyOf, sortOf, unitOf } from '@efa/core/internal';
import type { Exposure } from './confirm.js';
import type { Leak } from './outcome.js';
import type { Literals, Witness, WitnessStep } from './result.js';

export type RunDescription = Pick<Witness, 'start' | 'run' | 'observation'>;

const literals = (names: readonly Variable[], values: readonly Value[]): Literals =>
  Object.fromEntries(names.map(({ name, type }, i) => [name, formatValue(values[i]!, sortOf(type))]));

function demand(holds: unknown, what: string): asserts holds {
  if (!holds) throw new Error(`A witness failed its replay: ${what}.`);
}

/** Replays a run with core's evaluator, which shares nothing with the solver, and writes it down. */
export function describeRun(model: Model, run: Run, configurations = replay(model, run)): RunDescription {
  demand(configurations, 'a step is not enabled');
  let shown = 0;
  const steps = run.steps.map(({ transition, params }, i): WitnessStep => {
    const { from, to, location, parts } = model.transitions[transition]!;
    const event = eventOf(model, transition);
    return {
      transition,
      from: model.states[from]!,
      to: model.states[to]!,
      event: event.name,
      params: literals(event.params, params),
      line: location.line,
      ...(location.file !== undefined && { file: location.file }),
      ...(parts && {
        components: parts.map((part) => ({
          name: part.component,
          from: part.from,
          to: part.to,
          line: part.location.line,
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

/** @throws Error if the run is not what it was said to be */
export function witnessOf(model: Model, check: Check, leak: Leak, { run, secretAt }: Exposure): Witness {
  const configurations = replay(model, run);
  const { start, run: steps, observation } = describeRun(model, run, configurations);
  const units = observationOf(model, run.steps);
  demand(
    units.length === leak.observation.length && units.every((unit, i) => sameUnit(unit, leak.observation[i]!)),
    'it shows another unit',
  );
  const exposed = configurations?.[secretAt];
  demand(exposed && secrecyOf(model, check).isSecret(exposed), 'it meets no secret');
  const later = steps.slice(secretAt);
  demand(later.filter(({ unit }) => unit !== undefined).length <= (check.k ?? Infinity), 'its secret is too old');
  demand(check.property !== 'current-state' || later.length === 0, 'it does not end in the secret');
  demand(check.property !== 'initial-state' || secretAt === 0, 'it does not start in the secret');
  return { start, run: steps, secretAt, observation, shortest: leak.shortest };
}
