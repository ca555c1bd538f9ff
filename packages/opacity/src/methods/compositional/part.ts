// A question about some clusters, whose "opaque" holds of the whole system.
//
// The events that they share with the rest are made fully seen. A cover among them then has those events where the real run has,
// with the same values, so the rest can repeat its own run beside it. Their leak is only a candidate.
import type { Event } from '@efa/core';
import { GaveUp, LIMITS, TRUE, unitOf, unlessTooHard } from '@efa/core/internal';
import type { Assignment, Budget, Region } from '@efa/core/internal';
import type { Projection } from '@efa/observer/internal';
import type { Outcome } from '../../outcome.js';
import { isInstrumented, namesInRegions, regionsIn, unbounded } from '../../question.js';
import type { Question, Side } from '../../question.js';
import { findLeak } from '../antichain/decide.js';
import type { Confirm, Leak } from '../leak.js';
import { leakOf } from '../listed.js';
import { isFullySeen, namesIn } from './clusters.js';
import type { Cluster, Clusters } from './clusters.js';
import { composed, encoded } from './flat.js';
import type { Flat } from './flat.js';
import { listingOf } from './listing.js';
import { ProductGraph } from './product-graph.js';
import { shrink } from './shrink.js';
import type { LocalRun } from './interleave.js';

export interface Setting {
  readonly clusters: Clusters;
  /** About the encoding of the whole system. */
  readonly question: Question;
  readonly projection: Projection;
  readonly budget: Budget;
  /** Decides a question about a flat model, by a portfolio that runs within the current turn. */
  solve(this: void, question: Question, confirm: Confirm, only?: 'diagrams' | 'encoded'): Promise<Outcome>;
}

export interface Allowance {
  /** Of a product. */
  readonly transitions: number;
  /** Of a machine. */
  readonly states: number;
  /** A part with variables is encoded if its product is too large, or at once for binary decision diagrams. */
  readonly encode?: 'if-large' | 'diagrams' | 'encoded';
}

export interface Candidate {
  readonly local: LocalRun;
  readonly ghosts: Assignment | undefined;
  /** Every leak of the whole has at least this many units. */
  readonly fewestUnits: number;
}

export const OPAQUE: Outcome = { verdict: 'opaque', method: 'compositional' };

/** The variables that a question reads, with those for components' states. */
export function namesReadBy(question: Question): string[] {
  const sides = [question.real, question.cover];
  return [
    ...namesInRegions([...regionsIn(question), ...sides.flatMap(({ start }) => start ?? [])]),
    ...namesIn(sides.flatMap(({ guards }) => [...(guards?.values() ?? [])])),
    ...(question.anonymitySet?.variables ?? []).map(({ name }) => name),
  ];
}

/** The events whose steps a question restricts. */
export const eventsGuardedBy = ({ real, cover }: Question): number[] =>
  [real, cover].flatMap(({ guards, updates }) => [...(guards?.keys() ?? []), ...(updates?.keys() ?? [])]);

/** The clusters that a question reads. It is all of them unless the steps of others leave what it asks alone. */
export function coreOf({ clusters, question }: Pick<Setting, 'clusters' | 'question'>): Set<Cluster> {
  const { real, cover, moment } = question;
  const sides = [real, cover];
  const stutters = sides.every(({ at, after }) => !after || after === at);
  if (!stutters || (moment === 'arrival' && (real.at || cover.at !== cover.after))) return new Set(clusters.all);
  return new Set([
    ...clusters.holding(namesReadBy(question)),
    ...eventsGuardedBy(question).flatMap((event) => clusters.taking(event)),
  ]);
}

/** The events that some clusters share with the rest, and that are not fully seen. */
export const borderOf = (clusters: Clusters, taken: ReadonlySet<Cluster>): number[] =>
  clusters
    .eventsOf(taken)
    .filter(
      (event) =>
        !isFullySeen(clusters.network.events[event]!) && clusters.taking(event).some((cluster) => !taken.has(cluster)),
    );

const revealed = (event: Event): Event => ({
  ...event,
  seen: true,
  params: event.params.map((param) => ({ ...param, seenWhen: TRUE })),
});

function about(question: Question, flat: Flat): Question {
  const regions = new Map<Region, Region>();
  const own = (region: Region): Region => regions.get(region) ?? regions.set(region, flat.region(region)).get(region)!;
  const side = ({ start, at, after, ...rest }: Side): Side => ({
    ...rest,
    ...(start && { start: own(start) }),
    ...(at && { at: own(at) }),
    ...(after && { after: own(after) }),
  });
  return { ...question, model: flat.model, real: side(question.real), cover: side(question.cover) };
}

/**
 * A leak of the part, which the whole may not have; or `opaque`, which holds of the whole; or `unknown`.
 * @throws GaveUp if the part is too large
 */
export async function decidePart(
  setting: Setting,
  taken: ReadonlySet<Cluster>,
  kept: ReadonlySet<Cluster>,
  allowance: Allowance,
): Promise<Candidate | Outcome> {
  const { clusters, projection, budget, solve } = setting;
  const enforce = (): void => budget.spend(0);
  const border = new Set(borderOf(clusters, taken));
  const events = clusters.network.events.map((event, index) => (border.has(index) ? revealed(event) : event));
  const question = border.size > 0 ? unbounded(setting.question) : setting.question;
  const subsystem = shrink(clusters, taken, { kept, events, most: allowance.states, enforce });

  let flat: Flat;
  let leak: Leak | undefined;
  const only = allowance.encode === 'if-large' ? undefined : allowance.encode;
  const listing = only || isInstrumented(question) ? undefined : listingOf(subsystem, regionsIn(question));
  if (listing) {
    const graph = (flat = new ProductGraph(listing, projection, allowance.transitions, enforce));
    const found = await findLeak(graph, about(question, flat), budget);
    graph.renew();
    leak = found && leakOf(graph, question, found);
  } else {
    const share = Math.min(1, allowance.transitions / LIMITS.productTransitions);
    const product = only ? undefined : unlessTooHard(() => composed(subsystem, share));
    if (!product && !allowance.encode) throw new GaveUp('The product is too large.');
    flat = product ?? encoded(subsystem);
    const outcome = await solve(about(question, flat), (found) => void (leak = found), only);
    if (outcome.verdict === 'unknown') return outcome;
  }
  if (!leak) return OPAQUE;
  const local = subsystem.expand(flat.decode(leak.run), leak.moment);
  const units = local.steps.filter(({ event, params }) => unitOf(events[event]!, params)).length;
  return { local, ghosts: leak.ghosts, fewestUnits: leak.shortest && border.size === 0 ? units : 0 };
}
