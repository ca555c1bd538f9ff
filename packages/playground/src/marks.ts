// Findings as marks in the editor.
import type { Diagnostic as Mark } from '@codemirror/lint';
import type { Text } from '@codemirror/state';
import { STATUS_WORDS, accountOf, fails, statusOf } from '@efa/cli/internal/portable';
import type { Report } from '@efa/cli/internal/portable';
import { rangeOf } from './editor.js';

export function marksOf({ results, diagnostics }: Report, doc: Text): Mark[] {
  return [
    ...diagnostics.map(({ severity, message, location }) => ({ ...rangeOf(doc, location), severity, message })),
    ...results.filter(fails).map((finding): Mark => ({
      ...rangeOf(doc, finding.location),
      severity: finding.verdict === 'unknown' ? 'warning' : 'error',
      message: `${STATUS_WORDS[statusOf(finding)]}: ${accountOf(finding).lead.join(' ')}`,
    })),
  ];
}
