import type { Interpretation } from '@efa/opacity';
import type { NamedUnit } from '@efa/opacity/internal';
import { Option } from 'commander';
import type { Command } from 'commander';
import { parseObservation } from './observations.js';
import { printable, toJson } from '../render/escape.js';
import { pointLines, statesTell, valuesHeading } from '../render/explanation.js';
import { byDifferences } from '../render/focus.js';
import { toLines } from '../render/text.js';
import { narrowingLines, valuesText } from '../render/values.js';
import { addQuestionOptions, takeQuestion } from './question.js';
import type { QuestionOptions } from './question.js';
import { memoryOption, timeoutOption, withModel } from './shared.js';
import type { LimitOptions } from './shared.js';

export function addEstimate(program: Command): void {
  const command = program
    .command('estimate')
    .description('say what the intruder knows after an observation')
    .argument('<file>', 'a model')
    .argument('[observation...]', "units, such as 'login(name: \"bob\") reject(404)' or '(5)' (default: nothing yet)")
    .addOption(new Option('--format <format>', 'how to print the answer').choices(['text', 'json']).default('text'))
    .addOption(timeoutOption('to answer'))
    .addOption(memoryOption());
  addQuestionOptions(command).action(
    async (file: string, texts: string[], options: LimitOptions & QuestionOptions & { format: string }) => {
      const { units, names, possible, checks } = await withModel(file, takeQuestion(options), async (model, pool) => {
        const parsed = parseObservation(model, texts);
        return {
          units: parsed.map(({ named }) => named),
          names: model.components?.map(({ name }) => name),
          ...(await pool.run(
            'interpret',
            model,
            parsed.map(({ unit }) => unit),
          )),
        };
      });
      const observation = units.map(({ event, values }) => ({ event, values }));
      process.stdout.write(
        options.format === 'json'
          ? toJson({ version: 1, observation, possible, checks })
          : toLines(
              describe({ possible: names ? byDifferences(possible, names) : possible, checks }, units).map(printable),
            ),
      );
      process.exitCode = possible.at(-1)!.length > 0 ? 0 : 1;
    },
  );
}

function verdictText({ check, revealed, swapped }: Interpretation['checks'][number]): string {
  if (revealed === undefined) return `${check}: cannot be told`;
  if (!revealed) return `${check}: the intruder cannot be sure`;
  return `${check}: ${swapped ? 'the secret is ruled out' : 'the secret is given away'}`;
}

function describe({ possible, checks }: Interpretation, observation: readonly NamedUnit[]): string[] {
  const end = possible.findIndex((states) => states.length === 0);
  const points = possible.slice(0, end < 0 ? undefined : end + 1);
  const narrowings = checks.flatMap(({ values }) => values ?? []);
  const tell = narrowings.length === 0 || statesTell(points, true);
  const states = tell
    ? pointLines(
        observation,
        points.map((own) => own.join(', ') || 'none'),
      )
    : [];
  const values = narrowings.map((own) => [
    valuesHeading(own),
    ...pointLines(
      observation,
      points.map((_, i) => valuesText(own, i)),
    ).map((line) => `  ${line}`),
    ...narrowingLines(own),
  ]);
  // Several checks are often about the same variables.
  const distinct = new Map(values.map((lines) => [JSON.stringify(lines), lines])).values();
  return [states, ...distinct, end < 0 ? checks.map(verdictText) : ['No run shows that.']]
    .filter((lines) => lines.length > 0)
    .flatMap((lines, i) => (i > 0 ? ['', ...lines] : lines));
}
