// The few units that are worth showing next.
import type { Value } from '@efa/core';
import { MARK } from '@efa/observer/internal';
import type { SymbolicState, Shape } from '@efa/observer/internal';
import { shownBy } from '../exposed.js';
import type { Systems } from '../task.js';
import { BORDERS, valuesAt } from './borders.js';

export interface Sides {
  readonly real: readonly SymbolicState[];
  readonly cover: readonly SymbolicState[];
}

export interface Choice {
  /** The same for the same transition with values that are picked in the same way. */
  readonly name: string;
  readonly shape: Shape;
  /** It may give a leak at once, so it is tried at every step. */
  readonly urgent: boolean;
  values(this: void): readonly Value[] | undefined;
}

/** For each step of the real side: its borders, and values that the cover cannot show, at all or on its way to some state. */
export function movesOf({ real, cover }: Systems, sides: Sides): Choice[] {
  const { algebra } = real;
  const rules = new Set(sides.real.flatMap(({ state }) => real.rules(state)));
  return [...rules].flatMap((rule): Choice[] => {
    const { shape, transition } = rule;
    if (!shape) return [];
    if (shape === MARK) return [{ name: 'mark', shape, urgent: true, values: () => [] }];
    const allowed = shownBy(real, sides.real, [rule]);
    if (!algebra.satisfiable(allowed)) return [];
    const name = `${transition} ${shape.id}`;
    const borders = BORDERS.slice(0, shape.sorts.length > 0 ? undefined : 1).map((border) => ({
      name: `${name} ${border}`,
      shape,
      urgent: false,
      values: () => valuesAt(algebra, allowed, shape.variables, border),
    }));
    const answers = sides.cover.flatMap(({ state }) => cover.rules(state).filter((own) => own.shape === shape));
    const targets = new Set(answers.map(({ to }) => to));
    const escapes = [undefined, ...(targets.size > 1 ? targets : [])].flatMap((to) => {
      const others = answers.filter((own) => to === undefined || own.to === to);
      const alone = algebra.and([allowed, algebra.not(shownBy(cover, sides.cover, others))]);
      const values = (): Value[] | undefined => algebra.witness(alone, shape.variables);
      return algebra.satisfiable(alone)
        ? [{ name: `${name} past ${to}`, shape, urgent: to === undefined, values }]
        : [];
    });
    return [...borders, ...escapes];
  });
}
