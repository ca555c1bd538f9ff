// A proof by simulation: a relation between real and cover configurations such that the cover can answer every real step
// and stay related. It suits counters that grow without end, where estimates never repeat.
import type { Predicate } from '@efa/algebra';
import type { Term } from '@efa/core';
import { FALSE, isFalse, treeSize } from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import { NEXT, NOW, rewrite, widestType } from '@efa/observer/internal';
import type { Rule, TransitionSystem } from '@efa/observer/internal';
import { SIMULATION } from '../../tuning.js';
import { REAL, REAL_NEXT, asReal } from './copies.js';

/** For some states of the cover, a predicate. The others have `false`. */
type Row = ReadonlyMap<number, Predicate>;

/** By real state and cover state, a condition on the variables `REAL` and `NOW`. Pairs that it leaves out are not related. */
export type Guess = ReadonlyMap<number, ReadonlyMap<number, Term>>;

/**
 * Narrows a guess until it is a simulation, so a wrong guess can only fail. It ignores the bound k, since what holds for ever
 * holds for k units.
 */
export class Simulation {
  private readonly relation = new Map<number, Map<number, Predicate>>();
  private readonly narrowings = new Map<string, number>();

  constructor(
    private readonly real: TransitionSystem,
    private readonly cover: TransitionSystem,
    guess: Guess,
  ) {
    const { algebra } = real;
    for (const [state, guessed] of guess) {
      const canAccept = this.afterSilence(new Map([...guessed.keys()].map((other) => [other, cover.accepting(other)])));
      const rejects = algebra.not(asReal(real, real.accepting(state)));
      const row = [...guessed].map(([other, condition]): [number, Predicate] => [
        other,
        algebra.and([...NOW.bounds(cover.live(other)), condition, algebra.or([rejects, canAccept.get(other)!])]),
      ]);
      this.relation.set(state, new Map(row));
    }
  }

  async holds(budget: Budget): Promise<boolean> {
    for (let changed = true; changed;) {
      if (!this.relatesStarts()) return false;
      changed = false;
      for (const state of [...this.relation.keys()].reverse()) {
        for (const other of this.narrow(state)) {
          const count = (this.narrowings.get(`${state} ${other}`) ?? 0) + 1;
          if (count > SIMULATION.maxNarrowings || treeSize(this.relation.get(state)!.get(other)!) > SIMULATION.maxSize)
            return false;
          this.narrowings.set(`${state} ${other}`, count);
          changed = true;
        }
        if (budget.due()) await budget.pause(this.narrowings.size);
      }
    }
    return true;
  }

  private relatesStarts(): boolean {
    const { algebra, initial, variables } = this.cover;
    return [...this.real.initial].every(([state, predicate]) => {
      const related = this.afterSilence(this.relation.get(state) ?? new Map());
      const answers = [...initial].map(([other, start]) =>
        algebra.project(algebra.and([start, related.get(other) ?? FALSE]), NOW.all(variables)),
      );
      return !algebra.satisfiable(algebra.and([asReal(this.real, predicate), algebra.not(algebra.or(answers))]));
    });
  }

  /** Removes the pairs from which some real step has no answer, and gives the cover states that lost any. */
  private narrow(state: number): Set<number> {
    const { real, cover } = this;
    const { algebra, variables } = real;
    const row = this.relation.get(state)!;
    const narrowed = new Set<number>();
    for (const rule of real.rules(state)) {
      if (rule.loop) continue;
      const related = this.afterSilence(this.relation.get(rule.to) ?? new Map());
      const later: Row = new Map(
        [...related].map(([other, p]) => [other, algebra.predicate(rewrite(p, REAL.to(REAL_NEXT, variables)))]),
      );
      const answers = rule.shape
        ? this.afterSilence(new Map([...row.keys()].map((other) => [other, this.before(other, rule.shape, later)])))
        : later;
      const seen = (rule.shape?.variables ?? []).map(({ name, sort }) => ({
        name,
        type: widestType(sort, real.slice.model, cover.slice.model),
      }));
      const step = asReal(real, rule.relation);
      for (const [other, predicate] of row) {
        const unanswered = algebra.and([step, algebra.not(answers.get(other) ?? FALSE)]);
        if (!algebra.satisfiable(algebra.and([predicate, unanswered]))) continue;
        const stuck = algebra.project(unanswered, [...REAL_NEXT.all(variables), ...seen]);
        row.set(other, algebra.compact(algebra.and([predicate, algebra.not(stuck)])));
        narrowed.add(other);
      }
    }
    return narrowed;
  }

  /** Where one cover step of this shape leads into `goal`. */
  private before(state: number, shape: Rule['shape'], goal: Row): Predicate {
    const { algebra, variables } = this.cover;
    const rules = this.cover
      .rules(state)
      .filter((rule) => rule.shape === shape && goal.has(rule.to) && !isFalse(goal.get(rule.to)!));
    return algebra.or(
      rules.map(({ to, relation }) =>
        algebra.project(algebra.and([relation, rewrite(goal.get(to)!, NOW.to(NEXT, variables))]), NEXT.all(variables)),
      ),
    );
  }

  /** Where a few silent cover steps lead into `goal`. Stopping early only gives the cover less than it has. */
  private afterSilence(goal: Row): Row {
    const { algebra } = this.cover;
    const row = new Map(goal);
    for (let round = 0, changed = true; changed && round < SIMULATION.silentRounds; round++) {
      changed = false;
      for (const [state, predicate] of [...row].reverse()) {
        const more = this.before(state, undefined, row);
        if (!algebra.satisfiable(algebra.and([more, algebra.not(predicate)]))) continue;
        row.set(state, algebra.compact(algebra.or([predicate, more])));
        changed = true;
      }
    }
    return row;
  }
}
