// Facts that may relate a real configuration to its cover. They are only guesses, so nothing here bears on soundness.
import type { Term, Variable } from '@efa/core';
import {
  allValues,
  apply,
  argumentsOf,
  conjuncts,
  constant,
  equal,
  freeVariables,
  isQuantified,
  not,
  or,
  sizeOf,
  sortOf,
  substitute,
} from '@efa/core/internal';
import { NEXT, NOW, rewrite, statesOf } from '@efa/observer/internal';
import type { Rule, TransitionSystem } from '@efa/observer/internal';
import { STRATEGY } from '../../tuning.js';
import { REAL } from '../simulation/copies.js';
import { UNSTARTED } from './paths.js';

const isOrdered = ({ sort }: Term): boolean => sort === 'int' || sort === 'real';
/** A ghost is named after the variable that it stands for. */
const stemOf = ({ name }: Variable): string => name.replace(/(.)#.*/, '$1');

export class Candidates {
  /** Over the variables `NOW`: what steps read of them, and what may always hold of them. */
  private readonly views = new Set<Term>();
  private readonly conditions = new Set<Term>();

  constructor(
    private readonly real: TransitionSystem,
    private readonly cover: TransitionSystem,
  ) {
    const { algebra, variables } = real;
    const names = new Set(NOW.all(variables).map(({ name }) => name));
    const visited = new Set<Term>();
    const collect = (term: Term): void => {
      if (visited.has(term) || !('args' in term) || isQuantified(term)) return;
      visited.add(term);
      const isView = [...freeVariables(term).keys()].every((name) => names.has(name));
      if (isView && term.op !== 'not' && term.op !== 'and') this.note(term);
      else term.args.forEach(collect);
    };
    const rules = [cover, real].flatMap((system) => [...statesOf(system)].flatMap((state) => system.rules(state)));
    // What the intruder sees matters most.
    for (const rule of [...rules.filter(({ shape }) => shape), ...rules.filter(({ shape }) => !shape)]) {
      algebra.interrupt();
      for (const own of instancesOf(real, rule)) collect(algebra.predicate(own));
    }
    for (const system of [real, cover]) {
      for (const state of statesOf(system)) collect(system.accepting(state));
      for (const { relation } of system.rules(UNSTARTED))
        for (const part of conjuncts(rewrite(relation, NEXT.to(NOW, variables))))
          if (!isQuantified(part)) this.conditions.add(part);
    }
  }

  /** For a pair of states, over the variables `REAL` and `NOW`. Those that a cover should keep if it can come first. */
  between(state: number, other: number): Term[] {
    const { algebra, variables } = this.real;
    const [own, theirs] = [this.real.live(state), this.cover.live(other)];
    const within = (live: readonly Variable[]): ((term: Term) => boolean) => {
      const names = new Set(NOW.all(live).map(({ name }) => name));
      return (term) => [...freeVariables(term).keys()].every((name) => names.has(name));
    };
    const renaming = NOW.to(REAL, variables);
    const asReal = (term: Term): Term => rewrite(term, renaming);
    const shared = own.filter((variable) => theirs.includes(variable));
    const lengths = NOW.references(shared).flatMap((term) => (term.sort === 'string' ? [apply('len', [term])] : []));
    const views = [...this.views].filter(within(shared)).slice(0, STRATEGY.mostViews);
    const alike = [...views, ...lengths, ...NOW.references(shared)];
    const isFew = own.length * theirs.length <= STRATEGY.mostCrossings;
    const crossings = theirs.flatMap((variable) =>
      own
        .filter((peer) => peer !== variable && sortOf(peer.type) === sortOf(variable.type))
        .filter((peer) => isFew || stemOf(peer) === stemOf(variable))
        .map((peer) => equal(REAL.reference(peer), NOW.reference(variable))),
    );
    const orders = NOW.references(shared).flatMap((term) =>
      [[asReal(term), term] as const, [term, asReal(term)] as const].flatMap(([a, b]) =>
        term.sort === 'bool' ? [or([not(a), b])] : isOrdered(term) ? [apply('<=', [a, b])] : [],
      ),
    );
    const alone = (live: readonly Variable[]): Term[] => [
      ...[...this.conditions].filter(within(live)).slice(0, STRATEGY.mostConditions),
      ...NOW.references(live).flatMap((term) => (term.sort === 'bool' ? [term, not(term)] : [])),
    ];
    const all = [
      ...alike.map((term) => equal(asReal(term), term)),
      ...crossings,
      ...orders,
      ...alone(theirs),
      ...alone(own).map(asReal),
    ];
    return [...new Set(all.map((term) => algebra.predicate(term)))];
  }

  private note(term: Term): void {
    const [a, b] = argumentsOf(term) as [Term, Term];
    const isComparison = ['==', '<', '<='].includes(term.op) && isOrdered(a);
    // That a variable is within some bounds tells less than its value, which is a candidate anyway.
    if (!(isComparison && [a, b].every(({ op }) => op === 'var' || op === 'const') && freeVariables(term).size === 1))
      this.views.add(term);
    const guesses = isComparison
      ? [apply('<=', [a, b]), apply('<=', [b, a])]
      : term.sort === 'bool'
        ? [term, not(term)]
        : [];
    for (const guess of guesses) this.conditions.add(this.real.algebra.predicate(guess));
  }
}

/** The rule's relation, and the same for each value of a small parameter, which turns an item at that index into a variable. */
function instancesOf(
  { slice: { model } }: TransitionSystem,
  { relation, shape, hidden = [], transition }: Rule,
): Term[] {
  const params = transition === undefined ? [] : model.events[model.transitions[transition]!.event]!.params;
  const seen = (shape?.variables ?? []).flatMap(({ name, sort }) =>
    params.filter(({ type }) => sortOf(type) === sort).map(({ type }) => ({ name, type })),
  );
  const small = [...seen, ...hidden].filter(
    ({ type }) => type.kind !== 'bool' && (sizeOf(type) ?? Infinity) <= STRATEGY.fewValues,
  );
  const instances = small.flatMap(({ name, type }) =>
    allValues(type).map((value) => new Map([[name, constant(value, sortOf(type))]])),
  );
  return [relation, ...instances.slice(0, STRATEGY.mostInstances).map((values) => substitute(relation, values))];
}
