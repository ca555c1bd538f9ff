// One run of the model that has a given observation, for core's evaluator to replay.
import { ZERO, not, pick, pinned } from '@efa/algebra/internal/bdd';
import type { Bdd, Point } from '@efa/algebra/internal/bdd';
import type { Run, Step } from '@efa/core';
import { NEXT, SILENT, START, STATE } from '../process/layout.js';
import type { Process } from '../process/process.js';

/** `values` gives the start values of the secret and of what the intruder knows. There must be such a run. */
export function runOf({ add, layout, start, steps }: Process, values: Point, moves: readonly Point[]): Run {
  const { configuration, written, offer, move, question } = layout;
  const fixed = [...start.secret.levels, ...start.known.levels];
  const back = (levels: Iterable<number>): number[] => Array.from(levels, (level) => level - START);
  const starting = pinned(add, back(fixed), new Set(back(fixed.filter((level) => values.has(level)))));

  /** The configurations before each step of some run, with that step's offer and unit. */
  const stages: { readonly sets: Bdd[]; readonly silently: Bdd; readonly shown: Bdd }[] = [];
  let entered = add.and(start.initial, starting);
  for (const made of moves) {
    const silently = add.and(pinned(add, offer.levels, made), layout.shaped(SILENT));
    const shown = pinned(add, move.levels, made);
    const silent = add.restrict(steps.relation, silently);
    const sets: Bdd[] = [];
    let all = ZERO;
    for (let fresh = entered; fresh !== ZERO; fresh = add.and(add.image(fresh, silent, written.cube), not(all))) {
      add.budget.spend(1);
      sets.push(fresh);
      all = add.or(all, fresh);
    }
    stages.push({ sets, silently, shown });
    entered = add.image(all, add.restrict(steps.relation, shown), written.cube);
  }

  const taken: Step[] = [];
  let at = pick(add, entered);
  /** Goes back over one step from a set, if there is one. */
  function stepBack(set: Bdd, label: Bdd): boolean {
    const here = pinned(add, configuration.levels, at);
    const arriving = add.all([set, label, add.shift(here, written.cube, NEXT)]);
    if (add.and(arriving, steps.relation) === ZERO) return false;
    for (const { edges, full, event, transitions } of steps.actions) {
      const ways = add.and(add.and(arriving, edges), full);
      if (ways === ZERO) continue;
      at = pick(add, ways);
      const [from, to] = [0, NEXT].map((offset) => Number(layout.space.valueAt(STATE, at, offset)));
      const transition = transitions.find(
        (index) => question.model.transitions[index]!.from === from && question.model.transitions[index]!.to === to,
      )!;
      taken.push({ transition, params: layout.paramsAt(event, at) });
      break;
    }
    // If no action took the step, it was the unit that says that nothing happens.
    return true;
  }
  for (const { sets, silently, shown } of stages.reverse()) {
    const depth = sets.findIndex((set) => stepBack(set, shown));
    for (const set of sets.slice(0, depth).reverse()) stepBack(set, silently);
  }
  return { start: layout.configurationAt(at), steps: taken.reverse() };
}
