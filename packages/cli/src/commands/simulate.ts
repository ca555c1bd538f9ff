import { basename } from 'node:path';
import type { Model, Run } from '@efa/core';
import { uncomposedOf, canList, observedBy } from '@efa/core/internal';
import type { Result } from '@efa/opacity';
import { callText, describeRun, hiddenParameters } from '@efa/opacity/internal';
import type { RunDescription } from '@efa/opacity/internal';
import { Option } from 'commander';
import type { Command } from 'commander';
import { JointRuns } from './joint-runs.js';
import { parseOccurrence, runOfWitness } from './occurrences.js';
import { readReport } from '../report/read.js';
import { wholeBindingsText } from '../render/bindings.js';
import { printable, toJson } from '../render/escape.js';
import { focused } from '../render/focus.js';
import { nameUnits } from '../render/legend.js';
import { toLines } from '../render/text.js';
import { runLines, seenText } from '../render/run.js';
import { UsageError } from '../usage-error.js';
import type { Pool } from '../run/workers/pool.js';
import { setOption, takeQuestion } from './question.js';
import type { QuestionOptions } from './question.js';
import { memoryOption, timeoutOption, withModel, wholeNumber } from './shared.js';
import type { LimitOptions } from './shared.js';

interface Options extends LimitOptions, QuestionOptions {
  readonly witness?: string;
  readonly check?: string;
  readonly steps?: number;
  readonly seed?: number;
  readonly format: 'text' | 'json';
}

const DEFAULT_STEPS = 10;

export function addSimulate(program: Command): void {
  program
    .command('simulate')
    .description('run a model step by step, and show what the intruder sees')
    .argument('<file>', 'a model')
    .argument('[events...]', "events to perform, such as 'reply(200)' (default: random steps)")
    .addOption(
      new Option('--witness <report>', 'replay a leak from the JSON of efa check').conflicts(['steps', 'seed']),
    )
    .option('--check <name>', "which check's witness to replay (default: the first leak)")
    .option('--steps <n>', `how many random steps to take (default: ${DEFAULT_STEPS})`, wholeNumber(0))
    .option('--seed <n>', 'the same seed gives the same steps (default: 1)', wholeNumber(0))
    .addOption(new Option('--format <format>', 'how to print the run').choices(['text', 'json']).default('text'))
    .addOption(timeoutOption('to find the run'))
    .addOption(memoryOption())
    .addOption(setOption())
    .action(async (file: string, events: string[], options: Options) => {
      const { description, wanted, hidden } = await withModel(file, takeQuestion(options), async (model, pool) => ({
        ...(await simulate(model, pool, events, options)),
        hidden: hiddenParameters(model),
      }));
      if (!description) throw new UsageError('The model cannot start that way: no values satisfy "initially" there.');
      const { run, start } = focused(description);
      const refused = wanted?.[run.length];
      const state = run.at(-1)?.to ?? start.state;
      const stuck = !wanted && run.length < (options.steps ?? DEFAULT_STEPS);
      const ending = refused ? [`No run goes on with ${refused}.`] : stuck ? [`No step is enabled in ${state}.`] : [];
      nameUnits([description], hidden);
      const lines = [...runLines(description, Infinity), ...ending, '', seenText(description, Infinity)];
      process.stdout.write(
        options.format === 'json' ? toJson({ version: 1, ...description, refused }) : toLines(lines.map(printable)),
      );
      process.exitCode = refused ? 1 : 0;
    });
}

/** `wanted` names the steps that were asked for, if any were. */
async function simulate(
  whole: Model,
  pool: Pool,
  events: readonly string[],
  options: Options,
): Promise<{ description: RunDescription | undefined; wanted?: readonly string[] }> {
  const { witness: report, check, steps, seed } = options;
  if (events.length > 0 && (report ?? steps ?? seed) !== undefined)
    throw new UsageError('Give events, or --witness, or --steps and --seed.');
  if (check !== undefined && report === undefined) throw new UsageError('--check goes with --witness.');
  const leak = report === undefined ? undefined : findLeak(whole, report, check);
  const model = observedBy(whole, whole.checks.find(({ name }) => name === leak?.check) ?? {});
  const uncomposed = canList(model) ? undefined : uncomposedOf(model);
  const joint = uncomposed && new JointRuns(uncomposed, pool);
  const describe = (run: Run | undefined): RunDescription | undefined => run && describeRun(model, run);
  if (leak) {
    const witness = leak.witness!;
    return {
      description: joint ? joint.ofWitness(witness) : describe(runOfWitness(model, witness)),
      wanted: witness.run.map(({ event, params }) => callText(event, [wholeBindingsText(params)].filter(Boolean))),
    };
  }
  if (events.length === 0) {
    const random = { steps: steps ?? DEFAULT_STEPS, seed: seed ?? 1 };
    return { description: joint ? await joint.random(random) : describe(await pool.run('randomRun', model, random)) };
  }
  const occurrences = events.map((event) => parseOccurrence(model, event));
  return {
    description: joint ? await joint.of(occurrences) : describe(await pool.run('runOf', model, occurrences)),
    wanted: events,
  };
}

/** A report may come from another folder, or be meant for an earlier version of the model under another name. */
function findLeak({ file }: Model, report: string, check: string | undefined): Result {
  const leaks = readReport(report).results.filter(
    (result) => result.witness && (check ?? result.check) === result.check,
  );
  const found =
    leaks.find((leak) => leak.file === file) ??
    leaks.find((leak) => basename(leak.file) === basename(file)) ??
    (new Set(leaks.map((leak) => leak.file)).size === 1 ? leaks[0] : undefined);
  if (!found)
    throw new UsageError(
      `${report} has no leak of ${check === undefined ? file : `${JSON.stringify(check)} in ${file}`}.`,
    );
  return found;
}
