// Taking a rule by evaluation alone, which is a hundred times quicker than asking the algebra, but may miss a step that exists.
import { withoutDefined } from '@efa/algebra/internal';
import type { Term, Value } from '@efa/core';
import { evaluate, isQuantified } from '@efa/core/internal';
import type { Reference } from '@efa/core/internal';

/** A relation, solved for those of some unknowns that its equations define. */
export class Solved {
  /** The unknowns that are left to choose. */
  readonly free: readonly Reference[];
  /** What they and the known variables must satisfy. */
  readonly condition: Term;
  private readonly definitions: readonly (readonly [name: string, value: Term])[];

  constructor(relation: Term, unknowns: readonly Reference[]) {
    const names = new Set(unknowns.map(({ name }) => name));
    const { rest, rounds } = withoutDefined(relation, ({ name }) => names.has(name));
    this.condition = rest;
    this.definitions = rounds.toReversed().flatMap((round) => [...round]);
    for (const [name] of this.definitions) names.delete(name);
    this.free = unknowns.filter(({ name }) => names.has(name));
  }

  /** Whether the values satisfy the condition. If so, it adds those of the defined unknowns. */
  complete(values: Map<string, Value>): boolean {
    if (isQuantified(this.condition) || evaluate(this.condition, values) !== true) return false;
    return this.definitions.every(([name, term]) => {
      const value = evaluate(term, values);
      return value !== undefined && values.set(name, value);
    });
  }
}
