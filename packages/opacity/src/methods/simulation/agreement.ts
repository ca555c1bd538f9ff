// The plainest guess: a variable has the same value in the real run and in its cover.
import type { Variable } from '@efa/core';
import { and } from '@efa/core/internal';
import { NOW, statesOf } from '@efa/observer/internal';
import type { Rule, TransitionSystem } from '@efa/observer/internal';
import { SIMULATION } from '../../tuning.js';
import { REAL } from './copies.js';
import type { Guess } from './relation.js';

/** All variables agree, then all but one, then none. Narrowing from `true` may never end where one of the others ends at once. */
export function* agreements(real: TransitionSystem, cover: TransitionSystem): Generator<Guess> {
  const pairs = pairsOf(real, cover);
  if (!pairs) return;
  const live = real.variables.filter((variable) =>
    [...pairs.keys()].some((state) => real.live(state).includes(variable)),
  );
  const agreeing = (variables: readonly Variable[]): Guess =>
    new Map(
      [...pairs].map(([state, others]) => {
        const own = variables.filter((variable) => real.live(state).includes(variable));
        const shared = (other: number): Variable[] => own.filter((variable) => cover.live(other).includes(variable));
        return [state, new Map([...others].map((other) => [other, and(REAL.equals(NOW, shared(other)))]))];
      }),
    );
  yield agreeing(live);
  if (live.length > 1) for (const left of live) yield agreeing(live.filter((variable) => variable !== left));
  if (live.length > 0) yield agreeing([]);
}

/** For each real state, the cover states that the same shapes can lead to. */
function pairsOf(real: TransitionSystem, cover: TransitionSystem): Map<number, Set<number>> | undefined {
  const pairs = new Map([...statesOf(real)].map((state) => [state, new Set<number>()]));
  const pending: [number, number][] = [];
  const add = (state: number, others: Iterable<number>): void => {
    for (const other of others) {
      if (!pairs.get(state)!.has(other)) pending.push([state, other]);
      pairs.get(state)!.add(other);
    }
  };
  const targets = (state: number, shape: Rule['shape']): number[] =>
    cover
      .rules(state)
      .filter((rule) => rule.shape === shape)
      .map(({ to }) => to);
  for (const state of real.initial.keys()) add(state, cover.initial.keys());
  for (const [state, other] of pending) {
    if (pending.length > SIMULATION.maxPairs) return undefined;
    add(state, targets(other, undefined));
    for (const { to, shape } of real.rules(state)) add(to, shape ? targets(other, shape) : [other]);
  }
  return pairs;
}
