// What a pull request does to the checks themselves. Asking less is the easy way to turn green, so it is pointed out.
import { formatTerm } from '@efa/core';
import type { Check, Diagnostic, DiagnosticCode, Location, Model } from '@efa/core';
import { FILE_START, isFalse, isTrue, warningAt } from '@efa/core/internal';

/** A check in names, which unlike indexes mean the same in both versions. */
interface Question {
  readonly check: Check;
  readonly states: ReadonlySet<string>;
  readonly secret: readonly string[];
  readonly nonSecret: readonly string[] | undefined;
  readonly when: string | undefined;
}

export function questionsOf(model: Model): Question[] {
  const names = (states: readonly number[]): string[] => states.map((state) => model.states[state]!).sort();
  const states = new Set(
    model.components?.flatMap(({ name, states: own }) => own.flatMap((state) => [state, `${name}.${state}`])) ??
      model.states,
  );
  return model.checks.map((check) => ({
    check,
    states,
    // The states of a product come and go with every edit, so there the file's own words are compared.
    secret: check.written?.secret ?? names(check.secret),
    nonSecret: check.nonSecret && (check.written?.nonSecret ?? names(check.nonSecret)),
    when: check.secretWhen && formatTerm(check.secretWhen),
  }));
}

const definition = ({ check, secret, nonSecret, when }: Question): string =>
  JSON.stringify([check.property, check.k, secret, nonSecret, when]);

/** For each check of `after`, the index of the one in `before` that it descends from, or -1. */
export function matchChecks(before: readonly Question[], after: readonly Question[]): number[] {
  const matches = after.map(() => -1);
  const keys: ((question: Question) => string)[] = [
    (question) => question.check.name + definition(question),
    definition,
    ({ check }) => check.name,
    // The name defaults to the property, so a changed property renames an unnamed check.
    ({ secret }) => JSON.stringify(secret),
  ];
  for (const key of keys) {
    const known = before.map(key);
    after.forEach((question, i) => {
      const own = key(question);
      if (matches[i] === -1) matches[i] = known.findIndex((other, j) => other === own && !matches.includes(j));
    });
  }
  return matches;
}

const reach = ({ property, k }: Check): number => (property === 'current-state' ? 0 : (k ?? Infinity));
const describe = ({ property, k }: Check): string => (k === undefined ? property : `${property} with k = ${k}`);
const listed = (names: readonly string[]): string => `${names.slice(0, 5).join(', ')}${names.length > 5 ? ', …' : ''}`;

function without(names: readonly string[], others: readonly string[]): string[] {
  const excluded = new Set(others);
  return names.filter((name) => !excluded.has(name));
}

function implies(strong: Check, weak: Check): boolean {
  if (strong.property === 'initial-state' || weak.property === 'initial-state')
    return strong.property === weak.property;
  return reach(strong) >= reach(weak) && (strong.property.startsWith('strong') || !weak.property.startsWith('strong'));
}

/** The ways in which `after` may ask less than `before`. */
export function weakenings(before: Question, after: Question): string[] {
  const found: string[] = [];
  if (!implies(after.check, before.check)) found.push(`${describe(before.check)} became ${describe(after.check)}`);
  // A state that is gone while another has come is taken to be renamed.
  const renames = (old: readonly string[], now: readonly string[]): boolean =>
    old.some((name) => !after.states.has(name)) && now.some((name) => !before.states.has(name));
  const lost = without(before.secret, after.secret).filter(
    (name) => after.states.has(name) || !renames(before.secret, after.secret),
  );
  if (lost.length > 0) found.push(`no longer secret: ${listed(lost)}`);
  if (after.when !== undefined && after.when !== before.when) found.push(`the secret now needs ${after.when}`);
  if (before.nonSecret || after.nonSecret) {
    const cover = ({ nonSecret, states, secret, when }: Question): readonly string[] =>
      nonSecret ?? without([...states], when ? [] : secret);
    const gained = without(cover(after), cover(before)).filter(
      (name) => before.states.has(name) || (before.nonSecret && !renames(cover(before), cover(after))),
    );
    if (gained.length > 0) found.push(`now counted as cover: ${listed(gained)}`);
  }
  return found;
}

/** What the intruder saw before and may not see now. */
function blindSpots(before: Model, after: Model): string[] {
  const earlier = new Map(before.events.map((event) => [event.name, event]));
  return after.events.flatMap(({ name, seen, params }) => {
    const old = earlier.get(name);
    const dimmed = params.filter((param) => {
      const was = old?.params.find((other) => other.name === param.name)?.seenWhen;
      return was && !isFalse(was) && !isTrue(param.seenWhen) && formatTerm(was) !== formatTerm(param.seenWhen);
    });
    return [...(old?.seen && !seen ? [name] : []), ...dimmed.map((param) => `${name}.${param.name}`)];
  });
}

/** Without `after`, the model is gone. */
export function warningsAbout(before: Model, after: Model | undefined): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const warn = (code: DiagnosticCode, message: string, location: Location): unknown =>
    warnings.push(warningAt(after ?? before, location, code, message));
  const [olds, news] = [questionsOf(before), after ? questionsOf(after) : []];
  const matches = matchChecks(olds, news);
  olds.forEach(({ check }, index) => {
    const how = after ? '' : ', with its model';
    if (!matches.includes(index))
      warn(
        'check-deleted',
        `This pull request deletes the check ${JSON.stringify(check.name)}${how}.`,
        after?.checks[0]?.location ?? FILE_START,
      );
  });
  news.forEach((question, index) => {
    const { name, expect, location } = question.check;
    const old = olds[matches[index]!];
    const ways = old ? weakenings(old, question) : [];
    if (ways.length > 0)
      warn(
        'check-weakened',
        `This pull request weakens the check ${JSON.stringify(name)}: ${ways.join('; ')}.`,
        location,
      );
    if (expect === 'leak' && old?.check.expect !== 'leak')
      warn('check-expects-leak', `This pull request marks the check ${JSON.stringify(name)} "expect: leak".`, location);
  });
  const hidden = after && news.length > 0 ? blindSpots(before, after) : [];
  if (hidden.length > 0)
    warn(
      'check-weakened',
      `This pull request weakens every check here: the intruder may see less of ${listed(hidden)}.`,
      after!.observerLocation ?? FILE_START,
    );
  return warnings;
}
