import { Undecided } from '@efa/algebra';
import type { ValueSet } from '@efa/algebra';
import { Kernel, ZERO, count, valueSetOf } from '@efa/algebra/internal/bdd';
import type { Bdd } from '@efa/algebra/internal/bdd';
import type { Model, Variable } from '@efa/core';

import type { Projection } from '../projection.js';
import type { Follower, Route } from '../route.js';
import { actionsOf } from './actions.js';
import { Liveness } from './liveness.js';
import { Machine } from './machine.js';
import { Walk } from './walk.js';

/** The configurations that are possible at one point of a route. */
export interface DiagramEstimate {
  states(): number[];
  /** Of some of the variables that were asked for; by default, of all. */
  values(variables?: readonly Variable[]): ValueSet;
}

/** Steps for one route, beyond which another way of following it is the better bet. */
const EFFORT = 30_000_000;

/** Follows observations with a binary decision diagram for each estimate. */
export class DiagramFollower implements Follower {
  constructor(
    private readonly machine: Machine,
    private readonly liveness: Liveness,
  ) {}

  admits(route: Route): boolean {
    return this.sets(route, []).at(-1) !== ZERO;
  }

  count(route: Route, variables: readonly Variable[]): bigint {
    const { bdd, space } = this.machine;
    const names = variables.map(({ name }) => name);
    const levels = names.flatMap((name) => space.levels(name));
    return count(bdd, this.machine.shadow(this.sets(route, variables).at(-1)!, names), levels);
  }

  /** For each leg, one before its first unit and one after each. They tell the values of these variables. */
  estimates(route: Route, variables: readonly Variable[]): DiagramEstimate[] {
    const { machine } = this;
    return this.sets(route, variables).map((set) => ({
      states: () => machine.statesIn(set),
      values(some = variables) {
        const names = some.map(({ name }) => name);
        return valueSetOf(machine.space, machine.shadow(set, names), some);
      },
    }));
  }

  private sets(route: Route, variables: readonly Variable[]): Bdd[] {
    const { machine } = this;
    const legs = route.map(({ from, within, units = [] }) => ({
      from: machine.region(from),
      within: machine.region(within),
      units,
    }));
    // The first region is applied before anything is forgotten.
    const watched = legs.flatMap(({ from, within }) => [{ set: from }, { set: within }]).slice(1);
    const dead = this.liveness.dead(watched, new Set(variables.map(({ name }) => name)));
    const walk = new Walk(machine, machine.initial);
    return legs.flatMap(({ from, within, units }) => [
      walk.keep(from).settle(within, dead).set,
      ...units.map(
        (unit) =>
          walk
            .show(...machine.slotsOf(unit))
            .keep(within)
            .settle(within, dead).set,
      ),
    ]);
  }
}

/** Asks a follower. There is no answer if a parameter has infinitely many values that matter, or it takes too much. */
export type Diagrams = <T>(question: (follower: DiagramFollower) => T) => T | undefined;

/** The model's variables must be finite. The route only guides the order of the bits. */
export function diagramsOf(model: Model, projection: Projection, route: Route = []): Diagrams {
  const bdd = new Kernel({ interrupt: () => projection.algebra.interrupt() });
  function attempt<T>(work: () => T): T | undefined {
    try {
      return bdd.attempt(EFFORT, work);
    } catch (error) {
      if (error instanceof Undecided && error.reason === 'memory') return undefined;
      throw error;
    }
  }
  const actions = actionsOf(model, projection);
  const regions = route.flatMap(({ from, within }) => [from ?? [], within ?? []].flat());
  const machine = actions && attempt(() => new Machine(bdd, model, projection, actions, regions));
  const follower = machine && attempt(() => new DiagramFollower(machine, new Liveness(machine)));
  return (question) => follower && attempt(() => question(follower));
}
