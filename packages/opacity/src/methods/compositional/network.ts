// An uncomposed network. Its claims are about its encoding, and its witnesses about its components.
import { Encoding, or, predicateOfSelector, unitOf, where } from '@efa/core/internal';
import type { Uncomposed, Budget, Network } from '@efa/core/internal';
import type { Estimator, Projection } from '@efa/observer/internal';
import { confirm } from '../../confirm.js';
import { claimsOf, questionOf } from '../../properties/index.js';
import type { Claim } from '../../properties/property.js';
import type { Question } from '../../question.js';
import type { Witness } from '../../result.js';
import { declarationsOf, instrumented } from '../../variant.js';
import type { Variant } from '../../variant.js';
import { describeJointRun } from '../../witness.js';
import type { Confirm, Leak } from '../leak.js';
import { Clusters } from './clusters.js';
import { factoredEstimator } from './estimator.js';
import type { Setting } from './part.js';
import { Refinement } from './refine.js';

export class EncodedNetwork {
  readonly encoding: Encoding;
  private readonly clusters: Clusters;

  constructor(
    private readonly uncomposed: Uncomposed,
    private readonly projection: Projection,
  ) {
    const { file, events, variables, initially } = uncomposed.shell;
    const network: Network = { file, events, variables, initially, factors: uncomposed.factors };
    this.encoding = new Encoding(network);
    this.clusters = new Clusters(network);
  }

  /** Those of a check of the model, by its index. */
  claimsOf(index: number): Claim[] {
    const { shell, selectors } = this.uncomposed;
    return claimsOf(this.encoding.model, shell.checks[index]!, (states) =>
      where(or(states.map((own) => predicateOfSelector(selectors[own]!.selector)))),
    );
  }

  /** Where components start has no bearing on which values are possible, so the property is not told. */
  questionOf(claim: Claim, ask = questionOf): Question {
    const { model, network } = this.encoding;
    return { ...ask({ ...claim, model: { ...model, initially: network.initially } }), model };
  }

  /** `found` is given each leak as a run of the encoding. */
  refinement(setting: Omit<Setting, 'clusters' | 'projection'>, found: Confirm): Refinement {
    const { clusters, projection, encoding } = this;
    return new Refinement(
      this.uncomposed.shell,
      { ...setting, clusters, projection },
      ({ run, moment, ghosts, fewestUnits }) => {
        const units = run.steps.filter(({ event, params }) => unitOf(clusters.network.events[event]!, params)).length;
        return found({ run: encoding.encode(run), moment, shortest: units <= fewestUnits, ...(ghosts && { ghosts }) });
      },
    );
  }

  /** For a leak of the encoding. */
  confirm(claim: Claim, leak: Leak, budget: Budget): Witness {
    const { encoding, projection } = this;
    return confirm(claim, leak, projection, {
      estimatorOf: (variant) => this.estimatorOf(variant, budget),
      describe: (configurations) => describeJointRun(encoding.network, encoding.decode(leak.run), configurations),
    });
  }

  estimatorOf(variant: Variant, budget: Budget): Estimator {
    const { network } = this.encoding;
    const factors = network.factors.map((own) => ({ ...own, transitions: instrumented(own.transitions, variant) }));
    return factoredEstimator({ ...network, ...declarationsOf(network, variant), factors }, this.projection, () =>
      budget.spend(0),
    );
  }
}
