import { resolve } from 'node:path';
import { error as annotateError, info, notice, setFailed, warning } from '@actions/core';
import {
  annotateDiagnostic,
  annotateResult,
  checkLoaded,
  discover,
  fromDisk,
  loadFile,
  logSafe,
  printable,
  relativePath,
  renderText,
  statusOf,
  withPool,
} from '@efa/cli/internal';
import type { Annotation } from '@efa/cli/internal';
import { InputError, readInputs } from './inputs.js';
import type { Failure } from './inputs.js';
import { openWorkspace, repositoryOf } from './workspace.js';

/**
 * Runs the action: reads its inputs from the environment, writes annotations, and sets the exit status.
 *
 * @example
 * await run();
 */
export async function run(): Promise<void> {
  try {
    if (await check()) process.exitCode = 1;
  } catch (error) {
    const message = error instanceof InputError ? error.message : `efa failed; please report it. ${String(error)}`;
    setFailed(logSafe(printable(message)));
  }
}

async function check(): Promise<boolean> {
  const inputs = readInputs();
  const workspace = openWorkspace(inputs.workingDirectory);
  const { files, diagnostics } = discover(inputs.models, workspace.cwd);
  const loaded = files.map((file) => {
    const path = resolve(workspace.cwd, file);
    const repository = repositoryOf(workspace, path);
    return loadFile(relativePath(repository, path), fromDisk(repository, workspace.root));
  });
  const report = await withPool({ timeout: inputs.timeout }, (pool) => checkLoaded(pool, [{ diagnostics }, ...loaded]));
  const level = (failure: Failure): 'error' | 'warning' => (inputs.failOn.has(failure) ? 'error' : 'warning');
  const annotations: Annotation[] = [
    ...report.results.flatMap((result) => {
      const status = statusOf(result);
      if (status === 'opaque' || status === 'expected-leak') return [];
      return annotateResult(result, level(status === 'unknown' ? 'unknown' : 'leak'));
    }),
    ...report.diagnostics.map((diagnostic) => {
      if (diagnostic.code === 'no-models') return annotateDiagnostic(diagnostic, 'error');
      return annotateDiagnostic(diagnostic, diagnostic.severity === 'error' ? level('invalid') : 'warning');
    }),
  ];
  for (const { level: kind, file, location, title, message } of annotations) {
    const { line, column, endColumn = column } = location;
    ({ error: annotateError, warning, notice })[kind](logSafe(message), {
      title,
      file,
      startLine: line,
      endLine: line,
      startColumn: column,
      endColumn,
    });
  }
  info(renderText(report));
  return annotations.some((annotation) => annotation.level === 'error');
}
