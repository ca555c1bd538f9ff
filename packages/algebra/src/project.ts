// Quantifier elimination. The result is later negated, where a quantifier is costly, so cheap exact rules come first.
import type { Term, Variable } from '@efa/core';
import {
  FALSE,
  allValues,
  and,
  apply,
  argumentsOf,
  conjuncts,
  constant,
  exists,
  freeVariables,
  isBits,
  mentions,
  or,
  referenceTo,
  sizeOf,
  sortOf,
  substitute,
  treeSize,
  within,
} from '@efa/core/internal';
import type { Operator } from '@efa/core/internal';
import type { Algebra } from './algebra.js';
import { ifDecided } from './backend.js';
import type { Backend } from './backend.js';
import { eliminateIntegers } from './integers/eliminate.js';
import type { Predicate } from './interner.js';
import { isArithmetic } from './linear.js';
import { withoutDefined } from './presolve.js';
import { PROJECTION } from './tuning.js';

const replace = (term: Term, name: string, value: Term): Term => substitute(term, new Map([[name, value]]));

export function project(
  algebra: Algebra,
  backends: Record<'quick' | 'finite' | 'strings' | 'thorough', Backend['eliminate']>,
  predicate: Term,
  variables: readonly Variable[],
): Term {
  let cases = 0;

  function eliminate(body: Term, candidates: readonly Variable[]): Term {
    const hidden = candidates.filter(({ name }) => mentions(body, name));
    if (hidden.length === 0) return body;
    if (body.op === 'or') return or(body.args.map((part) => eliminate(part, hidden)));
    if (hidden.length > PROJECTION.manyHidden) {
      // All definitions at once, since taking them one by one would rewrite a large predicate for each.
      const types = new Map(hidden.map(({ name, type }) => [name, type]));
      const { rest, rounds } = withoutDefined(body, ({ name }) => types.has(name));
      const typed = rounds.reduce(
        (all: Term, round) =>
          and([substitute(all, round), ...[...round].map(([name, value]) => within(value, types.get(name)!))]),
        and([]),
      );
      if (rounds.length > 0) return eliminate(and([typed, rest]), hidden);
    }
    const { free, groups } = independentGroups(conjuncts(body), hidden);
    return and([...free, ...groups.map((group) => eliminateGroup(algebra.and(group.parts), group.hidden, free))]);
  }

  /** @param beside conjuncts of the result, which may give the bounds of the variables that stay */
  function eliminateGroup(body: Term, hidden: readonly Variable[], beside: readonly Term[]): Term {
    const without = (variable: Variable): Variable[] => hidden.filter((other) => other !== variable);
    for (const variable of hidden) {
      const value = forcedValue(body, variable.name);
      if (!value) continue;
      return eliminate(and([within(value, variable.type), replace(body, variable.name, value)]), without(variable));
    }
    const references = hidden.map(referenceTo);
    const bounded = algebra.and([...hidden.map((variable, i) => within(references[i]!, variable.type)), body]);
    const many = hidden.filter(({ type }) => type.kind === 'bool').length > PROJECTION.fewBooleans;
    const isBound = (part: Term): boolean =>
      freeVariables(part).size === 1 && mentions(body, [...freeVariables(part).keys()][0]!);
    const atOnce = many && backends.finite(algebra.and([bounded, ...beside.filter(isBound)]), references);
    if (atOnce) return atOnce;
    if (many) algebra.interrupt();
    for (const variable of hidden) {
      const { kind } = variable.type;
      const expanded =
        kind === 'bool' || kind === 'enum'
          ? byValues(body, variable)
          : kind === 'string' && byEqualities(body, variable);
      if (expanded) return eliminate(expanded, without(variable));
    }
    const strings = references.filter(({ sort }) => sort === 'string');
    const rest = strings.length > 0 && backends.strings(algebra.predicate(body), strings);
    if (rest) return eliminate(rest, hidden);
    const result =
      freeVariables(bounded).size === hidden.length ? decide(bounded) : backends.quick(bounded, references);
    if (result) return result;
    for (const variable of hidden) {
      const values = fewValues(bounded, variable);
      if (values) return eliminate(or(values.map((value) => replace(body, variable.name, value))), without(variable));
    }
    const integers = references.filter(({ sort }) => sort === 'int');
    const shadow = integers.length > 0 && eliminateIntegers((term) => algebra.predicate(term), bounded, integers);
    if (shadow) return eliminate(shadow, hidden);
    const solved =
      backends.finite(bounded, references) ??
      (treeSize(bounded) <= PROJECTION.maxSolverInput && backends.thorough(bounded, references));
    if (solved) return solved;
    for (const variable of hidden) {
      // Hundreds of cases, each with a divisor of its own, are harder than the quantifier.
      const dear = integers.length > 1 && (sizeOf(variable.type) ?? 0n) > PROJECTION.maxFactors;
      const expanded = !dear && byValues(body, variable);
      if (expanded) return eliminate(expanded, without(variable));
    }
    // Each case of a disjunction may force a value of its own.
    const choice = conjuncts(body).find((part) => part.op === 'or');
    if (choice && (cases += argumentsOf(choice).length) <= PROJECTION.maxCases) {
      const others = conjuncts(body).filter((part) => part !== choice);
      return or(argumentsOf(choice).map((option) => eliminate(and([...others, option]), hidden)));
    }
    return exists(references, bounded);
  }

  /** The values that the predicate leaves to an integer, if they are few, whatever its type allows. */
  function fewValues(bounded: Predicate, variable: Variable): Term[] | undefined {
    const own = referenceTo(variable);
    const bounds =
      own.sort === 'int' &&
      conjuncts(bounded).filter((part) => freeVariables(part).size === 1 && mentions(part, own.name));
    // Only where the quick back end can read the bounds, or this would cost a call to the solver for each value.
    if (!bounds || !backends.quick(algebra.and(bounds), [])) return undefined;
    const values: Term[] = [];
    for (const [value] of algebra.solutions(algebra.and(bounds), [own])) {
      if (values.push(constant(value!, 'int')) > PROJECTION.fewValues) return undefined;
    }
    return values;
  }

  function decide(closed: Term): Term | undefined {
    return ifDecided(() => constant(algebra.satisfiable(algebra.predicate(closed)), 'bool'));
  }

  return eliminate(predicate, variables);
}

interface Group {
  readonly parts: Term[];
  readonly hidden: Variable[];
}

/** Conjuncts that share no hidden variable can be projected apart. */
function independentGroups(parts: readonly Term[], hidden: readonly Variable[]): { free: Term[]; groups: Group[] } {
  const free: Term[] = [];
  let groups: Group[] = [];
  for (const part of parts) {
    const own = hidden.filter(({ name }) => mentions(part, name));
    if (own.length === 0) {
      free.push(part);
      continue;
    }
    const linked = groups.filter((group) => group.hidden.some((variable) => own.includes(variable)));
    groups = groups.filter((group) => !linked.includes(group));
    groups.push({
      parts: [...linked.flatMap((group) => group.parts), part],
      hidden: [...new Set([...linked.flatMap((group) => group.hidden), ...own])],
    });
  }
  return { free, groups };
}

/** The only value that some equation among the conjuncts leaves to a variable. */
function forcedValue(body: Term, name: string): Term | undefined {
  for (const part of conjuncts(body)) {
    if (part.op !== '==') continue;
    const [a, b] = part.args as [Term, Term];
    if (mentions(a, name) === mentions(b, name)) continue;
    const value = mentions(a, name) ? isolate(a, b, name) : isolate(b, a, name);
    if (value) return value;
  }
  return undefined;
}

/** Solves `side == other` for a variable of `side`, through operators that can be undone. */
function isolate(side: Term, other: Term, name: string): Term | undefined {
  if (side.op === 'var') return other;
  if (side.op === 'const' || !(isArithmetic(side.sort) || isBits(side.sort))) return undefined;
  const [a, b] = side.args as [Term, Term];
  if (side.op === 'negate' || side.op === '~') return isolate(a, apply(side.op, [other]), name);
  const inverse = ({ '+': '-', '-': '+', '^': '^' } as Partial<Record<Operator, Operator>>)[side.op];
  if (!inverse || mentions(a, name) === mentions(b, name)) return undefined;
  if (mentions(a, name)) return isolate(a, apply(inverse, [other, b]), name);
  return isolate(b, side.op === '-' ? apply('-', [a, other]) : apply(inverse, [other, a]), name);
}

function byValues(body: Term, { name, type }: Variable): Term | undefined {
  const count = sizeOf(type);
  if (count === undefined || (count > 2n && count * BigInt(Math.min(treeSize(body), 1e9)) > PROJECTION.maxExpansion))
    return undefined;
  return or(allValues(type).map((value) => replace(body, name, constant(value, sortOf(type)))));
}

/** A string that is only tested for equality is one of the things it is tested against, or none of them. */
function byEqualities(body: Term, { name }: Variable): Term | undefined {
  const partners = new Set<Term>();
  const done = new Map<Term, Term | undefined>();
  const unequal = (term: Term): Term | undefined => {
    if (!mentions(term, name)) return term;
    if (!('args' in term) || term.op === 'exists') return undefined;
    if (done.has(term)) return done.get(term);
    const [own, partner] =
      term.args[0]!.op === 'var' && mentions(term.args[0]!, name) ? term.args : term.args.toReversed();
    let result: Term | undefined;
    if (term.op === '==' && own!.op === 'var' && !mentions(partner!, name)) {
      partners.add(partner!);
      result = FALSE;
    } else {
      const args = term.args.map(unequal);
      result = args.every((arg) => arg !== undefined) ? apply(term.op, args) : undefined;
    }
    done.set(term, result);
    return result;
  };
  const fresh = unequal(body);
  return fresh && or([fresh, ...[...partners].map((partner) => replace(body, name, partner))]);
}
