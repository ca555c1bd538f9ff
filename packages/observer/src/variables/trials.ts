// Where nearly each value of a parameter leads to a configuration of its own, as with an amount that is added to a balance,
// trying the values is many times faster than solving for the configurations.
import type { Event, Parameter, Term, Value } from '@efa/core';
import {
  allValues,
  constant,
  equal,
  evaluate,
  eventOf,
  mentions,
  referenceTo,
  sizeOf,
  sortOf,
} from '@efa/core/internal';
import type { Label } from '../projection.js';
import { MAX_TRIALS_A_TARGET, MIN_TRIED_TARGETS } from '../tuning.js';
import { NOW } from './copies.js';
import type { Valuation } from './copies.js';
import type { Slice } from './slice.js';

/** One way to take a transition: the live variables after it, and how it can look. */
export interface Arrival {
  readonly values: readonly Value[];
  readonly labels: readonly (Label | undefined)[];
}

/** One transition, taken with each value of the parameters that its guard or its updates read. */
export class Trials {
  private readonly event: Event;
  private readonly tuples: Value[][];
  private readonly labels: Arrival['labels'][] = [];

  /** `undefined` unless trying pays for a transition that was seen to have this many targets. */
  static of(slice: Slice, transition: number, effects: readonly Term[], targets: number): Trials | undefined {
    if (targets < MIN_TRIED_TARGETS) return undefined;
    const params = eventOf(slice.model, transition).params.filter(({ name }) =>
      [slice.enabled[transition]!, ...effects].some((term) => mentions(term, name)),
    );
    const most = MAX_TRIALS_A_TARGET * BigInt(targets);
    const count = params.reduce((all, { type }) => all * (sizeOf(type) ?? most + 1n), 1n);
    return count <= most ? new Trials(slice, transition, effects, params) : undefined;
  }

  private constructor(
    private readonly slice: Slice,
    private readonly transition: number,
    private readonly effects: readonly Term[],
    private readonly params: readonly Parameter[],
  ) {
    this.event = eventOf(slice.model, transition);
    this.tuples = params.reduce<Value[][]>(
      (all, { type }) => all.flatMap((rest) => allValues(type).map((value) => [...rest, value])),
      [[]],
    );
  }

  /** `undefined` if a term divides by zero: a predicate has lost the order of its guard, so only the algebra can tell. */
  from(before: Valuation): Arrival[] | undefined {
    const { slice, params } = this;
    const known = new Map<string, Value>();
    for (const variable of slice.model.variables)
      if (before.has(variable.name)) known.set(NOW.of(variable).name, before.get(variable.name)!);
    const arrivals: Arrival[] = [];
    slice.projection.budget.spend(this.tuples.length);
    for (const [index, tuple] of this.tuples.entries()) {
      params.forEach(({ name }, i) => known.set(name, tuple[i]!));
      const enabled = evaluate(slice.enabled[this.transition]!, known);
      if (enabled === false) continue;
      const values = this.effects.map((effect) => evaluate(effect, known));
      if (enabled === undefined || values.includes(undefined)) return undefined;
      arrivals.push({ values: values as Value[], labels: (this.labels[index] ??= this.observe(tuple)) });
    }
    return arrivals;
  }

  private observe(tuple: readonly Value[]): Arrival['labels'] {
    const pinned = this.params.map((param, i) => equal(referenceTo(param), constant(tuple[i]!, sortOf(param.type))));
    return this.slice.projection.observe(this.event, this.slice.algebra.and(pinned));
  }
}
