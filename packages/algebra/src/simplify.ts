import type { Term } from '@efa/core';
import { FALSE, TRUE, and, conjuncts, constant, not, or, rational } from '@efa/core/internal';
import type { Algebra } from './algebra.js';
import { ifDecided } from './backend.js';
import type { Predicate } from './interner.js';
import { MINUS_ONE, addMultiple, compareWithZero, isArithmetic, normalisingFactor, scale, toLinear } from './linear.js';
import { TERMS } from './tuning.js';

/** Removes each part that its surroundings already decide (Dillig, Dillig and Aiken, 2010). */
export function simplify(algebra: Algebra, predicate: Predicate, given: readonly Term[]): Predicate {
  // A part that stays is always right.
  const possible = (parts: readonly Term[]): boolean =>
    ifDecided(() => algebra.satisfiable(algebra.and([...given, ...parts]))) ?? true;

  function under(context: readonly Term[], term: Term): Term {
    if (!possible([...context, term])) return FALSE;
    if (!possible([...context, not(term)])) return TRUE;
    if (term.op !== 'and' && term.op !== 'or') return term;
    const parts = [...term.args];
    // From the right, so that of two parts that say the same the earlier one stays.
    for (let i = parts.length - 1; i >= 0; i--) {
      const siblings = parts.filter((_, j) => j !== i);
      parts[i] = under([...context, ...(term.op === 'and' ? siblings : siblings.map(not))], parts[i]!);
    }
    return term.op === 'and' ? and(parts) : or(parts);
  }

  /** `x >= 5 and x < 6` reads better as `x == 5`. */
  function pinned(term: Term): Term {
    if (term.op === 'or') return or(term.args.map(pinned));
    const bounds = conjuncts(term).map((part) => (part.op === 'not' ? part.args[0]! : part));
    const equations = bounds.flatMap((bound) =>
      bound.op === '<' || bound.op === '<=' ? nearEquations(bound.args) : [],
    );
    const implied = equations.filter((equation) => !possible([term, not(equation)]));
    return and([...implied, term]);
  }

  let current = algebra.predicate(negationsInward(predicate, true));
  for (let round = 0; round < TERMS.simplifyingRounds; round++) {
    const next = algebra.predicate(under([], pinned(under([], current))));
    if (next === current) break;
    current = next;
  }
  return current;
}

function nearEquations([a, b]: readonly Term[]): Term[] {
  if (!isArithmetic(a!.sort)) return [];
  const difference = addMultiple(toLinear(a!), MINUS_ONE, toLinear(b!));
  return (a!.sort === 'int' ? [0n, 1n, -1n] : [0n]).map((shift) => {
    const offset = rational.add(difference.offset, rational.of(shift));
    return compareWithZero('==', { ...difference, offset }, a!.sort);
  });
}

function negationsInward(term: Term, positive: boolean): Term {
  if (term.op === 'not') return negationsInward(term.args[0]!, !positive);
  if (term.op === 'and' || term.op === 'or') {
    const parts = term.args.map((part) => negationsInward(part, positive));
    return (term.op === 'and') === positive ? and(parts) : or(parts);
  }
  return positive ? tidy(term) : not(tidy(term));
}

function tidy(atom: Term): Term {
  if ((atom.op !== '==' && atom.op !== '<' && atom.op !== '<=') || !isArithmetic(atom.args[0]!.sort)) return atom;
  const [a, b] = atom.args as [Term, Term];
  const difference = addMultiple(toLinear(a), MINUS_ONE, toLinear(b));
  const reduced = scale(normalisingFactor(difference), difference);
  if (a.sort === 'real' || reduced.offset.den === 1n) return compareWithZero(atom.op, reduced, a.sort);
  if (atom.op === '==') return constant(false, 'bool');
  return compareWithZero('<=', { ...reduced, offset: rational.of(rational.ceil(reduced.offset)) }, 'int');
}
