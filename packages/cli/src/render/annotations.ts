import type { Diagnostic, Location } from '@efa/core';
import type { Result } from '@efa/opacity';
import { statusOf } from '../report.js';
import { printable } from './escape.js';
import { STATUS_WORDS, detailsOf, titleOf } from './words.js';

/** GitHub cuts a message here. */
const MAX_MESSAGE = 4096;
const MAX_LINE = 500;

export type Level = 'error' | 'warning' | 'notice';

export interface Annotation {
  readonly level: Level;
  readonly file: string;
  readonly location: Location;
  readonly title: string;
  readonly message: string;
}

export const clip = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most - 1)}…` : text);

/** The most detailed wording that fits. */
export function messageOf(lines: (most: number) => readonly string[]): string {
  let message = '';
  for (const most of [40, 16, 6, 2]) {
    message = lines(most)
      .map((line) => printable(clip(line, MAX_LINE)))
      .join('\n');
    if (message.length <= MAX_MESSAGE) break;
  }
  return clip(message, MAX_MESSAGE);
}

export function annotateResult(result: Result, level: Level): Annotation {
  const title = printable(clip(`${STATUS_WORDS[statusOf(result)]}: ${titleOf(result)}`, 200));
  return {
    level,
    file: result.file,
    location: result.location,
    title,
    message: messageOf((most) => detailsOf(result, most)),
  };
}

export function annotateDiagnostic({ file, location, code, message }: Diagnostic, level: Level): Annotation {
  return { level, file, location, title: code, message: messageOf(() => [message]) };
}
