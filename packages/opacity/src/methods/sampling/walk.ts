// One concrete run of the real side, and the covers of what it has shown so far.
import type { Term } from '@efa/core';
import { constant, equal, treeSize } from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import { MARK, NOW, afterSilence, afterUnit, initialStates, merged } from '@efa/observer/internal';
import type { Rule, SymbolicState } from '@efa/observer/internal';
import type { Systems } from '../task.js';
import type { Move, Point } from './steps.js';

export const shownIn = ({ rule, values }: Move): Term[] =>
  (rule.shape?.variables ?? []).map(({ name, sort }) => constant(values.get(name)!, sort));

/** A walk never changes, so that a part of it can be taken again in another way. */
export class Walk {
  readonly units: number;
  /** Units since the mark; absent before it. */
  private readonly age: number | undefined;
  private covers: readonly SymbolicState[] | undefined;

  constructor(
    private readonly systems: Systems,
    private readonly budget: Budget,
    readonly point: Point,
    readonly last?: Move & { readonly from: Walk },
  ) {
    const shape = last?.rule.shape;
    const [units, age] = [last?.from.units ?? 0, last?.from.age];
    const shown = shape && shape !== MARK ? 1 : 0;
    this.units = units + shown;
    this.age = shape === MARK ? 0 : age === undefined ? undefined : age + shown;
  }

  /** The walks that led here, the start first. */
  get history(): Walk[] {
    const walks: Walk[] = [this];
    for (const { last } of walks) if (last) walks.push(last.from);
    return walks.reverse();
  }

  /** The rules that the question lets it take next. */
  get rules(): Rule[] {
    const mayShow = (this.age ?? -1) < (this.systems.k ?? Infinity);
    return this.systems.real.rules(this.point.state).filter(({ shape }) => mayShow || !shape);
  }

  /** Where it has come to, as a symbolic state with its predecessors. */
  get real(): SymbolicState {
    const { real } = this.systems;
    return this.history.reduce<SymbolicState | undefined>((from, { point: { state, values }, last }) => {
      const facts = NOW.references(real.live(state)).map((own) =>
        equal(own, constant(values.get(own.name)!, own.sort)),
      );
      const predecessors = from ? [{ from, rule: last!.rule, shown: shownIn(last!) }] : [];
      return { state, predicate: real.algebra.and(facts), predecessors };
    }, undefined)!;
  }

  /** All covers, which are followed only once someone asks. */
  get cover(): readonly SymbolicState[] {
    for (const walk of this.history) walk.covers ??= this.after(walk.last);
    return this.covers!;
  }

  private after(last: Walk['last']): readonly SymbolicState[] {
    const { cover } = this.systems;
    if (last && !last.rule.shape) return last.from.covers!;
    const arrived = last ? afterUnit(cover, last.from.covers!, last.rule.shape!, shownIn(last)) : initialStates(cover);
    const states = merged(cover, afterSilence(cover, arrived).states);
    // Rewriting a large predicate takes time, but may ask the algebra nothing new.
    this.budget.spend(states.reduce((sum, { predicate }) => sum + Math.min(treeSize(predicate), 2000) / 5, 0));
    return states;
  }
}
