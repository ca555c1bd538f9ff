import type { Value } from '@efa/core';
import type { Reference } from '@efa/core/internal';
import type { Algebra, Family, Sample } from './algebra.js';
import type { Predicate } from './interner.js';

/**
 * Finds the least combinations of guards: ask for a value, shrink the set of guards it enables, block every superset, and
 * repeat. The cost follows the number of least combinations, not the 2^M that exist.
 */
export class GuardFamily implements Family {
  private readonly known = new Map<Predicate, Sample[]>();

  constructor(
    private readonly algebra: Algebra,
    private readonly guards: readonly Predicate[],
    private readonly variables: readonly Reference[],
  ) {}

  minimal(within: Predicate): readonly Sample[] {
    let found = this.known.get(within);
    if (found) return found;
    const { algebra, guards } = this;
    found = [];
    const notAllOf = ({ members }: Sample): Predicate =>
      algebra.not(algebra.and(members.map((index) => guards[index]!)));
    for (let sample = this.sample([within]); sample; sample = this.sample([within, ...found.map(notAllOf)])) {
      for (let smaller: Sample | undefined = sample; smaller;) {
        sample = smaller;
        const enabled = new Set(sample.members);
        const stayOff = guards.filter((_, index) => !enabled.has(index)).map((guard) => algebra.not(guard));
        smaller = this.sample([within, ...stayOff, notAllOf(sample)]);
      }
      found.push(sample);
    }
    this.known.set(within, found);
    return found;
  }

  private sample(conditions: readonly Predicate[]): Sample | undefined {
    const { algebra, guards, variables } = this;
    const values: Value[] | undefined = algebra.witness(algebra.and(conditions), variables);
    if (!values) return undefined;
    const assignment = new Map(variables.map(({ name }, i) => [name, values[i]!]));
    const sample = { members: [...guards.keys()].filter((index) => algebra.holds(guards[index]!, assignment)), values };
    // Without this a solver's wrong value would block the wrong combinations, and could hide a leak.
    if (conditions.every((condition) => algebra.holds(condition, assignment))) return sample;
    throw new Error('A back end gave a value that does not satisfy its predicate.');
  }
}
