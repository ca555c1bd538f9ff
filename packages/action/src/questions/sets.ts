// How a check's states, and those in which a run can start, may ask less.
import { formatTerm } from '@efa/core';
import type { Term } from '@efa/core';
import { TRUE, isOfInitialStates, not, holds } from '@efa/core/internal';
import { pairsAmong, pairsOutside } from './pairs.js';
import type { Comparison, Question } from './question.js';
import { outside, overlap, saying, textOf, toSome, within } from './selectors.js';
import type { Selector } from './selectors.js';
import type { Group } from './version.js';

type Implies = (premise: Term | undefined, conclusion: Term | undefined) => boolean;

/** The states that are not secret. If the secret is about one component, its other states say that exactly. */
function notSecret({ secret, states }: Question): Selector[] {
  const [only, ...more] = new Set(secret.flatMap((selector) => selector.map(([component]) => component)));
  const all = only === undefined || more.length > 0 ? states : states.filter((own) => own[0]![0] === only);
  return outside(all, secret);
}

function gainedCover(before: Question, after: Question, implies: Implies): Selector[] {
  const [was, is] = [before.asked, after.asked];
  const named = after.nonSecret ?? (is.nonSecretWhen && after.states);
  if (before.nonSecret) return outside(named ?? (is.secretWhen ? after.states : notSecret(after)), before.nonSecret);
  // The default cover is all that is not secret, so between two defaults it grows only where the secret shrinks.
  if (was.nonSecretWhen || !named) return [];
  if (is.nonSecretWhen && was.secretWhen && implies(is.nonSecretWhen, not(holds(was.secretWhen)))) return [];
  return named.filter(toSome(before.secret, overlap));
}

export const ofSets: Comparison = (before, after, prover) => {
  const [was, is] = [before.asked, after.asked];
  const declared = [...after.version.variables, ...before.version.variables];
  const implies: Implies = (premise = TRUE, conclusion = TRUE) => prover.implies(premise, conclusion, declared);
  const lost = before.anywhere && after.anywhere ? [] : outside(before.secret, after.secret);
  const found = saying('no longer secret:', lost.map(textOf));
  if (!implies(was.secretWhen, is.secretWhen)) found.push(`the secret now needs ${formatTerm(is.secretWhen!)}`);
  const where = is.nonSecretWhen ? `, where ${formatTerm(is.nonSecretWhen)}` : '';
  for (const text of saying('now counted as cover:', gainedCover(before, after, implies).map(textOf)))
    found.push(text + where);
  const isDefault = !after.nonSecret && !is.nonSecretWhen;
  const coverWhen = isDefault && after.anywhere && is.secretWhen ? not(holds(is.secretWhen)) : is.nonSecretWhen;
  if (!implies(coverWhen, was.nonSecretWhen)) found.push(`the cover no longer needs ${formatTerm(was.nonSecretWhen!)}`);
  return found;
};

export const ofBothWays: Comparison = (before, after, prover) => {
  if (!before.asked.bothWays) return [];
  if (!after.asked.bothWays) return ['bothWays is dropped'];
  // It asks the same with the two sets swapped. Otherwise, what one direction gains the other loses.
  const swapped = swap(after);
  if (swapped && [ofSets(before, swapped, prover), ofSets(swapped, before, prover)].flat().length === 0) return [];
  return ofSets(after, before, prover).length > 0 ? ['the other direction of bothWays may ask less'] : [];
};

function swap(question: Question): Question | undefined {
  const { secret, nonSecret, asked } = question;
  const { secretWhen, nonSecretWhen } = asked;
  if (!nonSecret) return undefined;
  const swapped = { ...asked, secretWhen: nonSecretWhen, nonSecretWhen: secretWhen };
  return { ...question, anywhere: false, secret: nonSecret, nonSecret: secret, asked: swapped };
}

/** A check with `bothWays` whose two sets have only changed places asks the same. */
export const ofSides: Comparison = (before, after, prover) => {
  const found = ofSets(before, after, prover);
  const swapped = found.length > 0 && after.asked.bothWays && swap(after);
  return swapped && ofSets(before, swapped, prover).length === 0 ? [] : found;
};

export const ofPairs: Comparison = (before, after) => {
  if (!before.pairs || !after.pairs) return [];
  const gained = before.coverPairs
    ? after.coverPairs
      ? pairsOutside(after.coverPairs, before.coverPairs)
      : ['any other pair']
    : pairsAmong(after.coverPairs ?? [], before.pairs);
  return [
    ...saying('no longer secret:', pairsOutside(before.pairs, after.pairs)),
    ...saying('now counted as cover:', gained),
  ];
};

/**
 * The starts that `own` has beyond `other`, from which a run may meet a state that `matters`. A start that only takes the
 * place of another is a change to the system.
 */
function furtherStarts(own: Question, other: Question, matters: (state: Selector) => boolean): string[] {
  const level = [own, other].every(({ version }) => version.alternatives.length > 0) ? 'alternatives' : 'components';
  const theirs = (kind: typeof level, { component, name }: Pick<Group, 'component' | 'name'>): Group | undefined =>
    other.version[kind].find((group) => group.component === component && group.name === name);
  const groups = own.version.components.flatMap((whole) => {
    const counterpart = theirs('components', whole);
    if (!counterpart) return [];
    const parts = own.version[level].filter(({ component }) => component === whole.component);
    return parts.length > 0 && other.version[level].some(({ component }) => component === whole.component)
      ? parts.map((part) => [part, theirs(level, part)?.initial ?? []] as const)
      : [[whole, counterpart.initial] as const];
  });
  return groups.flatMap(([{ initial, states }, had]) => {
    const further = initial.length > had.length ? outside(initial, had) : [];
    if (isOfInitialStates(own.asked.property)) return further.filter(matters).map(textOf);
    return further.length > 0 && states.some(matters) ? further.map(textOf) : [];
  });
}

/** A further start, such as a decoy in `oneOf`, gives cover. One that is gone takes its secrets with it. */
export const ofStarts: Comparison = (before, after) => {
  const all = (): boolean => true;
  const isSecret = toSome(after.secret, within);
  const mayCover = after.nonSecret
    ? toSome(after.nonSecret, overlap)
    : after.anywhere || after.asked.secretWhen || after.asked.nonSecretWhen
      ? all
      : (state: Selector) => !isSecret(state);
  const [gained, lost] = before.asked.bothWays ? [all, all] : [mayCover, toSome(before.secret, overlap)];
  return [
    ...saying('a cover run may now start in', furtherStarts(after, before, gained)),
    ...saying('a secret run can no longer start in', furtherStarts(before, after, lost)),
  ];
};
