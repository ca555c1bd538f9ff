// Problems and verdicts, as the protocol shows them.
import { rangeOf } from '@efa/language';
import type { Problem, Range } from '@efa/language';
import { DiagnosticSeverity } from 'vscode-languageserver';
import type { CodeLens, Diagnostic, DiagnosticRelatedInformation } from 'vscode-languageserver';
import type { Analysis } from './analysis.js';
import type { Step, Verdict } from './engine.js';
import type { Snapshot } from './snapshot.js';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  failed: DiagnosticSeverity.Error,
  unknown: DiagnosticSeverity.Warning,
  passed: DiagnosticSeverity.Hint,
} as const;

export function ofProblem(snapshot: Snapshot, problem: Problem): Diagnostic {
  const { severity, code, message, cause } = problem;
  const origin = cause && { file: cause.file, ...rangeOf(snapshot.document(cause.file).getText(), cause.location) };
  return {
    range: snapshot.range(problem),
    severity: SEVERITIES[severity],
    source: 'efa',
    code,
    message,
    ...(origin && {
      relatedInformation: [{ location: snapshot.location(origin), message: `The ${severity} is here.` }],
    }),
  };
}

function linkTo(snapshot: Snapshot, { file, line, message }: Step): DiagnosticRelatedInformation {
  const document = snapshot.document(file);
  const text = document.getText({ start: { line: line - 1, character: 0 }, end: { line, character: 0 } }).trimEnd();
  const [start, end] = [/^\s*(- +)?/.exec(text)![0].length, text.length];
  const range = { start: { line: line - 1, character: start }, end: { line: line - 1, character: end } };
  return { location: { uri: document.uri, range }, message };
}

export function ofVerdict(snapshot: Snapshot, verdict: Verdict & Range): Diagnostic {
  const { outcome, status, message, notes, run } = verdict;
  return {
    range: snapshot.range(verdict),
    severity: SEVERITIES[outcome],
    source: 'efa',
    code: status.replaceAll(' ', '-'),
    message: [message, ...notes.map((note) => `Note: ${note}`)].join('\n'),
    ...(run.length > 0 && { relatedInformation: run.map((step) => linkTo(snapshot, step)) }),
  };
}

export const diagnosticsOf = ({ snapshot, problems, verdicts }: Analysis): Diagnostic[] => [
  ...problems.map((problem) => ofProblem(snapshot, problem)),
  ...verdicts.map((verdict) => ofVerdict(snapshot, verdict)),
];

/** VS Code draws a hint as three faint dots, so a pass needs a label to be seen. */
export const lensesOf = ({ snapshot, verdicts }: Analysis): CodeLens[] =>
  verdicts.map((verdict) => ({ range: snapshot.range(verdict), command: { title: verdict.status, command: '' } }));
