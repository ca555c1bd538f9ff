// Hiding more can make things worse: two events may look alike only while both show a value. So no set is trusted for
// being larger than one that works, and each proposal is checked along with its subsets.
import type { Event, Model } from '@efa/core';
import { FALSE, uncomposedOf, declaredName, isFalse } from '@efa/core/internal';
import { revised } from '../revise.js';
import { REPAIR } from '../tuning.js';
import type { Judge } from './judge.js';

/** An event's name, or with `param` one of its parameters. */
export interface Hidden {
  readonly event: string;
  readonly param?: string;
}

type Choice = readonly Hidden[];

const ALTERNATIVES = 3;

/** What the system no longer shows is hidden from every observer. */
export function hiding(model: Model, choice: Choice): Model {
  const hide = (events: readonly Event[]): Event[] =>
    events.map((event) => {
      const has = (param?: string): boolean => choice.some((item) => item.event === event.name && item.param === param);
      return {
        ...event,
        seen: event.seen && !has(),
        params: event.params.map((param) => (has(declaredName(param)) ? { ...param, seenWhen: FALSE } : param)),
      };
    });
  return revised(model, ({ events, checks }) => ({
    events: hide(events),
    checks: checks.map((check) =>
      check.observer ? { ...check, observer: { events: hide(check.observer.events) } } : check,
    ),
  }));
}

const names = (choice: Choice): number => choice.filter(({ param }) => param === undefined).length;
const cheaperFirst = (a: Choice, b: Choice): number => names(a) - names(b) || a.length - b.length;
const subsetsOf = (items: Choice): Choice[] =>
  items.reduce<Choice[]>((all, item) => [...all, ...all.map((rest) => [...rest, item])], [[]]).sort(cheaperFirst);
const includes = (large: Choice, small: Choice): boolean => small.every((item) => large.includes(item));

/** Least sets to hide, the cheapest first. `exhaustive` says that no cheaper one exists. With `among`, only the events of those components are tried. */
export async function findHidings(
  model: Model,
  judge: Judge,
  among?: ReadonlySet<string>,
): Promise<{ choices: Choice[]; exhaustive: boolean }> {
  const factors = uncomposedOf(model)?.factors;
  const tried = factors?.filter(({ name }) => among?.has(name) ?? true);
  const used = new Set(
    (tried?.flatMap(({ transitions }) => transitions) ?? model.transitions).map(({ event }) => event),
  );
  const views = [...new Set(model.checks.map(({ observer }) => observer?.events ?? model.events))];
  const events = [...model.events.entries()].filter(([index]) => used.has(index));
  // The intruder knows what it sends.
  const sent = (model.inputs ?? []).flatMap(({ event: index, params }): Hidden[] => {
    const event = model.events[index]!.name;
    return [{ event }, ...params.map((own) => ({ event, param: declaredName(own) }))];
  });
  const fixed = [...sent, ...(model.cannotHide ?? [])];
  const mayHide = ({ event, param }: Hidden): boolean =>
    !fixed.some((item) => item.event === event && item.param === param);
  const params = events.flatMap(([index, { name: event }]) => {
    const shown = views.flatMap((view) => view[index]!.params).filter(({ seenWhen }) => !isFalse(seenWhen));
    return [...new Set(shown.map(declaredName))].map((param) => ({ event, param })).filter(mayHide);
  });
  const named = events.filter(([index]) => views.some((view) => view[index]!.seen));
  const items: Choice = [...params, ...named.map(([, { name: event }]) => ({ event })).filter(mayHide)];
  const known = new Map<string, boolean>([['', false]]);
  const found: Choice[] = [];
  let cutShort = false;

  async function works(choice: Choice): Promise<boolean> {
    const key = choice.map((item) => items.indexOf(item)).join();
    if (!known.has(key) && judge.secondsLeft > 0) known.set(key, !(await judge.firstFailure(hiding(model, choice))));
    cutShort ||= !known.has(key);
    return known.get(key) ?? false;
  }

  /** Leaves out all that it can, starting from `first`, and keeps the result if there was time to finish. */
  async function shrink(start: Choice, first: number): Promise<void> {
    let choice = start;
    for (let size = Infinity; choice.length < size;) {
      size = choice.length;
      for (const item of [...choice.slice(first), ...choice.slice(0, first)].reverse()) {
        const smaller = choice.filter((other) => other !== item);
        if (await works(smaller)) choice = smaller;
      }
    }
    for (const subset of choice.length <= REPAIR.maxFullyChecked ? subsetsOf(choice) : [choice]) {
      if (!(await works(subset))) continue;
      if (!cutShort && !found.some((other) => includes(subset, other))) found.push(subset);
      return;
    }
  }

  // The quick ways come first, so that there is an answer if the time runs out.
  for (const item of items) if (await works([item])) found.push([item]);
  const exhaustive = items.length <= REPAIR.maxExhaustive;
  for (const start of [params, items]) {
    if (!(await works(start))) continue;
    for (let turn = 0; turn < (exhaustive ? 1 : ALTERNATIVES); turn++)
      await shrink(start, Math.floor((turn * start.length) / ALTERNATIVES));
  }
  for (const choice of exhaustive ? subsetsOf(items) : []) {
    if (found.filter((other) => cheaperFirst(other, choice) <= 0).length >= ALTERNATIVES) break;
    if (!found.some((other) => includes(choice, other)) && (await works(choice))) found.push(choice);
  }
  const least = found.filter((choice) => !found.some((other) => other !== choice && includes(choice, other)));
  return {
    choices: least.sort(cheaperFirst).slice(0, ALTERNATIVES),
    exhaustive: exhaustive && !cutShort && tried?.length === factors?.length,
  };
}
