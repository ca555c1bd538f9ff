import { observationOf, replay } from '@efa/core';
import type { Configuration, Model } from '@efa/core';
import { memberOf } from '@efa/core/internal';
import { admits, estimatorOf } from '@efa/observer/internal';
import type { Estimator, Projection } from '@efa/observer/internal';
import type { Leak } from './methods/leak.js';
import { PROPERTIES } from './properties/index.js';
import { demand } from './properties/property.js';
import type { Claim } from './properties/property.js';
import type { Witness } from './result.js';
import { describeRun } from './witness.js';
import type { RunDescription } from './witness.js';

/** What a claim's model stands for, if it is an encoding. */
export interface Encoded {
  estimatorOf(this: void, model: Model): Estimator;
  describe(configurations: readonly Configuration[]): RunDescription;
}

/**
 * Replays what a method found, and holds it against the definition of the property for that one observation.
 * @throws NotALeak if it is none
 */
export function confirm(claim: Claim, leak: Leak, projection: Projection, encoded?: Encoded): Witness {
  const { model, check, swapped } = claim;
  const { run, moment, shortest, ghosts = new Map() } = leak;
  const estimating = encoded?.estimatorOf ?? ((variant: Model) => estimatorOf(variant, projection));
  const estimator = leak.estimator ?? estimating(model);
  const configurations = replay(model, run);
  if (!configurations) throw new Error('A witness failed its replay: a step is not enabled.');
  const { secretAt, ...more } = PROPERTIES[check.property].confirm(claim, {
    run,
    ghosts,
    configurations,
    units: observationOf(model, run.steps),
    moment,
    shownBy: (steps) => observationOf(model, run.steps.slice(0, steps)).length,
    isIn(region, steps) {
      demand(configurations[steps] && memberOf(model, region)(configurations[steps]), 'it meets no secret');
    },
    admits: (route) => admits(estimator, route),
    estimatorOf: estimating,
  });
  const {
    start,
    run: steps,
    observation,
  } = encoded?.describe(configurations) ?? describeRun(model, run, configurations);
  return { start, run: steps, secretAt, observation, shortest, ...(swapped && { swapped }), ...more };
}
