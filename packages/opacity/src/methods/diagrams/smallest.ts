// One estimate at a time, the smallest first. It reaches deep leaks where the estimates of each depth are too many.
import { ZERO, classOf, count, not, pick } from '@efa/algebra/internal/bdd';
import type { Bdd } from '@efa/algebra/internal/bdd';
import type { Family, EstimateRelation } from './families.js';
import { Search } from './search.js';

/** A relation to go on from, or what is left of a family. */
type Job = { readonly size: bigint; readonly depth: number } & (
  { readonly relation: EstimateRelation } | { readonly family: Family; readonly pairs: Bdd }
);

export class Smallest extends Search {
  /** The next one is last. */
  private readonly jobs: Job[] = [];
  /** By age and estimate: the real configurations that have had it. */
  private readonly visited = new Map<string, EstimateRelation>();
  private started = false;

  override get roots(): Bdd[] {
    const own = this.jobs.flatMap((job) => ('relation' in job ? [job.relation.real, job.relation.cover] : job.pairs));
    return [...super.roots, ...own, ...[...this.visited.values()].flatMap(({ real, cover }) => [real, cover])];
  }

  step(): void {
    const { families, jobs } = this;
    const job = jobs.at(-1);
    if (!job && this.started) return void (this.outcome = 'exhausted');
    const from = (met: readonly Family[], size: bigint, depth: number): Job[] =>
      met.flatMap((family) => this.extremes({ family, pairs: families.indexed(family), size, depth }));
    let found: Job[] = [];
    if (!job) found = from(this.visit(families.start, undefined, 0), 0n, 0);
    else if ('family' in job) found = this.extremes(job);
    else {
      const { relation, size, depth } = job;
      const key = `${relation.age} ${relation.cover}`;
      const before = this.visited.get(key)?.real ?? ZERO;
      const real = families.bdd.and(relation.real, not(before));
      if (real !== ZERO && families.continues(relation)) {
        const source = families.sourceOf({ ...relation, real });
        found = families.shapes.flatMap((shape) => from(this.visit(source, shape, depth + 1), size, depth + 1));
        this.visited.set(key, { ...relation, real: families.bdd.or(before, real) });
      }
    }
    this.started = true;
    jobs.pop();
    for (const next of found) jobs.splice(jobs.findLastIndex(({ size }) => size > next.size) + 1, 0, next);
  }

  /** The estimates of the least and the greatest history, where the small ones tend to lie. The rest must wait. */
  private extremes(job: Job & { family: Family; pairs: Bdd }): Job[] {
    const { bdd, machine } = this.families;
    const { family, depth } = job;
    let { pairs } = job;
    const jobs: Job[] = [];
    for (const high of [family.history, []]) {
      if (pairs === ZERO) break;
      const point = pick(bdd, this.families.historiesOf(pairs), high);
      const { values, rest: cover } = classOf(bdd, family.cover, family.history, point);
      const relation = { real: bdd.andExists(pairs, values, bdd.cube(family.history)), cover, age: family.age };
      jobs.push({ relation, size: count(bdd, cover, machine.levels), depth });
      pairs = bdd.and(pairs, not(values));
    }
    return pairs === ZERO ? jobs : [...jobs, { ...job, pairs }];
  }
}
