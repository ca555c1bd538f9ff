// Whether one version of a check asks less than another. What cannot be shown to ask as much counts as asking less.
import { isDeepStrictEqual } from 'node:util';
import { weakerProperty } from '@efa/cli/internal';
import type { Check, Location } from '@efa/core';
import { FILE_START, ROLES, uncomposedOf } from '@efa/core/internal';
import { shellOf } from './automata.js';
import { blindSpots, ofFurtherSights } from './observer.js';
import { ofInputs, ofOdds } from './odds.js';
import { ofPossibleSteps } from './possible-secrets.js';
import type { Prover } from './prover.js';
import type { Comparison, Question } from './question.js';
import { ofSecretEvents, ofSecretParams } from './secret-steps.js';
import { saying } from './selectors.js';
import { ofBothWays, ofPairs, ofSides, ofStarts } from './sets.js';
import { ofDisclosures, ofKnown, ofPossibleValues, ofSecretValue } from './values.js';
import type { Version, Versions } from './version.js';

const ofProperty: Comparison = (before, after) => weakerProperty(before.asked, after.asked);

/** A change to the model's observer is told once, for all checks that have no other. */
const ofOwnObserver: Comparison = (before, after, prover) =>
  (before.asked.observer ?? after.asked.observer)
    ? saying('the intruder may see less of', blindSpots(before.version, after.version, prover))
    : [];

/** A field of a check that is not here, and whose role is not `system`, counts as asking less whenever it changes. */
const COMPARISONS: { readonly [field in keyof Check]?: Comparison } = {
  property: ofProperty,
  k: ofProperty,
  fewest: ofProperty,
  odds: ofOdds,
  secret: ofSides,
  secretWhen: ofSides,
  nonSecret: ofSides,
  nonSecretWhen: ofSides,
  written: ofSides,
  bothWays: ofBothWays,
  secretValue: ofSecretValue,
  secretParams: ofSecretParams,
  secretEvents: ofSecretEvents,
  mayLearn: ofDisclosures,
  knows: ofKnown,
  observer: ofOwnObserver,
  secretPairs: ofPairs,
  nonSecretPairs: ofPairs,
  // This one has a warning of its own, which depends on the verdicts.
  expect: () => [],
};

/** The parts of a check's question that stand elsewhere in the model. */
const SETTING: readonly Comparison[] = [ofPossibleValues, ofPossibleSteps, ofStarts, ofFurtherSights, ofInputs];

/** Whether two versions have the same data. A number in it may be the index of an event or a state, so those must agree too. */
function isUnchanged(was: unknown, is: unknown, before: Version, after: Version): boolean {
  const meaning = ({ model, events }: Version, index: number): unknown => {
    const uncomposed = uncomposedOf(model);
    const selection = uncomposed?.selectors[index];
    const state = selection
      ? [selection, uncomposed.factors.map(({ states }) => states)]
      : shellOf(model).states[index];
    return [events[index]?.name, state];
  };
  const agrees = (data: unknown): boolean =>
    typeof data === 'number'
      ? isDeepStrictEqual(meaning(before, data), meaning(after, data))
      : typeof data !== 'object' ||
        data === null ||
        (data instanceof Set || data instanceof Map ? [...data] : Object.values(data)).every(agrees);
  return isDeepStrictEqual(was, is) && agrees(was);
}

const ofOtherFields: Comparison = (before, after) => {
  const roles: Readonly<Record<string, string>> = ROLES.check;
  const [was, is] = [before, after].map(
    ({ asked, version }) =>
      new Map([
        ...Object.entries(asked).filter(([field]) => !(field in COMPARISONS) && roles[field] !== 'system'),
        ...[...version.uncompared].map(([place, data]) => [`the model's ${place}`, data] as const),
      ]),
  );
  return [...new Set([...was!.keys(), ...is!.keys()])]
    .filter((field) => !isUnchanged(was!.get(field), is!.get(field), before.version, after.version))
    .map((field) => `${field} may have changed`);
};

export const ofCheck: Comparison = (before, after, prover) => {
  // Checks whose secrets are of different kinds have nothing more to compare.
  const alike = (['secretValue', 'secretEvents', 'secretPairs'] as const).every(
    (key) => !before.asked[key] === !after.asked[key],
  );
  if (!alike && before.asked.property === after.asked.property) return ['its secret is of another kind'];
  const comparisons = alike ? new Set([...Object.values(COMPARISONS), ofOtherFields]) : [ofProperty, ofOtherFields];
  return [...comparisons].flatMap((compare) => compare(before, after, prover));
};

export const ofSetting: Comparison = (before, after, prover) =>
  SETTING.flatMap((compare) => compare(before, after, prover));

export const asksLess = (question: Question, than: Question, prover: Prover): boolean =>
  ofCheck(than, question, prover).length > 0;
export const asksMore = (question: Question, than: Question, prover: Prover): boolean =>
  ofCheck(question, than, prover).length > 0;

export interface Weakening {
  readonly text: string;
  readonly location: Location;
  /** Whether it can change a verdict, and not just silence a warning. */
  readonly affectsVerdicts: boolean;
}

/** The ways in which all checks of a model may ask less. */
export function ofModel({ before, after, sameSteps }: Versions, prover: Prover): Weakening[] {
  const compared = (name: string): boolean =>
    !before.leftOut.includes(name) && (before.leftOut.length === 0 || before.events.some((own) => own.name === name));
  const replaced = after.alternatives
    .filter(
      ({ name, file }) =>
        !sameSteps && file && before.alternatives.some((old) => old.name === name && old.file && old.file !== file),
    )
    .map(({ name }) => name);
  const accepted = (after.model.accept ?? []).filter((code) => !before.model.accept?.includes(code));
  const found = (words: string, names: string[], affectsVerdicts: boolean, location = FILE_START): Weakening[] =>
    saying(words, names).map((text) => ({ text, location, affectsVerdicts }));
  const { observerLocation, checks } = after.model;
  return [
    ...found(
      'the intruder may see less of',
      shellOf(after.model).checks.every(({ observer }) => observer) ? [] : blindSpots(before, after, prover),
      true,
      observerLocation,
    ),
    ...found('sharedEventsOnly now leaves out', after.leftOut.filter(compared), true, checks[0]?.location),
    ...found('oneOf now names another system for', replaced, true, checks[0]?.location),
    ...found('the model now accepts the warning', accepted, false, checks[0]?.location),
  ];
}
