// How the values that a check is about, and what may be learned of them, may ask less.
import { isDeepStrictEqual } from 'node:util';
import { formatTerm } from '@efa/core';
import type { Disclosure, Event, Term, Variable } from '@efa/core';
import { TRUE, and, defined, equal, folded, holds, not, or, referenceTo, someValues, sortOf } from '@efa/core/internal';
import type { Doubt, Values } from './prover.js';
import type { Comparison, Question } from './question.js';
import { beyond, eventNames, qualified, secretParamsOf } from './secret-steps.js';
import { saying } from './selectors.js';
import { bearingOn, declaring, namesIn, renamed } from './terms.js';

const secretNames = ({ asked }: Question): string[] => (asked.secretValue ?? []).map(({ name }) => name);

/** Whether more secrets can only make the check harder to pass. For anonymity they make k values easier to find. */
const growsWithSecret = ({ asked }: Question): boolean =>
  asked.property === 'noninterference' || (asked.odds?.property === 'deniability' && asked.secretValue !== undefined);

export const ofSecretValue: Comparison = (before, after) => {
  const [was, is] = [secretNames(before), secretNames(after)];
  return [
    ...(before.asked.property === 'anonymity' ? [] : saying('no longer secret:', beyond(was, is))),
    ...(growsWithSecret(before) ? [] : saying('it now also counts the values of', beyond(is, was))),
  ];
};

/** An expression tells nothing new if any two secrets that the old ones leave together get the same result from it too. */
export const ofDisclosures: Comparison = (before, after, prover) => {
  const eventOf = ({ version }: Question, { event }: Disclosure): Event | undefined => version.events[event ?? -1];
  const secrets = secretNames(after);
  const start = bearingOn(secrets, after.version.initially);
  const params = [before, after].flatMap(secretParamsOf);
  const doubled = new Set([...secrets, ...secretNames(before), ...namesIn(start), ...params.map(({ name }) => name)]);
  const other = <T>(data: T): T => renamed(data, (name) => (doubled.has(name) ? `${name}#other` : name));
  const agrees = ({ term }: Disclosure): Term => {
    const [isDefined, value] = [defined(term), folded(term)];
    return and([equal(isDefined, other(isDefined)), or([not(isDefined), equal(value, other(value))])]);
  };
  const variables = [...after.version.variables, ...before.version.variables, ...params];
  const further = (after.asked.mayLearn ?? []).filter((told) => {
    const event = eventOf(after, told);
    const olds = (before.asked.mayLearn ?? []).filter(
      (old) =>
        [undefined, event?.name].includes(eventOf(before, old)?.name) &&
        beyond(eventNames(before, old.after), eventNames(after, told.after)).length === 0,
    );
    if (olds.some(({ term }) => isDeepStrictEqual(term, told.term))) return false;
    const premise = and([start, other(start), ...olds.map(agrees)]);
    return !prover.implies(premise, agrees(told), [...qualified(event), ...variables, ...other(variables)]);
  });
  // The reviewer reads the pull request's own names.
  const written = (told: Disclosure): string =>
    formatTerm(after.check.mayLearn![after.asked.mayLearn!.indexOf(told)]!.term);
  return saying('the intruder may now learn', further.map(written));
};

const declarationOf = ({ asked, version }: Question, name: string): Variable | undefined =>
  [...(asked.secretValue ?? []), ...version.variables].find((own) => own.name === name);

/** The variables that both checks are about. */
export function subjectOf(before: Question, after: Question): string[] {
  const about = (own: Question): string[] => [
    ...secretNames(own),
    ...namesIn(own.asked.secretWhen, own.asked.nonSecretWhen),
  ];
  const names = before.asked.secretValue
    ? about(before).filter((name) => about(after).includes(name))
    : [...new Set([before, after].flatMap(about))];
  return names.filter((name) => declarationOf(before, name) && declarationOf(after, name));
}

/** The known variables that `initially` ties to some others. Values of those are possible only together with these. */
function knownBeside(names: readonly string[], ...questions: Question[]): string[] {
  return namesIn(...questions.map(({ version }) => bearingOn(names, version.initially))).filter((name) =>
    questions.every(({ asked }) => asked.knows?.some((own) => own.name === name)),
  );
}

/** The set of possible secrets is part of the question, though `variables` and `initially` give it. */
export const ofPossibleValues: Comparison = (before, after, prover) => {
  const about = subjectOf(before, after);
  const names = [...new Set([...about, ...knownBeside(about, before, after)])];
  if (names.length === 0) return [];
  const retyped = names.filter(
    (name) => sortOf(declarationOf(before, name)!.type) !== sortOf(declarationOf(after, name)!.type),
  );
  if (retyped.length > 0) return saying('the values are of another kind for', retyped);

  const valuesOf = (own: Question, where: Term): Values | undefined => {
    const subject = names.map((name) => declarationOf(own, name)!);
    const variables = declaring([...subject.map(referenceTo), where], [...subject, ...own.version.variables]);
    return variables && { variables, where };
  };
  const doubt = (own: Question, where: Term, other: Question, allowed: Term): Doubt | undefined => {
    const [these, those] = [valuesOf(own, where), valuesOf(other, allowed)];
    return these && those ? prover.outside(names, these, those) : {};
  };
  /** A start of `own` that `other` lacks, among those that satisfy a condition. */
  const startBeyond = (own: Question, other: Question, condition: Term): Doubt | undefined => {
    const [mine, theirs] = [own, other].map(({ version }) => bearingOn(names, version.initially)) as [Term, Term];
    return doubt(own, and([mine, condition]), other, and([theirs, condition]));
  };
  const words = (found: Doubt | undefined, sure: string, unsure: string): string[] =>
    found?.example
      ? saying(
          sure,
          someValues(Object.fromEntries(names.map((name, i) => [name, found.example![i]!]))).map((own) =>
            own.join(' = '),
          ),
        )
      : saying(unsure, found ? names : []);

  const { secretWhen, bothWays } = before.asked;
  const secret = secretWhen && !bothWays ? holds(secretWhen) : TRUE;
  // If no step sets the variables, a start value says whether a run can be secret, and whether it can be a cover.
  const fixed = secret !== TRUE && !names.some((name) => [before, after].some((q) => q.version.updated.has(name)));
  const onlyDefaultCover = after.anywhere && !after.nonSecret && !after.asked.nonSecretWhen;
  const lost =
    startBeyond(before, after, fixed ? secret : TRUE) ??
    (before.asked.secretValue || fixed ? undefined : doubt(before, secret, after, secret));
  const gained = growsWithSecret(before)
    ? undefined
    : startBeyond(after, before, fixed && onlyDefaultCover ? not(secret) : TRUE);
  return [
    ...words(lost, 'a secret is no longer possible, such as', 'fewer values may be possible for'),
    ...words(gained, 'more values can give cover, such as', 'more values may give cover for'),
  ];
};

/** Whether a variable's start value may decide which secret steps a run can have. */
function mayBlock({ version, check }: Question, name: string): boolean {
  const steps = version.automata.flatMap((own) => own.steps);
  // A loop that sets nothing, as an answer often is, need not be taken.
  const needed = steps.filter(
    ({ from, to, event, update = [] }) =>
      from !== to ||
      update.length > 0 ||
      version.automata.length > 1 ||
      check.secretParams!.some((own) => own.event === event),
  );
  const terms = needed.flatMap(({ guard, update = [] }) => [guard, ...update.map(({ value }) => value)]);
  const tied = [name, ...namesIn(bearingOn([name], version.initially))];
  return version.translate(terms).some((term) => namesIn(term).some((own) => tied.includes(own)));
}

/** Knowing more rules out more covers. For noninterference it may also leave fewer other secrets to compare with. */
export const ofKnown: Comparison = (before, after) => {
  const [was, is] = [before, after].map(({ asked }) => (asked.knows ?? []).map(({ name }) => name)) as [
    string[],
    string[],
  ];
  const secrets = secretNames(after);
  const tied = [...secrets, ...namesIn(bearingOn(secrets, after.version.initially))];
  const isTelling = (name: string): boolean =>
    tied.includes(name) || (after.asked.secretParams !== undefined && mayBlock(after, name));
  const telling = growsWithSecret(after) ? beyond(is, was).filter(isTelling) : [];
  return [
    ...saying('the intruder no longer knows', beyond(was, is)),
    ...saying('fewer secrets may be possible, as the intruder now knows', telling),
  ];
};
