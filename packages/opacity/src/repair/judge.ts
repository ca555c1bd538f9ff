import type { Check, Model } from '@efa/core';
import { hostOf } from '@efa/core/internal';
import { Checker } from '../checker.js';
import type { CheckOptions } from '../options.js';
import type { Result } from '../result.js';
import { REPAIR } from '../tuning.js';

/** Checks candidate models until the time is up. */
export class Judge {
  /** Whether some candidate got no verdict, so that a better proposal may have been missed. */
  doubted = false;
  private hurried = false;
  private deadline: number;
  /** Seconds for one check, so that a stuck candidate leaves time for the others. */
  private patience = Infinity;

  constructor(
    private readonly options: CheckOptions,
    private readonly seconds: number,
  ) {
    this.deadline = hostOf(options).now() + seconds * 1000;
  }

  get secondsLeft(): number {
    return (this.deadline - hostOf(this.options).now()) / 1000;
  }

  /** `firstFailure` of the model as it is, which sets the pace for its candidates. */
  async original(model: Model): ReturnType<Judge['firstFailure']> {
    const before = this.secondsLeft;
    const failure = await this.firstFailure(model);
    this.patience = Math.max(1, REPAIR.share * this.seconds, REPAIR.slower * (before - this.secondsLeft));
    return failure;
  }

  /** Tries again with more time for each candidate, while nothing is found and some ran out of theirs. */
  async insisting<T>(search: () => Promise<T>, isFound: (result: T) => boolean): Promise<T> {
    for (;;) {
      this.doubted = this.hurried = false;
      const result = await search();
      if (isFound(result) || !this.hurried || this.patience >= this.secondsLeft / 2) return result;
      this.patience *= REPAIR.slower;
    }
  }

  /** Gives work a share of the time that is left. */
  async during<T>(share: number, work: () => Promise<T>): Promise<T> {
    const { deadline } = this;
    this.deadline -= (1 - share) * Math.max(0, this.secondsLeft) * 1000;
    try {
      return await work();
    } finally {
      this.deadline = deadline;
    }
  }

  /** The first check that is not opaque; `undefined` if all are. */
  firstFailure(model: Model): Promise<{ check: Check; result: Result } | undefined> {
    return this.withChecker(model, async (checker) => {
      for (const [index, check] of model.checks.entries()) {
        const result = await checker.check(index);
        this.doubted ||= result.verdict === 'unknown';
        this.hurried ||= result.reason === 'time';
        if (result.verdict !== 'opaque') return { check, result };
      }
      return undefined;
    });
  }

  /** The names of the checks whose secret no run reaches. */
  emptyChecks(model: Model): Promise<string[]> {
    return this.withChecker(model, async (checker) => {
      const empty: string[] = [];
      for (const [index, { name }] of model.checks.entries())
        if ((await checker.lintSecret(index)).length > 0) empty.push(name);
      return empty;
    });
  }

  private async withChecker<T>(model: Model, use: (checker: Checker) => Promise<T>): Promise<T> {
    const timeout = Math.max(0.05, Math.min(this.patience, this.secondsLeft / 2));
    const checker = new Checker(model, { ...this.options, timeout });
    try {
      return await use(checker);
    } finally {
      checker.dispose();
    }
  }
}
