// What reports need. It is apart from the engine, so that rendering loads none of that.
export type { Figure, Likelihood, Odds, OddsMove, OddsOffer, OddsUnit, Play } from './types.js';
export * from './words.js';
