import { Undecided, createAlgebra } from '@efa/algebra';
import type { Algebra } from '@efa/algebra';
import type { Check, Model } from '@efa/core';
import { Projection, StateGraph } from '@efa/observer/internal';
import type { Graph } from '@efa/observer/internal';
import { confirm } from './confirm.js';
import { GaveUp, resultOf, unknown } from './outcome.js';
import type { Outcome } from './outcome.js';
import { Pacer } from './pacer.js';
import type { Limits } from './pacer.js';
import { PaperMethod } from './paper.js';
import type { Result } from './result.js';
import { findLeak } from './search/decide.js';
import { witnessOf } from './witness.js';

export interface Progress {
  /** The index of the check in the model. */
  readonly check: number;
  /** How many states of the search have been visited. */
  readonly explored: number;
}

export interface CheckOptions extends Limits {
  /** `antichain`, the default, decides all six properties. `observer` is the paper's method for its three. */
  readonly method?: 'antichain' | 'observer';
  /** `auto`, the default, loads Z3 only for guards that need it. `z3` asks it everything, as a second opinion. */
  readonly solver?: 'auto' | 'z3';
  /** Called a few times a second during long work. */
  readonly onProgress?: (progress: Progress) => void;
}

/** Decides the checks of one model, one at a time. They share its algebra and its projection. */
export class Checker {
  private readonly algebra: Algebra;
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
  }

  /** Only an abort rejects. Whatever else goes wrong is an `unknown`. */
  async check(index: number): Promise<Result> {
    const { model, options } = this;
    const check = model.checks[index]!;
    options.signal?.throwIfAborted();
    this.pacer = new Pacer(options, (explored) => options.onProgress?.({ check: index, explored }));
    const outcome = await this.algebra.run(() => this.decide(check)).catch((error: unknown) => this.explain(error));
    return resultOf(model, check, outcome, this.pacer.milliseconds);
  }

  dispose(): void {
    this.algebra.dispose();
  }

  private async decide(check: Check): Promise<Outcome> {
    if (this.model.variables.length > 0) return unknown('unsupported', 'Models with variables are not decided yet.');
    const graph = (this.graph ??= new StateGraph(this.model, new Projection(this.algebra)));
    const { method = 'antichain' } = this.options;
    const leak = await (method === 'observer'
      ? (this.paper ??= new PaperMethod(graph)).findLeak(check, this.pacer)
      : findLeak(graph, check, this.pacer));
    if (!leak) return { verdict: 'opaque', method };
    const witness = witnessOf(this.model, check, leak, confirm(graph, check, leak));
    return { verdict: 'leak', method, witness };
  }

  private explain(error: unknown): Outcome {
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
    for (const index of model.checks.keys()) results.push(await checker.check(index));
    return results;
  } finally {
    checker.dispose();
  }
}
