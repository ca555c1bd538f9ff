// Finds a sequence that two worlds always answer differently, shrinks it, and confirms it on fresh systems.
import { featureOf, valueOf } from './features.js';
import { keyOfWord } from './lab.js';
import type { Lab, Named, Round, Two, View, Word } from './lab.js';
import { chanceOfSeparation } from './statistics.js';

/** A feature of one step's answer that is greater in each run of one world than in any run of the other. */
interface Separator {
  readonly step: number;
  readonly key: string;
}

export interface AnswerDifference {
  readonly kind: 'answer';
  readonly word: Word;
  /** The features of the last answer that tell the worlds apart. */
  readonly keys: readonly string[];
  readonly rounds: readonly Round[];
}

/** The chance of a false alarm that is accepted for one sequence, in a field that varies by chance. */
const CHANCE = 1e-7;
/** A field that has never varied is confirmed in at least this many rounds, and in as many more as are quick. */
const [FEWEST_ROUNDS, QUICK_SECONDS] = [3, 0.4];
const SHRINK_SECONDS = 10;
const MOST_ATTEMPTS = 3;

export class Answers {
  /** The fields in which one world has answered the same sequence in two ways, even after renaming. */
  readonly varying = new Set<string>();

  constructor(
    private readonly lab: Lab,
    private readonly worlds: Two<Named>,
    private readonly view: View,
  ) {}

  /** `first` is a round of this word. `alphabet` is what a shorter sequence may be made of. */
  async examine(word: Word, first: Round, alphabet: Word): Promise<AnswerDifference | undefined> {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const found = await this.separate(word, attempt === 0 ? [first] : [], false);
      if (!found) return undefined;
      const short = await this.shrink(found.word, alphabet);
      const confirmed =
        (await this.separate(short, [], true)) ??
        (short.length < found.word.length ? await this.separate(found.word, [], true) : undefined);
      if (confirmed) return confirmed;
    }
    return undefined;
  }

  /** Plays rounds until nothing separates the worlds, or what still does can hardly be chance. */
  private async separate(
    word: Word,
    given: readonly Round[],
    confirming: boolean,
  ): Promise<AnswerDifference | undefined> {
    const { lab, view } = this;
    const began = lab.seconds;
    const rounds = given.length > 0 ? [...given] : [await lab.round(this.worlds, word)];
    if (view.areAlike(rounds[0]!)) return undefined;
    for (;;) {
      const round = await lab.round(this.worlds, word);
      rounds.push(round);
      for (const side of [0, 1] as const) view.learnFrom(rounds[0]![side], round[side]);
      if (lab.isStale(rounds[0]!)) return this.separate(word, [], confirming);
      if (rounds.length === 2) for (const run of rounds.flat()) view.remember(run);
      for (const side of [0, 1] as const) this.noteVarying([rounds[0]![side], round[side]]);

      const all = this.separators(rounds);
      if (all.length === 0) return undefined;
      const steady = all.filter(({ key }) => !this.varying.has(featureOf(key).field));
      const isCertain = 2 * chanceOfSeparation(rounds.length) * word.length <= CHANCE;
      const isEnough = !confirming || (rounds.length >= FEWEST_ROUNDS && lab.seconds - began > QUICK_SECONDS);
      if (!isCertain && !(isEnough && steady.length > 0)) continue;
      const { step } = (isCertain ? all : steady)[0]!;
      const keys = (isCertain ? all : steady).filter((one) => one.step === step).map(({ key }) => key);
      return { kind: 'answer', word: word.slice(0, step + 1), keys, rounds };
    }
  }

  private noteVarying(twins: Round): void {
    if (this.view.areAlike(twins)) return;
    const [left, right] = twins.map((run) => this.view.features(run));
    for (const [step, features] of left!.entries())
      for (const [own, other] of [
        [features, right![step]!],
        [right![step]!, features],
      ] as const)
        for (const key of own.keys())
          if (key.startsWith('is\0') && !other.has(key)) this.varying.add(featureOf(key).field);
  }

  private separators(rounds: readonly Round[]): Separator[] {
    if (rounds.some((round) => this.view.areAlike(round))) return [];
    const sides = [0, 1].map((side) => rounds.map((round) => this.view.features(round[side]!)));
    return sides[0]![0]!.flatMap((first, step) =>
      [...new Set([...first.keys(), ...sides[1]![0]![step]!.keys()])].flatMap((key) => {
        if (valueOf(first, key) === valueOf(sides[1]![0]![step]!, key)) return [];
        const [a, b] = sides.map((runs) => runs.map((run) => valueOf(run[step]!, key) ?? NaN)) as [number[], number[]];
        return Math.max(...a) < Math.min(...b) || Math.max(...b) < Math.min(...a) ? [{ step, key }] : [];
      }),
    );
  }

  /** Drops inputs while the worlds still differ, and then tries all shorter sequences for as long as that is quick. */
  private async shrink(found: Word, alphabet: Word): Promise<Word> {
    const { lab } = this;
    const began = lab.seconds;
    const tried = new Set<string>();
    let word = found;
    const accept = async (shorter: Word): Promise<boolean> => {
      const key = keyOfWord(shorter);
      const isPrefix = shorter.every((letter, i) => letter === word[i]);
      if (isPrefix || tried.has(key) || lab.seconds - began > SHRINK_SECONDS) return false;
      tried.add(key);
      const difference = await this.separate(shorter, [], false);
      if (difference) word = difference.word;
      return difference !== undefined;
    };
    await accept(word.slice(-1));
    for (let size = word.length >> 1; size > 0; size >>= 1)
      for (let i = 0; i + size < word.length;) if (!(await accept(word.toSpliced(i, size)))) i += size;

    const deadline = lab.seconds + QUICK_SECONDS / 2;
    const queue: Word[] = alphabet.map((letter) => [letter]);
    for (const shorter of queue) {
      if (shorter.length >= word.length || lab.seconds > deadline || (await accept(shorter))) break;
      queue.push(...alphabet.map((letter) => [...shorter, letter]));
    }
    return word;
  }
}
