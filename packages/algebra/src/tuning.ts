// The numbers that decide which back end answers a question. None bears on whether an answer is right.

/** Linear decision diagrams, which get each question first. */
export const LDD = {
  /** Steps for one question: a few tens of milliseconds, after which Z3 is the better bet. */
  effort: 30_000,
  /** How many combinations of values may be tried for a comparison that is not linear. */
  maxCombinations: 4096n,
  /** The same for several variables together, where all are bounded and so binary diagrams can take over. */
  maxNested: 256n,
  /** How many values are tried for a variable that has remainders. One try is cheap, so long periods are allowed. */
  maxPeriod: 20_000n,
  /** The same where it is tied to others, so that each try solves for those too. */
  maxTiedValues: 16n,
  /** How many values of an integer are tried where a shadow was not exact. */
  maxTries: 64,
  /** From so many guards on one number, a sweep along it finds their least sets sooner than a search. */
  manyGuards: 16,
  /** The cache of conjunctions is emptied at this size, which bounds its memory. */
  maxCached: 500_000,
};

/** Binary decision diagrams. */
export const BDD = {
  /** Steps for one question: about the time that Z3 takes to start. */
  effort: 1_500_000,
  /** Nothing else can count, so that gets more. */
  countingEffort: 20_000_000,
  /** Between questions, a kernel with more nodes or more variable orders is dropped, which bounds its memory. */
  keptNodes: 1 << 20,
  keptSpaces: 64,
  /** The comparisons that may stand for a quantifier, over one integer and otherwise. */
  maxRuns: 10_000,
  maxAtoms: 64,
  /** A block is a hub if it has more neighbours than this, and three times as many as most. */
  manyNeighbours: 8,
  /** A term with more variables than this says little about which belong together. */
  close: 10,
  /** Interleaving many narrow numbers costs more than it saves, but up to so many it never does. */
  alwaysInterleaved: 6,
  /** Past so many hidden Booleans, those that a conjunct defines are substituted before the conjuncts are joined. */
  manyFlags: 12,
  /** Relations between two variables are guessed only among this many. */
  maxRelated: 6,
  /** The comparisons that a reader can take in at once, and the steps that finding them may take. */
  readable: 8,
  describingEffort: 500_000,
  /** About 400 MB. The cache of operations stops growing sooner, since a larger one no longer fits the processor's. */
  maxNodes: 1 << 24,
  maxCache: 1 << 20,
};

/** The Omega test. */
export const INTEGERS = {
  /** Steps for one elimination: about a tenth of a second. */
  eliminationEffort: 30_000,
  /** A longer result would only make later questions too hard. */
  maxCases: 400,
  /** Steps for one question, and its largest size: Z3 is better at many cases. */
  solvingEffort: 20_000,
  maxSize: 400,
  /** Guessing the values under a quantifier may never end, so it stops after so many questions. */
  maxQuestions: 120,
};

/** Automata for strings. */
export const STRINGS = {
  /** Steps for one question: about a second. Z3 seldom does better on what takes longer. */
  effort: 8_000_000,
  /** What a new state costs, and a node of a pattern, in steps of following an edge. */
  stateEffort: 40,
  nodeEffort: 10,
  /** What a split costs, so that a question has some dozens. */
  splitEffort: 100_000,
  /** Each value that is tried for a hidden string adds a case to the result. */
  maxSingledOut: 64,
  /** The caches are emptied when their automata have this many states together. */
  maxKept: 500_000,
};

/** Z3's own count of work, which unlike a timer repeats exactly. A million is about a second. */
export const Z3 = {
  /** A question in a decidable theory is bound to end, so it may take long. Any other gets a short try. */
  decidableEffort: 60_000_000,
  hopefulEffort: 3_000_000,
  /** After so many large questions that our own diagrams could not answer, Z3 gets such questions first, with this effort. */
  patience: 12,
  firstEffort: 300_000,
  /** Longer lengths, and larger terms, are left to Z3's arithmetic and Boolean search. */
  maxLength: 256n,
  maxSize: 500,
  /** What one question to Z3 costs, in the units of `alphabet`'s effort. */
  callEffort: 4000,
};

/** Eliminating hidden values. */
export const PROJECTION = {
  /** How large a predicate may grow when a variable is replaced by each of its values. */
  maxExpansion: 30_000n,
  /** The same as a number of cases: of a disjunction, of a factor's values, and of an integer that its bounds leave few. */
  maxCases: 64,
  maxFactors: 128n,
  fewValues: 8,
  /** Past so many hidden variables, those that equations define are replaced together. */
  manyHidden: 8,
  /** Each Boolean that is replaced by its values may double the predicate. */
  fewBooleans: 6,
  /** Z3 does better to keep the quantifier of a larger predicate than to eliminate it. */
  maxSolverInput: 600,
};

/** Work on terms that needs no back end of its own. */
export const TERMS = {
  /** A question with so many nodes and variables is simplified and cut into parts before a back end gets it. */
  largeSize: 80,
  largeVariables: 4,
  /** Subterms that one inference visits. Stopping early only leaves the bounds wider. */
  boundsEffort: 20_000,
  /** So few are listed, which spares loading the diagrams. */
  fewSolutions: 64n,
  /** Values that can only be listed are counted up to this, since each costs a question. */
  maxListed: 10_000n,
  /** Simplifying is only for readers, so it need not reach a fixpoint. */
  simplifyingRounds: 4,
};
