// Follows an observation through a whole system, with one estimate for each group of clusters that hidden events connect.
import type { Unit } from '@efa/core';
import { LIMITS, and, holds, isFalse, keptTo, or, sizeOf, unlessTooHard } from '@efa/core/internal';
import type { Network } from '@efa/core/internal';
import { admits, estimatorOf, explicitEstimator, regionsAlong } from '@efa/observer/internal';
import type { Estimate, Estimator, Projection, Route } from '@efa/observer/internal';
import { namesInRegions } from '../../question.js';
import { ALLOWANCES, COMPOSITIONAL } from '../../tuning.js';
import { Clusters, Partition, isFullySeen } from './clusters.js';
import type { Cluster, Subsystem } from './clusters.js';
import { composed, encoded } from './flat.js';
import type { Flat } from './flat.js';
import { listingOf } from './listing.js';
import { ProductGraph } from './product-graph.js';
import { shrink } from './shrink.js';

const NO_RUN: Estimate = {
  restrict: () => NO_RUN,
  step: () => NO_RUN,
  close: () => NO_RUN,
  isEmpty: () => true,
  states: () => [],
  count: () => 0n,
  run: () => undefined,
};

/** A route without the units that others show. While they show one, the group must already be where the leg keeps it. */
function share(route: Route, isOwn: (unit: Unit) => boolean): Route {
  return route.flatMap(({ units = [], ...leg }): Route => {
    const own = { ...leg, units: units.filter(isOwn) };
    return leg.within && units.length > 0 && !isOwn(units[0]!) ? [leg, { ...own, from: leg.within }] : [own];
  });
}

/** The clusters that take part in an event which may show the unit. */
function showing(clusters: Clusters, projection: Projection, unit: Unit): readonly Cluster[] {
  const { events, factors } = clusters.network;
  if (unit.event !== undefined) return clusters.taking(events.findIndex(({ name }) => name === unit.event));
  return events.flatMap((event, index) => {
    if (event.seen || event.params.every(({ seenWhen }) => isFalse(seenWhen))) return [];
    const guards = clusters
      .taking(index)
      .filter(({ variables }) => variables.length === 0)
      .map(({ factors: [factor] }) => factors[factor!]!.transitions.filter((own) => own.event === index))
      .map((own) => or(own.map(({ guard }) => holds(guard))));
    return projection.concretise(event, projection.algebra.guard(and(guards)), unit) ? clusters.taking(index) : [];
  });
}

/**
 * The question goes to the group that the route's regions and the variables read, provided that each other group can do its
 * share. So it may ask only whether the estimate is empty, and count the variables.
 */
export const factoredEstimator =
  (network: Network, projection: Projection, enforce: () => void): Estimator =>
  (route, variables, question) => {
    const units = route.flatMap((leg) => leg.units ?? []);
    // Components that cannot move along the route use no variable, so they drop out of a large cluster.
    const clusters = new Clusters({ ...network, factors: keptTo(network, units) });
    const read = clusters.holding([...namesInRegions(regionsAlong(route)), ...variables.map(({ name }) => name)]);
    const partition = new Partition<Cluster>();
    partition.join(read);
    clusters.network.events.forEach((event, index) => isFullySeen(event) || partition.join(clusters.taking(index)));
    const showers = new Map(units.map((unit) => [unit, showing(clusters, projection, unit)]));
    if ([...showers.values()].some(({ length }) => length === 0)) return question(NO_RUN);
    // Who showed an unnamed unit is not known, so all that could are one group.
    for (const [unit, own] of showers) if (unit.event === undefined) partition.join(own);

    const groups = new Map<Cluster, Set<Cluster>>();
    for (const cluster of clusters.all) {
      const root = partition.find(cluster);
      (groups.get(root) ?? groups.set(root, new Set()).get(root)!).add(cluster);
    }
    const roots = new Map(
      [...showers].map(([unit, own]) => [unit, new Set(own.map((cluster) => partition.find(cluster)))]),
    );
    const core = partition.find(read[0] ?? clusters.all[0]!);

    /** Follows a group as it is written, then shrunk, and at last encoded in variables. */
    const estimatorFor =
      (root: Cluster): Estimator =>
      (own, counted, ask) => {
        const kept = new Set(root === core ? read : []);
        const shrunk = (most: number): Subsystem =>
          shrink(clusters, groups.get(root)!, { kept, events: clusters.network.events, most, enforce });
        const through = ({ model, region }: Flat): [ReturnType<typeof ask>] => {
          const legs = own.map(({ from, within, units }) => ({
            units,
            from: from && region(from),
            within: within && region(within),
          }));
          return [estimatorOf(model, projection)(legs, counted, ask)];
        };
        const listed = (subsystem: Subsystem, transitions: number): [ReturnType<typeof ask>] | undefined =>
          unlessTooHard(() => {
            const listing = listingOf(subsystem, regionsAlong(own));
            // The diagrams follow an encoding sooner than a large product is built.
            const isFinite = subsystem.network.variables.every(({ type }) => sizeOf(type) !== undefined);
            const most = isFinite ? Math.min(transitions, ALLOWANCES.tiny.transitions) : transitions;
            if (!listing) return through(composed(subsystem, most / LIMITS.productTransitions));
            return [explicitEstimator(new ProductGraph(listing, projection, transitions, enforce))(own, counted, ask)];
          });
        return (listed(shrunk(0), COMPOSITIONAL.asWritten) ??
          listed(shrunk(ALLOWANCES.medium.states), LIMITS.productTransitions) ??
          through(encoded(shrunk(0))))[0];
      };
    const shownBy =
      (root: Cluster) =>
      (unit: Unit): boolean =>
        roots.get(unit)!.has(root);
    const others = [...new Set([...roots.values()].flatMap((own) => [...own]))].filter((root) => root !== core);
    const [isEmpty, answer] = estimatorFor(core)(
      share(route, shownBy(core)),
      variables,
      (last) => [last.isEmpty(), question(last)] as const,
    );
    const isShown = (root: Cluster): boolean => admits(estimatorFor(root), [{ units: units.filter(shownBy(root)) }]);
    return isEmpty || others.every(isShown) ? answer : question(NO_RUN);
  };
