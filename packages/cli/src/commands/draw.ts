import { observationOf, reverse } from '@efa/core';
import type { Model, Unit } from '@efa/core';
import { uncomposedOf, canList, didYouMean, evaluate, isQuantified, turnBack } from '@efa/core/internal';
import { diagramOf, toDot, toMermaid, toSvg } from '@efa/formats';
import type { Diagram } from '@efa/formats';
import { lanesToDot, lanesToMermaid, lanesToSvg } from '@efa/formats/internal';
import type { Lanes } from '@efa/formats/internal';
import type { Observer } from '@efa/observer';
import type { Result } from '@efa/opacity';
import { Option } from 'commander';
import type { Command } from 'commander';
import { runOfWitness } from './occurrences.js';
import { comparisonOf } from '../render/comparison.js';
import { byDifferences } from '../render/focus.js';
import { lanesOf } from '../render/lanes.js';
import { holdersPicture, observerPicture, pictureOf } from '../render/pictures.js';
import { trailOf } from '../render/trail.js';
import { renderDiagnostics } from '../render/text.js';
import { UsageError } from '../usage-error.js';
import type { Pool } from '../run/workers/pool.js';
import { addQuestionOptions, takeQuestion } from './question.js';
import type { QuestionOptions } from './question.js';
import { deliver, outputOptions, memoryOption, timeoutOption, withModel, wholeNumber } from './shared.js';
import type { LimitOptions, OutputOptions } from './shared.js';

const WRITERS = { dot: toDot, mermaid: toMermaid, svg: toSvg };
const LANE_WRITERS = { dot: lanesToDot, mermaid: lanesToMermaid, svg: lanesToSvg };
const BY_EXTENSION = new Map(Object.entries({ svg: 'svg', mmd: 'mermaid', mermaid: 'mermaid' } as const));

interface Options extends LimitOptions, QuestionOptions, OutputOptions {
  readonly format?: keyof typeof WRITERS;
  readonly lanes?: true;
  readonly observer?: true;
  readonly reverse?: true;
  readonly check?: string;
  readonly maxStates: number;
}

export function addDraw(program: Command): void {
  const command = program
    .command('draw')
    .description('draw a model with its leaking run, that run beside its nearest cover, or the observer')
    .argument('<file>', 'a model')
    .addOption(
      new Option('--format <format>', "what to write (default: by the output's name, or dot)").choices(
        Object.keys(WRITERS),
      ),
    )
    .addOption(
      new Option('--lanes', 'draw a run and its cover over time: best with variables or components').conflicts([
        'observer',
        'reverse',
      ]),
    )
    .option('--observer', 'draw the observer')
    .option('--reverse', 'draw the observer of the reverse model')
    .option('--check <name>', 'whose secret and leak to show (default: the first that leaks)')
    .option(
      '--max-states <n>',
      'cut a larger graph to this many states, or lanes to this many rows',
      wholeNumber(1),
      40,
    )
    .addOption(timeoutOption('for each check, and for the observer'))
    .addOption(memoryOption());
  addQuestionOptions(outputOptions(command)).action(async (file: string, options: Options) => {
    const picture = await withModel(file, { ...takeQuestion(options), evidence: options.lanes }, (model, pool) =>
      draw(model, pool, options),
    );
    const format = options.format ?? BY_EXTENSION.get(options.output?.split('.').at(-1)?.toLowerCase() ?? '') ?? 'dot';
    deliver(await ('rows' in picture ? LANE_WRITERS[format](picture) : WRITERS[format](picture)), options);
  });
}

async function draw(whole: Model, pool: Pool, options: Options): Promise<Diagram | Lanes> {
  const { check: name, maxStates } = options;
  const names = whole.checks.map((check) => check.name);
  if (name !== undefined && !names.includes(name))
    throw new UsageError(`Unknown check ${JSON.stringify(name)}.${didYouMean(name, names)}`);
  const ofObserver = options.observer ?? options.reverse;
  if (ofObserver && whole.variables.length > 0)
    throw new UsageError('The observer is defined only for models without variables.');
  const isListed = canList(whole, 1);
  // A copy would list the product.
  const model =
    name === undefined || !isListed ? whole : { ...whole, checks: whole.checks.filter((check) => check.name === name) };
  const [findings] = await pool.check([model]);
  const results = findings!.results.filter(({ check }) => (name ?? check) === check);
  warnOfUnknown(results);
  const index = results.findIndex(({ witness }) => witness);
  if (options.lanes ?? (!ofObserver && !isListed)) {
    const result = results[index] ?? results.find(({ evidence }) => evidence);
    if (result) return lanesOf(result, comparisonOf(result)!, maxStates);
    if (options.lanes)
      throw new UsageError('There is no run to draw: no check has a leak, or a secret run with its cover.');
    return holdersPicture(uncomposedOf(whole)!, name, maxStates);
  }
  if (!ofObserver)
    return withShortNames(
      model,
      index < 0 ? diagramOf(model, { maxStates }) : pictureOf(model, index, trailOf(results[index]!), maxStates),
    );
  const observer = await pool.run('observer', options.reverse ? reverse(model) : model);
  return observerPicture(
    options.reverse ? { ...model, events: reverse(model).events } : model,
    observer,
    model.checks[Math.max(0, index)],
    pathOf(observer, unitsOf(model, results[index], options.reverse)),
    maxStates,
  );
}

function withShortNames({ components = [] }: Model, diagram: Diagram): Diagram {
  if (components.length === 0) return diagram;
  const labels = byDifferences(
    diagram.nodes.map(({ label }) => [label]),
    components.map(({ name }) => name),
  );
  return { ...diagram, nodes: diagram.nodes.map((node, i) => ({ ...node, label: labels[i]![0]! })) };
}

/** A picture without a leak could be taken for a proof. */
function warnOfUnknown(results: readonly Result[]): void {
  const doubts = results.filter(({ verdict }) => verdict === 'unknown');
  process.stderr.write(
    renderDiagnostics(
      doubts.map(({ file, location, check }) => ({
        file,
        location,
        severity: 'warning',
        code: 'undecided',
        message: `No leak is drawn for ${JSON.stringify(check)}, as its verdict is unknown.`,
      })),
    ),
  );
}

function unitsOf(model: Model, result: Result | undefined, reversed = false): Unit[] {
  const units = result?.witness ? observationOf(model, runOfWitness(model, result.witness)!.steps) : [];
  return reversed ? turnBack(units) : units;
}

/** The observer's transitions for an observation, as far as their guards can be evaluated. */
function pathOf({ transitions }: Observer, units: readonly Unit[]): number[] {
  const path: number[] = [];
  for (const { event, sorts, values } of units) {
    const at = transitions[path.at(-1) ?? -1]?.to ?? 0;
    const assignment = new Map(values.map((value, i) => [`x${i + 1}`, value]));
    const next = transitions.findIndex(
      ({ from, shows }) =>
        from === at &&
        shows.event === event &&
        shows.sorts.join() === sorts.join() &&
        !isQuantified(shows.guard) &&
        evaluate(shows.guard, assignment) === true,
    );
    if (next < 0) break;
    path.push(next);
  }
  return path;
}
