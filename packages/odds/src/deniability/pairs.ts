// What the methods for `deniability` share: the pairs of secrets that are compared, and the ratio of their probabilities.
// The first of a pair is the copy START of the secret, and the second the copy OTHER.
import { ONE, ZERO, not, pick, support } from '@efa/algebra/internal/bdd';
import type { Bdd, Point } from '@efa/algebra/internal/bdd';
import type { Rational, Term } from '@efa/core';
import type { Bounds } from '../bounds.js';
import type { Add } from '../diagrams/add.js';
import { INFINITE } from '../fraction.js';
import { disclosuresOf } from '../process/actions.js';
import { NOTHING, OTHER, SHAPE, START } from '../process/layout.js';
import type { Bits } from '../process/layout.js';
import type { Process } from '../process/process.js';

/** An observation that is likelier under the first of a pair of secrets. */
export interface Difference {
  /** The pair, and the values that the intruder knows. */
  readonly pair: Point;
  readonly moves: readonly Point[];
}

export type DeniabilityBounds = Bounds<Difference>;

export class Pairs {
  readonly other: Bits;
  /** The belief at the start, given the secret and the known values. */
  readonly conditional: Add;
  /** Where the two are one value. */
  readonly same: Bdd;
  /** The pairs of possible values that nothing excuses at the start. */
  readonly initial: Bdd;
  /** The offers and units that do not excuse a pair. */
  readonly allowed: Bdd;

  constructor(private readonly process: Process) {
    const { add, layout, start, prior } = process;
    const { space, question } = layout;
    this.other = layout.bits(start.secrets, OTHER);
    const mass = process.mass(prior);
    this.conditional = add.over(prior, mass);
    const read = layout.bits(question.secret.map(({ name }) => name)).cube;
    const alike = (term: Term): Bdd =>
      add.all(
        space.number(term).bits.map((bit) => {
          const own = add.shift(bit, read, START);
          return not(add.xor(own, this.second(own)));
        }),
      );
    const possible = add.support(mass);
    this.same = add.all(
      start.secrets.map((name) => space.words.equal(space.word(name, START), space.word(name, OTHER))),
    );
    const [initial, allowed] = [[possible, this.second(possible), not(this.same)], [ONE]];
    for (const { event, terms } of disclosuresOf(question)) {
      const [isDefined, value] = terms;
      const agrees = add.and(
        alike(isDefined),
        add.or(not(add.shift(space.compile(isDefined), read, START)), alike(value)),
      );
      if (event === undefined) initial.push(agrees);
      else {
        // An offer tells nothing while other events keep it waiting. Once it is taken or refused, it does.
        const answered = add.and(layout.offered(event), add.or(layout.taken(event), layout.indexIs(SHAPE, NOTHING)));
        allowed.push(add.or(not(answered), agrees));
      }
    }
    this.initial = add.all(initial);
    this.allowed = add.all(allowed);
  }

  /** The same function of the second secret. */
  second(f: Add): Add {
    return this.process.add.shift(f, this.process.start.secret.cube, OTHER - START);
  }

  /** Where a pair with some weight has a probability under its first secret, and none under its second. */
  certain(weights: Add, mass: Add): Bdd {
    const { add } = this.process;
    const possible = add.support(mass);
    return add.all([add.support(weights), possible, not(this.second(possible))]);
  }

  /** Multiplies each pair's weight by its ratio. Where that is infinite, it gives 0. */
  scaled(weights: Add, mass: Add): Add {
    const { add } = this.process;
    return add.times(add.over(weights, this.second(mass)), mass);
  }

  /** The greatest ratio among some pairs, and a point where it is reached. */
  greatestRatio(pairs: Bdd, mass: Add): { value: Rational; at: () => Point } {
    const { add } = this.process;
    const certain = this.certain(pairs, mass);
    if (certain !== ZERO) return { value: INFINITE, at: () => pick(add, certain) };
    // The second secret goes first, so that no diagram holds a ratio for every pair.
    const inverses = add.over(pairs, this.second(mass));
    const ratios = add.times(add.greatest(inverses, this.other.cube), mass);
    const at = (): Point => {
      const point = add.summit(ratios);
      const best = add.best(inverses, this.other.cube);
      const fixed = support(add, best).filter((level) => !this.other.levels.includes(level));
      return new Set([...point, ...pick(add, add.at(best, fixed, point))]);
    };
    return { value: add.peak(ratios), at };
  }
}

/** The probability of an observation under the first and the second secret of its pair. */
export function probabilitiesOf(process: Process, { pair, moves }: Difference): [Rational, Rational] {
  const { add, start } = process;
  const under = (point: Point): Rational => {
    const prior = add.at(process.prior, [...start.known.levels, ...start.secret.levels], point);
    const last = moves.reduce((belief, move) => process.after(belief, move), prior);
    return add.value(add.over(process.mass(last), process.mass(prior)));
  };
  return [under(pair), under(secondOf(process, pair))];
}

/** The known values of a pair, with its second secret in the place of the first. */
export const secondOf = ({ start }: Process, pair: Point): Point =>
  new Set([
    ...start.known.levels.filter((level) => pair.has(level)),
    ...start.secret.levels.filter((level) => pair.has(level + OTHER - START)),
  ]);
