// The numbers that steer the search. None bears on whether an answer is right, only on how soon it comes.

export const PLAN = {
  /** The part of the time-out that one turn may take, so that three more methods still get theirs. */
  share: 0.25,
  /** However long the time-out, a method that does not suit the model holds up the next one for no longer than this at first. */
  shortSeconds: 2.5,
  /** The same among many variables, where more methods must get a turn and the first seldom suits. */
  shorterSeconds: 1,
  /** Up to this many configurations in a state, unfolding is the best method and no other is tried. */
  fewConfigurations: 256n,
  /** With no more variables than these, symbolic predicates stay small, so the symbolic methods go early. */
  fewVariables: 3,
  /** With more than these, a search of all observations seldom gets far. */
  severalVariables: 8,
  /** More finite variables than these seldom have few configurations, so the diagrams go first. */
  mostUnfolded: 12,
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
  /** A cluster is run on concrete values only if it has few starts, and its events few values. */
  mostStarts: 4096n,
  mostValues: 256n,
  /** Components with variables become one automaton if that is small enough to be a factor of a product. */
  mostListed: 2000,
  /** A cluster that cannot join a run within so many configurations is taken into the abstraction instead. */
  mostExtended: 20_000,
  /** A cluster of more components than these has too large a product, so it is soon encoded in variables. */
  fewSharing: 4,
  /** Visits to arrows that minimising may take, for each state that an automaton may have. */
  workPerState: 100,
  /** So many bytes or words go to the tuples of one product at most. */
  mostEntries: 200e6,
  /** A group is followed as it is written, and shrunk only past so many transitions, so that confirming trusts little. */
  asWritten: 300_000,
};

/** In the search's steps, of which a millisecond does roughly 25,000. */
export const ANTICHAIN = {
  /** So many make one step of the check's budget. */
  stepsPerUnit: 2500,
  /** Searches alternate after this much, which is short enough for a time-out to be prompt. */
  slice: 10_000,
  /** Most models end within this, breadth first, and so get a shortest witness at no extra cost. */
  headStart: 50_000,
  /** About what it costs for each transition to list it and to search backward too, which a search that ends sooner is spared. */
  listing: 10,
  /** Spent on looking for a shorter leak, beyond half of what finding one took. */
  shortening: 400_000,
  /** A graph that unfolds variables may be endless for all purposes, so it is listed only up to this many edges. */
  maxUnfoldedEdges: 400_000,
  /** Allowed on top of those. Each may be listed twice, before the mark and after it. */
  maxCheapEdges: 3_000_000,
  /** Listing looks at the clock after so many edges, and so many make one step of the check's budget. */
  edgesBetweenPauses: 5000,
  edgesPerUnit: 1000,
  /** What one question to the algebra costs. */
  question: 200,
  /** Room for letters in a small model, where spelling labels out costs nothing either way. */
  baseLetters: 50_000,
  /** How many times more edges a large model may get by it. */
  maxGrowth: 4,
};

export const UNFOLDING = {
  /** The most configurations, and the most successors of a step. A short turn settles small models, and costs large ones little. */
  limits: {
    short: { nodes: 1000, branching: 32 },
    medium: { nodes: 40_000, branching: 2000 },
    full: { nodes: Infinity, branching: Infinity },
  },
  /** Later rounds raise the limit on nodes up to this many times, which takes some hundreds of megabytes. */
  maxScale: 8,
};

/** Work is in the kernel's steps, of which a millisecond does several thousand. */
export const DIAGRAMS = {
  /** For compiling, and again for searching. */
  steps: { short: 1_000_000, medium: 5_000_000, full: Infinity },
  /** A further medium turn is so many times longer than the one before. */
  growth: 4,
  /** Most questions end within this, breadth first, and so get a shortest witness. */
  headStart: 200_000,
  /** For one step of a search. One that needs more is abandoned, and later done again with more. */
  firstAllowance: 1_000_000,
  /** What a step costs beside its operations. */
  overhead: 50,
  /** Spent on looking for a shorter leak. */
  shortening: 500_000,
  /** Freeing nodes empties the cache, so it waits until there are this many. */
  firstCollection: 1 << 21,
  /** An exact search that has needed no more relations than these is likely to win, and is favoured most. */
  fewRelations: 4,
  /** Fewer steps that commute have too few orders to be worth a search of their own. */
  fewestEager: 3,
  /** A variable with no more values than this may well be a state, in which a run and its cover differ. */
  narrow: 64n,
  /** How many of the latest relations a new one tries to join. */
  candidates: 4,
  /** A step from a plain relation costs far less than from a joined one, so those are joined only if they are many and small. */
  manyRelations: 64,
  smallRelation: 300,
};

/** Work is in images and inclusions. Most answers take under 100. */
export const ESTIMATES = {
  /** Two early tries, and the allowance for each unit of depth. */
  earlyEffort: { short: 100, medium: 1000 },
  effortPerUnit: 1000,
  /** How deep the first round of turns looks. */
  firstDepth: 16,
  /** Each candidate that cannot be confirmed costs a call to the Horn solver. */
  maxUnconfirmed: 2,
  /** A question that the solver cannot decide takes seconds, so it weighs as much as many easy ones. */
  undecidedEffort: 2000,
  /** Up to so many, the members of an anonymity set are named one by one. */
  mostNamed: 4n,
  /** A larger set is shown to be large enough by so many patterns at most, each with so many members for linked variables. */
  mostTranslates: 12,
  mostListed: 1000,
};

export const SAMPLING = {
  /** In the budget's steps. The first turn gets a part of its effort, since most leaks that are found at all are found at once. */
  firstShare: 0.2,
  effort: { short: 2500, medium: 12_000, full: 40_000 },
  /** The units of the shortest walks. Others are longer by a power of two. */
  shortestWalk: 3,
  /** One in so many of the shortest walks aims each step at what no cover can show. */
  aimedEvery: 8,
  /** That takes a quantifier over the cover's variables, so it is done only among so many. */
  mostAimed: 6,
  /** The concrete covers that go along with a walk. */
  particles: 6,
  /** The parameters of a step are guessed so often before the algebra is asked. */
  guesses: 6,
  /** Silent steps count too, since a walk could take them for ever. */
  stepsPerUnit: 4,
  /** A walk takes some transitions this many times more often than others, and some that many times more often again. */
  bias: 4,
  /** The random values that are tried for a variable before the algebra picks one. */
  tries: 3,
  /** How many of 32 Booleans a walk makes true. */
  densities: [0, 2, 16, 16, 16, 30, 32],
  /** The range of a number that has no bound. Larger values come from the model's constants. */
  small: 20n,
  /** A leak is shrunk for so many steps, and a shorter one is sought for no longer than this. The verdict stands without either. */
  shrinking: 3000,
  shorteningSeconds: 0.5,
};

export const UNROLLING = {
  /** Roughly in images, of which a millisecond does a few. */
  effort: { short: 1200, medium: 6000, full: 15_000 },
  /** Stands in for the end of a range that has none. */
  far: 1_000_000n,
  /** Each constant that is tried as a real's border costs two questions. */
  mostConstants: 8,
};

/** Each limit ends a guess that would otherwise use up the turn. */
export const SIMULATION = {
  /** Past these, invariants and facts take longer than a turn. */
  manyVariables: 16,
  /** The sample points from which facts are guessed, and the variables of a pair of states. Facts grow with the square of those. */
  maxPoints: 600,
  maxVariables: 32,
  /** Each modulus adds a fact for each pair of integers. */
  maxModuli: 3,
  /** Solvers are slow to multiply bit vectors, and a large factor comes of a wrap in a sample more often than of the model. */
  maxBitsFactor: 64n,
  /** Each pair of states costs a question for each step in each round. */
  maxPairs: 1000,
  /** A relation that is narrowed more often than this, or grows larger, is taken to diverge. */
  maxNarrowings: 6,
  maxSize: 1500,
  /** The silent steps that a cover may take at once, and the size of their relation. Fewer only give the cover less than it has. */
  silentRounds: 6,
  maxSilentSize: 300,
  /** The same for the cover runs that are followed at once, and the values of small variables that become states. */
  maxMembers: 8,
  maxValuations: 8n,
};

/** The simulation by a fixed strategy. Each limit ends a guess that would otherwise use up the turn. */
export const STRATEGY = {
  /** A parameter with so few values may be an index, so each of them is tried, in at most so many copies of a rule. */
  fewValues: 16n,
  mostInstances: 48,
  /** The terms that may be equal on both sides, and the conditions that may hold on one. */
  mostViews: 120,
  mostConditions: 120,
  /** Up to so many pairs of variables, any two may be equal. Past it, only a variable and its ghosts. */
  mostCrossings: 40,
  /** Affine equalities cost a counterexample for each variable, so they are sought only among so many. */
  mostAffine: 12,
  /** The silent paths that a cover may take before it answers. */
  mostDetours: 12,
  /** Random runs of so many steps go on until a few in a row refute no candidate. */
  walkSteps: 16,
  quietWalks: 2,
  mostWalks: 24,
  /** For one try, and for one step of it. */
  mostCounterexamples: 1500,
  mostAnswers: 40,
  /** The pairs of states that a policy may learn to avoid. */
  mostRestarts: 8,
};

/** What comes on top of a verdict. */
export const EXTRAS = {
  /** For an explanation or the warnings, which a user should not have to wait long for. */
  seconds: 5,
  /** Most checks pass, so each gets less. */
  evidenceSeconds: 2,
};

/** The search for a leak without a lucky guess. */
export const LUCK = {
  /** To hit one of up to so many values takes no luck: the intruder can try them all. */
  values: 16n,
  /** A run of more steps is hard to read, so it is neither replaced nor a replacement. */
  steps: 24,
  /** In the budget's steps, about half a second. The verdict stands without it. */
  work: 5000,
};

/** Work is in the budget's steps: one new question to the algebra, or about a tenth of a millisecond. */
export const LINT = {
  /** For one question of a warning: in `check`, where it should go unnoticed, and in `lint`, which has the time. */
  brief: 2000,
  thorough: 200_000,
  /** A question to Z3 takes about as long as so many others. */
  solverQuestion: 20,
  /** A question about more costs about the square of how many times more. */
  plainVariables: 8,
  /** A large model gets more, so that it can be read once. */
  transitionsPerStep: 100,
  /** The components of an uncomposed network are each read several times, to shrink them and to confirm a leak. */
  stepsPerPart: 2,
  /** As much of an unfolding as those two budgets pay for. */
  briefUnfolding: { nodes: 5000, branching: 64 },
  thoroughUnfolding: { nodes: 30_000, branching: 256 },
  /** Invariants over more take seconds in few questions, so only `lint` seeks them. */
  mostVariables: 64,
  /** Each event that may be blocked costs a search. */
  mostSearches: 12,
  /** A few concrete runs show most transitions to be live, which spares a search for each. */
  sampledStarts: 4,
  sampledConfigurations: 60,
};

/** Each candidate costs a whole check, so these keep them to a few hundred. */
export const REPAIR = {
  /** One candidate gets this share of the time, or so many times what the model itself took, and at least a second. */
  share: 0.05,
  slower: 4,
  /** Up to this many things to hide, every set of them is tried, cheapest first. */
  maxExhaustive: 11,
  /** Up to this size a proposal has all of its subsets checked, and beyond it those that lack one item. */
  maxFullyChecked: 8,
  /** The changed models that are tried, and the edits in one of them. */
  maxRewrites: 200,
  maxEdits: 4,
  /** The cause of a leak lies near its end, so edits go to its last steps and to the transitions most like those. */
  maxStepsBack: 6,
  maxOthers: 8,
  /** The share of the remaining time for a second proposal, once one is found. */
  forAlternative: 0.25,
  /** The tighter guards that are tried. */
  maxGuards: 150,
  /** The pairs of states that one edit may make answer alike. A longer edit is no help to a reviewer. */
  maxWalked: 12,
};
