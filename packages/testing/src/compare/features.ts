// What an intruder could measure in an answer, as numbers. Two worlds differ if some feature is distributed differently in them.
import type { Renamed } from '../renamer.js';
import { fieldsOf, isOuter } from './fields.js';

/**
 * `is` and `has` say that a field has this text or this word, and `character` that a random value has this one at some place.
 * They are 0 where they are absent. `number` is a field's nth number, and `rise` how much that grew since its last answer.
 * `repeats` says whether it stayed the same.
 */
export type Kind = 'is' | 'has' | 'character' | 'number' | 'rise' | 'repeats';

export interface Feature {
  readonly kind: Kind;
  readonly field: string;
  readonly detail: string;
}

export type Features = ReadonlyMap<string, number>;

const MOST_NUMBERS = 16;
const MOST_CHARACTERS = 256;

const keyOf = (kind: Kind, field: string, detail: string | number): string =>
  `${kind}\0${field.replaceAll('\0', '')}\0${detail}`;

export function featureOf(key: string): Feature {
  const [kind, field, ...detail] = key.split('\0');
  return { kind: kind as Kind, field: field!, detail: detail.join('\0') };
}

export const isPresence = (key: string): boolean => /^(is|has|character)\0/.test(key);

export const valueOf = (features: Features, key: string): number | undefined =>
  features.get(key) ?? (isPresence(key) ? 0 : undefined);

/** For each answer of a run. */
export function featuresOf(answers: readonly string[]): Features[] {
  const before = new Map<string, number>();
  return answers.map((answer) => {
    const features = new Map<string, number>();
    for (const [field, text] of fieldsOf(answer)) {
      features.set(keyOf('is', field, text), 1);
      if (isOuter(field)) continue;
      for (const word of text.match(/[\p{L}\p{N}#]+/gu) ?? []) features.set(keyOf('has', field, word), 1);
      for (const [i, digits] of (text.match(/\d+(\.\d+)?/g) ?? []).slice(0, MOST_NUMBERS).entries()) {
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

/** What renaming takes out: a random value may have a part that is not random, such as the claims of a signed token. */
export function charactersOf(renamed: readonly Renamed[]): Features {
  const features = new Map<string, number>();
  for (const { slot, value } of renamed)
    for (let i = 0; i < Math.min(value.length, MOST_CHARACTERS); i++)
      features.set(keyOf('character', slot, `${i + 1} ${value[i]}`), 1);
  return features;
}
