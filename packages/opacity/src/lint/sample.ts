import { fire } from '@efa/core';
import type { Configuration, Value } from '@efa/core';
import { constant, formatValue, holds, outgoing, referenceTo, sortOf, substitute } from '@efa/core/internal';
import { LINT } from '../tuning.js';
import type { Probe } from './probe.js';
import { boundsOf, enabling } from './steps.js';

/** Whether a few concrete runs take this many transitions. For most sound models that spares an analysis of all runs. */
export function takesAll({ model, algebra }: Probe, candidates: number): boolean {
  const { variables } = model;
  const found = new Map<string, Configuration>();
  const add = (state: number, values: readonly Value[]): void => {
    const key = `${state} ${values.map((value, i) => formatValue(value, sortOf(variables[i]!.type))).join()}`;
    // A value may double in length at each step.
    if (found.size < LINT.sampledConfigurations + model.states.length && key.length < 2000)
      found.set(key, { state, variables: values });
  };
  let starts = 0;
  const initially = algebra.and([...boundsOf(variables), holds(model.initially)]);
  for (const values of algebra.solutions(initially, variables.map(referenceTo))) {
    for (const state of model.initial) add(state, values);
    if (++starts === LINT.sampledStarts) break;
  }
  const leaving = outgoing(model);
  const taken = new Set<number>();
  for (const from of found.values()) {
    const known = new Map(variables.map(({ name, type }, i) => [name, constant(from.variables[i]!, sortOf(type))]));
    for (const transition of leaving[from.state]!) {
      const step = model.transitions[transition]!;
      const { params: names } = model.events[step.event]!;
      const enabled = algebra.and([...boundsOf(names), substitute(enabling(step), known)]);
      const params = algebra.witness(enabled, names.map(referenceTo));
      const next = params && fire(model, from, { transition, params });
      if (!next) continue;
      if (taken.add(transition).size >= candidates) return true;
      add(next.state, next.variables);
    }
  }
  return false;
}
