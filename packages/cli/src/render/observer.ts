import { formatTerm } from '@efa/core';
import type { Event } from '@efa/core';
import { declaredName, isFalse, isTrue, reference, substitute } from '@efa/core/internal';
import type { Observer, SymbolicUnit } from '@efa/observer';
import { printable } from './escape.js';
import { toLines } from './text.js';
import { count } from './words.js';

export const estimateText = (states: readonly string[]): string => `{${states.join(', ')}}`;

/** Values are named after their parameters if the unit says which those are, and otherwise by their places. */
export function symbolicUnitText({ event, sorts, guard }: SymbolicUnit, events: readonly Event[]): string {
  const params = events.find(({ name }) => name === event)?.params.filter(({ seenWhen }) => !isFalse(seenWhen));
  if (params?.length && params.length === sorts.length) {
    const named = substitute(guard, new Map(params.map(({ name }, i) => [`x${i + 1}`, reference(name, sorts[i]!)])));
    return `${event}(${[...new Set(params.map(declaredName))].join(', ')})${isTrue(named) ? '' : ` where ${formatTerm(named)}`}`;
  }
  const values = sorts.map((sort, i) => `x${i + 1}${sort === 'int' ? '' : `: ${sort}`}`);
  return `${event ?? ''}${values.length > 0 ? `<${values.join(', ')}>` : ''}${isTrue(guard) ? '' : ` where ${formatTerm(guard)}`}`;
}

export function renderObserver({ states, transitions }: Observer, events: readonly Event[]): string {
  const blocks = states.map((estimate, index) => [`${estimateText(estimate)}${index === 0 ? ' (initial)' : ''}`]);
  for (const { from, to, shows } of transitions)
    blocks[from]!.push(`  ${symbolicUnitText(shows, events)} → ${estimateText(states[to]!)}`);
  const total = `${count(states.length, 'state')}, ${count(transitions.length, 'transition')}.`;
  return toLines([...blocks.flat().map(printable), '', total]);
}
