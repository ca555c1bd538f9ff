// Follows an observation through a whole system, with one estimate for each group of clusters that hidden events connect.
import type { Unit, Variable } from '@efa/core';
import { EVERYWHERE, LIMITS, and, holds, isFalse, keptTo, or, unlessTooHard } from '@efa/core/internal';
import type { Network, Region } from '@efa/core/internal';
import { followerOf, graphFollower } from '@efa/observer/internal';
import type { Follower, Projection, Route } from '@efa/observer/internal';
import { Clusters, Partition, isFullySeen, namesInRegions } from './clusters.js';
import type { Cluster, Subsystem } from './clusters.js';
import { composed, encoded } from './flat.js';
import type { Flat } from './flat.js';
import { listingOf } from './listing.js';
import { ProductGraph } from './product-graph.js';
import { shrink } from './shrink.js';

/** A group is followed as it is written, and shrunk only past so many transitions, so that confirming trusts little. */
const AS_WRITTEN = 300_000;
const MACHINE_STATES = 5000;

const regionsOf = (route: Route): Region[] =>
  route.flatMap(({ from, within }) => [from ?? EVERYWHERE, within ?? EVERYWHERE]);

/** A route without the units that others show. While they show one, the group must already be where the leg keeps it. */
function share(route: Route, isOwn: (unit: Unit) => boolean): Route {
  return route.flatMap(({ units = [], ...leg }): Route => {
    const own = { ...leg, units: units.filter(isOwn) };
    return leg.within && units.length > 0 && !isOwn(units[0]!) ? [leg, { ...own, from: leg.within }] : [own];
  });
}

export class FactoredFollower implements Follower {
  private readonly named: Map<string, number>;

  constructor(
    private readonly network: Network,
    private readonly projection: Projection,
    private readonly enforce: () => void,
    private readonly asWritten = AS_WRITTEN,
  ) {
    this.named = new Map(network.events.map(({ name }, event) => [name, event]));
  }

  admits(route: Route): boolean {
    return this.ask(route, [], false, (follower, own) => follower.admits(own));
  }

  count(route: Route, variables: readonly Variable[], enough: bigint): bigint {
    return this.ask(route, variables, 0n, (follower, own) => follower.count(own, variables, enough));
  }

  /** The groups that the regions read answer together, provided that each other group can do its share. */
  private ask<T>(
    route: Route,
    variables: readonly Variable[],
    none: T,
    question: (follower: Follower, route: Route) => T,
  ): T {
    const units = route.flatMap((leg) => leg.units ?? []);
    // Components that cannot move along the route use no variable, so they drop out of a large cluster.
    const clusters = new Clusters({ ...this.network, factors: keptTo(this.network, units) });
    const read = clusters.holding([...namesInRegions(regionsOf(route)), ...variables.map(({ name }) => name)]);
    const partition = new Partition<Cluster>();
    partition.join(read);
    clusters.network.events.forEach((event, index) => isFullySeen(event) || partition.join(clusters.taking(index)));
    const showing = new Map(units.map((unit) => [unit, this.showing(clusters, unit)]));
    if ([...showing.values()].some(({ length }) => length === 0)) return none;
    // Who showed an unnamed unit is not known, so all that could are one group.
    for (const [unit, own] of showing) if (unit.event === undefined) partition.join(own);

    const groups = new Map<Cluster, Set<Cluster>>();
    for (const cluster of clusters.all) {
      const root = partition.find(cluster);
      (groups.get(root) ?? groups.set(root, new Set()).get(root)!).add(cluster);
    }
    const roots = new Map(
      [...showing].map(([unit, own]) => [unit, new Set(own.map((cluster) => partition.find(cluster)))]),
    );
    const core = partition.find(read[0] ?? clusters.all[0]!);
    const answer = this.follow(
      clusters,
      groups.get(core)!,
      read,
      share(route, (unit) => roots.get(unit)!.has(core)),
      question,
    );
    if (answer === none) return none;
    for (const root of new Set([...roots.values()].flatMap((own) => [...own]))) {
      const own = [{ units: units.filter((unit) => roots.get(unit)!.has(root)) }];
      if (root !== core && !this.follow(clusters, groups.get(root)!, [], own, (follower, its) => follower.admits(its)))
        return none;
    }
    return answer;
  }

  /** The clusters that take part in an event which may show the unit. */
  private showing(clusters: Clusters, unit: Unit): readonly Cluster[] {
    const { projection } = this;
    const { events, factors } = clusters.network;
    if (unit.event !== undefined) return clusters.taking(this.named.get(unit.event)!);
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

  private follow<T>(
    clusters: Clusters,
    group: ReadonlySet<Cluster>,
    read: readonly Cluster[],
    route: Route,
    question: (follower: Follower, route: Route) => T,
  ): T {
    const { projection, enforce } = this;
    const shrunk = (most: number): Subsystem =>
      shrink(clusters, group, { kept: new Set(read), events: clusters.network.events, most, enforce });
    const through = ({ model, region }: Flat): T => {
      const legs = route.map(({ from, within, units = [] }) => ({
        units,
        ...(from && { from: region(from) }),
        ...(within && { within: region(within) }),
      }));
      return question(followerOf(model, projection), legs);
    };
    const listed = (subsystem: Subsystem, transitions: number): T | undefined =>
      unlessTooHard(() => {
        const listing = listingOf(subsystem, regionsOf(route));
        if (!listing) return through(composed(subsystem, transitions / LIMITS.productTransitions));
        return question(graphFollower(new ProductGraph(listing, projection, transitions, enforce)), route);
      });
    return (
      listed(shrunk(0), this.asWritten) ??
      listed(shrunk(MACHINE_STATES), LIMITS.productTransitions) ??
      through(encoded(shrunk(0)))
    );
  }
}
