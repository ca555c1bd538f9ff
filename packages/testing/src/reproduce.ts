import { parseValue } from '@efa/core/internal';
import { nextSecond } from './clock.js';
import { around } from './compare/diff.js';
import type { Run } from './compare/lab.js';
import { refuse } from './error.js';
import { BUDGETS, Harness } from './harness.js';
import type { Budgets, Mask, World } from './harness.js';
import { entriesOf, requireKeys } from './options.js';
import { playStep } from './play.js';
import type { Step } from './play.js';
import { Renamer } from './renamer.js';
import { named, quote, table } from './text.js';

/** A step of a witness, as results and JSON reports have it. */
export interface PlayedStep {
  readonly event: string;
  readonly params: Readonly<Record<string, string>>;
  readonly unit?: number;
}

export interface ReproduceOptions extends Budgets {
  readonly worlds: Readonly<Record<string, World>>;
  readonly witness: { readonly run: readonly PlayedStep[] };
  /** The one that the model was learned with. */
  readonly mask?: Mask;
  /** For a model that was not learned: the input for a step, or `undefined` for one that the system takes itself. */
  readonly inputOf?: (step: PlayedStep) => string | undefined;
}

export interface Reproduction {
  /** Whether just one world gives the witness's answers. With `inputOf`: whether the worlds' seen answers differ. */
  readonly reproduced: boolean;
  /** Each input with each world's answer. An unseen one has no answers. */
  readonly steps: readonly { readonly input: string; readonly answers?: Readonly<Record<string, string>> }[];
  /** The answers side by side, and what follows from them. */
  readonly text: string;
}

interface Planned {
  readonly input: string;
  readonly seen: boolean;
  readonly expected?: string;
}

function learnedStep({ event, params, unit }: PlayedStep): Planned {
  const text = (name: string): string | undefined => parseValue(params[name] ?? '', 'string') as string | undefined;
  const expected = text('answer');
  if (unit !== undefined && expected === undefined)
    refuse(`The step ${named(event)} has no answer, so its model was not learned. "inputOf" can give its input.`);
  return { input: text('input') ?? event, seen: unit !== undefined, expected };
}

/** Each world's answers, with random values renamed as `learn` renames them. That takes a second run, to find them. */
async function answersOf(
  worlds: readonly [string, World][],
  plan: readonly Planned[],
  harness: Harness,
  mask: Mask | undefined,
): Promise<{ world: string; answers: (string | undefined)[] }[]> {
  const renamer = new Renamer('finite');
  async function playAll(): Promise<Run[]> {
    const runs: Run[] = [];
    for (const [world, start] of worlds) {
      const run = { world, started: Date.now(), steps: [] as Step[] };
      const playing = { world, mask, tick: renamer.needsTicks };
      await harness.run(world, start, async (act) => {
        for (const { input, seen } of plan)
          run.steps.push(await playStep(act, { name: input, input, unseen: !seen }, playing));
      });
      runs.push(run);
    }
    return runs;
  }
  let runs = await playAll();
  const isHttp = runs.some(({ steps }) => steps[0]?.exchanges);
  if (isHttp) renamer.expectHttp();
  if (isHttp || plan.some(({ expected = '' }) => /token#|-time[#(]/.test(expected))) {
    const first = runs;
    await nextSecond();
    for (const [i, { steps }] of (await playAll()).entries())
      for (const [j, { masked }] of steps.entries()) renamer.compare(first[i]!.steps[j]!.masked, masked);
    runs = await playAll();
    for (const run of [...first, ...runs]) for (const { masked } of run.steps) renamer.remember(run, masked);
  }
  return runs.map(({ world, started, steps }) => {
    const naming = renamer.naming(started);
    return {
      world,
      answers: steps.map(({ letter, masked, at }) => (letter.unseen ? undefined : naming.rename(masked, at).text)),
    };
  });
}

/**
 * Plays the inputs of a leak against each world.
 *
 * @example
 * const { reproduced, text } = await reproduce({ worlds, witness: report.results[0].witness });
 */
export async function reproduce(options: ReproduceOptions): Promise<Reproduction> {
  requireKeys(options, ['worlds', 'witness', 'mask', 'inputOf', ...BUDGETS], 'reproduce');
  const { witness, mask, inputOf } = options;
  const worlds = entriesOf(options.worlds, 2);
  if (!Array.isArray(witness?.run)) refuse('"witness" must be that of a leak. An opaque result has none.');
  const plan = witness.run.flatMap((step: PlayedStep): Planned[] => {
    if (!inputOf) return [learnedStep(step)];
    const input = inputOf(step);
    return input === undefined ? [] : [{ input, seen: step.unit !== undefined }];
  });

  const columns = await answersOf(worlds, plan, new Harness(options), mask);

  const differsAt = (i: number): boolean => columns.some(({ answers }) => answers[i] !== columns[0]!.answers[i]);
  const matching = columns.filter(({ answers }) => plan.every(({ expected }, i) => expected === answers[i]));
  const reproduced = inputOf ? plan.some((_, i) => differsAt(i)) : matching.length === 1;
  const names = matching.map(({ world }) => named(world)).join(' and ');
  const conclusion = inputOf
    ? `the worlds answer ${reproduced ? 'differently' : 'alike'}`
    : (['no world answers', `only ${names} answers`][matching.length] ?? `${names} answer`) + ' as in the witness';
  const cell = (answer: string, i: number): string =>
    quote(around(answer, columns.find(({ answers }) => answers[i] !== answer)?.answers[i] ?? '')[0]);
  const rows = plan.map(({ input, seen }, i) => [
    named(input),
    ...columns.map(({ answers }) => (seen ? cell(answers[i]!, i) : '(unseen)')),
    differsAt(i) ? '← differs' : '',
  ]);
  const head = ['input', ...worlds.map(([world]) => named(world)), ''];
  return {
    reproduced,
    steps: plan.map(({ input, seen }, i) => ({
      input,
      ...(seen && { answers: Object.fromEntries(columns.map(({ world, answers }) => [world, answers[i]!])) }),
    })),
    text: `${table([head, ...rows])}\n${reproduced ? 'Reproduced' : 'Not reproduced'}: ${conclusion}.`,
  };
}
