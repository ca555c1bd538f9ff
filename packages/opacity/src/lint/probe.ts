// Warnings come on top of a verdict, so the work for them is counted: the same model gets the same ones on any machine.
import { Undecided, createAlgebra } from '@efa/algebra';
import type { Algebra } from '@efa/algebra';
import type { Check, Model } from '@efa/core';
import { Budget, uncomposedOf, freeVariables, hostOf } from '@efa/core/internal';
import { Projection } from '@efa/observer/internal';
import { Decider } from '../decider.js';
import type { CheckOptions } from '../options.js';
import type { Outcome } from '../outcome.js';
import type { Claim } from '../properties/property.js';
import { revised } from '../revise.js';
import { LINT } from '../tuning.js';

const readingOf = (model: Model): number =>
  uncomposedOf(model)?.factors.reduce((sum, { transitions }) => sum + transitions.length * LINT.stepsPerPart, 0) ??
  model.transitions.length / LINT.transitionsPerStep;

export interface ProbeOptions extends CheckOptions {
  /** Whether Z3 may be asked. */
  readonly z3: boolean;
  /** For `lint`, which has the time, and reports what may well be by design. */
  readonly thorough?: boolean;
}

/** Asks questions about a model, each within a budget. Its algebra is its own, so no earlier work changes the count. */
export class Probe {
  readonly algebra: Algebra;
  readonly projection: Projection;
  readonly thorough: boolean;
  private readonly decider: Decider;
  private readonly start: number;
  private budget = new Budget({ steps: 0 });

  constructor(
    readonly model: Model,
    private readonly options: ProbeOptions,
  ) {
    this.start = hostOf(options).now();
    this.thorough = options.thorough ?? false;
    this.algebra = createAlgebra({
      solver: options.solver ?? 'auto',
      interrupt: (question) =>
        this.budget.spend(question ? Math.max(1, (freeVariables(question).size / LINT.plainVariables) ** 2) : 1),
      host: options.host,
      solverTime: () => this.budget.solverTime,
      beforeSolver: () => {
        if (!options.z3) throw new Undecided('A warning is not worth starting Z3 for.');
        this.budget.spend(LINT.solverQuestion);
      },
    });
    this.projection = new Projection(this.algebra);
    this.decider = new Decider(model, this.projection, options.depth);
  }

  /** `undefined` if the work gives up. The time-out, for all attempts together, is only a backstop. */
  attempt<T>(work: () => T | Promise<T>): Promise<T | undefined> {
    const { options, model } = this;
    const timeout = (options.timeout ?? Infinity) - (hostOf(options).now() - this.start) / 1000;
    const steps = (this.thorough ? LINT.thorough : LINT.brief) + readingOf(model);
    this.budget = new Budget({ ...options, timeout, steps });
    return this.algebra.run(work).catch(() => options.signal?.throwIfAborted() as undefined);
  }

  /** Decides a check within the budget. */
  decide(check: Check): Promise<Outcome | undefined> {
    return this.attempt(() => this.decider.decide(check, this.budget));
  }

  /** The same for a check whose states are given as in the model's shell, which lists no product. */
  decideUncomposed(check: Check, swapped = false): Promise<Outcome | undefined> {
    const variant = revised(this.model, () => ({ checks: [swapped ? { ...check, bothWays: true } : check] }));
    const decider = new Decider(variant, this.projection, this.options.depth);
    return this.attempt(async () =>
      swapped
        ? decider.decideClaim(
            (await decider.claimsOf(variant.checks[0]!)).find((claim) => claim.swapped)!,
            this.budget,
          )
        : decider.decide(variant.checks[0]!, this.budget),
    );
  }

  decideClaim(claim: Claim): Promise<Outcome | undefined> {
    return this.attempt(() => this.decider.decideClaim(claim, this.budget));
  }

  /** Whether some run of a variant of the model is shown to enter a state. */
  enters(variant: Model, state: number): Promise<boolean> {
    const { location } = variant.transitions.at(-1)!;
    const check: Check = { name: '', property: 'current-state', secret: [state], expect: 'opaque', location };
    return this.meets({ ...variant, checks: [check] });
  }

  /** Whether some run of a variant is shown to meet the secret of its one check. */
  async meets(variant: Model): Promise<boolean> {
    const decider = new Decider(variant, this.projection, this.options.depth);
    return (await this.attempt(() => decider.reaches(variant.checks[0]!, this.budget))) === true;
  }

  dispose(): void {
    this.algebra.dispose();
  }
}
