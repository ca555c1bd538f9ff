// With variables opacity is undecidable (Theorems 1 to 3), so methods take turns. Each is exact when it answers.
import { Undecided } from '@efa/algebra';
import { replay } from '@efa/core';
import type { Check } from '@efa/core';
import { secrecyOf, sizeOf } from '@efa/core/internal';
import { TooLarge, UnfoldedGraph, unitWith } from '@efa/observer/internal';
import type { Slice, Trace, UnfoldingLimits } from '@efa/observer/internal';
import { confirm } from './confirm.js';
import { GaveUp, unknown } from './outcome.js';
import type { Outcome } from './outcome.js';
import { TurnOver } from './pacer.js';
import type { Pacer } from './pacer.js';
import { findLeak } from './search/decide.js';
import { EstimateSearch } from './symbolic/estimates.js';
import { MARK, reduceSymbolically } from './symbolic/reductions.js';
import type { SymbolicInclusion } from './symbolic/reductions.js';
import { simulates } from './symbolic/simulation.js';
import { witnessOf } from './witness.js';

export const DEFAULT_DEPTH = 16;

/** Up to this many configurations in a state, unfolding is the best method and no other is tried. */
const FEW = 256n;
const GLANCE: UnfoldingLimits = { nodes: 1000, branching: 32 };
const GENEROUS: UnfoldingLimits = { nodes: 40_000, branching: 2000 };
const UNLIMITED: UnfoldingLimits = { nodes: Infinity, branching: Infinity };
/** In the units of `EstimateSearch.effort`: a first try, and the allowance for each unit of depth. */
const FIRST_EFFORT = 600;
const EFFORT_A_UNIT = 1000;

/** Turns normally end by counted work, which repeats exactly. This share of the time keeps one from starving the rest. */
const SHARE = 0.25;

type Tier = () => Promise<Outcome | undefined>;

export interface TierOptions {
  readonly depth: number;
  /** Leaves out unfolding. */
  readonly symbolic: boolean;
}

export class Tiers {
  private readonly graph: UnfoldedGraph;
  private inclusion: SymbolicInclusion | undefined;
  private estimates: EstimateSearch | undefined;
  private cleanBelow = 0;
  private undecided: Undecided | undefined;

  constructor(
    private readonly slice: Slice,
    private readonly check: Check,
    private readonly options: TierOptions,
    private readonly pacer: Pacer,
  ) {
    this.graph = new UnfoldedGraph(slice, GLANCE);
  }

  async decide(): Promise<Outcome> {
    try {
      for (const tier of this.plan()) {
        const outcome = await tier().catch((error: unknown) => this.passOver(error));
        if (outcome) return outcome;
      }
    } catch (error) {
      if (!(error instanceof GaveUp)) throw error;
      return this.unknown(error.reason, error.message);
    }
    const gap = this.estimates?.gap;
    const solver = gap?.solver ? gap.why : this.estimates ? undefined : this.undecided?.message;
    if (solver) return this.unknown('solver', solver);
    return this.unknown(
      'bound',
      gap?.why ?? `Neither a leak nor a proof was found. Try a larger --depth than ${this.options.depth}.`,
    );
  }

  private plan(): Tier[] {
    const sizes = this.slice.live.map((variables) => variables.map(({ type }) => sizeOf(type)));
    const unfold = (limits: UnfoldingLimits) => () => this.unfold(limits);
    const briefly = (tier: Tier) => () => this.pacer.turn(SHARE, tier);
    const early = [briefly(() => this.searchEstimates(FIRST_EFFORT)), briefly(() => this.simulate())];
    const late: Tier = () => this.searchEstimates(EFFORT_A_UNIT * this.options.depth);
    if (this.options.symbolic) return [...early, late];
    if (sizes.flat().includes(undefined)) return [briefly(unfold(GLANCE)), ...early, briefly(unfold(GENEROUS)), late];
    // A large range is either counted through, which unfolding does well, or stored and compared, which symbols do well.
    const few = sizes.every((own) => own.reduce<bigint>((all, size) => all * size!, 1n) <= FEW);
    return few ? [unfold(UNLIMITED)] : [briefly(unfold(GLANCE)), ...early, unfold(UNLIMITED)];
  }

  private async unfold(limits: UnfoldingLimits): Promise<Outcome> {
    const { graph, check } = this;
    graph.limits = limits;
    const leak = await findLeak(graph, check, this.pacer, (below) => this.noteClean(below));
    if (!leak) return { verdict: 'opaque', method: 'unfolding' };
    // Confirming follows all runs of the observation, a few of which the search had no need to visit.
    graph.limits = { ...limits, nodes: 2 * limits.nodes };
    return {
      verdict: 'leak',
      method: 'unfolding',
      witness: witnessOf(graph.model, check, leak, confirm(graph, check, leak)),
    };
  }

  private async searchEstimates(effort: number): Promise<Outcome | undefined> {
    const search = (this.estimates ??= new EstimateSearch(this.reduced()));
    await search.advance(this.options.depth, effort, this.pacer).catch((error: unknown) => {
      // A node may be half added, so this search cannot go on.
      this.noteClean(search.cleanBelow);
      this.estimates = undefined;
      throw error;
    });
    if (search.leak) return this.leakOf(search.leak, search.cleanBelow);
    return search.proved ? { verdict: 'opaque', method: 'estimates' } : undefined;
  }

  private async simulate(): Promise<Outcome | undefined> {
    return (await simulates(this.reduced(), this.pacer)) ? { verdict: 'opaque', method: 'simulation' } : undefined;
  }

  private reduced(): SymbolicInclusion {
    return (this.inclusion ??= reduceSymbolically(this.slice, this.check));
  }

  private leakOf({ run, word }: Trace, cleanBelow: number): Outcome {
    const {
      slice: { model },
      check,
    } = this;
    const observation = word.filter(({ shape }) => shape !== MARK).map(({ shape, values }) => unitWith(shape, values));
    const secretAt = check.property.startsWith('strong')
      ? (replay(model, run)?.findLastIndex(secrecyOf(model, check).isSecret) ?? -1)
      : check.property === 'initial-state'
        ? 0
        : (word.find(({ shape }) => shape === MARK)?.after ?? run.steps.length);
    const leak = { observation, shortest: cleanBelow >= observation.length };
    return { verdict: 'leak', method: 'estimates', witness: witnessOf(model, check, leak, { run, secretAt }) };
  }

  private noteClean(below: number): void {
    this.cleanBelow = Math.max(this.cleanBelow, below);
  }

  private passOver(error: unknown): undefined {
    if (error instanceof Undecided && error.reason === 'solver') this.undecided ??= error;
    else if (!(error instanceof TooLarge || error instanceof TurnOver)) throw error;
    return undefined;
  }

  private unknown(reason: GaveUp['reason'], why: string): Outcome {
    const cleanDepth = Math.max(this.cleanBelow, this.estimates?.cleanBelow ?? 0) - 1;
    const unbounded = [...new Set(this.slice.live.flat())]
      .filter(({ type }) => sizeOf(type) === undefined)
      .map(({ name }) => name);
    const sentences = [
      why,
      cleanDepth < 0
        ? 'No length of observation is known to be free of leaks.'
        : `No observation of up to ${cleanDepth} units leaks.`,
      ...(unbounded.length > 0 ? [`A finite type for ${unbounded.join(', ')} would make this decidable.`] : []),
    ];
    return { ...unknown(reason, sentences.join(' ')), ...(cleanDepth >= 0 && { cleanDepth }) };
  }
}
