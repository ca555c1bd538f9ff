import type { Term, Type, Value, Variable } from '@efa/core';
import * as term from '@efa/core/internal';
import type { Assignment, Reference } from '@efa/core/internal';
import type { Algebra, Cell } from './algebra.js';
import { Undecided } from './backend.js';
import type { Backend, Solution } from './backend.js';
import { Interner } from './interner.js';
import type { Predicate } from './interner.js';
import { refine } from './partition.js';
import { project } from './project.js';
import { simplify } from './simplify.js';
import { Z3Backend } from './z3/backend.js';
import { SolverNotLoaded, loadZ3 } from './z3/module.js';

export interface AlgebraOptions {
  /** Called before each question that is not cached. It may throw to end the work. */
  readonly interrupt?: () => void;
  /** Told how long it took to start the solver, before the task that needed it runs again. */
  readonly onSolverLoaded?: (milliseconds: number) => void;
}

/**
 * @example
 * const algebra = createAlgebra();
 * await algebra.run(() => algebra.satisfiable(algebra.guard(model.transitions[0].guard)));
 * algebra.dispose();
 */
export const createAlgebra = (options: AlgebraOptions = {}): Algebra => new CachingAlgebra(options);

/** Interns predicates and remembers answers, so that a back end hears each question once. */
class CachingAlgebra implements Algebra {
  private readonly interner = new Interner();
  private readonly solutions = new Map<Predicate, Solution | Undecided | false>();
  private readonly projections = new Map<string, Predicate>();
  private readonly backend: Backend = new Z3Backend(this.interner);

  constructor(private readonly options: AlgebraOptions) {}

  predicate(body: Term): Predicate {
    return this.interner.intern(body);
  }

  guard(body: Term): Predicate {
    return this.predicate(term.holds(body));
  }

  and(predicates: readonly Term[]): Predicate {
    return this.predicate(term.and(predicates.map((part) => this.predicate(part))));
  }

  or(predicates: readonly Term[]): Predicate {
    return this.predicate(term.or(predicates.map((part) => this.predicate(part))));
  }

  not(predicate: Term): Predicate {
    return this.predicate(term.not(predicate));
  }

  satisfiable(predicate: Predicate): boolean {
    return this.solve(predicate) !== false;
  }

  witness(predicate: Predicate, variables: readonly Reference[]): Value[] | undefined {
    const solution = this.solve(predicate);
    if (!solution) return undefined;
    const { values } = solution;
    if (!values) throw new Undecided('The solver found only irrational values, which a witness cannot state.');
    return variables.map(({ name, sort }) => values.get(name) ?? anyValue(sort));
  }

  holds(predicate: Predicate, values: Assignment): boolean {
    const replacements = new Map<string, Term>();
    for (const { name, sort } of term.freeVariables(predicate).values()) {
      replacements.set(name, term.constant(values.get(name) ?? anyValue(sort), sort));
    }
    const rest = term.substitute(predicate, replacements);
    return rest.op === 'const' ? rest.value === true : this.satisfiable(this.predicate(rest));
  }

  project(predicate: Predicate, hidden: readonly Variable[]): Predicate {
    const relevant = hidden.filter(({ name }) => term.mentions(predicate, name));
    if (relevant.length === 0) return predicate;
    const key = `${predicate.id} ${relevant.map(({ name, type }) => `${name}:${term.formatType(type)}`).join()}`;
    let result = this.projections.get(key);
    if (!result) {
      this.options.interrupt?.();
      this.projections.set(key, (result = this.predicate(project(this, this.backend, predicate, relevant))));
    }
    return result;
  }

  partition(within: Predicate, predicates: readonly Predicate[]): Cell[] {
    return refine(this, within, predicates);
  }

  simplify(predicate: Predicate): Predicate {
    return simplify(this, predicate);
  }

  async run<T>(task: () => T | Promise<T>): Promise<T> {
    try {
      return await task();
    } catch (error) {
      if (!(error instanceof SolverNotLoaded)) throw error;
      const start = performance.now();
      await loadZ3();
      this.options.onSolverLoaded?.(performance.now() - start);
      return task();
    }
  }

  dispose(): void {
    this.backend.dispose();
  }

  private solve(predicate: Predicate): Solution | false {
    if (predicate.op === 'const') return predicate.value === true && { values: new Map() };
    let answer = this.solutions.get(predicate);
    if (answer === undefined) {
      this.options.interrupt?.();
      try {
        answer = this.backend.solve(predicate) ?? false;
      } catch (error) {
        if (!(error instanceof Undecided) || error.reason !== 'solver') throw error;
        answer = error;
      }
      this.solutions.set(predicate, answer);
    }
    if (answer instanceof Undecided) throw answer;
    return answer;
  }
}

function anyValue(sort: Term['sort']): Value {
  if (term.isBits(sort)) return 0n;
  return sort === 'enum' ? '?' : term.defaultValue({ kind: sort } as Type);
}
