// The exact figure by dynamic programming over beliefs. Histories that lead to proportional beliefs are one, so it suits
// noise that is repeated many times.
import { ZERO, pick } from '@efa/algebra/internal/bdd';
import type { Rational } from '@efa/core';
import { rational } from '@efa/core/internal';
import type { Add } from '../diagrams/add.js';
import { cofactorsOf } from '../diagrams/cofactors.js';
import { NIL, UNIT, costOf, isBelow } from '../fraction.js';
import type { Bits } from '../process/layout.js';
import type { Process } from '../process/process.js';
import { bestGuess, unitsOf } from './strategy.js';
import type { GuessingBounds, Strategy } from './strategy.js';

interface Option {
  /** The levels that are 1 in the offer. */
  readonly ones: readonly number[];
  readonly answers: readonly (readonly [probability: Rational, belief: Node])[];
}

interface Node {
  /** It sums to 1. */
  readonly belief: Add;
  /** By the number of units that are left. */
  readonly values: Rational[];
  options?: readonly Option[];
}

export function searchBeliefs(process: Process, bounds: GuessingBounds): void {
  const { add, layout, start } = process;
  const nodes = new Map<Add, Node>();
  const everything = add.and(layout.configuration.cube, start.secret.cube);

  function nodeOf(weighted: Add): [probability: Rational, belief: Node] {
    const total = add.sum(weighted, everything);
    const belief = add.over(weighted, total);
    if (!nodes.has(belief)) nodes.set(belief, { belief, values: [] });
    return [add.value(total), nodes.get(belief)!];
  }

  const optionsOf = (joint: Add, chosen: Bits['levels'], shown: Bits['levels']): Option[] =>
    cofactorsOf(add, joint, chosen).map(({ rest, ones }) => {
      const answers = new Map<Node, Rational>();
      for (const own of cofactorsOf(add, rest, shown)) {
        const [probability, node] = nodeOf(own.rest);
        answers.set(
          node,
          rational.add(answers.get(node) ?? NIL, rational.multiply(probability, rational.of(own.count))),
        );
      }
      return { ones, answers: [...answers].map(([node, probability]) => [probability, node]) };
    });

  /** For the last unit no belief is needed, so its offers and units are not listed. */
  const lastOffers = (node: Node): Add => add.sum(bestGuess(process, process.step(node.belief)), layout.unit.cube);

  function bestOf(options: readonly Option[], left: number): { value: Rational; ones: readonly number[] } {
    let best = { value: NIL, ones: options[0]?.ones ?? [] };
    for (const { ones, answers } of options) {
      let value = NIL;
      for (const [probability, node] of answers) {
        value = rational.add(value, rational.multiply(probability, valueOf(node, left)));
        add.budget.spend(2 * costOf(value));
      }
      if (isBelow(best.value, value)) best = { value, ones };
      if (!isBelow(value, UNIT)) break;
    }
    return best;
  }

  const expand = (node: Node): readonly Option[] =>
    (node.options ??= optionsOf(process.step(node.belief), layout.offer.levels, layout.unit.levels));

  function valueOf(node: Node, left: number): Rational {
    const blind = (node.values[0] ??= add.value(bestGuess(process, node.belief)));
    if (!isBelow(blind, UNIT)) return UNIT;
    return (node.values[left] ??= left === 1 ? add.peak(lastOffers(node)) : bestOf(expand(node), left - 1).value);
  }

  function strategyOf(belief: Add, left: number): Strategy | undefined {
    if (left === 0 || belief === ZERO) return undefined;
    const [, node] = nodeOf(belief);
    if (!isBelow(valueOf(node, 0), UNIT)) return undefined;
    const offer =
      left === 1
        ? pick(add, add.best(lastOffers(node), layout.offer.cube))
        : new Set(bestOf(expand(node), left - 1).ones);
    return { offer, after: (_, next) => strategyOf(next, left - 1) };
  }

  /** Whether no belief gains by the last unit, and none leads to a new one. Then no further unit helps either. */
  function hasConverged(units: number): boolean {
    const all = [...nodes.values()];
    add.budget.spend(all.length);
    return all.every((node) => !isBelow(valueOf(node, units - 1), valueOf(node, units))) && nodes.size === all.length;
  }

  // What the intruder knows at the start is like one more offer and unit.
  const drawn = start.known.levels.filter((level) => !start.given.levels.includes(level));
  const first = optionsOf(process.prior, start.given.levels, drawn);
  for (let units = 1; units <= unitsOf(process, bounds) && !bounds.isSettled; units++) {
    const count = nodes.size;
    const { value, ones } = bestOf(first, units);
    bounds.raise(units, value, () => ({ given: new Set(ones), begin: (_, belief) => strategyOf(belief, units) }));
    bounds.cap(units, value);
    if (units > 1 && nodes.size === count && hasConverged(units)) return bounds.cap(process.horizon, value);
  }
}
