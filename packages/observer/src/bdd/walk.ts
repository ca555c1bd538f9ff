// Sets of configurations, step by step, and the way back from a member of one to a run.
import { ONE, ZERO, holdsAt, not, pick, pinned } from '@efa/algebra/internal/bdd';
import type { Bdd, Point } from '@efa/algebra/internal/bdd';
import type { Run, Step } from '@efa/core';
import { defaultValue } from '@efa/core/internal';
import type { Shape } from '../projection.js';
import type { Dead } from './liveness.js';
import { NEXT, STATE } from './machine.js';
import type { TransitionGroup, Machine } from './machine.js';

/** A step, with the configuration that it leads to and the values in its slots. */
export interface BddStep {
  readonly group: TransitionGroup;
  readonly after: Point;
}

type Entry = { readonly before: Bdd } & ({ readonly groups: readonly TransitionGroup[] } | { readonly forgot: Dead });

/** Levels that the machine does not use pass through unchanged, so one walk can carry a whole family of sets. */
export class Walk {
  private readonly trace: Entry[] = [];

  constructor(
    private readonly machine: Machine,
    public set: Bdd,
    /** Whether `back` will be called. */
    private readonly traced = false,
  ) {}

  /** How much has been traced. */
  get position(): number {
    return this.trace.length;
  }

  keep(region: Bdd): this {
    this.set = this.machine.bdd.and(this.set, region);
    return this;
  }

  /** One visible step. Its slots stay in the set, unless `values` fixes them. */
  show(shape: Shape, values: Bdd = ONE): this {
    const { bdd, visible } = this.machine;
    const groups = values === ZERO ? [] : (visible.get(shape) ?? []);
    if (this.traced) this.trace.push({ before: this.set, groups });
    this.set = bdd.any(
      groups.map(({ relation, written }) => bdd.image(this.set, bdd.restrict(relation, values), written)),
    );
    return this;
  }

  /** Any number of silent steps, each of which leads into `within`. */
  close(within: Bdd): this {
    const { bdd, silent } = this.machine;
    if (silent.length === 0) return this;
    if (!this.traced) {
      if (bdd.and(this.set, not(within)) !== ZERO) this.sweep(silent, within);
      this.set = bdd.or(this.set, bdd.saturate(bdd.and(this.set, within), this.machine.silentWithin(within)));
      return this;
    }
    // Saturation records no predecessors.
    for (let before = ZERO, order = silent; this.set !== before; order = order.toReversed()) {
      before = this.set;
      this.sweep(order, within);
    }
    return this;
  }

  forget(dead: readonly Dead[]): this {
    const { bdd } = this.machine;
    // A group that the set says nothing of needs no pass through it.
    const present = new Set(dead.length > 1 ? this.machine.namesIn(this.set) : dead[0]?.names);
    for (const forgot of dead.filter(({ names }) => names.some((name) => present.has(name)))) {
      const before = this.set;
      this.set = bdd.or(before, bdd.andExists(before, forgot.where, forgot.cube));
      if (this.traced && this.set !== before) this.trace.push({ before, forgot });
    }
    return this;
  }

  /** Silent steps, with no dead variable before them or after. */
  settle(within: Bdd, dead: readonly Dead[]): this {
    const { set } = this.forget(dead);
    return this.close(within).set === set ? this : this.forget(dead);
  }

  /** Undoes the trace of predecessors down to a position. Returns where a member came from, and adds its moves, the last first. */
  back(point: Point, moves: BddStep[], position = 0): Point {
    const { bdd, levels } = this.machine;
    const except = (names: readonly string[]): number[] => {
      const free = new Set(this.machine.levelsOf(names));
      return levels.filter((level) => !free.has(level));
    };
    for (const entry of this.trace.splice(position).reverse()) {
      const isUnit = 'groups' in entry && entry.groups[0]?.shape !== undefined;
      if (!isUnit && holdsAt(bdd, entry.before, point)) continue;
      if ('forgot' in entry) {
        point = pick(bdd, bdd.and(entry.before, pinned(bdd, except(entry.forgot.names), point)));
        continue;
      }
      const after = point;
      const sourcesBy = (group: TransitionGroup): Bdd =>
        bdd.and(
          bdd.and(entry.before, pinned(bdd, except(group.writes), after)),
          bdd.restrict(group.relation, arrival(this.machine, { group, after })),
        );
      const group = entry.groups.find((own) => sourcesBy(own) !== ZERO);
      if (!group) throw new Error('A set holds a configuration that no step leads to.');
      moves.push({ group, after });
      point = pick(bdd, sourcesBy(group));
    }
    return point;
  }

  private sweep(groups: readonly TransitionGroup[], within: Bdd): void {
    const { bdd } = this.machine;
    for (const group of groups) {
      const before = this.set;
      this.set = bdd.or(before, bdd.and(bdd.image(before, group.relation, group.written), within));
      if (this.traced && this.set !== before) this.trace.push({ before, groups: [group] });
    }
  }
}

/** Fixes the slots, and the next values of what a move writes. */
function arrival(machine: Machine, { group, after }: BddStep): Bdd {
  const { bdd } = machine;
  const fixed = (names: readonly string[]): Bdd => pinned(bdd, machine.levelsOf(names), after);
  return bdd.and(fixed(machine.slotNames(group.shape)), bdd.shift(fixed(group.writes), group.written, NEXT));
}

/** Hidden parameters are chosen going forward, since they may have to match variables that the moves forgot. */
export function runOf(machine: Machine, start: Point, moves: readonly BddStep[]): Run {
  const { bdd, space, model } = machine;
  const point = new Set(start);
  const stateAt = (at: Point): number => Number(space.valueAt(STATE, at));
  const steps = moves.map((move): Step => {
    const given = bdd.and(pinned(bdd, machine.levels, point), arrival(machine, move));
    const member = move.group.members.find(([, relation]) => bdd.restrict(relation, given) !== ZERO);
    if (!member) throw new Error('A move depends on a variable that was taken for dead.');
    const [{ transitions, params, hidden }, relation] = member;
    const chosen = pick(bdd, bdd.restrict(relation, given));
    const from = stateAt(point);
    for (const level of machine.levelsOf(move.group.writes)) {
      if (move.after.has(level)) point.add(level);
      else point.delete(level);
    }
    const to = stateAt(point);
    const transition = transitions.find((i) => model.transitions[i]!.from === from && model.transitions[i]!.to === to)!;
    const declared = model.events[model.transitions[transition]!.event]!.params;
    const values = params.map((name, i) =>
      name === undefined
        ? defaultValue(declared[i]!.type)
        : space.valueAt(name, hidden.includes(name) ? chosen : move.after),
    );
    return { transition, params: values };
  });
  return {
    start: { state: stateAt(start), variables: model.variables.map(({ name }) => space.valueAt(name, start)) },
    steps,
  };
}
