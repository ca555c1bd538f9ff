// The reductions of search/reductions.ts, over systems whose variables stay symbolic.
import type { Predicate } from '@efa/algebra';
import type { Check } from '@efa/core';
import { FALSE, TRUE, holds, not } from '@efa/core/internal';
import { NEXT, NOW, accelerated, memoised, rewrite, systemOf, trimmed } from '@efa/observer/internal';
import type { Rule, Shape, Slice, System } from '@efa/observer/internal';

/** Both runs show this together, at the moment that the secret is about. It counts as no unit. */
export const MARK: Shape = { id: -1, sorts: [], variables: [] };

export interface SymbolicInclusion {
  readonly real: System;
  readonly cover: System;
  /** The most units that may follow the mark. */
  readonly k?: number | undefined;
}

/** A set of configurations, as a predicate for each state of the model. */
export type Region = (state: number) => Predicate;

export function regionsOf(
  { model, algebra }: Slice,
  check: Check,
): Record<'all' | 'secret' | 'nonSecret' | 'safe', Region> {
  const [secretStates, coverStates] = [new Set(check.secret), check.nonSecret && new Set(check.nonSecret)];
  const when = NOW.read(holds(check.secretWhen ?? TRUE), model.variables);
  const secret: Region = (state) => algebra.predicate(secretStates.has(state) ? when : FALSE);
  const safe: Region = (state) => algebra.predicate(not(secret(state)));
  const nonSecret: Region = coverStates ? (state) => algebra.predicate(coverStates.has(state) ? TRUE : FALSE) : safe;
  return { all: () => algebra.predicate(TRUE), secret, nonSecret, safe };
}

export function reduceSymbolically(slice: Slice, check: Check): SymbolicInclusion {
  const base = systemOf(slice);
  const { all, secret, nonSecret, safe } = regionsOf(slice, check);
  const pair = (real: System, cover: System): SymbolicInclusion => ({
    real: prepared(real),
    cover: prepared(cover),
    k: check.k,
  });
  switch (check.property) {
    case 'current-state':
      return pair({ ...base, accepting: secret }, { ...base, accepting: nonSecret });
    case 'initial-state':
      return pair(startingIn(base, secret), startingIn(base, nonSecret));
    case 'strong-infinite-step':
      return pair(base, keepingTo(startingIn(base, safe), safe));
    case 'infinite-step':
    case 'k-step':
      return pair(marked(base, base, secret, 'anywhere'), marked(base, base, nonSecret, 'anywhere'));
    case 'strong-k-step':
      return pair(marked(base, base, all, 'after a unit'), marked(base, keepingTo(base, safe), safe, 'after a unit'));
  }
}

/** Loops are accelerated last, so that none jumps over a configuration that its system must avoid. */
export const prepared = (system: System): System => accelerated(trimmed(system));

export const startingIn = (system: System, region: Region): System => ({
  ...system,
  initial: new Map(
    [...system.initial].map(([state, predicate]) => [state, system.algebra.and([predicate, region(state)])]),
  ),
});

export function keepingTo(system: System, region: Region): System {
  const narrow = (rule: Rule): Rule => ({
    ...rule,
    relation: system.algebra.and([rule.relation, rewrite(region(rule.to), NOW.to(NEXT, system.variables))]),
  });
  return { ...system, rules: memoised((state) => system.rules(state).map(narrow)) };
}

const [OPEN, CLOSED, AFTER] = [0, 1, 2];

/** Runs of `before` that pass the mark in `region` and go on as runs of `after`. Only an open state may bear the mark. */
function marked(before: System, after: System, region: Region, where: 'anywhere' | 'after a unit'): System {
  const { algebra, slice } = before;
  const size = slice.model.states.length;
  const phaseOf = (state: number): number => Math.floor(state / size);
  const rules = (from: number): Rule[] => {
    const [state, phase] = [from % size, phaseOf(from)];
    const next = ({ shape }: Rule): number => (phase === AFTER ? AFTER : shape || where === 'anywhere' ? OPEN : CLOSED);
    const own = (phase === AFTER ? after : before)
      .rules(state)
      .map((rule) => ({ ...rule, from, to: rule.to + size * next(rule) }));
    const relation = algebra.and([
      region(state),
      ...NOW.bounds(before.live(state)),
      ...NEXT.equals(NOW, before.live(state)),
    ]);
    return phase === OPEN ? [{ from, to: state + size * AFTER, shape: MARK, relation }, ...own] : own;
  };
  return {
    ...before,
    live: (state) => before.live(state % size),
    rules: memoised(rules),
    accepting: (state) => algebra.predicate(phaseOf(state) === AFTER ? TRUE : FALSE),
  };
}
