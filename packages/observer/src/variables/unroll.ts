// The steps that an accelerated loop stands for. Rounds are alike, so each is guessed from those before it and checked
// by evaluation; the solver is asked only where the guess is wrong.
import { Undecided } from '@efa/algebra';
import type { Step, Term, Value } from '@efa/core';
import { assign, evaluate, eventOf, hasType, isQuantified, unitOf } from '@efa/core/internal';
import { MAX_RUN_LENGTH } from '../tuning.js';
import { NEXT, NOW, rewrite } from './copies.js';
import type { Valuation } from './copies.js';
import type { Loop, TransitionSystem } from './system.js';

/** The values that one place in the loop had in its last two rounds. */
class Series {
  private last: readonly Value[] | undefined;
  private before: readonly Value[] | undefined;

  next(fits: (guess: readonly Value[]) => boolean, solve: () => readonly Value[]): readonly Value[] {
    const { last, before } = this;
    const guess = last?.map((value, i) =>
      before && typeof value === 'bigint' ? 2n * value - (before[i] as bigint) : value,
    );
    this.before = last;
    return (this.last = guess && fits(guess) ? guess : solve());
  }
}

/** The fewest rounds in which a step covers a distance, modulo a power of two. It finds their bits from the lowest. */
function wrappingRounds(distance: bigint, step: bigint, width: number): bigint {
  let rounds = 0n;
  for (let bit = 1n, place = step & -step; place < 1n << BigInt(width); bit *= 2n, place *= 2n)
    if ((distance - rounds * step) & place) rounds += bit;
  return rounds;
}

/**
 * `others` is how many steps the run has besides.
 * @throws Undecided if the run is too long
 */
export function unroll(
  system: TransitionSystem,
  loop: Loop,
  first: Valuation,
  last: Valuation,
  others: number,
): Step[] {
  const { algebra, variables, slice } = system;
  const { rules, prefixes, shift } = loop;
  // Of counters that wrap, the one whose step has the fewest factors of two takes longest to come round.
  const [name, amount] = [...shift]
    .filter(([, added]) => added !== 0n)
    .sort(([, a], [, b]) => Number((a & -a) - (b & -b)))[0]!;
  const { type } = variables.find((own) => own.name === name)!;
  const wrap = (value: bigint): bigint => (type.kind === 'bits' ? BigInt.asUintN(type.width, value) : value);
  const distance = (last.get(name) as bigint) - (first.get(name) as bigint);
  const rounds = type.kind === 'bits' ? wrappingRounds(distance, amount, type.width) : distance / amount;
  const length = rounds * BigInt(rules.length) + BigInt(others);
  if (length > MAX_RUN_LENGTH) {
    throw new Undecided(
      `The run that was found has at least ${length} steps, and one of over ${MAX_RUN_LENGTH} is too long to replay. ` +
        `Let \`${name}\` count in larger steps, or to a smaller bound.`,
    );
  }

  const names = variables.map((own) => ({ own: own.name, now: NOW.of(own).name, next: NEXT.of(own).name }));
  const joins = (relation: Term, before: Valuation, after: Valuation, values = new Map<string, Value>()): boolean => {
    for (const { own, now, next } of names) {
      if (before.has(own)) values.set(now, before.get(own)!);
      if (after.has(own)) values.set(next, after.get(own)!);
    }
    return isQuantified(relation)
      ? algebra.holds(algebra.predicate(relation), values)
      : evaluate(relation, values) === true;
  };
  const places = rules.map((rule) => ({
    rule,
    live: system.live(rule.from),
    event: eventOf(slice.model, rule.transition!),
    relation: slice.relation(rule.transition!),
    bare: { transition: rule.transition!, params: [] },
    valuations: new Series(),
    params: new Series(),
  }));
  // The steps need no values, and the replay that follows checks each of them.
  if (places.every(({ event }) => event.params.length === 0))
    return Array.from({ length: Number(rounds) * rules.length }, (_, i) => places[i % rules.length]!.bare);

  const steps: Step[] = [];
  let after = last;
  for (let round = rounds - 1n; round >= 0n; round--) {
    slice.projection.budget.spend(rules.length);
    const start: Valuation = new Map(
      [...first].map(([key, value]) => [
        key,
        shift.has(key) ? wrap((value as bigint) + round * shift.get(key)!) : value,
      ]),
    );
    for (let i = rules.length - 1; i >= 0; i--) {
      const { rule, live, event, relation, bare, valuations, params } = places[i]!;
      const between = (): readonly Value[] =>
        valuations.next(
          (guess) =>
            guess.every((value, j) => hasType(value, live[j]!.type)) &&
            joins(prefixes[i - 1]!, start, assign(live, guess)) &&
            joins(rule.relation, assign(live, guess), after),
          () => {
            const reached = rewrite(prefixes[i - 1]!, NOW.at(start, variables), NEXT.to(NOW, variables));
            const leaves = rewrite(rule.relation, NEXT.at(after, variables));
            return algebra.witness(algebra.and([reached, leaves]), NOW.references(live))!;
          },
        );
      const before = i === 0 ? start : assign(live, between());
      const values = params.next(
        (guess) =>
          guess.every((value, j) => hasType(value, event.params[j]!.type)) &&
          !unitOf(event, guess) &&
          joins(relation, before, after, assign(event.params, guess)),
        () => slice.step(bare.transition, before, after, undefined).params,
      );
      steps.push({ ...bare, params: values });
      after = before;
    }
  }
  return steps.reverse();
}
