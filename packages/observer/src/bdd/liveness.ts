// Where a variable is *dead*: no step and no region can come to depend on the value that it has there. Sets that differ only
// in dead variables have the same future, so forgetting those makes them one set.
import { ONE, ZERO, nodeCount, not, support } from '@efa/algebra/internal/bdd';
import type { Bdd } from '@efa/algebra/internal/bdd';
import type { Term } from '@efa/core';
import { freeVariables, sizeOf } from '@efa/core/internal';
import { LIVENESS_STEPS, MAX_CONTROL_VALUES, READING_STEPS } from '../tuning.js';
import { NEXT, STATE } from './machine.js';
import type { TransitionGroup, Machine } from './machine.js';

/** Variables that are dead in the same configurations. */
export interface Dead {
  readonly names: readonly string[];
  readonly cube: Bdd;
  readonly where: Bdd;
}

/** A set that is looked at. What it depends on is read, and so are `names` inside it. */
export interface Watched {
  readonly set: Bdd;
  readonly names?: readonly string[];
}

interface Read {
  readonly where: Bdd;
  readonly controls: readonly string[];
}

const outcomes = (term: Term): readonly Term[] => (term.op === 'if' ? term.args.slice(1).flatMap(outcomes) : [term]);

/**
 * It is decided on the *controls* near each variable: the state, and small variables that act as one, such as a counter of
 * turns or the state of a component. All else is taken to have any value, which errs towards live.
 */
export class Liveness {
  private readonly controls = new Set([STATE]);
  private readonly reads = new Map<string, Read[]>();
  private readonly writers = new Map<string, TransitionGroup[]>();
  /** Each relation over the controls alone. A large relation is then read once, and not for each variable. */
  private readonly skeletons = new Map<TransitionGroup, Bdd>();
  private readonly abstractions = new Map<string, Bdd>();

  constructor(private readonly machine: Machine) {
    const types = new Map(machine.model.variables.map(({ name, type }) => [name, type]));
    const data = new Set<string>();
    for (const { variable, value } of machine.model.transitions.flatMap(({ update }) => update)) {
      const sources = outcomes(value).flatMap((term) => [...freeVariables(term).keys()]);
      const copies = sources.some((name) => name !== variable.name && (types.has(name) || value.sort === 'bool'));
      (copies || sizeOf(variable.type)! > MAX_CONTROL_VALUES ? data : this.controls).add(variable.name);
    }
    for (const name of data) this.controls.delete(name);
    for (const name of [STATE, ...types.keys()]) {
      this.reads.set(name, []);
      this.writers.set(name, []);
    }
    for (const group of machine.groups) {
      this.skeletons.set(group, this.over(group.relation, this.controls, [0, NEXT]));
      for (const name of group.writes) this.writers.get(name)!.push(group);
      for (const [name, read] of this.readsOf(group.relation, true)) this.reads.get(name)!.push(read);
    }
  }

  get roots(): Bdd[] {
    return [
      ...[...this.reads.values()].flat().map(({ where }) => where),
      ...this.skeletons.values(),
      ...this.abstractions.values(),
    ];
  }

  dead(watched: readonly Watched[], kept: ReadonlySet<string> = new Set()): Dead[] {
    const { bdd, space, model } = this.machine;
    const more = watched.flatMap(({ set, names = [] }) => [
      ...this.readsOf(set, false),
      ...names.map((name) => [name, this.onControls(set, name)] as const),
    ]);
    const groups = new Map<Bdd, string[]>();
    for (const { name } of model.variables.filter((variable) => !kept.has(variable.name))) {
      const reads = [...this.reads.get(name)!, ...more.filter(([own]) => own === name).map(([, read]) => read)];
      const byState = (): Read[] => reads.map(({ where }) => this.onControls(where, name, [STATE]));
      const live =
        bdd.attempt(LIVENESS_STEPS, () => this.live(name, reads)) ??
        bdd.attempt(LIVENESS_STEPS, () => this.live(name, byState())) ??
        ONE;
      if (live !== ONE && !groups.get(live)?.push(name)) groups.set(live, [name]);
    }
    return [...groups].map(([live, names]) => ({ names, cube: space.cube(names), where: not(live) }));
  }

  private live(name: string, reads: readonly Read[]): Bdd {
    const { bdd, space } = this.machine;
    const controls = new Set(reads.flatMap((read) => read.controls));
    const byWritten = new Map<Bdd, Bdd[]>();
    for (const group of new Set([...controls].flatMap((control) => this.writers.get(control)!))) {
      if (group.writes.includes(name)) continue;
      const written = space.cube(group.writes.filter((own) => controls.has(own)));
      const key = `${group.relation} ${[...controls].join()}`;
      if (!this.abstractions.has(key))
        this.abstractions.set(key, this.over(this.skeletons.get(group)!, controls, [0, NEXT]));
      const relation = this.abstractions.get(key)!;
      if (!byWritten.get(written)?.push(relation)) byWritten.set(written, [relation]);
    }
    const steps = [...byWritten].map(([written, all]) => [written, bdd.shift(written, written, NEXT), bdd.any(all)]);
    let live = bdd.any(reads.map(({ where }) => where));
    for (let before = ZERO; live !== before;) {
      before = live;
      for (const [written, next, relation] of steps as [Bdd, Bdd, Bdd][])
        live = bdd.or(live, bdd.andExists(relation, bdd.shift(live, written, NEXT), next));
    }
    return live;
  }

  /** Where a relation or a set depends on each variable. A relation reads nothing where it has no step. */
  private readsOf(f: Bdd, isRelation: boolean): (readonly [string, Read])[] {
    const { bdd, space } = this.machine;
    const owners = support(bdd, f).map((level) => space.ownerOf(level));
    const names = [
      ...new Set(owners.flatMap(([name, offset]) => (offset === 0 && this.reads.has(name) ? [name] : []))),
    ];
    const controls = names.filter((name) => this.controls.has(name));
    const depends = (name: string): Bdd => bdd.xor(f, bdd.exists(f, space.cube([name])));
    const data = names.filter((name) => name !== STATE);
    const worthIt = !isRelation || controls.some((name) => name !== STATE);
    const exact =
      worthIt && nodeCount(bdd, f) * names.length < READING_STEPS / 2
        ? bdd.attempt(READING_STEPS, () =>
            data.map((name) => [name, this.onControls(depends(name), name, controls)] as const),
          )
        : undefined;
    if (exact) return exact;
    const enabled = isRelation ? this.over(f, new Set(controls), [0]) : ONE;
    return data.map((name) => [name, this.onControls(enabled, name, controls)]);
  }

  /** A variable's own value must not decide whether it is dead. */
  private onControls(f: Bdd, name: string, candidates = this.machine.namesIn(f)): Read {
    const controls = candidates.filter((own) => own !== name && this.controls.has(own));
    return { where: this.over(f, new Set(controls), [0]), controls };
  }

  private over(f: Bdd, names: ReadonlySet<string>, offsets: readonly number[]): Bdd {
    const { bdd, space } = this.machine;
    const others = support(bdd, f).filter((level) => {
      const [name, offset] = space.ownerOf(level);
      return !names.has(name) || !offsets.includes(offset);
    });
    return bdd.exists(f, bdd.cube(others));
  }
}
