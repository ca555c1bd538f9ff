// Which searches run, and in what turns.
import type { Budget } from '@efa/core/internal';
import type { Graph } from '@efa/observer/internal';
import type { Question } from '../../question.js';
import type { Sighting } from '../listed.js';
import { race } from '../race.js';
import { Search } from './antichain.js';
import { bothWays, conclude, onTheFly } from './directions.js';
import { inclusionOf } from './inclusion.js';

// All in units of work, of which a millisecond does roughly 25,000.
const PACER_UNIT = 2500;
const TURN = 10_000;
/** Most models end within this, breadth first, and so get a shortest witness at no extra cost. */
const HEAD_START = 50_000;
/** About what it costs for each transition to list it and to search backward too, which a search that ends sooner is spared. */
const LISTING = 10;
/** Spent on looking for a shorter leak, beyond half of what finding one took. */
const SHORTENING = 400_000;
/** A graph that unfolds variables may be endless for all purposes, so it is listed only up to this many edges. */
const MAX_UNFOLDED_EDGES = 400_000;
/** Allowed on top of those. Each may be listed twice, before the mark and after it. */
const MAX_CHEAP_EDGES = 3_000_000;

/** If it ends without a verdict, `onClean` hears the number of units that every leak is known to have. */
export async function findLeak(
  graph: Graph,
  question: Question,
  budget: Budget,
  onClean?: (below: number) => void,
): Promise<Sighting | undefined> {
  const found = await runSearches(graph, question, budget, onClean);
  // Finding its run and confirming it cannot pause, so a budget that counts is paid beforehand.
  if (found) budget.due(found.observation.length);
  return found;
}

async function runSearches(
  graph: Graph,
  question: Question,
  budget: Budget,
  onClean?: (below: number) => void,
): Promise<Sighting | undefined> {
  const inclusion = inclusionOf(graph, question);
  const lazy = new Search(onTheFly(inclusion, graph.projection), 'breadth');
  const { variables, events, transitions } = graph.model;
  const unfolds = variables.length > 0;
  const continueLazily = (work: number): Promise<Search | undefined> =>
    first([lazy], work, budget).catch((error: unknown) => {
      if (!lazy.undecided) onClean?.(lazy.cleanBelow);
      throw error;
    });
  // Without values, listing has no letters to spell out, and the forward search would only do its work again.
  const keepsOn = !unfolds && events.every(({ params }) => params.length === 0);
  // A leak near the start should not wait for the projection of every guard in the model.
  const alone = keepsOn ? HEAD_START + LISTING * transitions.length : unfolds ? HEAD_START : TURN;
  if (await continueLazily(alone)) return conclude(lazy);
  const limit = (): number =>
    unfolds ? MAX_UNFOLDED_EDGES + 2 * Math.min(graph.cheapEdges ?? 0, MAX_CHEAP_EDGES) : Infinity;
  const directions = await bothWays(inclusion, graph.projection, limit, budget);
  if (!directions) {
    // Listing may have spent every node on the real runs, and left none for their cover.
    graph.renew?.();
    return conclude((await continueLazily(Infinity))!);
  }

  const thorough = directions.map((direction, i) => (keepsOn && i === 0 ? lazy : new Search(direction, 'breadth')));
  if (!keepsOn && (await first(thorough.slice(0, 1), HEAD_START, budget))) return conclude(thorough[0]!);
  // Either direction can be a hundred times slower than the other, and nothing tells which in advance.
  const quick = directions.map((direction) => new Search(direction, 'smallest'));
  const winner = (await first(quick, Infinity, budget))!;
  const leak = conclude(winner);
  if (!leak) return undefined;
  const settled = (search: Search): boolean => !search.undecided && search.cleanBelow >= leak.observation.length;
  const better = await first(thorough, SHORTENING + winner.work / 2, budget, settled);
  if (better?.leak && better.leak.depth < leak.observation.length) return conclude(better);
  return { ...leak, shortest: better !== undefined && !better.undecided };
}

/** The first search to end, unless each does `work` more without. */
async function first(
  searches: readonly Search[],
  work: number,
  budget: Budget,
  settled?: (search: Search) => boolean,
): Promise<Search | undefined> {
  const entrants = searches.map((search) => ({ search, spent: 0 }));
  const winner = await race(
    entrants,
    budget,
    ({ spent }) => spent < work,
    (entrant) => {
      const { search } = entrant;
      const before = search.work;
      const won = settled?.(search) || search.advance(TURN);
      entrant.spent += search.work - before;
      return [won, (search.work - before) / PACER_UNIT, searches.reduce((sum, { visited }) => sum + visited, 0)];
    },
  );
  return winner?.search;
}
