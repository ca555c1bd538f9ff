// A trail through binary decision diagrams. Only the way back to a run is traced, since tracing rules out saturation.
import { ONE, ZERO, not, pick, pinned } from '@efa/algebra/internal/bdd';
import type { Bdd, Point } from '@efa/algebra/internal/bdd';
import type { Run, Unit } from '@efa/core';
import type { Region } from '@efa/core/internal';
import type { Shape } from '@efa/observer/internal';
import { Walk, runOf } from '@efa/observer/internal/bdd';
import type { BddStep } from '@efa/observer/internal/bdd';
import type { Diagram } from './diagrams.js';
import type { Trail } from './trail.js';

interface Stage {
  readonly before: Bdd;
  readonly act: (walk: Walk) => Walk;
  /** The values that it shows. */
  readonly slots: Bdd;
}

export class DiagramTrail implements Trail {
  constructor(
    private readonly diagram: Diagram,
    private readonly within: Bdd = ONE,
    private readonly stages: readonly Stage[] = [],
  ) {}

  get shapes(): Shape[] {
    return [...this.diagram.machine.visible.keys()];
  }

  restrict(region: Region): DiagramTrail {
    const { machine, set } = this.diagram;
    const kept = machine.bdd.and(set, machine.region(region));
    return new DiagramTrail({ ...this.diagram, set: kept }, this.within, this.stages);
  }

  keepTo(region: Region | undefined): DiagramTrail {
    return new DiagramTrail(this.diagram, this.diagram.machine.region(region), this.stages);
  }

  show(unit: Unit): DiagramTrail {
    return this.showing(...this.diagram.machine.slotsOf(unit));
  }

  settle(): DiagramTrail {
    return this.after((walk) => walk.settle(this.within, this.diagram.dead));
  }

  run(): Run | undefined {
    const { machine, set } = this.diagram;
    const { bdd } = machine;
    if (set === ZERO) return undefined;
    const moves: BddStep[] = [];
    let point: Point = pick(bdd, set);
    for (const { before, act, slots } of this.stages.toReversed()) {
      const own = machine.levels.filter((level) => point.has(level));
      point = act(new Walk(machine, before, true)).back(new Set([...own, ...pick(bdd, slots)]), moves);
    }
    return runOf(machine, point, moves.reverse());
  }

  further(shape: Shape, region: Region, like?: Unit): Run | undefined {
    const { machine } = this.diagram;
    const { bdd, space } = machine;
    const names = machine.slotNames(shape);
    let { set } = this.showing(shape, ONE).settle().restrict(region).diagram;
    const [own, values] = like ? machine.slotsOf(like) : [];
    if (own === shape && values !== undefined) {
      set = bdd.and(set, not(values));
      for (const name of names) {
        const kept = bdd.and(set, bdd.exists(values, space.cube(names.filter((other) => other !== name))));
        if (kept !== ZERO) set = kept;
      }
    }
    if (set === ZERO) return undefined;
    const chosen = pinned(
      bdd,
      names.flatMap((name) => space.levels(name)),
      pick(bdd, set),
    );
    return this.showing(shape, chosen).settle().restrict(region).run();
  }

  private showing(shape: Shape, values: Bdd): DiagramTrail {
    return this.after((walk) => walk.show(shape, values).keep(this.within), values);
  }

  private after(act: Stage['act'], slots: Bdd = ONE): DiagramTrail {
    const { machine, set: before } = this.diagram;
    const { set } = act(new Walk(machine, before));
    return new DiagramTrail({ ...this.diagram, set }, this.within, [...this.stages, { before, act, slots }]);
  }
}
