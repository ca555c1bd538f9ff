// The probability of one observation, computed a second time. It lists configurations, takes each step with core's evaluator on
// the guards as they were written, and shares no code with the matrices.
import type { Algebra } from '@efa/algebra';
import type { Configuration, Rational, Value } from '@efa/core';
import * as core from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import { NIL, UNIT, costOf } from '../fraction.js';
import type { Move } from '../process/layout.js';
import { SIDE } from '../question.js';
import type { Question } from '../question.js';
import { Draws, is, keyOf, textOf, typesOf, unitKey } from './draws.js';

const { holds, rational, referenceTo } = core;

/** Probabilities by a configuration's key. That begins with `SHOWN` once the unit is shown. */
type Masses = Map<string, Rational>;
const [SHOWN, SOURCE] = ['!', 'source'];

/** A weighted transition, or an event without weights, with the probability that it is picked. Equal masses have one id. */
interface Branch {
  readonly id: number;
  readonly masses: Masses;
  readonly share: Rational;
}

export class Replay {
  private readonly configurations = new Map<string, Configuration>();
  private readonly outgoing: number[][];
  private readonly draws: Draws;
  /** By the text of a move, since an observation often repeats one. */
  private readonly steps = new Map<string, (from: string) => Branch[]>();

  constructor(
    private readonly question: Question,
    private readonly algebra: Algebra,
    private readonly budget: Budget,
  ) {
    this.draws = new Draws(question, algebra, budget);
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
    const nodeOf = new Map([...before.keys()].map((key) => [key, '']));
    const rows = new Map([[SOURCE, before]]);
    const nodes = new Map<string, string>();
    const name = JSON.stringify([
      move.offer?.event,
      textOf([...(move.offer?.values.values() ?? [])]),
      unitKey(move.unit),
    ]);
    const branchesAt = this.steps.get(name) ?? this.steps.set(name, this.branchesFor(move)).get(name)!;
    for (const key of nodeOf.keys()) {
      this.budget.spend(1);
      const branches = branchesAt(key);
      const isShown = branches.length === 0 && !move.unit;
      const text = isShown ? key : branches.map(({ id, share }) => `${id}:${rational.format(share)}`).join(';');
      if (!nodes.has(text)) {
        const row: Masses = new Map(isShown ? [[SHOWN + key, UNIT]] : []);
        for (const { masses, share } of branches)
          for (const [target, value] of masses) {
            this.add(row, target, rational.multiply(share, value));
            if (!target.startsWith(SHOWN) && !nodeOf.has(target)) nodeOf.set(target, '');
          }
        rows.set(nodes.set(text, `node ${nodes.size}`).get(text)!, row);
      }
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

  /** Gives the enabled branches of a configuration, without the outcomes that show another unit. */
  private branchesFor({ offer, unit }: Move): (from: string) => Branch[] {
    const { model, inputs } = this.question;
    const ids = new Map<string, number>();
    const known = new Map<string, Omit<Branch, 'share'> | undefined>();

    const branchOf = (from: Configuration, group: readonly number[]): Omit<Branch, 'share'> | undefined => {
      const { event } = model.transitions[group[0]!]!;
      const outcomes = this.draws.outcomes(from, group, offer?.event === event ? offer : undefined, unit);
      if (!outcomes) return undefined;
      const masses: Masses = new Map();
      for (const { next, unit: shown, probability } of outcomes)
        if (!shown || unitKey(shown) === unitKey(unit))
          this.add(masses, (shown ? SHOWN : '') + this.named(next), probability);
      const text = [...masses].map(([target, value]) => `${target}:${rational.format(value)}`).join(';');
      return { id: ids.get(text) ?? ids.set(text, ids.size).size - 1, masses };
    };

    const enabledIn = (from: Configuration): Branch[] => {
      const groups = new Map<string, number[]>();
      for (const index of this.outgoing[from.state]!) {
        const { event, weight } = model.transitions[index]!;
        const key = weight ? `transition ${index}` : `event ${event}`;
        if ((!inputs.has(event) || offer?.event === event) && !groups.get(key)?.push(index)) groups.set(key, [index]);
      }
      const enabled = [...groups.values()].flatMap((group) => {
        this.budget.spend(4);
        const key = `${group[0]} ${this.draws.inputsOf(from, group)}`;
        if (!known.has(key)) known.set(key, branchOf(from, group));
        const branch = known.get(key);
        return branch ? [{ ...branch, weight: model.transitions[group[0]!]!.weight }] : [];
      });
      // Without weights, all that compete do the same.
      if (enabled.some(({ weight }) => !weight)) return [{ ...enabled[0]!, share: UNIT }];
      const total = enabled.map(({ weight }) => weight!).reduce(rational.add, NIL);
      return enabled.map((own) => ({ ...own, share: rational.divide(own.weight!, total) }));
    };
    const byKey = new Map<string, Branch[]>();
    return (key) => byKey.get(key) ?? byKey.set(key, enabledIn(this.configurations.get(key)!)).get(key)!;
  }
}
