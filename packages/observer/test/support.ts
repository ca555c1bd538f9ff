import { createAlgebra } from '@efa/algebra';
import { bddEstimator, compile } from '../src/estimator/bdd.js';
import { regionsAlong } from '../src/estimator/estimator.js';
import { symbolicEstimator } from '../src/estimator/symbolic.js';
import { Projection, Slice, UnfoldedGraph, explicitEstimator } from '../src/internal.js';

const sliced = (make) => (model, projection) => (route, variables, question) =>
  make(new Slice(model, projection, regionsAlong(route), { variables }))(route, variables, question);

/** Each back end on its own, whatever the model's size. */
export const BACK_ENDS = {
  explicit: sliced((slice) => explicitEstimator(new UnfoldedGraph(slice, { nodes: 10_000, branching: 1000 }))),
  bdd: (model, projection) => bddEstimator(compile(model, projection, [])),
  symbolic: sliced(symbolicEstimator),
};

export async function withAlgebra(task, options) {
  const algebra = createAlgebra(options);
  try {
    return await algebra.run(() => task(new Projection(algebra)));
  } finally {
    algebra.dispose();
  }
}
