// Watches for a difference between the worlds while they are learned, so that it is reported even if no model comes of it.
import type { Caller } from '../caller.js';
import { Comparer } from '../compare/compare.js';
import type { Named } from '../compare/lab.js';
import { openings } from '../compare/plan.js';
import { fieldLines, wordText } from '../compare/report.js';
import { TestingError } from '../error.js';
import { Harness } from '../harness.js';
import type { Budgets } from '../harness.js';
import { Reach } from '../reach.js';
import { named } from '../text.js';
import type { Word } from './mealy.js';
import { TooManyStates } from './subject.js';
import { witnessOf } from './tree.js';
import type { Alphabet, Tree } from './tree.js';

export interface Watched extends Pick<Budgets, 'stepTimeout'> {
  readonly expect?: 'opaque' | 'leak';
  readonly repeat?: number;
  readonly seed?: number;
}

/** For a comparison that needs no model, where learning cannot tell whether the worlds differ. */
const COMPARING_SECONDS = 3;

export class Lookout {
  private found: { readonly inputs: readonly string[]; readonly text: string } | undefined;

  constructor(
    private readonly worlds: readonly Named[],
    private readonly alphabet: Alphabet,
    private readonly options: Watched,
    private readonly caller: Caller,
  ) {}

  get hasFound(): boolean {
    return this.found !== undefined;
  }

  /** Plays a few sequences in every world before any is learned, since the first may never finish. */
  async begin(trees: readonly Tree[], maxStates: number): Promise<void> {
    const { letters } = this.alphabet;
    const words = openings(letters).map((word) => word.map((letter) => letters.indexOf(letter)));
    for (const word of words) await this.mirror(trees, word);
    if (!this.found) return;
    // A counter has a new answer each time. One long run shows that it has too many, which learning would take minutes to find.
    for (const tree of trees) {
      for (const [input, word] of words.entries()) {
        if (letters[input]!.unseen) continue;
        await tree.query(word);
        const answers = word.flatMap((own, i) => (own === input ? tree.find(word.slice(0, i + 1))!.answer : []));
        if (new Set(answers).size === answers.length && (await tree.neverRepeats(input, maxStates + 1)))
          throw new TooManyStates(tree.world, maxStates);
      }
    }
  }

  /** Plays a sequence in the worlds that have not had it, and reports the first difference that the trees hold. */
  async mirror(trees: readonly Tree[], word: Word): Promise<void> {
    if (this.found) return;
    for (const tree of trees) await tree.query(word);
    const [first, ...others] = trees;
    for (const other of others) {
      const witness = witnessOf(first!.root, other.root);
      if (witness) return this.report([first!, other], witness);
    }
  }

  private async report(trees: readonly [Tree, Tree], witness: Word): Promise<void> {
    // What is random shows as such when it is asked again.
    for (const tree of [...trees, ...trees]) await tree.playAgain(witness);
    const word = witness.map((input) => this.alphabet.letters[input]!);
    const [a, b] = trees.map((tree) => tree.find(witness)!.answer) as [string, string];
    const names = trees.map(({ world }) => world);
    const headline = `The worlds ${names.map(named).join(' and ')} differ in their last answer to ${wordText(word)}.`;
    this.found = { inputs: word.map(({ name }) => name), text: [headline, ...fieldLines(names, a, b)].join('\n') };

    const { expect } = this.options;
    // A third world, or someone else's inputs at other moments, may still give a cover.
    const isLeak = this.worlds.length === 2 && !this.alphabet.letters.some(({ unseen }) => unseen);
    if (expect === 'opaque' && isLeak) throw this.differs();
    const advice = isLeak
      ? `The model will leak, and only "efa check" fails on that. To fail here, pass expect: 'opaque'; to accept it, expect: 'leak'.`
      : 'Run "efa check" on the model to see whether that gives a world away.';
    if (expect !== 'leak') this.caller.warn(`${this.found.text}\n${advice}`);
  }

  private differs(cause?: TestingError): TestingError {
    const { inputs, text } = this.found!;
    const why = cause ? '\nThere is no model, as learning could not finish. assertIndistinguishable needs none.' : '';
    return new TestingError('differs', text + why, { inputs, ...(cause && { cause }) });
  }

  /** The error to throw when learning fails. A difference between the worlds matters more than why there is no model. */
  async instead(error: TestingError): Promise<TestingError> {
    if (error.code !== 'budget' && error.code !== 'varies') return error;
    if (this.found && error.code === 'budget') return this.differs(error);
    if (error.code === 'budget' && !(error instanceof TooManyStates)) return error;
    const outcome = await this.compare(error.inputs);
    if (outcome instanceof TestingError) return outcome.code === 'differs' ? outcome : error;
    if (error.code !== 'varies') return error;
    const advice =
      'Make sure that each system starts afresh. If the answers vary by design, use assertIndistinguishable, which compares ' +
      'how often each comes. A short comparison found no difference between the worlds. Only if the full one passes too is it ' +
      'safe to "mask" what varies.';
    return new TestingError('varies', `${error.message}\n${advice}`, { world: error.world!, inputs: error.inputs! });
  }

  /** A model of masked answers can be opaque only because of the mask. */
  async checkMask(): Promise<void> {
    if (!this.alphabet.mask || this.found) return;
    const outcome = await this.compare();
    const warnings = Array.isArray(outcome) ? outcome : outcome.code === 'differs' ? [outcome.message] : [];
    for (const warning of warnings) this.caller.warn(warning);
  }

  /** Gives what the mask hides, or why the comparison ended. */
  private async compare(first: readonly string[] = []): Promise<string[] | TestingError> {
    const { letters, mask } = this.alphabet;
    const { seed = 1, repeat, stepTimeout } = this.options;
    const settings = { worlds: this.worlds, letters, mask, seed, repeat, variants: false, budget: COMPARING_SECONDS };
    const comparer = new Comparer(settings, new Harness({ stepTimeout, onProgress() {} }), new Reach(letters, []));
    const word = first.map((input) => letters.find(({ name }) => name === input)!);
    try {
      await comparer.search(word.length > 0 ? [[...word, ...word]] : []);
      return comparer.masked;
    } catch (error) {
      if (error instanceof TestingError) return error;
      throw error;
    }
  }
}
