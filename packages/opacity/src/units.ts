// A unit holds only values, since that is all the intruder sees. People read it better with the names of the parameters.
import type { Model } from '@efa/core';
import { isFalse, wholeValues } from '@efa/core/internal';
import type { RunDescription, WitnessStep, WitnessUnit } from './result.js';

export interface NamedUnit extends WitnessUnit {
  /** The step that shows it. Its event's name may be hidden. */
  readonly step?: Pick<WitnessStep, 'event' | 'params'>;
  /** The parameter behind each value, unless that cannot be told. */
  readonly names?: readonly string[] | undefined;
}

/** By event: the parameters that are never seen. */
export type HiddenParameters = ReadonlyMap<string, readonly string[]>;

export const hiddenParameters = ({ events }: Pick<Model, 'events'>): HiddenParameters =>
  new Map(
    events.flatMap(({ name, params }) => {
      const hidden = params.filter(({ seenWhen }) => isFalse(seenWhen));
      return hidden.length > 0 ? [[name, hidden.map((param) => param.name)] as const] : [];
    }),
  );

/** The parameters that have these values in this order, if there is only one such choice. */
function onlyMatch(params: readonly (readonly [string, string])[], values: readonly string[]): string[] | undefined {
  const earliest = (own: typeof params, wanted: readonly string[]): string[] => {
    const names: string[] = [];
    for (const [name, value] of own) if (value === wanted[names.length]) names.push(name);
    return names;
  };
  const [first, last] = [earliest(params, values), earliest(params.toReversed(), values.toReversed()).reverse()];
  return first.length === values.length && first.every((name, i) => name === last[i]) ? first : undefined;
}

/**
 * The observations of some runs of one model, with names. A hidden parameter may have the same value as a seen one. Where
 * `hidden` is not given to tell them apart, as for a saved report, another step of the same event may.
 */
export function namedUnits(runs: readonly RunDescription[], hidden?: HiddenParameters): NamedUnit[][] {
  const all = runs.map(({ run, observation }) => {
    const units: NamedUnit[] = [...observation];
    for (const step of run) {
      const unit = observation[step.unit ?? -1];
      if (!unit) continue;
      const params = Object.entries(step.params).filter(([name]) => !hidden?.get(step.event)?.includes(name));
      units[step.unit!] = { ...unit, step, names: onlyMatch(params, unit.values) };
    }
    return units;
  });
  if (hidden) return all;
  const keyOf = ({ step, values }: NamedUnit): string => `${values.length} ${step?.event}`;
  const known = new Map(all.flat().flatMap((unit) => (unit.names ? [[keyOf(unit), unit.names] as const] : [])));
  const borrowing = (unit: NamedUnit): NamedUnit => {
    const names = known.get(keyOf(unit));
    return !unit.names && names?.every((name, i) => unit.step!.params[name] === unit.values[i])
      ? { ...unit, names }
      : unit;
  };
  return all.map((units) => units.map(borrowing));
}

/** `get(url: 1, ms: 40)`. Without a name that is seen it is `(url: 1)`. */
export const callText = (event: string | undefined, items: readonly string[]): string =>
  `${event ?? ''}${items.length > 0 ? `(${items.join(', ')})` : ''}`;

/** The seen parameters with their values, each compound one together; `undefined` if their names are not known. */
export function bindingsOf({ step, names }: NamedUnit): (readonly [string, string])[] | undefined {
  const seen = new Set(names);
  return step && names && wholeValues(step.params, (name) => seen.has(name));
}

/** `get(url: 1, ms: 40)`, or with `only` for a narrow place, `get(…, ms: 40)`. */
export function unitText(unit: NamedUnit, only?: readonly string[]): string {
  const items = bindingsOf(unit)?.map(([name, value]) => (only?.includes(name) === false ? '…' : `${name}: ${value}`));
  return callText(unit.event, items?.filter((item, i) => item !== '…' || items[i - 1] !== '…') ?? unit.values);
}
