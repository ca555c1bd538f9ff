import { statusOf } from '../report/report.js';
import type { Finding } from '../report/report.js';
import { comparisonOf } from './comparison.js';
import { lanesHtml } from './html-lanes.js';
import { plotHtml } from './html-odds.js';
import { MAX_MOMENTS, playerHtml } from './html-player.js';
import { around, folded, pre, tag, wrapping } from './html-tags.js';
import { abridged, momentsOf } from './moments.js';
import { STATUS_WORDS, accountOf } from './words.js';
import type { Account } from './words.js';

const MAX_STEPS = 400;

export const badge = (finding: Finding): string =>
  tag('span', STATUS_WORDS[statusOf(finding)], `badge ${statusOf(finding)}`);

function tableHtml([heading, ...rows]: Account['table']): string {
  if (!heading) return '';
  const row = (name: string, cells: readonly string[]): string =>
    around('tr', cells.map((cell) => wrapping(name, cell)).join(''), cells[3]?.startsWith('✗') ? 'parts' : '');
  const body = [row('th', heading), ...rows.map((cells) => row('td', cells))].join('\n');
  return around('div', around('table', body), 'difference');
}

/** All there is to say beyond the verdict, which may be nothing. The runs are drawn only if `isDrawn`. */
export async function findingHtml(finding: Finding, isDrawn: boolean): Promise<string> {
  const { witness, odds } = finding;
  const { lead, table, reasons, full } = accountOf(finding, MAX_STEPS);
  const comparison = isDrawn && !odds && comparisonOf(finding);
  const runs = !comparison
    ? ''
    : witness
      ? await playerHtml(finding, witness, comparison)
      : folded(
          'Both runs, step by step',
          lanesHtml(finding, comparison, abridged(momentsOf(comparison), comparison, MAX_MOMENTS)),
        );
  return [
    ...lead.map((line, i) => tag('p', line, witness && i === 0 ? 'lead' : '')),
    tableHtml(table),
    ...(odds?.strategy ? [pre(reasons)] : reasons.map((line) => tag('p', line))),
    odds ? plotHtml(odds) : '',
    runs,
    full.length > 0 ? folded('The whole run and the estimates, as text', pre(full)) : '',
  ].join('');
}
