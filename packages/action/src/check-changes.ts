// What a pull request does to the checks themselves. Asking less is the easy way to turn green, so it is pointed out.
import type { Check, Diagnostic, DiagnosticCode, Location, Model } from '@efa/core';
import { FILE_START, warningAt } from '@efa/core/internal';
import { Prover } from './questions/prover.js';
import { questionsOf } from './questions/question.js';
import type { Question } from './questions/question.js';
import { eventNames, secretParamsOf } from './questions/secret-steps.js';
import { keyOf } from './questions/selectors.js';
import type { Versions } from './questions/version.js';
import { asksLess, asksMore, ofCheck, ofModel, ofSetting } from './questions/weakenings.js';
import type { Weakening } from './questions/weakenings.js';

/** A check, and the one that it descends from, both in the earlier version's names. */
export interface Lineage {
  readonly now: Question;
  readonly old: Question | undefined;
}

export interface CheckChange extends Lineage {
  /** The ways in which the check's own keys may ask less. */
  readonly less: readonly string[];
  /** The same for the rest of its question, such as the possible secrets. */
  readonly lessInSetting: readonly string[];
  readonly more: boolean;
}

export interface Changes {
  readonly versions: Versions;
  /** One for each check of the later version. */
  readonly checks: readonly CheckChange[];
  /** The ways in which all of them may ask less. */
  readonly less: readonly Weakening[];
}

/** A check without a name goes by its property, which is no name of its own. */
export const ownName = ({ name, property }: Check): string | undefined => (name === property ? undefined : name);

function subjectOf(question: Question): string {
  const { secretValue, secretEvents } = question.asked;
  if (secretEvents) return eventNames(question, secretEvents).join();
  return secretValue
    ? [...secretValue, ...secretParamsOf(question)].map(({ name }) => name).join()
    : keyOf(question.secret);
}

/** One for each check of the later version. No two descend from the same. */
export function lineages({ before, after }: Versions, prover = new Prover()): Lineage[] {
  const news = questionsOf(after, before);
  const olds: (Question | undefined)[] = news.map(() => undefined);
  const free = new Set(questionsOf(before, after));
  const sameName = (a: Question, b: Question): boolean => a.check.name === b.check.name;
  // In a file that has moved, only its name says that a check is the same.
  const mayBeOne = (a: Question, b: Question): boolean =>
    before.model.file === after.model.file || ownName(a.check) === ownName(b.check);
  const askAlike = (a: Question, b: Question, own: Prover): boolean => !asksLess(a, b, own) && !asksMore(a, b, own);
  // Checks that plainly ask alike go first, which spares a proof for each two of them.
  const unaided = new Prover();
  const likenesses: ((a: Question, b: Question) => boolean)[] = [
    (a, b) => sameName(a, b) && askAlike(a, b, unaided),
    (a, b) => mayBeOne(a, b) && askAlike(a, b, unaided),
    (a, b) => sameName(a, b) && askAlike(a, b, prover),
    (a, b) => mayBeOne(a, b) && askAlike(a, b, prover),
    (a, b) => sameName(a, b) && subjectOf(a) === subjectOf(b),
    sameName,
    (a, b) => mayBeOne(a, b) && subjectOf(a) === subjectOf(b),
  ];
  for (const alike of likenesses) {
    news.forEach((question, i) => {
      olds[i] ??= [...free].find((old) => alike(old, question));
      free.delete(olds[i]!);
    });
  }
  return news.map((now, i) => ({ now, old: olds[i] }));
}

export function changesBetween(versions: Versions, prover = new Prover()): Changes {
  const checks = lineages(versions, prover).map(({ old, now }) => ({
    old,
    now,
    less: old ? ofCheck(old, now, prover) : [],
    lessInSetting: old ? ofSetting(old, now, prover) : [],
    more: !old || asksMore(now, old, prover),
  }));
  return { versions, checks, less: checks.length > 0 ? ofModel(versions, prover) : [] };
}

const warning = (model: Model, code: DiagnosticCode, what: string, location: Location = FILE_START): Diagnostic =>
  warningAt(model, location, code, `This pull request ${what}.`);

export const modelDeleted = (model: Model): Diagnostic[] =>
  model.checks.map(({ name }) =>
    warning(model, 'check-deleted', `deletes the check ${JSON.stringify(name)}, with its model`),
  );

/** Deleted and weakened checks. */
export function warningsAbout({ versions, checks, less }: Changes): Diagnostic[] {
  const { model } = versions.after;
  const kept = new Set(checks.map(({ old }) => old?.check));
  const deleted = versions.before.model.checks.filter((check) => !kept.has(check));
  return [
    ...deleted.map(({ name }) =>
      warning(model, 'check-deleted', `deletes the check ${JSON.stringify(name)}`, model.checks[0]?.location),
    ),
    ...checks.flatMap((change) => {
      const ways = [...change.less, ...change.lessInSetting];
      const { name, location } = change.now.check;
      const what = `weakens the check ${JSON.stringify(name)}: ${ways.join('; ')}`;
      return ways.length > 0 ? [warning(model, 'check-weakened', what, location)] : [];
    }),
    ...less.map(({ text, location }) =>
      warning(model, 'check-weakened', `weakens every check here: ${text}`, location),
    ),
  ];
}

export function newExpectation(model: Model, { name, location }: Check): Diagnostic {
  const what = `marks the check ${JSON.stringify(name)} "expect: leak", for a leak that the base does not expect`;
  return warning(model, 'check-expects-leak', what, location);
}
