import { ModelError } from '@efa/core';
import { convert } from '@efa/formats';
import type { Target } from '@efa/formats';
import { Option } from 'commander';
import type { Command } from 'commander';
import { reportedPath } from '../discover.js';
import { contentOf, fromDisk } from '../files.js';
import { renderDiagnostics } from '../render/text.js';
import { addQuestionOptions, takeQuestion } from './question.js';
import type { QuestionOptions } from './question.js';
import { deliver, outputOptions, useColour } from './shared.js';
import type { OutputOptions } from './shared.js';

export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .description("write a model in efa's format, or a finite one as .fsm")
    .argument('<file>', 'a model in any format that efa reads')
    .addOption(
      new Option('--to <format>', "what to write (default: by the output's name, or yaml)").choices([
        'yaml',
        'json',
        'fsm',
      ]),
    );
  addQuestionOptions(outputOptions(command)).action(
    (typed: string, given: QuestionOptions & OutputOptions & { to?: Target }) => {
      const { override, to = /\.(json|fsm)$/i.exec(given.output ?? '')?.[1]?.toLowerCase() ?? 'yaml' } =
        takeQuestion(given);
      const [file, read] = [reportedPath(process.cwd(), typed), fromDisk(process.cwd())];
      const { text, diagnostics } = convert(contentOf(file, read), to as Target, { file, read, override });
      if (text === undefined) throw new ModelError(diagnostics);
      process.stderr.write(renderDiagnostics(diagnostics, useColour(process.stderr)));
      deliver(text, given);
    },
  );
}
