// Methods work on plain questions. Here one with ghosts, guards or shown values becomes a plain one about a larger model, which has a
// copy of the automaton for each side and an opening step that chooses the ghosts, showing those that are shared.
import type { Event, Model, Step, Transition } from '@efa/core';
import {
  EVERYWHERE,
  FALSE,
  FILE_START,
  TRUE,
  assign,
  inStates,
  intersection,
  maySilence,
  predicateOf,
  referenceTo,
  substitute,
} from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import { isInstrumented } from '../question.js';
import type { Question, Side } from '../question.js';
import { extendedBy, instrumented } from '../variant.js';
import type { Leak } from './leak.js';
import { selfComposed } from './self-composition.js';

export interface Lowered {
  readonly question: Question;
  /** The units that each of its observations has in front. */
  readonly opening: number;
  /** Whether it has just as many units after those. If silent steps are shown, its lengths say nothing of the model's. */
  readonly keepsLength: boolean;
  /** A leak of the lowered question as one of the question that was asked. */
  lift(leak: Leak): Leak;
}

function shifted(region: Region, by: number): Region {
  if (region.op === 'states') return inStates(region.states.map((state) => state + by));
  if (region.op === 'not') return { ...region, region: shifted(region.region, by) };
  return region.op === 'when' ? region : { ...region, regions: region.regions.map((part) => shifted(part, by)) };
}

export function lower(question: Question): Lowered {
  if (!isInstrumented(question)) return { question, opening: 0, keepsLength: true, lift: (leak) => leak };
  const { model, moment, real, cover, ghosts = [], shown = new Map<number, never[]>() } = question;
  const alike = moment !== 'start' && real.start === cover.start && real.guards === cover.guards && !real.updates;
  const sides = alike ? [real] : [real, cover];
  const size = model.states.length + 1;
  /** Where a side is before its opening step. */
  const before = (copy: number): number => (copy + 1) * size - 1;

  const variables = ghosts.map(({ name, type }) => ({ name, type }));
  const params = ghosts.map(({ name, type, shared }) => ({ name: `#${name}`, type, seenWhen: shared ? TRUE : FALSE }));
  const seen = ghosts.some(({ shared }) => shared);
  const open: Event = { name: unused(model), params, seen, controllable: false };
  const update = variables.map((variable, i) => ({ variable, value: referenceTo(params[i]!) }));
  const chosen = new Map(update.map(({ variable, value }) => [variable.name, value]));

  const extended = { ...model, events: model.events.map(extendedBy(shown, true)) };
  const own = { ...extended, transitions: instrumented(model.transitions, real) };
  const first = question.onlyPossible
    ? selfComposed(own, model, question)
    : { ...own, origins: undefined, start: EVERYWHERE };
  const steps = [first.transitions, ...(alike ? [] : [instrumented(model.transitions, cover)])].flatMap((all, copy) =>
    all.map((step): Transition => ({ ...step, from: step.from + copy * size, to: step.to + copy * size })),
  );
  const openings = sides.flatMap(({ start = EVERYWHERE, at = EVERYWHERE }, copy) => {
    const startsIn = predicateOf(
      intersection([start, moment === 'start' ? at : EVERYWHERE, copy === 0 ? first.start : EVERYWHERE]),
    );
    return model.initial.map((state): Transition => ({
      from: before(copy),
      to: state + copy * size,
      event: first.events.length,
      guard: substitute(startsIn(state), chosen),
      update,
      location: FILE_START,
    }));
  });
  const larger: Model = {
    file: model.file,
    events: [...first.events, open],
    variables: [...first.variables, ...variables],
    initially: model.initially,
    states: sides.flatMap(() => [...model.states, '']),
    initial: sides.map((_, copy) => before(copy)),
    marked: [],
    transitions: [...steps, ...openings],
    checks: [],
  };
  const all = inStates([...model.states.keys()]);
  const within = ({ at = EVERYWHERE, after }: Side, copy: number): Side => ({
    at: moment === 'start' ? inStates([before(copy)]) : shifted(intersection([at, all]), copy * size),
    ...(after && { after: shifted(intersection([after, all]), copy * size) }),
  });
  const keepsLength = ![...shown.keys()].some((event) => maySilence(model.events[event]!));

  function lift({ run, moment: marked, shortest, prefer }: Leak): Leak {
    const [opening, ...rest] = run.steps as [Step, ...Step[]];
    const values = assign(variables, opening.params);
    let count = 0;
    const steps = rest.flatMap((step): Step[] => {
      const transition = first.origins ? first.origins[step.transition] : step.transition;
      if (transition === undefined) return [];
      const { event } = model.transitions[transition]!;
      const { length } = model.events[event]!.params;
      shown.get(event)?.forEach(({ name }, i) => values.set(`${name}@${count}`, step.params[length + i]!));
      if (shown.has(event)) count++;
      return [{ transition, params: step.params.slice(0, length) }];
    });
    const start = {
      state: larger.transitions[opening.transition]!.to,
      variables: run.start.variables.slice(0, model.variables.length),
    };
    return {
      run: { start, steps },
      moment: moment === 'end' ? steps.length : Math.max(0, marked - 1),
      shortest: shortest && keepsLength,
      ghosts: values,
      prefer,
    };
  }

  const { k, anonymitySet } = question;
  return {
    question: { model: larger, moment, k, real: within(real, 0), cover: within(cover, sides.length - 1), anonymitySet },
    opening: seen ? 1 : 0,
    keepsLength,
    lift,
  };
}

function unused({ events }: Model): string {
  let name = '#open';
  while (events.some((event) => event.name === name)) name += '#';
  return name;
}
