// Where a variable's value can no longer matter. Forgetting it there merges configurations that behave alike, which is what
// keeps a belief about 30 coins as small as one about two.
import { ZERO, not, support } from '@efa/algebra/internal/bdd';
import type { Bdd } from '@efa/algebra/internal/bdd';
import { defaultValue } from '@efa/core/internal';
import type { Add } from '../diagrams/add.js';
import { SIDE } from '../question.js';
import { PROCESS } from '../tuning.js';
import { NEXT, STATE } from './layout.js';
import type { Layout } from './layout.js';
import type { Steps } from './steps.js';

/** Variables that are dead in the same configurations, and the values that they get there. */
export interface Dead {
  readonly where: Bdd;
  readonly cube: Bdd;
  readonly values: Bdd;
}

/** For the variables that steps write, and for the others. Where one is dead depends only on those that steps write. */
export function deadVariables({ layout, actions }: Steps): { written: Dead[]; constant: Dead[] } {
  const { add, space, writes, variables, next, written, offer, finite } = layout;
  const constants = layout.bits(variables.filter((name) => !writes.includes(name))).cube;
  const summaries = actions.map((action) => {
    const outside = add.all([constants, offer.cube, layout.bits(layout.paramsOf(action.event)).cube]);
    const sets = action.updates.map(([{ name }]) => name);
    const kept = layout.agree(
      writes.filter((name) => name !== STATE && !sets.includes(name)),
      NEXT,
    );
    const control = add.all([action.edges, add.exists(action.effect, outside), kept]);
    return { ...action, outside, sets, control, levels: new Set(support(add, action.effect)) };
  });

  const liveOf = (name: string): Bdd => {
    const { levels, cube } = layout.bits([name]);
    const domain = space.domain([name]);
    const reads = summaries
      .filter((own) => levels.some((level) => own.levels.has(level)))
      .map(({ effect, sources, outside }) => {
        const [some, notAll] = [effect, not(effect)].map((f) => add.andExists(f, domain, cube)) as [Bdd, Bdd];
        return add.and(sources, add.andExists(some, notAll, add.and(outside, next.cube)));
      });
    const keeping = add.any(summaries.filter(({ sets }) => !sets.includes(name)).map(({ control }) => control));
    let live = ZERO;
    for (let fresh = add.any(reads); fresh !== ZERO;) {
      add.budget.spend(1);
      live = add.or(live, fresh);
      const before = add.andExists(keeping, add.shift(fresh, written.cube, NEXT), add.and(next.cube, cube));
      fresh = add.and(before, not(live));
    }
    return live;
  };

  const deadOf = (names: readonly string[]): Dead[] => {
    const groups = new Map<Bdd, string[]>();
    for (const name of names) {
      const live = add.attempt(PROCESS.livenessSteps, () => liveOf(name));
      if (live !== undefined && not(live) !== ZERO && !groups.get(not(live))?.push(name)) groups.set(not(live), [name]);
    }
    return [...groups].map(([where, own]) => ({
      where,
      cube: layout.bits(own).cube,
      values: add.all(own.map((name) => space.is(name, defaultValue(finite.types.get(name) ?? SIDE.type)))),
    }));
  };
  return {
    written: deadOf(writes.filter((name) => name !== STATE)),
    constant: deadOf(variables.filter((name) => !writes.includes(name))),
  };
}

/** The same for next values. */
export const ofNext = ({ add, written }: Layout, { where, cube, values }: Dead): Dead => ({
  where: add.shift(where, written.cube, NEXT),
  cube: add.shift(cube, written.cube, NEXT),
  values: add.shift(values, written.cube, NEXT),
});

/** One group after the other, since each of two variables may be dead only for the value that the other has. */
export function forget({ add }: Layout, f: Add, groups: readonly Dead[], merge: 'sum' | 'exists'): Add {
  for (const { where, cube, values } of groups) {
    const moving = add.and(f, where);
    if (moving !== ZERO) f = add.ite(where, add.and(values, add[merge](moving, cube)), f);
  }
  return f;
}
