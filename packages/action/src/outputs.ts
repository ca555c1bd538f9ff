import { appendFileSync, existsSync, mkdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setOutput } from '@actions/core';
import { isInside, renderMarkdown, renderSarif, toJson } from '@efa/cli/internal';
import type { Finding, Report } from '@efa/cli/internal';
import { isError } from '@efa/core/internal';
import { InputError } from './inputs.js';
import { temporaryFolder, workspaceRoot } from './workspace.js';
import { needsFix } from './repairs.js';

export function writeOutputs(report: Report, sarifFile: string | undefined): void {
  const count = (test: (finding: Finding) => boolean): number => report.results.filter(test).length;
  const path = join(temporaryFolder(), `efa${report.shard ? `-${report.shard.index}` : ''}.json`);
  writeFileSync(path, toJson(report));
  const outputs = {
    opaque: count(({ verdict }) => verdict === 'opaque'),
    leaks: count(({ verdict }) => verdict === 'leak'),
    unknowns: count(({ verdict }) => verdict === 'unknown'),
    'new-leaks': count(needsFix),
    invalid: new Set(report.diagnostics.filter(isError).map(({ file }) => file)).size,
    report: path,
  };
  // Without these two files, as on a developer's machine, there is nobody to tell.
  if (process.env.GITHUB_OUTPUT) for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
  if (process.env.GITHUB_STEP_SUMMARY) appendFileSync(process.env.GITHUB_STEP_SUMMARY, renderMarkdown(report));
  if (sarifFile) writeInWorkspace(sarifFile, renderSarif(report));
}

/** A fork may have left a link where the file goes, or on the way to it. */
function writeInWorkspace(file: string, content: string): void {
  const root = workspaceRoot();
  const path = resolve(root, file);
  let existing = dirname(path);
  while (!existsSync(existing)) existing = dirname(existing);
  if (isInside(root, path) && realpathSync(existing) !== existing)
    throw new InputError(`The sarif-file ${JSON.stringify(file)} lies behind a link.`);
  mkdirSync(dirname(path), { recursive: true });
  rmSync(path, { force: true });
  writeFileSync(path, content, { flag: 'wx' });
}
