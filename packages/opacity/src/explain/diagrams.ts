// The tracker whose sets are binary decision diagrams.
import { Undecided } from '@efa/algebra';
import { Kernel, ONE, ZERO, count, not, pick, valueSetOf } from '@efa/algebra/internal/bdd';
import type { Bdd } from '@efa/algebra/internal/bdd';
import type { Model, Unit, Value, Variable } from '@efa/core';
import { referenceTo, substitute } from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import { namesOf } from '@efa/observer/internal';
import type { Projection } from '@efa/observer/internal';
import { Liveness, Machine, Walk, actionsOf } from '@efa/observer/internal/bdd';
import type { Dead } from '@efa/observer/internal/bdd';
import type { Question, Side } from '../question.js';
import type { Values } from '../result.js';
import { DiagramTrail } from './diagram-trail.js';
import type { Subject } from './subject.js';
import type { Place, Tracker } from './tracker.js';
import { writeValues } from './values.js';
import { variantOf } from './variant.js';

export interface Diagram {
  readonly machine: Machine;
  readonly dead: readonly Dead[];
  readonly set: Bdd;
}

const shadowOf = ({ machine, set }: Diagram, variables: readonly Variable[]): Bdd =>
  machine.shadow(
    set,
    variables.map(({ name }) => name),
  );

export class DiagramTracker implements Tracker<Diagram> {
  private readonly bdd: Kernel;
  private readonly starts = new Map<Side | undefined, Diagram>();
  private readonly described = new Map<Bdd, Values>();

  /** The model's variables must be finite. `undefined` if its parameters are not. */
  static of(question: Question, projection: Projection, subject?: Subject): DiagramTracker | undefined {
    return actionsOf(question.model, projection) && new DiagramTracker(question, projection, subject);
  }

  private constructor(
    readonly question: Question,
    private readonly projection: Projection,
    private readonly subject?: Subject,
  ) {
    this.bdd = new Kernel({ interrupt: () => projection.algebra.interrupt() });
  }

  start(side?: Side): Diagram {
    if (!this.starts.has(side)) {
      const { model, regions, variables } = variantOf(this.question, this.subject, side);
      const actions = actionsOf(model, this.projection);
      if (!actions) throw new Undecided('A parameter has infinitely many values that matter.');
      const machine = new Machine(this.bdd, model, this.projection, actions, regions);
      const watched = regions.map((region) => ({ set: machine.region(region) }));
      const dead = new Liveness(machine).dead(watched, new Set(variables.map(({ name }) => name)));
      this.starts.set(side, { machine, dead, set: this.bdd.and(machine.initial, machine.region(side?.start)) });
    }
    return this.starts.get(side)!;
  }

  trail(side?: Side): DiagramTrail {
    return new DiagramTrail(this.start(side));
  }

  step(from: Diagram, unit: Unit, within?: Region): Diagram {
    const { machine, set } = from;
    return { ...from, set: new Walk(machine, set).show(...machine.slotsOf(unit)).keep(machine.region(within)).set };
  }

  settle(from: Diagram, within?: Region): Diagram {
    const { machine, dead, set } = from;
    return { ...from, set: new Walk(machine, set).settle(machine.region(within), dead).set };
  }

  restrict(from: Diagram, region: Region): Diagram {
    return { ...from, set: this.bdd.and(from.set, from.machine.region(region)) };
  }

  isEmpty({ set }: Diagram): boolean {
    return set === ZERO;
  }

  key({ set }: Diagram): string {
    return String(set);
  }

  states({ machine, set }: Diagram): string[] {
    return namesOf(machine.model, machine.statesIn(set));
  }

  includes(large: Diagram, small: Diagram, variables: readonly Variable[]): boolean {
    return !this.valuesBeyond(large, small, variables);
  }

  count(from: Diagram, variables: readonly Variable[]): bigint {
    const levels = variables.flatMap(({ name }) => from.machine.space.levels(name));
    return count(this.bdd, shadowOf(from, variables), levels);
  }

  values(from: Diagram, { holders, variables }: Subject): Values {
    const shadow = shadowOf(from, holders);
    if (!this.described.has(shadow)) {
      const { condition, ...rest } = valueSetOf(from.machine.space, shadow, holders);
      const names = new Map(holders.map(({ name }, i) => [name, referenceTo(variables[i]!)]));
      const set = { ...rest, ...(condition && { condition: substitute(condition, names) }) };
      this.described.set(shadow, writeValues(set, variables));
    }
    return this.described.get(shadow)!;
  }

  valuesBeyond(large: Diagram, small: Diagram, variables: readonly Variable[]): Value[] | undefined {
    const { bdd } = this;
    // Each side has its own order of the bits.
    const [from, to] = [large, small].map(({ machine }) => variables.flatMap(({ name }) => machine.space.levels(name)));
    const moved = new Map([ZERO, ONE].map((constant) => [constant, constant]));
    const move = (f: Bdd): Bdd => {
      if (!moved.has(f))
        moved.set(f, bdd.ite(bdd.variable(to![from!.indexOf(bdd.level(f))]!), move(bdd.high(f)), move(bdd.low(f))));
      return moved.get(f)!;
    };
    const beyond = bdd.and(shadowOf(small, variables), not(move(shadowOf(large, variables))));
    const point = beyond === ZERO ? undefined : pick(bdd, beyond);
    return point && variables.map(({ name }) => small.machine.space.valueAt(name, point));
  }

  modelOf({ machine }: Diagram): Model {
    return machine.model;
  }

  places({ machine, set }: Diagram): Place[] {
    const { bdd, space, model } = machine;
    return machine.statesIn(set).map((state) => ({
      state,
      certain() {
        const own = bdd.and(set, machine.states([state]));
        const point = pick(bdd, own);
        return model.variables
          .map(({ name }): [string, Value] => [name, space.valueAt(name, point)])
          .filter(([name, value]) => bdd.and(own, not(space.is(name, value))) === ZERO);
      },
    }));
  }

  taken({ machine, set }: Diagram, unit: Unit): Set<number> {
    const { bdd, model, visible } = machine;
    const [shape, values] = machine.slotsOf(unit);
    const members = (visible.get(shape) ?? []).flatMap((cluster) => cluster.members);
    return new Set(
      members.flatMap(([{ transitions }, relation]) => {
        const steps = bdd.and(set, bdd.and(relation, values));
        return transitions.filter((i) => bdd.and(steps, machine.states([model.transitions[i]!.from])) !== ZERO);
      }),
    );
  }
}
