// The language server's answers, in a worker of their own: they must come while a check runs, and must never hold up typing.
import { complete, diagnose, fixesFor, hover, problemsOf } from '@efa/language';
import type { Completions, Fix, Hover, Options, Problem } from '@efa/language';
import type { Diagnostic } from '@efa/core';
import { FILE, ONE_FILE } from './messages.js';

const OPTIONS: Options = {
  file: FILE,
  read() {
    throw new Error(ONE_FILE);
  },
};

const questions = {
  /** `reported` is what checking the same text has found. The text's own errors have the more exact ranges. */
  problems(text: string, reported: readonly Diagnostic[]): Problem[] {
    const own = diagnose(text, OPTIONS);
    const known = new Set(own.map(({ message }) => message));
    const further = reported.filter(({ message }) => !known.has(message));
    return [...own, ...problemsOf(text, further, OPTIONS)];
  },
  fixes: (text: string, problems: readonly Problem[]): Promise<Fix[][]> =>
    Promise.all(problems.map((problem) => fixesFor(text, problem, OPTIONS))),
  hover: (text: string, offset: number): Hover | undefined => hover(text, offset, OPTIONS),
  complete: (text: string, offset: number): Completions => complete(text, offset, OPTIONS),
};

export type Questions = typeof questions;

self.addEventListener('message', async ({ data }: MessageEvent<{ name: keyof Questions; args: unknown[] }>) => {
  try {
    self.postMessage(await (questions[data.name] as (...values: unknown[]) => unknown)(...data.args));
  } catch (error) {
    // The page would not hear of a rejected promise.
    reportError(error);
  }
});
