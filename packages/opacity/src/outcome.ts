import type { Check, Model } from '@efa/core';
import type { Reason, Result } from './result.js';

export type Outcome = Pick<
  Result,
  'verdict' | 'method' | 'figure' | 'odds' | 'witness' | 'reason' | 'message' | 'cleanDepth'
>;

export const unknown = (reason: Reason, message: string): Outcome => ({ verdict: 'unknown', reason, message });

export function resultOf(
  model: Pick<Model, 'file' | 'tested'>,
  check: Pick<Check, 'name' | 'property' | 'k' | 'expect' | 'location'>,
  { verdict, ...details }: Outcome,
  milliseconds: number,
): Result {
  return {
    file: model.file,
    check: check.name,
    property: check.property,
    ...(check.k !== undefined && { k: check.k }),
    verdict,
    ...(check.expect === 'leak' && { expect: 'leak' }),
    location: check.location,
    ...(verdict === 'opaque' && model.tested !== undefined && { tested: model.tested }),
    ...details,
    stats: { milliseconds: Math.round(milliseconds * 100) / 100 },
  };
}
