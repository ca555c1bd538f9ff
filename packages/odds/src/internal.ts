// For the other efa packages, which load it only when a model needs it. Nothing here is promised to anyone else.
export { choicesIn, decideOdds } from './decide.js';
export type { OddsOutcome } from './decide.js';
export { luckOf } from './luck.js';
