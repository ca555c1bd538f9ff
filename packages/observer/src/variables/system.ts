import type { Algebra, Predicate } from '@efa/algebra';
import type { Model, Sort, Type, Variable } from '@efa/core';
import { eventOf, isBits, widthOf } from '@efa/core/internal';
import { memoised } from '../memoised.js';
import type { Shape } from '../projection.js';
import type { Slice } from './slice.js';

/** A move of a system: a relation between the variables `NOW`, the seen values `x1`, `x2`, … and the variables `NEXT`. */
export interface Rule {
  readonly from: number;
  readonly to: number;
  /** Absent if the rule is silent. */
  readonly shape: Shape | undefined;
  readonly relation: Predicate;
  /** In an open system, further variables of the relation, which may have any values that suit it. */
  readonly hidden?: readonly Variable[];
  /** The model's transition, if the rule stands for one. */
  readonly transition?: number;
  /** If the rule stands for any number of rounds of a silent loop. */
  readonly loop?: Loop;
}

export interface Loop {
  readonly rules: readonly Rule[];
  /** `prefixes[i]` relates the start of a round to the point after `rules[i]`. */
  readonly prefixes: readonly Predicate[];
  /** What each round adds to a counter: an integer, or a bit vector, which wraps. */
  readonly shift: ReadonlyMap<string, bigint>;
}

/** An automaton whose variables are left symbolic. Its predicates are over the variables `NOW`. */
export interface TransitionSystem {
  readonly slice: Slice;
  readonly algebra: Algebra;
  readonly variables: readonly Variable[];
  /** These states have the model's own numbers. Others, such as those of a later phase, need not. */
  readonly initial: ReadonlyMap<number, Predicate>;
  live(state: number): readonly Variable[];
  rules(state: number): readonly Rule[];
  accepting(state: number): Predicate;
}

/** The runs of a model, accepting in the given states. */
export function systemOf(slice: Slice, accepting: (state: number) => boolean = () => true): TransitionSystem {
  const { model, projection, algebra } = slice;
  return {
    slice,
    algebra,
    variables: model.variables,
    initial: new Map(model.initial.map((state) => [state, slice.initially(state)])),
    live: (state) => slice.live[state]!,
    rules: memoised((from) =>
      slice.leaving[from]!.flatMap((transition) =>
        projection
          .cases(eventOf(model, transition), slice.relation(transition))
          .map(([shape, relation]) => ({ from, to: model.transitions[transition]!.to, shape, relation, transition })),
      ),
    ),
    accepting: (state) => (accepting(state) ? algebra.and([]) : algebra.or([])),
  };
}

/**
 * The same runs, with the hidden parameters left in the rules. Eliminating them can be hard while the other values are open,
 * and is mostly trivial once those are constants. So this suits following one observation, but its rules cannot be negated.
 */
export function openSystemOf(slice: Slice): TransitionSystem {
  const { model, projection } = slice;
  const rulesOf = (from: number, transition: number): Rule[] =>
    projection
      .openCases(eventOf(model, transition), slice.relation(transition))
      .map((own) => ({ ...own, from, to: model.transitions[transition]!.to, transition }));
  return { ...systemOf(slice), rules: memoised((from) => slice.leaving[from]!.flatMap((own) => rulesOf(from, own))) };
}

export const closed = (algebra: Algebra, { hidden = [], ...rule }: Rule): Rule => ({
  ...rule,
  relation: algebra.project(rule.relation, hidden),
});

/** A type that holds every value of a sort that these models can show. */
export function widestType(sort: Sort, ...models: Model[]): Type {
  if (isBits(sort)) return { kind: 'bits', width: widthOf(sort) };
  if (sort !== 'enum') return { kind: sort } as Type;
  const types = models.flatMap(({ events }) => events.flatMap(({ params }) => params.map(({ type }) => type)));
  return { kind: 'enum', members: [...new Set(types.flatMap((type) => (type.kind === 'enum' ? type.members : [])))] };
}
