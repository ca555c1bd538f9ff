// How findings are put in words. Every format starts from these, and escapes them in its own way.
import type { Result } from '@efa/opacity';
import { STATUSES, statusOf } from '../report/report.js';
import type { Finding, Report, Status } from '../report/report.js';
import { unmarked } from './comparison.js';
import { possibleLines, reasonLines } from './explanation.js';
import { inFocus } from './focus.js';
import { EVIDENCE_SENTENCE, leadLines } from './headline.js';
import { oddsLead, oddsReasons } from './odds.js';
import { fixLines } from './proposal.js';
import { runLines, seenText } from './run.js';
import { clip, shortenerOf } from './shorten.js';
import { tableLines, tableOf } from './table.js';

export { clip };

export const STATUS_WORDS: Record<Status, string> = {
  opaque: 'opaque',
  leak: 'leak',
  'expected-leak': 'expected leak',
  'missing-leak': 'missing leak',
  unknown: 'unknown',
  'new-leak': 'new leak',
  'existing-leak': 'existing leak',
  mended: 'mended',
};

export const count = (n: number, noun: string, plural = `${noun}s`): string => `${n} ${n === 1 ? noun : plural}`;

export function titleOf({ check, property, k }: Result): string {
  const details = [...(check === property ? [] : [property]), ...(k === undefined ? [] : [`k = ${k}`])];
  return details.length > 0 ? `${check} (${details.join(', ')})` : check;
}

/** What there is to say beyond the verdict, unescaped. Each format sets these parts in its own way. */
export interface Account {
  /** What is learned and through what, then the values that remain. */
  readonly lead: readonly string[];
  /** Two runs side by side, with a heading. */
  readonly table: readonly (readonly string[])[];
  /** Why the cover fails, and what to change. */
  readonly reasons: readonly string[];
  /** The whole run and the estimates. */
  readonly full: readonly string[];
}

function verdictLines(finding: Finding): string[] {
  if (finding.verdict === 'unknown')
    return [`Neither proved nor refuted (${finding.reason}). ${finding.message ?? ''}`.trim()];
  const status = statusOf(finding);
  if (status === 'missing-leak')
    return ['The check says "expect: leak", but the secret is safe. If the leak is mended, remove that line.'];
  return [
    ...(status === 'mended' ? ['This check leaks at the base of the pull request, and now holds.'] : []),
    ...(finding.tested === undefined ? [] : [`Proved of the model. ${finding.tested}`]),
  ];
}

/** A run of more than `most` steps is abridged. Unless `verbose`, it has neither `full` nor the evidence of a pass. */
export function accountOf(finding: Finding, most = 40, verbose = true): Account {
  const { witness, explanation, evidence, openedBy = [] } = finding;
  if (!witness) {
    const table = evidence && verbose ? tableOf(finding) : [];
    return {
      lead: [
        ...verdictLines(finding),
        ...oddsLead(finding).map(shortenerOf(finding)),
        ...(table.length > 0 ? [EVIDENCE_SENTENCE] : []),
      ],
      table,
      reasons: [],
      full: [],
    };
  }
  const causes = openedBy.map(({ file, location }) => `${file}:${location.line}`).join(', ');
  const full = (): string[] => [
    seenText(witness, most),
    finding.odds ? 'One run with that observation:' : 'The run behind it:',
    ...runLines(finding.odds ? unmarked(witness) : witness, most).map((line) => `  ${line}`),
    ...(explanation ? possibleLines(inFocus(explanation), witness, Math.min(most, 12)) : []),
  ];
  return {
    lead: finding.odds ? oddsLead(finding).map(shortenerOf(finding)) : leadLines(finding, witness),
    table: finding.odds ? [] : tableOf(finding),
    reasons: [
      ...oddsReasons(finding, most).map(shortenerOf(finding)),
      ...(explanation ? reasonLines(inFocus(explanation), witness).map(shortenerOf(finding)) : []),
      ...(causes ? [`Opened by the change at ${causes}.`] : []),
      ...fixLines(finding),
    ],
    full: verbose ? full().map(shortenerOf(finding)) : [],
  };
}

/** The account as lines, for a font of fixed width. */
export function detailsOf(finding: Finding, most?: number, verbose?: boolean): string[] {
  const { lead, table, reasons, full } = accountOf(finding, most, verbose);
  return [...lead, ...tableLines(table), ...reasons, ...full];
}

export function tally({ results, diagnostics }: Report): string {
  const withStatus = (status: Status): number => results.filter((result) => statusOf(result) === status).length;
  const withSeverity = (wanted: string): number => diagnostics.filter(({ severity }) => severity === wanted).length;
  const nonZero = (parts: string[]): string => parts.filter((part) => !part.startsWith('0 ')).join(', ');
  const verdicts = nonZero(
    STATUSES.map((status) =>
      count(withStatus(status), STATUS_WORDS[status], status.endsWith('leak') ? undefined : status),
    ),
  );
  const problems = nonZero([count(withSeverity('error'), 'error'), count(withSeverity('warning'), 'warning')]);
  return `${count(results.length, 'check')}${verdicts && `: ${verdicts}`}${problems && `; ${problems}`}.`;
}
