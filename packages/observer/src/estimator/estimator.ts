// Following one observation. The interface has three back ends: explicit sets, BDDs and symbolic states.
import type { Predicate, ValueSet } from '@efa/algebra';
import type { Model, Run, Unit, Value, Variable } from '@efa/core';
import { EVERYWHERE } from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import type { Shape } from '../projection.js';

/**
 * The configurations that are possible at one point of an observation (Definition 10). An estimate never changes, and it
 * remembers its predecessors, so a run into it can be read off. Every answer is exact; where there is none, a method throws.
 */
export interface Estimate {
  restrict(region: Region): this;
  /** Where one step that shows the unit leads. */
  step(unit: Unit, within?: Region): this;
  /** Adds what silent steps reach. Each of them must lead into `within`. */
  close(within?: Region): this;
  isEmpty(): boolean;
  states(): number[];
  /** How many different values the variables have. It may stop counting at `enough`. */
  count(variables: readonly Variable[], enough: bigint): bigint;
  /** A run into the estimate, unless none is known. */
  run(): Run | undefined;
}

/** What an explanation asks besides. The back ends that have conditions for their sets offer it. */
export interface DetailedEstimate extends Estimate {
  readonly model: Model;
  /** False if silent steps reach more than the estimate holds. The methods below then tell only of what it holds. */
  readonly exact: boolean;
  /** Of two estimates with a common start, those with the same key are equal. */
  readonly key: string;
  /** The same set of values gives the same object. A predicate calls the variables by their own names. */
  values(variables: readonly Variable[]): Predicate | ValueSet;
  /** Values that the variables have here and lack in the other estimate, if there are any. */
  valuesNotIn(other: this, variables: readonly Variable[]): Value[] | undefined;
  /** The variable's value, if it has only one. */
  onlyValue(variable: Variable): Value | undefined;
  /** The transitions by which some member shows the unit. */
  taken(unit: Unit): Set<number>;
  /** All shapes that a next step may show, and perhaps more. */
  shapes(): Shape[];
  /**
   * A run that shows one more unit, of this shape, and then ends in a region. The unit differs from `like`, but it keeps each value
   * that it can, in the order of `keepingFirst`.
   */
  further(
    shape: Shape,
    within: Region | undefined,
    end: Region,
    like?: Unit,
    inputs?: readonly number[],
  ): Run | undefined;
}

/** What will be asked of an estimate and its successors. A back end forgets the variables that cannot affect any of it. */
export interface Scope {
  readonly regions: readonly Region[];
  readonly variables: readonly Variable[];
}

/** A stretch of a run: where it begins, where its steps may lead, and what they show. Silent steps may come at any point. */
export interface Leg {
  readonly from?: Region;
  readonly within?: Region;
  readonly units?: readonly Unit[];
}

/** A run from an initial configuration, leg after leg. Every definition of opacity says that some route has no run. */
export type Route = readonly Leg[];

/**
 * Follows a route through one model, and asks a question of the estimate at its end. The question may count `variables`,
 * and follow further units, but it may name no region. If one back end gives up, the question is asked again of another.
 */
export type Estimator = <T>(route: Route, variables: readonly Variable[], question: (estimate: Estimate) => T) => T;

export const admits = (estimator: Estimator, route: Route): boolean => estimator(route, [], (own) => !own.isEmpty());

/** The positions of a unit's values: the inputs, and then the others in order, since a request tends to come before its answer. */
export const keepingFirst = ({ sorts }: Shape, inputs: readonly number[] = []): number[] =>
  [...new Set([...inputs, ...sorts.keys()])].filter((i) => i < sorts.length);

export const regionsAlong = (route: Route): Region[] =>
  route.flatMap(({ from, within }) => [from ?? EVERYWHERE, within ?? EVERYWHERE]);

/** The estimates before the first unit and after each. */
export function* along<E extends Estimate>(start: E, units: readonly Unit[], within?: Region): Generator<E> {
  let estimate = start.close(within);
  yield estimate;
  for (const unit of units) yield (estimate = estimate.step(unit, within).close(within));
}

export function follow<E extends Estimate>(estimate: E, route: Route): E {
  for (const { from = EVERYWHERE, within, units = [] } of route)
    for (const next of along(estimate.restrict(from), units, within)) estimate = next;
  return estimate;
}
