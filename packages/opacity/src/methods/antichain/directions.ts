// From an inclusion to something a search can walk, and from the search's path back to an observation.
import { isBeyondSolver } from '@efa/algebra/internal';
import type { Unit } from '@efa/core';
import { gaveUp } from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import type { Projection } from '@efa/observer/internal';
import type { Sighting } from '../listed.js';
import { SpeltAlphabet, labelAlphabet } from './alphabet.js';
import type { Alphabet } from './alphabet.js';
import type { Direction, Pair, Search } from './antichain.js';
import { Automaton, FIRST_UNIT, MARK } from './automaton.js';
import type { Inclusion } from './automaton.js';
import { Cover } from './cover.js';
import { explore } from './explore.js';

function direct(inclusion: Inclusion, alphabet: Alphabet, { algebra }: Projection, backward: boolean): Direction {
  const cover = new Cover(inclusion, alphabet, algebra);
  // All directions have the same fields, so the search's optimised code serves them all.
  const { window, coversItself } = inclusion;
  return { real: new Automaton(inclusion.real), cover, alphabet, backward, window, coversItself };
}

/** Forward, projecting no transition before the search reaches it. */
export const onTheFly = (inclusion: Inclusion, projection: Projection): Direction =>
  direct(inclusion, labelAlphabet(projection), projection, false);

/** Forward and backward over trimmed automata. That takes listing them, which fails past `limit` edges or on an undecided guard. */
export async function bothWays(
  { real, cover, window, coversItself, anonymitySet }: Inclusion,
  projection: Projection,
  limit: () => number,
  budget: Budget,
): Promise<Direction[] | undefined> {
  try {
    const reals = await explore(real, limit, budget);
    const covers = reals && (await explore(cover, limit, budget));
    if (!reals || !covers) return undefined;
    const uses = new Int32Array(FIRST_UNIT + projection.labels.length);
    for (const automaton of [reals, covers]) automaton.countSymbols(uses);
    const alphabet = new SpeltAlphabet(projection, uses);
    // An anonymity set is counted where its runs end.
    return (['forward', 'backward'] as const).slice(0, anonymitySet ? 1 : 2).map((way) => {
      const inclusion: Inclusion = {
        real: alphabet.spell(reals[way]),
        cover: alphabet.spell(covers[way]),
        ...(window && { window }),
        ...(anonymitySet && { anonymitySet }),
        ...(coversItself && way === 'forward' && { coversItself }),
      };
      return direct(inclusion, alphabet, projection, way === 'backward');
    });
  } catch (error) {
    // A leak may lie nearer than the guard that is too hard, or than the end of the unfolding.
    if (gaveUp(error, 'attempt') || isBeyondSolver(error)) return undefined;
    throw error;
  }
}

/** @throws Undecided if a finished search found no leak but left a question open */
export function conclude({ leak, undecided, direction, order }: Search): Sighting | undefined {
  if (!leak && undecided) throw undecided;
  if (!leak) return undefined;
  const path: Pair[] = [];
  for (let pair = leak; pair.parent; pair = pair.parent) path.push(pair);
  if (!direction.backward) path.reverse();
  const observation: Unit[] = [];
  let prefix: number | undefined;
  for (const { symbol, values } of path) {
    if (symbol === MARK) prefix = observation.length;
    if (symbol >= FIRST_UNIT) observation.push(direction.alphabet.unit(symbol, values));
  }
  return { observation, ...(prefix !== undefined && { prefix }), shortest: order === 'breadth' && !undecided };
}
