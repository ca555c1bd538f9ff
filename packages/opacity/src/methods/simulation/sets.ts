// One cover run must choose before the real run shows which choice was right. Several at once need not.
import type { Predicate } from '@efa/algebra';
import type { Term, Variable } from '@efa/core';
import { NEXT, NOW, memoised, rewrite } from '@efa/observer/internal';
import type { Copy, Rule, TransitionSystem } from '@efa/observer/internal';
import { SIMULATION } from '../../tuning.js';
import { withoutSilence } from './silence.js';

/** The model's name for a variable that may be a member's. */
export const modelName = ({ name }: Variable): string => name.replace(/@\d+$/, '');

/**
 * A cover whose states are sets of the given cover's states, and whose members each have their own variables. Every member is
 * where some run with the observation so far can be, so it accepts nothing that the given cover does not.
 */
export function inSets(given: TransitionSystem): TransitionSystem {
  const system = withoutSilence(given);
  const { algebra, variables } = system;
  const slots = Array.from(
    { length: SIMULATION.maxMembers },
    (_, slot) => new Map(variables.map((own): [Variable, Variable] => [own, { ...own, name: `${own.name}@${slot}` }])),
  );
  const into = (copy: Copy, slot: number): [string, Term][] =>
    [...slots[slot]!].map(([own, member]) => [copy.of(own).name, copy.reference(member)]);
  const sets: (readonly number[])[] = [];
  const numbers = new Map<string, number>();
  const ascending = (states: Iterable<number>): number[] => [...new Set(states)].sort((a, b) => a - b);

  function numberOf(members: readonly number[]): number {
    if (!numbers.has(members.join())) numbers.set(members.join(), sets.push(members) - 1);
    return numbers.get(members.join())!;
  }

  /** A rule for each set of states that the members can reach together, and no smaller one. */
  function rulesOf(from: number, shape: Rule['shape'], moves: readonly Rule[]): Rule[] {
    const targets = ascending(moves.map(({ to }) => to)).slice(0, SIMULATION.maxMembers);
    const arrivals = targets.map((target) =>
      algebra.or(moves.filter(({ to }) => to === target).map(({ relation }) => relation)),
    );
    const enabled = arrivals.map((arrival) => algebra.project(arrival, NEXT.all(variables)));
    return algebra
      .partition(algebra.or(enabled), enabled)
      .map(({ members }) => ascending(members))
      .map((members) => ({
        from,
        to: numberOf(members.map((i) => targets[i]!)),
        shape,
        relation: algebra.and([
          ...members.map((i, slot) => rewrite(arrivals[i]!, into(NEXT, slot))),
          ...enabled.filter((_, i) => !members.includes(i)).map((condition) => algebra.not(condition)),
        ]),
      }));
  }

  function rules(from: number): Rule[] {
    const moves = sets[from]!.flatMap((state, slot) =>
      system
        .rules(state)
        .map((rule) => ({ ...rule, relation: algebra.predicate(rewrite(rule.relation, into(NOW, slot))) })),
    );
    return [...new Set(moves.map(({ shape }) => shape))].flatMap((shape) =>
      rulesOf(
        from,
        shape,
        moves.filter((move) => move.shape === shape),
      ),
    );
  }

  const ofEach = (members: readonly number[], predicate: (state: number) => Predicate): Term[] =>
    members.map((state, slot) => rewrite(predicate(state), into(NOW, slot)));
  const possible = [...system.initial].filter(([, predicate]) => algebra.satisfiable(predicate));
  const first = ascending(possible.map(([state]) => state)).slice(0, SIMULATION.maxMembers);
  return {
    ...system,
    variables: slots.flatMap((slot) => [...slot.values()]),
    initial: new Map([[numberOf(first), algebra.and(ofEach(first, (state) => system.initial.get(state)!))]]),
    live: (set) => sets[set]!.flatMap((state, slot) => system.live(state).map((own) => slots[slot]!.get(own)!)),
    rules: memoised(rules),
    accepting: (set) => algebra.or(ofEach(sets[set]!, system.accepting)),
  };
}
