import type { Diagnostic, LoadOptions } from '@efa/core';
import { FILE_START, isError } from '@efa/core/internal';
import type { Command } from 'commander';
import { withoutChecks } from '../run/findings.js';
import { discover } from '../run/discover.js';
import { fromDisk } from '../run/files.js';
import { FORMATS } from '../render/formats.js';
import type { Format } from '../render/formats.js';
import { renderDiagnostics } from '../render/text.js';
import { count } from '../render/words.js';
import { EXIT } from '../report/report.js';
import { withPool } from '../run/workers/pool.js';
import type { Pool } from '../run/workers/pool.js';
import { TaskFailure } from '../run/workers/supervision.js';
import { setOption, takeQuestion } from './question.js';
import type { QuestionOptions } from './question.js';
import { formatOption, memoryOption, timeoutOption, useColour } from './shared.js';
import type { LimitOptions } from './shared.js';

export function addLint(program: Command): void {
  program
    .command('lint')
    .description('find guards that never hold, states and secrets that are never reached, and other slips')
    .argument('[paths...]', 'files, folders or globs (default: every model under this folder)')
    .addOption(formatOption())
    .option('--strict', 'exit with 1 if there is a warning')
    .addOption(timeoutOption('to lint it'))
    .addOption(memoryOption())
    .addOption(setOption())
    .action(async (paths: string[], options: LimitOptions & QuestionOptions & { format: Format; strict?: true }) => {
      const { format, strict, override, ...limits } = takeQuestion(options);
      const { files, diagnostics } = discover(paths, process.cwd());
      await withPool(limits, async (pool) => {
        for (const file of files)
          for (const diagnostic of await lintFile(file, pool, limits, override)) diagnostics.push(diagnostic);
      });
      const colour = useColour(process.stdout);
      const text = `${renderDiagnostics(diagnostics, colour)}${count(diagnostics.length, 'problem')} in ${count(files.length, 'model')}.\n`;
      process.stdout.write(
        format === 'text' ? text : await FORMATS[format]({ version: 1, results: [], diagnostics }, colour),
      );
      process.exitCode = diagnostics.some(isError) ? EXIT.invalid : strict && diagnostics.length > 0 ? 1 : EXIT.passed;
    });
}

async function lintFile(
  file: string,
  pool: Pool,
  limits: LimitOptions,
  override: LoadOptions['override'],
): Promise<readonly Diagnostic[]> {
  const { outline, diagnostics } = await pool.loading({ file, read: fromDisk(process.cwd()), override }, (loader) =>
    loader.outline(),
  );
  if (!outline) return diagnostics;
  const warnings = await pool.run('lint', outline, limits).catch((error: unknown): Diagnostic[] => {
    if (!(error instanceof TaskFailure)) throw error;
    return [
      {
        file,
        severity: 'warning',
        code: 'undecided',
        message: `This model was not linted. ${error.message}`,
        location: FILE_START,
      },
    ];
  });
  return [...diagnostics, ...withoutChecks(outline), ...warnings];
}
