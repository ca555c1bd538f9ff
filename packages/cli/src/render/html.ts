import { createHash } from 'node:crypto';
import type { Diagnostic } from '@efa/core';
import { mostPressingFirst } from '../report/report.js';
import type { Finding, Report } from '../report/report.js';
import { concernsNoFile } from './annotations.js';
import { markup } from './escape.js';
import { SCRIPT, STYLE } from './html-assets.js';
import { badge, findingHtml } from './html-finding.js';
import { tag } from './html-tags.js';
import { tally, titleOf } from './words.js';

/** Further findings have only their words and their table. */
const MAX_DRAWN = 50;

const where = ({ file, location }: Finding | Diagnostic): string => `${file}:${location.line}`;

async function section(finding: Finding, index: number): Promise<string> {
  const body = await findingHtml(finding, index < MAX_DRAWN);
  if (body === '') return '';
  return `<section id="check-${index}"><h2>${badge(finding)} ${markup(titleOf(finding))}</h2>${tag('p', where(finding), 'place')}${body}</section>\n`;
}

/** One page that needs no other file and no network. */
export async function renderHtml(report: Report): Promise<string> {
  const findings = mostPressingFirst(report.results);
  const sections = await Promise.all(findings.map(section));
  const rows = findings.map((finding, i) => {
    const title = markup(titleOf(finding));
    return `<tr><td>${badge(finding)}</td><td>${sections[i] ? `<a href="#check-${i}">${title}</a>` : title}</td>${tag('td', where(finding), 'place')}</tr>\n`;
  });
  const problems = report.diagnostics.map((own) =>
    tag('li', `${own.severity}${concernsNoFile(own) ? '' : ` at ${where(own)}`}: ${own.message}`),
  );
  const notes = findings.flatMap((own) =>
    (own.notes ?? []).map(({ message }) => tag('li', `${titleOf(own)} at ${where(own)}: ${message}`)),
  );
  const hash = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hash(SCRIPT)}; style-src ${hash(STYLE)}">
<title>efa: ${markup(tally(report))}</title><style>${STYLE}</style></head>
<body><h1>efa</h1>${tag('p', tally(report))}
${rows.length > 0 ? `<table class="checks"><tr><th>Verdict</th><th>Check</th><th>Model</th></tr>\n${rows.join('')}</table>` : ''}
${problems.length > 0 ? `<h2>Problems</h2><ul>${problems.join('\n')}</ul>` : ''}
${sections.join('')}${notes.length > 0 ? `<h2>Notes</h2><ul>${notes.join('\n')}</ul>` : ''}<script>${SCRIPT}</script></body></html>
`;
}
