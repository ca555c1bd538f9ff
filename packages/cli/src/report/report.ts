import type { Diagnostic, Location } from '@efa/core';
import { isError } from '@efa/core/internal';
import { passed } from '@efa/opacity';
import type { Diagram } from '@efa/formats';
import type { Note, Proposal, Result } from '@efa/opacity';
import type { Shard } from '../run/shard.js';

export interface Place {
  readonly file: string;
  readonly location: Location;
}

/** A result, with what the command and the action add to it. */
export interface Finding extends Result {
  /** For a leak: whether the base has it too. `mended` marks an opaque check that leaks at the base. */
  readonly change?: 'new' | 'existing' | 'mended';
  /** For a check about odds: its figure at the base of the pull request. */
  readonly baseFigure?: Result['figure'];
  /** The changed lines without which a new leak is gone. */
  readonly openedBy?: readonly Place[];
  /** For a leak: the part of the model around its witness. */
  readonly picture?: Diagram;
  /** The best hiding or tightening after which all checks of the file hold. */
  readonly repair?: Proposal;
  /** The best change of any kind. It is apart, since a reader of `repair` may know only of those two. */
  readonly fix?: Proposal;
  /** For a pass: questions near it that it does not ask. */
  readonly notes?: readonly Note[];
}

/** What `--format json` prints. Every other format is rendered from this alone. */
export interface Report {
  readonly version: 1;
  readonly results: readonly Finding[];
  readonly diagnostics: readonly Diagnostic[];
  /** Present if only a part of the models was checked. */
  readonly shard?: Shard;
}

/** Whether a change is one to make unasked: it leaves each secret reachable, and each state something to do. */
export const isHarmless = ({ emptied, stuck }: Proposal): boolean => emptied.length === 0 && !stuck;

export const EXIT = { passed: 0, leak: 1, invalid: 2, unknown: 3 } as const;

/** A verdict set against what its check expects, and against the base. They are listed from the most pressing. */
export const STATUSES = [
  'new-leak',
  'leak',
  'missing-leak',
  'unknown',
  'existing-leak',
  'mended',
  'expected-leak',
  'opaque',
] as const;
export type Status = (typeof STATUSES)[number];

export function statusOf({ verdict, expect, change }: Finding): Status {
  if (verdict === 'unknown') return verdict;
  if (expect === 'leak') return verdict === 'leak' ? 'expected-leak' : 'missing-leak';
  if (verdict === 'opaque') return change === 'mended' ? change : verdict;
  return change === 'new' || change === 'existing' ? `${change}-leak` : verdict;
}

/** An `unknown` fails too, but is told apart. */
export const fails = (finding: Finding): boolean => !passed(finding) && statusOf(finding) !== 'existing-leak';

export const mostPressingFirst = (findings: readonly Finding[]): Finding[] =>
  findings.toSorted((a, b) => STATUSES.indexOf(statusOf(a)) - STATUSES.indexOf(statusOf(b)));

/** If `strict`, a warning fails as a leak does. */
export function exitStatus({ results, diagnostics }: Report, strict = false): number {
  if (diagnostics.some(isError)) return EXIT.invalid;
  if (strict && diagnostics.length > 0) return EXIT.leak;
  if (results.some((result) => result.verdict !== 'unknown' && fails(result))) return EXIT.leak;
  return results.some(fails) ? EXIT.unknown : EXIT.passed;
}
