import { and, defined, folded, holds, substitute } from '../expression/build.js';
import { TRUE, referenceTo } from '../expression/term.js';
import type { Event, Model, Transition, Variable } from './model.js';

/** Takes a name that is not among `taken`, and adds it to them. */
function fresh(wanted: string, taken: Set<string>): string {
  let name = wanted;
  while (taken.has(name)) name += '_';
  taken.add(name);
  return name;
}

const identifiersOf = ({ events, variables }: Model): Set<string> =>
  new Set([...events.flatMap(({ params }) => params), ...variables].map(({ name }) => name));

/**
 * Proposition 2: a model without variables as an EFA, whose one variable has one value and is never updated.
 *
 * @example
 * toEfa(model).variables.length; // 1
 */
export function toEfa(model: Model): Model {
  if (model.variables.length > 0) return model;
  return { ...model, variables: [{ name: fresh('y', identifiersOf(model)), type: { kind: 'int', min: 0n, max: 0n } }] };
}

/**
 * Proposition 3: a data-equivalent model whose events have one parameter at most. A longer step becomes a chain that stores
 * its values in new variables and tests the guard at its end. The model's own states keep their indexes.
 *
 * Units get new borders, so opacity is not kept, and the result has no checks.
 *
 * @example
 * toStepLengthOne(model).events.every(({ params }) => params.length <= 1); // true
 */
export function toStepLengthOne(model: Model): Model {
  const [identifiers, eventNames, stateNames] = [
    identifiersOf(model),
    new Set(model.events.map(({ name }) => name)),
    new Set(model.states),
  ];
  const events: Event[] = [];
  const variables = [...model.variables];
  const chains = model.events.map((event) => {
    if (event.params.length <= 1) return { links: [events.push(event) - 1], stores: [] };
    const links = event.params.map(
      (param, i) => events.push({ ...event, name: fresh(`${event.name}_${i + 1}`, eventNames), params: [param] }) - 1,
    );
    const stores = event.params
      .slice(0, -1)
      .map(({ name, type }): Variable => ({ name: fresh(`last_${name}`, identifiers), type }));
    variables.push(...stores);
    return { links, stores };
  });

  const states = [...model.states];
  const transitions = model.transitions.flatMap((transition, index): Transition[] => {
    const { links, stores } = chains[transition.event]!;
    if (stores.length === 0) return [{ ...transition, event: links[0]! }];
    const { params } = model.events[transition.event]!;
    const stored = new Map(stores.map((store, i) => [params[i]!.name, referenceTo(store)]));
    const between = stores.map(
      (_, i) => states.push(fresh(`${model.states[transition.from]}_${index}_${i + 1}`, stateNames)) - 1,
    );
    const storing = stores.map((variable, i) => ({
      ...transition,
      from: between[i - 1] ?? transition.from,
      to: between[i]!,
      event: links[i]!,
      guard: TRUE,
      update: [{ variable, value: referenceTo(params[i]!) }],
    }));
    // Substitution folds constants, which could fold a division by zero away, so the guard says it first.
    const guard = and([holds(transition.guard), ...transition.update.map(({ value }) => defined(value))]);
    const update = transition.update.map(({ variable, value }) => ({
      variable,
      value: substitute(folded(value), stored),
    }));
    return [
      ...storing,
      { ...transition, from: between.at(-1)!, event: links.at(-1)!, guard: substitute(guard, stored), update },
    ];
  });
  return { ...model, events, variables, states, transitions, checks: [] };
}
