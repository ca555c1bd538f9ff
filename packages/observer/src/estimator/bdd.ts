// Estimates as binary decision diagrams, for models whose variables are all finite.
import type { ValueSet } from '@efa/algebra';
import { Kernel, ONE, ZERO, count, not, pick, pinned, valueSetOf } from '@efa/algebra/internal/bdd';
import type { Bdd } from '@efa/algebra/internal/bdd';
import type { Model, Run, Unit, Value, Variable } from '@efa/core';
import { EVERYWHERE } from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import { actionsOf } from '../bdd/actions.js';
import { Liveness } from '../bdd/liveness.js';
import type { Dead } from '../bdd/liveness.js';
import { Machine } from '../bdd/machine.js';
import { Walk, runOf } from '../bdd/walk.js';
import type { BddStep } from '../bdd/walk.js';
import { memoised } from '../memoised.js';
import type { Projection, Shape } from '../projection.js';
import { follow, keepingFirst, regionsAlong } from './estimator.js';
import type { DetailedEstimate, Estimator, Scope } from './estimator.js';

/** What an estimate shares with its successors. */
interface Shared {
  readonly machine: Machine;
  readonly dead: readonly Dead[];
  readonly region: (region: Region) => Bdd;
  readonly described: Map<string, ValueSet>;
}

/** How an estimate came from the one before. It is done again to trace a run, since tracing rules out saturation. */
interface Origin {
  readonly previous: BddEstimate;
  readonly act: (walk: Walk) => Walk;
  /** The values that it showed. */
  readonly slots: Bdd;
}

const namesOf = (variables: readonly Variable[]): string[] => variables.map(({ name }) => name);

export class BddEstimate implements DetailedEstimate {
  readonly exact = true;
  readonly model: Model;
  readonly key: string;
  private readonly machine: Machine;

  static start({ machine, liveness }: Compiled, { regions, variables }: Scope): BddEstimate {
    const region = memoised((own: Region) => machine.region(own));
    const watched = regions.map((own) => ({ set: region(own) }));
    const dead = liveness.dead(watched, new Set(namesOf(variables)));
    return new BddEstimate({ machine, dead, region, described: new Map() }, machine.initial);
  }

  private constructor(
    private readonly shared: Shared,
    private readonly set: Bdd,
    private readonly origin?: Origin,
  ) {
    this.machine = shared.machine;
    this.model = shared.machine.model;
    this.key = String(set);
  }

  restrict(region: Region): this {
    return this.next((walk) => walk.keep(this.shared.region(region)));
  }

  step(unit: Unit, within?: Region): this {
    return this.show(...this.machine.slotsOf(unit), within);
  }

  close(within = EVERYWHERE): this {
    return this.next((walk) => walk.settle(this.shared.region(within), this.shared.dead));
  }

  isEmpty(): boolean {
    return this.set === ZERO;
  }

  states(): number[] {
    return this.machine.statesIn(this.set);
  }

  count(variables: readonly Variable[]): bigint {
    return count(this.machine.bdd, this.onto(variables), this.machine.levelsOf(namesOf(variables)));
  }

  run(): Run | undefined {
    const { machine } = this;
    if (this.isEmpty()) return undefined;
    const steps: BddStep[] = [];
    let point = pick(machine.bdd, this.set);
    for (let { origin } = this; origin; { origin } = origin.previous) {
      const known = new Set([
        ...machine.levels.filter((level) => point.has(level)),
        ...pick(machine.bdd, origin.slots),
      ]);
      point = origin.act(new Walk(machine, origin.previous.set, true)).back(known, steps);
    }
    return runOf(machine, point, steps.reverse());
  }

  values(variables: readonly Variable[]): ValueSet {
    const { described } = this.shared;
    const set = this.onto(variables);
    const key = [set, ...namesOf(variables)].join();
    if (!described.has(key)) described.set(key, valueSetOf(this.machine.space, set, variables));
    return described.get(key)!;
  }

  valuesNotIn(other: this, variables: readonly Variable[]): Value[] | undefined {
    const [{ bdd, space }, theirs] = [this.machine, other.machine.bdd];
    // Each machine has its own order of the bits.
    const [from, to] = [other, this].map(({ machine }) => machine.levelsOf(namesOf(variables)));
    const move: (f: Bdd) => Bdd = memoised((f) =>
      f === ZERO || f === ONE
        ? f
        : bdd.ite(bdd.variable(to![from!.indexOf(theirs.level(f))]!), move(theirs.high(f)), move(theirs.low(f))),
    );
    const beyond = bdd.and(this.onto(variables), not(move(other.onto(variables))));
    const point = beyond === ZERO ? undefined : pick(bdd, beyond);
    return point && variables.map(({ name }) => space.valueAt(name, point));
  }

  onlyValue({ name }: Variable): Value | undefined {
    const { bdd, space } = this.machine;
    const value = this.isEmpty() ? undefined : space.valueAt(name, pick(bdd, this.set));
    return value !== undefined && bdd.and(this.set, not(space.is(name, value))) === ZERO ? value : undefined;
  }

  taken(unit: Unit): Set<number> {
    const { machine, model } = this;
    const { bdd } = machine;
    const [shape, values] = machine.slotsOf(unit);
    const members = (machine.visible.get(shape) ?? []).flatMap((group) => group.members);
    return new Set(
      members.flatMap(([{ transitions }, relation]) => {
        const steps = bdd.and(this.set, bdd.and(relation, values));
        return transitions.filter((i) => bdd.and(steps, machine.states([model.transitions[i]!.from])) !== ZERO);
      }),
    );
  }

  shapes(): Shape[] {
    return [...this.machine.visible.keys()];
  }

  further(
    shape: Shape,
    within: Region | undefined,
    end: Region,
    like?: Unit,
    inputs?: readonly number[],
  ): Run | undefined {
    const { machine } = this;
    const { bdd, space } = machine;
    const showing = (values: Bdd): this => this.show(shape, values, within).close(within).restrict(end);
    const names = keepingFirst(shape, inputs).flatMap((i) => machine.slots.get(shape)?.[i]?.name ?? []);
    let { set } = showing(ONE);
    const [own, values] = like ? machine.slotsOf(like) : [];
    if (own === shape && values !== undefined) {
      set = bdd.and(set, not(values));
      for (const name of names) {
        const kept = bdd.and(set, bdd.exists(values, space.cube(names.filter((other) => other !== name))));
        if (kept !== ZERO) set = kept;
      }
    }
    return set === ZERO ? undefined : showing(pinned(bdd, machine.levelsOf(names), pick(bdd, set))).run();
  }

  private show(shape: Shape, values: Bdd, within = EVERYWHERE): this {
    return this.next((walk) => walk.show(shape, values).keep(this.shared.region(within)), values);
  }

  private onto(variables: readonly Variable[]): Bdd {
    return this.machine.shadow(this.set, namesOf(variables));
  }

  private next(act: Origin['act'], slots = ONE): this {
    return new BddEstimate(this.shared, act(new Walk(this.machine, this.set)).set, {
      previous: this,
      act,
      slots,
    }) as this;
  }
}

export interface Compiled {
  readonly machine: Machine;
  readonly liveness: Liveness;
}

/**
 * `undefined` if a parameter has infinitely many values that matter, or compiling takes more than so many of the kernel's
 * steps. The regions only guide the order of the bits.
 */
export function compile(
  model: Model,
  projection: Projection,
  regions: readonly Region[],
  steps = Infinity,
): Compiled | undefined {
  const actions = actionsOf(model, projection);
  const bdd = new Kernel({ interrupt: () => projection.algebra.interrupt() });
  return (
    actions &&
    bdd.attempt(steps, () => {
      const machine = new Machine(bdd, model, projection, actions, regions);
      return { machine, liveness: new Liveness(machine) };
    })
  );
}

/** A route's first region is applied before anything is forgotten, so it keeps no variable alive. */
export const bddEstimator =
  (compiled: Compiled): Estimator =>
  (route, variables, question) =>
    question(follow(BddEstimate.start(compiled, { regions: regionsAlong(route).slice(1), variables }), route));

export { actionsOf };
