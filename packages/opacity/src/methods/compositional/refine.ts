// Which cells are taken in, and when. A part that leaks takes in more only if its leak is not one of the whole.
import { isBeyondSolver } from '@efa/algebra/internal';
import { gaveUp, isFalse } from '@efa/core/internal';
import type { Assignment, JointRun } from '@efa/core/internal';
import { unknown } from '../../outcome.js';
import type { Outcome } from '../../outcome.js';
import { NotALeak } from '../../properties/property.js';
import type { Witness } from '../../result.js';
import { isPlain } from './cells.js';
import type { Cell } from './cells.js';
import { byDividing } from './divide.js';
import { extend } from './extend.js';
import { byFew } from './few.js';
import { NoAnswer, OPAQUE, borderOf, coreOf, decidePart } from './part.js';
import type { Allowance, Candidate, Setting } from './part.js';
import { coversItself } from './self-cover.js';

export interface JointLeak {
  readonly run: JointRun;
  readonly moment: number;
  readonly ghosts: Assignment | undefined;
  readonly fewestUnits: number;
}

/** What a part is closed under: nothing, the events that are not plain, or everything. */
export type Scope = 'cells' | 'groups' | 'all';

/** Ways that settle some questions without taking in all that they read. */
type Shortcut = 'self-cover' | 'few' | 'divided';

export type Round = readonly [scope: Scope | Shortcut, allowance: Allowance, share: number];

/** Few cells keep a product small, and whole groups let more be hidden. Nothing tells which wins, so they take turns. */
const ROUNDS: readonly Round[] = [
  ['cells', { transitions: 10_000, states: 1000 }, 0.03],
  ['groups', { transitions: 30_000, states: 1000 }, 0.03],
  ['few', { transitions: 100_000, states: 1000 }, 0.15],
  ['divided', { transitions: 30_000, states: 1000 }, 0.15],
  ['self-cover', { transitions: 300_000, states: 0 }, 0.05],
  ['cells', { transitions: 200_000, states: 5000 }, 0.08],
  ['groups', { transitions: 200_000, states: 5000, encode: true }, 0.08],
  ['cells', { transitions: 2_000_000, states: 20_000 }, 0.2],
  ['groups', { transitions: 2_000_000, states: 20_000 }, 0.2],
  ['groups', { transitions: 0, states: 0, diagrams: true }, 0.1],
  ['all', { transitions: 6_000_000, states: 20_000, encode: true }, Infinity],
];

/** A leak among some components has a cover among all. */
class Covered extends Error {}

/** The cells that may be why a run of the whole is no leak, the likeliest first. */
function suspects({ cells }: Setting, taken: ReadonlySet<Cell>, { strand }: Candidate): Cell[] {
  const { events } = cells.network;
  const used = strand.steps.map(({ event }) => event);
  const unnamed = [...events.keys()].filter(
    (event) => !events[event]!.seen && events[event]!.params.some(({ seenWhen }) => !isFalse(seenWhen)),
  );
  for (const list of [used.filter((event) => !isPlain(events[event]!)), borderOf(cells, taken), used, unnamed]) {
    const found = [...new Set([...new Set(list)].flatMap((event) => cells.taking(event)))].filter(
      (cell) => !taken.has(cell),
    );
    if (found.length > 0) return found;
  }
  return cells.all.filter((cell) => !taken.has(cell));
}

/** `confirm` holds a run against the whole system, and throws NotALeak if it is none. */
export async function refine(
  setting: Setting,
  confirm: (leak: JointLeak) => Witness | undefined,
  rounds = ROUNDS,
): Promise<Outcome> {
  const { cells, budget, projection } = setting;
  const core = coreOf(setting);
  const parts: Record<Scope, Set<Cell>> = {
    cells: new Set(core),
    groups: cells.groupOf(core),
    all: new Set(cells.all),
  };

  /** The candidate as a leak of the whole, or else the cells to take in. With `exact` it cannot have a cover. */
  function tried(taken: ReadonlySet<Cell>, candidate: Candidate, exact: boolean): Outcome | Cell[] {
    const whole = extend(cells, taken, candidate.strand, projection.algebra);
    if (!('run' in whole)) return whole.refusing;
    try {
      const witness = confirm({ ...whole, ghosts: candidate.ghosts, fewestUnits: candidate.fewestUnits });
      return { verdict: 'leak', method: 'compositional', ...(witness && { witness }) };
    } catch (error) {
      if (!(error instanceof NotALeak) || exact) throw error;
      return suspects(setting, taken, candidate);
    }
  }

  /** For a setting whose runs are some of the system's, so that a leak of it may yet have a cover. */
  function among(some: Setting, allowance: Allowance): Promise<Outcome | undefined> {
    const ofAll = (leak: JointLeak): Witness | undefined => {
      try {
        return confirm({ ...leak, fewestUnits: 0 });
      } catch (error) {
        throw error instanceof NotALeak ? new Covered() : error;
      }
    };
    return refine(some, ofAll, [['groups', allowance, Infinity]]).catch((error: unknown) => {
      if (error instanceof Covered) return undefined;
      throw error;
    });
  }

  async function take([scope, allowance]: Round): Promise<Outcome | undefined> {
    if (scope === 'self-cover') return coversItself(setting, core, allowance) ? OPAQUE : undefined;
    if (scope === 'few') return byFew(setting, core, allowance, (some) => among(some, allowance));
    if (scope === 'divided')
      return byDividing(setting, allowance, (taken, candidate) => {
        const outcome = tried(taken, { ...candidate, fewestUnits: 0 }, false);
        return 'verdict' in outcome ? outcome : undefined;
      });
    for (;;) {
      const taken = parts[scope];
      const candidate = await decidePart(setting, taken, core, allowance);
      if (!candidate) return OPAQUE;
      // A leak of all cells that fails is a fault in a method.
      const wanted = tried(taken, candidate, taken.size === cells.all.length);
      if ('verdict' in wanted) return wanted;
      const grown = [...taken, ...wanted.slice(0, 1 + (taken.size >> 2))];
      parts[scope] = scope === 'groups' ? cells.groupOf(grown) : new Set(grown);
      if (budget.due()) await budget.pause(0);
    }
  }

  let outcome = unknown('memory', 'The components that matter have too large a product, even when shrunk.');
  for (const round of rounds) {
    const [scope, { encode, diagrams }, share] = round;
    const isLast = round === rounds.at(-1);
    // With all cells taken in, a later round would only start the same search again.
    const isWhole = scope in parts && parts[scope as Scope].size === cells.all.length && !encode && !diagrams;
    try {
      const answer = await budget.turn(isLast || isWhole ? Infinity : share, () => take(round));
      if (answer) return answer;
    } catch (error) {
      if (error instanceof NoAnswer) outcome = isLast ? error.outcome : outcome;
      else if (!gaveUp(error, 'attempt') && !gaveUp(error, 'turn') && (isLast || !isBeyondSolver(error))) throw error;
    }
  }
  return outcome;
}
