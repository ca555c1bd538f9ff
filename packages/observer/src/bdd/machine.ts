// A model of finite variables as relations between the bits of its configurations.
import { ONE, Space, ZERO, not, support } from '@efa/algebra/internal/bdd';
import type { Bdd, Kernel, Tier } from '@efa/algebra/internal/bdd';
import type { Model, Term, Unit, Variable } from '@efa/core';
import { EVERYWHERE, and, equal, hasType, holds, reference } from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import type { Projection, Shape } from '../projection.js';
import type { Action, Actions } from './actions.js';

export const STATE = '#state';
/** The offset of a variable's next value. Those from -1 down to 2 - STRIDE are the caller's. */
export const NEXT = 1;
export const STRIDE = 16;

/** Actions that look alike and use the same variables. Its relation says nothing of the variables that it does not write. */
export interface TransitionGroup {
  readonly shape: Shape | undefined;
  readonly writes: readonly string[];
  /** The cube of `writes`. */
  readonly written: Bdd;
  /** Over the variables, the next values of those written, and the shape's slots. */
  readonly relation: Bdd;
  /** The same for each action, with its hidden parameters. */
  readonly members: readonly (readonly [Action, Bdd])[];
}

const predicatesIn = (region: Region): Term[] => {
  if (region.op === 'when') return [holds(region.predicate)];
  return region.op === 'states'
    ? []
    : region.op === 'not'
      ? predicatesIn(region.region)
      : region.regions.flatMap(predicatesIn);
};

export class Machine {
  readonly space: Space;
  /** The model's, after one for its state. */
  readonly variables: readonly Variable[];
  /** The levels of their current values, and their cube. */
  readonly levels: readonly number[];
  readonly current: Bdd;
  readonly initial: Bdd;
  readonly slots: Actions['slots'];
  readonly visible = new Map<Shape, TransitionGroup[]>();
  /** In the order of the variables that they write. */
  readonly silent: TransitionGroup[] = [];
  private readonly tiers = new Map<Bdd, { readonly first: Tier | undefined; readonly relations: Bdd[] }>();

  /** The `regions` only guide the order of the bits. */
  constructor(
    readonly bdd: Kernel,
    readonly model: Model,
    readonly projection: Projection,
    { actions, hidden, slots }: Actions,
    regions: readonly Region[],
  ) {
    const state: Variable = { name: STATE, type: { kind: 'int', min: 0n, max: BigInt(model.states.length - 1) } };
    const guides = [
      ...actions.map(({ condition, updates }) =>
        and([condition, ...updates.map(([name, value]) => equal(reference(name, value.sort), value))]),
      ),
      ...regions.flatMap(predicatesIn),
      holds(model.initially),
    ].map((term) => projection.algebra.predicate(term));
    const seen = [...slots.values()].flat().filter((slot) => slot !== undefined);
    const declared = [{ ...state, first: true }, ...model.variables, ...seen, ...hidden];
    const space = (this.space = new Space(bdd, declared, guides, STRIDE));
    this.slots = slots;
    this.variables = [state, ...model.variables];
    const names = this.variables.map(({ name }) => name);
    this.levels = this.levelsOf(names);
    this.current = bdd.cube(this.levels);
    this.initial = bdd.all([this.states(model.initial), space.domain(names), space.compile(guides.at(-1)!)]);
    this.group(actions);
  }

  get groups(): TransitionGroup[] {
    return [...this.silent, ...[...this.visible.values()].flat()];
  }

  /** What must survive when the kernel frees nodes. */
  get roots(): Bdd[] {
    const own = this.groups.flatMap(({ written, relation, members }) => [
      written,
      relation,
      ...members.map(([, f]) => f),
    ]);
    const confined = [...this.tiers].flatMap(([within, { relations }]) => [within, ...relations]);
    return [this.current, this.initial, ...own, ...confined];
  }

  /** The silent steps that stay inside a set, if they start there. */
  silentWithin(within: Bdd): Tier | undefined {
    const { bdd } = this;
    if (!this.tiers.has(within)) {
      const steps = this.silent.map(({ relation, written }) => {
        const after = bdd.shift(within, written, NEXT);
        return { relation: after === within ? relation : bdd.and(relation, after), written };
      });
      this.tiers.set(within, { first: bdd.tiers(steps), relations: steps.map(({ relation }) => relation) });
    }
    return this.tiers.get(within)!.first;
  }

  levelsOf(names: readonly string[]): number[] {
    return names.flatMap((name) => this.space.levels(name));
  }

  states(states: readonly number[]): Bdd {
    return this.bdd.any(states.map((state) => this.space.is(STATE, BigInt(state))));
  }

  /** The set over nothing but these variables. */
  shadow(set: Bdd, names: readonly string[]): Bdd {
    const others = this.variables.map(({ name }) => name).filter((name) => !names.includes(name));
    return this.bdd.exists(set, this.space.cube(others));
  }

  statesIn(set: Bdd): number[] {
    const own = this.shadow(set, [STATE]);
    return [...this.model.states.keys()].filter((state) => this.bdd.and(own, this.states([state])) !== ZERO);
  }

  region(region: Region = EVERYWHERE): Bdd {
    if (region.op === 'states') return this.states(region.states);
    if (region.op === 'when') return this.space.compile(this.projection.algebra.guard(region.predicate));
    if (region.op === 'not') return not(this.region(region.region));
    const parts = region.regions.map((part) => this.region(part));
    return region.op === 'and' ? this.bdd.all(parts) : this.bdd.any(parts);
  }

  /** A unit's shape, and its values in that shape's slots. */
  slotsOf({ event, sorts, values }: Unit): [Shape, Bdd] {
    const { bdd, space, projection, slots } = this;
    const shape = projection.shape(event, sorts);
    const fixed = (slots.get(shape) ?? []).flatMap((slot, i) => {
      if (!slot) return [];
      const [{ name, type, open }, value] = [slot, values[i]!];
      if (hasType(value, type)) return space.is(name, value);
      return open && type.kind === 'int' ? space.is(name, (value as bigint) < type.min! ? type.min! : type.max!) : ZERO;
    });
    return [shape, bdd.all(fixed)];
  }

  slotNames(shape: Shape | undefined): string[] {
    return (shape ? (this.slots.get(shape) ?? []) : []).flatMap((slot) => slot?.name ?? []);
  }

  /** The variables, slots and parameters on which a diagram depends. */
  namesIn(f: Bdd): string[] {
    return [...new Set(support(this.bdd, f).map((level) => this.space.ownerOf(level)[0]))];
  }

  private group(actions: readonly Action[]): void {
    const { bdd, space, model } = this;
    const groups = new Map<string, { writes: string[]; members: [Action, Bdd][]; relations: Bdd[] }>();
    const nextState = space.cube([STATE]);
    for (const action of actions) {
      const transitions = action.transitions.map((index) => model.transitions[index]!);
      const moves = transitions.some(({ from, to }) => from !== to);
      const ends = transitions.map(({ from, to }) =>
        bdd.and(this.states([from]), moves ? bdd.shift(this.states([to]), nextState, NEXT) : ONE),
      );
      const full = bdd.all([
        bdd.any(ends),
        space.domain([...action.hidden, ...this.slotNames(action.shape)]),
        space.compile(action.condition),
        ...action.updates.map(([name, value]) => space.words.equal(space.word(name, NEXT), space.number(value))),
      ]);
      const relation = bdd.exists(full, space.cube(action.hidden));
      const writes = [...(moves ? [STATE] : []), ...action.updates.map(([name]) => name).sort()];
      if (relation === ZERO || (!action.shape && writes.length === 0)) continue;
      const key = JSON.stringify([action.shape?.id, writes, this.namesIn(relation)]);
      if (!groups.has(key)) groups.set(key, { writes, members: [], relations: [] });
      groups.get(key)!.members.push([action, full]);
      groups.get(key)!.relations.push(relation);
    }
    for (const { writes, members, relations } of groups.values()) {
      const { shape } = members[0]![0];
      if (shape && !this.visible.has(shape)) this.visible.set(shape, []);
      const group = { shape, writes, written: space.cube(writes), relation: bdd.any(relations), members };
      (shape ? this.visible.get(shape)! : this.silent).push(group);
    }
    this.silent.sort((a, b) => bdd.level(a.written) - bdd.level(b.written));
  }
}
