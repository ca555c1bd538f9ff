// How the cover answers at one concrete point, and what of that it will try at others. Nothing here is trusted.
import type { Algebra, Predicate } from '@efa/algebra';
import type { Term, Value, Variable } from '@efa/core';
import {
  and,
  constant,
  equal,
  evaluate,
  isFalse,
  isTrue,
  referenceTo,
  sizeOf,
  sortOf,
  substitute,
} from '@efa/core/internal';
import type { Assignment, Constant } from '@efa/core/internal';
import type { TransitionSystem } from '@efa/observer/internal';
import { STRATEGY } from '../../tuning.js';
import { pinned } from '../pinned.js';
import { keyOf } from './pair.js';
import type { Pairs } from './pair.js';
import { UNSTARTED } from './paths.js';
import type { Choice, Path } from './paths.js';
import { imitate } from './policies.js';
import type { Policy } from './policies.js';
import { before } from './proof.js';
import type { Answer, Challenge, Reply } from './proof.js';

/** Adds each wish, in order, that leaves a solution. Most do, so they are tried in halves. */
function greedily(algebra: Algebra, given: Predicate, wishes: readonly Term[]): Predicate {
  const all = algebra.and([given, ...wishes]);
  if (algebra.satisfiable(all)) return all;
  const half = wishes.length >> 1;
  return half === 0 ? given : greedily(algebra, greedily(algebra, given, wishes.slice(0, half)), wishes.slice(half));
}

interface Outcome {
  readonly answer: Answer;
  readonly after: Assignment;
  /** The place of the first fact that it breaks, and more if it keeps to the policy. */
  readonly keeps: number;
}

export class Player {
  /** @param avoided the pairs at which an earlier attempt was stuck */
  constructor(
    private readonly real: TransitionSystem,
    private readonly cover: TransitionSystem,
    private readonly pairs: Pairs,
    private readonly policy: Policy,
    private readonly avoided: ReadonlySet<string>,
  ) {}

  /** It goes to a pair that is in the relation already, if it can, since each new one must be proved too. */
  readonly reply: Reply = (challenge, point) => {
    const { step, ends, paths } = challenge;
    const allowed = paths.filter(({ to }) => ends || !this.avoided.has(keyOf(step.to, to)));
    const rankOf = ({ to }: Path): number => (ends || this.pairs.has(step.to, to) ? -1 : this.oddness(step.to, to));
    let best: Outcome | undefined;
    for (const [path, rank] of allowed.map((own) => [own, rankOf(own)] as const).sort((a, b) => a[1] - b[1])) {
      if (best && (best.keeps === Infinity || (rank >= 0 && path.to !== best.answer.path.to))) continue;
      const own = this.outcomeOf(challenge, path, point);
      if (own && (!best || own.keeps > best.keeps)) best = own;
    }
    return best && [best.answer, best.after];
  };

  /** A cover is likeliest to succeed in the real run's own state. It starts late if it can then see a unit first. */
  private oddness(state: number, other: number): number {
    const { states } = this.real.slice.model;
    if (other === UNSTARTED) return this.real.rules(state).every(({ shape }) => shape) ? 0 : 3;
    return states[state % states.length] === states[other % states.length] ? 1 : 2;
  }

  private outcomeOf({ step, ends }: Challenge, path: Path, point: Assignment): Outcome | undefined {
    const { cover, policy } = this;
    const { algebra } = cover;
    const needed = ends ? before(cover, [cover.accepting(path.to)], step, path) : [];
    const guard = algebra.predicate(pinned(and([path.guard, ...needed]), point));
    if (!algebra.satisfiable(guard)) return undefined;
    const isKnown = this.pairs.has(step.to, path.to);
    const target = ends ? undefined : this.pairs.get(step.to, path.to);
    const next = new Map([...step.after, ...path.after].map(([name, term]) => [name, pinned(term, point)]));
    const facts = target?.facts ?? [];
    const goal = path.choices.length > 0 ? facts.map((fact) => substitute(fact, next)) : [];

    const params = path.choices.filter(({ isParameter }) => isParameter);
    const wishFor = (own: Policy, { type }: Variable, origin: string): Term | undefined => {
      const real = step.origins.get(origin);
      return own(type, real?.sort === sortOf(type) ? real : undefined);
    };
    const wishesOf = (own: Policy, choices: readonly Choice[]): [Choice, Term][] =>
      choices.flatMap((choice) => {
        const value = wishFor(own, choice, choice.origin);
        return value ? [[choice, algebra.predicate(value)]] : [];
      });
    const [preferred, imitating] = [wishesOf(policy, params), wishesOf(imitate, path.choices)];
    const asFacts = (wishes: readonly [Choice, Term][]): Term[] =>
      wishes.map(([choice, value]) => equal(referenceTo(choice), pinned(value, point)));
    const open = goal.filter((fact) => !isTrue(fact) && !isFalse(fact));
    const factsFirst = policy === imitate || (isKnown && algebra.satisfiable(algebra.and([guard, ...goal])));
    const order = factsFirst ? [open, asFacts(preferred)] : [asFacts(preferred), open];
    const narrowed = [...order, asFacts(imitating)].reduce((all: Predicate, own) => greedily(algebra, all, own), guard);
    const chosen = algebra.witness(narrowed, path.choices.map(referenceTo))!;
    const all = new Map([...point, ...path.choices.map(({ name }, i): [string, Value] => [name, chosen[i]!])]);

    const valueOf = ({ name, type }: Choice): Term => algebra.predicate(constant(all.get(name)!, sortOf(type)));
    const fitting = [...preferred, ...imitating].filter(([choice, value]) =>
      isTrue(equal(pinned(value, all), valueOf(choice))),
    );
    const few = params.filter(({ type }) => (sizeOf(type) ?? Infinity) <= STRATEGY.fewValues);
    const filled = [...few.map((choice): [Choice, Term] => [choice, valueOf(choice)]), ...fitting.reverse()];
    // A guard may have fixed a parameter, and then the policy decides between the paths.
    const conforms = (path.rules.at(-1)?.hidden ?? []).every((param) => {
      const wish = wishFor(policy, param, param.name);
      return !wish || isTrue(pinned(equal(path.origins.get(param.name)!, wish), all));
    });
    const after = new Map([...next].map(([name, term]) => [name, (pinned(term, all) as Constant).value]));
    const broken = facts.findIndex((fact) => evaluate(fact, after) !== true);
    return {
      answer: { path, filled: new Map(filled.map(([{ name }, value]) => [name, value])) },
      after,
      keeps: broken < 0 ? Infinity : broken + (policy !== imitate && conforms ? facts.length : 0),
    };
  }
}
