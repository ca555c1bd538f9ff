import type { Term, Variable } from '@efa/core';
import { TOO_HARD, and, exists, formatType, freeVariables, referenceTo, within } from '@efa/core/internal';
import type { Reference } from '@efa/core/internal';
import type { Sample, ValueSet } from '../algebra.js';
import { Undecided, anyValue } from '../backend.js';
import type { Solution } from '../backend.js';
import type { Finite } from '../finite.js';
import type { Predicate } from '../interner.js';
import { BDD } from '../tuning.js';
import { conditionOf } from './condition.js';
import { Kernel } from './kernel.js';
import { count, holdsAt, pick } from './queries.js';
import type { Point } from './queries.js';
import { Space } from './space.js';
import { ZERO, not } from './table.js';
import type { Bdd } from './table.js';
import { valueSetOf } from './values.js';

/** Decides questions about finitely many values. Every method throws `TOO_HARD` for what passes its budget. */
export class BddBackend {
  private bdd: Kernel;
  private readonly spaces = new Map<string, Space>();
  /** Conjuncts that were too hard. The questions that follow tend to hold them again. */
  private readonly refused = new Set<Term>();

  constructor(private readonly interrupt: (() => void) | undefined) {
    this.bdd = new Kernel({ interrupt });
  }

  solve(question: Finite): Solution | undefined {
    return this.ask(question, BDD.effort, (space, set) => {
      if (set === ZERO) return undefined;
      const point = pick(space.bdd, set);
      return { values: new Map(freeIn(question).map(({ name }) => [name, space.valueAt(name, point)])) };
    });
  }

  /** Without the quantifier if a short term says the same. With it if these diagrams read it better than Z3 would. */
  eliminate(
    question: Finite,
    hidden: readonly Reference[],
    original: Term,
    intern: (term: Term) => Predicate,
  ): Term | undefined {
    const kept = freeIn(question).filter(({ name }) => !hidden.some((own) => own.name === name));
    const kinds = new Set(question.variables.map(({ type }) => type.kind));
    return this.ask(
      { ...question, terms: [intern(exists(hidden, question.terms[0]!))] },
      BDD.effort,
      (space, shadow) => {
        const most = kept.length === 1 && kept[0]!.type.kind === 'int' ? BDD.maxRuns : BDD.maxAtoms;
        // An enumeration's type here has members that stand for all others, which no condition may name.
        const condition = kept.some(({ type }) => type.kind === 'enum')
          ? undefined
          : space.bdd.attempt(BDD.effort / 10, () => conditionOf(space, shadow, kept, most));
        if (condition) return and([...kept.map((variable) => within(referenceTo(variable), variable.type)), condition]);
        return hidden.some(({ sort }) => sort === 'bool') || !kinds.has('int') ? exists(hidden, original) : undefined;
      },
    );
  }

  /** For each least set of the later terms that a solution of the first can make true, such a solution. */
  minimal(question: Finite, variables: readonly Reference[]): Sample[] {
    const effort = BDD.effort + 20 * question.terms.length ** 2;
    const known = new Set(question.variables.map(({ name }) => name));
    return this.ask(question, effort, (space, set) => {
      const { bdd } = space;
      const guards = question.terms.slice(1).map((guard) => this.compile(space, guard));
      const samples: Sample[] = [];
      for (let left = set; left !== ZERO;) {
        let [point, members, notAll]: [Point, number[], Bdd] = [new Set(), [], ZERO];
        for (let smaller = left; smaller !== ZERO;) {
          point = pick(bdd, smaller);
          const off: Bdd[] = [];
          members = [];
          guards.forEach((guard, i) => (holdsAt(bdd, guard, point) ? members.push(i) : off.push(not(guard))));
          notAll = not(bdd.all(members.map((i) => guards[i]!)));
          // Had the empty set a solution, the first sample would have been that, and the only one.
          const isLeast = samples.length > 0 && members.length === 1;
          smaller = isLeast ? ZERO : bdd.and(bdd.all([...off, notAll]), left);
        }
        const values = variables.map(({ name, sort }) =>
          known.has(name) ? space.valueAt(name, point) : anyValue(sort),
        );
        samples.push({ members, values });
        left = bdd.and(left, notAll);
      }
      return samples;
    });
  }

  count(question: Finite, variables: readonly Variable[]): bigint {
    return this.shadow(question, variables, (space, set) => {
      const levels = variables.flatMap(({ name }) => space.levels(name));
      return count(space.bdd, set, levels);
    });
  }

  describe(question: Finite, variables: readonly Variable[]): ValueSet {
    return this.shadow(question, variables, (space, set) => valueSetOf(space, set, variables));
  }

  /** The variables get the types that are given, which must be finite. */
  private shadow<T>(question: Finite, variables: readonly Variable[], read: (space: Space, set: Bdd) => T): T {
    const isOther = ({ name }: Variable): boolean => !variables.some((own) => own.name === name);
    const typed = { ...question, variables: [...variables, ...question.variables.filter(isOther)] };
    return this.ask(typed, BDD.countingEffort, (space, set) => {
      const others = freeIn(question).filter(isOther);
      // Quantifiers are exact only within the types that the question came with.
      const bounds = freeIn(question).map((variable) => within(referenceTo(variable), variable.type));
      const domain = space.bdd.and(space.domain(variables.map(({ name }) => name)), space.compile(and(bounds)));
      return read(space, space.bdd.andExists(set, domain, space.cube(others.map(({ name }) => name))));
    });
  }

  private compile(space: Space, term: Term): Bdd {
    if (term.op === 'and') return space.bdd.all(term.args.map((part) => this.compile(space, part)));
    const before = space.bdd.budget.spent;
    try {
      return space.compile(term);
    } catch (error) {
      if (error === TOO_HARD && space.bdd.budget.spent - before > BDD.effort / 2) this.refused.add(term);
      throw error;
    }
  }

  /** Questions with the same bits in the same order share what they compile. */
  private spaceOf({ terms, variables }: Finite): Space {
    const create = (): Space => new Space(this.bdd, variables, terms);
    // One variable has only one order.
    const fresh = variables.length > 1 ? create() : undefined;
    const key = variables.map(({ name, type }) => `${name} ${formatType(type)} ${fresh?.levels(name).join()}`).join();
    if (!this.spaces.has(key)) this.spaces.set(key, fresh ?? create());
    return this.spaces.get(key)!;
  }

  private ask<T>(question: Finite, effort: number, answer: (space: Space, set: Bdd) => T): T {
    const { terms } = question;
    const isRefused = (term: Term): boolean =>
      this.refused.has(term) || (term.op === 'and' && term.args.some(isRefused));
    if (effort < BDD.countingEffort && terms.some(isRefused)) throw TOO_HARD;
    if (this.bdd.size > BDD.keptNodes) this.bdd = new Kernel({ interrupt: this.interrupt });
    if (this.spaces.size > BDD.keptSpaces || [...this.spaces.values()][0]?.bdd !== this.bdd) this.spaces.clear();
    try {
      const done = this.bdd.attempt(effort, () => {
        const space = this.spaceOf(question);
        const domain = space.domain(freeIn(question).map(({ name }) => name));
        return { result: answer(space, this.bdd.and(domain, this.compile(space, terms[0]!))) };
      });
      if (done) return done.result;
    } catch (error) {
      if (!(error instanceof Undecided && error.reason === 'memory')) throw error;
    }
    throw TOO_HARD;
  }
}

const freeIn = ({ terms, variables }: Finite): Variable[] =>
  variables.filter(({ name }) => terms.some((term) => freeVariables(term).has(name)));
