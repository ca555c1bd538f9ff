import type { Diagnostic } from '@efa/core';
import { FILE_START, isError } from '@efa/core/internal';
import type { Command } from 'commander';
import { withoutChecks } from '../check-files.js';
import { discover } from '../discover.js';
import { fromDisk, loadFile } from '../files.js';
import { FORMATS } from '../render/formats.js';
import type { Format } from '../render/formats.js';
import { renderDiagnostics } from '../render/text.js';
import { count } from '../render/words.js';
import { EXIT } from '../report.js';
import { Supervisor, TaskFailure } from '../workers/supervisor.js';
import { formatOption, timeoutOption, useColour } from './shared.js';

export function addLint(program: Command): void {
  program
    .command('lint')
    .description('find guards that never hold, and states and secrets that are never reached')
    .argument('[paths...]', 'files, folders or globs (default: every model under this folder)')
    .addOption(formatOption())
    .option('--strict', 'exit with 1 if there is a warning')
    .addOption(timeoutOption('for each model'))
    .action(
      async (paths: string[], { format, strict, timeout }: { format: Format; strict?: true; timeout: number }) => {
        const { files, diagnostics } = discover(paths, process.cwd());
        const supervisor = new Supervisor();
        try {
          for (const file of files)
            for (const diagnostic of await lintFile(file, supervisor, timeout)) diagnostics.push(diagnostic);
        } finally {
          await supervisor.stop();
        }
        const colour = useColour(process.stdout);
        const text = `${renderDiagnostics(diagnostics, colour)}${count(diagnostics.length, 'problem')} in ${count(files.length, 'model')}.\n`;
        process.stdout.write(
          format === 'text' ? text : await FORMATS[format]({ version: 1, results: [], diagnostics }, colour),
        );
        process.exitCode = diagnostics.some(isError)
          ? EXIT.invalid
          : strict && diagnostics.length > 0
            ? 1
            : EXIT.passed;
      },
    );
}

async function lintFile(file: string, supervisor: Supervisor, timeout: number): Promise<readonly Diagnostic[]> {
  const { model, diagnostics } = loadFile(file, fromDisk(process.cwd()));
  if (!model) return diagnostics;
  const warnings = await supervisor
    .call('lint', [model, { timeout }], { timeout })
    .catch((error: unknown): Diagnostic[] => {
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
  return [...diagnostics, ...withoutChecks(model), ...warnings];
}
