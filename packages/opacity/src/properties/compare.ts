// Whether one check's property and bound ask less than another's.
import type { Check } from '@efa/core';
import { PROPERTIES } from './index.js';

const describe = ({ property, k }: Check): string => (k === undefined ? property : `${property} with k = ${k}`);

/** How `after` may ask less than `before`, in words. What is not known to ask as much counts as asking less. */
export function weakerProperty(before: Check, after: Check): string[] {
  const [old, now] = [before, after].map((check) =>
    check.odds ? undefined : PROPERTIES[check.property].span?.(check),
  );
  const became = [`${describe(before)} became ${describe(after)}`];
  if (old && now) return now.units < old.units || (old.strong && !now.strong) ? became : [];
  if (before.property !== after.property) return became;
  if (before.fewest === undefined) return before.k === after.k ? [] : became;
  return after.fewest! < before.fewest ? [`k = ${before.fewest} became ${after.fewest}`] : [];
}
