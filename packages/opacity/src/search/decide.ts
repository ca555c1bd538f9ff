// Which searches run, and in what turns.
import { Undecided } from '@efa/algebra';
import type { Check, Unit } from '@efa/core';
import type { Graph } from '@efa/observer/internal';
import type { Leak } from '../outcome.js';
import type { Pacer } from '../pacer.js';
import { SpeltAlphabet, labelAlphabet } from './alphabet.js';
import type { Alphabet } from './alphabet.js';
import { Search } from './antichain.js';
import type { Direction, Pair } from './antichain.js';
import { Automaton, FIRST_UNIT, MARK } from './automaton.js';
import type { Inclusion } from './automaton.js';
import { Cover } from './cover.js';
import { explore } from './explore.js';
import { reduce } from './reductions.js';

// All in units of work, of which a millisecond does roughly 100,000.
const TURN = 10_000;
/** Most models end within this, breadth first, and so get a shortest witness at no extra cost. */
const HEAD_START = 50_000;
/** Spent on looking for a shorter leak, beyond half of what finding one took. */
const SHORTENING = 400_000;
/** A graph that unfolds variables may be endless for all purposes, so it is listed only up to this many edges. */
const MAX_UNFOLDED_EDGES = 400_000;

export async function findLeak(graph: Graph, check: Check, pacer: Pacer): Promise<Leak | undefined> {
  const inclusion = reduce(graph, check);
  const direct = (parts: Inclusion, alphabet: Alphabet, backward: boolean): Direction => ({
    ...parts,
    real: new Automaton(parts.real),
    cover: new Cover(parts.cover, alphabet, graph.projection.algebra),
    alphabet,
    backward,
  });

  const onTheFly = new Search(direct(inclusion, labelAlphabet(graph.projection), false), 'breadth');
  const unfolds = graph.model.variables.length > 0;
  if (unfolds && (await race([onTheFly], HEAD_START, pacer))) return conclude(onTheFly);
  const whole = await listBothWays(graph, inclusion, unfolds ? MAX_UNFOLDED_EDGES : Infinity, pacer);
  if (!whole) return conclude((await race([onTheFly], Infinity, pacer))!);

  const directions = [direct(whole.forward, whole.alphabet, false), direct(whole.backward, whole.alphabet, true)];
  const thorough = directions.map((direction) => new Search(direction, 'breadth'));
  if (await race(thorough.slice(0, 1), HEAD_START, pacer)) return conclude(thorough[0]!);
  // Either direction can be a hundred times slower than the other, and nothing tells which in advance.
  const quick = directions.map((direction) => new Search(direction, 'smallest'));
  const winner = (await race(quick, Infinity, pacer))!;
  const leak = conclude(winner);
  if (!leak) return undefined;
  const settled = (search: Search): boolean => !search.undecided && search.cleanBelow >= leak.observation.length;
  const better = await race(thorough, SHORTENING + winner.work / 2, pacer, settled);
  if (better?.leak && better.leak.depth < leak.observation.length) return conclude(better);
  return { ...leak, shortest: better !== undefined && !better.undecided };
}

/** Gives turns to the search that has done the least, until one ends or each has done `work` more. */
async function race(
  searches: readonly Search[],
  work: number,
  pacer: Pacer,
  settled?: (search: Search) => boolean,
): Promise<Search | undefined> {
  const done = searches.map(() => 0);
  for (;;) {
    const index = done.indexOf(Math.min(...done));
    const search = searches[index]!;
    if (done[index]! >= work) return undefined;
    const before = search.work;
    if (settled?.(search) || search.advance(TURN)) return search;
    done[index]! += search.work - before;
    if (pacer.due()) await pacer.pause(searches.reduce((sum, { visited }) => sum + visited, 0));
  }
}

async function listBothWays(
  graph: Graph,
  { real, cover, window, coversItself }: Inclusion,
  limit: number,
  pacer: Pacer,
): Promise<{ forward: Inclusion; backward: Inclusion; alphabet: Alphabet } | undefined> {
  try {
    const reals = await explore(real, limit, pacer);
    const covers = reals && (await explore(cover, limit, pacer));
    if (!reals || !covers) return undefined;
    const uses = new Int32Array(FIRST_UNIT + graph.projection.labels.length);
    for (const automaton of [reals, covers]) automaton.countSymbols(uses);
    const alphabet = new SpeltAlphabet(graph.projection, uses);
    const side = (way: 'forward' | 'backward'): Inclusion => ({
      real: alphabet.spell(reals[way]),
      cover: alphabet.spell(covers[way]),
      ...(window && { window }),
    });
    return {
      forward: { ...side('forward'), ...(coversItself && { coversItself }) },
      backward: side('backward'),
      alphabet,
    };
  } catch (error) {
    // A leak may lie nearer than the guard that is too hard.
    if (error instanceof Undecided && error.reason === 'solver') return undefined;
    throw error;
  }
}

function conclude({ leak, undecided, direction, order }: Search): Leak | undefined {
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
