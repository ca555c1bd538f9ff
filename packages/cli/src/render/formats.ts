import type { Report } from '../report.js';
import { toJson } from './escape.js';
import { renderText } from './text.js';

export const FORMATS = {
  text: renderText,
  json: toJson,
} satisfies Record<string, (report: Report, colour: boolean) => string>;

export type Format = keyof typeof FORMATS;
