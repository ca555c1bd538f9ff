import type { Model, Term, Variable } from '@efa/core';
import {
  FALSE,
  TRUE,
  and,
  conjuncts,
  defaultValue,
  equal,
  freeVariables,
  holds,
  mentions,
  not,
  or,
  referenceTo,
  substitute,
  where,
} from '@efa/core/internal';
import { admits } from '@efa/observer/internal';
import { narrowed } from '../question.js';
import type { Question } from '../question.js';
import { agreementOf } from './may-learn.js';
import { demand } from './property.js';
import type { Claim, Property } from './property.js';
import { confirmValues } from './ruled-out.js';
import { allEqual, ghostOf, having, otherOf, startValuesOf } from './start-values.js';
import { bindingsText } from './words.js';

/** The conjuncts that bear on some variables, if only through others. A run's own start satisfies the rest. */
function conditionsOn(variables: readonly Variable[], initially: Term): Term {
  const all = conjuncts(initially);
  const uses = new Map<string, Term[]>();
  for (const own of all)
    for (const name of freeVariables(own).keys()) (uses.get(name) ?? uses.set(name, []).get(name)!).push(own);
  const names = new Set(variables.map(({ name }) => name));
  const taken = new Set<Term>();
  for (const name of names)
    for (const own of uses.get(name) ?? []) {
      if (!taken.has(own)) for (const other of freeVariables(own).keys()) names.add(other);
      taken.add(own);
    }
  return and(all.filter((own) => taken.has(own)));
}

/** What the guards ask of the other values alone. Values that fail it are not possible, and this rules them out cheaply. */
function mayBeTaken({ transitions }: Model, event: number, params: readonly Variable[]): Term {
  const others = new Map(params.map((param) => [param.name, referenceTo(otherOf(param))]));
  const isOwn = (part: Term): boolean => [...freeVariables(part).keys()].every((name) => others.has(name));
  const guards = new Set(transitions.filter((step) => step.event === event).map(({ guard }) => guard));
  return or([...guards].map((guard) => substitute(and(conjuncts(holds(guard)).filter(isOwn)), others)));
}

/**
 * Each run looks like one with any other possible secret that `mayLearn` does not tell from its own. The real side picks the other
 * start values at its start, and the other values of secret parameters at each secret step. It takes only steps that do not excuse
 * them, and the cover must have them.
 */
function ofValues({ model, check }: Claim): Question {
  const { secretValue: secret = [], secretParams = [], knows = [] } = check;
  const others = secret.map(otherOf);
  // The other value is possible if it is initial beside the known values, and some values of the rest.
  const initially = conditionsOn(secret, holds(model.initially));
  const among = (variables: readonly Variable[], { name }: Variable): boolean =>
    variables.some((own) => own.name === name);
  const rest = model.variables.filter(
    (own) => mentions(initially, own.name) && !among(secret, own) && !among(knows, own),
  );
  const renaming = new Map([...secret, ...rest].map((own) => [own.name, referenceTo(otherOf(own))]));
  const known = secret.filter((own) => among(knows, own));
  const possible = and([substitute(initially, renaming), allEqual(known, known.map(otherOf))]);
  const own = startValuesOf(model, secret);
  const { ghosts, start, guards, updates } = agreementOf(model, check, own.holders);
  const hasSteps = secretParams.length > 0;
  const allowed = new Map(guards);
  for (const { event, params } of secretParams)
    allowed.set(event, and([guards.get(event) ?? TRUE, mayBeTaken(model, event, params)]));
  return {
    model,
    moment: 'end',
    ghosts: [...others.map((other) => ({ ...other, shared: true })), ...rest.map(otherOf), ...own.ghosts, ...ghosts],
    ...(hasSteps && {
      shown: new Map(secretParams.map(({ event, params }) => [event, params.map(otherOf)])),
      onlyPossible: true,
    }),
    real: {
      start: where(
        and([
          own.start,
          possible,
          hasSteps ? TRUE : not(allEqual(secret, others)),
          start,
          having(ghosts, ({ type }) => defaultValue(type)),
        ]),
      ),
      guards: allowed,
      updates,
    },
    cover: {
      start: where(allEqual(secret, others)),
      guards: new Map(secretParams.map(({ event, params }) => [event, allEqual(params, params.map(otherOf))])),
    },
  };
}

const without = (events: readonly number[]): Map<number, Term> => new Map(events.map((event) => [event, FALSE]));

/** Each observation is also that of a run without these events. */
const ofEvents = (model: Model, events: readonly number[]): Question => ({
  model,
  moment: 'end',
  real: {},
  cover: { guards: without(events) },
});

export const noninterference: Property = {
  learns: 'more of a secret value than the design means to tell',

  question: (claim) => (claim.check.secretEvents ? ofEvents(claim.model, claim.check.secretEvents) : ofValues(claim)),

  // A run that has no secret event, or whose other values are its own, is its own cover.
  bearing(claim) {
    const question = this.question(claim);
    const { secretValue = [], secretParams = [], secretEvents = [] } = claim.check;
    const differ = (own: readonly Variable[]): Term => not(allEqual(own, own.map(otherOf)));
    const steps = [
      ...secretEvents.map((event) => [event, TRUE] as const),
      ...secretParams.map(({ event, params }) => [event, differ(params)] as const),
    ];
    if (steps.length === 0) return question;
    const { real, ghosts = [] } = question;
    const variable = ghostOf({ name: '', type: { kind: 'bool' } }, 'differs');
    const differs = referenceTo(variable);
    const updates = new Map(real.updates);
    for (const [event, now] of steps)
      updates.set(event, [...(updates.get(event) ?? []), { variable, value: or([differs, now]) }]);
    const start = narrowed(real.start, equal(differs, differ(secretValue)));
    return { ...question, ghosts: [...ghosts, variable], real: { ...real, start, updates, at: where(differs) } };
  },

  confirm(claim, evidence) {
    const { model, check } = claim;
    if (!check.secretEvents) return confirmValues(claim, evidence);
    const { run, units, estimatorOf } = evidence;
    demand(!admits(estimatorOf({ guards: without(check.secretEvents) }), [{ units }]), 'it has a cover');
    return {
      secretAt:
        1 +
        run.steps.findLastIndex(({ transition }) => check.secretEvents!.includes(model.transitions[transition]!.event)),
    };
  },

  conclusion: (_, { ruledOut, run, secretAt }) =>
    ruledOut ? `${bindingsText(ruledOut)} is impossible` : `a secret event (${run[secretAt - 1]?.event}) has happened`,
  vacuity(name, { secretEvents, secretParams = [], mayLearn = [], knows = [] }) {
    if (secretEvents) return `No run has a secret event of ${name}`;
    return [
      `The secret of ${name} has one possible value`,
      ...(secretParams.length > 0 ? ['no run takes its event'] : []),
      ...(knows.length > 0 ? ['observer.knows tells all of it'] : []),
      ...(mayLearn.length > 0 ? ['mayLearn tells all of it'] : []),
    ].join(', or ');
  },
};
