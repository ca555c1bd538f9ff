// From the end of a leak back to its run. Relations forget their histories, so any will do that has no larger estimate.
import { ZERO, not, pick, pinned, support } from '@efa/algebra/internal/bdd';
import type { Bdd, Point } from '@efa/algebra/internal/bdd';
import { Walk, runOf } from '@efa/observer/internal/bdd';
import type { BddStep } from '@efa/observer/internal/bdd';
import type { Leak } from '../leak.js';
import type { Families, Family } from './families.js';
import { isAsYoung } from './relations.js';

export function trace(
  families: Families,
  layers: readonly (readonly Family[])[],
  { family, depth, point }: { family: Family; depth: number; point: Point },
): Pick<Leak, 'run' | 'moment'> {
  const { bdd, machine } = families;
  const own = new Set(machine.levels);
  const moves: BddStep[] = [];
  let afterMoment = 0;
  for (;;) {
    const { source, shape } = family;
    const slots = machine.slotNames(shape).flatMap((name) => machine.space.levels(name));
    const past = support(bdd, source.real, source.cover).filter((level) => !own.has(level));
    const history = pinned(bdd, past, point);
    const walk = new Walk(machine, bdd.and(bdd.restrict(source.real, history), pinned(bdd, slots, point)), true);
    const mark = families.take(walk, families.real, family);
    if (mark !== undefined) {
      point = walk.back(point, moves, mark);
      afterMoment = moves.length;
    }
    point = walk.back(point, moves);
    if (depth === 0) return { run: runOf(machine, point, moves.reverse()), moment: moves.length - afterMoment };

    const [here, estimate] = [pinned(bdd, machine.levels, point), bdd.restrict(source.cover, history)];
    const pairsIn = ({ real, cover, age }: Family): Bdd => {
      const pairs = isAsYoung(age, source.age) ? bdd.and(real, here) : ZERO;
      return (
        pairs &&
        bdd.and(pairs, not(families.exceeds(bdd.restrict(cover, bdd.exists(pairs, machine.current)), estimate)))
      );
    };
    const earlier = layers[--depth]!.find((other) => pairsIn(other) !== ZERO);
    if (!earlier) throw new Error('A relation holds an estimate that no observation leads to.');
    [family, point] = [earlier, pick(bdd, pairsIn(earlier))];
  }
}
