// The greatest ratio, one unit after another. A node is a belief given each secret, and holds the greatest ratio with which
// each pair of secrets reaches it. So a mechanism without memory is one node, however many answers it has. Once no ratio grows,
// the figure holds for runs of any length.
import { ONE, ZERO, not, pick, pinned } from '@efa/algebra/internal/bdd';
import type { Bdd, Point } from '@efa/algebra/internal/bdd';
import type { Add } from '../diagrams/add.js';
import { cofactorsOf } from '../diagrams/cofactors.js';
import { INFINITE, UNIT, larger } from '../fraction.js';
import type { Process } from '../process/process.js';
import { Pairs } from './pairs.js';
import type { DeniabilityBounds, Difference } from './pairs.js';

/** What follows a node. Both are by offer and unit. */
interface Expansion {
  readonly beliefs: Add;
  readonly ratios: Add;
}

/** With `among`, it looks only at those pairs and only for finite ratios, so that its upper bounds mean nothing. */
export function searchRatios(process: Process, bounds: DeniabilityBounds, among?: Bdd): void {
  const { add, layout, start } = process;
  const { move, configuration } = layout;
  const pairs = new Pairs(process);
  const pairLevels = [...start.known.levels, ...start.secret.levels, ...pairs.other.levels];
  const last = Math.min(process.horizon, bounds.question.within);
  const layers: Map<Add, Expansion>[] = [];

  /** Walks back from a point of a node's expansion in the last layer, always to the parent with the greatest ratio. */
  function traceBack(node: Add, point: Point): Difference {
    const moves = [point];
    const pair = pinned(add, pairLevels, point);
    const inside = add.all([configuration.cube, start.secret.cube, start.known.cube]);
    for (const layer of layers.slice(0, -1).reverse()) {
      let best = { parent: ZERO, byMove: ZERO, value: ZERO };
      for (const [parent, { beliefs, ratios }] of layer) {
        const leads = not(add.exists(not(add.same(beliefs, node)), inside));
        const byMove = add.and(add.restrict(ratios, pair), leads);
        const value = add.greatest(byMove, move.cube);
        if (add.below(best.value, value) !== ZERO) best = { parent, byMove, value };
      }
      moves.unshift(add.summit(best.byMove));
      node = best.parent;
    }
    return { pair: point, moves };
  }

  /** No later observation multiplies a pair's ratio by more than its configurations differ now. */
  function outlook(node: Add, ratios: Add): { unbounded: Bdd; most: Add } {
    const unbounded = add.exists(pairs.certain(ratios, node), configuration.cube);
    return { unbounded, most: add.greatest(pairs.scaled(add.and(ratios, not(unbounded)), node), configuration.cube) };
  }

  const reached = new Map<Add, Add>();
  let frontier = new Map([[pairs.conditional, add.and(pairs.initial, among ?? ONE)]]);
  let figure = UNIT;
  for (let units = 1; units <= last; units++) {
    const open = new Map<Add, Add>();
    let ceiling = figure;
    for (const [node, all] of frontier) {
      const known = reached.get(node) ?? ZERO;
      const grown = add.and(all, add.below(known, all));
      reached.set(node, add.max(known, all));
      const { unbounded, most } = outlook(node, grown);
      const ratios = add.and(grown, add.or(unbounded, add.below(add.leaf(figure), most)));
      ceiling = larger(ceiling, unbounded === ZERO ? add.peak(most) : INFINITE);
      if (ratios !== ZERO) open.set(node, ratios);
    }
    bounds.cap(process.horizon, ceiling);
    if (open.size === 0 || bounds.isSettled) return;

    const layer = new Map<Add, Expansion>();
    layers.push(layer);
    for (const [node, before] of open) {
      const joint = process.step(node);
      const mass = process.mass(joint);
      const weights = add.and(before, pairs.allowed);
      const certain = among === undefined ? pairs.certain(weights, mass) : ZERO;
      if (certain !== ZERO) return bounds.raise(units, INFINITE, () => traceBack(node, pick(add, certain)));
      const ratios = pairs.scaled(weights, mass);
      const most = add.peak(ratios);
      bounds.raise(units, most, () => traceBack(node, add.summit(ratios)));
      figure = larger(figure, most);
      // A secret that is ruled out keeps its old belief, so that ruling out different secrets leads to the same node.
      layer.set(node, { ratios, beliefs: add.ite(add.support(mass), add.over(joint, mass), node) });
    }
    bounds.cap(units, figure);
    if (units === last || bounds.isSettled) return;

    frontier = new Map();
    for (const { beliefs, ratios } of layer.values()) {
      for (const { rest, carried } of cofactorsOf(add, beliefs, move.levels, ratios))
        frontier.set(rest, add.max(carried, frontier.get(rest) ?? ZERO));
    }
  }
}
