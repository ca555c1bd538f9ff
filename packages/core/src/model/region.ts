import { and, holds, not, or } from '../expression/build.js';
import { evaluate } from '../expression/evaluate.js';
import { FALSE, TRUE } from '../expression/term.js';
import type { Term } from '../expression/term.js';
import type { Check, Model } from './model.js';
import { assign } from './run.js';
import type { Configuration } from './run.js';

/** A set of configurations, as plain data. */
export type Region =
  | { readonly op: 'states'; readonly states: readonly number[] }
  /** Where a predicate over the variables is true, and divides by no zero. */
  | { readonly op: 'when'; readonly predicate: Term }
  | { readonly op: 'not'; readonly region: Region }
  | { readonly op: 'and' | 'or'; readonly regions: readonly Region[] };

export const EVERYWHERE: Region = { op: 'and', regions: [] };
export const NOWHERE: Region = { op: 'or', regions: [] };

function junction(op: 'and' | 'or', neutral: Region, all: readonly Region[]): Region {
  const regions = all.filter((region) => region !== neutral);
  return regions.length > 1 ? { op, regions } : (regions[0] ?? neutral);
}

export const inStates = (states: readonly number[]): Region => ({ op: 'states', states });
export const where = (predicate: Term | undefined): Region => (predicate ? { op: 'when', predicate } : EVERYWHERE);
export const outside = (region: Region): Region => ({ op: 'not', region });
export const intersection = (regions: readonly Region[]): Region => junction('and', EVERYWHERE, regions);
export const union = (regions: readonly Region[]): Region => junction('or', NOWHERE, regions);

/** Which configurations a check calls secret, and which count as cover. */
export function regionsOf(check: Check, statesIn = inStates): { secret: Region; nonSecret: Region } {
  const secret = intersection([statesIn(check.secret), where(check.secretWhen)]);
  const named = intersection([check.nonSecret ? statesIn(check.nonSecret) : EVERYWHERE, where(check.nonSecretWhen)]);
  return { secret, nonSecret: (check.nonSecret ?? check.nonSecretWhen) ? named : outside(secret) };
}

/** Tells a region's configurations by the evaluator alone. */
export function memberOf(model: Model, region: Region): (configuration: Configuration) => boolean {
  switch (region.op) {
    case 'states': {
      const states = new Set(region.states);
      return ({ state }) => states.has(state);
    }
    case 'when':
      return ({ variables }) => evaluate(region.predicate, assign(model.variables, variables)) === true;
    case 'not': {
      const inside = memberOf(model, region.region);
      return (at) => !inside(at);
    }
    default: {
      const parts = region.regions.map((part) => memberOf(model, part));
      return region.op === 'and' ? (at) => parts.every((has) => has(at)) : (at) => parts.some((has) => has(at));
    }
  }
}

/** A region as a total predicate over the variables, for each state. */
export function predicateOf(region: Region): (state: number) => Term {
  switch (region.op) {
    case 'states': {
      const states = new Set(region.states);
      return (state) => (states.has(state) ? TRUE : FALSE);
    }
    case 'when':
      return () => holds(region.predicate);
    case 'not': {
      const inside = predicateOf(region.region);
      return (state) => not(inside(state));
    }
    default: {
      const parts = region.regions.map(predicateOf);
      return (state) => (region.op === 'and' ? and : or)(parts.map((part) => part(state)));
    }
  }
}
