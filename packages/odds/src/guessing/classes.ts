// An upper bound from the number and sizes of the classes that answers split off. It bounds the multiplicative capacity,
// which is the sum over all observations of their greatest probability under any secret:
//
//   capacity(n) <= max over offers of the sum over units of min(secrets that can show it, its probability * capacity(n - 1))
//
// So a wrong guess at a PIN adds one to the capacity, and a yes or no at most doubles it. The chance of success is at most the
// capacity times the chance without looking.
import { ONE, ZERO, not } from '@efa/algebra/internal/bdd';
import type { Bdd } from '@efa/algebra/internal/bdd';
import type { Rational } from '@efa/core';
import { rational } from '@efa/core/internal';
import type { Add } from '../diagrams/add.js';
import { cofactorsOf } from '../diagrams/cofactors.js';
import { NIL, UNIT, isBelow, larger } from '../fraction.js';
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

  function sharesOf({ answers, chances }: Node, left: number): Add {
    add.budget.spend(answers.length);
    return add.times(
      chances,
      answers.reduce((all, [units, own]) => add.ite(units, capacityOf(own, left - 1), all), ZERO),
    );
  }

  function capacityOf(set: Bdd, left: number): Add {
    if (left === 0) return ONE;
    const node = nodes.get(set) ?? nodes.set(set, expand(set)).get(set)!;
    if (node.capacities[left] !== undefined) return node.capacities[left];
    const shares = sharesOf(node, left);
    const byOffer = add.sum(node.sizes === undefined ? shares : add.min(shares, node.sizes), unit.cube);
    return (node.capacities[left] = add.greatest(byOffer, offer.cube));
  }

  /**
   * Where no further unit adds more to a capacity than the last did, the most that it added. That is so if each offer's answers,
   * without those that the number of their secrets already limits, have chances that add up to 1 at most.
   */
  function steadyGain(units: number): Rational | undefined {
    const all = [...nodes];
    let gain = NIL;
    for (const [set] of all) {
      const [now, before] = [units, units - 1].map((left) => add.value(capacityOf(set, left))) as [Rational, Rational];
      gain = larger(gain, rational.subtract(now, before));
    }
    const isSteady = (node: Node): boolean => {
      const growing = node.sizes === undefined ? ONE : add.below(sharesOf(node, units), node.sizes);
      return !isBelow(UNIT, add.peak(add.sum(add.and(node.chances, growing), unit.cube)));
    };
    const isClosed =
      all.every(([, { answers }]) => answers.every(([, own]) => nodes.has(own))) && nodes.size === all.length;
    return isClosed && (gain.num === 0n || all.every(([, node]) => isSteady(node))) ? gain : undefined;
  }

  const blind = bounds.at(0).high;
  const initial = add.support(process.prior);
  const last = unitsOf(process, bounds);
  for (let units = 1; units <= last && !bounds.isSettled; units++) {
    const count = nodes.size;
    const bound = rational.multiply(blind, add.value(capacityOf(initial, units)));
    if (!isBelow(bound, UNIT)) return;
    bounds.cap(units, bound);
    const gain = nodes.size === count ? steadyGain(units) : undefined;
    if (!gain) continue;
    const added = rational.multiply(rational.multiply(blind, gain), rational.of(BigInt(last - units)));
    bounds.cap(last, rational.add(bound, added));
  }
}
