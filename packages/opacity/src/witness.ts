import { replay } from '@efa/core';
import type { Check, Model, Value, Variable } from '@efa/core';
import { eventOf, formatValue, literalsOf, sameUnit, secrecyOf, sortOf, unitOf } from '@efa/core/internal';
import type { Exposure } from './confirm.js';
import type { Leak } from './outcome.js';
import type { Literals, Witness, WitnessStep } from './result.js';

const literals = (names: readonly Variable[], values: readonly Value[]): Literals =>
  Object.fromEntries(names.map(({ name, type }, i) => [name, formatValue(values[i]!, sortOf(type))]));

/**
 * Replays a run with core's evaluator, which shares nothing with the solver, and writes it down.
 * @throws Error if the run is not what it was said to be
 */
export function witnessOf(model: Model, check: Check, leak: Leak, { run, secretAt }: Exposure): Witness {
  const demand = (holds: unknown, what: string): void => {
    if (!holds) throw new Error(`A witness failed its replay: ${what}.`);
  };
  const configurations = replay(model, run)!;
  demand(configurations, 'a step is not enabled');
  let shown = 0;
  const steps = run.steps.map(({ transition, params }, i): WitnessStep => {
    const { from, to, location } = model.transitions[transition]!;
    const event = eventOf(model, transition);
    const unit = unitOf(event, params);
    demand(!unit || (leak.observation[shown] && sameUnit(unit, leak.observation[shown]!)), 'it shows another unit');
    return {
      transition,
      from: model.states[from]!,
      to: model.states[to]!,
      event: event.name,
      params: literals(event.params, params),
      line: location.line,
      ...(unit && { unit: shown++ }),
      ...(model.variables.length > 0 && { variables: literals(model.variables, configurations[i + 1]!.variables) }),
    };
  });
  demand(shown === leak.observation.length, 'it ends early');
  demand(configurations[secretAt] && secrecyOf(model, check).isSecret(configurations[secretAt]), 'it meets no secret');
  const later = steps.slice(secretAt);
  demand(later.filter(({ unit }) => unit !== undefined).length <= (check.k ?? Infinity), 'its secret is too old');
  demand(check.property !== 'current-state' || later.length === 0, 'it does not end in the secret');
  demand(check.property !== 'initial-state' || secretAt === 0, 'it does not start in the secret');
  return {
    start: { state: model.states[run.start.state]!, variables: literals(model.variables, run.start.variables) },
    run: steps,
    secretAt,
    observation: leak.observation.map((unit) => ({
      ...(unit.event !== undefined && { event: unit.event }),
      values: literalsOf(unit),
    })),
    shortest: leak.shortest,
  };
}
