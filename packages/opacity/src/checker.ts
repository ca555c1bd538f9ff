import { Undecided, createAlgebra } from '@efa/algebra';
import type { Algebra } from '@efa/algebra';
import { ModelError } from '@efa/core';
import type { Diagnostic, Model, Unit } from '@efa/core';
import { Budget, GaveUp, uncomposedOf, canList, isError, observedBy } from '@efa/core/internal';
import { Projection } from '@efa/observer/internal';
import { Decider } from './decider.js';
import { evidenceOf } from './explain/evidence.js';
import { explainLeak } from './explain/explain.js';
import { evidenceUncomposed, explainUncomposed } from './explain/large.js';
import { legendOf } from './explain/legend.js';
import type { Legend } from './explain/legend.js';
import { withoutLuck } from './explain/luck.js';
import { forObservation } from './explain/observed.js';
import { decideOdds } from './odds.js';
import type { CheckOptions } from './options.js';
import { stopped } from './portfolio/give-up.js';
import { withFocus, withHolders } from './holders.js';
import { findNotes } from './lint/notes.js';
import { noStart, unreachableSecret } from './lint/vacuity.js';
import { findWarnings } from './lint/warnings.js';
import { resultOf, unknown } from './outcome.js';
import type { Outcome } from './outcome.js';
import { claimOf, questionOf } from './properties/index.js';
import type { Evidence, Explanation, Note, Result, Witness } from './result.js';
import { EXTRAS, LUCK } from './tuning.js';

/** Decides the checks of one model, one at a time. They share its algebra and its projection. */
export class Checker {
  private readonly algebra: Algebra;
  private readonly projection: Projection;
  private readonly decider: Decider;
  /** What the checks about odds have found so far: the errors `no-odds`, and warnings. */
  readonly aboutOdds: Diagnostic[] = [];
  private budget = new Budget({});
  private neededSolver = false;
  private startErrors: Diagnostic[] | undefined;

  constructor(
    private readonly model: Model,
    private readonly options: CheckOptions,
  ) {
    this.algebra = createAlgebra({
      solver: options.solver ?? 'auto',
      host: options.host,
      interrupt: () => this.budget.spend(),
      beforeSolver: () => (this.neededSolver = true),
      solverTime: () => this.budget.solverTime,
      onSolverStopped: (question) => (this.budget.stuckOn = question),
      onSolverLoaded: (milliseconds) => this.budget.discount(milliseconds),
    });
    this.projection = new Projection(this.algebra);
    this.decider = new Decider(model, this.projection, options.depth);
  }

  /** Only an abort rejects. Whatever else goes wrong is an `unknown`. */
  async check(index: number): Promise<Result> {
    const { model, options } = this;
    const check = model.checks[index]!;
    options.signal?.throwIfAborted();
    const [fault] = await this.lintStart();
    if (fault) return resultOf(model, check, unknown('unsupported', fault.message), 0);
    this.budget = new Budget({
      ...options,
      persistent: true,
      onPause: (explored) => options.onProgress?.({ check: index, explored }),
    });
    const outcome = await (
      check.odds
        ? decideOdds(model, check, this.budget, this.aboutOdds)
        : this.algebra.run(() => this.decider.decide(check, this.budget, options.method))
    ).catch((error: unknown) => this.outcomeOf(error));
    const witness = outcome.witness && withHolders(model, check, outcome.witness);
    return resultOf(model, check, { ...outcome, ...(witness && { witness }) }, this.budget.milliseconds);
  }

  /** An error if the model has no initial configuration. Its checks are then `unknown`. */
  async lintStart(): Promise<Diagnostic[]> {
    return (this.startErrors ??= (await this.extra(() => noStart(this.model, this.algebra), Infinity)) ?? []);
  }

  /** A warning if no run meets the check's secret, which makes "opaque" say nothing. */
  async lintSecret(index: number): Promise<Diagnostic[]> {
    const check = this.model.checks[index]!;
    const reached = check.odds ?? (await this.extra(() => this.decider.reaches(check, this.budget)));
    return reached === false ? [unreachableSecret(this.model, check)] : [];
  }

  /**
   * Signs that these checks, which were found opaque, do not ask what their author meant.
   * Those about the model itself come once, however many checks there are.
   */
  async warnings(opaque: readonly number[]): Promise<Diagnostic[]> {
    if (opaque.length === 0) return [];
    const { model, options } = this;
    const seconds = Math.min(options.timeout ?? Infinity, EXTRAS.seconds);
    return findWarnings(model, opaque, { ...options, timeout: seconds, z3: this.neededSolver });
  }

  /** For each of these checks, which were found opaque, the questions near it that it does not ask. */
  notes(opaque: readonly number[]): Promise<Note[][]> {
    const { model, options } = this;
    return findNotes(model, opaque, { ...options, timeout: Math.min(options.timeout ?? Infinity, EXTRAS.seconds) });
  }

  /** A witness that shows the flaw, if this one only shows a lucky guess and another is soon found. */
  async withoutLuck(index: number, witness: Witness): Promise<Witness | undefined> {
    const check = this.model.checks[index]!;
    if (check.odds ?? uncomposedOf(this.model)) return undefined;
    const found = await this.extra(
      () => {
        const claim = claimOf(this.model, check, witness.swapped);
        const question = withoutLuck(claim, witness);
        return question && this.decider.leakBy(claim, question, this.budget);
      },
      EXTRAS.seconds,
      LUCK.work,
    );
    if (!found || found.run.length > LUCK.steps) return undefined;
    const shortest = witness.shortest && found.observation.length === witness.observation.length;
    return withHolders(this.model, check, { ...found, shortest });
  }

  async explain(index: number, witness: Witness): Promise<Explanation | undefined> {
    const check = this.model.checks[index]!;
    if (check.odds) return undefined;
    const uncomposed = canList(this.model) ? undefined : uncomposedOf(observedBy(this.model, check));
    const explanation = await this.extra(() =>
      uncomposed
        ? explainUncomposed(uncomposed, index, this.projection, witness, this.budget)
        : explainLeak(claimOf(this.model, check, witness.swapped), this.projection, witness, this.budget),
    );
    return explanation && withFocus(this.model, witness, explanation);
  }

  /** For a check about secret parameters: whether some run with this observation leaks, if that is soon decided. */
  async reveals(index: number, units: readonly Unit[]): Promise<boolean | undefined> {
    if (!canList(this.model, 1)) return undefined;
    const claim = claimOf(this.model, this.model.checks[index]!);
    const question = forObservation(questionOf(claim), units);
    const outcome = await this.extra(() => this.decider.decideClaim(claim, this.budget, undefined, question));
    return outcome && outcome.verdict !== 'unknown' ? outcome.verdict === 'leak' : undefined;
  }

  legend(index: number): Legend {
    return legendOf(this.model, this.model.checks[index]!);
  }

  /** For a check that was found opaque. */
  evidence(index: number): Promise<Evidence | undefined> {
    const check = this.model.checks[index]!;
    const uncomposed = canList(this.model) ? undefined : uncomposedOf(observedBy(this.model, check));
    return this.extra(async () => {
      if (check.odds) return undefined;
      if (uncomposed) return evidenceUncomposed(uncomposed, index, this.projection, this.decider, this.budget);
      const claim = claimOf(this.model, check);
      const run = await this.decider.secretRun(claim, this.budget);
      return run && evidenceOf(claim, this.projection, run);
    }, EXTRAS.evidenceSeconds);
  }

  dispose(): void {
    this.algebra.dispose();
  }

  /** `undefined` if the work gives up, which leaves the verdict as it is. */
  private extra<T>(work: () => T | Promise<T>, seconds = EXTRAS.seconds, steps?: number): Promise<T | undefined> {
    this.budget = new Budget({ ...this.options, steps, timeout: Math.min(this.options.timeout ?? Infinity, seconds) });
    return this.algebra.run(work).catch(() => this.options.signal?.throwIfAborted() as undefined);
  }

  private outcomeOf(error: unknown): Outcome {
    this.options.signal?.throwIfAborted();
    if (error instanceof GaveUp || error instanceof Undecided)
      return stopped(uncomposedOf(this.model)?.shell ?? this.model, this.budget, { ...error, why: error.message });
    if (error instanceof RangeError && /size exceeded|allocation failed|Invalid \w+ length/i.test(error.message)) {
      return unknown('memory', `The check outgrew a limit of the JavaScript engine: ${error.message}.`);
    }
    return unknown('crash', `efa failed on this check; please report it. ${String(error)}`);
  }
}

/**
 * Decides every check of a model, in this thread.
 *
 * @throws ModelError if the model has no initial configuration, or leaves a choice open that a check about odds meets
 * @example
 * const results = await check(model, { timeout: 10 });
 * const leaks = results.filter(({ verdict }) => verdict === 'leak');
 */
export async function check(model: Model, options: CheckOptions = {}): Promise<Result[]> {
  const checker = new Checker(model, options);
  try {
    const errors = await checker.lintStart();
    if (errors.length > 0) throw new ModelError(errors);
    const results: Result[] = [];
    for (const index of model.checks.keys()) {
      const found = await checker.check(index);
      if (checker.aboutOdds.some(isError)) throw new ModelError(checker.aboutOdds.filter(isError));
      const witness = found.witness && (await checker.withoutLuck(index, found.witness));
      const result = witness ? { ...found, witness } : found;
      const explanation = result.witness && (await checker.explain(index, result.witness));
      const evidence = options.evidence && result.verdict === 'opaque' && (await checker.evidence(index));
      results.push({ ...result, ...(explanation && { explanation }), ...(evidence && { evidence }) });
    }
    return results;
  } finally {
    checker.dispose();
  }
}

/** @throws ModelError if the model has no initial configuration */
export async function requireStart(model: Model, options: CheckOptions): Promise<void> {
  await check({ ...(uncomposedOf(model)?.shell ?? model), checks: [] }, options);
}
