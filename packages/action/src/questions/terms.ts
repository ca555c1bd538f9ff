import type { Term, Variable } from '@efa/core';
import { and, conjuncts, freeVariables, holds, sortOf } from '@efa/core/internal';

type Rename = (name: string) => string;

/** These say where and how something is written, and not what it means. */
const SPELLING: ReadonlySet<string> = new Set(['location', 'source', 'whole']);

/** A copy of any plain data, with other names for the variables and the members of enumerations in it. It has no spelling. */
export function renamed<T>(data: T, variable: Rename, member: Rename = (name) => name): T {
  // Terms share subterms.
  const done = new Map<object, unknown>();
  const visit = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (!done.has(value)) done.set(value, copy(value));
    return done.get(value);
  };
  const copy = (value: object): unknown => {
    if (Array.isArray(value)) return value.map(visit);
    if (value instanceof Set) return new Set([...value].map(visit));
    if (value instanceof Map) return new Map(visit([...value]) as [unknown, unknown][]);
    const fields = Object.entries(value).filter(([key]) => !SPELLING.has(key));
    const own = Object.fromEntries(fields.map(([key, field]) => [key, visit(field)]));
    if (own.op === 'var' || ('type' in own && 'name' in own)) own.name = variable(own.name as string);
    if (own.op === 'const' && own.sort === 'enum') own.value = member(own.value as string);
    if (own.kind === 'enum') own.members = (own.members as string[]).map((name) => member(name));
    return own;
  };
  return visit(data) as T;
}

export const namesIn = (...terms: (Term | undefined)[]): string[] => [
  ...new Set(terms.flatMap((term) => (term ? [...freeVariables(term).keys()] : []))),
];

/** The first declaration of each variable that some terms read; `undefined` if one is missing, or has another sort. */
export function declaring(terms: readonly Term[], variables: readonly Variable[]): Variable[] | undefined {
  const declared = new Map(variables.toReversed().map((variable) => [variable.name, variable]));
  const fits = terms.every((term) =>
    [...freeVariables(term).values()].every(({ name, sort }) => {
      const own = declared.get(name);
      return own && sortOf(own.type) === sort;
    }),
  );
  return fits ? namesIn(...terms).map((name) => declared.get(name)!) : undefined;
}

/** The conjuncts of a predicate that bear on some variables, if only through others. */
export function bearingOn(names: readonly string[], predicate: Term): Term {
  const all = conjuncts(holds(predicate));
  const [reached, taken] = [new Set(names), new Set<Term>()];
  for (let before = -1; before < taken.size;) {
    before = taken.size;
    for (const own of all) {
      if (taken.has(own) || !namesIn(own).some((name) => reached.has(name))) continue;
      taken.add(own);
      for (const name of namesIn(own)) reached.add(name);
    }
  }
  return and(all.filter((own) => taken.has(own)));
}
