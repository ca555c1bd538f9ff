// The search for a difference: plays the plan in each world, and holds every round against the first world's in three ways.
import { TestingError } from '../error.js';
import type { Harness, Mask } from '../harness.js';
import { variantsOf } from '../http/variants.js';
import { Dice } from '../random.js';
import type { Reach } from '../reach.js';
import { count, escape, named } from '../text.js';
import { Answers } from './answers.js';
import { innermost } from './fields.js';
import { Frequencies } from './frequencies.js';
import { Lab, faultOf } from './lab.js';
import type { Named, Two, Word } from './lab.js';
import { Plan, REPEAT, openings } from './plan.js';
import type { Effort } from './plan.js';
import { differenceLines, featureText, shiftText, wordText } from './report.js';
import type { Difference } from './report.js';
import { Timing } from './timing.js';

export interface Settings extends Effort {
  readonly worlds: readonly Named[];
  readonly letters: Word;
  readonly mask?: Mask | undefined;
  readonly seed: number;
  readonly variants: boolean;
  /** In milliseconds. Without it, times are not compared. */
  readonly leastDifference?: number | undefined;
}

interface Pair {
  readonly worlds: Two<Named>;
  readonly answers: Answers;
  readonly frequencies: Frequencies;
  readonly timing: Timing | undefined;
  /** Dropped once it has found what the mask hides. */
  unmasked: Answers | undefined;
}

/** How many more rounds are played for times, and where answers vary by chance, while the budget lasts. */
const [TIMED_ROUNDS, NOISY_ROUNDS] = [8, 600];
/** A weak suspicion is followed up to this share of the budget. */
const OVERTIME = 1.2;

export class Comparer {
  readonly warnings: string[] = [];
  /** The differences that the mask hides. */
  readonly masked: string[] = [];
  private readonly lab: Lab;
  private readonly plan: Plan;
  private readonly pairs: Pair[];
  private sequences = 0;

  constructor(
    private readonly settings: Settings,
    harness: Harness,
    private readonly reach: Reach,
  ) {
    const {
      worlds: [first, ...others],
      letters,
      mask,
      seed,
      leastDifference,
    } = settings;
    // The walks have dice of their own, so that a seed gives the same ones however many rounds are played between them.
    const lab = (this.lab = new Lab(harness, new Dice(~seed), reach, mask));
    this.plan = new Plan(lab, letters, settings, new Dice(seed), 2 * others.length);
    this.pairs = others.map((other) => {
      const worlds = [first!, other] as const;
      return {
        worlds,
        answers: new Answers(lab, worlds, lab.view),
        frequencies: new Frequencies(lab, worlds),
        timing: leastDifference === undefined ? undefined : new Timing(lab, worlds, leastDifference),
        unmasked: lab.unmasked && new Answers(lab, worlds, lab.unmasked),
      };
    });
  }

  /** Plays `first`, and then the plan. @throws TestingError `differs` */
  async search(first: readonly Word[] = []): Promise<void> {
    const { lab, plan, pairs, settings } = this;
    for (const word of first) await this.play(word);
    for (const word of plan.words(() => this.variants())) {
      await this.play(word);
      this.sequences++;
    }
    const again = async (words: readonly Word[], rounds: number): Promise<void> => {
      for (let i = 0; words.length > 0 && i < rounds && lab.seconds < settings.budget; i++)
        await this.play(words[i % words.length]!, true);
    };
    if (pairs[0]!.timing) await again(openings(settings.letters), TIMED_ROUNDS * settings.letters.length);
    await again(
      pairs.flatMap(({ frequencies }) => [...frequencies.noisy.values()]),
      NOISY_ROUNDS,
    );
    for (const pair of pairs) await this.look(pair, [], true);
    this.noteDoubts();
  }

  /** A sequence that is `known` has been examined before, and only adds to the statistics. */
  async play(word: Word, known = false): Promise<void> {
    const { lab, settings } = this;
    for (const pair of this.pairs) {
      let round = await lab.round(pair.worlds, word);
      if (lab.isStale(round)) round = await lab.round(pair.worlds, word);
      if (!known) this.raise(await pair.answers.examine(word, round, settings.letters), word);
      const fault = faultOf(round[0]) ?? faultOf(round[1]);
      if (fault) throw fault;
      const hidden = !known && (await pair.unmasked?.examine(word, round, settings.letters));
      if (hidden) {
        pair.unmasked = undefined;
        const [headline, , ...diff] = differenceLines(hidden, lab.unmasked!);
        const shown = diff.filter((line) => line.startsWith('  ') && !line.includes('curl -i'));
        this.masked.push(
          [`"mask" hides a difference between the worlds. Without it: ${headline}`, ...shown].join('\n'),
        );
      }
      if (!lab.isStale(round)) pair.frequencies.note(round);
      pair.timing?.note(round);
      await this.look(pair, word, false);
    }
  }

  private async look({ frequencies, timing }: Pair, word: Word, last: boolean): Promise<void> {
    const deadline = OVERTIME * this.settings.budget;
    this.raise(await timing?.look(deadline, last), word);
    this.raise(await frequencies.look(deadline, last), word);
  }

  private raise(difference: Difference | undefined, word: Word): void {
    if (!difference) return;
    const replay = [`seed: ${this.settings.seed}`, ...this.plan.optionsFor(word)].join(', ');
    const lines = [...differenceLines(difference, this.lab.view), `To replay this search, pass { ${replay} }.`];
    throw new TestingError('differs', lines.join('\n'), { inputs: difference.word.map(({ name }) => name) });
  }

  private variants(): Word {
    const { letters, variants } = this.settings;
    if (!variants) return [];
    const all = letters.flatMap((letter) => {
      const exchanges = (!letter.unseen && this.lab.samples.get(letter)?.step.exchanges) || [];
      const own = variantsOf(exchanges.map(({ request }) => request));
      return own.map((variant) => ({ ...letter, name: `${letter.input} (${variant.name})`, variant }));
    });
    if (all.length === 0)
      this.warnings.push(
        '"variants" found no field to vary. It needs a world of http, and a JSON body, a form or a query.',
      );
    return all;
  }

  private noteDoubts(): void {
    const { repeat, leastDifference } = this.settings;
    const advice = 'Raise "budget" to settle it.';
    for (const { timing, frequencies } of this.pairs) {
      if (timing?.undecided)
        this.warnings.push(
          `The last response of ${wordText(timing.undecided.word)} probably ${shiftText(timing.undecided)}. That is not shown to be over ${leastDifference} ms. A quieter machine may settle it.`,
        );
      else if (timing?.unmeasured)
        this.warnings.push(
          `The last response of ${wordText(timing.unmeasured.word)} seemed slower in one world, and there was no time to measure it. A busy machine can cause that. ${advice}`,
        );
      if (frequencies.undecided)
        this.warnings.push(
          `The answers to ${wordText([frequencies.undecided.letter])} may differ between the worlds in this: ${featureText(frequencies.undecided.key)}. ${advice}`,
        );
    }
    const cut = [...this.plan.repeats].filter(([, length]) => repeat === undefined && length < REPEAT);
    if (cut.length > 0)
      this.warnings.push(
        `The time allowed only ${cut.map(([{ name }, length]) => `${named(name)} ×${length}`).join(', ')} in a row, so a limit above that was not reached. Raise "budget", or set "repeat".`,
      );
  }

  /** What a pass has covered. */
  summary(): string {
    const { lab, plan, pairs, settings } = this;
    const repeat = Math.min(...plan.repeats.values());
    const played = [
      `every sequence of up to ${count(plan.depth, 'input')}`,
      ...(plan.repeats.size > 0 ? [`each input ${count(repeat, 'time')} in a row`] : []),
      count(plan.walks, 'random walk'),
      ...(settings.variants ? [count(plan.variants, 'odd variant')] : []),
    ];
    const timed = pairs[0]!.timing?.pairs;
    const varying = innermost(pairs.flatMap(({ answers }) => [...answers.varying]));
    return [
      `No difference between ${settings.worlds.map(([world]) => named(world)).join(' and ')}`,
      `in ${count(this.sequences, 'sequence')}, ${count(lab.harness.queries, 'start')} and ${lab.seconds.toFixed(1)} s: ${played.join(', ')}.`,
      timed === undefined
        ? 'Response times were not compared.'
        : `${count(timed, 'pair')} of response times showed no difference over ${settings.leastDifference} ms.`,
      ...(varying.length > 0
        ? [`Compared by frequency, as they vary by chance: ${varying.slice(0, 5).map(escape).join(', ')}.`]
        : []),
      ...(this.reach.isHttp && !settings.variants ? ['Odd values were not tried; "variants: true" does that.'] : []),
    ].join(' ');
  }
}
