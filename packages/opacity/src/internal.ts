// For the other efa packages, which pin this one's exact version. Nothing here is promised to anyone else.
export { Checker } from './checker.js';
export { resultOf, unknown } from './outcome.js';
export { EXTRAS, LUCK } from './tuning.js';
export { describeJointRun, describeRun } from './witness.js';
export type { RunDescription } from './witness.js';
export { weakerProperty } from './properties/compare.js';
export { PROPERTIES } from './properties/index.js';
export { bindingsText } from './properties/words.js';
export { bindingsOf, callText, hiddenParameters, namedUnits, unitText } from './units.js';
export type { NamedUnit } from './units.js';
export type { Legend } from './explain/legend.js';
export { MAX_REFUSALS } from './explain/refusals.js';
