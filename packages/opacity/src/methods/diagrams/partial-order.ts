// Partial-order reduction. Where the intruder sees steps that commute, such as the ballots of a vote, one order of them stands for all.
//
// A shape is *eager* if a real run can always take it at once instead of later or never, and a cover can always put it off. Moving it
// to the front then keeps a leak a leak. So wherever an eager shape is enabled, the real side takes the first such shape and no other.
import { ONE, ZERO, not } from '@efa/algebra/internal/bdd';
import type { Bdd } from '@efa/algebra/internal/bdd';
import type { Shape } from '@efa/observer/internal';
import { NEXT } from '@efa/observer/internal/bdd';
import type { Machine, TransitionGroup } from '@efa/observer/internal/bdd';
import type { Question } from '../../question.js';
import { DIAGRAMS } from '../../tuning.js';

/** The offset of the copy that remembers where two steps began. */
const BEFORE = -1;

/** All steps of one shape, or a group of silent ones. */
class Steps {
  readonly enabled: Bdd;
  readonly writes: readonly string[];
  readonly names: ReadonlySet<string>;

  constructor(
    private readonly machine: Machine,
    readonly shape: Shape | undefined,
    private readonly groups: readonly TransitionGroup[],
  ) {
    this.enabled = this.into(ONE);
    this.writes = groups.flatMap(({ writes }) => writes);
    this.names = new Set([...this.writes, ...groups.flatMap(({ relation }) => machine.namesIn(relation))]);
  }

  /** Where one of them leads into the set. */
  into(set: Bdd): Bdd {
    const { bdd, space } = this.machine;
    const slots = space.cube(this.machine.slotNames(this.shape));
    return bdd.any(
      this.groups.map(({ relation, written }) =>
        bdd.andExists(relation, bdd.shift(set, written, NEXT), bdd.and(slots, bdd.shift(written, written, NEXT))),
      ),
    );
  }

  from(set: Bdd): Bdd {
    const { bdd } = this.machine;
    return bdd.any(this.groups.map(({ relation, written }) => bdd.image(set, relation, written)));
  }

  /** Whether one of them writes what the other uses. */
  meets(other: Steps): boolean {
    return this.writes.some((name) => other.names.has(name)) || other.writes.some((name) => this.names.has(name));
  }
}

/** The configurations in which `other` keeps `own` from being eager. */
function conflicts(machine: Machine, own: Steps, other: Steps): Bdd {
  const { bdd, space } = machine;
  const writes = [...new Set([...own.writes, ...other.writes])];
  const same = writes.map((name) => space.words.equal(space.word(name), space.word(name, BEFORE)));
  // A relation may say anything of bits that spell no value.
  const start = bdd.all([space.domain([...own.names, ...other.names]), ...same]);
  const [early, late] = [other.from(own.from(start)), own.from(other.from(start))];
  const canWait = bdd.and(early, not(late)) === ZERO;
  // A cover may take a silent step anywhere, but it shows only what the real run shows.
  if (!canWait) return other.shape ? bdd.and(own.enabled, other.enabled) : ONE;
  const written = space.cube(writes);
  const slots = space.cube([own, other].flatMap(({ shape }) => machine.slotNames(shape)));
  const onlyLate = bdd.andExists(late, not(early), bdd.and(written, slots));
  const sources = bdd.shift(onlyLate, bdd.shift(written, written, BEFORE), -BEFORE);
  return bdd.and(own.enabled, bdd.or(sources, other.into(not(own.enabled))));
}

function reachable(machine: Machine): Bdd {
  const { bdd, space, groups, initial } = machine;
  const slots = space.cube([...machine.visible.keys()].flatMap((shape) => machine.slotNames(shape)));
  const steps = groups.map(({ relation, written }) => ({ relation: bdd.exists(relation, slots), written }));
  return bdd.saturate(initial, bdd.tiers(steps));
}

/** For each shape, where the real side must still take it; `undefined` if that spares nothing. */
export function ampleSets(machine: Machine, { moment, k, real, cover }: Question): Map<Shape, Bdd> | undefined {
  if ((moment !== 'start' && moment !== 'end') || k !== undefined || real.after || cover.after) return undefined;
  const { bdd } = machine;
  const visible = [...machine.visible].map(([shape, groups]) => new Steps(machine, shape, groups));
  const all = [...visible, ...machine.silent.map((group) => new Steps(machine, undefined, [group]))];
  const ends = moment === 'end' ? [real, cover].map(({ at }) => machine.region(at)) : [];
  const domain = machine.space.domain(machine.variables.map(({ name }) => name));
  const isEmpty = (...sets: Bdd[]): boolean => bdd.all([...sets, domain]) === ZERO;
  const eager: Steps[] = [];
  let reached: Bdd | undefined;
  const enables = (own: Steps, other: Steps): boolean => !isEmpty(own.into(other.enabled), not(other.enabled));
  for (const own of visible) {
    // Each eager step leaves fewer of them enabled, so the others are not put off for ever.
    if (!isEmpty(own.into(own.enabled))) continue;
    if (eager.some((other) => own.meets(other) && (enables(own, other) || enables(other, own)))) continue;
    if (ends.some((end) => !isEmpty(end, own.into(not(end))) || !isEmpty(not(end), own.into(end)))) continue;
    const others = all.filter((other) => other !== own && own.meets(other));
    const bad = bdd.any(others.map((other) => conflicts(machine, own, other)));
    if (isEmpty(bad) || (bad !== ONE && isEmpty(bad, (reached ??= reachable(machine))))) eager.push(own);
  }
  if (eager.length < DIAGRAMS.fewestEager) return undefined;
  const ample = new Map<Shape, Bdd>();
  let free = ONE;
  for (const { shape, enabled } of eager) {
    ample.set(shape!, free);
    free = bdd.and(free, not(enabled));
  }
  for (const { shape } of visible) if (!ample.has(shape!)) ample.set(shape!, free);
  return ample;
}
