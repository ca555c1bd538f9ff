// A question about some cells, whose "opaque" holds of the whole system.
//
// The events that they share with the rest are made plain. A cover among them then has those events where the real run has,
// with the same values, so the rest can repeat its own run beside it. Their leak is only a candidate.
import type { Event } from '@efa/core';
import { GaveUp, LIMITS, TRUE, unitOf, unlessTooHard } from '@efa/core/internal';
import type { Assignment, Budget, Region } from '@efa/core/internal';
import type { Projection } from '@efa/observer/internal';
import type { Outcome } from '../../outcome.js';
import { regionsIn } from '../../question.js';
import type { Question, Side } from '../../question.js';
import { schedule, turnsOf } from '../../schedule.js';
import type { Plan } from '../../schedule.js';
import { findLeak } from '../antichain/decide.js';
import { diagrams } from '../diagrams/method.js';
import { leakOf } from '../listed.js';
import type { Leak } from '../method.js';
import { Task, Workspace } from '../task.js';
import { isPlain, namesIn, namesInRegions } from './cells.js';
import type { Cell, Cells } from './cells.js';
import { composed, encoded } from './flat.js';
import type { Flat } from './flat.js';
import { listingOf } from './listing.js';
import { ProductGraph } from './product-graph.js';
import { shrink } from './shrink.js';
import type { Strand } from './weave.js';

export interface Setting {
  readonly cells: Cells;
  /** About the encoding of the whole system. */
  readonly question: Question;
  readonly projection: Projection;
  readonly budget: Budget;
  readonly depth: number | undefined;
  readonly plan: Plan | undefined;
}

export interface Allowance {
  /** Of a product. */
  readonly transitions: number;
  /** Of a machine. */
  readonly states: number;
  /** Whether a part with variables whose product is too large is encoded. */
  readonly encode?: boolean;
  /** Whether it is encoded at once, and left to binary decision diagrams. */
  readonly diagrams?: boolean;
}

export interface Candidate {
  readonly strand: Strand;
  readonly ghosts: Assignment | undefined;
  /** Every leak of the whole has at least this many units. */
  readonly fewestUnits: number;
}

export const OPAQUE: Outcome = { verdict: 'opaque', method: 'compositional' };

/** The methods for flat models gave no answer on a part. */
export class NoAnswer extends Error {
  constructor(readonly outcome: Outcome) {
    super(outcome.message);
  }
}

/** The variables that a question reads, with those for components' states. */
export function namesReadBy(question: Question): string[] {
  const sides = [question.real, question.cover];
  return [
    ...namesInRegions([...regionsIn(question), ...sides.flatMap(({ start }) => start ?? [])]),
    ...namesIn(sides.flatMap(({ guards }) => [...(guards?.values() ?? [])])),
    ...(question.crowd?.variables ?? []).map(({ name }) => name),
  ];
}

/** The events whose steps a question restricts. */
export const eventsGuardedBy = ({ real, cover }: Question): number[] =>
  [real, cover].flatMap(({ guards }) => [...(guards?.keys() ?? [])]);

/** The cells that a question reads. It is all of them unless the steps of others leave what it asks alone. */
export function coreOf({ cells, question }: Setting): Set<Cell> {
  const { real, cover, moment } = question;
  const sides = [real, cover];
  const stutters = sides.every(({ at, after }) => !after || after === at);
  if (!stutters || (moment === 'arrival' && (real.at || cover.at !== cover.after))) return new Set(cells.all);
  return new Set([
    ...cells.holding(namesReadBy(question)),
    ...eventsGuardedBy(question).flatMap((event) => cells.taking(event)),
  ]);
}

/** The events that some cells share with the rest, and that are not plain. */
export const borderOf = (cells: Cells, taken: ReadonlySet<Cell>): number[] =>
  cells
    .eventsOf(taken)
    .filter((event) => !isPlain(cells.network.events[event]!) && cells.taking(event).some((cell) => !taken.has(cell)));

const revealed = (event: Event): Event => ({
  ...event,
  seen: true,
  params: event.params.map((param) => ({ ...param, seenWhen: TRUE })),
});

/** Revealed steps would count as units, and shorten the window. So it is made endless. */
export const unbounded = (question: Question): Question => ({
  ...question,
  k: undefined,
  moment: question.moment === 'arrival' ? 'start' : question.moment,
});

function about(question: Question, flat: Flat): Question {
  const regions = new Map<Region, Region>();
  const own = (region: Region): Region => regions.get(region) ?? regions.set(region, flat.region(region)).get(region)!;
  const side = ({ start, guards, at, after }: Side): Side => ({
    ...(start && { start: own(start) }),
    ...(guards && { guards }),
    ...(at && { at: own(at) }),
    ...(after && { after: own(after) }),
  });
  return { ...question, model: flat.model, real: side(question.real), cover: side(question.cover) };
}

/**
 * `undefined` if the system is opaque.
 * @throws GaveUp or NoAnswer
 */
export async function decidePart(
  setting: Setting,
  taken: ReadonlySet<Cell>,
  kept: ReadonlySet<Cell>,
  allowance: Allowance,
): Promise<Candidate | undefined> {
  const { cells, projection, budget, depth, plan } = setting;
  const enforce = (): void => budget.spend(0);
  const border = new Set(borderOf(cells, taken));
  const events = cells.network.events.map((event, index) => (border.has(index) ? revealed(event) : event));
  const question = border.size > 0 ? unbounded(setting.question) : setting.question;
  const subsystem = shrink(cells, taken, { kept, events, most: allowance.states, enforce });

  let flat: Flat;
  let leak: Leak | undefined;
  const isLowered =
    question.ghosts?.length || [question.real, question.cover].some(({ start, guards }) => start ?? guards);
  const listing = allowance.diagrams || isLowered ? undefined : listingOf(subsystem, regionsIn(question));
  if (listing) {
    const graph = (flat = new ProductGraph(listing, projection, allowance.transitions, enforce));
    const found = await findLeak(graph, about(question, flat), budget);
    graph.renew();
    leak = found && leakOf(graph, question, found);
  } else {
    const share = Math.min(1, allowance.transitions / LIMITS.productTransitions);
    const product = allowance.diagrams ? undefined : unlessTooHard(() => composed(subsystem, share));
    if (!product && !allowance.encode && !allowance.diagrams) throw new GaveUp('The product is too large.');
    flat = product ?? encoded(subsystem);
    const task = new Task(about(question, flat), new Workspace(projection), budget, depth);
    const outcome = await schedule(
      task,
      allowance.diagrams ? [[diagrams, 'all']] : turnsOf(task, plan),
      (found) => void (leak = found),
    );
    if (outcome.verdict === 'unknown') throw new NoAnswer(outcome);
  }
  if (!leak) return undefined;
  const strand = subsystem.expand(flat.decode(leak.run), leak.moment);
  const units = strand.steps.filter(({ event, params }) => unitOf(events[event]!, params)).length;
  return { strand, ghosts: leak.ghosts, fewestUnits: leak.shortest && border.size === 0 ? units : 0 };
}
