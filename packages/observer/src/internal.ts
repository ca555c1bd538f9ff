// For the other efa packages, which pin this one's exact version. Nothing here is promised to anyone else.
export * from './follow.js';
export * from './graph.js';
export * from './projection.js';
export * from './state-graph.js';
export * from './subset.js';
export * from './merge.js';
