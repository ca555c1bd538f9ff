// Response times. Every round is screened for a step that one world takes longer over. A suspect is then measured on fresh systems
// in random order, since a lock-out or a cache would change the time of a request that is only repeated.
import { keyOfWord, wordOf } from './lab.js';
import type { Lab, Named, Round, Run, Two, Word } from './lab.js';
import { median, shiftOf } from './statistics.js';
import type { Shift } from './statistics.js';

export interface TimeDifference {
  readonly kind: 'time';
  readonly word: Word;
  /** The world that takes longer over the last step. */
  readonly slower: 0 | 1;
  readonly shift: Shift;
  readonly times: Two<number[]>;
  readonly rounds: readonly Round[];
}

/** The time of the first world less that of the second, for the step at `length` of a sequence. */
interface Sample {
  readonly difference: number;
  readonly word: Word;
  readonly length: number;
}

/** That an end of the interval is wrong. Eight runs of each world are the fewest that can reach it. */
export const CHANCE = 1e-4;
/** The numbers of runs of each world after which the test is made. */
const LOOKS = [8, 16, 32, 64];
/** A suspect is first run this often, which clears most of those that noise has made. */
const TRIAL = 2;
const KEPT_SAMPLES = 64;
/** Of the time, how much may go to weak suspects before the last look. */
const SHARE = 0.15;

export class Timing {
  /** How many steps were timed in both worlds. */
  pairs = 0;
  /** A difference that is probably there, but was not shown to be large enough. */
  undecided: TimeDifference | undefined;
  private spent = 0;
  private readonly groups = new Map<string, Sample[]>();
  private readonly changed = new Set<string>();

  constructor(
    private readonly lab: Lab,
    private readonly worlds: Two<Named>,
    private readonly least: number,
  ) {}

  note([a, b]: Round): void {
    const word = wordOf(a);
    for (const [i, { letter, milliseconds, exchanges }] of a.steps.entries()) {
      if (letter.unseen) continue;
      this.pairs++;
      const sample = { difference: milliseconds - b.steps[i]!.milliseconds, word, length: i + 1 };
      const outcome =
        exchanges?.map(({ status }) => status).join() ?? a.steps[i]!.masked.replace(/\S*\d\S*/g, '').slice(0, 40);
      // A difference may show only at the start, only after some other input, or only with some answer.
      const keys = [
        ...(i < 3 ? [`start ${keyOfWord(word.slice(0, i + 1))}`] : []),
        ...(i > 0 ? [`after ${keyOfWord(word.slice(i - 1, i + 1))}`] : []),
        ...(word.indexOf(letter) === i ? [`first ${letter.name}`] : []),
        `answer ${keyOfWord([letter])} ${outcome}`,
      ];
      for (const key of keys) {
        this.groups.set(key, [...(this.groups.get(key) ?? []).slice(1 - KEPT_SAMPLES), sample]);
        this.changed.add(key);
      }
    }
  }

  /** At the `last` look, a step that was timed only once or twice is suspect too, if its difference is large. */
  async look(deadline: number, last: boolean): Promise<TimeDifference | undefined> {
    const { lab } = this;
    const suspects = [...(last ? this.groups.keys() : this.changed)].flatMap((key) => {
      const suspect = this.suspectOf(this.groups.get(key)!, last);
      return suspect ? [{ key, ...suspect }] : [];
    });
    this.changed.clear();
    const began = lab.seconds;
    // On a busy machine noise makes many suspects, which must leave time for the sequences.
    const until = last ? deadline : Math.min(deadline, began + SHARE * deadline - this.spent);
    const tried = new Set<string>();
    for (const { key, word, slower, isStrong } of suspects.sort((a, b) => a.word.length - b.word.length)) {
      if (!isStrong && lab.seconds > until) continue;
      this.groups.set(key, []);
      // The end of the sequence may be enough to show it.
      const lengths = isStrong ? [1, 2, 3, 4, 8, 16, 32, 64] : [1];
      for (const shortest of [...lengths.map((length) => word.slice(-length)), word]) {
        if (tried.size === tried.add(keyOfWord(shortest)).size) continue;
        const found = await this.measure(shortest, slower, until);
        if (found) return found;
      }
    }
    this.spent += lab.seconds - began;
    return undefined;
  }

  private suspectOf(
    samples: readonly Sample[],
    last: boolean,
  ): { word: Word; slower: 0 | 1; isStrong: boolean } | undefined {
    if (samples.length < (last ? 1 : 3)) return undefined;
    const middle = median(samples.map(({ difference }) => difference));
    const sign = Math.sign(middle);
    const beyond = samples.filter(({ difference }) => sign * difference > this.least).length;
    const strength = (2 * beyond - samples.length) / Math.sqrt(samples.length);
    const isLarge = beyond === samples.length && sign * middle > (samples.length === 1 ? 10 : 2) * this.least;
    if (strength < 2 && !isLarge) return undefined;
    const { word, length } = samples
      .filter(({ difference }) => sign * difference >= Math.max(this.least, (sign * middle) / 2))
      .reduce((best, sample) => (sample.length < best.length ? sample : best));
    return { word: word.slice(0, length), slower: sign > 0 ? 0 : 1, isStrong: strength >= 2.5 };
  }

  private async measure(word: Word, slower: 0 | 1, deadline: number): Promise<TimeDifference | undefined> {
    const { lab, worlds, least } = this;
    const timesOf = (runs: readonly Run[]): number[] => runs.map(({ steps }) => steps.at(-1)!.milliseconds);
    const runs: Two<Run[]> = [[], []];
    for (const size of [TRIAL, ...LOOKS]) {
      const order = lab.dice.shuffled([0, 1].flatMap((side) => Array<number>(size - runs[0].length).fill(side)));
      for (const side of order) runs[side]!.push(await lab.play(worlds[side]!, word));
      const times: Two<number[]> = [timesOf(runs[0]), timesOf(runs[1])];
      const [slow, quick] = [times[slower], times[1 - slower]!];
      // Load only ever adds time, so of two runs the quicker says more.
      if (size === TRIAL && Math.min(...slow) - Math.min(...quick) <= least) return undefined;
      if (size === TRIAL) continue;
      const shift = shiftOf(slow, quick, CHANCE);
      const rounds = runs[0].map((run, i): Round => [run, runs[1][i]!]);
      const found: TimeDifference = { kind: 'time', word, slower, shift, times, rounds };
      if (shift.low > least) return found;
      if (shift.estimate <= least) return undefined;
      const isLikely = shiftOf(slow, quick, 0.005).low > 0;
      if (size === LOOKS.at(-1) || (!isLikely && lab.seconds > deadline)) {
        if (isLikely) this.undecided = found;
        break;
      }
    }
    return undefined;
  }
}
