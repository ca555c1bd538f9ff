// What a result says of its question, so that a saved report can be put in words.
import { formatTerm } from '@efa/core';
import type { Check } from '@efa/core';
import { declaredName } from '@efa/core/internal';
import { textOf } from './fraction.js';
import type { Question } from './question.js';
import type { Odds } from './report/types.js';

function sidesOf(
  { model }: Question,
  { secret, nonSecret, secretWhen, nonSecretWhen, written }: Check,
): [string, string] {
  const text = (
    states: readonly number[] | undefined,
    named: readonly string[] | undefined,
    when: Check['secretWhen'],
  ): string => {
    const isAll = !states || (when !== undefined && states.length === model.initial.length);
    const names = isAll ? [] : (named ?? states.map((state) => model.states[state]!));
    return [names.slice(0, 3).join(' or '), when && formatTerm(when)].filter(Boolean).join(' and ');
  };
  const first = text(secret, written?.secret, secretWhen);
  const rest = secretWhen ? [] : model.initial.filter((state) => !secret.includes(state));
  return [
    first,
    text(nonSecret ?? (rest.length === 1 && !nonSecretWhen ? rest : undefined), written?.nonSecret, nonSecretWhen) ||
      `not ${/\s/.test(first) ? `(${first})` : first}`,
  ];
}

export function headingOf(question: Question, check: Check): Omit<Odds, 'curve'> {
  const { model, property, within, limit, inputs, secret, sides, mayLearn } = question;
  const isWhole = (name: string): boolean =>
    model.variables.every((own) => declaredName(own) !== name || secret.some((one) => one.name === own.name));
  return {
    property,
    ...(sides
      ? { sides: sidesOf(question, check) }
      : { secret: [...new Set(secret.map((own) => (isWhole(declaredName(own)) ? declaredName(own) : own.name)))] }),
    ...(mayLearn.length > 0 && { mayLearn: true }),
    ...(within < Infinity && { within }),
    limit: textOf(limit),
    ...(inputs.size > 0 && { inputs: [...inputs.keys()].map((event) => model.events[event]!.name) }),
  };
}
