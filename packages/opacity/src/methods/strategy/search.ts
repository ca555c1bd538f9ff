// Tries one policy after another. Where the cover gets stuck, the same policy starts again and avoids that pair of states.
import { isBeyondSolver } from '@efa/algebra/internal';
import type { Budget } from '@efa/core/internal';
import { statesOf } from '@efa/observer/internal';
import type { TransitionSystem } from '@efa/observer/internal';
import { STRATEGY } from '../../tuning.js';
import { Sampler } from '../sampler.js';
import type { Systems } from '../task.js';
import { Candidates } from './candidates.js';
import { Pairs, keyOf } from './pair.js';
import { UNSTARTED, unstarted } from './paths.js';
import { Player } from './player.js';
import { greatest, imitate, least, mirror } from './policies.js';
import type { Policy } from './policies.js';
import { Proof } from './proof.js';

interface Try {
  readonly policy: Policy;
  readonly avoided: ReadonlySet<string>;
  proof?: Proof;
}

export class Strategies {
  private readonly real: TransitionSystem;
  private readonly cover: TransitionSystem;
  private readonly candidates: Candidates;
  private readonly sampler: Sampler;
  private readonly tries: Try[];

  constructor({ real, cover }: Systems) {
    [this.real, this.cover] = [unstarted(real), unstarted(cover)];
    this.candidates = new Candidates(this.real, this.cover);
    this.sampler = new Sampler(real);
    const hasChoice = [...statesOf(cover)].some((state) =>
      cover.rules(state).some(({ hidden = [] }) => hidden.length > 0),
    );
    this.tries = [imitate, ...(hasChoice ? [least, mirror, greatest] : [])].map((policy) => ({
      policy,
      avoided: new Set(),
    }));
  }

  /** Unless it is `thorough`, it does not start again. A try that is interrupted goes on in the next turn. */
  async succeeds(thorough: boolean, budget: Budget): Promise<boolean> {
    const { real, cover, tries } = this;
    for (let own; (own = tries[0]) && (thorough || own.avoided.size === 0); tries.shift()) {
      const { policy, avoided } = own;
      const pairs = new Pairs(real, cover, this.candidates);
      own.proof ??= new Proof(real, cover, pairs, new Player(real, cover, pairs, policy, avoided).reply);
      const outcome = await own.proof.search(budget, this.sampler).catch((error: unknown) => {
        if (isBeyondSolver(error)) return false;
        throw error;
      });
      if (outcome === true) return true;
      if (outcome && outcome.state !== UNSTARTED && avoided.size < STRATEGY.mostRestarts)
        tries.push({ policy, avoided: new Set(avoided).add(keyOf(outcome.state, outcome.other)) });
    }
    return false;
  }
}
