// Errors, warnings and failed checks as marks in the editor.
import { setDiagnostics } from '@codemirror/lint';
import type { Diagnostic as Mark } from '@codemirror/lint';
import type { EditorView } from '@codemirror/view';
import { STATUS_WORDS, accountOf, fails, statusOf } from '@efa/cli/internal/portable';
import type { Finding, Report } from '@efa/cli/internal/portable';
import { rangeOf } from '@efa/language';
import type { Language } from './language.js';

function verdictMark(text: string, finding: Finding): Mark {
  const { start, end } = rangeOf(text, finding.location);
  return {
    from: start,
    to: end,
    severity: finding.verdict === 'unknown' ? 'warning' : 'error',
    message: `${STATUS_WORDS[statusOf(finding)]}: ${accountOf(finding).lead.join(' ')}`,
  };
}

/** Marks the text that the editor has now. A report must be about that text. */
export async function mark(view: EditorView, language: Language, report?: Report): Promise<void> {
  const { doc } = view.state;
  const text = doc.toString();
  const problems = (await language.ask('problems', text, report?.diagnostics ?? [])) ?? [];
  if (view.state.doc !== doc) return;
  const marks = [
    ...problems.map(({ start, end, severity, message }): Mark => ({ from: start, to: end, severity, message })),
    ...(report?.results ?? []).filter(fails).map((finding) => verdictMark(text, finding)),
  ];
  view.dispatch(setDiagnostics(view.state, marks));
}
