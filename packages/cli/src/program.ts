import { ModelError } from '@efa/core';
import { Command, CommanderError } from 'commander';
import { addCheck } from './commands/check.js';
import { addConvert } from './commands/convert.js';
import { addDraw } from './commands/draw.js';
import { addEstimate } from './commands/estimate.js';
import { addInit } from './commands/init.js';
import { addLint } from './commands/lint.js';
import { addLsp } from './commands/lsp.js';
import { addRepair } from './commands/repair.js';
import { addReport } from './commands/report.js';
import { addSimulate } from './commands/simulate.js';
import { addObserver } from './commands/observer.js';
import { useColour } from './commands/shared.js';
import { UsageError } from './usage-error.js';
import { printable } from './render/escape.js';
import { renderDiagnostics, toLines } from './render/text.js';
import { EXIT } from './report/report.js';
import { VERSION } from './version.js';
import { TaskFailure } from './run/workers/supervision.js';

export async function run(argv: readonly string[]): Promise<void> {
  // A reader such as `head` may leave early, which changes no verdict.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = complain(error);
  });
  const program = new Command('efa')
    .description('Checks whether a system gives its secrets away.')
    .version(VERSION)
    .exitOverride();
  for (const add of [
    addInit,
    addCheck,
    addRepair,
    addDraw,
    addEstimate,
    addSimulate,
    addLint,
    addObserver,
    addConvert,
    addReport,
    addLsp,
  ])
    add(program);
  try {
    await program.parseAsync(argv, { from: 'user' });
  } catch (error) {
    process.exitCode = complain(error);
  }
}

function complain(error: unknown): number {
  const say = (text: string): unknown => process.stderr.write(toLines(text.split('\n').map(printable)));
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.passed : EXIT.invalid;
  if (error instanceof TaskFailure) {
    say(`unknown (${error.reason}): ${error.message}`);
    return EXIT.unknown;
  }
  if (error instanceof ModelError)
    process.stderr.write(renderDiagnostics(error.diagnostics, useColour(process.stderr)));
  else if (error instanceof UsageError) say(`error: ${error.message}`);
  else say(`efa failed; please report it.\n${error instanceof Error ? error.stack : String(error)}`);
  return EXIT.invalid;
}
