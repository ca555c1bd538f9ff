// Gives random values names, so that two runs can be compared. A value is random if it changes when one world is run twice.
// Its name keeps what an intruder can use: its length, and whether it is the same as before.
import { DATE, distanceOf, timeOf } from './clock.js';

const SHORTEST_TOKEN = 8;
/** A stretch of the characters that identifiers, Base64 and percent-encoding use. */
const WORD = /[\w+/.%~-]+/g;
/** A date, or a word that is long enough for a token. Pages are long, so the other words are not visited. */
const LONG_WORD = new RegExp(`${DATE.source}|[\\w+/.%~-]{${SHORTEST_TOKEN},}`, 'g');
const PUNCTUATION = /[^\w+/.%~-]*$/;
/** A counter changes in fewer places than this. It must not be renamed, since its steps can tell a secret. */
const LEAST_CHANGES = 6;
/** As in `/reset/` or `user_`. */
const PREFIX = /^(?:\/?[a-z]{2,}[-_./])+/;

const WORDS = /^[A-Z]?[a-z]+(?:[-_.][a-z]+)*$|^[A-Z]+(?:_[A-Z]+)+$/;

/** One random value. Its *slot* is the text that leads up to it, such as `token":"`. */
export interface Renamed {
  readonly slot: string;
  readonly value: string;
}

export interface Naming {
  /** `now` is when the answer came, by `Date.now()`. */
  rename(answer: string, now: number): { text: string; renamed: Renamed[] };
}

/** Percent-encoding makes the length of a random value random too. */
const decoded = (word: string): string =>
  word.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

const isProse = (word: string): boolean => /^[\d.-]+$|^\/?[A-Z]?[a-z]{0,15}([-_./][a-z]{1,15})*\.?$/.test(word);

const isLabel = (word: string): boolean => /^[A-Za-z_][A-Za-z_.-]{0,30}$/.test(word);

/** The last label in a text. It is nearly always close to the end, where the first word may be cut. */
const labelIn = (text: string): string | undefined =>
  text.slice(-32).match(WORD)?.slice(1).findLast(isLabel) ?? text.match(WORD)?.findLast(isLabel);

function replaceWords(text: string, replace: (word: string, slot: string) => string): string {
  let [label, end] = ['', 0];
  return text.replace(LONG_WORD, (word, index: number) => {
    const gap = text.slice(end, index);
    label = labelIn(gap) ?? label;
    const given = replace(word, label + PUNCTUATION.exec(gap.slice(-4))![0]);
    if (given === word && isLabel(word)) label = word;
    end = index + word.length;
    return given;
  });
}

export class Renamer {
  /** Grows whenever an answer could get another text than before. */
  version = 0;
  /** Whether some clock is shown to the millisecond. Steps must then lie in different milliseconds, or equal times are chance. */
  needsTicks = false;
  /** Each slot of tokens, with the fixed prefixes that they have there. */
  private readonly tokens = new Map<string, Set<string>>();
  private readonly clocks = new Set<string>();
  /** For each value in such a slot, the one run that showed it. A value that two runs show is no secret of either: it has `null`. */
  private readonly owners = new Map<string, object | null>();

  /** `numbered` names count from 1 by first appearance. The others say only `new`, `same` or `old`, which a finite model can hold. */
  constructor(private readonly style: 'numbered' | 'finite') {}

  get hasTokens(): boolean {
    return this.tokens.size > 0;
  }

  /** A server's own `Date` header is known to follow the clock. */
  expectHttp(): void {
    this.clocks.add('Date: ').add('date: ');
  }

  /** Takes two answers of one world to the same inputs. */
  compare(one: string, other: string): void {
    if (one === other) return;
    const now = Date.now();
    const [left, right] = [this.wordsOf(one), this.wordsOf(other)];
    for (const [slot, words] of left) {
      for (const [i, a] of words.entries()) {
        const b = right.get(slot)?.[i];
        if (b === undefined || a === b) continue;
        const time = timeOf(b, now) && timeOf(a, now);
        if (time) this.addClock(slot, time.fine);
        else this.addToken(slot, decoded(a), decoded(b));
      }
    }
  }

  /** Notes which run showed the tokens of an answer. */
  remember(run: object, answer: string): void {
    if (!this.hasTokens) return;
    replaceWords(answer, (word, slot) => {
      const { value } = this.tokenOf(word, slot) ?? {};
      if (value === undefined) return word;
      const owner = this.owners.get(value);
      if (owner === undefined) this.owners.set(value, run);
      else if (owner !== null && owner !== run) {
        this.owners.set(value, null);
        this.version++;
      }
      return '';
    });
  }

  /** For the answers of one run, in order. `started` is when its system was started. */
  naming(started: number): Naming {
    const numbers = new Map<string, Map<string, number>>();
    const latest = new Map<string, string>();
    const identity = (kind: string, slot: string, value: string): string => {
      const known = numbers.get(kind) ?? numbers.set(kind, new Map()).get(kind)!;
      const age = latest.get(slot) === value ? 'same' : known.has(value) ? 'old' : 'new';
      if (!known.has(value)) known.set(value, known.size + 1);
      latest.set(slot, value);
      return `#${this.style === 'numbered' ? known.get(value) : age}`;
    };
    const rename = (answer: string, now: number): ReturnType<Naming['rename']> => {
      const renamed: Renamed[] = [];
      if (!this.hasTokens && this.clocks.size === 0) return { text: answer, renamed };
      const inAnswer = new Map<string, number>();
      const text = replaceWords(answer, (word, slot) => {
        const time = this.clocks.has(slot) ? timeOf(word, now) : undefined;
        if (time) {
          const distance = distanceOf(time, started, now);
          // Two readings within one step may be equal by chance, so each place in the answer counts for itself.
          const place = slot + inAnswer.set(slot, (inAnswer.get(slot) ?? 0) + 1).get(slot);
          const name = `${time.format}-time${time.fine ? identity(place, place, word) : ''}`;
          return distance ? `${name}(${distance})` : word;
        }
        const token = this.tokenOf(word, slot);
        if (!token || this.owners.get(token.value) === null) return word;
        renamed.push({ slot, value: token.value });
        return `${token.prefix}token${identity('token', slot, token.value)}(${token.value.length})`;
      });
      return { text, renamed };
    };
    return { rename };
  }

  private tokenOf(word: string, slot: string): { prefix: string; value: string } | undefined {
    const prefixes = this.tokens.get(slot);
    // A word may stand where a token usually does, such as an error code. A finite model cannot bear a token mistaken for one.
    if (!prefixes || (this.style === 'numbered' && WORDS.test(word))) return undefined;
    const whole = decoded(word);
    const [prefix] = [...prefixes].filter((one) => whole.startsWith(one)).sort((a, b) => b.length - a.length);
    return prefix === undefined ? undefined : { prefix, value: whole.slice(prefix.length) };
  }

  private wordsOf(text: string): Map<string, string[]> {
    const words = new Map<string, string[]>();
    replaceWords(text, (word, slot) => {
      (words.get(slot) ?? words.set(slot, []).get(slot)!).push(word);
      return this.tokenOf(word, slot) ? '' : word;
    });
    return words;
  }

  private addClock(slot: string, fine: boolean): void {
    if (!this.clocks.has(slot)) this.version++;
    this.clocks.add(slot);
    this.needsTicks ||= fine;
  }

  private addToken(slot: string, a: string, b: string): void {
    const changes = [...a].filter((character, i) => character !== b[i]).length;
    if (Math.min(a.length, b.length) < SHORTEST_TOKEN || changes < LEAST_CHANGES || isProse(a) || isProse(b)) return;
    let shared = 0;
    while (a[shared] === b[shared]) shared++;
    const prefix = PREFIX.exec(a.slice(0, shared))?.[0] ?? '';
    const prefixes = this.tokens.get(slot) ?? new Set();
    if (!prefixes.has(prefix)) this.version++;
    this.tokens.set(slot, prefixes.add(prefix));
  }
}
