// For the other efa packages, which pin this one's exact version. Nothing here is promised to anyone else.
export { Checker } from './checker.js';
export { outOfTime, resultOf, unknown } from './outcome.js';
