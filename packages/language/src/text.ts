// From the lines and columns of a report to offsets, and edits by offsets.
import type { Location } from '@efa/core';
import type { Range } from './options.js';

const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '[': ']', '(': ')' };

/** The loader drops a byte-order mark, so its offsets are short by this. */
export const markOf = (text: string): number => Number(text.startsWith('\uFEFF'));

export function lineStartOf(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !'\r\n'.includes(text[start - 1]!)) start--;
  return start;
}

export const lineEndOf = (text: string, offset: number): number => offset + text.slice(offset).search(/[\r\n]|$/);

export function offsetOf(text: string, { line, column }: Location): number {
  let start = markOf(text);
  for (let at = 1, breaks = /\r\n?|\n/g; at < line && breaks.test(text); at++) start = breaks.lastIndex;
  return Math.min(start + column - 1, text.length);
}

/** The range of what starts at an offset, as far as its line goes: a `{ }` whole, or else all up to a comment. */
export function rangeFrom(text: string, start: number): Range {
  const line = text.slice(start, lineEndOf(text, start));
  let [depth, end] = [0, 0];
  for (const { 0: part, index } of line.matchAll(/"(?:[^"\\]|\\.)*"|'[^']*'|\s#|\S/g)) {
    if (/^\s#/.test(part) || (depth === 0 && end > 0 && /^[\]}]$/.test(part))) break;
    end = index + part.length;
    if (CLOSERS[part]) depth++;
    else if (/^[)\]}]$/.test(part) && --depth <= 0 && CLOSERS[line[0]!]) break;
  }
  return { start, end: start + end };
}

/** The range that a location in a report stands for. */
export function rangeOf(text: string, location: Location): Range {
  const start = offsetOf(text, location);
  const { column, endColumn } = location;
  return endColumn === undefined ? rangeFrom(text, start) : { start, end: start + endColumn - column };
}

/** The ranges must not overlap. */
export function edited(text: string, edits: readonly (Range & { readonly text: string })[]): string {
  const sorted = edits.toSorted((a, b) => a.start - b.start);
  const parts = sorted.map((edit, i) => text.slice(sorted[i - 1]?.end ?? 0, edit.start) + edit.text);
  return parts.join('') + text.slice(sorted.at(-1)?.end ?? 0);
}

/** One edit that turns a text into another. It splits no line break and no character. */
export function difference(before: string, after: string): Range & { readonly text: string } {
  const splits = (at: number): boolean => /\r\n|[\ud800-\udbff][\udc00-\udfff]/.test(before.slice(at - 1, at + 1));
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  if (head > 0 && splits(head)) head--;
  while (tail < most - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (tail > 0 && splits(before.length - tail)) tail--;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}
