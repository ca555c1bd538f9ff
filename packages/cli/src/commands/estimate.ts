import type { Check, Model } from '@efa/core';
import { declaredName, didYouMean, observedBy } from '@efa/core/internal';
import type { Interpretation } from '@efa/opacity';
import type { NamedUnit } from '@efa/opacity/internal';
import { Option } from 'commander';
import type { Command } from 'commander';
import { parseObservation } from './observations.js';
import { printable, toJson } from '../render/escape.js';
import { pointLines, statesTell, valuesHeading } from '../render/explanation.js';
import { byDifferences } from '../render/focus.js';
import { listText } from '../render/run.js';
import { toLines } from '../render/text.js';
import { narrowingLines, valuesText } from '../render/values.js';
import { addQuestionOptions, takeQuestion } from './question.js';
import type { QuestionOptions } from './question.js';
import { memoryOption, timeoutOption, withModel } from './shared.js';
import type { LimitOptions } from './shared.js';
import { UsageError } from '../usage-error.js';

type Options = LimitOptions & QuestionOptions & { readonly format: string; readonly check?: string };

export function addEstimate(program: Command): void {
  const command = program
    .command('estimate')
    .description('say what the intruder knows after an observation')
    .argument('<file>', 'a model')
    .argument('[observation...]', "units, such as 'login(name: \"bob\") reject(404)' or '(5)' (default: nothing yet)")
    .option('--check <name>', 'answer for one check, given by its name or its line, as its own observer sees')
    .addOption(new Option('--format <format>', 'how to print the answer').choices(['text', 'json']).default('text'))
    .addOption(timeoutOption('to answer'))
    .addOption(memoryOption());
  addQuestionOptions(command).action(async (file: string, texts: string[], options: Options) => {
    const { units, names, asked, possible, checks } = await withModel(
      file,
      takeQuestion(options),
      async (whole, pool) => {
        const chosen = options.check === undefined ? undefined : checkCalled(whole, options.check);
        const model = observedBy(whole, chosen ?? {});
        const parsed = parseObservation(model, texts);
        const answer = await pool.run(
          'interpret',
          model,
          parsed.map(({ unit }) => unit),
        );
        const isAsked = (_: unknown, i: number): boolean => !chosen || whole.checks[i] === chosen;
        return {
          units: parsed.map(({ named }) => named),
          names: model.components?.map(({ name }) => name),
          asked: whole.checks.filter(isAsked),
          possible: answer.possible,
          checks: answer.checks.filter(isAsked),
        };
      },
    );
    const observation = units.map(({ event, values }) => ({ event, values }));
    process.stdout.write(
      options.format === 'json'
        ? toJson({ version: 1, observation, possible, checks })
        : toLines(
            describe({ possible: names ? byDifferences(possible, names) : possible, checks }, units, asked).map(
              printable,
            ),
          ),
    );
    process.exitCode = possible.at(-1)!.length > 0 ? 0 : 1;
  });
}

function checkCalled({ checks }: Model, text: string): Check {
  const named = checks.filter(({ name }) => name === text);
  const [only, other] = named.length > 0 ? named : checks.filter(({ location }) => String(location.line) === text);
  if (!only)
    throw new UsageError(
      `Unknown check ${JSON.stringify(text)}.${didYouMean(
        text,
        checks.map(({ name }) => name),
      )}`,
    );
  if (other)
    throw new UsageError(`${JSON.stringify(text)} fits several checks. Give a line, or a name that only one has.`);
  return only;
}

function verdictText(
  { revealed, swapped, otherObserver }: Interpretation['checks'][number],
  { name, location, knows = [], secretParams, odds }: Check,
  all: readonly Check[],
): string {
  const label = all.filter((own) => own.name === name).length > 1 ? `${name} (line ${location.line})` : name;
  if (otherObserver) return `${label}: has an observer of its own; to ask what that sees, add --check ${location.line}`;
  if (odds) return `${label}: is about odds, which "efa check" gives`;
  if (revealed === undefined) return `${label}: cannot be told`;
  const known = listText([...new Set(knows.map(declaredName))]);
  if (!revealed) return `${label}: the intruder cannot be sure${known && `, even knowing ${known}`}`;
  const lost = swapped
    ? 'the secret is ruled out'
    : secretParams?.length
      ? 'part of the secret is given away'
      : 'the secret is given away';
  return `${label}: ${lost}${known && ` to an intruder who knows ${known}`}`;
}

function describe(
  { possible, checks }: Interpretation,
  observation: readonly NamedUnit[],
  asked: readonly Check[],
): string[] {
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
  return [
    states,
    ...distinct,
    end < 0 ? checks.map((own, i) => verdictText(own, asked[i]!, asked)) : ['No run shows that.'],
  ]
    .filter((lines) => lines.length > 0)
    .flatMap((lines, i) => (i > 0 ? ['', ...lines] : lines));
}
