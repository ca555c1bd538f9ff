import type { ReadFile } from '@efa/cli/internal';
import { decode } from '@efa/core/internal';
import { diffArrays } from 'diff';

/** One change between two versions of a file: `removed` gives way to `added`, which starts at `line` of the new one. */
export interface Edit {
  readonly line: number;
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

/** A file's lines, without the differences that no model can tell; `undefined` if it cannot be read. */
export function linesOf(read: ReadFile, file: string): string[] | undefined {
  try {
    return decode(read(file), file).text.split(/\r\n?|\n/);
  } catch {
    return undefined;
  }
}

/** Past this many differing lines the diff is given up, and all counts as one change. */
const MAX_DIFFERENCES = 5000;

export function hunksBetween(before: string[], after: string[]): Edit[] {
  const parts = diffArrays(before, after, { maxEditLength: MAX_DIFFERENCES });
  if (!parts) return [{ line: 1, removed: before, added: after }];
  const hunks: { line: number; removed: string[]; added: string[] }[] = [];
  let line = 1;
  parts.forEach((part, i) => {
    if (part.added || part.removed) {
      if (!parts[i - 1]?.added && !parts[i - 1]?.removed) hunks.push({ line, removed: [], added: [] });
      hunks.at(-1)![part.added ? 'added' : 'removed'] = part.value;
    }
    if (!part.removed) line += part.value.length;
  });
  return hunks;
}

/** Where a line of the new version stands in the old one, or the nearest line if it is not there. */
export function lineBefore(hunks: readonly Edit[], line: number): number {
  let shift = 0;
  for (const { line: start, removed, added } of hunks) {
    if (line < start) break;
    if (line < start + added.length) return Math.max(1, start + shift + Math.min(line - start, removed.length - 1));
    shift += removed.length - added.length;
  }
  return line + shift;
}

/** Cuts a hunk into the smallest changes that can stand alone: one for each list item or key, old and new paired by likeness. */
export function splitHunk({ line, removed, added }: Edit): Edit[] {
  const [olds, news] = [itemsOf(removed), itemsOf(added)];
  if (olds.length * news.length > 250_000) return [{ line, removed, added }];
  const edits: Edit[] = [];
  let at = line;
  const push = (gone: readonly string[], come: readonly string[]): void => {
    edits.push({ line: at, removed: gone, added: come });
    at += come.length;
  };
  const oldsAreFewer = olds.length <= news.length;
  const [few, many] = oldsAreFewer ? [olds, news] : [news, olds];
  const emit = (own: readonly string[], other: readonly string[]): void =>
    oldsAreFewer ? push(own, other) : push(other, own);
  let next = 0;
  few.forEach((item, i) => {
    const scores = many
      .slice(next, many.length - (few.length - 1 - i))
      .map((other) => likeness(item.join(), other.join()));
    for (const best = next + scores.indexOf(Math.max(...scores)); next < best;) emit([], many[next++]!);
    emit(item, many[next++]!);
  });
  for (const rest of many.slice(next)) emit([], rest);
  return edits;
}

/** A line that is indented further than the item before it belongs to that item. */
function itemsOf(lines: readonly string[]): string[][] {
  const items: string[][] = [];
  const indent = (text: string): number => text.search(/\S|$/);
  for (const text of lines) {
    const last = items.at(-1);
    if (last && (indent(text) > indent(last[0]!) || /^\s*[}\]],?\s*$/.test(text))) last.push(text);
    else items.push([text]);
  }
  return items;
}

function likeness(a: string, b: string): number {
  const words = new Set(a.split(/\W+/));
  const others = b.split(/\W+/);
  return others.filter((word) => words.has(word)).length / (words.size + others.length);
}

/** The new version with some of its edits undone. */
export function undo(after: readonly string[], edits: readonly Edit[]): string[] {
  const parts: (readonly string[])[] = [];
  let at = 0;
  for (const { line, removed, added } of edits) {
    parts.push(after.slice(at, line - 1), removed);
    at = line - 1 + added.length;
  }
  return [...parts, after.slice(at)].flat();
}
