// Breadth first, with the history forgotten after each unit: all that counts is which estimates a real configuration has.
import { ZERO, not } from '@efa/algebra/internal/bdd';
import type { Bdd } from '@efa/algebra/internal/bdd';
import { DIAGRAMS } from '../../tuning.js';
import { MAX_MEMORY } from './families.js';
import type { Family, EstimateRelation, Source } from './families.js';
import { Search } from './search.js';
import { including, unmatched } from './relations.js';

/**
 * What to do with the several estimates of one real configuration.
 * - `split` lists the minimal ones, and `remember` keeps their histories for some units. Both are exact.
 * - `first` keeps only the first. It finds leaks that lie deep, and proves nothing.
 * - `intersect` takes what all have in common, and `twin` only the covers in that whose wide variables equal the real ones.
 *   That is less than any estimate, so they prove opacity and find no leak.
 */
export type Policy = 'split' | 'remember' | 'first' | 'intersect' | 'twin';

export class Breadth extends Search {
  private readonly policy: Policy = 'split';
  /** Whether the policy has mattered yet. */
  branched = false;
  private depth = 0;
  private visited: readonly EstimateRelation[] = [];
  private frontier: readonly EstimateRelation[] = [];
  private remembered: EstimateRelation[] = [];
  private waiting: EstimateRelation[] = [];
  private open: { readonly source: Source; next: number } | undefined;
  /** Families of this depth, with the pairs of a history and a real configuration that no relation stands for yet. */
  private unsettled: { readonly family: Family; pairs?: Bdd }[] = [];
  private choices = 0;

  /** The fewer estimates each real configuration has had, the less likely another search is to do better. */
  override get favour(): number {
    return this.branched || !this.proves || !this.refutes ? 1 : this.visited.length > DIAGRAMS.fewRelations ? 3 : 10;
  }

  /** The same search from here on, under another policy. */
  fork(policy: Policy): Breadth {
    return Object.assign(new Breadth(this.families), this, {
      policy,
      refutes: policy !== 'intersect' && policy !== 'twin',
      proves: policy !== 'first',
      layers: this.layers.map((layer) => [...layer]),
      remembered: [...this.remembered],
      waiting: [...this.waiting],
      open: this.open && { ...this.open },
      unsettled: this.unsettled.map((entry) => ({ ...entry })),
    });
  }

  override get roots(): Bdd[] {
    const relations = [this.visited, this.frontier, this.remembered, this.waiting, this.open?.source ?? []].flat();
    const pairs = this.unsettled.flatMap((entry) => entry.pairs ?? []);
    return [...super.roots, ...relations.flatMap(({ real, cover }) => [real, cover]), ...pairs];
  }

  step(): void {
    const { families, open, waiting, unsettled } = this;
    if (this.layers.length === 0)
      this.unsettled = this.visit(families.start, undefined, 0).map((family) => ({ family }));
    else if (open) {
      for (const family of this.visit(open.source, families.shapes[open.next], this.depth)) unsettled.push({ family });
      if (++open.next === families.shapes.length) this.open = undefined;
    } else if (waiting.length > 0) {
      this.open = { source: families.sourceOf(waiting.at(-1)!), next: 0 };
      waiting.pop();
    } else {
      if (this.refutes && this.proves) this.cleanBelow = this.depth + 1;
      if (unsettled.length > 0) return this.settle(unsettled.at(-1)!);
      this.waiting = [...this.remembered, ...this.frontier].filter((relation) => families.continues(relation));
      [this.frontier, this.remembered] = [[], []];
      this.depth++;
      if (this.waiting.length === 0 || families.shapes.length === 0) this.outcome = 'exhausted';
    }
  }

  private settle(entry: Breadth['unsettled'][number]): void {
    const { families } = this;
    const { bdd } = families;
    const { family, pairs = families.indexed(family) } = entry;
    const { age, remembers } = family;
    const history = bdd.cube(family.history);
    const reached = bdd.exists(pairs, history);
    const done = (last?: EstimateRelation): void => {
      if (last) this.add(last);
      this.unsettled.pop();
    };

    const histories = families.historiesOf(pairs);
    const common = bdd.andExists(histories, family.cover, history);
    if (common === not(bdd.andExists(histories, not(family.cover), history)))
      return done({ real: reached, cover: common, age, plain: true });

    const least = bdd.restrict(not(bdd.andExists(pairs, not(family.cover), history)), reached);
    if (!this.refutes) return done({ real: reached, cover: least, age });
    const fresh = bdd.and(pairs, unmatched(families, { real: reached, cover: least, age }, this.visited));
    if (fresh === ZERO) return done();
    const attained = bdd.andExists(fresh, not(families.exceeds(family.cover, least)), history);
    const rest = bdd.and(fresh, not(attained));
    this.add({ real: attained, cover: least, age });
    if (rest === ZERO) return done();
    entry.pairs = rest;
    if (!this.branched) this.branched = true;
    else if (this.policy === 'remember' && remembers < MAX_MEMORY) {
      this.remembered.push({ real: rest, cover: family.cover, age, remembers });
      done();
    } else if ((entry.pairs = this.choose(family, rest, history)) === ZERO) done();
  }

  /** Adds the estimate of one history for each real configuration. Returns the pairs whose estimates do not include it. */
  private choose({ cover, age, history }: Family, pairs: Bdd, cube: Bdd): Bdd {
    const { bdd } = this.families;
    // Small estimates tend to lie at the extremes, so the least and the greatest history take turns.
    const greatest = this.choices++ % 2;
    const chosen = history.reduce((left, level) => {
      const preferred = greatest ? bdd.variable(level) : not(bdd.variable(level));
      return bdd.and(left, bdd.or(preferred, not(bdd.andExists(left, preferred, cube))));
    }, pairs);
    const real = bdd.exists(chosen, cube);
    const own = bdd.restrict(bdd.andExists(chosen, cover, cube), real);
    this.add({ real, cover: own, age });
    return bdd.and(pairs, this.families.exceeds(own, cover));
  }

  private add(found: EstimateRelation): void {
    const { families } = this;
    const { bdd } = families;
    const real = unmatched(families, found, this.visited);
    if (real === ZERO) return;
    const others = this.refutes ? [] : this.visited.filter(({ age }) => age === found.age);
    const cover = others.reduce(
      (all, other) => bdd.and(all, bdd.restrict(bdd.or(not(other.real), other.cover), real)),
      this.policy === 'twin' ? bdd.and(found.cover, families.twins) : found.cover,
    );
    const simpler = bdd.restrict(cover, real);
    const relation = { real, cover: simpler, age: found.age, plain: families.historyIn(simpler).length === 0 };
    // No estimate is smaller than the empty one, so nothing more is added for these configurations.
    const seen = this.proves ? relation : { ...relation, cover: ZERO, plain: true };
    [this.visited, this.frontier] = [
      including(families, this.visited, seen),
      including(families, this.frontier, relation),
    ];
  }
}
