// For the other efa packages, which load it only when a model needs it. Nothing here is promised to anyone else.
export { Kernel } from './kernel.js';
export type { Tier } from './kernel.js';
export { count, holdsAt, nodeCount, pick, pinned, support } from './queries.js';
export type { Point } from './queries.js';
export { Space } from './space.js';
export type { Declared } from './space.js';
export { BOTTOM, ONE, ZERO, not } from './table.js';
export type { Bdd } from './table.js';
export { valueSetOf } from './values.js';
