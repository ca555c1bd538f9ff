// mayLearn as a restriction of the real side: each expression gives the same for the run's own secret and for the other one.
import type { Check, Disclosure, Model, Term, Update, Variable } from '@efa/core';
import { TRUE, and, defined, equal, folded, mentions, not, or, referenceTo, substitute } from '@efa/core/internal';
import { ghostOf, otherOf } from './start-values.js';

export interface Agreement {
  /** They remember the latest values of secret parameters, and must start with their types' defaults. */
  readonly ghosts: readonly Variable[];
  readonly start: Term;
  readonly guards: ReadonlyMap<number, Term>;
  readonly updates: ReadonlyMap<number, readonly Update[]>;
}

/** A parameter as `mayLearn` names it. */
export const qualified = ({ events }: Model, event: number, { name, type }: Variable): Variable => ({
  name: `${events[event]!.name}.${name}`,
  type,
});

/** The events at whose steps it is evaluated. With none, it is evaluated once, at the start. */
export const occasionsOf = ({ event, after = [] }: Disclosure): readonly number[] =>
  event === undefined ? after : [event];

/** @param holders the variables that hold the start values of the secret ones */
export function agreementOf(
  model: Model,
  { secretValue = [], secretParams = [], mayLearn = [] }: Check,
  holders: readonly Variable[],
): Agreement {
  const remembered = new Map<string, { event: number; update: Update }>();
  /** A ghost that each step of the event sets to a value. */
  const latest = (event: number, of: Variable, value: Term = referenceTo(of)): Term => {
    const variable = ghostOf(qualified(model, event, of), 'latest');
    remembered.set(variable.name, { event, update: { variable, value } });
    return referenceTo(variable);
  };

  function agrees({ term, after = [] }: Disclosure, at?: number): Term {
    const forBoth = (own: Term): [Term, Term] =>
      [false, true].map((isOther) => {
        const values = new Map<string, Term>(
          secretValue.map((variable, i) => [variable.name, referenceTo(isOther ? otherOf(variable) : holders[i]!)]),
        );
        for (const param of model.events[at ?? -1]?.params ?? [])
          values.set(qualified(model, at!, param).name, referenceTo(param));
        for (const { event, params } of secretParams)
          for (const param of params) {
            const [{ name }, value] = [qualified(model, event, param), isOther ? otherOf(param) : param];
            if (mentions(term, name)) values.set(name, event === at ? referenceTo(value) : latest(event, value));
          }
        return substitute(own, values);
      }) as [Term, Term];
    const [isDefined, otherIsDefined] = forBoth(defined(term));
    const waiting = after
      .filter((event) => event !== at)
      .map((event) => not(latest(event, { name: '', type: { kind: 'bool' } }, TRUE)));
    return or([
      ...waiting,
      and([equal(isDefined, otherIsDefined), or([not(isDefined), equal(...forBoth(folded(term)))])]),
    ]);
  }

  const guards = new Map<number, Term>();
  for (const told of mayLearn)
    for (const at of occasionsOf(told)) guards.set(at, and([guards.get(at) ?? TRUE, agrees(told, at)]));
  const updates = new Map<number, Update[]>();
  for (const { event, update } of remembered.values()) updates.set(event, [...(updates.get(event) ?? []), update]);
  return {
    ghosts: [...remembered.values()].map(({ update }) => update.variable),
    start: and(mayLearn.filter((told) => occasionsOf(told).length === 0).map((told) => agrees(told))),
    guards,
    updates,
  };
}
