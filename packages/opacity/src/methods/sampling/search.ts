// Random testing. With the run's values fixed, following its observation seldom needs a quantifier. It proves nothing.
import type { Predicate } from '@efa/algebra';
import { ifDecided } from '@efa/algebra/internal';
import type { Budget } from '@efa/core/internal';
import { MARK, NEXT, NOW, memoised, statesOf } from '@efa/observer/internal';
import type { Rule, Trace } from '@efa/observer/internal';
import { ESTIMATES, SAMPLING } from '../../tuning.js';
import { shownBy, uncoveredTrace } from '../exposed.js';
import type { Systems } from '../task.js';
import { Dice, Sampler, constantsIn } from './values.js';
import { Walk } from './walk.js';

export class Sampling {
  leak: Trace | undefined;
  private effort = 0;
  private walks = 0;
  private unconfirmed = 0;
  private readonly dice = new Dice();
  private readonly sampler: Sampler;

  /** A walk shows at most `depth` units, of which the first `opening` only choose the ghosts. */
  constructor(
    private readonly systems: Systems,
    private readonly budget: Budget,
    private readonly opening: number,
    private readonly depth: number,
  ) {
    const { real } = systems;
    const terms = [...statesOf(real)].flatMap((state) => [
      real.accepting(state),
      ...real.rules(state).map(({ relation }) => relation),
    ]);
    this.sampler = new Sampler(real.algebra, this.dice, constantsIn([...real.initial.values(), ...terms]));
  }

  get unfinished(): boolean {
    return this.unconfirmed < ESTIMATES.maxUnconfirmed;
  }

  /** Goes on until `effort` of the budget's steps are spent in all. */
  async advance(effort: number): Promise<void> {
    const { budget } = this;
    while (!this.leak && this.unfinished && this.effort < effort) {
      const before = budget.spent;
      const goesOn = (): boolean => this.effort + budget.spent - before < effort;
      if (!ifDecided(() => [this.tryWalk(goesOn)])) this.effort += ESTIMATES.undecidedEffort;
      this.effort += budget.spent - before;
      if (budget.due()) await budget.pause(this.walks);
    }
  }

  /** The first walks are short, so that a leak that is found tends to be short too. */
  private tryWalk(goesOn: () => boolean): void {
    const { dice, systems } = this;
    const number = this.walks++;
    const longest = Math.min(this.depth, this.opening + 1 + Math.floor(number / SAMPLING.walksPerUnit));
    // Swarm testing: each walk favours some transitions, so that some walks fill a counter which an even mix would not.
    const weightOf = memoised((_: number) => SAMPLING.bias ** dice.below(3));
    const isDirected = number % 2 === 1;
    let walk = this.start();
    for (let steps = 0; walk && steps <= SAMPLING.stepsPerUnit * longest && goesOn(); steps++) {
      this.budget.spend(1 + systems.real.live(walk.state).length);
      if (walk.isExposed) return this.confirm(walk);
      const from: Walk = walk;
      const rules = from.rules.filter(({ shape }) => from.units < longest || !shape || shape === MARK);
      const order = dice.shuffled(rules, ({ transition = -1 }) => weightOf(transition));
      walk =
        (isDirected && from.cover.length > 0 ? this.firstOf(from, order, (rule) => this.unanswered(from, rule)) : undefined) ??
        this.firstOf(from, order, ({ relation }) => from.here(relation));
    }
  }

  private start(): Walk | undefined {
    const { real } = this.systems;
    for (const [state, predicate] of this.dice.shuffled([...real.initial])) {
      const values = this.sampler.solve(predicate, NOW.references(real.live(state)), []);
      if (values) return new Walk(this.systems, state, values);
    }
    return undefined;
  }

  /** A step by the first rule that has one. */
  private firstOf(walk: Walk, rules: readonly Rule[], stepsOf: (rule: Rule) => Predicate): Walk | undefined {
    for (const rule of rules) {
      const shown = rule.shape?.variables ?? [];
      const next = NEXT.references(this.systems.real.live(rule.to));
      const values = this.sampler.solve(stepsOf(rule), [...shown, ...next], walk.constants);
      if (values) return walk.after({ rule, shown: values.slice(0, shown.length) }, values.slice(shown.length));
    }
    return undefined;
  }

  /** The steps by a rule that show what no cover can. */
  private unanswered(walk: Walk, { shape, relation }: Rule): Predicate {
    const { cover } = this.systems;
    const { algebra } = cover;
    const own = shape ? walk.here(relation) : algebra.or([]);
    if (!algebra.satisfiable(own)) return own;
    const answers = walk.cover.flatMap(({ state }) => cover.rules(state).filter((rule) => rule.shape === shape));
    return algebra.and([own, algebra.not(shownBy(cover, walk.cover, answers))]);
  }

  private confirm(walk: Walk): void {
    this.leak = uncoveredTrace(this.systems, walk.real);
    if (!this.leak) return void this.unconfirmed++;
    const shorter = this.budget.attempt(SAMPLING.shrinking, () => ifDecided(() => shrunk(walk)));
    if (shorter && shorter !== walk) this.leak = uncoveredTrace(this.systems, shorter.real) ?? this.leak;
  }
}

/** Leaves out each stretch that returns to its state, if the rest still leaks. */
function shrunk(walk: Walk): Walk {
  for (let at = walk.history.length - 2; at >= 0; at--) {
    const { history } = walk;
    const from = history[at];
    const back = history.findIndex(({ state }, i) => i > at && state === from?.state);
    if (back < 0) continue;
    const rest = history.slice(back + 1).reduce<Walk | undefined>((own, { last }) => own?.repeat(last!), from);
    if (rest?.isExposed) walk = rest;
  }
  return walk;
}
