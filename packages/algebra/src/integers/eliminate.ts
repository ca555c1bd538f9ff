// Quantifier elimination for linear integer arithmetic with quotients and remainders by constants.
// Z3's own ignores its resource limit, and can run for hours on a clock that ticks by 60.
import type { Term } from '@efa/core';
import { Budget, TOO_HARD, and, or } from '@efa/core/internal';
import type { Assignment, Reference } from '@efa/core/internal';
import { INTEGERS } from '../tuning.js';
import { Cases } from './cases.js';
import { shadows } from './omega.js';
import { termsOf } from './sums.js';
import type { Intern } from './sums.js';

/**
 * An equivalent of `exists hidden: predicate` without the quantifier, unless that is not linear or passes the budget.
 * With a solution as `guide` it is only the cases that this solution is in, which imply the whole.
 */
export function eliminateIntegers(
  intern: Intern,
  predicate: Term,
  hidden: readonly Reference[],
  guide?: Assignment,
): Term | undefined {
  if (hidden.some(({ sort }) => sort !== 'int')) return undefined;
  try {
    const budget = new Budget(guide ? INTEGERS.eliminationEffort / 20 : INTEGERS.eliminationEffort);
    const cases = new Cases(intern, hidden, budget, guide);
    const found = new Set<Term>();
    for (const { cube, free } of cases.of(predicate)) {
      for (const shadow of shadows(cube, cases.hidden, intern, budget)) {
        if (found.add(intern(and([...free, ...termsOf(shadow)]))).size > INTEGERS.maxCases) return undefined;
      }
    }
    return or([...found]);
  } catch (error) {
    if (error === TOO_HARD) return undefined;
    throw error;
  }
}
