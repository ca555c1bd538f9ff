// One concrete run of the real side, beside the covers of what it has shown so far.
import type { Predicate } from '@efa/algebra';
import type { Term, Value } from '@efa/core';
import { assign, constant, equal, sortOf } from '@efa/core/internal';
import type { Constant } from '@efa/core/internal';
import { MARK, NEXT, NOW, afterSilence, afterUnit, initialStates, merged, rewrite } from '@efa/observer/internal';
import type { Rule, SymbolicState } from '@efa/observer/internal';
import { isExposed } from '../exposed.js';
import type { Systems } from '../task.js';

export interface Move {
  readonly rule: Rule;
  readonly shown: readonly Value[];
}

/** A walk never changes, so that a part of it can be taken again in another way. */
export class Walk {
  /** The one configuration that the run is in, with its predecessors. */
  readonly real: SymbolicState;
  readonly constants: readonly Constant[];
  private covers: readonly SymbolicState[] | undefined;

  /** @param values of the variables that are live in the state */
  constructor(
    private readonly systems: Systems,
    readonly state: number,
    private readonly values: readonly Value[],
    readonly last?: Move & { readonly from: Walk },
    readonly units = 0,
    /** Units since the mark; absent before it. */
    readonly age?: number,
  ) {
    const { algebra } = systems.real;
    const live = systems.real.live(state);
    this.constants = live.map(({ type }, i) => constant(values[i]!, sortOf(type)));
    this.real = {
      state,
      predicate: algebra.and(live.map((variable, i) => equal(NOW.reference(variable), this.constants[i]!))),
      predecessors: last ? [{ from: last.from.real, rule: last.rule, shown: termsOf(last) }] : [],
    };
  }

  /** The covers are followed only once someone asks, since many walks never reach the secret. */
  get cover(): readonly SymbolicState[] {
    const pending: Walk[] = [];
    for (let walk = this as Walk | undefined; walk && !walk.covers; walk = walk.last?.from) pending.push(walk);
    for (const walk of pending.reverse()) walk.covers = walk.follow();
    return this.covers!;
  }

  /** Whether the run may end here, and seems to have no cover if it does. */
  get isExposed(): boolean {
    const { real } = this.systems;
    return real.algebra.satisfiable(this.here(real.accepting(this.state))) && isExposed(this.systems, this.cover);
  }

  /** The rules that the question lets it take next. An accelerated loop is left to the methods that can aim it. */
  get rules(): Rule[] {
    const mayShow = (this.age ?? -1) < (this.systems.k ?? Infinity);
    return this.systems.real.rules(this.state).filter(({ shape, loop }) => !loop && (mayShow || !shape));
  }

  /** The walks that led here, the start first. */
  get history(): Walk[] {
    const walks: Walk[] = [this];
    for (const { last } of walks) if (last) walks.push(last.from);
    return walks.reverse();
  }

  /** A term with the run's values for the variables `NOW`. */
  here(term: Term): Predicate {
    const { real } = this.systems;
    const live = real.live(this.state);
    return real.algebra.predicate(rewrite(term, NOW.at(assign(live, this.values), live)));
  }

  after(move: Move, values: readonly Value[]): Walk {
    const { shape, to } = move.rule;
    const units = shape && shape !== MARK ? 1 : 0;
    const age = shape === MARK ? 0 : this.age === undefined ? undefined : this.age + units;
    return new Walk(this.systems, to, values, { ...move, from: this }, this.units + units, age);
  }

  /** Takes a move of another walk, if it is possible here too. */
  repeat(move: Move): Walk | undefined {
    const { real } = this.systems;
    const { rule } = move;
    if (!this.rules.includes(rule)) return undefined;
    const shown = termsOf(move).map((term, i): [string, Term] => [rule.shape!.variables[i]!.name, term]);
    const values = real.algebra.witness(this.here(rewrite(rule.relation, shown)), NEXT.references(real.live(rule.to)));
    return values && this.after(move, values);
  }

  private follow(): readonly SymbolicState[] {
    const { cover } = this.systems;
    const { last } = this;
    if (last && !last.rule.shape) return last.from.covers!;
    const arrived = last ? afterUnit(cover, last.from.covers!, last.rule.shape!, termsOf(last)) : initialStates(cover);
    return merged(cover, afterSilence(cover, arrived).states);
  }
}

const termsOf = ({ rule, shown }: Move): Term[] => shown.map((value, i) => constant(value, rule.shape!.sorts[i]!));
