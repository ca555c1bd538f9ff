import { reverse } from '@efa/core';
import type { Command } from 'commander';
import { renderObserver } from '../render/observer.js';
import { UsageError } from '../usage-error.js';
import { setOption, takeQuestion } from './question.js';
import type { QuestionOptions } from './question.js';
import { memoryOption, timeoutOption, withModel } from './shared.js';
import type { LimitOptions } from './shared.js';

export function addObserver(program: Command): void {
  program
    .command('observer')
    .description('print the symbolic observer: every set of states that the intruder can hold possible')
    .argument('<file>', 'a model without variables')
    .option('--reverse', 'print the observer of the reverse model')
    .addOption(timeoutOption('to build it'))
    .addOption(memoryOption())
    .addOption(setOption())
    .action(async (file: string, options: LimitOptions & QuestionOptions & { reverse?: true }) => {
      const text = await withModel(file, takeQuestion(options), async (model, pool) => {
        if (model.variables.length > 0)
          throw new UsageError('The observer is defined only for models without variables.');
        const own = options.reverse ? reverse(model) : model;
        return renderObserver(await pool.run('observer', own), own.events);
      });
      process.stdout.write(text);
    });
}
