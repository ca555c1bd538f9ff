// Which sequences are played, and in what order. Some always are. The rest fill the time budget.
import type { Letter } from '../play.js';
import type { Dice } from '../random.js';
import { keyOfWord } from './lab.js';
import type { Lab, Word } from './lab.js';

/** What the caller has asked for outright is played whatever the budget. */
export interface Effort {
  readonly budget: number;
  readonly depth?: number | undefined;
  readonly repeat?: number | undefined;
  readonly walks?: number | undefined;
}

export const REPEAT = 128;
const WALKS = 50;
const LONGEST_WALK = 60;
const FEW_WORDS = 150;
const DEEPEST = 6;
/** Of the budget: by when the short sequences make way, and how much the long repeats may spend on their steps. */
const [SHORT_SHARE, REPEAT_SHARE] = [0.2, 0.7];

const times = (letter: Letter, n: number): Word => Array<Letter>(n).fill(letter);

/** All inputs, beginning after this one. Those of someone else go first, as only a later answer can show what they did. */
function othersAfter(letters: Word, letter: Letter): Word {
  const at = letters.indexOf(letter) + 1;
  const all = [...letters.slice(at), ...letters.slice(0, at)];
  return [...all.filter(({ unseen }) => unseen), ...all.filter(({ unseen }) => !unseen)];
}

/** One start for each input. A repeat shows a counter, and whether a value stays the same. */
export const openings = (letters: Word): Word[] =>
  letters.map((letter) => [...times(letter, letter.unseen ? 1 : 2), ...othersAfter(letters, letter)]);

function* allWords(letters: Word, length: number): Generator<Word> {
  if (length === 0) yield [];
  else for (const head of allWords(letters, length - 1)) for (const letter of letters) yield [...head, letter];
}

export class Plan {
  /** Every sequence of up to this many inputs has been played. */
  depth = 0;
  walks = 0;
  variants = 0;
  /** How often each input has been sent in a row. */
  readonly repeats = new Map<Letter, number>();
  private lastWalk: Word = [];
  private readonly played = new Set<string>();

  constructor(
    private readonly lab: Lab,
    private readonly letters: Word,
    private readonly effort: Effort,
    private readonly dice: Dice,
    /** How many runs a sequence takes at least. */
    private readonly runs: number,
  ) {}

  /** `variantsOf` is asked once the inputs have shown their requests. */
  *words(variantsOf: () => Word): Generator<Word> {
    for (const word of this.stages(variantsOf)) {
      // What someone else does last, nobody sees.
      const seen = word.slice(0, word.findLastIndex(({ unseen }) => !unseen) + 1);
      if (seen.length === 0 || this.played.has(keyOfWord(seen))) continue;
      for (let length = 1; length <= Math.min(seen.length, DEEPEST); length++)
        this.played.add(keyOfWord(seen.slice(0, length)));
      yield seen;
    }
  }

  private *stages(variantsOf: () => Word): Generator<Word> {
    const { lab, letters, effort } = this;
    yield* openings(letters);
    this.depth = 1;
    const deeper = this.deeper();
    const isShortOpen = (): boolean => this.depth < 3 && lab.seconds < SHORT_SHARE * effort.budget;
    while (effort.depth === undefined ? isShortOpen() : this.depth < effort.depth) {
      const { value, done } = deeper.next();
      if (done) break;
      yield value;
    }
    const variants = variantsOf();
    for (const variant of variants) {
      yield [variant, variant, ...letters];
      this.variants++;
    }
    yield* this.longRepeats();
    const walks = this.randomWalks(variants);
    if (effort.walks !== undefined) yield* walks;

    const rest = new Set([deeper, walks, this.repeatsInContext(), this.variantsInContext(variants)]);
    while (rest.size > 0) {
      for (const stage of rest) {
        if (lab.seconds > effort.budget) return;
        const { value, done } = stage.next();
        if (done) rest.delete(stage);
        else if (this.costOf(value) < effort.budget - lab.seconds) yield value;
        else rest.delete(stage);
      }
    }
  }

  private *deeper(): Generator<Word> {
    const { letters, effort } = this;
    const isDue = (length: number): boolean =>
      effort.depth === undefined
        ? length <= 3 || (length <= DEEPEST && letters.length ** length <= FEW_WORDS)
        : length <= effort.depth;
    for (let length = 2; isDue(length); this.depth = length++) yield* allWords(letters, length);
  }

  /** In seconds, without the starts. */
  private costOf(word: Word): number {
    return this.runs * this.lab.costOfSteps(word);
  }

  /** These find lock-outs and limits. The quickest inputs go first, and leave what time they do not need to the others. */
  private *longRepeats(): Generator<Word> {
    const { letters, effort } = this;
    let left = REPEAT_SHARE * effort.budget;
    const order = letters.toSorted((a, b) => this.costOf([a]) - this.costOf([b]));
    for (const [i, letter] of order.entries()) {
      let share = left / (order.length - i);
      // An input that is locked out may get much quicker, so what fits is worked out again after each run.
      for (;;) {
        const length = effort.repeat ?? Math.max(8, Math.min(REPEAT, Math.floor(share / this.costOf([letter]))));
        const done = this.repeats.get(letter) ?? 0;
        if (length <= done || (length < REPEAT && length < 2 * done)) break;
        yield [...times(letter, length), ...othersAfter(letters, letter)];
        this.repeats.set(letter, length);
        const spent = this.costOf(times(letter, length));
        [share, left] = [share - spent, left - spent];
      }
    }
  }

  /** A lock may need another input before it, or show only in the very next answer to another. */
  private *repeatsInContext(): Generator<Word> {
    const { letters } = this;
    for (const [letter, length] of this.repeats) {
      for (const other of letters.filter((one) => one !== letter)) {
        yield [...times(letter, length), other, letter];
        yield [other, ...times(letter, length), ...othersAfter(letters, letter)];
      }
    }
  }

  private *variantsInContext(variants: Word): Generator<Word> {
    for (const letter of this.letters)
      for (const variant of variants)
        yield* [
          [letter, variant, letter],
          [variant, letter],
        ];
  }

  private *randomWalks(variants: Word): Generator<Word> {
    const { letters, dice } = this;
    const pick = (): Letter => dice.pick(variants.length > 0 && dice.below(4) === 0 ? variants : letters);
    while (this.walks < (this.effort.walks ?? WALKS)) {
      // Some walks keep to a few inputs, since any other may be the one that resets a counter.
      const few = this.walks % 2 === 0 ? undefined : [pick(), pick(), pick()];
      const walk = Array.from({ length: 1 + dice.below(LONGEST_WALK) }, () => (few ? dice.pick(few) : pick()));
      this.lastWalk = [...walk, dice.pick(letters.filter(({ unseen }) => !unseen))];
      yield this.lastWalk;
      this.walks++;
    }
  }

  /** The options that reach this sequence again on a machine of any speed. */
  optionsFor(word: Word): string[] {
    return keyOfWord(word) === keyOfWord(this.lastWalk) ? [`walks: ${this.walks + 1}`] : [];
  }
}
