import type { Predicate } from '@efa/algebra';
import { NOW, memoised } from '@efa/observer/internal';
import type { Rule, TransitionSystem } from '@efa/observer/internal';

const START = -1;

/**
 * The same runs, which pick their start with their first step. A cover can then suit it to what that step shows: for
 * noninterference, the other value of the secret.
 */
export function startingLate(system: TransitionSystem): TransitionSystem {
  const { algebra, variables, initial } = system;
  const fromStart = (state: number, predicate: Predicate): Predicate =>
    algebra.project(algebra.and([initial.get(state)!, predicate]), NOW.all(variables));
  const first = (): Rule[] =>
    [...initial.keys()].flatMap((state) =>
      system
        .rules(state)
        .map(({ to, shape, relation }) => ({ from: START, to, shape, relation: fromStart(state, relation) })),
    );
  const atOnce = (): Predicate =>
    algebra.or([...initial.keys()].map((state) => fromStart(state, system.accepting(state))));
  return {
    ...system,
    initial: new Map([[START, algebra.and([])]]),
    live: (state) => (state === START ? [] : system.live(state)),
    rules: memoised((state) => (state === START ? first() : system.rules(state))),
    accepting: (state) => (state === START ? atOnce() : system.accepting(state)),
  };
}
