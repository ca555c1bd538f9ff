// Guesses a relation by running the real side and the cover together, and keeping the facts that survive. Where the cover has
// a choice, it takes the values most like the real run's. Nothing here is trusted: `relation.ts` checks the guess.
import type { Predicate } from '@efa/algebra';
import type { Term, Value } from '@efa/core';
import { FALSE, and, constant, equal, freeVariables, sortOf } from '@efa/core/internal';
import type { Budget, Reference } from '@efa/core/internal';
import { NEXT, NOW, rewrite } from '@efa/observer/internal';
import type { TransitionSystem } from '@efa/observer/internal';
import { SIMULATION } from '../../tuning.js';
import { REAL, REAL_NEXT, asReal } from './copies.js';
import { Facts } from './facts.js';
import type { Guess } from './relation.js';
import { modelName } from './sets.js';
import { silentMoves, withoutSilence } from './silence.js';

interface Pair {
  readonly state: number;
  readonly other: number;
  /** Over the variables `REAL_NEXT` and `NEXT`. */
  readonly facts: Facts;
}

export class Product {
  private readonly pairs = new Map<string, Pair>();
  private readonly pending = new Set<Pair>();
  private points = 0;

  constructor(
    private readonly real: TransitionSystem,
    private readonly cover: TransitionSystem,
    private readonly moduli: readonly bigint[],
  ) {}

  async guess(budget: Budget): Promise<Guess | undefined> {
    const { real, cover } = this;
    const { algebra } = real;
    const [silent, shown] = [silentMoves(cover), withoutSilence(cover)];
    for (const [state, start] of real.initial) {
      for (const [other, answer] of cover.initial) {
        const given = rewrite(start, NOW.to(REAL_NEXT, real.variables));
        if (!this.weaken(state, other, given, rewrite(answer, NOW.to(NEXT, cover.variables)))) return undefined;
      }
    }
    for (const pair of this.pending) {
      this.pending.delete(pair);
      for (const { to, shape, relation } of real.rules(pair.state).filter(({ loop }) => !loop)) {
        const given = algebra.and([this.present(pair), asReal(real, relation)]);
        const rules = shape ? shown.rules(pair.other).filter((rule) => rule.shape === shape) : [];
        const moves = new Map(shape ? [] : silent(pair.other));
        for (const rule of rules) moves.set(rule.to, algebra.or([moves.get(rule.to) ?? FALSE, rule.relation]));
        for (const [other, move] of moves) if (!this.weaken(to, other, given, move)) return undefined;
        if (budget.due()) await budget.pause(this.pairs.size);
      }
    }
    const guess = new Map<number, Map<number, Term>>();
    for (const pair of this.pairs.values()) {
      const row = guess.get(pair.state) ?? new Map<number, Term>();
      // The cover may pass through states that are related to nothing.
      for (const other of silent(pair.other).keys()) if (!row.has(other)) row.set(other, FALSE);
      guess.set(pair.state, row.set(pair.other, this.present(pair)));
    }
    return guess;
  }

  private present({ facts }: Pair): Term {
    return rewrite(and(facts.terms), REAL_NEXT.to(REAL, this.real.variables), NEXT.to(NOW, this.cover.variables));
  }

  /** Weakens a pair's facts until the cover's move can keep them after every step that it answers. False if that is too much work. */
  private weaken(state: number, other: number, given: Term, move: Term): boolean {
    const { algebra, variables } = this.cover;
    const own = REAL_NEXT.references(this.real.live(state));
    const theirs = NEXT.references(this.cover.live(other));
    if (own.length + theirs.length > SIMULATION.maxVariables) return false;
    const key = `${state} ${other}`;
    while (this.points < SIMULATION.maxPoints) {
      const known = this.pairs.get(key)?.facts.terms;
      const kept = known ? algebra.project(algebra.and([move, ...known]), NEXT.all(variables)) : FALSE;
      const read = [...freeVariables(move).values()].filter(({ name }) => !theirs.some((next) => next.name === name));
      const before = this.sample(algebra.and([given, move, algebra.not(kept)]), [...own, ...read]);
      if (!before) return true;
      const fixed = [...own, ...read].map(({ name, sort }): [string, Term] => [
        name,
        constant(before.get(name)!, sort),
      ]);
      let choices = algebra.predicate(rewrite(move, fixed));
      for (const wish of [...this.likenesses(state, other), ...(known ?? [])]) {
        const fewer = algebra.and([choices, rewrite(wish, fixed)]);
        if (algebra.satisfiable(fewer)) choices = fewer;
      }
      const pair = this.pairs.get(key) ?? { state, other, facts: new Facts(own, theirs, this.moduli) };
      pair.facts.add(new Map([...before, ...this.sample(choices, theirs)!]));
      this.pairs.set(key, pair);
      this.pending.add(pair);
      this.points++;
    }
    return false;
  }

  private sample(predicate: Predicate, variables: readonly Reference[]): Map<string, Value> | undefined {
    const values = this.real.algebra.witness(predicate, variables);
    return values && new Map(variables.map(({ name }, i) => [name, values[i]!]));
  }

  /** Equalities between a real variable and one of the cover, those of one name first. */
  private likenesses(state: number, other: number): Term[] {
    return [true, false].flatMap((namesakes) =>
      this.cover.live(other).flatMap((theirs) =>
        this.real
          .live(state)
          .filter((own) => sortOf(own.type) === sortOf(theirs.type) && (own.name === modelName(theirs)) === namesakes)
          .map((own) => equal(REAL_NEXT.reference(own), NEXT.reference(theirs))),
      ),
    );
  }
}
