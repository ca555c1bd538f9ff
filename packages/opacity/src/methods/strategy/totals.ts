// A total that several steps each add to once, such as a tally, differs between a run and its cover on the way.
// What it will be in the end stays the same on every step, like a place invariant of a Petri net, and so may be equal on both sides.
import type { Term, Variable } from '@efa/core';
import { and, apply, conjuncts, freeVariables, isFalse, mentions, number, substitute } from '@efa/core/internal';
import { NOW } from '@efa/observer/internal';
import type { Rule, TransitionSystem } from '@efa/observer/internal';
import { extended, stay } from './paths.js';

/** By the name of a variable `NOW`, its value together with all that is still to be added. */
export function totalsOf(system: TransitionSystem, rules: readonly Rule[]): Map<string, Term> {
  const { algebra, variables } = system;
  const names = new Set(NOW.all(variables).map(({ name }) => name));
  const isOfState = (term: Term): boolean => [...freeVariables(term).keys()].every((name) => names.has(name));
  const pending = new Map<Variable, Set<Term>>();
  for (const rule of rules) {
    const { guard, after } = extended(system, stay(system, rule.from, NOW), rule, NOW, 'total');
    const once = conjuncts(guard).filter((part) => isOfState(part) && isFalse(substitute(part, after)));
    for (const variable of once.length > 0 ? system.live(rule.to) : []) {
      const own = NOW.reference(variable);
      const value = after.get(own.name)!;
      if ((own.sort !== 'int' && own.sort !== 'real') || value.op === 'var' || !mentions(value, own.name) || !isOfState(value)) continue;
      const zero = number(0n, own.sort);
      const added = algebra.predicate(apply('if', [and(once), substitute(value, new Map([[own.name, zero]])), zero]));
      pending.set(variable, (pending.get(variable) ?? new Set<Term>()).add(added));
    }
  }
  return new Map(
    [...pending].map(([variable, parts]) => [
      NOW.of(variable).name,
      [...parts].reduce((sum, part) => apply('+', [sum, part]), NOW.reference(variable)),
    ]),
  );
}
