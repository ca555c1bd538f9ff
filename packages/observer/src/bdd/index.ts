// For the other efa packages, which load it only when a model needs it. Nothing here is promised to anyone else.
export { actionsOf } from './actions.js';
export { bddEstimator } from '../estimator/bdd.js';
export { Liveness } from './liveness.js';
export type { Dead } from './liveness.js';
export { Machine, NEXT, STRIDE } from './machine.js';
export type { TransitionGroup } from './machine.js';
export { Walk, runOf } from './walk.js';
export type { BddStep } from './walk.js';
