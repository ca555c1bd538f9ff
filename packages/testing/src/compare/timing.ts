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

/** The times of both worlds for the step at `length` of a sequence. */
interface Sample {
  readonly times: Two<number>;
  readonly word: Word;
  readonly length: number;
}

export interface Suspect {
  readonly word: Word;
  readonly slower: 0 | 1;
  /** How far the samples agree, in standard deviations. Load can make those of one run agree, so this proves nothing. */
  readonly strength: number;
  /** The median difference of the samples, as a multiple of the least that matters. */
  readonly size: number;
  /** Too large for load to be a likely cause. It is measured whatever that costs. */
  readonly isGlaring: boolean;
  /** Its samples scatter so widely that a few runs cannot clear it. */
  readonly isScattered: boolean;
}

/** That an end of the interval is wrong. Eight runs of each world are the fewest that can reach it. */
export const CHANCE = 1e-4;
/** The numbers of runs of each world after which the test is made. */
const LOOKS = [8, 16, 32, 64, 128];
/** A suspect is first run this often, which clears most of those that noise has made. */
const TRIAL = 2;
const KEPT_SAMPLES = 64;
/** Of the time, how much may go to suspects before the last look. */
const SHARE = 0.15;
const [STRONG, WORTH_A_WARNING] = [2.5, 5];
const LARGE = 10;
/** At the last look, so many strong or large suspects are tried even if the time is up, on sequences up to these lengths. */
const [OWED, SHORT, SHORT_IF_LARGE] = [2, 3, 12];
/** A difference that is likely is followed up to this multiple of the deadline. */
const PATIENCE = 5;

function suspectOf(samples: readonly Sample[], least: number): Suspect | undefined {
  const slower = median(samples.map(({ times: [a, b] }) => a - b)) > 0 ? 0 : 1;
  const gapOf = ({ times }: Sample): number => times[slower] - times[1 - slower]!;
  const middle = median(samples.map(gapOf));
  const beyond = samples.filter((sample) => gapOf(sample) > least).length;
  const strength = (2 * beyond - samples.length) / Math.sqrt(samples.length);
  const isLarge = beyond === samples.length && middle > (samples.length === 1 ? LARGE : 2) * least;
  if (strength < 2 && !isLarge) return undefined;
  const { word, length } = samples
    .filter((sample) => gapOf(sample) >= Math.max(least, middle / 2))
    .reduce((best, sample) => (sample.length < best.length ? sample : best));
  const isScattered = median(samples.map((sample) => Math.abs(gapOf(sample) - middle))) > middle / 2;
  const usual = median(samples.map(({ times }) => times[1 - slower]!));
  const size = middle / (least || Number.EPSILON);
  const isGlaring = samples.length >= 3 && !isScattered && middle > 2 * usual && size > LARGE;
  return { word: word.slice(0, length), slower, strength, size, isGlaring, isScattered };
}

/** The end of a sequence may be enough to show a difference, and so may its last input without the others. */
function shorterFirst({ word, strength, isGlaring }: Suspect): Word[] {
  const lengths = isGlaring || strength >= STRONG ? [1, 2, 3, 4, 8, 16, 32, 64] : [1];
  const alone = word.filter((letter) => letter === word.at(-1));
  return [...lengths.map((length) => word.slice(-length)), alone, word].sort((a, b) => a.length - b.length);
}

export class Timing {
  /** How many steps were timed in both worlds. */
  pairs = 0;
  /** A difference that is probably there, but was not shown to be large enough. */
  undecided: TimeDifference | undefined;
  /** A strong suspect that there was no time to measure. */
  unmeasured: Suspect | undefined;
  private spent = 0;
  private readonly waiting = new Map<string, Suspect>();
  private readonly groups = new Map<string, Sample[]>();
  private readonly changed = new Set<string>();

  constructor(
    private readonly lab: Lab,
    private readonly worlds: Two<Named>,
    private readonly least: number,
  ) {}

  note([a, b]: Round): void {
    const word = wordOf(a);
    const counts = new Map<string, number>();
    for (const [i, { letter, milliseconds, exchanges }] of a.steps.entries()) {
      if (letter.unseen) continue;
      this.pairs++;
      const sample = { times: [milliseconds, b.steps[i]!.milliseconds] as const, word, length: i + 1 };
      counts.set(letter.name, (counts.get(letter.name) ?? 0) + 1);
      const outcome =
        exchanges?.map(({ status }) => status).join() ?? a.steps[i]!.masked.replace(/\S*\d\S*/g, '').slice(0, 40);
      // A difference may show only at the start, after some other input, with some answer, or on the try that locks an account.
      const keys = [
        ...(i < 3 ? [`start ${keyOfWord(word.slice(0, i + 1))}`] : []),
        ...(i > 0 ? [`after ${keyOfWord(word.slice(i - 1, i + 1))}`] : []),
        `step ${i}`,
        `try ${counts.get(letter.name)} ${letter.name}`,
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
    const { lab, waiting } = this;
    const suspects = new Map(last ? waiting : []);
    for (const key of last ? this.groups.keys() : this.changed) {
      const samples = this.groups.get(key)!;
      const suspect = samples.length >= (last ? 1 : 3) && suspectOf(samples, this.least);
      if (suspect && suspect.strength > (suspects.get(key)?.strength ?? 0)) suspects.set(key, suspect);
    }
    this.changed.clear();
    const began = lab.seconds;
    // On a busy machine noise makes many suspects, which must leave time for the sequences.
    const until = last ? deadline : Math.min(deadline, began + SHARE * deadline - this.spent);
    const outcomes = new Map<string, 'cleared' | 'open'>();
    const rank = ({ word, strength, size, isGlaring }: Suspect): number =>
      (isGlaring ? 100 : 0) + strength + Math.log2(size) - word.length / 8;
    let owed = last ? OWED : 0;
    for (const [key, suspect] of [...suspects].sort(([, a], [, b]) => rank(b) - rank(a))) {
      const isStrong = suspect.strength >= STRONG;
      const reach =
        suspect.size > LARGE && suspect.word.length <= SHORT_IF_LARGE ? SHORT_IF_LARGE : isStrong ? SHORT : 0;
      const owedLength = reach > 0 && owed-- > 0 ? reach : 0;
      let isOpen = false;
      for (const word of shorterFirst(suspect)) {
        const id = `${suspect.slower} ${keyOfWord(word)}`;
        if (!outcomes.has(id)) {
          const isDue =
            lab.seconds + 2 * TRIAL * lab.costOfRun(word) <= until || suspect.isGlaring || word.length <= owedLength;
          const outcome = isDue ? await this.measure({ ...suspect, word }, until, deadline) : 'open';
          if (typeof outcome === 'object') return outcome;
          outcomes.set(id, outcome);
        }
        isOpen ||= outcomes.get(id) === 'open';
      }
      if (!isOpen) {
        this.groups.set(key, []);
        waiting.delete(key);
      } else if (isStrong && suspect.strength > (waiting.get(key)?.strength ?? 0)) waiting.set(key, suspect);
      if (last && isOpen && suspect.strength >= WORTH_A_WARNING) this.unmeasured ??= suspect;
    }
    this.spent += lab.seconds - began;
    return undefined;
  }

  /** After `until`, it goes on only while the runs themselves point to a difference. */
  private async measure(
    suspect: Suspect,
    until: number,
    deadline: number,
  ): Promise<TimeDifference | 'cleared' | 'open'> {
    const { lab, worlds, least } = this;
    const { word, slower } = suspect;
    const timesOf = (runs: readonly Run[]): number[] => runs.map(({ steps }) => steps.at(-1)!.milliseconds);
    const runs: Two<Run[]> = [[], []];
    const skipsTrial = suspect.isScattered && suspect.strength >= STRONG && word.length === 1;
    let isPromising = true;
    for (const size of skipsTrial ? LOOKS : [TRIAL, ...LOOKS]) {
      const order = lab.dice.shuffled([0, 1].flatMap((side) => Array<number>(size - runs[0].length).fill(side)));
      if (!isPromising && lab.seconds + order.length * lab.costOfRun(word) > until) return 'open';
      for (const side of order) runs[side]!.push(await lab.play(worlds[side]!, word));
      const times: Two<number[]> = [timesOf(runs[0]), timesOf(runs[1])];
      const [slow, quick] = [times[slower], times[1 - slower]!];
      if (size === TRIAL) {
        // Load only ever adds time, so of two runs the quicker says more.
        if (Math.min(...slow) - Math.min(...quick) <= least) return 'cleared';
        const spread = Math.max(...[slow, quick].map(([one, other]) => Math.abs(one! - other!)));
        isPromising =
          (suspect.isGlaring && Math.min(...slow) - Math.min(...quick) > (suspect.size * least) / 2) ||
          Math.min(...slow) - Math.max(...quick) > 2 * spread ||
          (word.length <= SHORT && suspect.strength >= STRONG && until === deadline);
        continue;
      }
      const shift = shiftOf(slow, quick, CHANCE);
      const rounds = runs[0].map((run, i): Round => [run, runs[1][i]!]);
      const found: TimeDifference = { kind: 'time', word, slower, shift, times, rounds };
      if (shift.low > least) return found;
      if (shift.estimate <= least) return 'cleared';
      const isLikely = shiftOf(slow, quick, 0.005).low > 0;
      isPromising = isLikely || (word.length === 1 && shiftOf(slow, quick, 0.1).low > 0);
      if (size === LOOKS.at(-1) || lab.seconds > PATIENCE * deadline) {
        if (!isLikely) break;
        this.undecided = found;
        return 'cleared';
      }
    }
    return 'open';
  }
}
