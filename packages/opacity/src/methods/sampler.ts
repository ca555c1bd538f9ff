// Random solutions of a predicate. Faults gather at borders, so many values are ends of a range or lie next to a constant of the model.
import type { Algebra, Predicate } from '@efa/algebra';
import { boundsOf, withoutDefined } from '@efa/algebra/internal';
import type { Bounds } from '@efa/algebra/internal';
import type { Term, Value } from '@efa/core';
import { argumentsOf, constant, isBits, mentions, perTerm, rational, substitute, widthOf } from '@efa/core/internal';
import type { Assignment, Constant, Reference } from '@efa/core/internal';
import { statesOf } from '@efa/observer/internal';
import type { TransitionSystem } from '@efa/observer/internal';
import { uniformBigInt } from 'pure-rand/distribution/uniformBigInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { SAMPLING } from '../tuning.js';

/** The seed is fixed, so that a model always gets the same witness. */
class Dice {
  private readonly generator = xoroshiro128plus(1);

  constructor() {
    // The first numbers follow the seed too closely.
    this.generator.jump();
  }

  between(min: bigint, max: bigint): bigint {
    return uniformBigInt(this.generator, min, max);
  }

  below(count: number): number {
    return Number(this.between(0n, BigInt(count - 1)));
  }

  pick<T>(items: readonly T[]): T | undefined {
    return items.length > 0 ? items[this.below(items.length)] : undefined;
  }

  shuffled<T>(items: readonly T[], weightOf: (item: T) => number = () => 1): T[] {
    const keyed = items.map((item) => ({ item, key: -Math.log((1 + this.below(2 ** 30)) / 2 ** 30) / weightOf(item) }));
    return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
  }
}

const boundsIn: (predicate: Term) => Bounds = perTerm((predicate) => boundsOf(predicate) ?? new Map());

export class Sampler {
  readonly dice = new Dice();
  private readonly algebra: Algebra;
  private readonly constants: readonly Term[];
  private density = 0;

  /** It takes its borders from the constants in the system. */
  constructor(system: TransitionSystem) {
    const terms = new Set<Term>(system.initial.values());
    for (const state of statesOf(system)) {
      terms.add(system.accepting(state));
      for (const { relation } of system.rules(state)) terms.add(relation);
    }
    for (const term of terms) for (const arg of argumentsOf(term)) terms.add(arg);
    this.algebra = system.algebra;
    this.constants = [...terms].filter(({ op }) => op === 'const');
  }

  /** Picks anew how often a Boolean is true. A fair coin would never give a set that is nearly empty. */
  vary(): void {
    this.density = this.dice.pick(SAMPLING.densities)!;
  }

  /**
   * Values for the variables, or `undefined` if the predicate has no solution. It keeps each random value that leaves a solution.
   * @param nearby further values that are worth trying, such as those that the run holds
   * @param dependent further variables, which mostly follow from the others
   */
  solve(
    predicate: Term,
    variables: readonly Reference[],
    nearby: readonly Term[],
    dependent: readonly Reference[] = [],
  ): Assignment | undefined {
    const { algebra } = this;
    const chosen = new Map<string, Term>();
    let rest = this.propagated(predicate, chosen);
    if (!algebra.satisfiable(rest)) return undefined;
    for (const variable of [...this.dice.shuffled(variables), ...dependent]) {
      const { name, sort } = variable;
      if (chosen.has(name)) continue;
      const fixing = (value: Value): Predicate =>
        mentions(rest, name) ? algebra.predicate(substitute(rest, new Map([[name, constant(value, sort)]]))) : rest;
      let value: Value | undefined;
      for (let tries = sort === 'bool' ? 1 : SAMPLING.tries; value === undefined && tries > 0; tries--) {
        const guess = this.guess(variable, rest, nearby);
        if (guess !== undefined && algebra.satisfiable(fixing(guess))) value = guess;
      }
      if (value === undefined) {
        value = algebra.witness(rest, [variable])![0]!;
        // The algebra's strings are nearly all alike, such as "aaaa" and "aaab".
        const other = sort === 'string' && this.scrambled(value as string);
        if (other && algebra.satisfiable(fixing(other))) value = other;
      }
      chosen.set(name, constant(value, sort));
      rest = this.propagated(fixing(value), chosen);
    }
    return new Map([...variables, ...dependent].map(({ name }) => [name, (chosen.get(name) as Constant).value]));
  }

  /** Moves each letter and digit a little, so that it likely stays in its class. */
  private scrambled(text: string): string {
    return text.replace(/[a-wA-W0-6]/g, (own) => String.fromCharCode(own.charCodeAt(0) + this.dice.below(4)));
  }

  /** Unit propagation. Most variables of a step follow from a few, and this spares a question for each. */
  private propagated(predicate: Term, chosen: Map<string, Term>): Predicate {
    const { rest, rounds } = withoutDefined(predicate, (_, { op }) => op === 'const');
    for (const round of rounds) for (const [name, value] of round) chosen.set(name, value);
    return this.algebra.predicate(rest);
  }

  /** A value that suits the bounds which the predicate gives; `undefined` if none comes to mind. */
  guess({ name, sort }: Reference, predicate: Term, nearby: readonly Term[]): Value | undefined {
    const { dice } = this;
    if (sort === 'bool') return dice.below(SAMPLING.densities.at(-1)!) < this.density;
    const among = (terms: readonly Term[]): Value | undefined =>
      (dice.pick(terms.filter((own) => own.sort === sort)) as Constant | undefined)?.value;
    const known = (dice.below(2) === 0 ? among(nearby) : undefined) ?? among(this.constants);
    const way = dice.below(4);
    const step = dice.between(-1n, 1n);
    if (sort === 'real') {
      if (way === 0 || known === undefined) return rational.of(dice.between(0n, SAMPLING.small), dice.between(1n, 2n));
      return rational.add(known as rational.Rational, rational.of(step, 2n));
    }
    if (sort === 'string' && known !== undefined && way < 2) {
      const characters = Array.from(known as string);
      return characters.slice(0, dice.below(characters.length + 1)).join('');
    }
    if (sort !== 'int' && !isBits(sort)) return known;
    const { min, max } = isBits(sort)
      ? { min: 0n, max: BigInt.asUintN(widthOf(sort), -1n) }
      : (boundsIn(predicate).get(name) ?? { min: -Infinity, max: Infinity });
    const low = typeof min === 'bigint' ? min : typeof max === 'bigint' && max <= 0n ? max - SAMPLING.small : 0n;
    const high = typeof max === 'bigint' ? max : low + SAMPLING.small;
    if (way === 0) return dice.pick([low, high]);
    const near = way === 1 || known === undefined ? undefined : (known as bigint) + step;
    return near !== undefined && near >= min && near <= max ? near : dice.between(low, high);
  }
}
