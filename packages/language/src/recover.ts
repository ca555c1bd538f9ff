// While someone types, a file is often no valid YAML. These give the nearest text that is.
import { ModelError } from '@efa/core';
import type { Document, Parse } from '@efa/core/internal';
import { lineEndOf, lineStartOf, offsetOf } from './text.js';

const MOST_FAULTS = 5;
/** YAML notices an open bracket or quote only on a later line. */
const LINES_BACK = 4;

/** The document, or the offset at which the text stops making sense. */
export function attempt(text: string, file: string, parse: Parse): Document | number {
  try {
    return parse(text, file);
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    return offsetOf(text, error.diagnostics.at(-1)!.location);
  }
}

/** Blanks the lines at fault, which moves nothing else. */
export function withoutFaults(text: string, file: string, parse: Parse): Document | undefined {
  let best = { text, outcome: attempt(text, file, parse) };
  for (let faults = 0; typeof best.outcome === 'number'; faults++) {
    const { text: before, outcome: stop } = best;
    for (let at = stop, tried = 0; at >= 0 && tried < LINES_BACK && typeof best.outcome === 'number';) {
      const [start, end] = [lineStartOf(before, at), lineEndOf(before, at)];
      at = start - 1;
      if (/^\s*(#|$)/.test(before.slice(start, end))) continue;
      tried++;
      const blanked = before.slice(0, start) + ' '.repeat(end - start) + before.slice(end);
      const outcome = attempt(blanked, file, parse);
      if (typeof outcome !== 'number' || outcome >= best.outcome) best = { text: blanked, outcome };
    }
    if (typeof best.outcome === 'number' && (best.outcome <= stop || faults === MOST_FAULTS)) return undefined;
  }
  return best.outcome;
}

/** What would close the quote and the brackets that a line leaves open. */
function closersOf(line: string): string {
  const open: string[] = [];
  const parts = /(?<=^|[\s,:[{])(?:"(?:[^"\\]|\\.)*(?<double>")?|'(?:[^']|'')*(?<single>')?)|[[\]{}]/g;
  for (const { 0: part, groups } of line.matchAll(parts)) {
    if (part === '[' || part === '{') open.push(part === '[' ? ']' : '}');
    else if (part === ']' || part === '}') open.pop();
    else if (!groups!.double && !groups!.single) open.push(part[0]!);
  }
  return open.reverse().join('');
}

/** The ways to finish the line on which a word is being typed that ends at `end`, the likeliest first. */
export function finished(text: string, end: number): string[] {
  const [lineStart, lineEnd] = [lineStartOf(text, end), lineEndOf(text, end)];
  const [before, rest, after] = [text.slice(0, end), text.slice(end, lineEnd), text.slice(lineEnd)];
  const line = text.slice(lineStart, end);
  const quote = /^["']/.exec(rest)?.[0] ?? /^["']?/.exec(closersOf(line))![0];
  const endings = [
    rest,
    rest + closersOf(line + rest),
    closersOf(line),
    `: ${rest}`,
    // An entry of a JSON object, or of a `{ }` that has one on each line.
    `${quote},`,
    `${quote}: 0,`,
  ];
  return [...new Set(endings)].map((ending) => before + ending + after);
}
