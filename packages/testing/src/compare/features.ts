// What an intruder could measure in an answer, as numbers. Two worlds differ if some feature is distributed differently in them.
import type { Renamed } from '../renamer.js';
import { fieldsOf, isOuter } from './fields.js';

/**
 * `is`, `has` and `lacks` say that a field is this text, has this phrase or lacks this usual part, and `character` that a random
 * value has this one at some place. They are 0 where they are absent.
 *
 * `number` is a field's nth number, `rise` how much that grew since its last answer, and `repeats` whether it stayed the same.
 * `count` is how many characters of some class there are, and `new` how many words
 * that the field has not had before. `step` is like `rise`, for the nth word that has changed, read as a number in base 36.
 */
export type Kind = 'is' | 'has' | 'lacks' | 'character' | 'number' | 'rise' | 'repeats' | 'count' | 'new' | 'step';

export interface Feature {
  readonly kind: Kind;
  readonly field: string;
  readonly detail: string;
}

export type Features = ReadonlyMap<string, number>;

const MOST_NUMBERS = 16;
const MOST_STEPS = 4;
const LONG_TEXT = 4000;
const MOST_CHARACTERS = 2048;
const WORD = /([\p{L}\p{N}#]+)/u;
const CLASSES = Object.entries({ digits: /\D/g, 'capital letters': /[^A-Z]/g, 'small letters': /[^a-z]/g });

const keyOf = (kind: Kind, field: string, detail: string | number): string =>
  `${kind}\0${field.replaceAll('\0', '')}\0${detail}`;

export function featureOf(key: string): Feature {
  const [kind, field, ...detail] = key.split('\0');
  return { kind: kind as Kind, field: field!, detail: detail.join('\0') };
}

export const isPresence = (key: string): boolean => /^(is|has|lacks|character)\0/.test(key);

export const valueOf = (features: Features, key: string): number | undefined =>
  features.get(key) ?? (isPresence(key) ? 0 : undefined);

function addCounts(features: Map<string, number>, field: string, text: string, letters = text): void {
  features.set(keyOf('count', field, 'characters'), text.length);
  for (const [name, others] of CLASSES) features.set(keyOf('count', field, name), letters.replace(others, '').length);
}

/** `pieces` are words with what lies between them. Phrases show punctuation and order, even where another word is noise. */
function phrasesOf(pieces: readonly string[]): Set<string> {
  const phrases = new Set(pieces);
  for (let i = 1; i < pieces.length; i += 2) {
    const ended = pieces[i]! + pieces[i + 1]!;
    phrases.add(ended).add(ended + (pieces[i + 2] ?? ''));
  }
  phrases.delete('');
  return phrases;
}

/** Most of a long page is the same in every answer, and reading all its words each time would use up the budget. */
export class Boilerplate {
  private readonly first = new Map<string, Set<string>>();

  /** What a text has, and what it lacks, of the lines and tags of the first long text in this place. */
  strip(place: string, text: string): { own: string; lacking: string[] } {
    if (text.length < LONG_TEXT) return { own: text, lacking: [] };
    const parts = new Set(text.match(/[^\n>]*[\n>]?/g));
    const usual = this.first.get(place) ?? this.first.set(place, parts).get(place)!;
    const own = [...parts].filter((part) => !usual.has(part)).join('');
    return { own, lacking: [...usual].filter((part) => !parts.has(part)) };
  }
}

/** For each answer of a run, which are those to `inputs`. */
export function featuresOf(
  answers: readonly string[],
  inputs: readonly string[],
  boilerplate: Boilerplate,
): Features[] {
  const before = new Map<string, number>();
  const lastWords = new Map<string, readonly string[]>();
  const allWords = new Map<string, Set<string>>();
  return answers.map((answer, at) => {
    const features = new Map<string, number>();
    for (const [field, text] of fieldsOf(answer)) {
      features.set(keyOf('is', field, text), 1);
      if (isOuter(field)) continue;
      const { own, lacking } = boilerplate.strip(`${inputs[at]}\0${field}`, text);
      for (const part of lacking) features.set(keyOf('lacks', field, part), 1);
      const pieces = own.split(WORD);
      const has = keyOf('has', field, '');
      for (const phrase of phrasesOf(pieces)) features.set(has + phrase, 1);
      addCounts(features, field, text, own);

      const words = pieces.filter((_, i) => i % 2 === 1);
      const known = allWords.get(field) ?? allWords.set(field, new Set()).get(field)!;
      const size = known.size;
      for (const word of words) known.add(word);
      features.set(keyOf('new', field, ''), known.size - size);
      const earlier = lastWords.get(field) ?? [];
      const steps = words.flatMap((word, i) =>
        earlier[i] === undefined || earlier[i] === word
          ? []
          : parseInt(word.slice(-8), 36) - parseInt(earlier[i].slice(-8), 36) || [],
      );
      for (const [i, step] of steps.slice(0, MOST_STEPS).entries()) features.set(keyOf('step', field, i), step);
      lastWords.set(field, words);

      for (const [i, digits] of (own.match(/\d+(\.\d+)?/g) ?? []).slice(0, MOST_NUMBERS).entries()) {
        const [key, value] = [keyOf('number', field, i), Number(digits)];
        features.set(key, value);
        if (before.has(key)) {
          features.set(keyOf('rise', field, i), value - before.get(key)!);
          features.set(keyOf('repeats', field, i), Number(value === before.get(key)));
        }
        before.set(key, value);
      }
    }
    return features;
  });
}

/** How the field of a random value's feature begins. */
const RANDOM = 'the random value';

export const isOfRandomValue = (key: string): boolean => featureOf(key).field.startsWith(RANDOM);

/** What renaming takes out: a random value may have a part that is not random, such as the claims of a signed token. */
export function charactersOf(renamed: readonly Renamed[]): Features {
  const features = new Map<string, number>();
  for (const { slot, value } of renamed) {
    const field = slot ? `${RANDOM} after ${slot}` : RANDOM;
    addCounts(features, field, value);
    for (let i = 0; i < Math.min(value.length, MOST_CHARACTERS); i++)
      features.set(keyOf('character', field, `${i + 1} ${value[i]}`), 1);
  }
  return features;
}
