// A check in the names of its model's earlier version.
import type { Check, StatePair } from '@efa/core';
import { KEYS, isOfInitialStates } from '@efa/core/internal';
import { withoutProduct } from './automata.js';
import type { Pairs } from './pairs.js';
import type { Prover } from './prover.js';
import { outside, parse } from './selectors.js';
import type { Selector } from './selectors.js';
import type { Version } from './version.js';

export interface Question {
  /** Its events are as this check's observer sees them. */
  readonly version: Version;
  /** As loaded. */
  readonly check: Check;
  /** With its variables and terms translated. Its indexes are still those of its own version. */
  readonly asked: Check;
  /** One selector for each state that the check could name. */
  readonly states: readonly Selector[];
  readonly secret: readonly Selector[];
  /** Whether no list of states makes the secret, so that states may come and go. */
  readonly anywhere: boolean;
  readonly nonSecret: readonly Selector[] | undefined;
  readonly pairs: readonly Pairs[] | undefined;
  readonly coverPairs: readonly Pairs[] | undefined;
}

/** The ways in which `after` may ask less than `before`, in words. */
export type Comparison = (before: Question, after: Question, prover: Prover) => string[];

/** @param other the version that these will be compared with */
export function questionsOf(whole: Version, other = whole): Question[] {
  const { model, automata, components, alternatives } = whole;
  return model.checks.map((check) => {
    const version = check.observer ? { ...whole, events: whole.translateEvents(check.observer.events) } : whole;
    const asked = version.translate(withoutProduct(model, check));
    const { property, secret, nonSecret, secretWhen, secretPairs, nonSecretPairs, written } = asked;
    const among = isOfInitialStates(property) ? 'initial' : 'states';

    const select = (texts: readonly string[] | undefined, indexes: readonly number[]): Selector[] => {
      const named = texts?.flatMap((text) => parse(text, automata));
      const own = (named ?? indexes.map((i): Selector => [['', [model.states[i]!]]])).map(version.select);
      // `secret: new` means that alternative, whichever states it has in either version.
      const whole = alternatives.filter((group) => group[among].length > 0 && outside(group[among], own).length === 0);
      const theirs = other.alternatives
        .filter(({ component, name }) => whole.some((group) => group.component === component && group.name === name))
        .flatMap((group) => group[among]);
      return [...own, ...outside(theirs, own)];
    };
    const selectPair = (pair: StatePair): Pairs => ({
      from: select(pair.written?.from, pair.from),
      to: select(pair.written?.to, pair.to),
    });

    const states = components.flatMap((group) => group[among]);
    const anywhere =
      !KEYS[property].includes('secret') ||
      asked.secretValue !== undefined ||
      (secretWhen !== undefined &&
        (written ? written.secret.length === 0 && secret.length > 0 : secret.length === states.length));
    return {
      version,
      check,
      asked,
      states,
      secret: anywhere ? states : select(written?.secret, secret),
      anywhere,
      nonSecret: nonSecret && select(written?.nonSecret, nonSecret),
      pairs: secretPairs?.map(selectPair),
      coverPairs: nonSecretPairs?.map(selectPair),
    };
  });
}
