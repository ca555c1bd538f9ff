// An observation as a person types it, or as a report prints it.
import type { Event, Model, Sort, Unit, Value } from '@efa/core';
import {
  declaredName,
  didYouMean,
  isFalse,
  isTrue,
  literalsOf,
  parseValue,
  sortOf,
  spreadValues,
} from '@efa/core/internal';
import type { NamedUnit } from '@efa/opacity/internal';
import { splitValues } from './occurrences.js';
import { UsageError } from '../usage-error.js';

const UNIT = /([^\s<(]*)(?:<((?:"(?:[^"\\]|\\.)*"|[^>])*)>|\(((?:"(?:[^"\\]|\\.)*"|bits\(\d+\)|[^)])*)\))|(\S+)/g;
const SORTED = /^(.*?)\s*:\s*(bool|int|real|string|enum|bits\(\d+\))$/s;

/** A unit as the engine takes it, and as a report prints it. */
export interface TypedUnit {
  readonly unit: Unit;
  readonly named: NamedUnit;
}

/** A value as it is typed, with the parameter that it is said to be of. */
interface Item {
  readonly name: string | undefined;
  readonly literal: string;
}

interface Reading extends Pick<Unit, 'values' | 'sorts'> {
  /** Absent if several choices of parameters read alike. */
  readonly names: readonly string[] | undefined;
}

/** Each text is one unit or several: `lookup`, `reply(status: 200)`, `reply<200>`, `<1, 2> <3>`. */
export function parseObservation(model: Model, texts: readonly string[]): TypedUnit[] {
  return texts.flatMap((text) => {
    // A name may hold blanks or brackets, and then stands as an argument of its own.
    const own = model.events.find(
      ({ name }) =>
        text === name ||
        (/[\s(<]/.test(name) && text.startsWith(name) && /^(<.*>|\(.*\))$/s.test(text.slice(name.length))),
    );
    if (own) return [unitOf(model, own.name, splitValues(text.slice(own.name.length + 1, -1)))];
    return [...text.matchAll(UNIT)].map(([, name, angled, round, bare]) =>
      unitOf(model, (bare ?? name)?.normalize() || undefined, splitValues(angled ?? round ?? '')),
    );
  });
}

/** The same literal can be of several sorts, so the model's events say which is meant. */
function unitOf(model: Model, event: string | undefined, typed: readonly string[]): TypedUnit {
  const events = model.events.filter(({ name, seen }) => (event === undefined ? !seen : name === event));
  if (event !== undefined && events.length === 0) {
    throw new UsageError(
      `Unknown event ${JSON.stringify(event)}.${didYouMean(
        event,
        model.events.map(({ name }) => name),
      )}`,
    );
  }
  if (event !== undefined && !events[0]!.seen)
    throw new UsageError(
      `The intruder does not see the name ${event}. Leave it out, and write any values that are seen as (1, 2).`,
    );
  const items = itemsOf(events, typed);
  const literals = items.map(({ literal }) => literal);
  const readings = merged(events.flatMap((own) => readingsOf(own, items)));
  // A bare word is a string only where it can be nothing else.
  const exact = readings.filter(({ sorts }) =>
    sorts.every((sort, i) => sort !== 'string' || literals[i]!.startsWith('"')),
  );
  const [only, other] = exact.length > 0 ? exact : readings;
  const shown = `${event ?? ''}(${typed.join(', ')})`;
  if (!only || (event === undefined && literals.length === 0))
    throw new UsageError(`No step of this model shows a unit like ${shown}.`);
  if (other)
    throw new UsageError(
      `${shown} can be ${only.sorts.join(', ')} or ${other.sorts.join(', ')}. Say which, as in (5: int).`,
    );
  const { names, ...rest } = only;
  const unit = { ...(event !== undefined && { event }), ...rest };
  const values = literalsOf(unit);
  const params = Object.fromEntries((names ?? []).map((name, i) => [name, values[i]!]));
  return { unit, named: { event, values, names, step: { event: event ?? '', params } } };
}

function itemsOf(events: readonly Event[], typed: readonly string[]): Item[] {
  const params = events.flatMap((own) => own.params);
  const shown = params.filter(({ seenWhen }) => !isFalse(seenWhen));
  const seen = shown.map(({ name }) => name);
  return spreadValues(typed, shown).map((item) => {
    const leaf = seen.find((own) => item.startsWith(`${own} = `));
    if (leaf !== undefined) return { name: leaf, literal: item.slice(`${leaf} = `.length) };
    const [, name, sign, literal = item] = /^([^\s":=]+)\s*([:=])\s*(.*)$/s.exec(item) ?? [];
    if (params.some((param) => param.name === name || (declaredName(param) === name && !shown.includes(param))))
      throw new UsageError(`The intruder does not see ${name}, so a unit has no value for it.`);
    // A string may go without quotes and hold either sign, and a value may be followed by its sort.
    const mayBeValue = !literal.startsWith('"') && params.some(({ type }) => type.kind === 'string');
    if (name === undefined || mayBeValue || (sign === ':' && SORTED.test(item)))
      return { name: undefined, literal: item };
    throw new UsageError(`Unknown parameter ${JSON.stringify(name)}.${didYouMean(name, seen)}`);
  });
}

/** One reading for each list of sorts. */
function merged(readings: readonly Reading[]): Reading[] {
  const bySorts = new Map<string, Reading>();
  for (const reading of readings) {
    const { names } = bySorts.get(reading.sorts.join()) ?? reading;
    bySorts.set(
      reading.sorts.join(),
      names?.join() === reading.names?.join() ? reading : { ...reading, names: undefined },
    );
  }
  return [...bySorts.values()];
}

/** Values that all have names may come in any order. */
function readingsOf({ params }: Event, typed: readonly Item[]): Reading[] {
  const placeOf = ({ name }: Item): number => params.findIndex((param) => param.name === name);
  const items = typed.every(({ name }) => name) ? typed.toSorted((a, b) => placeOf(a) - placeOf(b)) : typed;
  let readings: Reading[] = [{ values: [], sorts: [], names: [] }];
  for (const { name, type, seenWhen } of params) {
    const sort = sortOf(type);
    const next = readings.flatMap((reading) => {
      const { values, sorts, names } = reading;
      const item = items[values.length];
      const value =
        item && !isFalse(seenWhen) && (item.name ?? name) === name ? valueOf(item.literal, sort) : undefined;
      return [
        ...(value === undefined
          ? []
          : [{ values: [...values, value], sorts: [...sorts, sort], names: names && [...names, name] }]),
        ...(isTrue(seenWhen) ? [] : [reading]),
      ];
    });
    readings = merged(next);
  }
  return readings.filter(({ values }) => values.length === items.length);
}

function valueOf(typed: string, sort: Sort): Value | undefined {
  const [, literal = typed, named = sort] = SORTED.exec(typed) ?? [];
  if (named !== sort) return undefined;
  return sort === 'string' && !literal.startsWith('"') ? literal : parseValue(literal, sort);
}
