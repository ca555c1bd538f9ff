// The numbers that trade time against reach. None affects whether an answer is right.

// Choosing a back end

/** Up to this many configurations in a state, listing them is the quickest way to follow an observation. */
export const FEW_CONFIGURATIONS = 256n;
/** Past so many variables an unfolding seldom ends, and the predicates of symbolic states swell. */
export const FEW_VARIABLES = 12;
/** Those predicates also swell with each unit, so a longer observation is explained with BDDs. */
export const FEW_UNITS = 32;
/** With no more valuations than this they stay small, however long the observation is. */
export const FEW_VALUES = 2048n;
/** An unfolding that may be endless is stopped here, after about a second. */
export const SHORT_UNFOLDING = { nodes: 20_000, branching: 64 };
/** The kernel's steps for one route, which take some seconds. Beyond them another back end is the better bet. */
export const BDD_STEPS = 30_000_000;

// Unfolding

/** A value that doubles in length at each step would fill memory long before the count of nodes said stop. */
export const MAX_KEY_LENGTH = 2000;
/** Trying each value of a parameter beats solving once a step has this many targets, with at most so many trials for each. */
export const MIN_TRIED_TARGETS = 8;
export const MAX_TRIALS_A_TARGET = 4n;

// Symbolic states

/** How often silent steps may bring new configurations to one state. A closure that needs more seldom ends. */
export const MAX_SILENT_IMAGES = 24;
/** Accelerating a loop takes several eliminations, so only a state's first few short silent loops get a rule. */
export const MAX_LOOPS = 8;
export const MAX_LOOP_LENGTH = 5;
/** The silent paths that are searched for those loops, of which there can be exponentially many. */
export const MAX_PATHS = 200;
/** A loop that can add different amounts gets a rule for this many of them. */
export const MAX_SHIFTS = 3;
/** The most rounds after which variables that cycle beside the counters may be back where they began. */
export const MAX_PERIOD = 12;
/** The constants from which invariants are guessed. Each gives four guesses for every number variable. */
export const MAX_CONSTANTS = 12;
/** A witness holds every step of an accelerated loop, and each costs memory. */
export const MAX_RUN_LENGTH = 1_000_000;

// BDDs

/** Each parameter whose visibility depends on values doubles the relations of an event. */
export const MAX_SPLITS = 256;
/** A variable with more values is taken for data, since liveness takes one round for each value of a control variable. */
export const MAX_CONTROL_VALUES = 4096n;
/** The kernel's steps for the liveness of one variable. Past them it counts as live, which is always right. */
export const LIVENESS_STEPS = 100_000;
/** The kernel's steps for telling where one relation reads each of its variables. Past them it reads them wherever it is enabled. */
export const READING_STEPS = 3_000_000;

// Random runs

/** Random values that are tried for a parameter before the algebra picks one, which would be the same each time. */
export const RANDOM_ATTEMPTS = 3;
