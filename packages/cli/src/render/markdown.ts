import type { Diagnostic } from '@efa/core';
import { mostPressingFirst, statusOf } from '../report/report.js';
import type { Finding, Place, Report, Status } from '../report/report.js';
import { concernsNoFile } from './annotations.js';
import { fenced, logSafe, markdown } from './escape.js';
import { figureCell } from './odds.js';
import { mermaidOf } from './pictures.js';
import { STATUS_WORDS, accountOf, clip, count, tally, titleOf } from './words.js';
import type { Account } from './words.js';

/** GitHub rejects a job summary of over 1 MiB whole. This leaves room for headings and for the notes on what was cut. */
const MAX_BYTES = 1024 * 1024 - 8192;

/** A page with many more is slow to open. */
const MAX_PICTURES = 20;

// prettier-ignore
const MARKS: Record<Status, string> = {
  'new-leak': '❌', leak: '❌', 'missing-leak': '❌', unknown: '❓', 'existing-leak': '⚠️', mended: '✅', 'expected-leak': '☑️', opaque: '✅',
};

const text = (value: string, most = 300): string => markdown(clip(value, most));
const where = ({ file, location }: Place): string => `${text(file)}:${location.line}`;
const verdict = (finding: Finding): string => `${MARKS[statusOf(finding)]} ${STATUS_WORDS[statusOf(finding)]}`;
const bytes = (parts: readonly string[]): number => parts.reduce((sum, part) => sum + Buffer.byteLength(part), 0);

const row = (finding: Finding): string =>
  `| ${verdict(finding)} | ${text([titleOf(finding), figureCell(finding)].filter(Boolean).join(': '))} | ${where(finding)} | ${Math.round(finding.stats.milliseconds)} ms |\n`;

const problem = (diagnostic: Diagnostic): string =>
  `- **${diagnostic.severity}**${concernsNoFile(diagnostic) ? '' : ` at ${where(diagnostic)}`}: ${text(diagnostic.message, 1000)}\n`;

const notes = (finding: Finding): string[] =>
  (finding.notes ?? []).map(
    ({ message }) => `- ${text(titleOf(finding))} at ${where(finding)}: ${text(message, 1000)}\n`,
  );

function tableText([heading = [], ...rows]: Account['table']): string {
  const lines = [heading, heading.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.map((cell) => text(cell)).join(' | ')} |\n`).join('');
}

function section(finding: Finding, position: number): string[] {
  const mermaid = position < MAX_PICTURES && mermaidOf(finding);
  const picture = mermaid ? `\n${fenced(mermaid.trimEnd().split('\n'), 'mermaid')}` : '';
  const { lead, table, reasons, full } = accountOf(finding);
  if (lead.length === 0) return [];
  const paragraphs = (lines: readonly string[]): string[] => lines.map((line) => `${text(line, 1000)}\n`);
  const folded = fenced(
    full.map((line) => clip(line, 1000)),
    'text',
  );
  const blocks = [
    `### ${verdict(finding)}: ${text(titleOf(finding))}\n`,
    `${where(finding)}\n`,
    ...paragraphs(lead),
    ...(table.length > 0 ? [tableText(table)] : []),
    // A strategy is a tree, whose indentation a paragraph would lose.
    ...(finding.odds?.strategy
      ? [
          fenced(
            reasons.map((line) => clip(line, 1000)),
            'text',
          ),
        ]
      : paragraphs(reasons)),
    ...(full.length > 0 ? [`<details><summary>The whole run</summary>\n\n${folded}\n</details>\n`] : []),
  ];
  return [`\n${blocks.join('\n')}${picture}`];
}

/** As many of the parts as fit, and a note on the others. */
function fit(parts: readonly string[], room: number, noun: string, plural?: string): string[] {
  let used = 0;
  const kept = parts.filter((part) => (used += Buffer.byteLength(part)) <= room);
  const cut = parts.length - kept.length;
  return cut === 0
    ? kept
    : [
        ...kept,
        `\n**Cut to stay under 1 MiB: ${count(cut, noun, plural)}.** The log and the JSON report have everything.\n`,
      ];
}

/** A table of checks, the problems of files, then each finding in full. Where there is too much, the least pressing goes. */
export function renderMarkdown(report: Report): string {
  const findings = mostPressingFirst(report.results);
  const [allRows, allProblems, allSections, allNotes] = [
    findings.map(row),
    report.diagnostics.map(problem),
    findings.flatMap(section),
    findings.flatMap(notes),
  ].map((parts) => parts.map(logSafe)) as [string[], string[], string[], string[]];
  const spare = (...others: string[][]): number => MAX_BYTES - bytes(others.flat());
  const problems = fit(allProblems, Math.max(MAX_BYTES / 5, spare(allRows, allSections)), 'problem');
  const rows = fit(allRows, Math.max(MAX_BYTES / 2, spare(problems, allSections)), 'row');
  const sections = fit(allSections, spare(problems, rows), 'finding in full', 'findings in full');
  const remarks = fit(allNotes, spare(problems, rows, sections), 'note');
  return [
    `## efa${report.shard ? `, shard ${report.shard.index}/${report.shard.count}` : ''}\n\n${tally(report)}\n`,
    ...(rows.length > 0 ? ['\n| Verdict | Check | Model | Time |\n| --- | --- | --- | --: |\n', ...rows] : []),
    ...(problems.length > 0 ? ['\n### Problems\n\n', ...problems] : []),
    ...sections,
    ...(remarks.length > 0 ? ['\n### Notes\n\n', ...remarks] : []),
  ].join('');
}
