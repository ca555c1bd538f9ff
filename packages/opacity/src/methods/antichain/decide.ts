// Which searches run, and in what turns.
import type { Budget } from '@efa/core/internal';
import type { Graph } from '@efa/observer/internal';
import type { Question } from '../../question.js';
import { ANTICHAIN } from '../../tuning.js';
import type { Sighting } from '../listed.js';
import { race } from '../race.js';
import { Search } from './antichain.js';
import { bothWays, conclude, onTheFly } from './directions.js';
import { inclusionOf } from './inclusion.js';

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
  const alone = keepsOn
    ? ANTICHAIN.headStart + ANTICHAIN.listing * transitions.length
    : unfolds
      ? ANTICHAIN.headStart
      : ANTICHAIN.slice;
  if (await continueLazily(alone)) return conclude(lazy);
  const limit = (): number =>
    unfolds ? ANTICHAIN.maxUnfoldedEdges + 2 * Math.min(graph.cheapEdges ?? 0, ANTICHAIN.maxCheapEdges) : Infinity;
  const directions = await bothWays(inclusion, graph.projection, limit, budget);
  if (!directions) {
    // Listing may have spent every node on the real runs, and left none for their cover.
    graph.renew?.();
    return conclude((await continueLazily(Infinity))!);
  }

  const thorough = directions.map((direction, i) => (keepsOn && i === 0 ? lazy : new Search(direction, 'breadth')));
  if (!keepsOn && (await first(thorough.slice(0, 1), ANTICHAIN.headStart, budget))) return conclude(thorough[0]!);
  // Either direction can be a hundred times slower than the other, and nothing tells which in advance.
  const quick = directions.map((direction) => new Search(direction, 'smallest'));
  const winner = (await first(quick, Infinity, budget))!;
  const leak = conclude(winner);
  if (!leak) return undefined;
  const settled = (search: Search): boolean => !search.undecided && search.cleanBelow >= leak.observation.length;
  const better = await first(thorough, ANTICHAIN.shortening + winner.work / 2, budget, settled);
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
      const won = settled?.(search) || search.advance(ANTICHAIN.slice);
      entrant.spent += search.work - before;
      return [
        won,
        (search.work - before) / ANTICHAIN.stepsPerUnit,
        searches.reduce((sum, { visited }) => sum + visited, 0),
      ];
    },
  );
  return winner?.search;
}
