// For the other efa packages, which pin this one's exact version. Nothing here is promised to anyone else.

// What the intruder sees
export { Projection, unitWith } from './projection.js';
export type { Label, Shape } from './projection.js';
export { withProjection } from './session.js';
export { SubsetConstruction } from './subset.js';
export type { ObserverState } from './subset.js';
export { seenBy } from './languages.js';
export { mergeGuards } from './merge.js';

// Following one observation
export { namesOf, statesAlong } from './estimate.js';
export { bddModule, bddStart, estimatorOf, startFor } from './estimator/choose.js';
export type { Start } from './estimator/choose.js';
export { admits, along, follow, regionsAlong } from './estimator/estimator.js';
export type { DetailedEstimate, Estimate, Estimator, Route } from './estimator/estimator.js';
export { ExplicitEstimate, explicitEstimator } from './estimator/explicit.js';
export { SymbolicEstimate, endlessSilence, symbolsOf } from './estimator/symbolic.js';
export type { OpenUnit } from './estimator/symbolic.js';

// Explicit graphs
export { NO_LABEL, listEdges, nodesIn, valuesAt } from './graph.js';
export type { Graph } from './graph.js';
export { IntList } from './int-list.js';
export { memoised } from './memoised.js';
export { StateGraph } from './state-graph.js';
export { Slice } from './variables/slice.js';
export { UnfoldedGraph } from './variables/unfolded-graph.js';
export type { UnfoldingLimits } from './variables/unfolded-graph.js';

// Symbolic transition systems
export { Copy, NEXT, NOW, rewrite } from './variables/copies.js';
export { MARK, prepared, systemAlong } from './variables/course.js';
export type { Course, Phase } from './variables/course.js';
export { afterSilence, afterUnit, initialStates, merged, valuesIn } from './variables/image.js';
export type { SymbolicState } from './variables/image.js';
export { withInvariants } from './variables/invariants.js';
export { openSystemOf, systemOf, widestType } from './variables/system.js';
export type { Rule, TransitionSystem } from './variables/system.js';
export { traceTo } from './variables/trace.js';
export type { Trace } from './variables/trace.js';
export { statesOf, trimmed } from './variables/trim.js';
