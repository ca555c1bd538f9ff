import { formatTerm } from '@efa/core';
import { isTrue } from '@efa/core/internal';
import type { Observer, SymbolicUnit } from '@efa/observer';
import { printable } from './escape.js';
import { toLines } from './text.js';
import { count } from './words.js';

export const estimateText = (states: readonly string[]): string => `{${states.join(', ')}}`;

export function symbolicUnitText({ event, sorts, guard }: SymbolicUnit): string {
  const values = sorts.map((sort, i) => `x${i + 1}${sort === 'int' ? '' : `: ${sort}`}`);
  return `${event ?? ''}${values.length > 0 ? `<${values.join(', ')}>` : ''}${isTrue(guard) ? '' : ` where ${formatTerm(guard)}`}`;
}

export function renderObserver({ states, transitions }: Observer): string {
  const blocks = states.map((estimate, index) => [`${estimateText(estimate)}${index === 0 ? ' (initial)' : ''}`]);
  for (const { from, to, shows } of transitions)
    blocks[from]!.push(`  ${symbolicUnitText(shows)} → ${estimateText(states[to]!)}`);
  const total = `${count(states.length, 'state')}, ${count(transitions.length, 'transition')}.`;
  return toLines([...blocks.flat().map(printable), '', total]);
}
