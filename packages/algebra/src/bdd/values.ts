import type { Value, Variable } from '@efa/core';
import type { ValueSet } from '../algebra.js';
import { BDD } from '../tuning.js';
import { conditionOf } from './condition.js';
import { count, pick, pinned } from './queries.js';
import type { Space } from './space.js';
import { ZERO } from './table.js';
import type { Bdd } from './table.js';

const FEW_MEMBERS = 4n;

/** The set lies within the variables' types, and depends on nothing else. */
export function valueSetOf(space: Space, set: Bdd, variables: readonly Variable[]): ValueSet {
  const { bdd } = space;
  const levels = variables.flatMap(({ name }) => space.levels(name));
  const size = count(bdd, set, levels);
  const members: Value[][] = [];
  for (let left = size <= FEW_MEMBERS ? set : ZERO; left !== ZERO;) {
    const point = pick(bdd, left);
    members.push(variables.map(({ name }) => space.valueAt(name, point)));
    left = bdd.and(left, pinned(bdd, levels, point) ^ 1);
  }
  members.sort((a, b) => {
    const at = a.findIndex((value, i) => value !== b[i]);
    return a[at]! < b[at]! ? -1 : 1;
  });
  const condition = bdd.attempt(BDD.describingEffort, () => conditionOf(space, set, variables, BDD.readable));
  return { count: size, ...(size <= FEW_MEMBERS && { members }), ...(condition && { condition }) };
}
