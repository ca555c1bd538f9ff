// Puts a pull request's check to the base's model.
import type { Check, Disclosure, Model, StatePair, Variable } from '@efa/core';
import { uncomposedOf, isOfInitialStates, labelOf, labelsIn, unpacked } from '@efa/core/internal';
import type { Pairs } from './pairs.js';
import type { Question } from './question.js';
import { qualified, secretParamsOf } from './secret-steps.js';
import type { Selector } from './selectors.js';
import { declaring } from './terms.js';
import type { Version } from './version.js';

/** `base` with this one check. States that it lacks are left out; `undefined` if it lacks anything else that the check names. */
export function restate(question: Question, base: Version): Model | undefined {
  const { model, automata } = base;
  const { asked, version } = question;
  const uncomposed = uncomposedOf(model);
  const selections = [...(uncomposed?.selectors ?? [])];
  const onlyInitial = isOfInitialStates(asked.property);
  let complete = true;

  function indexesOf(selectors: readonly Selector[]): number[] {
    const factorOf = (name: string): number => automata.findIndex((own) => own.name === name);
    if (selectors.some((selector) => selector.some(([name]) => factorOf(name) < 0))) complete = false;
    if (!complete) return [];
    if (uncomposed)
      return selectors.map((conditions) => {
        const selector = conditions.map(([name, states]) => {
          const own = states.map((state) => automata[factorOf(name)]!.states.indexOf(state));
          return [factorOf(name), own.filter((state) => state >= 0)] as const;
        });
        return selections.push({ selector, ...(onlyInitial && { onlyInitial }) }) - 1;
      });
    const candidates = onlyInitial ? model.initial : [...model.states.keys()];
    if (selectors.some(({ length }) => length === 0)) return [...candidates];
    if (!model.components) {
      const named = new Set(selectors.flatMap((selector) => selector[0]![1]));
      return candidates.filter((state) => named.has(model.states[state]!));
    }
    return candidates.filter((state) => {
      const labels = labelsIn(model.states[state]!)!;
      return selectors.some((selector) =>
        selector.every(([name, states]) => states.some((own) => labelOf(own) === labels[factorOf(name)])),
      );
    });
  }
  const pairOf = ({ from, to }: Pairs): StatePair => ({ from: indexesOf(from), to: indexesOf(to) });
  const inBase = <T>(found: T | undefined): T => {
    complete &&= found !== undefined;
    return found!;
  };
  const eventIn = (event: number): number => {
    const own = base.events.findIndex(({ name }) => name === version.events[event]!.name);
    return inBase(own < 0 ? undefined : own);
  };
  const variablesIn = (variables: readonly Variable[]): Variable[] =>
    variables.map(({ name }) => inBase(base.variables.find((own) => own.name === name)));
  const disclosureOf = ({ term, event, after }: Disclosure): Disclosure => {
    inBase(declaring([term], [...base.events.flatMap(qualified), ...base.variables]));
    return { term, ...(event !== undefined && { event: eventIn(event) }), ...(after && { after: after.map(eventIn) }) };
  };
  const paramsIn = ({ event }: { event: number }): NonNullable<Check['secretParams']>[number] => {
    const own = base.events[eventIn(event)];
    const labels = secretParamsOf(question).filter((param) => param.event === event);
    return {
      event: eventIn(event),
      params: labels.map(({ name }) => inBase(own?.params.find((param) => `${own.name}.${param.name}` === name))),
    };
  };

  const {
    written: _written,
    secretWhen,
    nonSecretWhen,
    secretValue,
    secretParams,
    secretEvents,
    mayLearn,
    knows,
    observer,
    ...rest
  } = asked;
  const check: Check = {
    ...rest,
    location: question.check.location,
    secret: indexesOf(question.anywhere ? [[]] : question.secret),
    ...(question.nonSecret && { nonSecret: indexesOf(question.nonSecret) }),
    ...(question.pairs && { secretPairs: question.pairs.map(pairOf) }),
    ...(question.coverPairs && { nonSecretPairs: question.coverPairs.map(pairOf) }),
    ...(secretWhen && { secretWhen }),
    ...(nonSecretWhen && { nonSecretWhen }),
    ...(secretValue && { secretValue: variablesIn(secretValue) }),
    ...(secretParams && { secretParams: secretParams.map(paramsIn) }),
    ...(secretEvents && { secretEvents: secretEvents.map(eventIn) }),
    ...(knows && { knows: variablesIn(knows) }),
    ...(observer && { observer: { events: version.events } }),
    ...(mayLearn && { mayLearn: mayLearn.map(disclosureOf) }),
  };
  const predicates = [secretWhen ?? [], nonSecretWhen ?? []].flat();
  if (!complete || !declaring(predicates, base.variables)) return undefined;
  const checks = [check];
  return uncomposed
    ? unpacked<Model>({ ...uncomposed, selectors: selections, shell: { ...uncomposed.shell, checks } })
    : { ...model, checks };
}
