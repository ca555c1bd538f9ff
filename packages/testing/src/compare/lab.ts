// Plays sequences on fresh systems. Only one system is alive at a time, so worlds may share a port or a database.
import { performance } from 'node:perf_hooks';
import { inspect } from 'node:util';
import { mayFollowClock } from '../clock.js';
import { TestingError } from '../error.js';
import type { Harness, Mask, World } from '../harness.js';
import { playStep } from '../play.js';
import type { Letter, Step } from '../play.js';
import type { Dice } from '../random.js';
import type { Reach } from '../reach.js';
import { Renamer } from '../renamer.js';
import type { Renamed } from '../renamer.js';
import { named, sequence } from '../text.js';
import { Boilerplate, featuresOf } from './features.js';
import type { Features } from './features.js';
import { median } from './statistics.js';

export type Word = readonly Letter[];
export type Two<T> = readonly [T, T];
export type Named = readonly [name: string, start: World];

export interface Run {
  readonly world: string;
  readonly started: number;
  /** Whether its steps were kept in different milliseconds. */
  readonly ticked?: boolean;
  readonly steps: readonly Step[];
}

/** The same sequence, once in each of two worlds. */
export type Round = Two<Run>;

export const wordOf = ({ steps }: Run): Word => steps.map(({ letter }) => letter);
export const keyOfWord = (word: Word): string => JSON.stringify(word.map(({ name }) => name));

interface Reading {
  readonly version: number;
  readonly answers: readonly string[];
  readonly renamed: readonly (readonly Renamed[])[];
  features?: readonly Features[];
}

/** How answers are read: with or without the user's mask, and with random values renamed. */
export class View {
  readonly renamer = new Renamer('numbered');
  private readonly boilerplate = new Boilerplate();
  private readonly owners = new WeakMap<Run, object>();
  private readonly readings = new WeakMap<Run, Reading>();

  constructor(private readonly key: 'masked' | 'answer') {}

  /** Finds what is random from two runs of one world. */
  learnFrom(one: Run, other: Run): void {
    for (const [i, step] of one.steps.entries()) this.renamer.compare(step[this.key], other.steps[i]?.[this.key] ?? '');
  }

  remember(run: Run): void {
    if (run.steps[0]?.exchanges) this.renamer.expectHttp();
    // Quick runs can all fall in one millisecond, and a clock would then pass for a constant.
    const firsts = run.steps.filter((step, i) => run.steps.findIndex(({ letter }) => letter === step.letter) === i);
    this.renamer.needsTicks ||= firsts.some((step) => mayFollowClock(step[this.key], run.started, true));
    // The renamer keeps what it is given for long, so it gets a stand-in for the run.
    const owner = this.owners.get(run) ?? this.owners.set(run, {}).get(run)!;
    for (const step of run.steps) this.renamer.remember(owner, step[this.key]);
  }

  read(run: Run): Reading {
    const { version } = this.renamer;
    if (this.readings.get(run)?.version !== version) {
      const naming = this.renamer.naming(run.started);
      const all = run.steps.map((step) => naming.rename(step[this.key], step.at));
      this.readings.set(run, { version, answers: all.map(({ text }) => text), renamed: all.map((one) => one.renamed) });
    }
    return this.readings.get(run)!;
  }

  features(run: Run): readonly Features[] {
    const reading = this.read(run);
    const inputs = run.steps.map(({ letter }) => letter.input);
    return (reading.features ??= featuresOf(reading.answers, inputs, this.boilerplate));
  }

  areAlike([a, b]: Round): boolean {
    const [left, right] = [this.read(a).answers, this.read(b).answers];
    return left.length === right.length && left.every((answer, i) => answer === right[i]);
  }
}

export class Lab {
  readonly view = new View('masked');
  /** Present if there is a mask, to see what that hides. */
  readonly unmasked: View | undefined;
  /** The first step that each input took with a request, and the time of its latest steps in seconds. */
  readonly samples = new Map<Letter, { step: Step; seconds: number[] }>();
  /** How long the latest systems took to start and to close, in seconds. */
  private overheads: number[] = [];
  private readonly began = performance.now();

  constructor(
    readonly harness: Harness,
    readonly dice: Dice,
    private readonly reach: Reach,
    private readonly mask: Mask | undefined,
  ) {
    this.unmasked = mask && new View('answer');
  }

  get seconds(): number {
    return (performance.now() - this.began) / 1000;
  }

  /** In seconds, without the start. */
  costOfSteps(word: Word): number {
    return word.reduce((sum, letter) => sum + median(this.samples.get(letter)?.seconds ?? [0]), 0);
  }

  costOfRun(word: Word): number {
    return median(this.overheads) + this.costOfSteps(word);
  }

  async play([world, start]: Named, word: Word): Promise<Run> {
    const run = { world, started: Date.now(), ticked: this.view.renamer.needsTicks, steps: [] as Step[] };
    const playing = { world, mask: this.mask, tick: run.ticked, lenient: true };
    const startedAt = this.seconds;
    let stepping = 0;
    await this.harness.run(world, start, async (act) => {
      // Dates are rounded to what fits between the start and the answer. A world that starts slowly must not round more.
      run.started = Math.min(run.started, Date.now() - 1000 * Math.max(0, ...this.overheads));
      for (const letter of word) {
        const began = performance.now();
        const step = await playStep(act, letter, playing);
        run.steps.push(step);
        this.reach.note(step);
        const sample = this.samples.get(letter) ?? { step, seconds: [] };
        sample.seconds = [...sample.seconds.slice(-15), (performance.now() - began) / 1000];
        stepping += sample.seconds.at(-1)!;
        this.samples.set(letter, sample.step.exchanges?.length === 0 ? { ...sample, step } : sample);
      }
    });
    this.overheads = [...this.overheads.slice(-15), this.seconds - startedAt - stepping];
    this.reach.noteRun(world, run.steps);
    for (const view of [this.view, this.unmasked]) view?.remember(run);
    return run;
  }

  /** A round from before a fine clock was found may hold times that are equal by chance. */
  isStale(round: Round): boolean {
    return round.some(({ ticked }) => ticked !== this.view.renamer.needsTicks);
  }

  /** In random order, so that neither world gains from going first. */
  async round(worlds: Two<Named>, word: Word): Promise<Round> {
    const first = this.dice.below(2);
    const [one, other] = [await this.play(worlds[first]!, word), await this.play(worlds[1 - first]!, word)];
    return first === 0 ? [one, other] : [other, one];
  }
}

/** For a request function that threw. An odd variant may well get a response that the function cannot read. */
export function faultOf(run: Run): TestingError | undefined {
  const at = run.steps.findIndex(({ thrown, letter }) => thrown || letter.variant);
  const { thrown, letter } = run.steps[at] ?? {};
  if (!thrown || letter!.variant) return undefined;
  const inputs = wordOf(run)
    .map(({ name }) => name)
    .slice(0, at + 1);
  const { cause } = thrown;
  const message = `In the world ${named(run.world)}, the last step of ${sequence(inputs.map(named))} threw: ${(cause as Error)?.message ?? inspect(cause)}`;
  return new TestingError('system', message, { world: run.world, inputs, cause });
}
