// Algorithm 1, step 1: from a condition on an event's parameters to the units that the intruder may see.
import type { Algebra, Predicate } from '@efa/algebra';
import type { Event, Parameter, Sort, Term, Unit, Value, Variable } from '@efa/core';
import {
  Budget,
  TRUE,
  constant,
  equal,
  freeVariables,
  isFalse,
  isTrue,
  mentions,
  reference,
  referenceTo,
  sortOf,
  substitute,
  within,
} from '@efa/core/internal';
import type { Reference } from '@efa/core/internal';
import { HIDDEN } from './variables/copies.js';

/** What units must share before their values are worth comparing: the name, if seen, and the sorts in order. */
export interface Shape {
  readonly id: number;
  readonly event?: string;
  readonly sorts: readonly Sort[];
  /** `x1`, `x2`, …: the seen values, as predicates name them. */
  readonly variables: readonly Reference[];
}

/** A set of units of one shape. It is never empty. */
export interface Label {
  readonly id: number;
  readonly shape: Shape;
  readonly predicate: Predicate;
}

/** One of the paper's index sets, with the condition under which exactly those parameters are seen. */
interface Split {
  readonly seen: readonly Parameter[];
  readonly condition: Predicate;
}

type Case = readonly [shape: Shape | undefined, predicate: Predicate];

interface OpenCase {
  readonly shape: Shape | undefined;
  readonly relation: Predicate;
  readonly hidden: readonly Variable[];
}

export const unitWith = ({ event, sorts }: Shape, values: readonly Value[]): Unit => ({
  ...(event !== undefined && { event }),
  values,
  sorts,
});

/** A step without values or a guard takes no algebra. */
const isPlain = ({ params }: Event, condition: Predicate): boolean => params.length === 0 && isTrue(condition);

export class Projection {
  readonly labels: Label[] = [];
  /** Loops that ask the algebra nothing spend their steps here, and so notice the limits of whoever owns the algebra. */
  readonly budget: Budget = new Budget(Infinity, () => this.algebra.interrupt());
  private readonly shapes = new Map<string, Shape>();
  private readonly labelsByKey = new Map<string, Label>();
  private readonly projected = new Map<Event, Map<Predicate, readonly Case[]>>();

  constructor(readonly algebra: Algebra) {}

  shape(event: string | undefined, sorts: readonly Sort[]): Shape {
    const key = `${sorts.join()}${event === undefined ? '' : ` ${event}`}`;
    let shape = this.shapes.get(key);
    if (!shape) {
      const variables = sorts.map((sort, i) => reference(`x${i + 1}`, sort));
      this.shapes.set(key, (shape = { id: this.shapes.size, ...(event !== undefined && { event }), sorts, variables }));
    }
    return shape;
  }

  /** The ways a step can look, one for each shape; `undefined` among them if it can be silent. */
  observe(event: Event, condition: Predicate): readonly (Label | undefined)[] {
    if (isPlain(event, condition)) {
      const shape = this.shapeOf(event, []);
      return [event.seen ? this.label(shape, condition) : undefined];
    }
    return this.cases(event, condition).map(([shape, predicate]) => shape && this.label(shape, predicate));
  }

  /** Values for all of an event's parameters that satisfy `condition` and show `unit`, or nothing if it is `undefined`. */
  concretise(event: Event, condition: Predicate, unit: Unit | undefined): Value[] | undefined {
    const shape = this.shape(unit?.event, unit?.sorts ?? []);
    if (isPlain(event, condition)) return this.shapeOf(event, []) === shape ? [] : undefined;
    for (const { seen, condition: shown } of this.splits(event, condition)) {
      if (this.shapeOf(event, seen) !== shape) continue;
      const pinned = seen.map((param, i) => equal(referenceTo(param), constant(unit!.values[i]!, shape.sorts[i]!)));
      const values = this.algebra.witness(this.algebra.and([...pinned, shown]), event.params.map(referenceTo));
      if (values) return values;
    }
    return undefined;
  }

  /** A condition together with the types of the event's parameters. */
  bounded(event: Event, condition: Term): Predicate {
    return this.algebra.and([...event.params.map((param) => within(referenceTo(param), param.type)), condition]);
  }

  private shapeOf(event: Event, seen: readonly Parameter[]): Shape {
    return this.shape(
      event.seen ? event.name : undefined,
      seen.map(({ type }) => sortOf(type)),
    );
  }

  /** Only a parameter whose visibility depends on its value splits, and an impossible choice ends its branch. */
  private splits(event: Event, condition: Predicate): Split[] {
    const { algebra } = this;
    let splits: Split[] = [{ seen: [], condition: this.bounded(event, condition) }];
    for (const param of event.params) {
      const visible = algebra.guard(param.seenWhen);
      splits = splits.flatMap(({ seen, condition: before }) =>
        [
          { seen: [...seen, param], condition: algebra.and([before, visible]) },
          { seen, condition: algebra.and([before, algebra.not(visible)]) },
        ].filter((split) =>
          visible.op === 'const' ? !isFalse(split.condition) : algebra.satisfiable(split.condition),
        ),
      );
    }
    return splits;
  }

  /** For each shape that a step can show, the condition on its seen values and on whatever else `condition` mentions. */
  cases(event: Event, condition: Predicate): readonly Case[] {
    let known = this.projected.get(event);
    if (!known) this.projected.set(event, (known = new Map()));
    let cases = known.get(condition);
    if (!cases) known.set(condition, (cases = this.project(event, condition)));
    return cases;
  }

  /** The same without asking the algebra, so the hidden parameters stay in the condition, and a case may be impossible. */
  openCases(event: Event, condition: Predicate): OpenCase[] {
    return this.splits(event, condition).map(({ seen, condition: own }) => {
      const shape = this.shapeOf(event, seen);
      const unseen = event.params.filter((param) => !seen.includes(param) && mentions(own, param.name));
      const renaming = new Map([
        ...seen.map(({ name }, i) => [name, shape.variables[i]!] as const),
        ...unseen.map((param) => [param.name, HIDDEN.reference(param)] as const),
      ]);
      return {
        shape: event.seen || seen.length > 0 ? shape : undefined,
        relation: this.algebra.predicate(substitute(own, renaming)),
        hidden: HIDDEN.all(unseen),
      };
    });
  }

  private project(event: Event, condition: Predicate): Case[] {
    const { algebra } = this;
    const closed = [...freeVariables(condition).keys()].every((name) =>
      event.params.some((param) => param.name === name),
    );
    const byShape = new Map<Shape, Term[]>();
    for (const split of this.splits(event, condition)) {
      if (!algebra.satisfiable(split.condition)) continue;
      const shape = this.shapeOf(event, split.seen);
      const hidden = event.params.filter((param) => !split.seen.includes(param));
      const renaming = new Map(split.seen.map(({ name }, i) => [name, shape.variables[i]!]));
      const shown =
        closed && renaming.size === 0 ? TRUE : substitute(algebra.project(split.condition, hidden), renaming);
      byShape.set(shape, [...(byShape.get(shape) ?? []), shown]);
    }
    return [...byShape].map(([shape, cases]) => [
      event.seen || shape.sorts.length > 0 ? shape : undefined,
      algebra.or(cases),
    ]);
  }

  private label(shape: Shape, predicate: Predicate): Label {
    const key = `${shape.id} ${predicate.id}`;
    let label = this.labelsByKey.get(key);
    if (!label) {
      this.labelsByKey.set(key, (label = { id: this.labels.length, shape, predicate }));
      this.labels.push(label);
    }
    return label;
  }
}
