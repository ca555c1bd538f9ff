// The part of the schema that differs by property. It is apart so that the command can read it without loading the rest.
import type { OddsProperty, Property } from '../model/model.js';
import type { CheckKey } from './schema.js';

const STRONG: CheckKey[] = ['secret', 'secretWhen'];
const SIDES: CheckKey[] = [...STRONG, 'nonSecret', 'nonSecretWhen'];
const WEAK: CheckKey[] = [...SIDES, 'bothWays'];

/** The keys that each property takes beside name, observer and expect. The first names its secret. */
export const KEYS: Record<Property | OddsProperty, readonly CheckKey[]> = {
  'current-state': WEAK,
  'initial-state': WEAK,
  'infinite-step': WEAK,
  'k-step': [...WEAK, 'k'],
  'strong-infinite-step': STRONG,
  'strong-k-step': [...STRONG, 'k'],
  noninterference: ['secretValue', 'secretEvents', 'mayLearn'],
  anonymity: ['secretValue', 'k'],
  'initial-and-final': ['secretPairs', 'nonSecretPairs'],
  guessing: ['secretValue', ...SIDES, 'within', 'atMost'],
  deniability: ['secretValue', ...SIDES, 'mayLearn', 'within', 'ratio'],
};

export const isAboutOdds = (property: unknown): property is OddsProperty =>
  property === 'guessing' || property === 'deniability';

/** Whether the sets of a check are taken among the initial states. */
export const isOfInitialStates = (property: unknown): boolean => property === 'initial-state' || isAboutOdds(property);

/** Whether k is a number of secret values, where otherwise it is one of units. */
export const countsValues = (property: Property): boolean => KEYS[property].includes('secretValue');
