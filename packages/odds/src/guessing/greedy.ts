// A lower bound from one strategy: make the offer that is best if it were the last. This intruder remembers only its best guess
// so far, so all its histories fit in one diagram. Without noise it loses nothing by that, since no two share a best guess.
import { ONE, ZERO, not, pick, pinned } from '@efa/algebra/internal/bdd';
import type { Bdd, Point } from '@efa/algebra/internal/bdd';
import type { Add } from '../diagrams/add.js';
import { OTHER, SPARE, START } from '../process/layout.js';
import type { Process } from '../process/process.js';
import { SEARCH } from '../tuning.js';
import { overall, unitsOf } from './strategy.js';
import type { GuessingBounds, Strategy } from './strategy.js';

/** Both are functions of the known values and the memory. The next memory also depends on the unit. */
interface Rule {
  readonly offer: Bdd;
  readonly remember: Bdd;
}

export function playGreedily(process: Process, bounds: GuessingBounds, steps: number): void {
  const { add, layout, start } = process;
  const { offer, unit } = layout;
  const { secret, known } = start;
  const [memory, spare] = [layout.bits(start.secrets, OTHER), layout.bits(start.secrets, SPARE)];
  const history = add.and(memory.cube, unit.cube);
  let canCount = true;

  /** Among equally good offers, those that split the secrets most evenly: the least sum of squares, as with Gini's impurity. */
  function evenest(good: Bdd, masses: Add): Bdd {
    const sizes = add.sum(add.and(masses, good), secret.cube);
    return add.best(add.inverse(add.sumProduct(sizes, sizes, unit.cube)), offer.cube);
  }

  /** The offer in the middle of several, so that a search by thresholds halves its range even where counting is too dear. */
  function middle(offers: Bdd): Bdd {
    let parted = ZERO;
    for (const level of offer.levels) {
      const bit = add.variable(level);
      const [canBeZero, canBeOne] = [not(bit), bit].map((side) => add.andExists(offers, side, offer.cube)) as [
        Bdd,
        Bdd,
      ];
      offers = add.and(offers, not(add.xor(bit, add.and(canBeOne, add.or(parted, not(canBeZero))))));
      parted = add.or(parted, add.and(canBeZero, canBeOne));
    }
    return offers;
  }

  function choose(masses: Add): Bdd {
    if (offer.cube === ONE) return ONE;
    const good = add.best(add.sum(add.greatest(masses, secret.cube), unit.cube), offer.cube);
    const even = canCount ? add.attempt(steps * SEARCH.countingShare, () => evenest(good, masses)) : undefined;
    canCount = even !== undefined;
    // The least of equally even offers keeps the sets of secrets in ranges, whose diagrams are small.
    return even === undefined ? middle(good) : add.first(even, offer.cube);
  }

  const rules: Rule[] = [];
  function strategyOf(index: number, units: number, mind: Point): Strategy | undefined {
    if (index === units) return undefined;
    const here = (f: Bdd): Bdd => add.at(f, [...known.levels, ...memory.levels], mind);
    const { offer: offers, remember } = rules[index]!;
    return {
      offer: pick(add, here(offers)),
      after(move) {
        const guess = Array.from(
          pick(add, add.at(here(remember), unit.levels, move)),
          (level) => level + OTHER - SPARE,
        );
        return strategyOf(index + 1, units, new Set([...known.levels.filter((level) => mind.has(level)), ...guess]));
      },
    };
  }

  let belief = add.and(process.prior, pinned(add, memory.levels, new Set()));
  for (let units = 1; units <= unitsOf(process, bounds) && !bounds.isSettled; units++) {
    const joint = process.step(belief);
    const offers = choose(process.mass(joint));
    const played = add.greatest(add.and(joint, offers), offer.cube);
    const masses = process.mass(played);
    const remember = add.shift(add.first(add.best(masses, secret.cube), secret.cube), secret.cube, SPARE - START);
    rules.push({ offer: offers, remember });
    const { value, given } = overall(process, add.sum(add.greatest(masses, secret.cube), history));
    bounds.raise(units, value, () => ({ given: given(), begin: (own) => strategyOf(0, units, own) }));
    const next = add.shift(add.sumProduct(played, remember, history), spare.cube, OTHER - SPARE);
    if (next === belief) return;
    belief = next;
  }
}
