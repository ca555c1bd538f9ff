// The question on binary decision diagrams: what all observations of some length lead to, at once.
import { ONE, ZERO, not, pick, support } from '@efa/algebra/internal/bdd';
import type { Bdd, Kernel, Point } from '@efa/algebra/internal/bdd';
import { sizeOf } from '@efa/core/internal';
import type { Shape } from '@efa/observer/internal';
import { STRIDE, Walk } from '@efa/observer/internal/bdd';
import type { Dead, Liveness, Machine } from '@efa/observer/internal/bdd';
import type { Question, Side } from '../../question.js';
import { DIAGRAMS } from '../../tuning.js';
import { fewest } from './fewest.js';

/** The offset of the real configuration beside a cover's, and of the one before the last unit. Older ones lie above. */
export const INDEX = -1;
const PAST = -2;
/** How many units the copies of each bit can remember. */
export const MAX_MEMORY = STRIDE - 4;
/** The age before the mark. After it, the age counts units if there is a k. */
export const UNMARKED = -1;

/**
 * Real configurations, at `INDEX`, each with the cover's estimate after some observation that leads to it. If it
 * `remembers` units, both depend on a history instead, as in a family.
 */
export interface EstimateRelation {
  readonly real: Bdd;
  readonly cover: Bdd;
  readonly age: number;
  readonly remembers?: number;
  /** Whether the estimate is known to be the same for all of them. */
  readonly plain?: boolean;
}

/** For each *history*, which is the values of the slots and the real configuration before, an estimate of either side. */
export interface Source {
  readonly real: Bdd;
  readonly cover: Bdd;
  readonly age: number;
  readonly remembers: number;
}

/** What a source leads to by a unit of one shape, or by none at the start. */
export interface Family extends Source {
  readonly source: Source;
  readonly shape: Shape | undefined;
  /** The levels of its histories. */
  readonly history: readonly number[];
}

interface Runs {
  readonly at: Bdd;
  /** Before the mark and after it. */
  readonly within: readonly [Bdd, Bdd];
  readonly dead: readonly [Dead[], Dead[]];
}

export class Families {
  readonly bdd: Kernel;
  readonly shapes: readonly Shape[];
  readonly start: Source;
  readonly real: Runs;
  /** Where a cover agrees with the real configuration on each wide variable that steps change. */
  readonly twins: Bdd;
  private readonly cover: Runs;
  private readonly indexes: Bdd;
  private readonly own: ReadonlySet<number>;

  constructor(
    readonly machine: Machine,
    liveness: Liveness,
    readonly question: Question,
  ) {
    const bdd = (this.bdd = machine.bdd);
    const { moment, anonymitySet } = question;
    this.shapes = [...machine.visible.keys()];
    this.start = { real: machine.initial, cover: machine.initial, age: UNMARKED, remembers: 0 };
    this.indexes = bdd.shift(machine.current, machine.current, INDEX);
    this.own = new Set(machine.levels);
    const stores = storesOf(machine);
    const changing = new Set(machine.groups.flatMap(({ writes }) => writes));
    const { space, model } = machine;
    const wide = model.variables.filter(
      ({ name, type }) => changing.has(name) && !stores.has(name) && sizeOf(type)! > DIAGRAMS.narrow,
    );
    this.twins = bdd.all(wide.map(({ name }) => space.words.equal(space.word(name), space.word(name, INDEX))));
    const runsOf = (side: Side, names: readonly string[], kept?: ReadonlySet<string>): Runs => {
      const [at, after] = [machine.region(side.at), machine.region(side.after)];
      return {
        at,
        within: [moment === 'start' ? ONE : leadingTo(machine, at), after],
        dead: [
          moment === 'start' ? [] : liveness.dead([{ set: at, names }, { set: after }], kept),
          moment === 'end' ? [] : liveness.dead([{ set: after }], kept),
        ],
      };
    };
    this.real = runsOf(question.real, [], stores);
    this.cover = runsOf(question.cover, anonymitySet?.variables.map(({ name }) => name) ?? []);
  }

  get roots(): Bdd[] {
    return [this.real, this.cover]
      .flatMap(({ at, within, dead }) => [at, ...within, ...dead.flat().flatMap(({ cube, where }) => [cube, where])])
      .concat(this.indexes, this.twins);
  }

  /** Whether more units may follow. */
  continues({ age }: EstimateRelation): boolean {
    return age < (this.question.k ?? Infinity);
  }

  /** Moves what the cover depends on into the history, which frees the slots and the current values for a step. */
  sourceOf({ real, cover, age, remembers = 0 }: EstimateRelation): Source {
    const { bdd } = this;
    const now = bdd.shift(real, this.indexes, -INDEX);
    if (remembers > 0) {
      const history = bdd.cube(this.historyIn(now, cover));
      return { real: bdd.shift(now, history, -1), cover: bdd.shift(cover, history, -1), age, remembers };
    }
    const same = this.historyIn(cover).map((level) =>
      not(bdd.xor(bdd.variable(level - INDEX), bdd.variable(level - INDEX + PAST))),
    );
    return { real: bdd.and(now, bdd.all(same)), cover: bdd.shift(cover, this.indexes, PAST - INDEX), age, remembers };
  }

  /** The real side of a family, as a relation has it. */
  indexed({ real }: Family): Bdd {
    return this.bdd.shift(real, this.machine.current, INDEX);
  }

  historiesOf(indexed: Bdd): Bdd {
    return this.bdd.exists(indexed, this.indexes);
  }

  /** Where the first cover has a configuration that the second has not. */
  exceeds(cover: Bdd, other: Bdd): Bdd {
    return this.bdd.andExists(cover, not(other), this.machine.current);
  }

  after(source: Source, shape: Shape | undefined): Family[] {
    const { moment, k } = this.question;
    const beforeMark = { start: [0], end: [UNMARKED], any: [UNMARKED, 0], arrival: [UNMARKED, 0] }[moment];
    const ages = source.age === UNMARKED ? beforeMark : [k === undefined ? 0 : source.age + 1];
    return ages.flatMap((age) => {
      const move = { source, shape, age };
      const real = new Walk(this.machine, source.real);
      this.take(real, this.real, move);
      if (real.set === ZERO) return [];
      const cover = new Walk(this.machine, source.cover);
      this.take(cover, this.cover, move);
      const history = this.historyIn(real.set, cover.set);
      return { ...move, real: real.set, cover: cover.set, history, remembers: source.remembers + 1 };
    });
  }

  /** Returns the walk's position at the mark, if it passes that. */
  take(walk: Walk, runs: Runs, { source, shape, age }: Pick<Family, 'source' | 'shape' | 'age'>): number | undefined {
    const { at, within, dead } = runs;
    if (shape) walk.show(shape);
    if (source.age !== UNMARKED) return void walk.keep(within[1]).settle(within[1], dead[1]);
    walk.keep(within[0]);
    if (age === UNMARKED || this.question.moment === 'any') walk.settle(within[0], dead[0]);
    if (age === UNMARKED) return undefined;
    const { position } = walk;
    walk.keep(at).settle(within[1], dead[1]);
    return position;
  }

  /** A history and a real configuration that end a leak. */
  exposed(family: Family): Point | undefined {
    const { bdd, machine, question } = this;
    const marked = family.age !== UNMARKED;
    if (!marked && question.moment !== 'end') return undefined;
    const real = marked ? family.real : bdd.and(family.real, this.real.at);
    if (real === ZERO) return undefined;
    const cover = marked ? family.cover : bdd.and(family.cover, this.cover.at);
    if (!question.anonymitySet) {
      const alone = bdd.and(real, not(bdd.exists(cover, machine.current)));
      return alone === ZERO ? undefined : pick(bdd, alone);
    }
    const names = question.anonymitySet.variables.map(({ name }) => name);
    const counted = names.flatMap((name) => machine.space.levels(name));
    const least = fewest(bdd, machine.shadow(cover, names), counted, bdd.exists(real, machine.current));
    return least.count < question.anonymitySet.fewest ? pick(bdd, bdd.and(real, least.where)) : undefined;
  }

  /** The levels that they depend on beside those of the current values. */
  historyIn(...sets: Bdd[]): number[] {
    return support(this.bdd, ...sets).filter((level) => !this.own.has(level));
  }
}

/** The states from which transitions lead to some part of a set. */
function leadingTo(machine: Machine, set: Bdd): Bdd {
  const { states, transitions } = machine.model;
  const sources = states.map((): number[] => []);
  for (const { from, to } of transitions) sources[to]!.push(from);
  const found = new Set(machine.statesIn(set));
  for (const state of found) for (const from of sources[state]!) found.add(from);
  return found.size === states.length ? ONE : machine.states([...found]);
}

/** Variables that only ever store a seen value. The real side keeps them even when dead, since they tell its cover. */
function storesOf({ groups }: Machine): Set<string> {
  const stores = new Map<string, boolean>();
  for (const [{ updates, params, hidden }] of groups.flatMap(({ members }) => members)) {
    for (const [name, value] of updates) {
      const seen = value.op === 'var' && params.includes(value.name) && !hidden.includes(value.name);
      stores.set(name, seen && stores.get(name) !== false);
    }
  }
  return new Set([...stores.keys()].filter((name) => stores.get(name)));
}
