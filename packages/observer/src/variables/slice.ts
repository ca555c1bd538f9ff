import { ifDecided } from '@efa/algebra/internal';
import type { Algebra, Predicate } from '@efa/algebra';
import type { Configuration, Model, Step, Term, Transition, Unit, Update, Variable } from '@efa/core';
import {
  EVERYWHERE,
  defined,
  equal,
  eventOf,
  folded,
  freeVariables,
  holds,
  isFalse,
  mentions,
  not,
  outgoing,
  predicateOf,
  referenceTo,
  sizeOf,
  substitute,
  within,
} from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import type { Projection } from '../projection.js';
import { NEXT, NOW, rewrite } from './copies.js';
import type { Valuation } from './copies.js';
import { memoised } from '../memoised.js';

interface Kept {
  readonly variables: readonly Variable[];
  readonly at?: Region | undefined;
}

/**
 * A model cut down to the variables that matter. A variable is *live* in a state if a guard or a secret can still come to
 * depend on the value it has there. All else is left out of configurations, and costs nothing.
 */
export class Slice {
  readonly algebra: Algebra;
  readonly leaving: number[][];
  /** For each state, in the model's order. */
  readonly live: (readonly Variable[])[];
  /** For each transition, over its parameters and the variables `NOW`. */
  readonly enabled: Predicate[];

  /** A substitution of the variables `NOW` for the model's. */
  private readonly now: ReadonlyMap<string, Term>;

  /** What `regions` read stays live, and so do the variables that are `kept`, wherever their region may hold. */
  constructor(
    readonly model: Model,
    readonly projection: Projection,
    regions: readonly Region[] = [],
    kept?: Kept,
  ) {
    this.algebra = projection.algebra;
    this.leaving = outgoing(model);
    this.now = new Map(model.variables.map((variable) => [variable.name, NOW.reference(variable)]));
    // The transitions of a product repeat those of its components.
    const known = new Map<string, Predicate>();
    let count = 0;
    const idOf = memoised<number, Term | Update>(() => count++);
    this.enabled = model.transitions.map((transition) => {
      const key = `${transition.event} ${[transition.guard, ...transition.update].map((part) => idOf(part)).join()}`;
      if (!known.has(key)) known.set(key, this.enabling(transition));
      return known.get(key)!;
    });
    this.live = this.liveness(regions, kept);
  }

  /** The most configurations that one state can have; `undefined` if a live variable is unbounded. */
  get configurations(): bigint | undefined {
    let most = 1n;
    for (const variables of this.live) {
      const sizes = variables.map(({ type }) => sizeOf(type));
      if (!sizes.every((size) => size !== undefined)) return undefined;
      const own = sizes.reduce((all, size) => all * size, 1n);
      if (own > most) most = own;
    }
    return most;
  }

  /** A region as a predicate over the variables `NOW`, for each state. */
  region(region: Region): (state: number) => Predicate {
    const at = predicateOf(region);
    return memoised((state) => this.algebra.predicate(this.read(at(state))));
  }

  /** The value of a variable after a transition. */
  valueAfter(transition: number, variable: Variable): Term {
    const update = this.model.transitions[transition]!.update.find((entry) => entry.variable.name === variable.name);
    return update ? this.read(folded(update.value)) : NOW.reference(variable);
  }

  /** A transition as a condition on its parameters and on the live variables `NOW` and `NEXT`. */
  relation(transition: number): Predicate {
    const { from, to } = this.model.transitions[transition]!;
    const effects = this.live[to]!.map((variable) =>
      equal(NEXT.reference(variable), this.valueAfter(transition, variable)),
    );
    this.projection.budget.spend(effects.length);
    const bounds = [...NOW.bounds(this.live[from]!), ...NEXT.bounds(this.live[to]!)];
    return this.algebra.and([...bounds, this.enabled[transition]!, ...effects]);
  }

  /** The values that the live variables can start with. */
  initially(state: number): Predicate {
    const dead = this.model.variables.filter((variable) => !this.live[state]!.includes(variable));
    const { algebra } = this;
    return algebra.and([
      ...NOW.bounds(this.live[state]!),
      algebra.project(algebra.predicate(this.allInitially()), NOW.all(dead)),
    ]);
  }

  /** Completes values of the live variables to an initial configuration. */
  start(state: number, values: Valuation): Configuration {
    const { variables } = this.model;
    const rest = this.algebra.predicate(
      rewrite(this.algebra.and([...NOW.bounds(variables), this.allInitially()]), NOW.at(values, variables)),
    );
    const others = this.algebra.witness(rest, NOW.references(variables));
    if (!others) throw new Error('A start was found that is not initial.');
    return { state, variables: variables.map(({ name }, i) => values.get(name) ?? others[i]!) };
  }

  /** Parameters that take a transition from one valuation to the next while showing `unit`. */
  step(transition: number, before: Valuation, after: Valuation, unit: Unit | undefined): Step {
    const { variables } = this.model;
    const condition = rewrite(this.relation(transition), NOW.at(before, variables), NEXT.at(after, variables));
    const params = this.projection.concretise(eventOf(this.model, transition), this.algebra.predicate(condition), unit);
    if (!params) throw new Error(`Transition ${transition} has no step between two configurations that it joins.`);
    return { transition, params };
  }

  private read(term: Term): Term {
    this.projection.budget.spend(1 + freeVariables(term).size);
    return substitute(term, this.now);
  }

  private allInitially(): Term {
    return this.read(holds(this.model.initially));
  }

  /** An update that can leave its type is a guard too. One that cannot, such as `n + 1` for a `nat`, makes nothing live. */
  private enabling({ event, guard, update }: Transition): Predicate {
    const { algebra, model } = this;
    const typed = [...model.events[event]!.params, ...model.variables];
    const matters = (condition: Term): boolean => {
      this.projection.budget.spend(typed.length);
      const bounds = typed
        .filter(({ name }) => mentions(condition, name))
        .map((name) => within(referenceTo(name), name.type));
      return ifDecided(() => algebra.satisfiable(algebra.and([...bounds, not(condition)]))) ?? true;
    };
    const limits = update.flatMap(({ variable, value }) => [defined(value), within(folded(value), variable.type)]);
    return algebra.predicate(this.read(algebra.and([holds(guard), ...limits.filter(matters)])));
  }

  private liveness(regions: readonly Region[], kept: Kept | undefined): Variable[][] {
    const { model } = this;
    const byName = new Map(model.variables.map((variable) => [NOW.of(variable).name, variable]));
    const incoming = model.states.map((): number[] => []);
    model.transitions.forEach(({ to }, index) => incoming[to]!.push(index));
    const live = model.states.map(() => new Set<Variable>());
    const pending: [number, Variable][] = [];
    const read = (state: number, term: Term): void => {
      const names = freeVariables(term);
      this.projection.budget.spend(1 + names.size);
      for (const name of names.keys()) {
        const variable = byName.get(name);
        if (!variable || live[state]!.has(variable)) continue;
        live[state]!.add(variable);
        pending.push([state, variable]);
      }
    };
    model.transitions.forEach(({ from }, index) => read(from, this.enabled[index]!));
    const readers = model.variables.length > 0 ? regions.map((region) => this.region(region)) : [];
    const keeps = predicateOf(kept?.at ?? EVERYWHERE);
    for (const state of model.states.keys()) {
      for (const at of readers) read(state, at(state));
      if (kept && !isFalse(keeps(state))) for (const term of NOW.references(kept.variables)) read(state, term);
    }
    for (const [state, variable] of pending) {
      for (const index of incoming[state]!) read(model.transitions[index]!.from, this.valueAfter(index, variable));
    }
    return live.map((set) => model.variables.filter((variable) => set.has(variable)));
  }
}
