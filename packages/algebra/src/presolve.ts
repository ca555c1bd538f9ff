// A large question is mostly equations that define a variable, and conditions that have nothing to do with each other.
// Without the first, and one of the others at a time, little is left for a back end, and it has met most of that before.
import type { Term, Value } from '@efa/core';
import {
  FALSE,
  TRUE,
  and,
  apply,
  argumentsOf,
  conjuncts,
  constant,
  freeVariables,
  isQuantified,
  mentions,
  not,
  substitute,
  treeSize,
} from '@efa/core/internal';
import type { Constant, Reference } from '@efa/core/internal';
import { anyValue, isBeyondSolver } from './backend.js';
import type { Solution, Undecided } from './backend.js';
import type { Interner, Predicate } from './interner.js';
import { TERMS } from './tuning.js';

export const isLarge = (predicate: Term): boolean =>
  treeSize(predicate) >= TERMS.largeSize && freeVariables(predicate).size >= TERMS.largeVariables;

/** Solves a question by its parts; `false` if it has no solution, and `undefined` if it is small or cannot be made simpler. */
export function solveInParts(
  interner: Interner,
  solve: (part: Predicate) => Solution | false,
  predicate: Predicate,
): Solution | false | undefined {
  if (!isLarge(predicate)) return undefined;
  const intern = (term: Term): Predicate => interner.intern(term);
  const { rest, rounds } = withoutDefined(predicate);
  const parts = independentParts(inContext(intern, rest)).map(intern);
  if (parts[0] === predicate) return undefined;
  let doubt: Undecided | undefined;
  let values: Map<string, Value> | undefined = new Map();
  for (const part of parts) {
    try {
      const solution = solve(part);
      if (!solution) return false;
      if (!solution.values) values = undefined;
      for (const [name, value] of solution.values ?? []) values?.set(name, value);
    } catch (error) {
      // Another part may still have no solution.
      if (!isBeyondSolver(error)) throw error;
      doubt = error;
    }
  }
  if (doubt) throw doubt;
  if (values) restore(values, rounds);
  return { ...(values && { values }) };
}

type Definitions = ReadonlyMap<string, Term>;

function definitionsIn(part: Term): [Reference, Term][] {
  if (part.op === 'var') return [[part, TRUE]];
  const [a, b] = argumentsOf(part) as [Term, Term];
  if (part.op === 'not' && a.op === 'var') return [[a, FALSE]];
  if (part.op !== '==' || isQuantified(part)) return [];
  const sides: [Term, Term][] = [
    [a, b],
    [b, a],
  ];
  return sides.flatMap(([own, value]) => (own.op === 'var' && !mentions(value, own.name) ? [[own, value]] : []));
}

/**
 * Replaces each variable that a conjunct defines, in rounds. The values of one round mention only variables that are left after it.
 * @param mayGo which variables may be replaced by which values
 */
export function withoutDefined(
  predicate: Term,
  mayGo: (variable: Reference, value: Term) => boolean = () => true,
): { rest: Term; rounds: Definitions[] } {
  const rounds: Definitions[] = [];
  for (let rest = predicate; ;) {
    const round = new Map<string, Term>();
    const read = new Set<string>();
    const others = conjuncts(rest).filter((part) => {
      const found = definitionsIn(part).find(
        ([own, value]) =>
          !round.has(own.name) &&
          !read.has(own.name) &&
          mayGo(own, value) &&
          ![...freeVariables(value).keys()].some((name) => round.has(name)),
      );
      if (!found) return true;
      round.set(found[0].name, found[1]);
      for (const name of freeVariables(found[1]).keys()) read.add(name);
      return false;
    });
    if (round.size === 0) return { rest, rounds };
    rounds.push(round);
    rest = substitute(and(others), round);
  }
}

/** Adds the values of the variables that were replaced. */
function restore(values: Map<string, Value>, rounds: readonly Definitions[]): void {
  for (const [name, value] of rounds.toReversed().flatMap((round) => [...round])) {
    const known = [...freeVariables(value).values()].map(({ name: own, sort }): [string, Term] => {
      if (!values.has(own)) values.set(own, anyValue(sort));
      return [own, constant(values.get(own)!, sort)];
    });
    values.set(name, (substitute(value, new Map(known)) as Constant).value);
  }
}

/** The conjunctions that share none of the variables which `links` picks, the smallest first. */
export function independentParts(predicate: Term, links: (name: string) => boolean = () => true): Term[] {
  const parts = conjuncts(predicate);
  const users = new Map<string, Term[]>();
  for (const part of parts)
    for (const name of freeVariables(part).keys())
      if (links(name) && !users.get(name)?.push(part)) users.set(name, [part]);
  const groupOf = new Map<Term, Term[]>();
  const groups: Term[][] = [];
  for (const part of parts) {
    if (!groupOf.has(part)) {
      const own: Term[] = [];
      groups.push(own);
      const linked = new Set([part]);
      for (const member of linked) {
        groupOf.set(member, own);
        for (const name of freeVariables(member).keys()) {
          for (const other of users.get(name) ?? []) linked.add(other);
          users.delete(name);
        }
      }
    }
    groupOf.get(part)!.push(part);
  }
  return groups.map((group) => and(group)).sort((a, b) => treeSize(a) - treeSize(b));
}

/** Replaces each conjunct by `true` where it stands inside another, and folds what has become equal. */
function inContext(intern: (term: Term) => Term, predicate: Term): Term {
  const parts = conjuncts(predicate).map(intern);
  const known = new Map<Term, Term>();
  const visit = (term: Term): Term => known.get(term) ?? known.set(term, rebuilt(term)).get(term)!;
  const rebuilt = (term: Term): Term => {
    if (!('args' in term) || term.op === 'exists') return term;
    const args = term.args.map(visit);
    if (args[0] === args[1] && (term.op === '<=' || term.op === '<')) return constant(term.op === '<=', 'bool');
    return intern(apply(term.op, args));
  };
  const literals = parts.map((part) =>
    part.op === 'not' ? ([part.args[0]!, FALSE] as const) : ([part, TRUE] as const),
  );
  for (const [atom, value] of literals) {
    if (known.get(atom) === not(value)) return FALSE;
    known.set(atom, value);
  }
  // A conjunct is simplified only by its own subterms, so no two can vouch for each other.
  return and(literals.map(([atom, value]) => (value === TRUE ? rebuilt(atom) : not(rebuilt(atom)))));
}
