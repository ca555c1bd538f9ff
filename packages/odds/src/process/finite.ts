// Decision diagrams need finite types. Here every variable and parameter gets one that behaves as its own does.
import { boundsOf, hull, intervalOf, isBounded } from '@efa/algebra/internal';
import type { Bounds, Interval } from '@efa/algebra/internal';
import type { Term, Type, Variable } from '@efa/core';
import { TRUE, argumentsOf, holds, mentions, sizeOf } from '@efa/core/internal';
import { Refusal } from '../question.js';
import type { Question } from '../question.js';
import { disclosuresOf, paramName } from './actions.js';
import type { Action, Visibility } from './actions.js';

export interface FiniteTypes {
  /** By the names that actions use. */
  readonly types: ReadonlyMap<string, Type>;
  /** For a variable of an infinite type, the values that it may keep. The odds are known only until a run leaves them. */
  readonly windows: ReadonlyMap<string, Type>;
  /** Why some values that matter were left out. A choice among the rest is still a choice, but no figure can be trusted. */
  readonly inexact: string | undefined;
}

/** Beyond a guard's limits, two values on each side are enough to show that there is a choice. */
const MARGIN = 2n;
const COMPARISONS: ReadonlySet<string> = new Set(['==', '<', '<=']);

const intervalOfType = (type: Type): Interval =>
  type.kind === 'int' ? { min: type.min ?? -Infinity, max: type.max ?? Infinity } : { min: 0n, max: 0n };

function clipped(type: Type, min: bigint, max: bigint): Type {
  const own = intervalOfType(type);
  const low = own.min > min ? BigInt(own.min) : min;
  return { kind: 'int', min: low, max: own.max < max ? BigInt(own.max) : max > low ? max : low + MARGIN };
}

function subtermsOf(terms: readonly Term[]): Set<Term> {
  const all = new Set(terms);
  for (const term of all) for (const arg of argumentsOf(term)) all.add(arg);
  return all;
}

/** The values that an integer is compared with, if it has no other use. It behaves alike everywhere beyond them. */
function comparedWith(name: string, terms: readonly Term[], bounds: Bounds): Interval | undefined {
  const isIt = (term: Term): boolean => term.op === 'var' && term.name === name;
  const partners: Interval[] = [{ min: 0n, max: 0n }];
  if (terms.some(isIt)) return undefined;
  for (const term of subtermsOf(terms)) {
    if (!argumentsOf(term).some(isIt)) continue;
    const other = argumentsOf(term).find((side) => !mentions(side, name));
    if (!COMPARISONS.has(term.op) || !other) return undefined;
    partners.push(intervalOf(other, bounds));
  }
  return hull(partners);
}

/** `bits` is the room that an unbounded variable gets. */
export function finiteTypesOf(
  question: Question,
  actions: readonly Action[],
  visibilities: ReadonlyMap<number, readonly Visibility[]>,
  regions: readonly Term[],
  bits: number,
): FiniteTypes {
  const { model, check } = question;
  const termsOf = ({ condition, updates }: Action): Term[] => [condition, ...updates.map(([, value]) => value)];
  const shown = (event: number): Term[] => visibilities.get(event)!.map(({ when }) => when);
  const told = disclosuresOf(question).flatMap(({ terms }) => terms);
  const initially = holds(model.initially);
  const subterms = subtermsOf([
    initially,
    ...regions,
    ...told,
    ...actions.flatMap(termsOf),
    ...[...visibilities.keys()].flatMap(shown),
  ]);
  const refuse = (why: string): never => {
    throw new Refusal('unsupported', `efa cannot work out odds here: ${why}`, check.location);
  };
  const words = new Set<string>();
  for (const term of subterms) {
    if (term.sort === 'real') refuse('the model computes with reals. Use a range of integers, such as 0..999.');
    if (term.op === 'const' && term.sort === 'string') words.add(term.value as string);
    if (term.op !== '==' && term.op !== 'if' && argumentsOf(term).some(({ sort }) => sort === 'string'))
      refuse(`the model uses ${term.op} on strings, which may only be compared with == and !=.`);
  }
  // Strings that the model does not name are all alike, so one event needs only as many as it has parameters.
  const others: string[] = [];
  const needed = model.events.reduce((most, { params }) => Math.max(most, params.length), 2);
  for (let word = 'a'; others.length < needed; word += 'a') if (!words.has(word)) others.push(word);
  const strings: Type = { kind: 'enum', members: [...words, ...others] };

  const types = new Map<string, Type>();
  const windows = new Map<string, Type>();
  let inexact: string | undefined;
  const room = 1n << BigInt(bits);
  const declared = new Map(model.variables.map(({ name, type }) => [name, intervalOfType(type)]));
  const atStart = boundsOf(initially, declared);
  for (const { name, type } of model.variables) {
    if (type.kind === 'real') refuse(`the variable ${name} is a real. Use a range of integers, such as 0..999.`);
    if (sizeOf(type) !== undefined) types.set(name, type);
    else if (type.kind === 'string') {
      types.set(name, strings);
      windows.set(name, { kind: 'enum', members: [...words] });
    } else {
      const start = atStart?.get(name) ?? { min: 0n, max: 0n };
      if (!isBounded(start))
        inexact ??= `${name} can start with infinitely many values. Give it a range, such as 0..999.`;
      const [min, max] = [start.min, start.max].map((end) => (typeof end === 'bigint' ? end : 0n)) as [bigint, bigint];
      const isFixed = actions.every(({ updates }) => updates.every(([own]) => own.name !== name));
      const spare = isFixed && isBounded(start) ? 0n : room - 1n;
      types.set(name, clipped(type, min - spare, max + spare));
      windows.set(name, types.get(name)!);
    }
  }

  const given = new Map(
    [...types].flatMap(([name, type]) => (type.kind === 'int' ? [[name, intervalOfType(type)]] : [])),
  );
  const integerType = (event: number, param: Variable): Type => {
    const name = paramName(event, param);
    const isChosen = question.inputs.get(event)?.has(param.name);
    const needs = actions.flatMap((action): (Interval | undefined)[] => {
      const bounds = action.event === event ? boundsOf(action.condition, given) : undefined;
      if (!bounds) return [];
      const own = bounds.get(name);
      return [isBounded(own) ? own : comparedWith(name, [...termsOf(action), ...shown(event)], bounds)];
    });
    if (isChosen) needs.push(comparedWith(name, [TRUE, ...told], given));
    const bounded = needs.filter(isBounded);
    const { min, max } = hull([{ min: 0n, max: 0n }, ...bounded]) as { min: bigint; max: bigint };
    if (bounded.length === needs.length) return clipped(param.type, min - MARGIN, max + MARGIN);
    inexact ??= `${model.events[event]!.name}.${param.name} has infinitely many values that matter. Give it a range, such as 0..999.`;
    return clipped(param.type, min - room, max + room);
  };
  for (const event of visibilities.keys()) {
    for (const param of model.events[event]!.params) {
      const { type } = param;
      // No term reads a real, so two of them stand for all.
      const stand = type.kind === 'string' ? strings : type.kind === 'real' ? ({ kind: 'bool' } as const) : undefined;
      types.set(paramName(event, param), sizeOf(type) === undefined ? (stand ?? integerType(event, param)) : type);
    }
  }
  return { types, windows, inexact };
}
