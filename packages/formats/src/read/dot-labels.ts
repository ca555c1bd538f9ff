// What the labels of a learned machine say.
import { parseXml } from '@rgrove/parse-xml';
import type { Text } from './dot-graph.js';

/** A line of a label. Only markup sets its output apart; in plain text that is left to {@link stepOf}. */
export interface Line {
  readonly input: string;
  readonly output?: string;
}

function decoded(text: string): string {
  try {
    return text.includes('&') ? parseXml(`<a>${text}</a>`, { ignoreUndefinedEntities: true }).root!.text : text;
  } catch {
    // Graphviz leaves a lone ampersand as it is.
    return text;
  }
}

const plain = (html: string): string => decoded(html.replace(/<[^<>]*>/g, '')).trim();

/** The pieces between those separators that stand outside all brackets. */
function split(text: string, separator: RegExp): string[] {
  const pieces: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: found, index } of text.matchAll(new RegExp(`[()[\\]{}]|${separator.source}`, 'g'))) {
    if ('([{'.includes(found)) depth++;
    else if (')]}'.includes(found)) depth = Math.max(0, depth - 1);
    else if (depth === 0) {
      pieces.push(text.slice(start, index));
      start = index + found.length;
    }
  }
  return [...pieces, text.slice(start)];
}

/** `undefined` for a table of another shape. */
export function linesOf({ text, html }: Text): Line[] | undefined {
  const each = (lines: string[]): Line[] => lines.filter(Boolean).map((input) => ({ input }));
  if (!html) {
    const unescaped = text.replace(/\\([nlr\\])/g, (_, escaped) => (escaped === '\\' ? '\\' : '\n'));
    return each(unescaped.split('\n').map((line) => line.trim()));
  }
  if (/<table\b/i.test(text)) {
    const rows = text
      .split(/<tr\b[^<>]*>/i)
      .slice(1)
      .map((row) =>
        row
          .split(/<td\b[^<>]*>/i)
          .slice(1)
          .map(plain),
      );
    if (!rows.every((cells) => cells.length === 1 || cells.length === 2 || (cells.length === 3 && cells[1] === '/')))
      return undefined;
    return rows.map((cells) => ({ input: cells[0]!, ...(cells.length > 1 && { output: cells.at(-1)! }) }));
  }
  const lines = text.split(/<br\b[^<>]*>/i).map(plain);
  const isSteps = lines.length === 1 || lines.filter(Boolean).every((line) => split(line, /\//).length > 1);
  return isSteps && (lines.length === 1 || lines[1] !== '')
    ? each(lines)
    : [{ input: lines[0]!, output: lines.slice(1).join('\n').trim() }];
}

const slashOf = (spaced: boolean): RegExp => (spaced ? /(?<=\s)\/(?=\s|$)/ : /\//);

/** `spaced` says that the file puts blanks around the slash, so that one without them is part of a name. */
export function stepOf(line: Line, spaced: boolean): Line {
  if (line.output !== undefined) return line;
  const [input, ...rest] = split(line.input, slashOf(spaced));
  return rest.length === 0 ? line : { input: input!.trim(), output: rest.join('/').trim() };
}

/** Whether the slash that {@link stepOf} splits at could be part of a name, as in `GET /login/200` or `GET /login`. */
export function isAmbiguous(line: Line, spaced: boolean): boolean {
  if (line.output !== undefined) return false;
  const [input, ...rest] = split(line.input, slashOf(spaced));
  return rest.length > 1 || (rest.length === 1 && /\s$/.test(input!) && /^\S/.test(rest[0]!));
}

export const isSpaced = ({ input, output }: Line): boolean => output !== undefined || /\s\/(\s|$)/.test(input);

/** The letters of a plain automaton may be joined by commas too. */
export const inputsOf = (text: string, commas: boolean): string[] =>
  (text === ',' ? [text] : split(text, commas ? /\s\|\s|,/ : /\s\|\s/)).map((input) => input.trim());

/** All that a state's label says. `\N` is Graphviz's default, and stands for the node's name. */
export function wholeLabel(label: Text | undefined): string | undefined {
  if (!label || label.text === String.raw`\N`) return undefined;
  const lines = linesOf(label)?.flatMap(({ input, output }) => (output === undefined ? [input] : [input, output]));
  return lines?.join('\n') ?? plain(label.text);
}

/** Of a Moore machine's state: `name|output` as a record, or `name / output`. */
export function outputOf(label: Text | undefined): string | undefined {
  const [line, ...more] = (label && linesOf(label)) ?? [];
  if (!line || more.length > 0) return undefined;
  if (line.output !== undefined) return line.output;
  const inner = line.input.replace(/^\{(.*)\}$/s, '$1');
  const [name, ...rest] = split(inner, /[|/]/);
  return rest.length > 0 ? inner.slice(name!.length + 1).trim() : undefined;
}
