import type { Event, Model, Term, Variable } from '@efa/core';
import { declaredName, formatType, mentions } from '@efa/core/internal';

const MOST_TYPES = 4;

/** A remark in brackets on the bounded types that the terms read, since one that is too small is a common cause. */
export function typesRead(names: readonly Variable[], terms: readonly Term[]): string {
  const bounded = names
    .filter(({ type }) => type.kind === 'int' && (type.min ?? type.max) !== undefined)
    .filter(({ name }) => terms.some((term) => mentions(term, name)))
    .slice(0, MOST_TYPES)
    .map(({ name, type }) => `${name} is ${formatType(type)}`);
  return bounded.length > 0 ? ` (${bounded.join(', ')})` : '';
}

export const yamlName = (name: string): string => (/^\w[\w.-]*$/.test(name) ? name : `'${name.replaceAll("'", "''")}'`);

export const yamlList = (names: readonly string[]): string =>
  names.length === 1 ? yamlName(names[0]!) : `[${names.map(yamlName).join(', ')}]`;

/** The declared name of one of a model's variables, or of an event's parameters. */
export function wholeOf(holder: Pick<Model, 'variables'> | Event, name: string): string {
  const leaves: readonly Variable[] = 'params' in holder ? holder.params : holder.variables;
  return declaredName(leaves.find((own) => own.name === name) ?? { name });
}
