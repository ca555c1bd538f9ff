// Which components and variables can have a bearing on one observation.
import { and, holds } from '../expression/build.js';
import { conjuncts, freeVariables } from '../expression/term.js';
import type { Term } from '../expression/term.js';
import type { Uncomposed } from './uncomposed.js';
import type { Check, Model } from './model.js';
import { participantsOf } from './network.js';
import { keptTo, maySilence, showingAny } from './possible.js';
import type { Unit } from './run.js';

/** Some components, by their indexes and the most telling first, with all variables that they use. */
export interface Scope extends Pick<Model, 'variables' | 'initially'> {
  readonly factors: readonly number[];
  /** How many of them hold a secret or show a unit. */
  readonly direct: number;
}

const namesIn = (terms: readonly (Term | undefined)[]): string[] =>
  terms.flatMap((term) => (term ? [...freeVariables(term).keys()] : []));

/** The components whose states these checks of the shell name. */
export function holdersOf({ selectors }: Uncomposed, checks: readonly Check[]): number[] {
  const named = checks.flatMap(({ secret, nonSecret = [], secretPairs = [], nonSecretPairs = [] }) => [
    ...secret,
    ...nonSecret,
    ...[...secretPairs, ...nonSecretPairs].flatMap(({ from, to }) => [...from, ...to]),
  ]);
  return [...new Set(named.flatMap((index) => selectors[index]!.selector.map(([factor]) => factor)))];
}

/** These components, and all that share an event with one. */
export function neighboursOf({ factors }: Uncomposed, some: readonly number[]): number[] {
  const events = new Set(some.flatMap((factor) => factors[factor]!.alphabet));
  return [...factors.keys()].filter((factor) => factors[factor]!.alphabet.some((event) => events.has(event)));
}

/**
 * What the checks read and who may show a unit, with all that variables and silent steps connect them to. While the
 * observation lasts the others can only move among themselves, unseen, so no fact about these depends on them.
 */
export function scopeOf(
  uncomposed: Uncomposed,
  checks: readonly Check[],
  units: readonly Unit[],
  more: readonly number[] = [],
): Scope {
  const { shell, factors } = uncomposed;
  const { events } = shell;
  const participants = participantsOf(factors);
  const showing = showingAny(events, units);
  const possible = new Set(keptTo({ events, factors }, units).flatMap(({ alphabet }) => alphabet));

  // A node is a component's index, or a variable's name. Whatever a link holds is taken together.
  const declared = new Set(shell.variables.map(({ name }) => name));
  const variablesIn = (terms: readonly (Term | undefined)[]): string[] =>
    declared.size > 0 ? namesIn(terms).filter((name) => declared.has(name)) : [];
  const conditions = conjuncts(holds(shell.initially));
  const links: (readonly (number | string)[])[] = [
    ...[...possible].filter((event) => maySilence(events[event]!)).map((event) => participants.get(event)!),
    ...conditions.map((condition) => variablesIn([condition])),
    ...factors.map(({ transitions }, factor) => [
      factor,
      ...transitions.flatMap(({ guard, update }) => [
        ...variablesIn([guard, ...update.flatMap(({ value, when }) => [value, when])]),
        ...update.map(({ variable }) => variable.name),
      ]),
    ]),
  ];
  const linksOf = new Map<number | string, number[]>();
  for (const [index, link] of links.entries())
    for (const node of link) (linksOf.get(node) ?? linksOf.set(node, []).get(node)!).push(index);

  const disclosures = checks.flatMap(({ mayLearn = [] }) => mayLearn);
  const secretSteps = checks.flatMap(({ secretEvents = [], secretParams = [] }) => [
    ...secretEvents,
    ...secretParams.map(({ event }) => event),
  ]);
  const taken = new Set<number | string>([
    ...holdersOf(uncomposed, checks),
    ...[...showing, ...disclosures.flatMap(({ event }) => event ?? []), ...secretSteps].flatMap(
      (own) => participants.get(own) ?? [],
    ),
    ...checks.flatMap(({ secretValue = [], knows = [] }) => [...secretValue, ...knows].map(({ name }) => name)),
    ...variablesIn(checks.flatMap(({ secretWhen, nonSecretWhen }) => [secretWhen, nonSecretWhen])),
    ...variablesIn(disclosures.map(({ term }) => term)),
  ]);
  const direct = [...taken].filter((node) => typeof node === 'number').length;
  for (const factor of more) taken.add(factor);
  const close = (): number[] => {
    for (const node of taken)
      for (const link of linksOf.get(node) ?? []) {
        for (const other of links[link]!) taken.add(other);
        links[link] = [];
      }
    return [...taken].filter((node) => typeof node === 'number');
  };
  // A state needs some component to be named by.
  if (close().length === 0) taken.add(0);
  return {
    factors: close(),
    direct,
    variables: shell.variables.filter(({ name }) => taken.has(name)),
    initially: and(conditions.filter((condition) => variablesIn([condition]).every((name) => taken.has(name)))),
  };
}
