import { Caller } from '../caller.js';
import { TestingError, refuse } from '../error.js';
import { Harness } from '../harness.js';
import type { Budgets, Mask, World } from '../harness.js';
import { entriesOf, requireKeys, wholeNumber } from '../options.js';
import { lettersOf } from '../play.js';
import { Reach } from '../reach.js';
import type { Refused } from '../reach.js';
import { Comparer } from './compare.js';

export interface CompareOptions extends Omit<Budgets, 'onProgress'> {
  /** At least two. The secret is which of them the intruder is in. */
  readonly worlds: Readonly<Record<string, World>>;
  readonly inputs: readonly string[];
  /** The inputs that are someone else's. The intruder sees neither them nor their answers. */
  readonly unseen?: string | readonly string[];
  /** The inputs that are meant to be refused in every world, best with their status: `{ signIn: 401 }`. */
  readonly refused?: Refused;
  /** Also sends each field of each request as a number, empty, missing, in another case and so on. Default: `false`. */
  readonly variants?: boolean;
  /** `false` leaves response times out. `leastDifference` is in milliseconds. Default: 2. */
  readonly timing?: boolean | { readonly leastDifference: number };
  /** Seconds that the effort is fitted to. Default: 10. */
  readonly budget?: number;
  /** Plays every sequence of this many inputs, whatever the budget. */
  readonly depth?: number;
  /** Sends each input this many times in a row, whatever the budget. Default: 128, if time allows. */
  readonly repeat?: number;
  /** Plays this many random sequences, whatever the budget. */
  readonly walks?: number;
  /** For the random sequences and the order of the runs. Default: 1. */
  readonly seed?: number;
  /** Rewrites each answer. Random values need none. If it hides a difference between the worlds, a warning says so. */
  readonly mask?: Mask;
  /** Gets each warning, and the summary of a pass. Default: `console.warn`. */
  readonly log?: (line: string) => void;
}

export interface Compared {
  /** What was tried, in a few sentences. */
  readonly summary: string;
  /** Reasons to doubt the pass. */
  readonly warnings: readonly string[];
}

const KEYS =
  'worlds inputs unseen refused variants timing budget depth repeat walks seed mask log maxQueries timeout stepTimeout';

function leastDifferenceOf({ timing = true }: CompareOptions): number | undefined {
  if (typeof timing === 'boolean') return timing ? 2 : undefined;
  requireKeys(timing, ['leastDifference'], '"timing"');
  const { leastDifference } = timing;
  return Number.isFinite(leastDifference) && leastDifference >= 0
    ? leastDifference
    : refuse('"leastDifference" must be a number of milliseconds from 0.');
}

/**
 * Runs the worlds side by side, and fails if their answers or their response times tell them apart. It is a test, not a proof.
 *
 * @throws TestingError `differs`, with the `inputs` that show it, or `vacuous` if an input never reached the app
 * @example
 * await assertIndistinguishable({ worlds: { member, stranger }, inputs: ['signUp', 'signIn'] });
 */
export async function assertIndistinguishable(options: CompareOptions): Promise<Compared> {
  requireKeys(options, KEYS.split(' '), 'assertIndistinguishable');
  const caller = new Caller(assertIndistinguishable, options.log);
  const worlds = entriesOf(options.worlds, 2);
  const letters = lettersOf(options);
  const { budget = 10, seed = 1, variants = false, depth, repeat, walks, mask } = options;
  if (!(Number.isFinite(budget) && budget > 0)) refuse('"budget" must be a number of seconds above 0.');
  if (typeof variants !== 'boolean') refuse('"variants" must be true or false.');
  for (const option of ['depth', 'repeat', 'walks', 'seed'] as const) wholeNumber(options[option], option);
  const leastDifference = leastDifferenceOf(options);

  const reach = new Reach(letters, options.refused);
  const harness = new Harness({ ...options, timeout: options.timeout ?? Math.max(600, 3 * budget), onProgress() {} });
  const settings = { worlds, letters, mask, seed, variants, leastDifference, budget, depth, repeat, walks };
  const comparer = new Comparer(settings, harness, reach);
  try {
    await comparer.search();
    const vacuity = reach.vacuity();
    if (vacuity) throw vacuity;
  } catch (error) {
    if (error instanceof TestingError) caller.annotate('error', `efa: ${error.code}`, error.message);
    throw error;
  }
  for (const warning of [...reach.warnings(), ...comparer.masked, ...comparer.warnings]) caller.warn(warning);
  const summary = comparer.summary();
  caller.log(`efa: ${summary}`);
  return { summary, warnings: caller.warnings };
}
