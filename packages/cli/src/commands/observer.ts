import { reverse } from '@efa/core';
import type { Command } from 'commander';
import { renderObserver } from '../render/observer.js';
import { UsageError } from '../usage-error.js';
import { inWorker, requireModel, timeoutOption } from './shared.js';

export function addObserver(program: Command): void {
  program
    .command('observer')
    .description('print the symbolic observer: every set of states that the intruder can hold possible')
    .argument('<file>', 'a model without variables')
    .option('--reverse', 'print the observer of the reverse model')
    .addOption(timeoutOption('to build it'))
    .action(async (file: string, options: { reverse?: true; timeout: number }) => {
      const model = requireModel(file);
      if (model.variables.length > 0)
        throw new UsageError('The observer is defined only for models without variables.');
      const observer = await inWorker('observer', [options.reverse ? reverse(model) : model], options.timeout);
      process.stdout.write(renderObserver(observer));
    });
}
