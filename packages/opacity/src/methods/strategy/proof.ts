// A simulation whose relation is a conjunction of facts, and whose cover answers each step in one of a few ways. Both are learnt
// from counterexamples, as in Houdini. With the cover's choices filled in, a step is checked by one question without quantifiers.
// Only this file, `pair.ts` and `paths.ts` are trusted: a poor candidate or answer can only make the proof fail.
import type { Term } from '@efa/core';
import { and, not, referenceTo, substitute } from '@efa/core/internal';
import type { Assignment, Budget } from '@efa/core/internal';
import { NOW, memoised, rewrite } from '@efa/observer/internal';
import type { TransitionSystem } from '@efa/observer/internal';
import { STRATEGY } from '../../tuning.js';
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
  async search(budget: Budget): Promise<boolean | Pair> {
    for (const challenge of this.pending) {
      const point = this.counterexample(challenge);
      if (point) {
        const [answer, after] = this.reply(challenge, point) ?? [];
        if (!answer) return challenge.pair;
        const { answers } = challenge;
        const target = !challenge.ends && this.pairs.get(challenge.step.to, answer.path.to);
        // Opening a pair may be interrupted, so it comes before all that relies on it.
        if (target && !this.challenges.has(target)) this.reopen(target);
        if (target && target.weaken(after!)) this.reopen(target);
        if (!answers.some((other) => isSame(answer, other))) answers.push(answer);
        if (++this.counterexamples > STRATEGY.mostCounterexamples || answers.length > STRATEGY.mostAnswers) return false;
      }
      this.pending.delete(challenge);
      if (point) this.pending.add(challenge);
      if (budget.due()) await budget.pause(this.challenges.size);
    }
    return true;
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
      const goal = before(cover, ends ? [cover.accepting(path.to)] : this.pairs.get(step.to, path.to).facts, step, path);
      const needed = and([path.guard, ...goal.filter((fact) => !known.has(fact))]);
      return algebra.project(algebra.predicate(substitute(needed, filled)), path.choices);
    });
    const question = algebra.and([...pair.facts, ...pair.bounds, step.guard, ...answered.map(not)]);
    const shown = step.rules[0]?.shape?.variables ?? [];
    const variables = [...pair.references, ...shown, ...step.choices.map(referenceTo)];
    const values = algebra.witness(question, variables);
    return values && new Map(variables.map(({ name }, i) => [name, values[i]!]));
  }
}

const isSame = (a: Answer, b: Answer): boolean =>
  a.path === b.path &&
  a.filled.size === b.filled.size &&
  [...a.filled].every(([name, term]) => b.filled.get(name) === term);
