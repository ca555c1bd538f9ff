import type { Report } from '../report.js';
import { toJson } from './escape.js';
import { renderText } from './text.js';

type Renderer = (report: Report, colour: boolean) => string;

const RENDERERS = {
  text: renderText,
  json: toJson,
} satisfies Record<string, Renderer>;

export type Format = keyof typeof RENDERERS;
export const FORMATS: Record<Format, Renderer> = RENDERERS;
