// Decides short questions of linear integer arithmetic by the Omega test. Z3 branches and cuts without end on some
// that are as small as `a * 119 / 100 + b * 107 / 100 == 2`.
import type { Term, Value } from '@efa/core';
import {
  Budget,
  TOO_HARD,
  apply,
  constant,
  evaluate,
  freeVariables,
  reference,
  substitute,
  treeSize,
} from '@efa/core/internal';
import type { Solution } from '../backend.js';
import { INTEGERS } from '../tuning.js';
import { Cases } from './cases.js';
import { shadows } from './omega.js';
import { combine, constrain, shifted, single } from './sums.js';
import type { Cube, Intern } from './sums.js';

/**
 * A solution in which each variable in turn is as near zero as its case allows.
 * @throws TOO_HARD
 */
export function solveIntegers(intern: Intern, predicate: Term): Solution | undefined {
  const variables = [...freeVariables(predicate).values()];
  if (treeSize(predicate) > INTEGERS.maxSize || variables.some(({ sort }) => sort !== 'int' && sort !== 'bool'))
    throw TOO_HARD;
  // A Boolean is an integer of the same name, which is positive for true.
  const numbers = variables.map(({ name }) => reference(name, 'int'));
  const signs = numbers
    .filter((_, i) => variables[i]!.sort === 'bool')
    .map((number) => [number.name, apply('<', [constant(0n, 'int'), number])] as const);
  const budget = new Budget(INTEGERS.solvingEffort);
  const cases = new Cases(intern, numbers, budget);
  const possible = (cube: Cube | undefined): cube is Cube =>
    cube !== undefined && !shadows(cube, cases.hidden, intern, budget)[Symbol.iterator]().next().done;

  for (const found of cases.of(substitute(predicate, new Map(signs)))) {
    if (found.free.some((term) => term.op !== 'const')) throw TOO_HARD;
    if (!possible(found.cube)) continue;
    let { cube } = found;
    const values = new Map<string, Value>();
    for (const [i, { name, sort }] of variables.entries()) {
      const x = single(intern(numbers[i]!));
      const between = (min: bigint, max: bigint): Cube | undefined =>
        constrain(cube, [shifted(x, -min), shifted(combine(-1n, x), max)]);
      let [tooNear, far] = [-1n, 0n];
      for (; !possible(between(-far, far)); far = 4n * far + 1n) {
        budget.spend(1);
        tooNear = far;
      }
      while (far - tooNear > 1n) {
        const middle = (far + tooNear) / 2n;
        if (possible(between(-middle, middle))) far = middle;
        else tooNear = middle;
      }
      const value = possible(between(far, far)) ? far : -far;
      cube = between(value, value)!;
      values.set(name, sort === 'bool' ? value > 0n : value);
    }
    if (evaluate(predicate, values) !== true) throw TOO_HARD;
    return { values };
  }
  return undefined;
}
