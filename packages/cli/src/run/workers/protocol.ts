import type { Check, Diagnostic, LoadOptions, Model } from '@efa/core';
import type { Diagram, Target } from '@efa/formats';
import type { buildObserver, randomRun, runOf } from '@efa/observer';
import type { Evidence, Explanation, Note, Result, Witness, interpret, lint, repair } from '@efa/opacity';
import type { Legend } from '@efa/opacity/internal';
import type { Trail } from '../../render/trail.js';
import type { Settings } from './options.js';

export type { Settings };

/** What a file holds, or why it cannot be read. */
export type Content = string | Uint8Array | { readonly problem: string };

export interface Input extends Pick<LoadOptions, 'override'> {
  readonly file: string;
  /** The file and those of its imports that are known so far. */
  readonly contents: ReadonlyMap<string, Content>;
}

/** An import that is not among the contents. */
export interface Needs {
  readonly needs: string;
}

export interface Converted {
  readonly text?: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** As much of a model as a report needs. It is small however large the model is. */
export interface Outline extends Pick<Model, 'accept'> {
  readonly variables: { readonly length: number };
  readonly file: string;
  readonly checks: readonly Pick<Check, 'name' | 'property' | 'k' | 'expect' | 'location'>[];
}

/** As a first argument, the model that the worker loaded last. */
export const HELD = 'the held model';

/** What a worker can do. Arguments and answers are plain data. */
export interface Tasks {
  load(input: Input): { outline?: Outline; diagnostics: readonly Diagnostic[] } | Needs;
  convert(input: Input, to: Target): Converted | Needs;
  /** Fails for lack of memory if that takes more than `most` bytes. */
  serialize(model: Model, most: number): Uint8Array;
  /** Makes a model the one that `check` refers to. */
  open(model: Model, settings: Settings): void;
  check(index: number): Promise<Result>;
  lintSecret(index: number): Promise<Diagnostic[]>;
  /** The error of a model that cannot be checked, or else the warnings for these opaque checks. */
  review(opaque: readonly number[]): Promise<Diagnostic[]>;
  notes(opaque: readonly number[]): Promise<Note[][]>;
  withoutLuck(index: number, witness: Witness): Promise<Witness | undefined>;
  explain(index: number, witness: Witness): Promise<Explanation | undefined>;
  legend(index: number): Legend;
  evidence(index: number): Promise<Evidence | undefined>;
  picture(index: number, trail: Trail, maxStates: number): Diagram | undefined;
  lint: typeof lint;
  interpret: typeof interpret;
  repair: typeof repair;
  observer: typeof buildObserver;
  runOf: typeof runOf;
  randomRun: typeof randomRun;
}

/** The outline of the model that a worker holds may stand for it. */
export type Arguments<K extends keyof Tasks> =
  Parameters<Tasks[K]> extends [Model, ...infer Rest] ? [Model | Outline, ...Rest] : Parameters<Tasks[K]>;
export type Answer<K extends keyof Tasks> = Awaited<ReturnType<Tasks[K]>>;

export interface Request {
  readonly task: keyof Tasks;
  readonly args: readonly unknown[];
}

export type Reply =
  | { readonly kind: 'started' }
  | { readonly kind: 'progress'; readonly explored: number }
  | { readonly kind: 'answer'; readonly value: unknown }
  | { readonly kind: 'invalid'; readonly diagnostics: readonly Diagnostic[] }
  | { readonly kind: 'failure'; readonly reason: 'solver' | 'memory' | 'crash'; readonly message: string };
