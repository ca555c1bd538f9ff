// What has been proved about a check's figure. A figure never falls with the number of units, so each bound holds for others too.
import type { Rational } from '@efa/core';
import { INFINITE, NIL, UNIT, isBelow, larger, smaller } from './fraction.js';
import type { Question } from './question.js';

/** `E` is what shows a lower bound: a strategy, or an observation. */
export class Bounds<E> {
  /** For the best lower bound. Its diagrams last only until the next method begins. */
  evidence: E | undefined;
  /** For the whole check. */
  low: Rational;
  high: Rational;
  private readonly lows = new Map<number, Rational>();
  private readonly highs = new Map<number, Rational>();
  private readonly least: Rational;
  private readonly most: Rational;

  constructor(readonly question: Pick<Question, 'property' | 'within' | 'limit'>) {
    [this.least, this.most] = question.property === 'guessing' ? [NIL, UNIT] : [UNIT, INFINITE];
    [this.low, this.high] = [this.least, this.most];
  }

  get verdict(): 'opaque' | 'leak' | undefined {
    const { limit } = this.question;
    return isBelow(limit, this.low) ? 'leak' : isBelow(limit, this.high) ? undefined : 'opaque';
  }

  /** A ratio that has passed its limit may grow for ever, so without `within` the search ends there. */
  get isSettled(): boolean {
    return !isBelow(this.low, this.high) || (this.question.within === Infinity && this.verdict === 'leak');
  }

  /** The figure for so many units is at least this. */
  raise(units: number, value: Rational, evidence: () => E): void {
    if (units > this.question.within) return;
    // First, since it may run out of steps, and no bound may stand without it.
    if (isBelow(this.low, value)) [this.evidence, this.low] = [evidence(), value];
    this.lows.set(units, larger(value, this.lows.get(units) ?? value));
  }

  /** The figure for so many units is at most this. */
  cap(units: number, value: Rational): void {
    this.highs.set(units, smaller(value, this.highs.get(units) ?? value));
    if (units >= this.question.within) this.high = smaller(this.high, value);
  }

  at(units: number): { low: Rational; high: Rational } {
    let [low, high] = [this.least, this.most];
    for (const [own, value] of this.lows) if (own <= units) low = larger(low, value);
    for (const [own, value] of this.highs) if (own >= units) high = smaller(high, value);
    return { low, high };
  }

  /** The most units for which some method has proved a bound of its own. */
  get furthest(): number {
    return [...this.lows.keys(), ...this.highs.keys()].reduce(
      (most, own) => (own < Infinity && own > most ? own : most),
      0,
    );
  }
}
