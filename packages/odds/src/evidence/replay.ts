// The probability of one observation, computed a second time. It lists configurations, takes each step with core's evaluator on
// the guards as they were written, and shares no code with the matrices.
import type { Algebra } from '@efa/algebra';
import { fire } from '@efa/core';
import type { Configuration, Event, Rational, Step, Term, Unit, Value, Variable } from '@efa/core';
import * as core from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import { NIL, UNIT, costOf } from '../fraction.js';
import type { Move, Offer } from '../process/layout.js';
import { SIDE } from '../question.js';
import type { Question } from '../question.js';
import { REPORT } from '../tuning.js';

const { and, constant, equal, holds, rational, referenceTo, sortOf, substitute, within } = core;

interface Outcome {
  readonly next: Configuration;
  readonly unit: Unit | undefined;
  readonly probability: Rational;
}

/** Probabilities by a key. */
type Masses = Map<string, Rational>;

const textOf = (values: readonly Value[]): string =>
  values
    .map((value) =>
      typeof value === 'object' ? rational.format(value) : typeof value === 'string' ? JSON.stringify(value) : value,
    )
    .join();
const keyOf = ({ state, variables }: Configuration): string => `${state} ${textOf(variables)}`;
const unitKey = (unit: Unit | undefined): string =>
  unit ? JSON.stringify([unit.event, unit.sorts, textOf(unit.values)]) : '';
const typesOf = (variables: readonly Variable[]): Term[] => variables.map((own) => within(referenceTo(own), own.type));
const is = (variable: Variable, value: Value): Term =>
  equal(referenceTo(variable), constant(value, sortOf(variable.type)));

export class Replay {
  private readonly configurations = new Map<string, Configuration>();
  private readonly outgoing: number[][];

  constructor(
    private readonly question: Question,
    private readonly algebra: Algebra,
    private readonly budget: Budget,
  ) {
    this.outgoing = core.outgoing(question.model);
  }

  /** `start` gives the secret and what the intruder knows. */
  probabilityOf(start: ReadonlyMap<string, Value>, moves: readonly Move[]): Rational {
    const last = moves.reduce((masses, move) => this.after(masses, move), this.initial(start));
    return [...last.values()].reduce(rational.add, NIL);
  }

  private initial(start: ReadonlyMap<string, Value>): Masses {
    const { model, sides } = this.question;
    const fixed = model.variables.flatMap((own) => (start.has(own.name) ? is(own, start.get(own.name)!) : []));
    const side = sides && core.predicateOf(start.get(SIDE.name) ? sides.secret : sides.nonSecret);
    const keys: string[] = [];
    for (const state of model.initial) {
      const where = this.algebra.and([
        ...typesOf(model.variables),
        holds(model.initially),
        ...fixed,
        side?.(state) ?? core.TRUE,
      ]);
      const count = this.algebra.count(where, model.variables);
      this.budget.spend(count === 'infinite' ? Infinity : 100 * Number(count.count));
      for (const variables of this.algebra.solutions(where, model.variables.map(referenceTo)))
        keys.push(this.named({ state, variables }));
    }
    return new Map(keys.map((key) => [key, rational.of(1n, BigInt(keys.length))]));
  }

  private named(configuration: Configuration): string {
    const key = keyOf(configuration);
    this.configurations.set(key, configuration);
    return key;
  }

  private add(masses: Masses, key: string, value: Rational): void {
    const sum = masses.has(key) ? rational.add(masses.get(key)!, value) : value;
    this.budget.spend(costOf(sum) / 4);
    masses.set(key, sum);
  }

  /** Removes the silent steps one node after another. Configurations that go on alike are one node. */
  private after(before: Masses, move: Move): Masses {
    const [SHOWN, SOURCE] = ['!', 'source'];
    const nodeOf = new Map([...before.keys()].map((key) => [key, '']));
    const rows = new Map([[SOURCE, before]]);
    const nodes = new Map<string, string>();
    for (const key of nodeOf.keys()) {
      const row: Masses = new Map();
      const outcomes = this.outcomes(this.configurations.get(key)!, move);
      if (!outcomes && !move.unit) row.set(SHOWN + key, UNIT);
      for (const { next, unit, probability } of outcomes ?? []) {
        if (unit && unitKey(unit) !== unitKey(move.unit)) continue;
        const target = this.named(next);
        this.add(row, unit ? SHOWN + target : target, probability);
        if (!unit && !nodeOf.has(target)) nodeOf.set(target, '');
      }
      const text = [...row].map(([target, value]) => `${target}:${value.num}/${value.den}`).join(';');
      if (!nodes.has(text)) rows.set(nodes.set(text, `node ${nodes.size}`).get(text)!, row);
      nodeOf.set(key, nodes.get(text)!);
    }
    const sources = new Map([...rows.keys()].map((node) => [node, new Set<string>()]));
    for (const [node, row] of rows) {
      const merged: Masses = new Map();
      for (const [target, value] of row) this.add(merged, nodeOf.get(target) ?? target, value);
      for (const target of merged.keys()) sources.get(target)?.add(node);
      rows.set(node, merged);
    }
    for (const node of [...nodes.values()].reverse()) {
      const row = rows.get(node)!;
      const leaving = rational.subtract(UNIT, row.get(node) ?? NIL);
      row.delete(node);
      rows.delete(node);
      for (const source of sources.get(node)!) {
        const own = rows.get(source);
        if (!own) continue;
        const share = rational.divide(own.get(node)!, leaving);
        own.delete(node);
        for (const [target, value] of row) {
          this.add(own, target, rational.multiply(share, value));
          sources.get(target)?.add(source);
        }
      }
    }
    return new Map([...rows.get(SOURCE)!].map(([target, value]) => [target.slice(SHOWN.length), value]));
  }

  /** `undefined` if no transition is enabled. Outcomes that show another unit may be missing. */
  private outcomes(from: Configuration, { offer, unit }: Move): Outcome[] | undefined {
    const { model, inputs } = this.question;
    const groups = new Map<string, number[]>();
    for (const index of this.outgoing[from.state]!) {
      const { event, weight } = model.transitions[index]!;
      const key = weight ? `transition ${index}` : `event ${event}`;
      if ((!inputs.has(event) || offer?.event === event) && !groups.get(key)?.push(index)) groups.set(key, [index]);
    }
    const enabled = [...groups.values()].flatMap((group) => {
      const { event, weight } = model.transitions[group[0]!]!;
      const outcomes = this.draws(from, group, offer?.event === event ? offer : undefined, unit);
      return outcomes ? [{ weight, outcomes }] : [];
    });
    // Without weights, all that compete do the same.
    if (enabled.length < 2 || enabled.some(({ weight }) => !weight)) return enabled[0]?.outcomes;
    const total = enabled.map(({ weight }) => weight!).reduce(rational.add);
    return enabled.flatMap(({ weight, outcomes }) => {
      const share = rational.divide(weight!, total);
      return outcomes.map((own) => ({ ...own, probability: rational.multiply(own.probability, share) }));
    });
  }

  private draws(
    from: Configuration,
    transitions: readonly number[],
    offer: Offer | undefined,
    unit: Unit | undefined,
  ): Outcome[] | undefined {
    const { model, randomParams } = this.question;
    const index = model.transitions[transitions[0]!]!.event;
    const event = model.events[index]!;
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
