// What components can do, judged without their product. It errs towards "possible", so what it leaves out no run does.
import { isFalse, isTrue } from '../expression/term.js';
import type { Uncomposed } from './uncomposed.js';
import type { Event, Part } from './model.js';
import { participantsOf, transitionOf } from './network.js';
import type { Factor, Move, Network } from './network.js';
import type { Unit } from './run.js';

export const maySilence = ({ seen, params }: Event): boolean =>
  !seen && !params.some(({ seenWhen }) => isTrue(seenWhen));

export const mayShow = ({ name, seen, params }: Event, unit: Unit): boolean =>
  seen
    ? unit.event === name
    : unit.event === undefined && params.filter(({ seenWhen }) => !isFalse(seenWhen)).length >= unit.values.length;

/** The events that may show one of the units, whatever its values. */
export function showingAny(events: readonly Event[], units: readonly Unit[]): Set<number> {
  const shapes = new Map(units.toReversed().map((unit) => [unit.event ?? unit.values.length, unit]));
  return new Set(
    [...shapes.values()].flatMap((unit) => [...events.keys()].filter((event) => mayShow(events[event]!, unit))),
  );
}

/** A step may be taken once its state may be reached, and every component that shares its event may offer that. */
function movesOf(factors: readonly Factor[], allows: (move: Move, event: number) => boolean): Move[] {
  const missing = new Map([...participantsOf(factors)].map(([event, own]) => [event, new Set(own)]));
  const waiting = new Map([...missing.keys()].map((event): [number, Move[]] => [event, []]));
  const leaving = factors.map(({ states, transitions }, factor) => {
    const own = states.map((): Move[] => []);
    transitions.forEach(({ from, event }, transition) => {
      if (allows({ factor, transition }, event)) own[from]!.push({ factor, transition });
    });
    return own;
  });
  const taken: Move[] = [];
  const pending = factors.flatMap(({ initial }, factor) => initial.map((state) => [factor, state] as const));
  for (const [factor, state] of pending) {
    for (const move of leaving[factor]![state]!.splice(0)) {
      const { event } = transitionOf(factors, move);
      waiting.get(event)!.push(move);
      missing.get(event)!.delete(factor);
      if (missing.get(event)!.size > 0) continue;
      for (const ready of waiting.get(event)!.splice(0)) {
        taken.push(ready);
        pending.push([ready.factor, transitionOf(factors, ready).to]);
      }
    }
  }
  return taken;
}

export function mayBeTaken({ shell, factors }: Uncomposed, impossible: Pick<ReadonlySet<Part>, 'has'>): Set<Part> {
  const partOf = ({ factor, transition }: Move): Part => shell.components![factor]!.parts[transition]!;
  return new Set(movesOf(factors, (move) => !impossible.has(partOf(move))).map(partOf));
}

/** The components without the steps and events that no run has while it shows only these units. */
export function keptTo({ events, factors }: Pick<Network, 'events' | 'factors'>, units: readonly Unit[]): Factor[] {
  const showing = showingAny(events, units);
  const moves = movesOf(factors, (_, event) => showing.has(event) || maySilence(events[event]!));
  const steps = factors.map(() => new Set<number>());
  for (const { factor, transition } of moves) steps[factor]!.add(transition);
  return factors.map((own, factor) => {
    // An event that may happen has a step in each component that shares it, so none that would block it is lost.
    const transitions = own.transitions.filter((_, transition) => steps[factor]!.has(transition));
    return { ...own, transitions, alphabet: [...new Set(transitions.map(({ event }) => event))] };
  });
}
