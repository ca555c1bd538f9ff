import type { Check, Configuration, Model, Run, Unit } from '@efa/core';
import type { Assignment, Region } from '@efa/core/internal';
import type { Estimator, Route } from '@efa/observer/internal';
import type { Question } from '../question.js';
import type { Literals, Result, Witness } from '../result.js';
import type { Variant } from '../variant.js';

/** A check of a model, with its two sets. One with `bothWays` makes two claims. */
export interface Claim {
  readonly model: Model;
  readonly check: Check;
  readonly secret: Region;
  readonly nonSecret: Region;
  readonly swapped?: true;
  /** What a list of states in the check stands for. In a large system its numbers are not those of the model. */
  statesIn(this: void, states: readonly number[]): Region;
}

/** A run that is said to leak, replayed. */
export interface Evidence {
  readonly run: Run;
  readonly ghosts: Assignment;
  /** The start, and one after each step. */
  readonly configurations: readonly Configuration[];
  readonly units: readonly Unit[];
  /** How many steps lead to the moment, by the method's account. */
  readonly moment: number;
  /** How many units so many steps show. */
  shownBy(this: void, steps: number): number;
  /** @throws Error unless the run is in the region after so many steps */
  isIn(this: void, region: Region, steps: number): void;
  /** Whether some run of the model keeps to a route. */
  admits(this: void, route: Route): boolean;
  estimatorOf(this: void, variant: Variant): Estimator;
}

/** What a witness says beyond its run. */
export interface Exposure extends Pick<Witness, 'secretAt' | 'ruledOut' | 'candidates'> {
  /** By the index of a secret step, the values that are ruled out there. */
  readonly others?: ReadonlyMap<number, Literals>;
}

/** All that is known of a property, beside its keys in the schema. Reports read it too, so it imports no method. */
export interface Property {
  /** Goes on from "An intruder can learn". */
  readonly learns: string;
  question(claim: Claim): Question;
  /** The same with only the real runs that put the check to the test, if `question` has others too. */
  bearing?(claim: Claim): Question;
  /**
   * Holds a leak against the definition. It is a second reading, and takes nothing from `question`.
   * @throws Error if it is none, which would be a fault in a method
   */
  confirm(claim: Claim, evidence: Evidence): Exposure;
  /** What a leak tells. It goes on from "The intruder knows that". */
  conclusion(result: Result, witness: Witness): string;
  /** Why a check that no run puts to the test holds, given its quoted name. Default: no run reaches its secret. */
  vacuity?(name: string, check: Check): string;
  /**
   * What its author may have meant, if the default cover is all that makes a check hold.
   * @param isAlwaysCovered whether only silent steps enter the secret
   */
  counterpart?(check: Check, isAlwaysCovered: boolean): Pick<Check, 'property' | 'k'> | undefined;
  /** For properties that differ only in this: for how many units the secret holds, and whether one cover must serve for all. */
  span?(check: Check): { readonly units: number; readonly strong: boolean };
}

export class NotALeak extends Error {}

/** The secret that a run is said to rule out is one that no run has. */
export class NotPossible extends NotALeak {}

export function demand(holds: unknown, what: string): asserts holds {
  if (!holds) throw new NotALeak(`A witness failed its replay: ${what}.`);
}
