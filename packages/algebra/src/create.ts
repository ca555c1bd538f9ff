import type { Host, Term, Value, Variable } from '@efa/core';
import * as term from '@efa/core/internal';
import { Budget, TOO_HARD, hostOf, unlessTooHard } from '@efa/core/internal';
import type { Assignment, Reference } from '@efa/core/internal';
import type { Algebra, Cell, Count, Family, Program, Sample, ValueSet } from './algebra.js';
import { Undecided, anyValue, isBeyondSolver } from './backend.js';
import type { Solution } from './backend.js';
import { Backends } from './backends.js';
import type { AlgebraOptions } from './backends.js';
import { count, measure } from './count.js';
import type { Region } from './ldd/backend.js';
import { GuardFamily } from './family.js';
import { Interner } from './interner.js';
import type { Predicate } from './interner.js';
import { NotLoaded } from './lazy.js';
import { refine } from './partition.js';
import { independentParts, isLarge, solveInParts } from './presolve.js';
import { project } from './project.js';
import { simplify } from './simplify.js';
import { solutions } from './solutions.js';
import { LDD, TERMS, Z3 } from './tuning.js';
import { reachesGoal } from './z3/horn.js';

/**
 * @example
 * const algebra = createAlgebra();
 * await algebra.run(() => algebra.satisfiable(algebra.guard(model.transitions[0].guard)));
 * algebra.dispose();
 */
export const createAlgebra = (options: AlgebraOptions = {}): Algebra => new CachingAlgebra(options);

const sampleOf = ({ members, values }: Region, variables: readonly Reference[]): Sample => ({
  members,
  values: variables.map(({ name }) => values.get(name)!),
});

/** Interns predicates and remembers answers, so that a back end hears each question once. */
class CachingAlgebra implements Algebra {
  private readonly interner = new Interner();
  private readonly answers = new Map<Predicate, Solution | Undecided | false>();
  private readonly projections = new Map<string, Predicate>();
  private readonly families = new Map<string, Family>();
  private readonly backends: Backends;
  private readonly host: Host;

  constructor(private readonly options: AlgebraOptions) {
    this.host = hostOf(options);
    this.backends = new Backends(this, this.interner, options);
  }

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
    const valueOf = ({ name, sort }: Reference): Value => values.get(name) ?? anyValue(sort);
    const bySubstitution = (): boolean => {
      const variables = [...term.freeVariables(predicate).values()];
      const constants = new Map(variables.map((free) => [free.name, term.constant(valueOf(free), free.sort)]));
      return this.satisfiable(this.predicate(term.substitute(predicate, constants)));
    };
    return this.backends.either(() => this.backends.ldd.holds(predicate, valueOf), bySubstitution);
  }

  project(predicate: Predicate, hidden: readonly Variable[]): Predicate {
    const relevant = hidden.filter(({ name }) => term.mentions(predicate, name));
    if (relevant.length === 0) return predicate;
    const key = `${predicate.id} ${relevant.map(({ name, type }) => `${name}:${term.formatType(type)}`).join()}`;
    let result = this.projections.get(key);
    if (!result) {
      this.options.interrupt?.();
      const backends: Parameters<typeof project>[1] = {
        quick: (body, variables) =>
          this.backends.either(
            () => this.backends.ldd.eliminate(body, variables),
            () => undefined,
          ),
        finite: (body, variables) =>
          this.backends.either(
            () =>
              this.backends.byBits([body], (bdd, question) =>
                bdd.eliminate(question, variables, body, (own) => this.predicate(own)),
              ),
            () => undefined,
          ),
        strings: (body, variables) =>
          this.backends.either(
            () => this.backends.byAutomata(body, (strings) => strings.eliminate(body, variables)),
            () => undefined,
          ),
        thorough: (body, variables) => this.backends.bySolver(body, () => this.backends.z3.eliminate(body, variables)),
      };
      this.projections.set(key, (result = this.predicate(project(this, backends, predicate, relevant))));
    }
    return result;
  }

  partition(within: Predicate, predicates: readonly Predicate[]): Cell[] {
    return refine(this, within, predicates);
  }

  alphabet(predicates: readonly Predicate[], variables: readonly Reference[], effort: number): Sample[] | undefined {
    const bySolver = (): Sample[] => {
      const budget = new Budget(effort);
      return refine(this, this.predicate(term.TRUE), predicates, () => budget.spend(Z3.callEffort))
        .filter(({ members }) => members.length > 0)
        .map(({ members, predicate }) => ({ members, values: this.witness(predicate, variables)! }));
    };
    try {
      return this.backends.either(
        () => this.backends.ldd.regions(predicates, variables, effort).map((region) => sampleOf(region, variables)),
        bySolver,
      );
    } catch (error) {
      if (error === TOO_HARD || isBeyondSolver(error)) return undefined;
      throw error;
    }
  }

  family(guards: readonly Predicate[], variables: readonly Reference[]): Family {
    const key = `${guards.map(({ id }) => id).join()} ${variables.map((variable) => this.predicate(variable).id).join()}`;
    let family = this.families.get(key);
    const atOnce = (within: Predicate): Sample[] | undefined =>
      this.backends.either(
        () => void [within, ...guards].forEach((guard) => this.backends.ldd.admit(guard)),
        () =>
          this.backends.either(
            () => this.backends.byBits([within, ...guards], (bdd, question) => bdd.minimal(question, variables)),
            () => undefined,
          ),
      );
    if (family) return family;
    const line =
      guards.length >= LDD.manyGuards ? unlessTooHard(() => this.backends.ldd.line(guards, variables)) : undefined;
    const byLine = (within: Predicate): Sample[] | undefined => {
      this.interrupt();
      return unlessTooHard(() => line?.(within))?.map((region) => sampleOf(region, variables));
    };
    this.families.set(
      key,
      (family = new GuardFamily(this, guards, variables, (within) => (line && byLine(within)) ?? atOnce(within))),
    );
    return family;
  }

  solutions(predicate: Predicate, variables: readonly Reference[]): Iterable<Value[]> {
    return solutions(this, predicate, variables);
  }

  count(predicate: Predicate, variables: readonly Variable[], enough = TERMS.maxListed): Count {
    const words = variables.length === 1 && variables[0]!.type.kind === 'string';
    const counted =
      words &&
      unlessTooHard(() =>
        this.backends.byAutomata(predicate, (strings) => strings.count(predicate, variables[0]!.name, enough)),
      );
    return (
      counted ||
      count(this, predicate, variables, enough, (bounded, typed) =>
        unlessTooHard(() => this.backends.byBits([bounded], (bdd, question) => bdd.count(question, typed))),
      )
    );
  }

  describe(predicate: Predicate, variables: readonly Variable[]): ValueSet | undefined {
    const found = measure(this, predicate, variables, (bounded, typed) => {
      const set = unlessTooHard(() =>
        this.backends.byBits([bounded], (bdd, question) => bdd.describe(question, typed)),
      );
      if (!set?.condition) return set;
      // The bounds that were found for a variable are no part of its type, so the condition must say them.
      const found = typed.filter((variable) => !variables.includes(variable));
      const bounds = found.map((variable) => term.within(term.referenceTo(variable), variable.type));
      return found.length === 0 ? set : { ...set, condition: this.simplify(this.and([set.condition, ...bounds])) };
    });
    return found === 'infinite' ? undefined : found;
  }

  reaches(program: Program): boolean {
    this.options.interrupt?.();
    const question = term.and(program.clauses.map(({ constraint }) => constraint));
    return this.backends.bySolver(question, () => reachesGoal(program));
  }

  compact(predicate: Predicate): Predicate {
    if (predicate.op === 'const') return predicate;
    const parts = isLarge(predicate) ? independentParts(predicate) : [];
    if (parts.length > 1) return this.and(parts.map((part) => this.compact(this.predicate(part))));
    const other = this.predicate(
      this.backends.either(
        () => this.backends.ldd.normalise(predicate),
        () => predicate,
      ),
    );
    return term.treeSize(other) < term.treeSize(predicate) ? other : predicate;
  }

  simplify(predicate: Predicate, given?: Predicate): Predicate {
    return simplify(this, predicate, given ? [given] : []);
  }

  interrupt(): void {
    this.options.interrupt?.();
  }

  async run<T>(task: () => T | Promise<T>): Promise<T> {
    for (;;) {
      try {
        return await task();
      } catch (error) {
        if (!(error instanceof NotLoaded)) throw error;
        const start = this.host.now();
        await error.load();
        this.options.onSolverLoaded?.(this.host.now() - start);
      }
    }
  }

  dispose(): void {
    this.backends.z3.dispose();
  }

  private solve(predicate: Predicate): Solution | false {
    if (predicate.op === 'const') return predicate.value === true && { values: new Map() };
    let answer = this.answers.get(predicate);
    if (answer === undefined) {
      this.options.interrupt?.(predicate);
      try {
        answer =
          (this.options.solver === 'z3'
            ? undefined
            : solveInParts(this.interner, (part) => this.solve(part), predicate)) ??
          this.backends.solve(predicate) ??
          false;
      } catch (error) {
        if (!isBeyondSolver(error)) throw error;
        answer = error;
      }
      this.answers.set(predicate, answer);
    }
    if (answer instanceof Undecided) throw answer;
    return answer;
  }
}
