// What the server asks of the command, which has the workers and the words for findings.
import type { Diagnostic, Location } from '@efa/core';

export interface Source {
  readonly file: string;
  /** Gives that file or one that it imports, or throws. */
  readonly read: (file: string) => string | Uint8Array;
}

/** A line that a leak's run passes. */
export interface Step {
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

export interface Verdict {
  /** That of the check. */
  readonly location: Location;
  /** Such as `opaque`, `leak` or `expected leak`. */
  readonly status: string;
  readonly outcome: 'passed' | 'failed' | 'unknown';
  readonly message: string;
  readonly run: readonly Step[];
  readonly notes: readonly string[];
  /** Whether it is a leak that the check does not expect. */
  readonly needsRepair: boolean;
}

export interface Outcome {
  readonly verdicts: readonly Verdict[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface Repair {
  readonly title: string;
  /** The whole file, with which all checks were proved to hold. */
  readonly text: string;
}

export interface Engine {
  readonly version: string;
  /** Reads from the disk, or throws an error that says why not. */
  read(path: string): string | Uint8Array;
  /** The paths of the models in a folder, and if `deep` in those below it. */
  modelsIn(folder: string, deep: boolean): string[];
  /** Calls never overlap. Only an abort rejects. */
  check(source: Source, signal: AbortSignal, onVerdict: (verdict: Verdict) => void): Promise<Outcome>;
  /** The best first. @throws ModelError, or the reason of an abort */
  repair(source: Source, text: string, signal: AbortSignal): Promise<Repair[]>;
}
