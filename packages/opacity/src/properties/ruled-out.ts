// The definition of noninterference, read for one run and one other secret.
import { fire } from '@efa/core';
import type { Configuration, Event, Model, Value, Variable } from '@efa/core';
import {
  FALSE,
  assign,
  evaluate,
  formatValue,
  isInitial,
  outgoing,
  sameValue,
  sortOf,
  unitOf,
  where,
} from '@efa/core/internal';
import { admits } from '@efa/observer/internal';
import { extendedBy } from '../variant.js';
import { literals } from '../witness.js';
import { occasionsOf, qualified } from './may-learn.js';
import { NotPossible, demand } from './property.js';
import type { Claim, Evidence, Exposure } from './property.js';
import { allEqual, having, otherOf } from './start-values.js';

/** Whether a run from this start takes the steps that are needed, and those of the others that it can. It spares a search. */
function canRepeat(
  model: Model,
  start: Configuration,
  steps: readonly { event: number; params: readonly Value[]; isNeeded: boolean }[],
): boolean {
  if (!isInitial(model, start)) return false;
  const leaving = outgoing(model);
  let at = start;
  for (const { event, params, isNeeded } of steps.slice(0, 1 + steps.findLastIndex((step) => step.isNeeded))) {
    const [next] = leaving[at.state]!.filter((transition) => model.transitions[transition]!.event === event).flatMap(
      (transition) => fire(model, at, { transition, params }) ?? [],
    );
    if (!next && isNeeded) return false;
    at = next ?? at;
  }
  return true;
}

export function confirmValues({ model, check }: Claim, { run, ghosts, estimatorOf }: Evidence): Exposure {
  const { secretValue = [], secretParams = [], mayLearn = [] } = check;
  const secrets = new Map(secretParams.map(({ event, params }) => [event, params]));
  const other = secretValue.map((variable) => ghosts.get(otherOf(variable).name)!);
  let count = 0;
  const steps = run.steps.map(({ transition, params }, index) => {
    const { event } = model.transitions[transition]!;
    const names = secrets.get(event);
    const others = names?.map((param) => ghosts.get(`${otherOf(param).name}@${count}`)!) ?? [];
    if (names) count++;
    return { index, event, params, names, others };
  });
  const secretSteps = steps.filter(({ names }) => names);

  // Both maps keep the latest value of each parameter.
  const [own, theirs] = [assign(model.variables, run.start.variables), assign(secretValue, other)];
  const taken = new Set<number>();
  const excuses = (at?: number): boolean =>
    mayLearn.some((told) => {
      const isDue = at === undefined ? occasionsOf(told).length === 0 : occasionsOf(told).includes(at);
      if (!isDue || told.after?.some((event) => !taken.has(event))) return false;
      const [a, b] = [evaluate(told.term, own), evaluate(told.term, theirs)];
      return a === undefined || b === undefined ? a !== b : !sameValue(a, b);
    });
  demand(!excuses(), 'mayLearn excuses the other value');
  let secretAt = 0;
  for (const { index, event, params, names = [], others } of steps) {
    const keyOf = (param: Variable): string => qualified(model, event, param).name;
    model.events[event]!.params.forEach((param, i) =>
      [own, theirs].forEach((values) => values.set(keyOf(param), params[i]!)),
    );
    names.forEach((param, i) => theirs.set(keyOf(param), others[i]!));
    if (names.some((param, i) => !sameValue(own.get(keyOf(param))!, others[i]!))) secretAt = index + 1;
    taken.add(event);
    demand(!excuses(event), 'mayLearn excuses the other value');
  }

  const from = where(having(secretValue, (_, i) => other[i]!));
  const shown = new Map([...secrets].map(([event, params]) => [event, params.map(otherOf)]));
  const guards = new Map([...secrets].map(([event, params]) => [event, allEqual(params, params.map(otherOf))]));
  /** Whether a run from the other start shows what this one would, if secret steps showed their secret values as well. */
  const hasRun = (sight: (event: Event) => Event): boolean => {
    const event = (base: Event, index: number): Event => extendedBy(shown, true)(sight(base), index);
    const events = model.events.map(event);
    const units = steps.flatMap((step) => unitOf(events[step.event]!, [...step.params, ...step.others]) ?? []);
    return admits(estimatorOf({ event, guards }), [{ from, units }]);
  };
  const blind = (event: Event): Event => ({
    ...event,
    seen: false,
    params: event.params.map((param) => ({ ...param, seenWhen: FALSE })),
  });
  const start = assign(secretValue, other);
  const variables = model.variables.map(({ name }, i) => start.get(name) ?? run.start.variables[i]!);
  const replaced = steps.map(({ event, params, names, others }) => ({
    event,
    params: model.events[event]!.params.map(
      ({ name }, i) => others[names?.findIndex((own) => own.name === name) ?? -1] ?? params[i]!,
    ),
    isNeeded: names !== undefined,
  }));
  const isPossible =
    (!check.knows?.some(({ name }) => start.has(name)) && canRepeat(model, { ...run.start, variables }, replaced)) ||
    (secretSteps.length > 0 ? hasRun(blind) : admits(estimatorOf({}), [{ from }]));
  if (!isPossible) throw new NotPossible('A witness failed its replay: the other value is not possible.');
  demand(!hasRun((event) => event), 'it has a cover');

  const lists = secretParams.flatMap(({ event, params }) =>
    params.flatMap((param, i) => {
      const values = secretSteps.filter((step) => step.event === event).map(({ others }): Value => others[i]!);
      const text = values.map((value) => formatValue(value, sortOf(param.type))).join(', ');
      return values.length > 0
        ? [[qualified(model, event, param).name, values.length > 1 ? `[${text}]` : text] as const]
        : [];
    }),
  );
  return {
    secretAt,
    ruledOut: { ...literals(secretValue, other), ...Object.fromEntries(lists) },
    ...(secretSteps.length > 0 && {
      others: new Map(secretSteps.map(({ index, names, others }) => [index, literals(names!, others)])),
    }),
  };
}
