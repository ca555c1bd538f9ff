// For the other efa packages, which pin this one's exact version. Nothing here is promised to anyone else.
export * from './follow.js';
export * from './graph.js';
export * from './projection.js';
export * from './state-graph.js';
export * from './subset.js';
export * from './merge.js';
export * from './variables/copies.js';
export * from './variables/image.js';
export * from './variables/slice.js';
export * from './variables/system.js';
export * from './variables/unfolded-graph.js';
export * from './variables/word.js';
export * from './session.js';
export * from './variables/accelerate.js';
export * from './estimate.js';
export * from './variables/invariants.js';
export * from './variables/trim.js';
