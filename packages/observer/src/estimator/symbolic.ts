// Estimates as symbolic states: a state with a predicate over the variables. They need no bound on any type.
import { Undecided } from '@efa/algebra';
import type { Algebra, Predicate } from '@efa/algebra';
import type { Model, Run, Term, Unit, Value, Variable } from '@efa/core';
import { EVERYWHERE, NOWHERE, TRUE, and, constant, equal, isTrue, reference, referenceTo } from '@efa/core/internal';
import type { Reference, Region } from '@efa/core/internal';
import { memoised } from '../memoised.js';
import type { Projection, Shape } from '../projection.js';
import { accelerated } from '../variables/accelerate.js';
import { NOW, rewrite } from '../variables/copies.js';
import { MARK, keepingTo, prepared, systemAlong } from '../variables/course.js';
import { programOf } from '../variables/horn.js';
import { afterSilence, afterUnit, constantsOf, initialStates, valuesIn } from '../variables/image.js';
import type { Letter, SymbolicState } from '../variables/image.js';
import { withInvariants } from '../variables/invariants.js';
import { Slice } from '../variables/slice.js';
import { openSystemOf } from '../variables/system.js';
import type { TransitionSystem } from '../variables/system.js';
import { traceTo } from '../variables/trace.js';
import { keepingFirst } from './estimator.js';
import type { DetailedEstimate, Estimator, Scope } from './estimator.js';

/** A unit with symbols in place of its values. The predicates of later estimates mention them. */
export interface OpenUnit extends Unit {
  readonly symbols?: readonly Term[];
}

export const symbolsOf = ({ sorts }: Pick<Unit, 'sorts'>): Reference[] =>
  sorts.map((sort, i) => reference(`unit.${i}`, sort));

/** All that led to an estimate, provided that it is nothing but letters, each with any silent steps after it. */
interface History {
  readonly word: readonly Letter[];
  readonly isClosed: boolean;
}

/** The members are the accepting part of the symbolic states. */
export class SymbolicEstimate implements DetailedEstimate {
  private readonly system: TransitionSystem;
  readonly algebra: Algebra;
  readonly model: Model;

  static start(this: void, model: Model, projection: Projection, { regions, variables }: Scope): SymbolicEstimate {
    const plain = openSystemOf(new Slice(model, projection, regions, { variables }));
    // Loops are accelerated last, so that none jumps over a configuration outside the region.
    return new SymbolicEstimate(memoised((within: Region) => accelerated(keepingTo(plain, within))));
  }

  /** Where the runs of a system end that show a word. */
  static after(system: TransitionSystem, word: readonly Letter[]): SymbolicEstimate {
    const start = new SymbolicEstimate((region) => {
      if (region !== EVERYWHERE) throw new Error('This estimate cannot keep its steps to a region.');
      return system;
    }).close();
    return word.reduce((estimate, letter) => estimate.read(letter, EVERYWHERE).close(), start);
  }

  private constructor(
    private readonly systemWithin: (region: Region) => TransitionSystem,
    private readonly parts: readonly SymbolicState[] = initialStates(systemWithin(EVERYWHERE)),
    readonly exact = true,
    private readonly history: History | false = { word: [], isClosed: false },
  ) {
    this.system = systemWithin(EVERYWHERE);
    this.algebra = this.system.algebra;
    this.model = this.system.slice.model;
  }

  get key(): string {
    return [...new Set(this.parts.map(({ state, predicate }) => `${state}:${predicate.id}`))].sort().join();
  }

  restrict(region: Region): this {
    if (region === EVERYWHERE) return this;
    const at = this.system.slice.region(region);
    const parts = this.parts.map((own) => ({
      ...own,
      predicate: this.algebra.and([own.predicate, at(own.state % this.model.states.length)]),
    }));
    return this.next(parts.filter(({ predicate }) => this.algebra.satisfiable(predicate)));
  }

  step({ event, sorts, values, symbols }: OpenUnit, within = EVERYWHERE): this {
    return this.read({ shape: this.system.slice.projection.shape(event, sorts), values }, within, symbols);
  }

  close(within = EVERYWHERE): this {
    const { states, exact } = afterSilence(this.systemWithin(within), this.parts);
    return this.next(states, within === EVERYWHERE && this.history && { ...this.history, isClosed: true }, exact);
  }

  isEmpty(): boolean {
    return !this.memberWith(TRUE) && (this.exact || !this.reaches(this.system.accepting));
  }

  states(): number[] {
    const { algebra, system, model } = this;
    const size = model.states.length;
    const members = this.parts.filter((own) => this.allows(own, TRUE));
    const found = new Set(members.map(({ state }) => state % size));
    const isReached = (wanted: number): boolean =>
      this.reaches((state) => (state % size === wanted ? system.accepting(state) : algebra.or([])));
    return this.exact ? [...found] : [...model.states.keys()].filter((state) => found.has(state) || isReached(state));
  }

  count(variables: readonly Variable[], enough: bigint): bigint {
    const counted = this.algebra.count(this.onto(variables), NOW.all(variables), enough);
    const count = counted === 'infinite' ? enough : counted.count;
    if (count < enough && !this.exact) throw endlessSilence();
    return count;
  }

  run(goal: Term = TRUE): Run | undefined {
    const end = this.memberWith(goal);
    return end && traceTo(this.system, end, this.algebra.and([goal, this.system.accepting(end.state)]))?.run;
  }

  values(variables: readonly Variable[]): Predicate {
    const names = variables.map((own): [string, Term] => [NOW.of(own).name, referenceTo(own)]);
    return this.algebra.predicate(rewrite(this.onto(variables), names));
  }

  valuesNotIn(other: this, variables: readonly Variable[]): Value[] | undefined {
    return this.algebra.witness(this.beyond(other, variables), NOW.references(variables));
  }

  /** The values of the variables `NOW`, and of any symbols, that this estimate has and the other lacks. */
  beyond(other: this, variables: readonly Variable[]): Predicate {
    return this.algebra.and([this.onto(variables), this.algebra.not(other.onto(variables))]);
  }

  onlyValue(variable: Variable): Value | undefined {
    if (this.parts.some(({ state }) => !this.system.live(state).includes(variable))) return undefined;
    const members = this.algebra.or(this.parts.map(({ predicate }) => predicate));
    const [first, second] = this.algebra.solutions(members, [NOW.reference(variable)]);
    return second ? undefined : first?.[0];
  }

  taken(unit: Unit): Set<number> {
    const steps = this.step(unit).parts.flatMap(({ predecessors }) => predecessors);
    return new Set(steps.flatMap(({ rule }) => rule.transition ?? []));
  }

  shapes(): Shape[] {
    const rules = this.parts.flatMap(({ state }) => this.system.rules(state));
    return [...new Set(rules.flatMap(({ shape }) => shape ?? []))];
  }

  further(
    shape: Shape,
    within: Region | undefined,
    end: Region,
    like?: Unit,
    inputs?: readonly number[],
  ): Run | undefined {
    const { algebra } = this;
    const symbols = symbolsOf(shape);
    const next = this.read({ shape, values: [] }, within ?? EVERYWHERE, symbols)
      .close(within)
      .restrict(end);
    const matches = keepingFirst(shape, inputs).flatMap((i) =>
      like?.sorts[i] === shape.sorts[i] ? [equal(symbols[i]!, constant(like!.values[i]!, shape.sorts[i]!))] : [],
    );
    const isSame = like && this.system.slice.projection.shape(like.event, like.sorts) === shape;
    let goal = isSame ? algebra.not(algebra.and(matches)) : algebra.and([]);
    for (const match of matches) if (next.memberWith(algebra.and([goal, match]))) goal = algebra.and([goal, match]);
    return next.run(goal);
  }

  private read(letter: Letter, within: Region, symbols?: readonly Term[]): this {
    const { history } = this;
    const parts = afterUnit(this.systemWithin(within), this.parts, letter.shape, symbols ?? constantsOf(letter));
    const isPlain = history && history.isClosed && within === EVERYWHERE && !symbols;
    return this.next(parts, isPlain && { word: [...history.word, letter], isClosed: false });
  }

  /** Asks Z3's Spacer about runs with any number of silent steps. It is poor at guessing bounds, so it is given the easy ones. */
  private reaches(accepting: TransitionSystem['accepting']): boolean {
    if (!this.history || !this.history.isClosed) throw endlessSilence();
    return this.algebra.reaches(programOf(withInvariants({ ...this.system, accepting }), this.history.word));
  }

  private allows({ state, predicate }: SymbolicState, goal: Term): boolean {
    const more = and([this.system.accepting(state), goal]);
    // No symbolic state is empty.
    return isTrue(more) || this.algebra.satisfiable(this.algebra.and([predicate, more]));
  }

  private memberWith(goal: Term): SymbolicState | undefined {
    return this.parts.find((own) => this.allows(own, goal));
  }

  private onto(variables: readonly Variable[]): Predicate {
    return this.algebra.and([...NOW.bounds(variables), valuesIn(this.system, this.parts, variables)]);
  }

  private next(parts: readonly SymbolicState[], history: History | false = false, exact = true): this {
    return new SymbolicEstimate(this.systemWithin, parts, exact && this.exact, history) as this;
  }
}

export const endlessSilence = (): Undecided => new Undecided('Silent steps reach ever new values.');

/**
 * It builds the route into the system, with a phase for each leg and a mark between two. So it can drop the states that lead
 * nowhere, and Spacer can be asked about the whole route. The slice must keep all variables that are asked about.
 */
export const symbolicEstimator =
  (slice: Slice): Estimator =>
  (route, _, question) => {
    const phases = route.map(({ within = EVERYWHERE }, i) => {
      const mark = route[i + 1] && { at: route[i + 1]!.from ?? EVERYWHERE, to: i + 1 };
      return { within, afterUnit: i, afterSilence: i, mark, end: mark ? NOWHERE : EVERYWHERE };
    });
    const system = prepared(systemAlong(openSystemOf(slice), { start: route[0]!.from ?? EVERYWHERE, phases }));
    const word = route.flatMap(({ units = [] }) => [
      { shape: MARK, values: [] },
      ...units.map(({ event, sorts, values }) => ({ shape: slice.projection.shape(event, sorts), values })),
    ]);
    return question(SymbolicEstimate.after(system, word.slice(1)));
  };
