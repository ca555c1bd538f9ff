// An upper bound from the number and sizes of the classes that answers split off. It bounds the multiplicative capacity,
// which is the sum over all observations of their greatest probability under any secret:
//
//   capacity(n) <= max over offers of the sum over units of min(secrets that can show it, its probability * capacity(n - 1))
//
// So a wrong guess at a PIN adds one to the capacity, and a yes or no at most doubles it. The chance of success is at most the
// capacity times the chance without looking.
import { ONE, ZERO, not } from '@efa/algebra/internal/bdd';
import type { Bdd } from '@efa/algebra/internal/bdd';
import { rational } from '@efa/core/internal';
import type { Add } from '../diagrams/add.js';
import { cofactorsOf } from '../diagrams/cofactors.js';
import { UNIT, isBelow } from '../fraction.js';
import type { Process } from '../process/process.js';
import { SEARCH } from '../tuning.js';
import { unitsOf } from './strategy.js';
import type { GuessingBounds } from './strategy.js';

/** A set of secrets with configurations. The offers that led to it are forgotten, so there are few such sets. */
interface Node {
  /** By offer and unit. Sizes are absent if counting them is too dear. */
  readonly chances: Add;
  readonly sizes: Add | undefined;
  readonly answers: readonly (readonly [units: Bdd, next: Bdd])[];
  /** By the number of units that are left. */
  readonly capacities: Add[];
}

export function boundByClasses(process: Process, bounds: GuessingBounds, steps: number): void {
  const { add, layout, start } = process;
  const { offer, unit, configuration, next } = layout;
  const starts = add.and(start.secret.cube, start.known.cube);
  const rows = add.sum(process.matrix, next.cube);
  const possible = add.support(process.matrix);
  const nodes = new Map<Bdd, Node>();
  let canCount = true;

  function expand(set: Bdd): Node {
    const bySecret = add.greatest(add.and(rows, set), configuration.cube);
    const count = (): Add => add.greatest(add.sum(bySecret, start.secret.cube), start.known.cube);
    const sizes = canCount ? add.attempt(steps * SEARCH.countingShare, count) : undefined;
    canCount = sizes !== undefined;
    const after = process.image(set, add.exists(possible, offer.cube));
    const kinds = add.attempt(steps * SEARCH.countingShare, () => cofactorsOf(add, after, unit.levels));
    const inside = add.and(starts, configuration.cube);
    const answers: Node['answers'] =
      kinds && kinds.length <= SEARCH.answerKinds
        ? kinds.map(({ rest }) => [not(add.exists(add.xor(after, rest), inside)), rest])
        : [[ONE, add.exists(after, unit.cube)]];
    return { chances: add.greatest(bySecret, starts), sizes, answers, capacities: [] };
  }

  function capacityOf(set: Bdd, left: number): Add {
    if (left === 0) return ONE;
    const node = nodes.get(set) ?? nodes.set(set, expand(set)).get(set)!;
    if (node.capacities[left] !== undefined) return node.capacities[left];
    add.budget.spend(node.answers.length);
    const later = node.answers.reduce((all, [units, own]) => add.ite(units, capacityOf(own, left - 1), all), ZERO);
    const shares = add.times(node.chances, later);
    const byOffer = add.sum(node.sizes === undefined ? shares : add.min(shares, node.sizes), unit.cube);
    return (node.capacities[left] = add.greatest(byOffer, offer.cube));
  }

  const blind = bounds.at(0).high;
  const initial = add.support(process.prior);
  for (let units = 1; units <= unitsOf(process, bounds) && !bounds.isSettled; units++) {
    const bound = rational.multiply(blind, add.value(capacityOf(initial, units)));
    if (!isBelow(bound, UNIT)) return;
    bounds.cap(units, bound);
  }
}
