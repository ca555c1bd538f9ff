import type { Diagnostic, Model } from '@efa/core';
import type { buildObserver, randomRun, runOf } from '@efa/observer';
import type { CheckOptions, Explanation, Result, Witness, interpret, lint, repair } from '@efa/opacity';

/** The options that can cross to a worker. */
export type Settings = Omit<CheckOptions, 'signal' | 'onProgress'>;

/** What a worker can do. Arguments and answers are plain data. */
export interface Tasks {
  /** Makes a model the one that `check` refers to. */
  open(model: Model, settings: Settings): void;
  check(index: number): Promise<Result>;
  lintSecret(index: number): Promise<Diagnostic[]>;
  explain(index: number, witness: Witness): Promise<Explanation | undefined>;
  lint: typeof lint;
  interpret: typeof interpret;
  repair: typeof repair;
  observer: typeof buildObserver;
  runOf: typeof runOf;
  randomRun: typeof randomRun;
}

export interface Request {
  readonly task: keyof Tasks;
  readonly args: readonly unknown[];
}

export type Reply =
  | { readonly kind: 'started' }
  | { readonly kind: 'progress'; readonly explored: number }
  | { readonly kind: 'answer'; readonly value: unknown }
  | { readonly kind: 'failure'; readonly reason: 'solver' | 'memory' | 'crash'; readonly message: string };
