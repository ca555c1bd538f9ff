import { Undecided, createAlgebra } from '@efa/algebra';
import type { Algebra } from '@efa/algebra';
import type { Check, Diagnostic, Model } from '@efa/core';
import { Projection, Slice, StateGraph } from '@efa/observer/internal';
import type { Graph } from '@efa/observer/internal';
import { confirm } from './confirm.js';
import { explainLeak } from './explain/explain.js';
import { GaveUp, resultOf, unknown } from './outcome.js';
import type { Outcome } from './outcome.js';
import { Pacer } from './pacer.js';
import type { Limits } from './pacer.js';
import { PaperMethod } from './paper.js';
import type { Explanation, Result, Witness } from './result.js';
import { findLeak } from './search/decide.js';
import { reachesSecret } from './secrets.js';
import { DEFAULT_DEPTH, Tiers } from './tiers.js';
import { witnessOf } from './witness.js';

export interface Progress {
  /** The index of the check in the model. */
  readonly check: number;
  /** How many states of the search have been visited. */
  readonly explored: number;
}

export interface CheckOptions extends Limits {
  /**
   * `antichain`, the default, decides all six properties, and picks a way to treat variables. `observer` is the paper's
   * method for its three, without variables. `symbolic` never unfolds variables.
   */
  readonly method?: 'antichain' | 'observer' | 'symbolic';
  /** How many units deep the symbolic search for a leak goes. Default: 16. */
  readonly depth?: number;
  /** `auto`, the default, loads Z3 only for guards that need it. `z3` asks it everything, as a second opinion. */
  readonly solver?: 'auto' | 'z3';
  /** Called a few times a second during long work. */
  readonly onProgress?: (progress: Progress) => void;
}

/** For what comes on top of a verdict: its explanation, or the look at whether it is empty. */
export const EXTRA_SECONDS = 5;

/** Decides the checks of one model, one at a time. They share its algebra and its projection. */
export class Checker {
  private readonly algebra: Algebra;
  private readonly projection: Projection;
  private pacer = new Pacer({});
  private graph: Graph | undefined;
  private paper: PaperMethod | undefined;

  constructor(
    private readonly model: Model,
    private readonly options: CheckOptions,
  ) {
    this.algebra = createAlgebra({
      solver: options.solver ?? 'auto',
      interrupt: () => this.pacer.enforce(),
      onSolverLoaded: (milliseconds) => this.pacer.discount(milliseconds),
    });
    this.projection = new Projection(this.algebra);
  }

  /** Only an abort rejects. Whatever else goes wrong is an `unknown`. */
  async check(index: number): Promise<Result> {
    const { model, options } = this;
    const check = model.checks[index]!;
    options.signal?.throwIfAborted();
    this.pacer = new Pacer(options, (explored) => options.onProgress?.({ check: index, explored }));
    const outcome = await this.algebra.run(() => this.decide(check)).catch((error: unknown) => this.outcomeOf(error));
    return resultOf(model, check, outcome, this.pacer.milliseconds);
  }

  /** A warning if no run meets the check's secret, which makes "opaque" say nothing. */
  async lintSecret(index: number): Promise<Diagnostic[]> {
    const { model } = this;
    const check = model.checks[index]!;
    const reached = (await this.extra(() => this.reaches(check))) ?? true;
    const message = `No run ${check.property === 'initial-state' ? 'starts in' : 'reaches'} the secret of ${JSON.stringify(check.name)}, so "opaque" says nothing here.`;
    return reached
      ? []
      : [{ file: model.file, severity: 'warning', code: 'unreachable-secret', message, location: check.location }];
  }

  explain(index: number, witness: Witness): Promise<Explanation | undefined> {
    const check = this.model.checks[index]!;
    return this.extra(() => explainLeak(new Slice(this.model, this.projection, check), check, witness, this.pacer));
  }

  dispose(): void {
    this.algebra.dispose();
  }

  /** `undefined` if the work gives up, which leaves the verdict as it is. */
  private extra<T>(work: () => T | Promise<T>): Promise<T | undefined> {
    this.pacer = new Pacer({ ...this.options, timeout: Math.min(this.options.timeout ?? Infinity, EXTRA_SECONDS) });
    return this.algebra.run(work).catch(() => this.options.signal?.throwIfAborted() as undefined);
  }

  private stateGraph(): Graph {
    return (this.graph ??= new StateGraph(this.model, this.projection));
  }

  private async decide(check: Check, method = this.options.method ?? 'antichain'): Promise<Outcome> {
    const { model, pacer } = this;
    if (method === 'symbolic' || model.variables.length > 0) {
      if (method === 'observer') return unknown('unsupported', 'The observer method takes no variables.');
      const options = { depth: this.options.depth ?? DEFAULT_DEPTH, symbolic: method === 'symbolic' };
      return new Tiers(new Slice(model, this.projection, check), check, options, pacer).decide();
    }
    const graph = this.stateGraph();
    const leak = await (method === 'observer'
      ? (this.paper ??= new PaperMethod(graph)).findLeak(check, pacer)
      : findLeak(graph, check, pacer));
    if (!leak) return { verdict: 'opaque', method };
    return { verdict: 'leak', method, witness: witnessOf(model, check, leak, confirm(graph, check, leak)) };
  }

  /** False only if that is proved. A secret without any cover is opaque exactly if it is never met. */
  private async reaches({ k: _k, ...check }: Check): Promise<boolean> {
    const property = check.property === 'initial-state' ? check.property : 'current-state';
    if (this.model.variables.length === 0) return reachesSecret(this.stateGraph(), { ...check, property });
    return (await this.decide({ ...check, property, nonSecret: [] }, 'antichain')).verdict !== 'opaque';
  }

  private outcomeOf(error: unknown): Outcome {
    this.options.signal?.throwIfAborted();
    if (error instanceof GaveUp || error instanceof Undecided) return unknown(error.reason, error.message);
    if (error instanceof RangeError && /size exceeded|allocation failed|Invalid \w+ length/i.test(error.message)) {
      return unknown('memory', `The check outgrew a limit of the JavaScript engine: ${error.message}.`);
    }
    return unknown('crash', `efa failed on this check; please report it. ${String(error)}`);
  }
}

/**
 * Decides every check of a model, in this thread.
 *
 * @example
 * const results = await check(model, { timeout: 10 });
 * const leaks = results.filter(({ verdict }) => verdict === 'leak');
 */
export async function check(model: Model, options: CheckOptions = {}): Promise<Result[]> {
  const checker = new Checker(model, options);
  try {
    const results: Result[] = [];
    for (const index of model.checks.keys()) {
      const result = await checker.check(index);
      const explanation = result.witness && (await checker.explain(index, result.witness));
      results.push(explanation ? { ...result, explanation } : result);
    }
    return results;
  } finally {
    checker.dispose();
  }
}
