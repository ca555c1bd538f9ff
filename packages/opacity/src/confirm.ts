import { observationOf, replay } from '@efa/core';
import type { Configuration } from '@efa/core';
import { TRUE, and, assign, memberOf } from '@efa/core/internal';
import { admits, estimatorOf } from '@efa/observer/internal';
import type { Estimator, Projection } from '@efa/observer/internal';
import type { Leak } from './methods/leak.js';
import { PROPERTIES } from './properties/index.js';
import { demand } from './properties/property.js';
import type { Claim } from './properties/property.js';
import { having } from './properties/start-values.js';
import type { Witness } from './result.js';
import { variantOf } from './variant.js';
import type { Variant } from './variant.js';
import { describeRun } from './witness.js';
import type { RunDescription } from './witness.js';

/** What a claim's model stands for, if it is an encoding. */
export interface Encoded {
  estimatorOf(this: void, variant: Variant): Estimator;
  describe(configurations: readonly Configuration[]): RunDescription;
}

/**
 * Replays what a method found, and holds it against the definition of the property for that one observation.
 * @throws NotALeak if it is none
 */
export function confirm(claim: Claim, leak: Leak, projection: Projection, encoded?: Encoded): Witness {
  const { model, check, swapped } = claim;
  const { run, moment, shortest, ghosts = new Map() } = leak;
  // What the intruder knows holds of every run that it thinks possible.
  const start = assign(model.variables, run.start.variables);
  const known = having(check.knows ?? [], ({ name }) => start.get(name)!);
  const estimating = ({ initially = TRUE, ...more }: Variant): Estimator => {
    const variant = { ...more, initially: and([known, initially]) };
    return encoded?.estimatorOf(variant) ?? estimatorOf(variantOf(model, variant), projection, leak.prefer);
  };
  let estimator = leak.estimator;
  const configurations = replay(model, run);
  if (!configurations) throw new Error('A witness failed its replay: a step is not enabled.');
  const { secretAt, others, ...more } = PROPERTIES[check.property].confirm(claim, {
    run,
    ghosts,
    configurations,
    units: observationOf(model, run.steps),
    moment,
    shownBy: (steps) => observationOf(model, run.steps.slice(0, steps)).length,
    isIn(region, steps) {
      demand(configurations[steps] && memberOf(model, region)(configurations[steps]), 'it meets no secret');
    },
    admits: (route) => admits((estimator ??= estimating({})), route),
    estimatorOf: estimating,
  });
  const described = encoded?.describe(configurations) ?? describeRun(model, run, configurations);
  const steps = others
    ? described.run.map((step, i) => (others.has(i) ? { ...step, ruledOut: others.get(i)! } : step))
    : described.run;
  const { observation } = described;
  return {
    start: described.start,
    run: steps,
    secretAt,
    observation,
    shortest: shortest || observation.length === 0,
    ...(swapped && { swapped }),
    ...more,
  };
}
