// A simulation whose relation is a conjunction of facts, and whose cover answers each step in one of a few ways. Both are learnt
// from counterexamples, as in Houdini. With the cover's choices filled in, a step is checked by one question without quantifiers.
// Only this file, `pair.ts` and `paths.ts` are trusted: a poor candidate or answer can only make the proof fail.
import type { Term } from '@efa/core';
import { and, constant, not, referenceTo, substitute } from '@efa/core/internal';
import type { Assignment, Budget, Reference } from '@efa/core/internal';
import { NOW, memoised, rewrite } from '@efa/observer/internal';
import type { TransitionSystem } from '@efa/observer/internal';
import { STRATEGY } from '../../tuning.js';
import { pinned } from '../pinned.js';
import type { Sampler } from '../sampler.js';
import { REAL } from '../simulation/copies.js';
import type { Pair, Pairs } from './pair.js';
import { UNSTARTED, detoursFrom, extended, showing, stay } from './paths.js';
import type { Path } from './paths.js';

/** A path with terms for some of its choices. The others are whatever suits. */
export interface Answer {
  readonly path: Path;
  readonly filled: ReadonlyMap<string, Term>;
}

/** One thing that the real side may do from a pair: take a step, or end. */
export interface Challenge {
  readonly pair: Pair;
  readonly step: Path;
  readonly ends: boolean;
  readonly paths: readonly Path[];
  readonly answers: Answer[];
}

/** An answer at one point, with the values that it leads to; `undefined` if the cover is stuck there. */
export type Reply = (challenge: Challenge, point: Assignment) => [Answer, after: Assignment] | undefined;

/** Facts about the pair after a step and its answer, in terms of the values before them. */
export function before({ algebra }: TransitionSystem, facts: readonly Term[], step: Path, path: Path): Term[] {
  const after = new Map([...step.after, ...path.after]);
  return facts.map((fact) => algebra.predicate(substitute(fact, after)));
}

export class Proof {
  private readonly challenges = new Map<Pair, Challenge[]>();
  /** Those that have not been met since their pair last lost a fact. */
  private readonly pending = new Set<Challenge>();
  private readonly detours: (state: number) => Path[];
  private counterexamples = 0;
  private weakenings = 0;
  private walks = 0;
  /** The latest walks that have refuted nothing. */
  private quietWalks = 0;

  /** Both systems are open and unstarted. */
  constructor(
    private readonly real: TransitionSystem,
    private readonly cover: TransitionSystem,
    private readonly pairs: Pairs,
    private readonly reply: Reply,
  ) {
    this.detours = memoised((state) => detoursFrom(cover, state));
    this.reopen(pairs.get(UNSTARTED, UNSTARTED));
  }

  /** `true`, or else the pair at which the cover was stuck, if that was the reason. */
  async search(budget: Budget, sampler: Sampler): Promise<boolean | Pair> {
    const stuck = this.warmUp(budget, sampler);
    if (stuck) return stuck;
    for (const challenge of this.pending) {
      const point = this.counterexample(challenge);
      if (point) {
        const { answers } = challenge;
        const [answer] = this.learn(challenge, point) ?? [];
        if (!answer) return challenge.pair;
        if (!answers.some((other) => isSame(answer, other))) answers.push(answer);
        if (++this.counterexamples > STRATEGY.mostCounterexamples || answers.length > STRATEGY.mostAnswers)
          return false;
      }
      this.pending.delete(challenge);
      if (point) this.pending.add(challenge);
      if (budget.due()) await budget.pause(this.challenges.size);
    }
    return true;
  }

  /** Random runs refute most candidates for far less than a counterexample costs. Gives a pair at which the cover is stuck. */
  private warmUp(budget: Budget, sampler: Sampler): Pair | undefined {
    for (; this.quietWalks < STRATEGY.quietWalks && this.walks < STRATEGY.mostWalks; this.walks++) {
      const known = this.weakenings;
      let [pair, values]: [Pair, Assignment] = [this.pairs.get(UNSTARTED, UNSTARTED), new Map()];
      sampler.vary();
      for (let steps = 0; steps < STRATEGY.walkSteps; steps++) {
        budget.spend(1 + pair.facts.length / 20);
        const [challenge, point] = this.randomStep(pair, values, sampler) ?? [];
        if (!challenge) break;
        const [answer, after] = this.learn(challenge, point!) ?? [];
        if (!answer) return pair;
        [pair, values] = [this.pairs.get(challenge.step.to, answer.path.to), after!];
      }
      this.quietWalks = this.weakenings === known ? this.quietWalks + 1 : 0;
    }
    return undefined;
  }

  private randomStep(pair: Pair, values: Assignment, sampler: Sampler): [Challenge, Assignment] | undefined {
    const nearby = pair.references.map(({ name, sort }) => constant(values.get(name)!, sort));
    for (const challenge of sampler.dice.shuffled(this.challenges.get(pair)!.filter(({ ends }) => !ends))) {
      const chosen = sampler.solve(pinned(challenge.step.guard, values), paramsOf(challenge.step), nearby);
      if (chosen) return [challenge, new Map([...values, ...chosen])];
    }
    return undefined;
  }

  /** Lets the cover answer at a point, and drops the facts that its answer breaks. */
  private learn(challenge: Challenge, point: Assignment): ReturnType<Reply> {
    const found = this.reply(challenge, point);
    if (!found || challenge.ends) return found;
    const target = this.pairs.get(challenge.step.to, found[0].path.to);
    // Opening a pair may be interrupted, so it comes before all that relies on it.
    if (!this.challenges.has(target)) this.reopen(target);
    if (target.weaken(found[1])) {
      this.weakenings++;
      this.reopen(target);
    }
    return found;
  }

  private reopen(pair: Pair): void {
    if (!this.challenges.has(pair)) this.challenges.set(pair, this.challengesAt(pair));
    for (const challenge of this.challenges.get(pair)!) this.pending.add(challenge);
  }

  private challengesAt(pair: Pair): Challenge[] {
    const { real, cover } = this;
    const here = stay(real, pair.state, REAL);
    const detours = this.detours(pair.other);
    const ending = { ...here, guard: rewrite(real.accepting(pair.state), NOW.to(REAL, real.variables)) };
    const steps = real.rules(pair.state).map((rule): Challenge => {
      const paths = [...(rule.shape ? [] : detours), ...showing(cover, detours, rule.shape)];
      return { pair, step: extended(real, here, rule, REAL, 'own'), ends: false, paths, answers: [] };
    });
    return [{ pair, step: ending, ends: true, paths: detours, answers: [] }, ...steps];
  }

  /** Values before a step, and of its parameters, for which none of the answers keeps the facts. */
  private counterexample({ pair, step, ends, answers }: Challenge): Assignment | undefined {
    const { cover } = this;
    const { algebra } = cover;
    const known = new Set(pair.facts);
    const answered = answers.map(({ path, filled }) => {
      const goal = before(
        cover,
        ends ? [cover.accepting(path.to)] : this.pairs.get(step.to, path.to).facts,
        step,
        path,
      );
      const needed = and([path.guard, ...goal.filter((fact) => !known.has(fact))]);
      return algebra.project(algebra.predicate(substitute(needed, filled)), path.choices);
    });
    const question = algebra.and([...pair.facts, ...pair.bounds, step.guard, ...answered.map(not)]);
    const variables = [...pair.references, ...paramsOf(step)];
    const values = algebra.witness(question, variables);
    return values && new Map(variables.map(({ name }, i) => [name, values[i]!]));
  }
}

const paramsOf = ({ rules, choices }: Path): Reference[] => [
  ...(rules[0]?.shape?.variables ?? []),
  ...choices.map(referenceTo),
];

const isSame = (a: Answer, b: Answer): boolean =>
  a.path === b.path &&
  a.filled.size === b.filled.size &&
  [...a.filled].every(([name, term]) => b.filled.get(name) === term);
