// The ways in which a cover may answer a step: a few silent rules, and then one that shows the same.
import { withoutDefined } from '@efa/algebra/internal';
import type { Term, Variable } from '@efa/core';
import { TRUE, and, referenceTo, substitute, within } from '@efa/core/internal';
import { Copy, NEXT, NOW, rewrite } from '@efa/observer/internal';
import type { Rule, TransitionSystem } from '@efa/observer/internal';
import { STRATEGY } from '../../tuning.js';

/** Where a run is before it has picked its start. */
export const UNSTARTED = -1;

/** The same runs, which pick their start in a silent step. A cover can then put that off until it knows what it must show. */
export function unstarted(system: TransitionSystem): TransitionSystem {
  const { algebra, variables } = system;
  const starts = [...system.initial].map(([to, predicate]): Rule => {
    return {
      from: UNSTARTED,
      to,
      shape: undefined,
      relation: algebra.predicate(rewrite(predicate, NOW.to(NEXT, variables))),
    };
  });
  return {
    ...system,
    initial: new Map([[UNSTARTED, algebra.and([])]]),
    live: (state) => (state === UNSTARTED ? [] : system.live(state)),
    rules: (state) => (state === UNSTARTED ? starts : system.rules(state)),
    accepting: (state) => (state === UNSTARTED ? algebra.or([]) : system.accepting(state)),
  };
}

/** What a step leaves open. `origin` is its name in a rule: a hidden parameter, or a variable `NEXT`. */
export interface Choice extends Variable {
  readonly origin: string;
  readonly isParameter: boolean;
}

/** Some rules in a row, as a function of the variables at their start, the values shown and some choices. */
export interface Path {
  readonly rules: readonly Rule[];
  readonly to: number;
  readonly guard: Term;
  readonly choices: readonly Choice[];
  /** By the names of the copy that it starts from. */
  readonly after: ReadonlyMap<string, Term>;
  /** What each name in its last rule has come to. */
  readonly origins: ReadonlyMap<string, Term>;
}

export const stay = (system: TransitionSystem, state: number, copy: Copy): Path => ({
  rules: [],
  to: state,
  guard: TRUE,
  choices: [],
  origins: new Map(),
  after: new Map(system.live(state).map((variable) => [copy.of(variable).name, copy.reference(variable)])),
});

/** The path with one more rule. Its variables are those of `copy`, and the names of its choices begin with `prefix`. */
export function extended(system: TransitionSystem, path: Path, rule: Rule, copy: Copy, prefix: string): Path {
  system.algebra.interrupt();
  const fresh = new Copy(`${prefix}${path.rules.length}`);
  const live = system.live(rule.to);
  const open = [...NEXT.all(live), ...(rule.hidden ?? [])].map((own, i) => ({
    ...fresh.of(own),
    origin: own.name,
    isParameter: i >= live.length,
  }));
  const relation = rewrite(
    rule.relation,
    system.live(rule.from).map((own) => [NOW.of(own).name, path.after.get(copy.of(own).name)!]),
    open.map((own) => [own.origin, referenceTo(own)]),
  );
  const choices = [...path.choices, ...open];
  const names = new Set(choices.map(({ name }) => name));
  const typed = open.map((own) => within(referenceTo(own), own.type));
  const { rest, rounds } = withoutDefined(and([path.guard, relation, ...typed]), ({ name }) => names.has(name));
  const valueOf = (choice: Choice): Term =>
    system.algebra.predicate(rounds.reduce((term: Term, round) => substitute(term, round), referenceTo(choice)));
  const origins = new Map(open.map((choice) => [choice.origin, valueOf(choice)]));
  return {
    rules: [...path.rules, rule],
    to: rule.to,
    guard: system.algebra.predicate(rest),
    choices: choices.filter(({ name }) => !rounds.some((round) => round.has(name))),
    after: new Map(live.map((own) => [copy.of(own).name, origins.get(NEXT.of(own).name)!])),
    origins,
  };
}

const longer = (cover: TransitionSystem, path: Path, rule: Rule): Path => extended(cover, path, rule, NOW, 'choice');

/** No rule, and then silent rules that come to no state twice. The shorter come first. */
export function detoursFrom(cover: TransitionSystem, state: number): Path[] {
  const paths = [stay(cover, state, NOW)];
  for (const path of paths) {
    const isNew = ({ to }: Rule): boolean => to !== state && path.rules.every((own) => own.to !== to);
    for (const rule of cover.rules(path.to))
      if (!rule.shape && isNew(rule) && paths.length < STRATEGY.mostDetours) paths.push(longer(cover, path, rule));
  }
  return paths;
}

/** Each detour with a last rule of the shape. */
export const showing = (cover: TransitionSystem, detours: readonly Path[], shape: Rule['shape']): Path[] =>
  detours.flatMap((path) =>
    cover
      .rules(path.to)
      .filter((rule) => rule.shape === shape && (shape || rule.to === rule.from))
      .map((rule) => longer(cover, path, rule)),
  );
