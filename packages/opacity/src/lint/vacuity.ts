// Two ways for "opaque" to hold of nothing: no run at all, and no run through the secret.
import type { Algebra } from '@efa/algebra';
import type { Check, Diagnostic, Model } from '@efa/core';
import { FILE_START, warningAt } from '@efa/core/internal';
import { PROPERTIES } from '../properties/index.js';
import { laterSecretAdvice } from './overwritten.js';
import { boundsOf } from './steps.js';
import { typesRead } from './words.js';

export function noStart(model: Model, algebra: Algebra): Diagnostic[] {
  const error = (cause: string, location = model.startLocation ?? FILE_START): Diagnostic => ({
    ...warningAt(model, location, 'no-initial', `${cause}, so the model has no run to check.`),
    severity: 'error',
  });
  const empty = model.components?.filter(({ initial }) => initial.length === 0) ?? [];
  if (empty.length > 0)
    return empty.map(({ name, location }) =>
      error(`The component ${JSON.stringify(name)} has no initial state`, location),
    );
  if (!model.components && model.initial.length === 0) return [error('No state is initial')];
  if (algebra.satisfiable(algebra.and([...boundsOf(model.variables), algebra.guard(model.initially)]))) return [];
  return [error(`No values satisfy "initially"${typesRead(model.variables, [model.initially])}`)];
}

export function unreachableSecret(model: Model, check: Check): Diagnostic {
  const { property, name, location } = check;
  const quoted = JSON.stringify(name);
  const cause = PROPERTIES[property].vacuity?.(quoted, check) ?? `No run reaches the secret of ${quoted}`;
  return warningAt(
    model,
    location,
    'unreachable-secret',
    `${cause}, so "opaque" says nothing here.${laterSecretAdvice(model, check)}`,
  );
}
