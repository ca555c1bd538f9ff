// The back ends of one algebra, and the order in which a question goes to them.
import type { Host, Term } from '@efa/core';
import { TOO_HARD, hostOf } from '@efa/core/internal';
import type { Algebra } from './algebra.js';
import { Undecided, ifDecided } from './backend.js';
import type { Solution } from './backend.js';
import type { BddBackend } from './bdd/backend.js';
import { finite } from './finite.js';
import type { Finite } from './finite.js';
import { solveIntegers } from './integers/solve.js';
import type { Interner, Predicate } from './interner.js';
import { lazily } from './lazy.js';
import { LddBackend } from './ldd/backend.js';
import { isLarge } from './presolve.js';
import type { StringBackend } from './strings/backend.js';
import { hasStrings, stringModule } from './strings/lazy.js';
import { Z3 } from './tuning.js';
import { Z3Backend, suitsZ3 } from './z3/backend.js';
import { SOLVER_STOPPED, forAtMost } from './z3/module.js';

const bddModule = lazily(() => import('./bdd/backend.js'));

export interface AlgebraOptions {
  /** `auto`, the default, loads Z3 only for what decision diagrams cannot decide. `z3` asks it everything. */
  readonly solver?: 'auto' | 'z3';
  /** Called before each question that is not cached, with its predicate if it has one. It may throw to end the work. */
  readonly interrupt?: (question?: Term) => void;
  /** Called before each question that goes to Z3. It may throw `Undecided` to do without. */
  readonly beforeSolver?: () => void;
  /** How many milliseconds Z3 may take over its next question. Then it is stopped, and the question is undecided. */
  readonly solverTime?: () => number;
  /** Told of such a question. If `interrupt` then throws, the question is not remembered, and may be asked again. */
  readonly onSolverStopped?: (question: Term) => void;
  /** Told how long it took to start the solver, before the task that needed it runs again. */
  readonly onSolverLoaded?: (milliseconds: number) => void;
  /** Replaces the clock, the loading of Z3, or another part of the platform. */
  readonly host?: Partial<Host> | undefined;
}

export class Backends {
  readonly ldd: LddBackend;
  readonly z3: Z3Backend;
  private bdd: BddBackend | undefined;
  private strings: StringBackend | undefined;
  /** The large questions that linear decision diagrams could not answer. */
  private refusals = 0;

  constructor(
    private readonly algebra: Algebra,
    private readonly interner: Interner,
    private readonly options: AlgebraOptions,
  ) {
    this.ldd = new LddBackend(interner);
    this.z3 = new Z3Backend(interner);
  }

  solve(predicate: Predicate): Solution | undefined {
    // Our own back ends spare starting Z3. Once they have wasted as much time as that takes, it gets large questions first.
    if (this.refusals >= Z3.patience && isLarge(predicate) && suitsZ3(predicate)) {
      const answer = ifDecided(() => [this.bySolver(predicate, () => this.z3.check(predicate, Z3.firstEffort))]);
      if (answer) return answer[0];
    }
    const byOthers = (): Solution | undefined => {
      if (isLarge(predicate)) this.refusals++;
      return this.either(
        () => solveIntegers((part) => this.interner.intern(part), predicate),
        () =>
          this.either(
            () =>
              hasStrings(predicate)
                ? this.byAutomata(predicate, (strings) => strings.solve(predicate))
                : this.byBits([predicate], (bdd, question) => bdd.solve(question)),
            () => {
              this.refusals = Infinity;
              return this.bySolver(predicate, () => this.z3.solve(predicate));
            },
          ),
      );
    };
    return this.either(() => this.ldd.solve(predicate), byOthers);
  }

  bySolver<T>(question: Term, ask: () => T): T {
    const { options } = this;
    options.beforeSolver?.();
    try {
      return forAtMost(hostOf(options), options.solverTime?.() ?? Infinity, ask);
    } catch (error) {
      if (error !== SOLVER_STOPPED) throw error;
      options.onSolverStopped?.(question);
      options.interrupt?.();
      throw new Undecided(SOLVER_STOPPED.message, 'solver', question);
    }
  }

  /** @throws TOO_HARD unless the first predicate leaves finitely many values to the variables of all */
  byBits<T>(predicates: readonly Predicate[], ask: (bdd: BddBackend, question: Finite) => T): T {
    const question = finite(this.interner, predicates);
    if (!question) throw TOO_HARD;
    return ask((this.bdd ??= new (bddModule.get().BddBackend)(this.options.interrupt)), question);
  }

  /** @throws TOO_HARD unless the predicate has strings */
  byAutomata<T>(predicate: Term, ask: (strings: StringBackend) => T): T {
    if (!hasStrings(predicate)) throw TOO_HARD;
    return ask((this.strings ??= new (stringModule.get().StringBackend)(this.algebra, this.interner)));
  }

  either<T>(byDiagrams: () => T, otherwise: () => T): T {
    try {
      if (this.options.solver !== 'z3') return byDiagrams();
    } catch (error) {
      if (error !== TOO_HARD) throw error;
    }
    return otherwise();
  }
}
