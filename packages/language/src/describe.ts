// Names and functions in words, for hover and completion.
import { formatTerm } from '@efa/core';
import { formatDataType } from '@efa/core/internal/editing';
import type { Scope } from './scope.js';
import type { Meaning } from './symbols.js';

/** How each function is called, and what it gives. */
export const FUNCTIONS: ReadonlyMap<string, readonly [call: string, description: string]> = new Map(
  Object.entries({
    abs: ['abs(n)', 'The number without its sign.'],
    min: ['min(a, b)', 'The smaller of two values.'],
    max: ['max(a, b)', 'The greater of two values.'],
    len: ['len(s)', 'The length of a string or an array, or the size of a set.'],
    startsWith: ['startsWith(s, prefix)', 'Whether a string starts with another.'],
    endsWith: ['endsWith(s, suffix)', 'Whether a string ends with another.'],
    contains: ['contains(s, part)', 'Whether a string holds another.'],
    matches: ['matches(s, "pattern")', 'Whether a regular expression matches the whole string.'],
    all: ['all(i in lo..hi, p)', 'Whether p holds for each value of a range, an array, a set or a finite type.'],
    any: ['any(i in lo..hi, p)', 'Whether p holds for some value of a range, an array, a set or a finite type.'],
    count: ['count(i in lo..hi, p)', 'For how many values of a range, an array, a set or a finite type p holds.'],
    sum: ['sum(i in lo..hi, n)', 'The sum of n over a range, an array, a set or a finite type.'],
  } as const),
);

/** A constant such as `1/10` has one value beside an integer and another beside a real. */
function valueOf({ namespace }: Scope, name: string): string | undefined {
  const constant = namespace.constants.get(name);
  const [value, asReal] = (
    constant?.shape === 'literal' ? (['int', 'real'] as const) : constant ? [constant.shape] : []
  )
    .map((shape) => (typeof shape === 'string' ? constant!.at(shape).term : undefined))
    .map((term) => (term && 'op' in term ? formatTerm(term) : undefined));
  const isWhole = asReal === undefined || asReal.replace(/\.0$/, '') === value;
  return isWhole ? value : value === undefined ? asReal : `${asReal} beside a real, ${value} beside an integer`;
}

/** What follows a name to say what it is: its type, its parameters or its value. */
export function detailOf(scope: Scope, { kind, name, type }: Meaning): string {
  if (kind === 'constant') return valueOf(scope, name) ?? '';
  if (kind !== 'event') return type ? formatDataType(type) : '';
  const params = [...(scope.events.get(name) ?? [])].map(([own, of]) => (of ? `${own}: ${formatDataType(of)}` : own));
  return params.length > 0 ? `(${params.join(', ')})` : '';
}
