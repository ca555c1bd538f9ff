// Search first, with the history forgotten after each unit: all that counts is which estimates a real configuration has.
import { ONE, ZERO, not } from '@efa/algebra/internal/bdd';
import type { Bdd, Point } from '@efa/algebra/internal/bdd';
import type { Shape } from '@efa/observer/internal';
import { DIAGRAMS } from '../../tuning.js';
import { MAX_MEMORY } from './families.js';
import type { EstimateRelation, Families, Family, Source } from './families.js';
import { ampleSets } from './partial-order.js';
import { including, unmatched } from './relations.js';

/**
 * What to do with the several estimates of one real configuration.
 * - `split` lists the minimal ones, and `remember` keeps their histories for some units. Both are exact.
 * - `first` keeps only the first. It finds leaks that lie deep, and proves nothing.
 * - `intersect` takes what all have in common, and of that only the covers whose wide variables equal the real ones. That is
 *   less than any estimate, so it proves opacity and finds no leak.
 * - `reduce` is `split` on one order of the steps that commute. It is exact too, but its leaks may be needlessly long.
 */
export type Policy = 'split' | 'reduce' | 'remember' | 'first' | 'intersect';

export class Search {
  /** Every family that it has met, by the number of units. A leak is traced back through them. */
  readonly layers: Family[][] = [];
  /** A leak, or `exhausted` once there is nothing left to visit, or `needless` if it would only repeat another search. */
  outcome:
    { readonly family: Family; readonly depth: number; readonly point: Point } | 'exhausted' | 'needless' | undefined;
  /** Every leak has at least this many units. */
  cleanBelow = 0;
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
  private ample: ReadonlyMap<Shape, Bdd> | undefined;

  constructor(private readonly families: Families) {}

  /** Whether its leaks are real. */
  get refutes(): boolean {
    return this.policy !== 'intersect';
  }

  /** Whether it visits every observation, the shorter first. */
  get isBreadthFirst(): boolean {
    return this.policy === 'split' || this.policy === 'remember';
  }

  /** Whether finding none is a proof. */
  get proves(): boolean {
    return this.policy !== 'first';
  }

  /** How many times the usual share of the work it gets. The fewer estimates each real configuration has had, the less likely another search is to do better. */
  get favour(): number {
    if (this.policy === 'reduce') return this.ample ? 20 : 10;
    return this.branched || !this.proves || !this.refutes ? 1 : this.visited.length > DIAGRAMS.fewRelations ? 3 : 10;
  }

  /** The same search from here on, under another policy. */
  fork(policy: Policy): Search {
    return Object.assign(new Search(this.families), this, {
      policy,
      layers: this.layers.map((layer) => [...layer]),
      remembered: [...this.remembered],
      waiting: [...this.waiting],
      open: this.open && { ...this.open },
      unsettled: this.unsettled.map((entry) => ({ ...entry })),
    });
  }

  /** What must survive when the kernel frees nodes. */
  get roots(): Bdd[] {
    const met = this.layers.flat().flatMap(({ real, cover, source }) => [real, cover, source.real, source.cover]);
    const relations = [this.visited, this.frontier, this.remembered, this.waiting, this.open?.source ?? []].flat();
    const pairs = this.unsettled.flatMap((entry) => entry.pairs ?? []);
    return [
      ...(this.ample?.values() ?? []),
      ...met,
      ...relations.flatMap(({ real, cover }) => [real, cover]),
      ...pairs,
    ];
  }

  /** Does a little work. If that is interrupted, it can be done again. */
  step(): void {
    const { families, open, waiting, unsettled } = this;
    if (this.policy === 'reduce' && !this.ample) {
      this.ample = ampleSets(families.machine, families.question);
      if (!this.ample) this.outcome = 'needless';
    } else if (this.layers.length === 0)
      this.unsettled = this.visit(families.start, undefined, 0).map((family) => ({ family }));
    else if (open) {
      for (const family of this.visit(open.source, families.shapes[open.next], this.depth)) unsettled.push({ family });
      if (++open.next === families.shapes.length) this.open = undefined;
    } else if (waiting.length > 0) {
      this.open = { source: families.sourceOf(waiting.at(-1)!), next: 0 };
      waiting.pop();
    } else {
      if (this.isBreadthFirst) this.cleanBelow = this.depth + 1;
      if (unsettled.length > 0) return this.settle(unsettled.at(-1)!);
      this.waiting = [...this.remembered, ...this.frontier].filter((relation) => families.continues(relation));
      [this.frontier, this.remembered] = [[], []];
      this.depth++;
      if (this.waiting.length === 0 || families.shapes.length === 0) this.outcome = 'exhausted';
    }
  }

  private visit(source: Source, shape: Shape | undefined, depth: number): Family[] {
    const allowed = (shape && this.ample?.get(shape)) ?? ONE;
    const found = this.families.after({ ...source, real: this.families.bdd.and(source.real, allowed) }, shape);
    for (const family of found) {
      const point = this.families.exposed(family);
      if (point) this.outcome ??= { family, depth, point };
    }
    (this.layers[depth] ??= []).push(...found);
    return found;
  }

  private settle(entry: Search['unsettled'][number]): void {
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
      this.refutes ? found.cover : bdd.and(found.cover, families.twins),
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
