// Where a leak and its nearest cover part, and by which parameters.
import type { Result } from '@efa/opacity';
import { bindingsOf } from '@efa/opacity/internal';
import type { NamedUnit } from '@efa/opacity/internal';
import { unitsOf } from './legend.js';

export interface Difference {
  /** The unit that no cover shows, and how many come before it. */
  readonly unit: NamedUnit;
  readonly index: number;
  /** What the nearest cover shows in its place. */
  readonly instead?: NamedUnit | undefined;
  /** If that has the same parameters: those with other values, each with the cover's. */
  readonly params: readonly (readonly [name: string, value: string])[];
}

export function differenceOf({ witness, explanation }: Result): Difference | undefined {
  if (!witness) return undefined;
  const { nearest, coverEndsAt = 0, leftOut } = explanation ?? {};
  const index = nearest?.agrees ?? (leftOut?.includes('cover') ? -1 : coverEndsAt - 1);
  const unit = unitsOf(witness)[index];
  if (!unit) return undefined;
  const instead = nearest && unitsOf(nearest)[index];
  const [own, other] = [bindingsOf(unit), instead && instead.event === unit.event ? bindingsOf(instead) : undefined];
  const areAlike = own && other?.length === own.length && own.every(([name], i) => name === other[i]![0]);
  return { unit, index, instead, params: areAlike ? other.filter(([, value], i) => value !== own[i]![1]) : [] };
}
