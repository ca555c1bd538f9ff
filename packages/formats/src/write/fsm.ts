import { ModelError, fire } from '@efa/core';
import type { Configuration, Location, Model, Value, Variable } from '@efa/core';
import {
  FILE_START,
  LIMITS,
  allValues,
  formatValue,
  isInitial,
  outgoing,
  sizeOf,
  sortOf,
  unitOf,
  warningAt,
} from '@efa/core/internal';
import { decimalOf, isAtMostOne } from '../read/probabilities.js';

/** The fifth column holds a decimal up to 1 for every transition, and cannot share one out among the values of a parameter. */
export const keepsWeights = ({ transitions, events }: Model): boolean =>
  transitions.every(
    ({ weight, event }) => weight && isAtMostOne(weight) && decimalOf(weight) && events[event]!.params.length === 0,
  );

/**
 * A finite model as `.fsm`. Variables are unfolded into states, and parameters into events such as `reply(200)`.
 * @throws ModelError for what the format cannot say
 */
export function writeFsm(model: Model): string {
  const refuse = (what: string, location: Location = FILE_START): never => {
    throw new ModelError([
      { ...warningAt(model, location, 'unsupported', `${what} cannot be written as .fsm.`), severity: 'error' },
    ]);
  };
  let work = 0;
  const spend = (steps: number, location?: Location): void => {
    if ((work += steps) > 2 * LIMITS.productTransitions)
      refuse(`A model with over ${2 * LIMITS.productTransitions} steps to try`, location);
  };
  const valuations = (names: readonly Variable[], location?: Location): Value[][] =>
    names.reduce<Value[][]>(
      (all, { name, type }) => {
        const size = Number(sizeOf(type) ?? refuse(`${name}, which has infinitely many values,`, location));
        spend(all.length * size, location);
        return all.flatMap((rest) => allValues(type).map((value) => [...rest, value]));
      },
      [[]],
    );

  /** `owners` keeps two different things from getting one name. */
  const namer =
    (owners = new Map<string, number>()) =>
    (
      owner: number,
      name: string,
      names: readonly Variable[],
      values: readonly Value[],
      location?: Location,
    ): string => {
      const text =
        values.length > 0
          ? `${name}(${values.map((value, i) => formatValue(value, sortOf(names[i]!.type))).join()})`
          : name;
      if (text === '' || /^\s|\s$|[\t\r\n\0]|\p{Surrogate}/u.test(text) || (owners.get(text) ?? owner) !== owner)
        refuse(`The name ${JSON.stringify(text)}`, location);
      owners.set(text, owner);
      return text;
    };
  const [stateName, eventName] = [namer(), namer()];
  const configurations = new Map<string, Configuration>();
  const visit = (at: Configuration, location?: Location): string => {
    const name = stateName(at.state, model.states[at.state]!, model.variables, at.variables, location);
    configurations.set(name, at);
    return name;
  };

  const starts = valuations(model.variables)
    .flatMap((variables) => model.initial.map((state) => ({ state, variables })))
    .filter((start) => isInitial(model, start));
  if (starts.length !== 1) refuse(`A model with ${starts.length} initial states`);
  visit(starts[0]!);
  if (model.variables.length === 0) for (const state of model.states.keys()) visit({ state, variables: [] });
  const leaving = outgoing(model);
  const choices = new Map<number, Value[][]>();
  const marked = new Set(model.marked);
  const weighted = keepsWeights(model);
  const blocks: string[] = [];
  for (const [name, at] of configurations) {
    const lines = leaving[at.state]!.flatMap((transition) => {
      const { event: index, weight, location } = model.transitions[transition]!;
      const event = model.events[index]!;
      if (!choices.has(index)) choices.set(index, valuations(event.params, location));
      spend(choices.get(index)!.length, location);
      return choices.get(index)!.flatMap((params) => {
        const next = fire(model, at, { transition, params });
        const unit = next && unitOf(event, params);
        if (unit && (!event.seen || unit.values.length < params.length))
          refuse(`The event ${event.name}, of which only a part is seen,`, location);
        const flags = [event.controllable ? 'c' : 'uc', unit ? 'o' : 'uo', ...(weighted ? [decimalOf(weight!)] : [])];
        return next
          ? [[eventName(index, event.name, event.params, params, location), visit(next, location), ...flags].join('\t')]
          : [];
      });
    });
    blocks.push([`${name}\t${marked.has(at.state) ? 1 : 0}\t${lines.length}`, ...lines].join('\n'));
  }
  return `${blocks.length}\n\n${blocks.join('\n\n')}\n`;
}
