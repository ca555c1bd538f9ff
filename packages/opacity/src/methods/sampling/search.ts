// Random testing. With the run's values fixed, following its observation seldom needs a quantifier. It proves nothing.
import { ifDecided } from '@efa/algebra/internal';
import type { Term } from '@efa/core';
import { and } from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import { MARK, memoised, statesOf } from '@efa/observer/internal';
import type { Rule, Trace } from '@efa/observer/internal';
import { ESTIMATES, SAMPLING } from '../../tuning.js';
import { isExposed, shownBy, uncoveredTrace } from '../exposed.js';
import type { Systems } from '../task.js';
import { Particles } from './particles.js';
import { Stepper } from './steps.js';
import type { Move } from './steps.js';
import { Sampler } from '../sampler.js';
import { Walk } from './walk.js';

/** 1, 1, 2, 1, 1, 2, 4, …: each length gets about the same share of the work (Luby, Sinclair and Zuckerman, 1993). */
function luby(index: number): number {
  const power = 2 ** Math.floor(Math.log2(index + 1));
  return index + 1 === power ? power / 2 : luby(index + 1 - power);
}

export class Sampling {
  leak: Trace | undefined;
  private effort = 0;
  private walks = 0;
  private unconfirmed = 0;
  private readonly sampler: Sampler;
  private readonly stepper: Stepper;
  /** What the variables satisfy where the secret holds. Half the walks start so, since many secrets never change. */
  private readonly secrets: readonly Term[];

  /** A walk shows at most `depth` units, of which the first `opening` only choose the ghosts. */
  constructor(
    private readonly systems: Systems,
    private readonly budget: Budget,
    private readonly opening: number,
    private readonly depth: number,
  ) {
    const { real } = systems;
    const marks = [...statesOf(real)].flatMap((state) => real.rules(state).filter(({ shape }) => shape === MARK));
    const ends = [...statesOf(real)].map((state) => real.accepting(state)).filter(({ op }) => op !== 'const');
    this.secrets = [...new Set([...marks.map(({ relation }) => relation), ...ends])];
    this.sampler = new Sampler(real);
    this.stepper = new Stepper(real, this.sampler, false);
  }

  get unfinished(): boolean {
    return this.unconfirmed < ESTIMATES.maxUnconfirmed;
  }

  /** Goes on until `effort` of the budget's steps are spent in all. */
  async advance(effort: number): Promise<void> {
    const { budget } = this;
    while (!this.leak && this.unfinished && this.effort < effort) {
      const before = budget.spent;
      if (!ifDecided(() => [this.tryWalk()])) this.effort += ESTIMATES.undecidedEffort;
      this.effort += budget.spent - before;
      if (budget.due()) await budget.pause(this.walks);
    }
  }

  private tryWalk(): void {
    const { systems } = this;
    const { dice } = this.sampler;
    const length = luby(++this.walks);
    const isAimed =
      !systems.anonymitySet &&
      systems.cover.variables.length <= SAMPLING.mostAimed &&
      length === 1 &&
      this.walks % SAMPLING.aimedEvery === 2;
    const longest = Math.min(this.depth, this.opening + SAMPLING.shortestWalk * length);
    // Swarm testing: each walk favours some transitions, so that some walks fill a counter which an even mix would not.
    const weightOf = memoised(() => SAMPLING.bias ** dice.below(3));
    this.sampler.vary();
    const particles = new Particles(systems.cover, this.sampler);
    let walk = this.start();
    for (let steps = 0; walk; steps++) {
      this.budget.spend(1 + walk.point.values.size / 10);
      const from: Walk = walk;
      const rules = from.rules.filter(({ shape }) => from.units < longest || !shape || shape === MARK);
      const order = dice.shuffled(rules, ({ transition = -1 }) => weightOf(transition));
      const move =
        steps < SAMPLING.stepsPerUnit * longest
          ? ((isAimed ? this.unanswered(from, order) : undefined) ?? this.anyMove(from, order))
          : undefined;
      // An anonymity set only shrinks, so it is counted once, at the end.
      if ((systems.anonymitySet ? !move : !particles.canEnd) && this.stepper.accepts(from.point)) {
        if (isExposed(systems, from.cover)) return this.confirm(from);
        if (move) particles.resample(from.cover);
      }
      if (move) particles.follow(move);
      walk = move && this.after(from, move);
    }
  }

  private start(): Walk | undefined {
    for (const [state, predicate] of this.sampler.dice.shuffled([...this.systems.real.initial])) {
      const secret = this.sampler.dice.below(2) === 0 ? this.sampler.dice.pick(this.secrets) : undefined;
      const point =
        (secret && this.stepper.pointIn(state, and([predicate, secret]))) ?? this.stepper.pointIn(state, predicate);
      if (point) return new Walk(this.systems, this.budget, point);
    }
    return undefined;
  }

  private after(from: Walk, move: Move): Walk {
    return new Walk(this.systems, this.budget, this.stepper.targetOf(move), { ...move, from });
  }

  /** A step by the first rule that has one. */
  private anyMove({ point }: Walk, rules: readonly Rule[]): Move | undefined {
    for (const rule of rules) {
      const move = this.stepper.take(point, rule);
      if (move) return move;
    }
    return undefined;
  }

  /** A step that shows what no cover can. */
  private unanswered(walk: Walk, rules: readonly Rule[]): Move | undefined {
    const { cover } = this.systems;
    for (const rule of walk.cover.length > 0 ? rules.filter(({ shape }) => shape) : []) {
      const answers = walk.cover.flatMap(({ state }) => cover.rules(state).filter(({ shape }) => shape === rule.shape));
      const move = this.stepper.solve(walk.point, rule, [cover.algebra.not(shownBy(cover, walk.cover, answers))]);
      if (move) return move;
    }
    return undefined;
  }

  private confirm(found: Walk): void {
    this.leak = uncoveredTrace(this.systems, found.real);
    if (!this.leak) return void this.unconfirmed++;
    const walk = ifDecided(() => this.shrunk(found)) ?? found;
    if (walk !== found) this.leak = ifDecided(() => uncoveredTrace(this.systems, walk.real)) ?? this.leak;
  }

  /** A walk that still seems to leak, without its end and without the stretches that return to their state. */
  private shrunk(walk: Walk): Walk {
    const end = this.budget.spent + SAMPLING.shrinking;
    const leaks = (own: Walk): boolean => this.stepper.accepts(own.point) && isExposed(this.systems, own.cover);
    for (let size = 2 ** Math.floor(Math.log2(walk.history.length)); size >= 1; size /= 2) {
      while (walk.last && leaks(walk.last.from)) walk = walk.last.from;
      for (let at = walk.history.length - 1 - size; at >= 0 && this.budget.spent < end; at -= size) {
        const { history } = walk;
        const from = history[at];
        const back = history.findIndex(({ point }, i) => i >= at + size && point.state === from?.point.state);
        const rest = back >= 0 && this.repeated(from!, history.slice(back + 1));
        if (rest && leaks(rest)) walk = rest;
      }
    }
    return walk;
  }

  /** Takes the last steps of other walks, each with the same parameters if it can. */
  private repeated(from: Walk, others: readonly Walk[]): Walk | undefined {
    for (const { last } of others) {
      const move = from.rules.includes(last!.rule) && this.stepper.guess(from.point, last!.rule, last!.values);
      if (!move) return undefined;
      from = this.after(from, move);
    }
    return from;
  }
}
