// A secret that arrives during a run is possible if some run has it. So any guard or type can narrow the possible secrets.
import { isDeepStrictEqual } from 'node:util';
import type { Event, Model, Parameter, Term, Transition, Variable } from '@efa/core';
import { FALSE, FILE_START, TRUE, and, canList, equal, holds, referenceTo } from '@efa/core/internal';
import type { Comparison, Question } from './question.js';
import { eventNames, qualified, secretParamsOf } from './secret-steps.js';
import { saying } from './selectors.js';
import { renamed } from './terms.js';

/** What both versions count as their secret, in the earlier one's names. */
interface Secret {
  /** Their start values are part of it, or are known beside it. */
  readonly variables: readonly string[];
  readonly events: readonly string[];
  /** Each as `event.parameter`. */
  readonly params: readonly string[];
  /** For `secretEvents`, where each single step is a secret. Otherwise the secret is the list of them all. */
  readonly isOneStep: boolean;
}

type System = Pick<Model, 'events' | 'variables' | 'transitions'> & { readonly size: number };

function sharedSecret(before: Question, after: Question): Secret {
  const inBoth = (namesOf: (own: Question) => string[]): string[] =>
    [...new Set(namesOf(before))].filter((name) => namesOf(after).includes(name));
  const eventsOf = ({ check }: Question): readonly number[] =>
    check.secretEvents ?? check.secretParams?.map(({ event }) => event) ?? [];
  const isOneStep = before.check.secretEvents !== undefined;
  const paramsOf = (own: Question): Variable[] =>
    isOneStep ? eventsOf(own).flatMap((event) => qualified(own.version.events[event])) : secretParamsOf(own);
  return {
    variables: isOneStep
      ? []
      : inBoth(({ asked }) => [...(asked.secretValue ?? []), ...(asked.knows ?? [])].map(({ name }) => name)),
    events: inBoth((own) => eventNames(own, eventsOf(own))),
    params: inBoth((own) => paramsOf(own).map(({ name }) => name)),
    isOneStep,
  };
}

/** A unit begins with a number, which says what it is about. The two versions cannot share an event, and so neither its name. */
const tagged = (tag: number, shown: readonly Variable[], hidden: readonly Variable[]): Parameter[] => [
  { name: '#tag', type: { kind: 'int', min: BigInt(tag), max: BigInt(tag) }, seenWhen: TRUE },
  ...shown.map(({ name, type }) => ({ name, type, seenWhen: TRUE })),
  ...hidden.map(({ name, type }) => ({ name, type, seenWhen: FALSE })),
];

/** A version whose runs show their secrets and nothing else. It starts in state 0. */
function showing({ version }: Question, secret: Secret): System {
  const { model, variables, initially } = version;
  const unnamed = (params: readonly Parameter[]): Event => ({ name: '', params, seen: false, controllable: false });
  const end = model.states.length + 1;
  const events: Event[] = [];
  const transitions: Transition[] = [];
  const add = (event: Event, steps: readonly Pick<Transition, 'from' | 'to' | 'guard' | 'update'>[]): void => {
    for (const step of steps) transitions.push({ ...step, event: events.length, location: FILE_START });
    events.push(event);
  };

  const starts = secret.variables.map((name) => variables.find((own) => own.name === name)!);
  const copies = starts.map(({ name, type }) => ({ name: `#${name}`, type }));
  const guard = and([holds(initially), ...starts.map((own, i) => equal(referenceTo(own), referenceTo(copies[i]!)))]);
  add(
    unnamed(tagged(0, copies, [])),
    model.initial.map((state) => ({ from: 0, to: state + 1, guard, update: [] })),
  );
  for (const [index, event] of version.events.entries()) {
    const places = new Map(model.events[index]!.params.map(({ name }, i) => [name, `#${i}`]));
    const params = event.params.map(({ type }, i) => ({ name: `#${i}`, type, seenWhen: FALSE }));
    const steps = model.transitions
      .filter((step) => step.event === index)
      .map(({ from, to, guard: own, update }) => ({
        ...version.translate(renamed({ guard: own, update }, (name) => places.get(name) ?? name)),
        from: from + 1,
        to: to + 1,
      }));
    const tag = secret.events.indexOf(event.name) + 1;
    // A step that shows nothing and changes nothing makes no secret possible.
    if (tag === 0 || secret.isOneStep)
      add(
        unnamed(params),
        steps.filter(({ from, to, update }) => from !== to || update.length > 0),
      );
    if (tag === 0) continue;
    const labels = qualified(event).map(({ name }) => name);
    const shown = secret.params.flatMap((name) => params[labels.indexOf(name)] ?? []);
    const hidden = params.filter((param) => !shown.includes(param));
    add(unnamed(tagged(tag, shown, hidden)), secret.isOneStep ? steps.map((step) => ({ ...step, to: end })) : steps);
  }
  return { events, variables, transitions, size: end + 1 };
}

/** Its check holds exactly if the second system has every observation of the first. */
function inclusionOf(first: System, other: System): Model {
  // Variables that the two share make a simulation easy to guess.
  const differs = (own: Variable): boolean =>
    first.variables.some(({ name, type }) => name === own.name && !isDeepStrictEqual(type, own.type));
  const retyped = new Set(other.variables.filter(differs).map(({ name }) => name));
  const second = renamed(other, (name) => (retyped.has(name) ? `${name}#other` : name));
  const states = Array.from({ length: first.size + second.size }, (_, i) => i);
  const sides = { secret: states.slice(0, first.size), nonSecret: states.slice(first.size) };
  return {
    file: '',
    events: [...first.events, ...second.events].map((event, i) => ({ ...event, name: `e${i}` })),
    variables: [...new Map([...first.variables, ...second.variables].map((own) => [own.name, own])).values()],
    initially: TRUE,
    states: states.map(String),
    initial: [0, first.size],
    marked: [],
    transitions: [
      ...first.transitions,
      ...second.transitions.map((step) => ({
        ...step,
        from: step.from + first.size,
        to: step.to + first.size,
        event: step.event + first.events.length,
        location: FILE_START,
      })),
    ],
    checks: [{ name: 'inclusion', property: 'current-state', ...sides, expect: 'opaque', location: FILE_START }],
  };
}

/** For a product that is too large to list: what bears on the secret steps directly. */
function outlineOf({ version }: Question, { events }: Secret): unknown {
  const steps = version.automata.flatMap((own) => own.steps);
  const ofEvent = (name: string): unknown => {
    const index = version.events.findIndex((event) => event.name === name);
    const own = steps.filter(({ event }) => event === index);
    const terms = own.map(({ guard, update = [] }): Term[] => [guard, ...update.map(({ value }) => value)]);
    return [version.events[index]!.params.map(({ type }) => type), version.translate(terms)];
  };
  return [version.variables, version.initially, events.map(ofEvent)];
}

export const ofPossibleSteps: Comparison = (before, after, prover) => {
  const secret = sharedSecret(before, after);
  if (secret.events.length === 0 || secret.isOneStep !== (after.check.secretEvents !== undefined)) return [];
  const isKept = [before, after].every(({ version }) => canList(version.model))
    ? prover.holds('possible', before.check, after.check, () => {
        const [first, second] = [showing(before, secret), showing(after, secret)];
        return isDeepStrictEqual(first, second) ? undefined : inclusionOf(first, second);
      })
    : isDeepStrictEqual(outlineOf(before, secret), outlineOf(after, secret));
  if (isKept) return [];
  return secret.isOneStep
    ? saying('fewer steps may be possible of', secret.events)
    : saying('fewer values, or lists of them, may be possible for', secret.params);
};
