// The numbers that steer the search. None bears on whether an answer is right, only on how soon it comes.

export const PLAN = {
  /** The part of the time-out that one turn may take, so that three more methods still get theirs. */
  share: 0.25,
  /** However long the time-out, a method that does not suit the model holds up the next one for no longer than this at first. */
  shortSeconds: 3,
  /** Up to this many configurations in a state, unfolding is the best method and no other is tried. */
  fewConfigurations: 256n,
  /** With no more variables than these, symbolic predicates stay small, so the symbolic methods go early. */
  fewVariables: 3,
  /** Past these, one question to the algebra costs far more than the budget of a warning or a note allows for. */
  manyVariables: 64,
};

/**
 * The most transitions of a product, and the most states of a reduced component, in the turns on an uncomposed network.
 * Each is about ten times the one before, so the turns that fail cost little beside the one that succeeds.
 */
export const ALLOWANCES = {
  tiny: { transitions: 10_000, states: 1000 },
  small: { transitions: 30_000, states: 1000 },
  medium: { transitions: 200_000, states: 5000 },
  large: { transitions: 2_000_000, states: 20_000 },
  huge: { transitions: 6_000_000, states: 20_000 },
  /** These two have only one turn each, so they get more than a first turn does. */
  environment: { transitions: 100_000, states: 1000 },
  selfCover: { transitions: 300_000, states: 0 },
};

export const COMPOSITIONAL = {
  /** A group is followed as it is written, and shrunk only past so many transitions, so that confirming trusts little. */
  asWritten: 300_000,
};
