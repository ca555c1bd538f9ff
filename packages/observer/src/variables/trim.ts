import { isFalse } from '@efa/core/internal';
import { memoised } from '../memoised.js';
import type { Rule, TransitionSystem } from './system.js';

/** The states that rules lead to, whatever the variables are. */
export function statesOf(system: TransitionSystem): Set<number> {
  const states = new Set([...system.initial].filter(([, predicate]) => !isFalse(predicate)).map(([state]) => state));
  for (const state of states)
    for (const { to, relation } of system.rules(state)) if (!isFalse(relation)) states.add(to);
  return states;
}

/** Leaves out the states from which no rule leads to acceptance. */
export function trimmed(system: TransitionSystem): TransitionSystem {
  const states = [...statesOf(system)];
  const possible = (state: number): Rule[] => system.rules(state).filter(({ relation }) => !isFalse(relation));
  const sources = new Map(states.map((state): [number, number[]] => [state, []]));
  for (const { from, to } of states.flatMap(possible)) sources.get(to)!.push(from);
  const useful = new Set(states.filter((state) => !isFalse(system.accepting(state))));
  for (const state of useful) for (const source of sources.get(state)!) useful.add(source);
  return {
    ...system,
    initial: new Map([...system.initial].filter(([state, predicate]) => useful.has(state) && !isFalse(predicate))),
    rules: memoised((state) => possible(state).filter(({ to }) => useful.has(to))),
  };
}
