// Errors, warnings and failed checks as marks in the editor.
import { setDiagnostics } from '@codemirror/lint';
import type { Action, Diagnostic as Mark } from '@codemirror/lint';
import type { EditorView } from '@codemirror/view';
import { STATUS_WORDS, accountOf, fails, statusOf } from '@efa/cli/internal/portable';
import type { Finding, Report } from '@efa/cli/internal/portable';
import { rangeOf } from '@efa/language';
import type { Fix } from '@efa/language';
import type { Language } from './language.js';

/** Later problems get their quick fixes once the first are mended. */
const MAX_FIXED = 10;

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
  const isCurrent = (): boolean => view.state.doc === doc;
  const problems = await language.ask('problems', text, report?.diagnostics ?? []);
  const verdicts = (report?.results ?? []).filter(fails).map((finding) => verdictMark(text, finding));
  const actionOf = ({ title, start, end, text: insert }: Fix): Action => ({
    name: title,
    // A mark outlives an edit for a moment, but its fix fits only the text that it was made for.
    apply: () => isCurrent() && view.dispatch({ changes: { from: start, to: end, insert } }),
  });
  const show = (fixes: readonly Fix[][] = []): void => {
    const marks = (problems ?? []).map(({ start, end, severity, message }, i): Mark => ({
      from: start,
      to: end,
      severity,
      message,
      actions: fixes[i]?.map(actionOf),
    }));
    if (isCurrent()) view.dispatch(setDiagnostics(view.state, [...marks, ...verdicts]));
  };
  show();
  // Each fix is tried on the text, which is too slow for every key. A report comes only after a pause.
  if (report && problems?.length && isCurrent()) show(await language.ask('fixes', text, problems.slice(0, MAX_FIXED)));
}
