// Where answers vary by chance, no single run tells the worlds apart, but some feature may be more frequent in one. All rounds are
// pooled to pick a suspect, which is then tested on fresh rounds alone. So looking at many features costs no false alarms.
import type { Letter } from '../play.js';
import { charactersOf, featureOf, isOfRandomValue, valueOf } from './features.js';
import type { Features } from './features.js';
import { isOuter } from './fields.js';
import { keyOfWord, wordOf } from './lab.js';
import type { Lab, Named, Round, Run, Two, Word } from './lab.js';
import { evidenceOf } from './statistics.js';

export interface FrequencyDifference {
  readonly kind: 'frequency';
  readonly word: Word;
  readonly letter: Letter;
  readonly key: string;
  /** The feature in each answer to `letter`, for each world. */
  readonly values: Two<number[]>;
  readonly rounds: readonly Round[];
}

interface Tally {
  readonly letter: Letter;
  readonly key: string;
  /** Of the rounds' scores, and of their squares. */
  sum: number;
  squares: number;
  /** The sequences with the lowest and the highest score. */
  readonly extremes: [{ score: number; word: Word }, { score: number; word: Word }];
}

/** A false alarm has a chance of at most one in this, for each suspect. */
const EVIDENCE = 1e6;
const HOPELESS = 0.3;
const SUSPICIOUS = 4;
const MOST_ROUNDS = 2000;
const MOST_TALLIES = 200_000;
const MOST_NOISY = 50;

const strengthOf = ({ sum, squares }: Tally): number => (squares > 0 ? Math.abs(sum) / Math.sqrt(squares) : 0);

export class Frequencies {
  /** Sequences that the worlds have answered differently, by chance as far as is known. */
  readonly noisy = new Map<string, Word>();
  /** A suspect that time did not allow to clear. */
  undecided: Tally | undefined;
  private readonly tallies = new Map<string, Tally>();
  private readonly suspects = new Set<string>();
  private rounds = 0;

  constructor(
    private readonly lab: Lab,
    private readonly worlds: Two<Named>,
  ) {}

  note(round: Round): void {
    const { view } = this.lab;
    const word = wordOf(round[0]);
    const scores = new Map<string, { letter: Letter; key: string; sum: number }>();
    const add = (letter: Letter, a: Features, b: Features): void => {
      for (const key of new Set([...a.keys(), ...b.keys()])) {
        const sign = Math.sign((valueOf(a, key) ?? NaN) - (valueOf(b, key) ?? NaN));
        if (!sign) continue;
        const id = `${letter.name}\0${key}`;
        scores.set(id, { letter, key, sum: (scores.get(id)?.sum ?? 0) + sign });
      }
    };
    const [a, b] = [view.read(round[0]), view.read(round[1])];
    const counts = new Map<Letter, number>();
    const alike = view.areAlike(round);
    for (const [i, letter] of word.entries()) {
      if (!counts.has(letter)) add(letter, charactersOf(a.renamed[i]!), charactersOf(b.renamed[i]!));
      counts.set(letter, (counts.get(letter) ?? 0) + 1);
      if (!alike) add(letter, view.features(round[0])[i]!, view.features(round[1])[i]!);
    }
    if (!alike && this.noisy.size < MOST_NOISY) this.noisy.set(keyOfWord(word), word);
    this.rounds++;

    if (this.tallies.size > MOST_TALLIES)
      for (const [id, tally] of this.tallies) if (strengthOf(tally) <= 1) this.tallies.delete(id);
    for (const [id, { letter, key, sum }] of scores) {
      const isCharacter = isOfRandomValue(key);
      // Scaled so that a long sequence is no noisier than a short one.
      const score = isCharacter ? sum : sum / Math.sqrt(counts.get(letter)!);
      const shown = { score, word: isCharacter ? word.slice(0, word.indexOf(letter) + 1) : word };
      const tally = this.tallies.get(id) ?? { letter, key, sum: 0, squares: 0, extremes: [shown, shown] };
      tally.sum += score;
      tally.squares += score * score;
      if (score < tally.extremes[0].score) tally.extremes[0] = shown;
      if (score > tally.extremes[1].score) tally.extremes[1] = shown;
      this.tallies.set(id, tally);
      if (strengthOf(tally) >= SUSPICIOUS) this.suspects.add(id);
    }
  }

  /** At the `last` look, few rounds must do: a feature is then suspect if nearly all of them agree on it. */
  async look(deadline: number, last: boolean): Promise<FrequencyDifference | undefined> {
    const least = last ? Math.max(2.2, Math.min(3.5, 0.75 * Math.sqrt(this.rounds))) : SUSPICIOUS;
    const ids = last ? [...this.tallies.keys()] : [...this.suspects];
    this.suspects.clear();
    const rank = (id: string): number => {
      const tally = this.tallies.get(id);
      if (!tally || strengthOf(tally) < least) return 0;
      // Among equals, the feature that reads best.
      const { kind, field } = featureOf(tally.key);
      return strengthOf(tally) + (isOuter(field) ? -0.02 : kind === 'is' ? 0.01 : 0);
    };
    const ranked = ids.filter(rank).sort((a, b) => rank(b) - rank(a));
    for (const id of ranked.slice(0, 3)) {
      const tally = this.tallies.get(id)!;
      this.tallies.delete(id);
      const found = await this.confirm(tally, deadline);
      if (found) return found;
    }
    return undefined;
  }

  private valuesOf(run: Run, { letter, key }: Tally): number[] {
    const { view } = this.lab;
    const features = (i: number): Features =>
      isOfRandomValue(key) ? charactersOf(view.read(run).renamed[i]!) : view.features(run)[i]!;
    return run.steps.flatMap((step, i) => (step.letter === letter ? (valueOf(features(i), key) ?? NaN) : []));
  }

  private async confirm(tally: Tally, deadline: number): Promise<FrequencyDifference | undefined> {
    const { letter, key, sum, extremes } = tally;
    const whole = extremes[sum > 0 ? 1 : 0].word;
    const word = whole.slice(0, whole.lastIndexOf(letter) + 1);
    const values: Two<number[]> = [[], []];
    const rounds: Round[] = [];
    let [wins, losses] = [0, 0];
    while (rounds.length < MOST_ROUNDS) {
      const round = await this.lab.round(this.worlds, word);
      rounds.push(round);
      const [a, b] = [this.valuesOf(round[0], tally), this.valuesOf(round[1], tally)];
      values[0].push(...a);
      values[1].push(...b);
      const score = Math.sign(sum) * a.reduce((total, value, i) => total + (Math.sign(value - b[i]!) || 0), 0);
      if (score > 0) wins++;
      if (score < 0) losses++;
      const evidence = evidenceOf(wins, losses);
      if (evidence >= EVIDENCE) return { kind: 'frequency', word, letter, key, values, rounds };
      // Evidence that keeps growing is followed past the budget, since a pass would be wrong.
      const isPromising = evidence > 1.05 ** rounds.length;
      if (evidence < HOPELESS || (rounds.length >= 100 && wins <= losses)) return undefined;
      if (!isPromising && this.lab.seconds > deadline) break;
    }
    if (evidenceOf(wins, losses) > 100) this.undecided = tally;
    return undefined;
  }
}
