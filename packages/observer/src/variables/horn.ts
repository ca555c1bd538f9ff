import type { Program } from '@efa/algebra';
import { NEXT, NOW, rewrite } from './copies.js';
import { constantsOf, showing } from './image.js';
import type { Letter } from './image.js';
import { closed } from './system.js';
import type { TransitionSystem } from './system.js';

/** The product of a system and a word, as Horn clauses. A place is a state after some letters. */
export function programOf(system: TransitionSystem, word: readonly Letter[]): Program {
  const { algebra, variables } = system;
  const places = new Map<number, [state: number, read: number]>();
  const place = (state: number, read: number): number => {
    const id = state * (word.length + 1) + read;
    places.set(id, [state, read]);
    return id;
  };
  const clauses: Program['clauses'][number][] = [...system.initial].map(([state, predicate]) => ({
    to: place(state, 0),
    constraint: algebra.predicate(rewrite(predicate, NOW.to(NEXT, variables))),
  }));
  for (const [from, [state, read]] of places) {
    const letter = word[read];
    if (!letter) clauses.push({ from, constraint: system.accepting(state) });
    for (const rule of system.rules(state).map((own) => closed(algebra, own))) {
      if (!rule.shape) {
        if (!rule.loop) clauses.push({ from, to: place(rule.to, read), constraint: rule.relation });
      } else if (rule.shape === letter?.shape) {
        clauses.push({
          from,
          to: place(rule.to, read + 1),
          constraint: algebra.predicate(showing(rule, constantsOf(letter))),
        });
      }
    }
  }
  const live = variables.filter((variable) =>
    [...places.values()].some(([state]) => system.live(state).includes(variable)),
  );
  return { current: NOW.references(live), next: NEXT.references(live), clauses };
}
