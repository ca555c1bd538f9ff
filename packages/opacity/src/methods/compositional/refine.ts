// Counterexample-guided abstraction refinement. The abstraction is some of the clusters, and a leak of it that is none of the whole
// network says which to take in next.
import type { Model } from '@efa/core';
import { gaveUp, isFalse } from '@efa/core/internal';
import type { Assignment, JointRun } from '@efa/core/internal';
import { unknown } from '../../outcome.js';
import type { Outcome } from '../../outcome.js';
import { NotALeak } from '../../properties/property.js';
import type { Witness } from '../../result.js';
import { COMPOSITIONAL } from '../../tuning.js';
import { isFullySeen } from './clusters.js';
import type { Cluster } from './clusters.js';
import { extend } from './extend.js';
import { borderOf, coreOf, decidePart } from './part.js';
import type { Allowance, Candidate, Setting } from './part.js';

export interface JointLeak {
  readonly run: JointRun;
  readonly moment: number;
  readonly ghosts: Assignment | undefined;
  readonly fewestUnits: number;
}

/** What a part is closed under: nothing, the events that are not fully seen, or everything. */
export type Scope = 'clusters' | 'groups' | 'all';

/** The clusters that may be why a run of the whole is no leak, the likeliest first. */
function suspects({ clusters }: Setting, taken: ReadonlySet<Cluster>, { local }: Candidate): Cluster[] {
  const { events } = clusters.network;
  const used = local.steps.map(({ event }) => event);
  const unnamed = [...events.keys()].filter(
    (event) => !events[event]!.seen && events[event]!.params.some(({ seenWhen }) => !isFalse(seenWhen)),
  );
  for (const list of [used.filter((event) => !isFullySeen(events[event]!)), borderOf(clusters, taken), used, unnamed]) {
    const found = [...new Set([...new Set(list)].flatMap((event) => clusters.taking(event)))].filter(
      (cluster) => !taken.has(cluster),
    );
    if (found.length > 0) return found;
  }
  return clusters.all.filter((cluster) => !taken.has(cluster));
}

/** One question about a network, and the clusters that the turns so far have had to take in. */
export class Refinement {
  /** The clusters that the question reads. */
  readonly core: ReadonlySet<Cluster>;
  private readonly taken: Record<Scope, ReadonlySet<Cluster>>;

  /** `confirm` holds a run against the whole network, and throws NotALeak if it is none. */
  constructor(
    readonly shell: Model,
    readonly setting: Setting,
    readonly confirm: (leak: JointLeak) => Witness | undefined,
  ) {
    const { clusters } = setting;
    this.core = coreOf(setting);
    this.taken = { clusters: this.core, groups: clusters.groupOf(this.core), all: new Set(clusters.all) };
  }

  /** Whether variables join many components, among them one that the question reads. */
  get sharesVariables(): boolean {
    return [...this.core].some(({ factors }) => factors.length > COMPOSITIONAL.fewSharing);
  }

  isWhole(scope: Scope): boolean {
    return this.taken[scope].size === this.setting.clusters.all.length;
  }

  /** Nothing comes after the scope `all`, so only that gives an `unknown`. With `strict`, a leak that has a cover throws NotALeak. */
  async refine(scope: Scope, allowance: Allowance, strict = false): Promise<Outcome | undefined> {
    const { clusters, budget } = this.setting;
    try {
      for (;;) {
        const taken = this.taken[scope];
        const found = await decidePart(this.setting, taken, this.core, allowance);
        if ('verdict' in found) return found.verdict === 'opaque' || scope === 'all' ? found : undefined;
        // A leak of all clusters that has a cover is a fault in a method.
        const wanted = this.analyse(taken, found, strict || this.isWhole(scope));
        if ('verdict' in wanted) return wanted;
        const grown = [...taken, ...wanted.slice(0, 1 + (taken.size >> 2))];
        this.taken[scope] = scope === 'groups' ? clusters.groupOf(grown) : new Set(grown);
        if (budget.due()) await budget.pause(0);
      }
    } catch (error) {
      if (scope !== 'all' || !gaveUp(error, 'attempt')) throw error;
      return unknown('memory', 'The components that matter have too large a product, even when shrunk.');
    }
  }

  /** The candidate as a leak of the whole, or else the clusters to take in. */
  analyse(taken: ReadonlySet<Cluster>, candidate: Candidate, strict = false): Outcome | Cluster[] {
    const { clusters, projection } = this.setting;
    const whole = extend(clusters, taken, candidate.local, projection.algebra);
    if (!('run' in whole)) return whole.refusing;
    try {
      const witness = this.confirm({ ...whole, ghosts: candidate.ghosts, fewestUnits: candidate.fewestUnits });
      return { verdict: 'leak', method: 'compositional', ...(witness && { witness }) };
    } catch (error) {
      if (!(error instanceof NotALeak) || strict) throw error;
      return suspects(this.setting, taken, candidate);
    }
  }
}
