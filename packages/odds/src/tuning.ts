// The numbers that steer the work. None bears on whether a figure is right, only on how soon it comes.
// Work is in steps of the decision diagrams, of which a millisecond does several thousand.

export const ROUNDS = {
  /** What each method may spend in the first round. It settles most models that are written by hand. */
  first: 60_000,
  /** A method starts afresh in each round, so with this growth the lost rounds cost a third of the last. */
  growth: 4,
  /** Once the verdict is clear, no round longer than this is spent on the exact figure. That is about a second. */
  cheap: 1_000_000,
  /** Where equal odds are asked for, their test gets this many times the steps of the other methods. */
  equalityShare: 16,
  /** Nodes are freed between methods once there are so many. Freeing empties the cache, which a new round would use. */
  collectAbove: 1 << 21,
};

export const PROCESS = {
  /** Finding the reachable configurations may take this many times a round's steps, since every method needs them. */
  reachFactor: 32,
  /** An unbounded integer gets this many bits at first, and twice as many each time that a run leaves them. */
  firstBits: 16,
  /** A counter that outgrows these grows without end, for all that we can find out. */
  mostBits: 256,
  /** Finding where one variable is dead may take so many steps. If it fails, the variable is only kept for longer. */
  livenessSteps: 200_000,
  /** Each parameter that is seen only for some values doubles the shapes of an event's units. */
  mostShapes: 256,
};

export const SEARCH = {
  /** Each unrolled unit takes a level beside every bit. Longer runs are for the searches over beliefs. */
  unrolledUnits: 250,
  /** Past so many kinds of answer, the upper bound on guessing follows them all together. */
  answerKinds: 32,
  /** Counting the secrets behind each answer can take a leaf for each of 2^32 offers, so it gets only this part of a round. */
  countingShare: 1 / 4,
  /** A grid has a dimension for each hidden state that is possible, and is not tried where more are at the start. */
  gridStarts: 16n,
  /** On the finest grid, neighbouring weights differ by one part in this many. A finer one would gain less than rounding loses. */
  finestGrid: 2048n,
  /** A grid ends where one weight is this many times its fineness squared below another. */
  gridRange: 16n,
  /** The test for equal odds lists the configurations before it lumps them, and is not tried on more. */
  listedConfigurations: 1n << 20n,
  /** The basis of the test for equal odds is dense, and takes 8 bytes for each pair of configurations: 500 MB here. */
  mostConfigurations: 8000,
  /** So many multiplications modulo a prime take as long as one step of the diagrams. */
  productsPerStep: 64,
};

export const REPORT = {
  /** A plot has no room for more points. */
  curvePoints: 64,
  /** The first moves of a strategy that a reader can take in: so many answers to its first offer, and to each second one. */
  strategyAnswers: [3, 2],
  /** A strategy's sample run ends here. The figure does not rest on it. */
  playUnits: 40,
  /** The second computation of a leak's probabilities lists configurations, and is left out past so many steps. */
  replaySteps: 600_000,
  /** Up to so many values of a step's parameters are tried one by one in it. More are counted by the algebra. */
  listedValues: 4096n,
};

export const LUCK = {
  /** A note must not slow a pass down. A step of a check's budget is a thousand of the diagrams', so this is about 0.1 s. */
  steps: 400,
  /** An observation that is longer would not fit the message. */
  units: 12,
  /** Each choice that the model leaves open costs another look at it. */
  remedies: 12,
};
