// Quick fixes and renames, as the protocol's edits.
import { difference, fixesFor } from '@efa/language';
import type { Edit, Fix, Range } from '@efa/language';
import { CodeActionKind } from 'vscode-languageserver';
import type * as lsp from 'vscode-languageserver';
import type { Analysis } from './analysis.js';
import { ofProblem, ofVerdict } from './diagnostics.js';
import type { Snapshot } from './snapshot.js';

/** Each fix is tried on the whole text, so a selection of many problems gets fixes for its first few. */
const MOST_PROBLEMS = 10;

/** With `versioned`, the editor refuses the edit if a text has changed since. */
export function workspaceEdit(snapshot: Snapshot, edits: readonly Edit[], versioned: boolean): lsp.WorkspaceEdit {
  const byUri = new Map<string, lsp.TextDocumentEdit>();
  for (const edit of edits) {
    const { uri, version } = snapshot.document(edit.file);
    if (!byUri.has(uri)) byUri.set(uri, { textDocument: { uri, version: version < 0 ? null : version }, edits: [] });
    byUri.get(uri)!.edits.push({ range: snapshot.range(edit, edit.file), newText: edit.text });
  }
  if (versioned) return { documentChanges: [...byUri.values()] };
  return { changes: Object.fromEntries([...byUri].map(([uri, own]) => [uri, own.edits as lsp.TextEdit[]])) };
}

/** The fixes for all that touches the lines of a range. */
export async function quickFixes(analysis: Analysis, at: lsp.Range, versioned: boolean): Promise<lsp.CodeAction[]> {
  const { snapshot, problems, verdicts } = analysis;
  const touches = (range: Range): boolean => {
    const { start, end } = snapshot.range(range);
    return start.line <= at.end.line && at.start.line <= end.line;
  };
  const actions: lsp.CodeAction[] = [];
  const offer = (fixes: readonly Fix[], diagnostics: lsp.Diagnostic[]): void => {
    for (const { title, ...change } of fixes) {
      const edit = workspaceEdit(snapshot, [{ ...change, file: snapshot.file }], versioned);
      actions.push({ title, kind: CodeActionKind.QuickFix, diagnostics, edit });
    }
  };
  for (const problem of problems.filter(touches).slice(0, MOST_PROBLEMS))
    offer(await fixesFor(snapshot.text, problem, snapshot), [ofProblem(snapshot, problem)]);
  for (const verdict of verdicts.filter(touches).slice(0, MOST_PROBLEMS))
    for (const message of verdict.notes)
      offer(await fixesFor(snapshot.text, { ...verdict, message }, snapshot), [ofVerdict(snapshot, verdict)]);
  const leaks = verdicts.filter((verdict) => verdict.needsRepair && touches(verdict));
  const repairs = leaks.length > 0 ? await analysis.repairs() : [];
  offer(
    repairs.map(({ title, text }) => ({ title, ...difference(snapshot.text, text) })),
    leaks.map((leak) => ofVerdict(snapshot, leak)),
  );
  return analysis.isOver ? [] : actions;
}
