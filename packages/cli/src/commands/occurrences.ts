// Events and runs as a person types them or a report holds them.
import { fire } from '@efa/core';
import type { Model, Run, Step, Value, Variable } from '@efa/core';
import {
  declaredName,
  didYouMean,
  eventOf,
  formatType,
  hasType,
  isInitial,
  parseValue,
  sortOf,
  spreadValues,
} from '@efa/core/internal';
import type { Occurrence } from '@efa/observer';
import type { Witness } from '@efa/opacity';
import { UsageError } from '../usage-error.js';

/** Splits at the commas that are outside strings. */
export const splitValues = (text: string): string[] =>
  text.trim() === ''
    ? []
    : [...`${text},`.matchAll(/((?:"(?:[^"\\]|\\.)*"|[^,])*),/g)].map(([, value]) => value!.trim());

function valueFor({ name, type }: Variable, literal: string | undefined): Value {
  if (literal === undefined) throw new UsageError(`No value is given for ${name}.`);
  // A shell eats quotes, so a string may go without.
  const value = type.kind === 'string' && !literal.startsWith('"') ? literal : parseValue(literal, sortOf(type));
  if (value !== undefined && hasType(value, type)) return value;
  throw new UsageError(`${name} is of type ${formatType(type)}, which has no value ${literal}.`);
}

/** Reads `lookup`, `reply(200, ok)` or `reply(code: 200, text: ok)`. */
export function parseOccurrence(model: Model, text: string): Occurrence {
  const names = model.events.map(({ name }) => name);
  const [, name = text, list = ''] = names.includes(text) ? [] : (/^(.*?)\s*[(<](.*)[)>]$/s.exec(text) ?? []);
  const event = model.events[names.indexOf(name.normalize())];
  if (!event) throw new UsageError(`Unknown event ${JSON.stringify(name)}.${didYouMean(name, names)}`);
  const items = spreadValues(splitValues(list), event.params);
  if (items.length !== event.params.length)
    throw new UsageError(
      `Write ${name}(${[...new Set(event.params.map(declaredName))].join(', ')}), with a value for each.`,
    );
  const given = new Map(
    items.map((item, i) => {
      const [, key = event.params[i]!.name, literal = item] =
        /^([^\s"=]+(?:[[{][^"=]*[\]}][^\s"=]*)?)\s*=\s*(.*)$/s.exec(item) ?? [];
      return [key, literal];
    }),
  );
  return { event: event.name, params: event.params.map((param) => valueFor(param, given.get(param.name))) };
}

export const valuesOf = (names: readonly Variable[], literals: Readonly<Record<string, string>>): Value[] =>
  names.map((variable) =>
    valueFor(variable, Object.hasOwn(literals, variable.name) ? literals[variable.name] : undefined),
  );

/** As much of a witness as the model can still perform; `undefined` if not even its start. */
export function runOfWitness(model: Model, { start: first, run }: Witness): Run | undefined {
  const start = { state: model.states.indexOf(first.state), variables: valuesOf(model.variables, first.variables) };
  if (!isInitial(model, start)) return undefined;
  const steps: Step[] = [];
  let at: Run['start'] = start;
  for (const { transition: recorded, to, event, params } of run) {
    const attempt = (transition: number): boolean => {
      const own = model.transitions[transition];
      if (own?.from !== at.state || model.states[own.to] !== to || eventOf(model, transition).name !== event)
        return false;
      const step = { transition, params: valuesOf(eventOf(model, transition).params, params) };
      const next = fire(model, at, step);
      if (next) steps.push(step);
      at = next ?? at;
      return next !== undefined;
    };
    // The model may have been edited since, and its transitions renumbered.
    if (!attempt(recorded) && !model.transitions.some((_, transition) => attempt(transition))) break;
  }
  return { start, steps };
}
