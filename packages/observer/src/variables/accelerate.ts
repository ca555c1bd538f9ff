// A silent loop that counts never reaches a fixpoint round by round. One rule for any number of rounds does.
// Such a rule adds no behaviour, so it is right for the secret side and the cover side alike.
import { ifDecided } from '@efa/algebra/internal';
import type { Predicate } from '@efa/algebra';
import type { Term, Variable } from '@efa/core';
import {
  and,
  apply,
  argumentsOf,
  conjuncts,
  constant,
  equal,
  mentions,
  not,
  or,
  perTerm,
  reference,
  sizeOf,
  sortOf,
  widthOf,
} from '@efa/core/internal';
import { MAX_LOOPS, MAX_LOOP_LENGTH, MAX_PATHS, MAX_PERIOD, MAX_SHIFTS } from '../tuning.js';
import { Copy, NEXT, NOW, rewrite } from './copies.js';
import { memoised } from '../memoised.js';
import { closed } from './system.js';
import type { Rule, TransitionSystem } from './system.js';

const MIDDLE = new Copy('middle');

const hasSum: (term: Term) => boolean = perTerm(
  (term) => term.op === '+' || term.op === '-' || argumentsOf(term).some((arg) => hasSum(arg)),
);

export function accelerated(system: TransitionSystem): TransitionSystem {
  const shortcuts = (state: number): Rule[] => {
    const live = system.live(state);
    const integers = live.filter(({ type }) => type.kind === 'int');
    const words = live.filter(({ type }) => type.kind === 'bits' && sizeOf(type)! > MAX_PERIOD);
    const widths = new Set(words.map(({ type }) => sortOf(type)));
    const groups = [integers, ...[...widths].map((sort) => words.filter(({ type }) => sortOf(type) === sort))];
    if (groups.flat().length === 0) return [];
    const counts = ({ transition }: Rule): boolean => {
      const { guard, update } = system.slice.model.transitions[transition!]!;
      const own = update.filter(({ variable }) => groups.flat().some(({ name }) => name === variable.name));
      // A parameter that a counter gets may be tied to it by the guard.
      return own.some(({ variable, value }) => hasSum(value) || mentions(guard, variable.name));
    };
    const loops = silentLoops(system, state).filter((loop) => loop.some(counts));
    return loops
      .map((loop) => loop.map((rule) => closed(system.algebra, rule)))
      .flatMap((loop) => [
        ...groups.flatMap((counters) => ifDecided(() => repeat(system, loop, counters)) ?? []),
        ...(ifDecided(() => repeatCycles(system, loop)) ?? []),
      ]);
  };
  return { ...system, rules: memoised((state) => [...shortcuts(state), ...system.rules(state)]) };
}

function silentLoops(system: TransitionSystem, start: number): Rule[][] {
  const loops: Rule[][] = [];
  const paths: Rule[][] = [[]];
  for (const path of paths) {
    for (const rule of system.rules(path.at(-1)?.to ?? start)) {
      if (rule.shape || path.some(({ to }) => to === rule.to)) continue;
      if (rule.to === start) loops.push([...path, rule]);
      else if (path.length + 1 < MAX_LOOP_LENGTH && paths.length < MAX_PATHS) paths.push([...path, rule]);
    }
  }
  return loops.slice(0, MAX_LOOPS);
}

/** `prefixes`, which are those of the first rules, with those of the others after them. */
function prefixesOf(
  { algebra, variables }: TransitionSystem,
  rules: readonly Rule[],
  known: readonly Predicate[] = [],
): Predicate[] {
  const prefixes = known.length > 0 ? [...known] : [rules[0]!.relation];
  for (const { relation } of rules.slice(prefixes.length)) {
    const joined = [
      rewrite(prefixes.at(-1)!, NEXT.to(MIDDLE, variables)),
      rewrite(relation, NOW.to(MIDDLE, variables)),
    ];
    prefixes.push(algebra.compact(algebra.project(algebra.and(joined), MIDDLE.all(variables))));
  }
  return prefixes;
}

/** Where a small variable cycles beside the counters, the loop that repeats is a whole cycle of rounds. */
function repeatCycles(system: TransitionSystem, loop: readonly Rule[]): Rule[] {
  const { algebra } = system;
  const live = system.live(loop[0]!.from);
  const counters = live.filter(({ type }) => type.kind === 'int' && (sizeOf(type) ?? Infinity) > MAX_PERIOD);
  const others = live.filter((variable) => !counters.includes(variable));
  if (counters.length === 0 || others.length === 0) return [];
  const [back, counted] = [and(NEXT.equals(NOW, others)), not(and(NEXT.equals(NOW, counters)))];
  let [rules, prefixes] = [loop, prefixesOf(system, loop)];
  const away: Term[] = [];
  const found: Rule[] = [];
  for (let period = 2; period <= MAX_PERIOD; period++) {
    // Only from where no fewer rounds come back.
    away.push(algebra.project(algebra.and([prefixes.at(-1)!, not(back)]), NEXT.all(system.variables)));
    if (!algebra.satisfiable(algebra.and(away))) break;
    rules = [...rules, ...loop];
    prefixes = prefixesOf(system, rules, prefixes);
    if (!algebra.satisfiable(algebra.and([...away, prefixes.at(-1)!, back, counted]))) continue;
    found.push(...repeat(system, rules, counters, prefixes));
    if (found.length > 0) break;
  }
  return found;
}

/** Whether a condition that holds at two points holds on the line between them, as long as only `moving` change. */
function isConvex(condition: Term, moving: readonly string[]): boolean {
  const isFixed = (term: Term): boolean => !moving.some((name) => mentions(term, name));
  const isLinear = (term: Term): boolean => {
    if (!('args' in term) || isFixed(term)) return true;
    const sum = term.op === '+' || term.op === '-' || term.op === 'negate';
    return (sum || (term.op === '*' && term.args.some(isFixed))) && term.args.every(isLinear);
  };
  const atom = condition.op === 'not' ? condition.args[0]! : condition;
  if (isFixed(atom)) return true;
  return (atom.op === '<' || atom.op === '<=' || (atom.op === '==' && atom === condition)) && atom.args.every(isLinear);
}

/** The counters are of one sort. */
function repeat(
  system: TransitionSystem,
  rules: readonly Rule[],
  counters: readonly Variable[],
  known?: Predicate[],
): Rule[] {
  if (counters.length === 0) return [];
  const prefixes = prefixesOf(system, rules, known);
  const sort = sortOf(counters[0]!.type);
  const wraps = sort !== 'int';
  const integer = (value: bigint): Term => constant(wraps ? BigInt.asUintN(widthOf(sort), value) : value, sort);
  // Counters that wrap are back at their start before the rounds outgrow their type.
  const counter = (name: string): Variable => ({ name, type: wraps ? counters[0]!.type : { kind: 'int', min: 0n } });
  const { algebra, variables, live } = system;
  const { from } = rules[0]!;
  const others = live(from).filter((variable) => !counters.includes(variable));
  const shifted = (shift: readonly bigint[], rounds: Term): Term[] =>
    counters.map((variable, i) => apply('+', [NOW.reference(variable), apply('*', [integer(shift[i]!), rounds])]));
  const arrives = (shift: readonly bigint[], rounds: Term): Term =>
    and([
      ...shifted(shift, rounds).map((value, i) => equal(NEXT.reference(counters[i]!), value)),
      ...NEXT.equals(NOW, others),
    ]);

  const found: Rule[] = [];
  const tried = [
    arrives(
      counters.map(() => 0n),
      integer(1n),
    ),
  ];
  for (let attempt = 0; attempt < MAX_SHIFTS; attempt++) {
    const another = algebra.and([prefixes.at(-1)!, ...NEXT.equals(NOW, others), not(or(tried))]);
    const values = algebra.witness(another, [...NOW.references(counters), ...NEXT.references(counters)]) as
      bigint[] | undefined;
    if (!values) break;
    const shift = counters.map((_, i) => values[counters.length + i]! - values[i]!);
    tried.push(arrives(shift, integer(1n)));
    // Bits that are scrambled have ever other shifts, and none is worth a rule.
    if (wraps && algebra.satisfiable(algebra.and([another, not(tried.at(-1)!)]))) break;
    const round = algebra.project(algebra.and([prefixes.at(-1)!, tried.at(-1)!]), NEXT.all(variables));
    const after = (rounds: Term, condition: Term = round): Term =>
      rewrite(
        condition,
        shifted(shift, rounds).map((value, i) => [NOW.of(counters[i]!).name, value]),
      );
    // A loop that sets its counter, and does not add to it, cannot repeat a shift.
    if (!algebra.satisfiable(algebra.and([round, after(integer(1n))]))) continue;
    const [done, all] = [reference('#done', sort), reference('#all', sort)];
    const moving = NOW.all(counters.filter((_, i) => shift[i] !== 0n)).map(({ name }) => name);
    const convex = conjuncts(round).filter((part) => !wraps && isConvex(part, moving));
    const rest = and(conjuncts(round).filter((part) => !convex.includes(part)));
    const blocked = algebra.project(algebra.and([apply('<', [done, all]), not(after(done, rest))]), [
      counter(done.name),
    ]);
    const last = after(apply('-', [all, integer(1n)]), and(convex));
    const allowed = algebra.and([apply('<', [integer(0n), all]), round, last, not(blocked)]);
    const relation = algebra.project(algebra.and([arrives(shift, all), allowed]), [counter(all.name)]);
    // What this rule can do needs no other: counting by one includes counting by two.
    tried.push(relation);
    const loop = { rules, prefixes, shift: new Map(counters.map(({ name }, i) => [name, shift[i]!])) };
    found.push({ from, to: from, shape: undefined, relation, loop });
  }
  return found;
}
