import type { Rational, Term } from '@efa/core';
import { Budget, freeVariables, rational } from '@efa/core/internal';
import type { Interner, Predicate } from '../interner.js';
import { ONE, addMultiple, fixed, normalisingFactor, scale, toLinear } from '../linear.js';
import type { Linear } from '../linear.js';
import { ALWAYS, NEVER } from './nodes.js';
import type { Cut, Diagrams, Level, Node } from './nodes.js';
import { naturalRange } from './numbering.js';

export type Relation = '==' | '<' | '<=';

const idOf = (term: Term): number => (term as Predicate).id;
const isConstantDivision = (term: Term, op: '/' | '%'): term is Term & { args: [Term, Term & { value: bigint }] } =>
  term.op === op && term.sort === 'int' && term.args[1]!.op === 'const' && term.args[1]!.value !== 0n;

/** Turns linear comparisons into diagrams, with one level for all multiples of a form. */
export class Levels {
  private readonly levels = new Map<string, Level>();

  constructor(
    private readonly diagrams: Diagrams,
    private readonly interner: Interner,
  ) {}

  /** `sum relation 0`, or `undefined` if the sum is not of a kind that a level can hold. */
  compare(sum: Linear, relation: Relation): Node | undefined {
    const terms = [...sum.coefficients.keys()].sort((a, b) => idOf(a) - idOf(b));
    const [first] = terms;
    if (!first)
      return { '==': sum.offset.num === 0n, '<': sum.offset.num < 0n, '<=': sum.offset.num <= 0n }[relation]
        ? ALWAYS
        : NEVER;
    const flipped = sum.coefficients.get(first)!.num < 0n;
    const factor = normalisingFactor(sum);
    const form = scale(flipped ? rational.negate(factor) : factor, sum);
    const bound = rational.negate(form.offset);
    const real = first.sort === 'real';
    const below: Cut = { value: real ? bound : rational.of(rational.ceil(bound)), above: false };
    const above: Cut = real
      ? { value: bound, above: true }
      : { value: rational.of(rational.floor(bound) + 1n), above: false };
    const [lower, upper] =
      relation === '=='
        ? [below, above]
        : flipped
          ? [relation === '<' ? above : below]
          : [undefined, relation === '<' ? below : above];
    if (terms.length === 1 && isConstantDivision(first, '/'))
      return this.quotientBetween(first.args[0], first.args[1].value, lower, upper);
    if (!terms.every((term) => term.op === 'var') && !this.areRemaindersOfOneVariable(terms)) return undefined;
    return this.between(this.level(new Map(terms.map((term) => [term, form.coefficients.get(term)!]))), lower, upper);
  }

  ofVariable(variable: Term): Level {
    return this.level(new Map([[this.interner.intern(variable), ONE]]));
  }

  /** Leaves out cuts that a Boolean or a bit vector cannot pass. */
  between(level: Level, lower: Cut | undefined, upper: Cut | undefined): Node {
    const [first] = level.coefficients.keys();
    const range = level.plain ? naturalRange(first!.sort) : undefined;
    if (!range) return this.diagrams.between({ level, lower, upper });
    if ((lower && lower.value.num > range.max) || (upper && upper.value.num <= range.min)) return NEVER;
    const inner = (cut: Cut | undefined): Cut | undefined =>
      cut && cut.value.num > range.min && cut.value.num <= range.max ? cut : undefined;
    return this.diagrams.between({ level, lower: inner(lower), upper: inner(upper) });
  }

  /** `t / c` lies in [a, b) exactly when `t` lies in [ac, bc). */
  private quotientBetween(
    dividend: Term,
    divisor: bigint,
    lower: Cut | undefined,
    upper: Cut | undefined,
  ): Node | undefined {
    if (divisor < 0n) return undefined;
    const under = (cut: Cut): Node | undefined =>
      this.compare(addMultiple(toLinear(dividend), rational.of(-divisor), fixed(cut.value)), '<');
    const [tooLow, lowEnough] = [lower ? under(lower) : NEVER, upper ? under(upper) : ALWAYS];
    return tooLow && lowEnough && this.diagrams.and([this.diagrams.not(tooLow), lowEnough], new Budget(Infinity));
  }

  private areRemaindersOfOneVariable(terms: readonly Term[]): boolean {
    const [variable] = freeVariables(terms[0]!).values();
    const isLinearIn = (term: Term): boolean =>
      [...toLinear(term).coefficients.keys()].every((part) => part === variable);
    return terms.every(
      (term) =>
        isConstantDivision(term, '%') &&
        freeVariables(term).size === 1 &&
        freeVariables(term).has(variable!.name) &&
        variable!.sort === 'int' &&
        isLinearIn(term.args[0]),
    );
  }

  private level(coefficients: ReadonlyMap<Term, Rational>): Level {
    const key = [...coefficients].map(([term, { num }]) => `${num}*${idOf(term)}`).join();
    let level = this.levels.get(key);
    if (!level) {
      const [first] = coefficients.keys();
      const plain = coefficients.size === 1 && first!.op === 'var';
      // Bounds on single variables come first, so that they cut off contradictory paths early.
      level = { rank: this.levels.size + (plain ? 0 : 2 ** 30), coefficients, real: first!.sort === 'real', plain };
      this.levels.set(key, level);
    }
    return level;
  }
}
