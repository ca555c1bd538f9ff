// For the other efa packages, which pin this one's exact version. Nothing here is promised to anyone else.
export { ifDecided, isBeyondSolver } from './backend.js';
export { boundsOf, hull, intervalOf, isBounded } from './bounds.js';
export type { Bounds, Interval } from './bounds.js';
export { lazily } from './lazy.js';
export type { Lazy } from './lazy.js';
export { independentParts, withoutDefined } from './presolve.js';
