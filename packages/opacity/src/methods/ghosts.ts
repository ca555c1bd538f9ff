// Methods know nothing of ghosts. Here a question that has them becomes one about a larger model, which has a copy of the
// automaton for each side and an opening step that chooses the ghosts, showing those that are shared.
import type { Event, Model, Transition } from '@efa/core';
import {
  EVERYWHERE,
  FALSE,
  FILE_START,
  TRUE,
  and,
  assign,
  holds,
  inStates,
  intersection,
  predicateOf,
  referenceTo,
  substitute,
} from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import type { Question, Side } from '../question.js';
import type { Leak } from './leak.js';

export interface Lowered {
  readonly question: Question;
  /** The units that each of its observations has in front. */
  readonly opening: number;
  /** A leak of the lowered question as one of the question that was asked. */
  lift(leak: Leak): Leak;
}

function shifted(region: Region, by: number): Region {
  if (region.op === 'states') return inStates(region.states.map((state) => state + by));
  if (region.op === 'not') return { ...region, region: shifted(region.region, by) };
  return region.op === 'when' ? region : { ...region, regions: region.regions.map((part) => shifted(part, by)) };
}

export function lower(question: Question): Lowered {
  const { model, real, cover, ghosts = [] } = question;
  const alike = real.start === cover.start && real.guards === cover.guards;
  if (ghosts.length === 0 && alike && !real.start && !real.guards)
    return { question, opening: 0, lift: (leak) => leak };
  if (question.moment !== 'end') throw new Error('Only a question about the end may restrict the start.');

  const sides = alike ? [real] : [real, cover];
  const size = model.states.length + 1;
  const variables = ghosts.map(({ name, type }) => ({ name, type }));
  const params = ghosts.map(({ name, type, shared }) => ({ name: `#${name}`, type, seenWhen: shared ? TRUE : FALSE }));
  const seen = ghosts.some(({ shared }) => shared);
  const open: Event = { name: unused(model), params, seen, controllable: false };
  const update = variables.map((variable, i) => ({ variable, value: referenceTo(params[i]!) }));
  const chosen = new Map(update.map(({ variable, value }) => [variable.name, value]));

  const steps = sides.flatMap(({ guards }, copy) => {
    return model.transitions.map((transition): Transition => {
      const more = guards?.get(transition.event);
      const guard = more ? and([holds(transition.guard), more]) : transition.guard;
      return { ...transition, from: transition.from + copy * size, to: transition.to + copy * size, guard };
    });
  });
  const openings = sides.flatMap(({ start = EVERYWHERE }, copy) => {
    const startsIn = predicateOf(start);
    return model.initial.map((state): Transition => ({
      from: (copy + 1) * size - 1,
      to: state + copy * size,
      event: model.events.length,
      guard: substitute(startsIn(state), chosen),
      update,
      location: FILE_START,
    }));
  });
  const larger: Model = {
    file: model.file,
    events: [...model.events, open],
    variables: [...model.variables, ...variables],
    initially: model.initially,
    states: sides.flatMap(() => [...model.states, '']),
    initial: sides.map((_, copy) => (copy + 1) * size - 1),
    marked: [],
    transitions: [...steps, ...openings],
    checks: [],
  };
  const all = inStates([...model.states.keys()]);
  const within = ({ at = EVERYWHERE }: Side, copy: number): Side => ({
    at: shifted(intersection([at, all]), copy * size),
  });
  return {
    question: {
      model: larger,
      moment: 'end',
      real: within(real, 0),
      cover: within(cover, sides.length - 1),
      anonymitySet: question.anonymitySet,
    },
    opening: seen ? 1 : 0,
    lift({
      run: {
        start,
        steps: [first, ...rest],
      },
      shortest,
    }) {
      const state = larger.transitions[first!.transition]!.to;
      const run = { start: { state, variables: start.variables.slice(0, model.variables.length) }, steps: rest };
      return { run, moment: rest.length, shortest, ghosts: assign(variables, first!.params) };
    },
  };
}

function unused({ events }: Model): string {
  let name = '#open';
  while (events.some((event) => event.name === name)) name += '#';
  return name;
}
