// Two versions of a model, both in the earlier one's names.
import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Event, Model, Term, Variable } from '@efa/core';
import { ROLES, conjuncts } from '@efa/core/internal';
import { alternativesOf, automataOf, shellOf } from './automata.js';
import type { Automaton } from './automata.js';
import { NO_RENAMING, renamingBetween } from './renaming.js';
import type { Renaming } from './renaming.js';
import type { Selector } from './selectors.js';
import { namesIn, renamed } from './terms.js';

/** A component or an alternative, with a selector for each state. */
export interface Group {
  readonly component: string;
  readonly name: string;
  readonly states: readonly Selector[];
  readonly initial: readonly Selector[];
  /** The file that its steps are imported from, by its path from the model. */
  readonly file: string | undefined;
}

export interface Version {
  /** These two are as loaded, in the version's own names. */
  readonly model: Model;
  readonly automata: readonly Automaton[];
  readonly events: readonly Event[];
  readonly variables: readonly Variable[];
  readonly initially: Term;
  readonly leftOut: readonly string[];
  readonly components: readonly Group[];
  readonly alternatives: readonly Group[];
  /** The fields that are part of the question and have no comparison of their own, by their place in the model. */
  readonly uncompared: ReadonlyMap<string, unknown>;
  /** The variables that some step sets. */
  readonly updated: ReadonlySet<string>;
  /** For data over the variables and `event.parameter`. */
  translate<T>(data: T): T;
  translateEvents(events: readonly Event[]): Event[];
  select(this: void, selector: Selector): Selector;
}

const systemKeys = (roles: object): string[] =>
  Object.entries(roles).flatMap(([key, role]) => (role === 'system' ? [key] : []));

// prettier-ignore
const DERIVED_FROM_SYSTEM = [
  'file', 'location', 'observerLocation', 'startLocation', 'disputes', 'component', 'parts', 'within', 'params',
];
const COMPARED = [
  'checks',
  'variables',
  'type',
  'initially',
  'initial',
  'seen',
  'seenWhen',
  'knows',
  'leftOut',
  'inputs',
  'accept',
];

/** The fields of a model and its parts, outside its checks, that are the system's or have a comparison in weakenings.ts. */
const SETTLED: ReadonlySet<string> = new Set([
  ...[ROLES.model, ROLES.component, ROLES.transition].flatMap(systemKeys),
  ...DERIVED_FROM_SYSTEM,
  ...COMPARED,
]);

export function versionOf(model: Model, renaming: Renaming = NO_RENAMING): Version {
  const automata = automataOf(model);
  const names = new Map(model.variables.map(({ name }) => [name, renaming.name('variable', name)]));
  const translateEvents = (all: readonly Event[]): Event[] =>
    all.map((event) => {
      const name = renaming.name('event', event.name);
      const params = renamed(event.params, (own) => renaming.parameter(event.name, own), renaming.member);
      event.params.forEach((own, i) => names.set(`${event.name}.${own.name}`, `${name}.${params[i]!.name}`));
      return { ...event, name, params };
    });
  const events = translateEvents(model.events);
  const translate = <T>(data: T): T => renamed(data, (name) => names.get(name) ?? name, renaming.member);
  const select = (selector: Selector): Selector =>
    selector
      .map(([component, states]) => {
        const own = states.map((state) => renaming.name('state', state, component));
        return [renaming.name('component', component), own] as const;
      })
      .sort(([a], [b]) => (a < b ? -1 : 1));
  const groupOf = ({ name: component, initial, steps }: Automaton, name: string, states: readonly string[]): Group => {
    const selectors = (some: readonly string[]): Selector[] => some.map((state) => select([[component, [state]]]));
    const own = new Set(states);
    const file = steps.find(({ from }) => own.has(from))?.location.file;
    return {
      file: file && posix.relative(posix.dirname(model.file), file),
      component: renaming.name('component', component),
      name,
      states: selectors(states),
      initial: selectors(initial.filter((state) => own.has(state))),
    };
  };
  const variables = translate(model.variables);

  const uncompared = new Map<string, unknown[]>();
  const collect = (holder: object, place: string): void => {
    for (const field of Object.keys(holder).filter((own) => !SETTLED.has(own))) {
      const [key, value] = [field + place, (holder as Record<string, unknown>)[field]];
      if (value !== undefined && value !== false)
        (uncompared.get(key) ?? uncompared.set(key, []).get(key)!).push(value);
    }
  };
  collect(translate(omitting(shellOf(model), SETTLED)), '');
  for (const variable of variables) collect(variable, ` of ${variable.name}`);
  for (const event of events) {
    collect(event, ` of ${event.name}`);
    for (const param of event.params) collect(param, ` of ${event.name}.${param.name}`);
  }
  for (const own of shellOf(model).components ?? []) collect(own, ` of ${renaming.name('component', own.name)}`);
  const steps = automata.flatMap((own) => own.steps);
  for (const step of steps) collect(step, ' of a transition');

  return {
    model,
    automata,
    events,
    variables,
    initially: translate(model.initially),
    leftOut: (model.leftOut ?? []).map((name) => renaming.name('event', name)),
    components: automata.map((own) => groupOf(own, '', own.states)),
    alternatives: automata.flatMap((own) =>
      [...alternativesOf(own)].map(([name, states]) =>
        groupOf(own, renaming.name('alternative', name, own.name), states),
      ),
    ),
    uncompared,
    updated: new Set(steps.flatMap(({ update = [] }) => update.map(({ variable }) => names.get(variable.name)!))),
    translate,
    translateEvents,
    select,
  };
}

const omitting = (holder: object, fields: ReadonlySet<string>): object =>
  Object.fromEntries(Object.entries(holder).filter(([field]) => !fields.has(field)));

export interface Versions {
  readonly before: Version;
  readonly after: Version;
  /** Whether the two have the same states and steps, but for names. */
  readonly sameSteps: boolean;
}

export function versionsOf(before: Model, after: Model): Versions {
  const { renaming, sameSteps } = renamingBetween(before, after);
  return { before: versionOf(before), after: versionOf(after, renaming), sameSteps };
}

/** Whether the two differ at most in what is seen, and in the types and start values of some variables. */
export function sameSystem({ before, after, sameSteps }: Versions, apartFrom: readonly string[]): boolean {
  const rest = ({ variables, events, initially }: Version): unknown => [
    variables.filter(({ name }) => !apartFrom.includes(name)),
    events.map(({ params }) => params.map(({ type }) => type)),
    conjuncts(initially).filter((own) => namesIn(own).some((name) => !apartFrom.includes(name))),
  ];
  return sameSteps && isDeepStrictEqual(rest(before), rest(after));
}
