import type { Predicate } from '@efa/algebra';
import type { Value, Variable } from '@efa/core';
import { assign, sizeOf } from '@efa/core/internal';
import type { Assignment } from '@efa/core/internal';
import { NEXT, NOW, memoised, rewrite, statesOf } from '@efa/observer/internal';
import type { Copy, TransitionSystem } from '@efa/observer/internal';
import { SIMULATION } from '../../tuning.js';

/** The same runs, with flags and other small variables moved into the states, where a choice between their values shows. */
export function split(system: TransitionSystem): TransitionSystem {
  const { algebra } = system;
  const small = smallVariables(system);
  if (small.length === 0) return system;
  const places: { readonly state: number; readonly values: Assignment }[] = [];
  const numbers = new Map<string, number>();

  function placeOf(state: number, own: readonly Variable[], values: readonly Value[]): number {
    const key = JSON.stringify([state, ...values.map(String)]);
    if (!numbers.has(key)) numbers.set(key, places.push({ state, values: assign(own, values) }) - 1);
    return numbers.get(key)!;
  }

  function cases(state: number, copy: Copy, predicate: Predicate): [number, Predicate][] {
    const own = system.live(state).filter((variable) => small.includes(variable));
    return [...algebra.solutions(algebra.and([predicate, ...copy.bounds(own)]), copy.references(own))].map((values) => [
      placeOf(state, own, values),
      algebra.predicate(rewrite(predicate, copy.at(assign(own, values), own))),
    ]);
  }

  const at = (place: number, predicate: Predicate): Predicate =>
    algebra.predicate(rewrite(predicate, NOW.at(places[place]!.values, small)));
  return {
    ...system,
    initial: new Map([...system.initial].flatMap(([state, predicate]) => cases(state, NOW, predicate))),
    live: (place) => system.live(places[place]!.state).filter((variable) => !small.includes(variable)),
    rules: memoised((from) =>
      system
        .rules(places[from]!.state)
        .flatMap((rule) =>
          cases(rule.to, NEXT, at(from, rule.relation)).map(([to, relation]) => ({ ...rule, from, to, relation })),
        ),
    ),
    accepting: (place) => at(place, system.accepting(places[place]!.state)),
  };
}

function smallVariables(system: TransitionSystem): Variable[] {
  const live = new Set([...statesOf(system)].flatMap((state) => system.live(state)));
  let valuations = 1n;
  return [...live].filter(({ type }) => {
    const size = sizeOf(type);
    if (size === undefined || valuations * size > SIMULATION.maxValuations) return false;
    valuations *= size;
    return true;
  });
}
