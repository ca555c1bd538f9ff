// How a cover picks its hidden parameters, where the facts leave it free or cannot all be kept.
import type { Term, Type } from '@efa/core';
import { apply, constant, defaultValue, not, sizeOf, sortOf, valueAt } from '@efa/core/internal';

/** The value that it would like, given the real step's parameter of the same name. */
export type Policy = (type: Type, real: Term | undefined) => Term | undefined;

export const imitate: Policy = (_, real) => real;

export const least: Policy = (type) => constant(defaultValue(type), sortOf(type));

export const greatest: Policy = (type, real) => {
  const size = sizeOf(type);
  return size === undefined ? real : constant(valueAt(type, size - 1n), sortOf(type));
};

export const mirror: Policy = (_, real) =>
  real?.sort === 'bool' ? not(real) : real?.sort === 'int' || real?.sort === 'real' ? apply('negate', [real]) : real;
