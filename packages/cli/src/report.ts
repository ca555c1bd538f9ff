import type { Diagnostic } from '@efa/core';
import { isError } from '@efa/core/internal';
import { passed } from '@efa/opacity';
import type { Result } from '@efa/opacity';

/** What `--format json` prints. Every other format is rendered from this alone. */
export interface Report {
  readonly version: 1;
  readonly results: readonly Result[];
  readonly diagnostics: readonly Diagnostic[];
}

export const EXIT = { passed: 0, leak: 1, invalid: 2, unknown: 3 } as const;

/** A verdict set against what its check expects. */
export type Status = 'opaque' | 'leak' | 'expected-leak' | 'missing-leak' | 'unknown';

export function statusOf({ verdict, expect }: Result): Status {
  if (verdict === 'unknown' || expect !== 'leak') return verdict;
  return verdict === 'leak' ? 'expected-leak' : 'missing-leak';
}

export function exitStatus({ results, diagnostics }: Report): number {
  if (diagnostics.some(isError)) return EXIT.invalid;
  if (results.some((result) => result.verdict !== 'unknown' && !passed(result))) return EXIT.leak;
  return results.every(passed) ? EXIT.passed : EXIT.unknown;
}
