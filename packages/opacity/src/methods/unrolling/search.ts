// A search for deep leaks. Seen values are constants and all else stays symbolic, so a step costs the same at any depth.
// Nothing is subsumed, and most values are never tried, so it proves nothing.
import { ifDecided } from '@efa/algebra/internal';
import type { Value } from '@efa/core';
import { constant, formatValue, treeSize } from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import { MARK, afterSilence, afterUnit, initialStates, merged } from '@efa/observer/internal';
import type { Trace } from '@efa/observer/internal';
import { ESTIMATES } from '../../tuning.js';
import { canEnd, isExposed, uncoveredTrace } from '../exposed.js';
import type { Systems } from '../task.js';
import { Milestones } from './milestones.js';
import { movesOf } from './moves.js';
import type { Choice, Sides } from './moves.js';
import { Queue } from './queue.js';

/** What one observation leads to. */
interface Estimate extends Sides {
  readonly depth: number;
  /** Units since the mark; absent before it. */
  readonly age: number | undefined;
}

/**
 * Deep leaks come of doing the same again and again. A stretch lasts while a run does what it did the last time that it came
 * this way. It adds to the run's cost, and leaving it multiplies that.
 */
interface Node extends Estimate {
  /** Of the stretches before this one, and of the choices that began each. */
  readonly cost: number;
  readonly stretch: number;
  readonly last: string;
  /** The move that followed each move. */
  readonly habits: ReadonlyMap<string, string>;
  /** The moves that there were to choose from, after each move. */
  readonly choices: ReadonlyMap<string, string>;
  /** At a milestone, the move that led there. The run that keeps to it goes on at its own cost. */
  readonly done?: string | undefined;
}

/** Only a stretch of this length can have come to a milestone. */
const LONG_STRETCH = 6;

const afresh = (estimate: Estimate, done?: string): Node => ({
  ...estimate,
  cost: 1,
  stretch: 1,
  last: '',
  habits: new Map(),
  choices: new Map(),
  done,
});

export class Unrolling {
  leak: Trace | undefined;
  /** Roughly, the images computed so far. */
  private effort = 0;
  private started = false;
  private unconfirmed = 0;
  private readonly queue = new Queue<Node>();
  private readonly visited = new Set<string>();
  private readonly milestones: Milestones;

  constructor(
    private readonly systems: Systems,
    private readonly depth: number,
  ) {
    this.milestones = new Milestones(systems.real);
  }

  get unfinished(): boolean {
    return this.unconfirmed < ESTIMATES.maxUnconfirmed && (!this.started || this.queue.first !== undefined);
  }

  /** Goes on until `effort` is spent in all. An interruption loses only the node at hand, which is taken up again. */
  async advance(effort: number, budget: Budget): Promise<void> {
    const { real, cover } = this.systems;
    if (!this.started) {
      const arrived = (): Estimate => ({
        real: initialStates(real),
        cover: initialStates(cover),
        depth: 0,
        age: undefined,
      });
      const start = this.unlessTooHard(() => this.settle(arrived()));
      if (start) this.queue.push(afresh(start), 1);
      this.started = true;
    }
    while (!this.leak && this.unfinished && this.effort < effort) {
      const children = this.childrenOf(this.queue.first!);
      const milestones = children.filter(
        ([, { stretch, real }]) => stretch >= LONG_STRETCH && this.unlessTooHard(() => this.milestones.isNew(real)),
      );
      this.queue.shift();
      for (const [, child] of milestones) this.queue.push(afresh(child, child.last), 1);
      for (const [key, child] of children) {
        this.visited.add(key);
        this.queue.push(child, child.cost * Math.sqrt(child.stretch));
      }
      if (budget.due()) await budget.pause(this.visited.size);
    }
  }

  private unlessTooHard<T>(work: () => T): T | undefined {
    const done = ifDecided(() => ({ result: work() }));
    if (!done) this.effort += ESTIMATES.undecidedEffort;
    return done?.result;
  }

  private childrenOf(node: Node): [key: string, child: Node][] {
    const { last, habits, stretch } = node;
    const habit = habits.get(last) ?? last;
    const mayShow = node.depth < this.depth && (node.age ?? -1) < (this.systems.k ?? Infinity);
    const all = this.unlessTooHard(() => movesOf(this.systems, node)) ?? [];
    const moves = all.filter(({ name, shape }) => name !== node.done && (mayShow || shape === MARK));
    this.effort += all.length / 2;
    const choice = moves.map(({ name }) => name).join();
    // A long stretch is left only where there is something new to do, and each time that its length has doubled.
    const mayTurn = choice !== node.choices.get(last) || (stretch & (stretch - 1)) === 0;
    const reached = new Map<string, [Choice, Estimate]>();
    const tried = new Set<string>();
    const attempt = (move: Choice): void => {
      const { shape } = move;
      const values = this.unlessTooHard(move.values);
      const unit = values && `${shape.id} ${values.map((value, i) => formatValue(value, shape.sorts[i]!)).join()}`;
      if (!unit || tried.has(unit) || this.leak) return;
      tried.add(unit);
      const estimate = this.unlessTooHard(() => this.follow(node, move, values));
      const key = estimate && this.keyOf(estimate);
      if (key && !this.visited.has(key) && !reached.has(key)) reached.set(key, [move, estimate]);
    };
    // Where two moves come to the same, the habit is the one to keep.
    for (const move of moves) if (move.name === habit) attempt(move);
    const isStuck = reached.size < 1;
    for (const move of moves) if (move.name !== habit && (mayTurn || isStuck || move.urgent)) attempt(move);

    const choices = choice === node.choices.get(last) ? node.choices : new Map(node.choices).set(last, choice);
    return [...reached].map(([key, [{ name, shape }, estimate]]) => {
      const pace =
        name === habit || (isStuck && reached.size === 1)
          ? { stretch: stretch + 1 }
          : {
              stretch: 1,
              cost:
                node.cost *
                (1 + Math.log2(stretch)) *
                (mayTurn || shape !== MARK ? 1 : stretch) *
                Math.max(2, reached.size),
            };
      const memory = shape !== MARK && {
        last: name,
        habits: name === habit ? habits : new Map(habits).set(last, name),
      };
      return [key, { ...node, ...estimate, ...pace, ...memory, choices, done: undefined }];
    });
  }

  private keyOf({ real, cover, age }: Estimate): string {
    const sides = [real, cover].map((states) => states.map(({ state, predicate }) => `${state}:${predicate.id}`));
    return `${this.systems.k === undefined ? '' : age} ${sides.join(' ')}`;
  }

  private follow({ real, cover, depth, age }: Node, { shape }: Choice, values: readonly Value[]): Estimate | undefined {
    const shown = values.map((value, i) => constant(value, shape.sorts[i]!));
    const states = afterUnit(this.systems.real, real, shape, shown);
    this.effort += real.length;
    if (states.length === 0) return undefined;
    return this.settle({
      real: states,
      cover: afterUnit(this.systems.cover, cover, shape, shown),
      depth: depth + (shape === MARK ? 0 : 1),
      age: shape === MARK ? 0 : age === undefined ? undefined : age + 1,
    });
  }

  /** Adds what silent steps reach, and looks for a leak there. */
  private settle(arrived: Estimate): Estimate {
    const { real, cover } = this.systems;
    const estimate = {
      ...arrived,
      real: afterSilence(real, arrived.real).states,
      cover: afterSilence(cover, arrived.cover).states,
    };
    for (const { predicate } of [...estimate.real, ...estimate.cover]) this.effort += 1 + treeSize(predicate) / 20;
    const end = estimate.real.find((symbolic) => canEnd(real, symbolic));
    if (end && this.unconfirmed < ESTIMATES.maxUnconfirmed && isExposed(this.systems, estimate.cover)) {
      this.leak = ifDecided(() => uncoveredTrace(this.systems, end));
      if (!this.leak) this.unconfirmed++;
    }
    return { ...estimate, cover: merged(cover, estimate.cover) };
  }
}
