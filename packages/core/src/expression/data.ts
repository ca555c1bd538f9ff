// The value of an expression while it is compiled: a term, or a compound value whose leaves are terms.
import { number } from './build.js';
import { combinations, countOf, isCompound, leavesOf } from './data-types.js';
import type { DataType } from './data-types.js';
import { joined, negation, node, relate, total, valueOf } from './nodes.js';
import { FALSE, TRUE, constant, isFalse, isTrue, referenceTo, treeSize } from './term.js';
import type { Term } from './term.js';
import { allValues, formatValue, hasType, isBits, sizeOf, sortOf, widthOf } from './types.js';
import type { Sort, Type } from './types.js';

/** An array, a map or a record. Its entries are labelled by the {@link labelOf} their key, or by the name of their field. */
export interface Table {
  readonly kind: 'array' | 'record';
  readonly entries: ReadonlyMap<string, Data>;
  /** Of a map, in the order of its entries. Without them, an array counts from 0. */
  readonly keys?: readonly Data[];
}

/** A value that is in a set where `when` holds. */
export interface Member {
  readonly value: Data;
  readonly when: Term;
}

export interface SetData {
  readonly kind: 'set';
  /** The constants that it may hold, by their label. */
  readonly known: ReadonlyMap<string, Member>;
  /** Members that depend on a name, as `x` in `s + [x]`. They may equal each other, or a known one. */
  readonly computed: readonly Member[];
}

export type Data = Term | Table | SetData;

export const isTerm = (data: Data): data is Term => 'op' in data;
export const arrayOf = (items: readonly Data[], keys?: readonly Data[]): Table => ({
  kind: 'array',
  entries: new Map(items.map((item, i) => [keys ? labelOf(keys[i]!)! : String(i), item])),
  ...(keys && { keys }),
});
export const membersOf = ({ known, computed }: SetData): Member[] => [...computed, ...known.values()];

// These leave out what is plainly neutral, which sets have a lot of. They drop no operand that could lack a value.
const every = (terms: readonly Term[]): Term =>
  joined(
    'and',
    terms.filter((term) => !isTrue(term)),
  );
const some = (terms: readonly Term[]): Term =>
  joined(
    'or',
    terms.filter((term) => !isFalse(term)),
  );
const not = (term: Term): Term => (term.op === 'const' ? constant(!term.value, 'bool') : negation(term));

/** The same text for equal constants, whatever the order of their fields. `undefined` for anything else. */
export function labelOf(data: Data): string | undefined {
  if (isTerm(data)) {
    const value = valueOf(data);
    return value === undefined ? undefined : formatValue(value, data.sort);
  }
  if (data.kind === 'set') {
    const held = [...data.known].map(([label, { when }]) => [label, valueOf(when)] as const);
    if (data.computed.length > 0 || held.some(([, value]) => value === undefined)) return undefined;
    return `[${held.flatMap(([label, value]) => (value ? label : [])).sort()}]`;
  }
  const entries = [...data.entries].map(([label, item]) => [label, labelOf(item)]);
  return entries.some(([, own]) => own === undefined) ? undefined : `{${entries.map((own) => own.join(':')).sort()}}`;
}

export function setOf(members: Iterable<Member>): SetData {
  const [known, computed] = [new Map<string, Member>(), [] as Member[]];
  for (const member of members) {
    const label = labelOf(member.value);
    const earlier = label === undefined ? undefined : known.get(label);
    if (label === undefined) computed.push(member);
    else known.set(label, earlier ? { ...member, when: some([earlier.when, member.when]) } : member);
  }
  return { kind: 'set', known, computed };
}

/** Whether a type's values are 0, 1, 2 and so on, so that a map over it is an array. */
const countsFromZero = (type: DataType): boolean =>
  type.kind === 'bits' || (type.kind === 'int' && type.min === 0n && type.max === sizeOf(type)! - 1n);

export const keysOfType = (key: DataType): Data[] | undefined => (countsFromZero(key) ? undefined : valuesOfType(key));

/** A value of a type, with its leaves taken in order from `next`. */
function assemble(type: DataType, next: () => Term): Data {
  switch (type.kind) {
    case 'array':
    case 'map': {
      const length = type.kind === 'array' ? type.length : countOf(type.key)!;
      const items = Array.from({ length }, () => assemble(type.item, next));
      return arrayOf(items, type.kind === 'map' ? keysOfType(type.key) : undefined);
    }
    case 'set':
      return setOf(valuesOfType(type.member).map((value) => ({ value, when: next() })));
    case 'record':
      return { kind: 'record', entries: new Map(type.fields.map(([name, field]) => [name, assemble(field, next)])) };
    default:
      return next();
  }
}

const listedValues = new WeakMap<DataType, Data[]>();

/** Every value of a finite type, in its own order. */
export function valuesOfType(type: DataType): Data[] {
  const constants = (own: Type): Term[] => allValues(own).map((value) => constant(value, sortOf(own)));
  if (!isCompound(type)) return constants(type);
  if (!listedValues.has(type)) {
    const all = combinations(leavesOf('', type).map((leaf) => constants(leaf.type)));
    listedValues.set(
      type,
      all.map((leaves) => assemble(type, () => leaves.shift()!)),
    );
  }
  return listedValues.get(type)!;
}

/** The type of each reference that {@link dataOf} made. */
const declaredTypes = new WeakMap<Term, Type>();

/** What the name of a variable or a parameter stands for. */
export function dataOf(name: string, type: DataType): Data {
  const leaves = leavesOf(name, type).values();
  return assemble(type, () => {
    const leaf = leaves.next().value!;
    const term = referenceTo(leaf);
    declaredTypes.set(term, leaf.type);
    return term;
  });
}

/** Whether the type of a plain variable or parameter shows that it is always one of some constants. */
export function isAlwaysAmong(data: Data, labels: Pick<ReadonlyMap<string, unknown>, 'size' | 'has'>): boolean {
  const type = isTerm(data) ? declaredTypes.get(data) : undefined;
  if (!type || (sizeOf(type) ?? Infinity) > labels.size) return false;
  return allValues(type).every((value) => labels.has(formatValue(value, sortOf(type))));
}

/** The leaves of a value, in order. Those of a set say which of its known members it holds. */
export function leavesIn(data: Data): Term[] {
  if (isTerm(data)) return [data];
  if (data.kind !== 'set') return [...data.entries.values()].flatMap(leavesIn);
  return [...data.known.values()].map(({ value }) => has(data, value));
}

/** About how many terms it takes to go through a value once. */
export function costOf(data: Data): number {
  if (isTerm(data)) return 1;
  if (data.kind !== 'set') return [...data.entries.values()].reduce((all, item) => all + costOf(item), 0);
  const [first] = membersOf(data);
  return 1 + (data.known.size + data.computed.length) * (1 + data.computed.length) * (first ? costOf(first.value) : 0);
}

/** How many terms a value has once nothing in it is shared, as when it is evaluated. */
export function sizeWrittenOut(data: Data): number {
  if (isTerm(data)) return treeSize(data);
  const parts =
    data.kind === 'set' ? membersOf(data).flatMap(({ value, when }) => [value, when]) : [...data.entries.values()];
  return parts.reduce((all, part) => all + sizeWrittenOut(part), 0);
}

/** Whether a set holds a value. The computed members come first, so that one that has no value is noticed. */
export function has({ known, computed }: SetData, value: Data): Term {
  const label = labelOf(value);
  const among = (members: readonly Member[]): Term[] =>
    members.map((own) => every([own.when, equal(value, own.value)]));
  if (label !== undefined) return some([...among(computed), known.get(label)?.when ?? FALSE]);
  // With nothing to compare it to, the value is still evaluated.
  if (known.size + computed.length === 0) return negation(equal(value, value));
  const constants = [...known.values()].map((own) => every([equal(value, own.value), own.when]));
  return some([...among(computed), ...constants]);
}

/** For two values of one shape. */
export function equal(a: Data, b: Data): Term {
  if (isTerm(a)) return relate('==', a, b as Term);
  if (a.kind !== 'set') {
    const parts = [...a.entries].map(([label, item]) => equal(item, (b as Table).entries.get(label)!));
    return joined(
      'and',
      parts.flatMap((part) => (part.op === 'and' ? part.args : part)),
    );
  }
  const other = b as SetData;
  const alike = [...new Map([...a.known, ...other.known]).values()].map(({ value }) => {
    const [mine, yours] = [has(a, value), has(other, value)];
    if (mine.op !== 'const' && yours.op !== 'const') return relate('==', mine, yours);
    const [settled, open] = mine.op === 'const' ? [mine, yours] : [yours, mine];
    return isTrue(settled) ? open : not(open);
  });
  const within = (own: SetData, whole: SetData): Term[] =>
    own.computed
      .filter(({ value }) => !isAlwaysAmong(value, own.known) && !isAlwaysAmong(value, whole.known))
      .map(({ value, when }) => some([not(when), has(whole, value)]));
  return every([...within(a, other), ...within(other, a), ...alike]);
}

/** Joins values of one shape leaf by leaf, as `if` and an index do. `pick` chooses among terms as they would among the values. */
export function merge(values: readonly Data[], pick: (terms: readonly Term[]) => Term): Data {
  const first = values[0]!;
  if (isTerm(first)) return pick(values as readonly Term[]);
  if (first.kind !== 'set') {
    const at = (label: string): Data[] => values.map((own) => (own as Table).entries.get(label)!);
    return { ...first, entries: new Map([...first.entries.keys()].map((label) => [label, merge(at(label), pick)])) };
  }
  const sets = values as readonly SetData[];
  const known = [...new Map(sets.flatMap((own) => [...own.known]))].map(
    ([label, { value }]) =>
      [label, { value, when: pick(sets.map((own) => own.known.get(label)?.when ?? FALSE)) }] as const,
  );
  const computed = sets.flatMap((own, i) =>
    own.computed.map(({ value, when }) => ({ value, when: pick(sets.map((_, j) => (i === j ? when : FALSE))) })),
  );
  return { kind: 'set', known: new Map(known), computed };
}

export const choose = (condition: Term, a: Data, b: Data): Data =>
  merge([a, b], ([yes, no]) => node('if', yes!.sort, [condition, yes!, no!]));

/** The keys that an index can equal, each with its item. Integers and bit vectors index each other's arrays. */
export function candidatesFor({ entries, keys }: Table, index: Data): (readonly [key: Data, item: Data])[] {
  const pairs = [...entries.values()].map((item, i) => [keys?.[i] ?? number(BigInt(i), 'int'), item] as const);
  if (!isTerm(index) || !isBits(index.sort)) return pairs;
  const bits: Type = { kind: 'bits', width: widthOf(index.sort) };
  return pairs.flatMap(([key, item]) => {
    const value = valueOf(key as Term)!;
    return hasType(value, bits) ? [[constant(value, index.sort), item] as const] : [];
  });
}

/** The item at an index. It has no value where the index is no key. */
export function itemAt(table: Table, index: Data): Data {
  const label = labelOf(index);
  if (label !== undefined && table.entries.has(label)) return table.entries.get(label)!;
  const all = candidatesFor(table, index);
  const candidates = label === undefined ? all : all.slice(0, 1);
  // A compound key goes by its position, and so does an index that can be no key.
  const byPosition = !isTerm(index) || candidates.length === 0;
  const position = byPosition
    ? positionOf(
        index,
        candidates.map(([key]) => key),
      )
    : index;
  const items = candidates.length > 0 ? candidates.map(([, item]) => item) : [...table.entries.values()].slice(0, 1);
  const keys = items.map((_, i) => (byPosition ? number(BigInt(i), 'int') : (candidates[i]![0] as Term)));
  return merge(items, (terms) =>
    node('item', terms[0]!.sort, [position, ...terms.flatMap((term, i) => [keys[i]!, term])]),
  );
}

/** Counted from 0, or -1 if the value is none of the keys. */
function positionOf(value: Data, keys: readonly Data[]): Term {
  const int = (own: number): Term => number(BigInt(own), 'int');
  const shares = keys.map((key, i) => node('if', 'int', [equal(value, key), int(i + 1), int(0)]));
  return node('-', 'int', [total(shares, 'int'), int(1)]);
}

/** The members of a set, of which no two that it holds are equal. */
export function distinctMembers(set: SetData): Member[] {
  const known = [...set.known.values()].map(({ value }) => ({ value, when: has(set, value) }));
  const constants = known.map(({ value }) => ({ value, when: TRUE }));
  return [
    ...known,
    ...set.computed.flatMap((member, i) => {
      if (isAlwaysAmong(member.value, set.known)) return [];
      const earlier = setOf([...constants, ...set.computed.slice(0, i)]);
      return { value: member.value, when: every([member.when, not(has(earlier, member.value))]) };
    }),
  ];
}

export const countWhere = (conditions: readonly Term[], sort: Sort): Term =>
  total(
    conditions.map((term) => node('if', sort, [term, number(1n, sort), number(0n, sort)])),
    sort,
  );

/** The members of `set` that `other` holds, or those that it does not. */
export const restricted = (set: SetData, other: SetData, held: boolean): SetData =>
  setOf(
    membersOf(set).map(({ value, when }) => {
      const test = held ? has(other, value) : not(has(other, value));
      // A known member's condition reads the set's own index, and a computed one has a value only where its condition holds.
      return { value, when: every(labelOf(value) === undefined ? [when, test] : [test, when]) };
    }),
  );

/** Where a set holds nothing but some constants. */
export function staysAmong(set: SetData, constants: SetData['known']): Term[] {
  const allowed = setOf([...constants.values()].map(({ value }) => ({ value, when: TRUE })));
  return [
    ...[...set.known].flatMap(([label, { when }]) => (constants.has(label) ? [] : not(when))),
    ...set.computed.flatMap(({ value, when }) =>
      isAlwaysAmong(value, constants) ? [] : some([not(when), has(allowed, value)]),
    ),
  ].filter((term) => !isTrue(term));
}
