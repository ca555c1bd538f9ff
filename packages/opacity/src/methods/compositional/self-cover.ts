// A run is its own cover if it passes a non-secret configuration between the same two units as the secret one. That all runs
// do is a question of reachability, which needs no estimates, and which a few clusters can settle even if all share silent events.
import type { Step } from '@efa/core';
import { isFalse } from '@efa/core/internal';
import { admits, nodesIn, unitWith } from '@efa/observer/internal';
import type { Outcome } from '../../outcome.js';
import { isInstrumented, regionsIn } from '../../question.js';
import { extend } from './extend.js';
import { factoredEstimator } from './estimator.js';
import { listingOf } from './listing.js';
import { OPAQUE } from './part.js';
import type { Allowance, Setting } from './part.js';
import { ProductGraph } from './product-graph.js';
import type { Edge } from './product-graph.js';
import type { Refinement } from './refine.js';
import { shrink } from './shrink.js';

// What a run has met since its last unit. Before the first, a cover may still come after the secret.
const [OPENING, OPENING_SECRET, COVERED, UNCOVERED, EXPOSED] = [0, 1, 2, 3, 4];

interface Point {
  readonly node: number;
  readonly met: number;
  readonly from?: Point;
  /** Absent where another cluster showed a unit. */
  readonly edge?: Edge | undefined;
}

/** The end of a shortest run that is not its own cover. With `othersShow`, a unit of other clusters may come at any point. */
function exposure(graph: ProductGraph, { question }: Setting, othersShow: boolean): Point | undefined {
  const [isSecret, isCover] = [question.real, question.cover].map(({ at }) => nodesIn(graph, at) ?? (() => true));
  const points = new Map<number, Point>();
  const arrive = (node: number, shown: boolean, from?: Point, edge?: Edge): void => {
    let met = from?.met ?? OPENING;
    if (shown) met = met === OPENING_SECRET ? EXPOSED : UNCOVERED;
    if (met !== EXPOSED && met !== COVERED) {
      if (isCover!(node)) met = COVERED;
      else if (isSecret!(node)) met = met === UNCOVERED ? EXPOSED : OPENING_SECRET;
    }
    const key = (EXPOSED + 1) * node + met;
    if (!points.has(key)) points.set(key, { node, met, ...(from && { from }), edge });
  };
  for (const node of graph.initial) arrive(node, false);
  for (const point of points.values()) {
    if (point.met === EXPOSED) return point;
    for (const edge of graph.edges(point.node)) arrive(edge.to, edge.label !== undefined, point, edge);
    if (othersShow) arrive(point.node, true, point);
  }
  return undefined;
}

export function bySelfCover({ setting, core }: Refinement, { transitions }: Allowance): Outcome | undefined {
  const { clusters, question, projection, budget } = setting;
  const { moment, real, cover, anonymitySet } = question;
  const { events } = clusters.network;
  const restricted = isInstrumented(question) || real.after || cover.after || anonymitySet;
  if ((moment !== 'any' && moment !== 'end') || restricted || !cover.at) return undefined;
  const enforce = (): void => budget.spend(0);
  const mayShow = (event: number): boolean =>
    events[event]!.seen || events[event]!.params.some(({ seenWhen }) => !isFalse(seenWhen));
  const showing = clusters.eventsOf(clusters.all).filter(mayShow);

  for (const taken = new Set(core); [...taken].every(({ variables }) => variables.length === 0);) {
    const subsystem = shrink(clusters, taken, { kept: taken, events, most: 0, enforce });
    const graph = new ProductGraph(listingOf(subsystem, regionsIn(question))!, projection, transitions, enforce);
    const foreign = showing.filter((event) => !clusters.taking(event).some((cluster) => taken.has(cluster)));
    let point = exposure(graph, setting, foreign.length > 0);
    // Only the empty observation is left, whose cover may lie beyond the end of the run.
    if (!point)
      return admits(factoredEstimator(clusters.network, projection, enforce), [{}, { from: cover.at }])
        ? OPAQUE
        : undefined;

    const steps: Step[] = [];
    for (; point.from && point.edge; point = point.from) {
      const { label } = point.edge;
      const unit = label && unitWith(label.shape, projection.algebra.witness(label.predicate, label.shape.variables)!);
      steps.push(graph.step(point.from.node, point.edge, unit));
    }
    if (point.from) {
      taken.add(commonest(foreign.flatMap((event) => clusters.taking(event))));
      continue;
    }
    const local = subsystem.expand(graph.decode({ start: graph.start(point.node), steps: steps.reverse() }), 0);
    const whole = extend(clusters, taken, local, projection.algebra);
    if ('run' in whole) return undefined;
    taken.add(whole.refusing[0]!);
  }
  return undefined;
}

function commonest<T>(items: readonly T[]): T {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].reduce((best, own) => (own[1] > best[1] ? own : best))[0];
}
