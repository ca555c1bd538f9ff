import type { Check, Model } from '@efa/core';
import { Checker } from '../checker.js';
import type { CheckOptions } from '../checker.js';
import type { Result } from '../result.js';

/** Checks candidate models until the time is up. */
export class Judge {
  /** Whether some candidate got no verdict, so that a better proposal may have been missed. */
  doubted = false;
  private deadline: number;

  constructor(
    private readonly options: CheckOptions,
    seconds: number,
  ) {
    this.deadline = performance.now() + seconds * 1000;
  }

  get secondsLeft(): number {
    return (this.deadline - performance.now()) / 1000;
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
    const checker = new Checker(model, { ...this.options, timeout: Math.max(0.05, this.secondsLeft / 2) });
    try {
      return await use(checker);
    } finally {
      checker.dispose();
    }
  }
}
