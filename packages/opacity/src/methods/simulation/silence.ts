import type { Predicate } from '@efa/algebra';
import { treeSize } from '@efa/core/internal';
import { Copy, NEXT, NOW, memoised, rewrite } from '@efa/observer/internal';
import type { Rule, TransitionSystem } from '@efa/observer/internal';
import { SIMULATION } from '../../tuning.js';

const MIDDLE = new Copy('middle');

/** For each state that can be reached, a relation between the variables `NOW` and `NEXT`. */
export type Moves = ReadonlyMap<number, Predicate>;

function joined({ algebra, variables }: TransitionSystem, first: Predicate, second: Predicate): Predicate {
  const both = [rewrite(first, NEXT.to(MIDDLE, variables)), rewrite(second, NOW.to(MIDDLE, variables))];
  return algebra.project(algebra.and(both), MIDDLE.all(variables));
}

/** Where no or a few silent steps lead from a state. It may be less than the truth, so it is for covers only. */
export function silentMoves(system: TransitionSystem): (state: number) => Moves {
  const { algebra } = system;
  return memoised((start) => {
    const live = system.live(start);
    const reached = new Map([[start, algebra.and([...NOW.bounds(live), ...NEXT.equals(NOW, live)])]]);
    let fresh = [...reached];
    for (let round = 0; round < SIMULATION.silentRounds; round++) {
      const changed = new Set<number>();
      for (const [state, path] of fresh) {
        for (const { to, relation } of system.rules(state).filter(({ shape }) => !shape)) {
          const [longer, known] = [joined(system, path, relation), reached.get(to) ?? algebra.or([])];
          if (
            treeSize(known) > SIMULATION.maxSilentSize ||
            !algebra.satisfiable(algebra.and([longer, algebra.not(known)]))
          )
            continue;
          reached.set(to, algebra.compact(algebra.or([known, longer])));
          changed.add(to);
        }
      }
      fresh = [...reached].filter(([state]) => changed.has(state));
    }
    return reached;
  });
}

/** A cover that puts off its silent steps until it shows something or ends. It has no run that `system` lacks. */
export function withoutSilence(system: TransitionSystem): TransitionSystem {
  const { algebra, variables } = system;
  const silent = silentMoves(system);
  const isQuiet = (state: number): boolean => system.rules(state).every(({ shape }) => shape);
  const rules = (from: number): Rule[] =>
    [...silent(from)].flatMap(([state, path]) =>
      system
        .rules(state)
        .filter(({ shape }) => shape)
        .map(({ to, shape, relation }) => ({ from, to, shape, relation: joined(system, path, relation) })),
    );
  const accepting = (from: number): Predicate =>
    algebra.or(
      [...silent(from)].map(([state, path]) =>
        algebra.project(
          algebra.and([path, rewrite(system.accepting(state), NOW.to(NEXT, variables))]),
          NEXT.all(variables),
        ),
      ),
    );
  return {
    ...system,
    rules: memoised((state) => (isQuiet(state) ? system.rules(state) : rules(state))),
    accepting: memoised((state) => (isQuiet(state) ? system.accepting(state) : accepting(state))),
  };
}
