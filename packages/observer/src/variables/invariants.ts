import type { Predicate } from '@efa/algebra';
import type { Term, Variable } from '@efa/core';
import { apply, argumentsOf, constant, equal, not, number, sortOf } from '@efa/core/internal';
import { MAX_CONSTANTS } from '../tuning.js';
import { NEXT, NOW, rewrite } from './copies.js';
import { memoised } from '../memoised.js';
import type { TransitionSystem } from './system.js';
import { statesOf, trimmed } from './trim.js';

/**
 * The same runs, with rules that say what always holds where they start. Of some likely facts it keeps the largest set that
 * every step preserves (Houdini: Flanagan and Leino, 2001).
 */
export function withInvariants(system: TransitionSystem): TransitionSystem {
  const { algebra, variables } = system;
  const constants = constantsOf(system);
  const facts = new Map<number, readonly Predicate[]>();
  const pending = new Set<number>();

  /** `arrival` is over the variables `NEXT`. */
  function weaken(state: number, arrival: Term): void {
    const live = system.live(state);
    for (;;) {
      const known = facts.get(state);
      const broken = known ? not(rewrite(algebra.and(known), NOW.to(NEXT, variables))) : algebra.and([]);
      const values = algebra.witness(algebra.and([arrival, broken]), NEXT.references(live));
      if (!values) return;
      const at = new Map(NOW.all(live).map(({ name }, i) => [name, values[i]!]));
      facts.set(
        state,
        (known ?? candidates(live, constants).map((fact) => algebra.predicate(fact))).filter((fact) =>
          algebra.holds(fact, at),
        ),
      );
      pending.add(state);
    }
  }

  for (const [state, predicate] of system.initial) weaken(state, rewrite(predicate, NOW.to(NEXT, variables)));
  for (const state of pending) {
    pending.delete(state);
    for (const { to, relation } of system.rules(state)) weaken(to, algebra.and([...facts.get(state)!, relation]));
  }
  const invariant = memoised((state) =>
    facts.has(state) ? algebra.compact(algebra.and(facts.get(state)!)) : algebra.or([]),
  );
  const restrict = (state: number, predicate: Predicate): Predicate => {
    const both = algebra.and([invariant(state), predicate]);
    return algebra.satisfiable(both) ? both : algebra.or([]);
  };
  return trimmed({
    ...system,
    rules: memoised((state) =>
      system.rules(state).map((rule) => ({ ...rule, relation: restrict(state, rule.relation) })),
    ),
    accepting: (state) => restrict(state, system.accepting(state)),
  });
}

/** The integers that the system mentions, nearest to zero first. */
function constantsOf(system: TransitionSystem): bigint[] {
  const terms = new Set<Term>(system.initial.values());
  for (const state of statesOf(system)) for (const { relation } of system.rules(state)) terms.add(relation);
  for (const term of terms) for (const arg of argumentsOf(term)) terms.add(arg);
  const found = [...terms].flatMap((term) =>
    term.op === 'const' && term.sort === 'int' ? [term.value as bigint] : [],
  );
  return [...new Set([0n, ...found])].sort((a, b) => Number(a * a - b * b)).slice(0, MAX_CONSTANTS);
}

function candidates(variables: readonly Variable[], constants: readonly bigint[]): Term[] {
  return variables.flatMap((variable, i) => {
    const { type } = variable;
    const own = NOW.reference(variable);
    const peers = NOW.references(variables.slice(0, i).filter((other) => sortOf(other.type) === own.sort));
    if (type.kind === 'bool') return [own, not(own)];
    if (type.kind === 'enum') return type.members.map((member) => not(equal(own, constant(member, 'enum'))));
    if (type.kind !== 'int' && type.kind !== 'real')
      return peers.flatMap((peer) => [equal(own, peer), not(equal(own, peer))]);
    const others = [...constants.map((value) => number(value, own.sort)), ...peers];
    const order = others.flatMap((other) =>
      (['<', '<='] as const).flatMap((op) => [apply(op, [own, other]), apply(op, [other, own])]),
    );
    const parity =
      type.kind === 'int'
        ? [0n, 1n].map((rest) => equal(apply('%', [own, number(2n, 'int')]), number(rest, 'int')))
        : [];
    return [...order, ...parity];
  });
}
