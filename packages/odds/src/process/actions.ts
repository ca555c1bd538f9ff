// A model's transitions as terms. Those that differ only in their states and weights are one action.
import type { Event, Model, Parameter, Term, Transition, Variable } from '@efa/core';
import {
  and,
  defined,
  folded,
  holds,
  isFalse,
  isTrue,
  not,
  reference,
  referenceTo,
  sortOf,
  substitute,
  within,
} from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import { Refusal } from '../question.js';
import type { Question } from '../question.js';
import { PROCESS } from '../tuning.js';

/** Its terms name parameters by {@link paramName}, and are total. */
export interface Action {
  readonly event: number;
  readonly weighted: boolean;
  readonly transitions: number[];
  /** Where it fires: the guard holds, and parameters and new values are within their types. */
  readonly condition: Term;
  readonly updates: readonly (readonly [variable: Variable, value: Term])[];
}

/** Which parameters of an event are seen, and where that is so. */
export interface Visibility {
  readonly seen: readonly Parameter[];
  readonly when: Term;
}

/** No model can have this name. */
export const paramName = (event: number, { name }: Pick<Variable, 'name'>): string => `#${event}.${name}`;

/** Gives an event's parameters their names here. `prefix` is what they begin with in the term. */
export const qualified = ({ events }: Model, event: number, term: Term, prefix = ''): Term =>
  substitute(
    term,
    new Map(
      events[event]!.params.map((own) => [prefix + own.name, reference(paramName(event, own), sortOf(own.type))]),
    ),
  );

export function actionsOf(model: Model, budget: Budget): Action[] {
  const ids = new Map<Term, number>();
  const idOf = (term: Term): number => ids.get(term) ?? ids.set(term, ids.size).size - 1;
  const actions = new Map<string, Action>();
  for (const [index, transition] of model.transitions.entries()) {
    if (index % 64 === 0) budget.spend();
    const { event, guard, update, weight } = transition;
    const key = JSON.stringify([
      event,
      !weight,
      idOf(guard),
      update.map((own) => [own.variable.name, idOf(own.value)]),
    ]);
    if (!actions.has(key)) actions.set(key, actionOf(model, transition));
    actions.get(key)!.transitions.push(index);
  }
  return [...actions.values()];
}

function actionOf(model: Model, { event, guard, update, weight }: Transition): Action {
  const types = model.events[event]!.params.map((param) => within(referenceTo(param), param.type));
  const limits = update.flatMap(({ variable, value }) => [defined(value), within(folded(value), variable.type)]);
  return {
    event,
    weighted: weight !== undefined,
    transitions: [],
    condition: qualified(model, event, and([...types, holds(guard), ...limits])),
    updates: update.map(({ variable, value }) => [variable, qualified(model, event, folded(value))]),
  };
}

export function visibilitiesOf({ model, check }: Question, index: number): Visibility[] {
  const event: Event = model.events[index]!;
  let all: Visibility[] = [{ seen: [], when: and([]) }];
  for (const param of event.params) {
    const visible = qualified(model, index, holds(param.seenWhen));
    all = all.flatMap(({ seen, when }) => [
      ...(isFalse(visible) ? [] : [{ seen: [...seen, param], when: and([when, visible]) }]),
      ...(isTrue(visible) ? [] : [{ seen, when: and([when, not(visible)]) }]),
    ]);
    if (all.length > PROCESS.mostShapes) {
      const message = `Too many parameters of ${event.name} are seen only for some values, so efa cannot work out odds.`;
      throw new Refusal('unsupported', message, model.observerLocation ?? check.location);
    }
  }
  return all;
}

/** The expressions of `mayLearn`, each as where it is defined and its value there. */
export function disclosuresOf({ model, mayLearn }: Question): { event: number | undefined; terms: [Term, Term] }[] {
  return mayLearn.map(({ term, event }) => {
    const own = event === undefined ? term : qualified(model, event, term, `${model.events[event]!.name}.`);
    return { event, terms: [defined(own), folded(own)] };
  });
}
