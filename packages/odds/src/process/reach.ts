// The configurations that runs reach. Which steps are possible does not depend on how likely they are, so sets are enough.
import { ZERO, not } from '@efa/algebra/internal/bdd';
import type { Bdd } from '@efa/algebra/internal/bdd';
import type { Steps } from './steps.js';

export interface Reach {
  /** Where a run may be before one of its first `horizon` units. */
  readonly set: Bdd;
  /** `Infinity` if no longer run reaches more. */
  readonly horizon: number;
  /** Whether the next unit may take a variable out of its window. */
  readonly overflows: boolean;
}

export interface ReachOptions {
  readonly units: number;
  /** After so many steps of work, it ends with the units that it has. */
  readonly effort?: number;
  readonly overflow?: Bdd;
  /** Applied after each unit. */
  readonly normalise?: (set: Bdd) => Bdd;
}

export function reachOf(steps: Steps, relation: Bdd, initial: Bdd, options: ReachOptions): Reach {
  const { add, move, written } = steps.layout;
  const { units, effort = Infinity, overflow = ZERO, normalise = (set) => set } = options;
  const parts = steps.split(relation);
  const [silent, visible] = [parts.silent, parts.visible].map((own) => add.exists(own, move.cube)) as [Bdd, Bdd];
  let [set, horizon, overflows] = [ZERO, 0, false];
  add.attempt(effort, () => {
    for (let entered = initial; horizon < units; horizon++) {
      let all = set;
      for (let fresh = add.and(entered, not(all)); fresh !== ZERO;) {
        add.budget.spend(1);
        if ((overflows = add.and(fresh, overflow) !== ZERO)) return;
        all = add.or(all, fresh);
        fresh = add.and(add.image(fresh, silent, written.cube), not(all));
      }
      if (all === set) return void (horizon = Infinity);
      entered = normalise(add.image(add.and(all, not(set)), visible, written.cube));
      set = all;
    }
  });
  return { set, horizon, overflows };
}
