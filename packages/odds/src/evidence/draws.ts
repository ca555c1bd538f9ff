// What the random parameters of a step lead to, for the second computation of an observation's probability.
import type { Algebra } from '@efa/algebra';
import { fire } from '@efa/core';
import type { Configuration, Event, Rational, Step, Term, Unit, Value, Variable } from '@efa/core';
import * as core from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import type { Offer } from '../process/layout.js';
import type { Question } from '../question.js';
import { REPORT } from '../tuning.js';

const { and, constant, equal, holds, rational, referenceTo, sortOf, substitute, within } = core;

interface Outcome {
  readonly next: Configuration;
  readonly unit: Unit | undefined;
  readonly probability: Rational;
}

export const textOf = (values: readonly Value[]): string =>
  values
    .map((value) =>
      typeof value === 'object' ? rational.format(value) : typeof value === 'string' ? JSON.stringify(value) : value,
    )
    .join();
export const keyOf = ({ state, variables }: Configuration): string => `${state} ${textOf(variables)}`;
export const unitKey = (unit: Unit | undefined): string =>
  unit ? JSON.stringify([unit.event, unit.sorts, textOf(unit.values)]) : '';
export const typesOf = (variables: readonly Variable[]): Term[] =>
  variables.map((own) => within(referenceTo(own), own.type));
export const is = (variable: Variable, value: Value): Term =>
  equal(referenceTo(variable), constant(value, sortOf(variable.type)));

export class Draws {
  constructor(
    private readonly question: Question,
    private readonly algebra: Algebra,
    private readonly budget: Budget,
  ) {}

  /** The values on which the outcomes depend: all but those that each transition replaces without reading them. */
  inputsOf({ variables }: Configuration, transitions: readonly number[]): string {
    const { model } = this.question;
    const matters = (name: string): boolean =>
      transitions.some((index) => {
        const { guard, update } = model.transitions[index]!;
        const isRead = [guard, ...update.map(({ value }) => value)].some((term) => core.mentions(term, name));
        return isRead || update.every(({ variable }) => variable.name !== name);
      });
    return textOf(variables.filter((_, i) => matters(model.variables[i]!.name)));
  }

  /** `undefined` if none of the transitions, which are of one event, is enabled. Outcomes that show another unit may be missing. */
  outcomes(
    from: Configuration,
    transitions: readonly number[],
    offer: Offer | undefined,
    unit: Unit | undefined,
  ): Outcome[] | undefined {
    const { model, randomParams } = this.question;
    const index = model.transitions[transitions[0]!]!.event;
    const event = model.events[index]!;
    if (transitions.every((own) => this.isRuledOut(from, own))) return undefined;
    const random = event.params.filter(({ name }) => randomParams.get(index)?.has(name));
    const sizes = event.params.map(({ name, type }) =>
      offer?.values.has(name) ? 1n : (core.sizeOf(type) ?? REPORT.listedValues + 1n),
    );
    if (sizes.reduce((a, b) => a * b, 1n) > REPORT.listedValues)
      return this.counted(from, transitions, event, random, offer, unit);

    const choices = event.params.map(({ name, type }) =>
      offer?.values.has(name) ? [offer.values.get(name)!] : core.allValues(type),
    );
    const byDraw = new Map<string, Omit<Outcome, 'probability'>>();
    for (const params of choices.reduce<Value[][]>(
      (all, own) => all.flatMap((head) => own.map((value) => [...head, value])),
      [[]],
    )) {
      for (const transition of transitions) {
        this.budget.spend(1);
        const next = fire(model, from, { transition, params });
        if (next)
          byDraw.set(textOf(params.filter((_, i) => random.includes(event.params[i]!))), {
            next,
            unit: core.unitOf(event, params),
          });
      }
    }
    if (byDraw.size === 0) return undefined;
    const probability = rational.of(1n, BigInt(byDraw.size));
    return [...byDraw.values()].map((own) => ({ ...own, probability }));
  }

  /** Whether a part of the guard is false whatever the parameters are, which spares trying them. */
  private isRuledOut({ variables }: Configuration, transition: number): boolean {
    const { model } = this.question;
    const { guard, event } = model.transitions[transition]!;
    const values = core.assign(model.variables, variables);
    const isFixed = (term: Term): boolean =>
      model.events[event]!.params.every(({ name }) => !core.mentions(term, name));
    return core.conjuncts(guard).some((part) => isFixed(part) && core.evaluate(part, values) === false);
  }

  /** For parameters with too many values to try: the algebra finds one step for each outcome, and counts the draws behind it. */
  private counted(
    from: Configuration,
    transitions: readonly number[],
    event: Event,
    random: readonly Variable[],
    offer: Offer | undefined,
    unit: Unit | undefined,
  ): Outcome[] | undefined {
    const {
      algebra,
      question: { model },
    } = this;
    const values = new Map(
      model.variables.map(({ name, type }, i) => [name, constant(from.variables[i]!, sortOf(type))]),
    );
    const chosen = event.params.flatMap((own) =>
      offer?.values.has(own.name) ? is(own, offer.values.get(own.name)!) : [],
    );
    const conditions = transitions.map((index) => {
      const { guard, update } = model.transitions[index]!;
      const limits = update.flatMap(({ variable, value }) => [
        core.defined(value),
        within(core.folded(value), variable.type),
      ]);
      return substitute(and([...typesOf(event.params), ...chosen, holds(guard), ...limits]), values);
    });
    const drawsIn = (terms: readonly Term[]): bigint => {
      const count = algebra.count(algebra.or(terms), random);
      if (count === 'infinite' || !count.exact) throw core.TOO_HARD;
      return count.count;
    };
    const total = drawsIn(conditions);
    if (total === 0n) return undefined;

    // An event that always shows the same parameters matters only with the values that were seen.
    const seen = event.params.filter(({ seenWhen }) => !core.isFalse(seenWhen));
    const isPlain = seen.every(({ seenWhen }) => core.isTrue(seenWhen)) && (event.seen || seen.length > 0);
    const fits =
      unit &&
      unit.event === (event.seen ? event.name : undefined) &&
      String(unit.sorts) === String(seen.map(({ type }) => sortOf(type)));
    if (isPlain && !fits) return [];
    const wanted = isPlain ? seen.map((own, i) => is(own, unit!.values[i]!)) : [];

    const found = new Map<string, Omit<Outcome, 'probability'> & { terms: Term[] }>();
    for (const [i, transition] of transitions.entries()) {
      for (let left = algebra.and([conditions[i]!, ...wanted]); ;) {
        this.budget.spend(1000);
        const params = algebra.witness(left, event.params.map(referenceTo));
        if (!params) break;
        const step: Step = { transition, params };
        const next = fire(model, from, step)!;
        const own = core.assign(event.params, params);
        const after = core.assign(model.variables, next.variables);
        const alike = and([
          ...event.params.map((param) =>
            core.evaluate(param.seenWhen, own) === true
              ? is(param, own.get(param.name)!)
              : core.not(holds(param.seenWhen)),
          ),
          ...model.transitions[transition]!.update.map(({ variable, value }) =>
            equal(substitute(core.folded(value), values), constant(after.get(variable.name)!, value.sort)),
          ),
        ]);
        const shown = core.unitOf(event, params);
        const key = `${keyOf(next)} ${unitKey(shown)}`;
        if (!found.has(key)) found.set(key, { next, unit: shown, terms: [] });
        found.get(key)!.terms.push(and([conditions[i]!, alike]));
        left = algebra.and([left, core.not(alike)]);
      }
    }
    return [...found.values()].map(({ terms, ...own }) => ({
      ...own,
      probability: rational.of(drawsIn(terms), total),
    }));
  }
}
