// From a set of values back to a short term.
import type { Term, Value, Variable } from '@efa/core';
import { FALSE, TRUE, and, apply, constant, equal, not, or, referenceTo, sortOf } from '@efa/core/internal';
import { BDD } from '../tuning.js';
import { classOf, pick } from './queries.js';
import type { Space } from './space.js';
import { ONE, ZERO } from './table.js';
import type { Bdd } from './table.js';

type Run = [min: bigint, max: bigint];

const atomsIn = (term: Term): number =>
  term.op === 'and' || term.op === 'or' ? term.args.reduce((sum, arg) => sum + atomsIn(arg), 0) : 1;
const shortest = (terms: readonly (Term | undefined)[]): Term | undefined =>
  terms.filter((term) => term !== undefined).sort((a, b) => atomsIn(a) - atomsIn(b))[0];

/** The values of one variable in a set, as runs from the least; `undefined` if there are over `most`. */
function runsOf(space: Space, set: Bdd, name: string, most: number): Run[] | undefined {
  const { bdd } = space;
  const levels = space.levels(name);
  const signed = space.word(name).min < 0n;
  const runs: Run[] = [];
  const walk = (f: Bdd, bits: number, from: bigint): boolean => {
    if (f === ZERO) return true;
    const size = 1n << BigInt(bits);
    if (f === ONE) {
      if (runs.at(-1)?.[1] === from - 1n) runs.at(-1)![1] += size;
      else runs.push([from, from + size - 1n]);
      return runs.length <= most;
    }
    const halves = [bdd.lowAt(f, levels[bits - 1]!), bdd.highAt(f, levels[bits - 1]!)];
    if (signed && bits === levels.length) halves.reverse();
    return walk(halves[0]!, bits - 1, from) && walk(halves[1]!, bits - 1, from + size / 2n);
  };
  return walk(set, levels.length, signed ? -(1n << BigInt(levels.length - 1)) : 0n) ? runs : undefined;
}

/**
 * A condition of at most `most` comparisons that, within the variables' types, holds exactly in the set.
 * The set lies within those types, and depends on nothing else.
 */
export function conditionOf(space: Space, set: Bdd, variables: readonly Variable[], most: number): Term | undefined {
  const { bdd } = space;
  const names = (some: readonly Variable[]): string[] => some.map(({ name }) => name);
  const meaning = (term: Term, some: readonly Variable[]): Bdd =>
    bdd.and(space.compile(term), space.domain(names(some)));

  function ofOne(f: Bdd, variable: Variable, room: number): Term | undefined {
    const { name, type } = variable;
    const own = referenceTo(variable);
    const literal = (value: Value): Term => constant(value, sortOf(type));
    const domain = space.domain([name]);
    if (f === domain) return TRUE;
    if (type.kind === 'bool') return f === space.is(name, true) ? own : not(own);
    if (type.kind === 'enum') {
      const tests = (inside: boolean): Term[] =>
        type.members
          .filter((member) => (bdd.and(f, space.is(name, member)) !== ZERO) === inside)
          .map((member) => equal(own, literal(member)));
      return shortest([or(tests(true)), and(tests(false).map(not))]);
    }
    const whole = space.word(name);
    const between = ([min, max]: Run): Term =>
      min === max
        ? equal(own, literal(min))
        : and([
            min > whole.min ? apply('<=', [literal(min), own]) : TRUE,
            max < whole.max ? apply('<=', [own, literal(max)]) : TRUE,
          ]);
    const runs = runsOf(space, f, name, room + 1);
    const gaps = runs?.slice(1).map(([min], i): Run => [runs[i]![1] + 1n, min - 1n]);
    const sign = whole.min < 0n ? whole.bits.at(-1)! : ZERO;
    const end = (g: Bdd, last: boolean): bigint => {
      const half = bdd.and(g, last ? sign ^ 1 : sign) || g;
      return space.valueAt(name, pick(bdd, half, last ? space.levels(name) : undefined)) as bigint;
    };
    const [min, max] = runs ? [runs[0]![0], runs.at(-1)![1]] : [end(f, false), end(f, true)];
    const listed = runs && [
      // `x != 0` says more plainly than `x >= 1` that one value is gone.
      max - min === whole.max - whole.min - 1n && runs.length === 1 && min < max
        ? not(equal(own, literal(min > whole.min ? whole.min : whole.max)))
        : undefined,
      and([between([min, max]), ...gaps!.map((gap) => not(between(gap)))]),
      or(runs.map(between)),
    ];
    if (runs && runs.length <= 2) return shortest(listed!);
    const step = end(bdd.and(f, space.is(name, min) ^ 1), false) - min;
    const phase = ((min % step) + step) % step;
    const patterns = [
      and([
        between([min - step < whole.min ? whole.min : min, max + step > whole.max ? whole.max : max]),
        equal(apply('%', [own, literal(step)]), literal(phase)),
      ]),
    ];
    if (type.kind === 'bits') {
      const mask = whole.bits.reduce(
        (all, bit, i) => (bdd.and(f, bit) === f || bdd.and(f, bit) === ZERO ? all | (1n << BigInt(i)) : all),
        0n,
      );
      patterns.unshift(equal(apply('&', [own, literal(mask)]), literal(min & mask)));
    }
    // A remainder by a large number is itself a large diagram.
    const cheap = step <= 4096n || (step & (step - 1n)) === 0n ? patterns : patterns.slice(0, -1);
    return shortest([...(listed ?? []), cheap.find((term) => meaning(term, [variable]) === f)]);
  }

  /** Comparisons between two variables that hold throughout the set, the strongest first. */
  function relations(f: Bdd, some: readonly Variable[]): Term[] {
    const point = pick(bdd, f);
    const pairs = some.flatMap((a, i) => some.slice(i + 1).map((b) => [referenceTo(a), referenceTo(b)] as const));
    return pairs.flatMap(([a, b]) => {
      if (a.sort !== b.sort) return [];
      const guesses = [equal(a, b)];
      if (a.sort !== 'bool' && a.sort !== 'enum') {
        const values = [a, b].map(({ name, sort }) => constant(space.valueAt(name, point), sort));
        for (const op of a.sort === 'int' ? (['+', '-'] as const) : (['^', '+', '-'] as const))
          guesses.push(equal(apply(op, [a, b]), apply(op, values)));
        guesses.push(apply('<', [a, b]), apply('<', [b, a]), apply('<=', [a, b]), apply('<=', [b, a]));
      }
      return [...guesses, not(equal(a, b))].find((guess) => bdd.and(f, space.compile(guess)) === f) ?? [];
    });
  }

  function ofAll(f: Bdd, some: readonly Variable[], room: number): Term | undefined {
    if (f === ZERO || some.length === 0) return f === ZERO ? FALSE : TRUE;
    const parts: Term[] = [];
    const related: Variable[] = [];
    const shadowOf = (variable: Variable): Bdd =>
      bdd.exists(f, space.cube(names(some.filter((other) => other !== variable))));
    for (const variable of some) {
      const [shadow, rest] = [shadowOf(variable), bdd.exists(f, space.cube([variable.name]))];
      if (bdd.and(shadow, rest) !== f) related.push(variable);
      else {
        const part = ofOne(shadow, variable, room);
        if (!part || (part !== TRUE && parts.push(part) > room)) return undefined;
        f = rest;
      }
    }
    if (related.length > 0) {
      const guessed = related.length > BDD.maxRelated ? undefined : byGuessing(f, related, shadowOf, room);
      const part = guessed ?? byCases(f, related, room - parts.length);
      if (!part) return undefined;
      parts.push(part);
    }
    return atomsIn(and(parts)) <= room ? and(parts) : undefined;
  }

  function byGuessing(f: Bdd, some: Variable[], shadowOf: (v: Variable) => Bdd, room: number): Term | undefined {
    let parts = [...some.flatMap((variable) => ofOne(shadowOf(variable), variable, room) ?? []), ...relations(f, some)];
    if (meaning(and(parts), some) !== f) return undefined;
    for (const part of parts.toReversed()) {
      const fewer = parts.filter((other) => other !== part);
      if (meaning(and(fewer), some) === f) parts = fewer;
    }
    return and(parts);
  }

  function byCases(f: Bdd, [first, ...others]: readonly Variable[], room: number): Term | undefined {
    const cases: Term[] = [];
    for (let left = f; left !== ZERO;) {
      const { values, rest } = classOf(bdd, f, space.levels(first!.name), pick(bdd, left));
      const own = ofOne(values, first!, room);
      const more = own && room > atomsIn(own) ? ofAll(rest, others, room - atomsIn(own)) : undefined;
      if (!own || !more) return undefined;
      cases.push(and([own, more]));
      room -= atomsIn(cases.at(-1)!);
      left = bdd.and(left, values ^ 1);
    }
    return or(cases);
  }

  return ofAll(set, variables, most);
}
