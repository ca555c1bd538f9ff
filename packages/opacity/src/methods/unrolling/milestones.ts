// A leak may need one counter filled and then another. A run that passes a limit is therefore followed as if it had just begun.
import type { Predicate } from '@efa/algebra';
import type { Term } from '@efa/core';
import { argumentsOf, freeVariables } from '@efa/core/internal';
import { NOW, statesOf } from '@efa/observer/internal';
import type { SymbolicState, TransitionSystem } from '@efa/observer/internal';

/** A smaller limit is passed by a short run anyway. */
const LEAST_LIMIT = 8n;
const MOST_LIMITS = 6;

const isFar = (term: Term): boolean =>
  term.op === 'const'
    ? typeof term.value === 'bigint' && (term.value >= LEAST_LIMIT || term.value <= -LEAST_LIMIT)
    : argumentsOf(term).some(isFar);

/** The comparisons in its rules of variables alone with a large number. */
function limitsOf(system: TransitionSystem): Predicate[] {
  const names = new Set(NOW.all(system.variables).map(({ name }) => name));
  const terms = new Set<Term>([...statesOf(system)].flatMap((state) => system.rules(state).map((own) => own.relation)));
  const limits = new Set<Predicate>();
  for (const term of terms) {
    const parts = argumentsOf(term);
    if (parts[0]?.sort === 'bool') for (const part of parts) terms.add(part);
    else if (isFar(term) && [...freeVariables(term).keys()].every((name) => names.has(name)))
      limits.add(system.algebra.predicate(term));
  }
  return [...limits].slice(0, MOST_LIMITS);
}

export class Milestones {
  private limits: Predicate[] | undefined;
  private readonly passed = new Set<string>();

  constructor(private readonly system: TransitionSystem) {}

  /** Whether these symbolic states are the first to lie on just these sides of the limits. Where runs begin is no milestone. */
  isNew(states: readonly SymbolicState[]): boolean {
    const { algebra } = this.system;
    const sides = (this.limits ??= limitsOf(this.system))
      .map((limit) => states.some(({ predicate }) => algebra.satisfiable(algebra.and([predicate, limit]))))
      .join();
    return !this.passed.has(sides) && this.passed.add(sides).size > 1;
  }
}
