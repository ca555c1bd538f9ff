// Compound types. A value of one is flattened to its leaves, each a variable or a parameter of its own, so no method needs to know of them.
import { allValues, formatType, formatValue, sizeOf, sortOf } from './types.js';
import type { Type } from './types.js';

export type CompoundType =
  | { readonly kind: 'array'; readonly length: number; readonly item: DataType }
  | { readonly kind: 'map'; readonly key: DataType; readonly item: DataType }
  | { readonly kind: 'set'; readonly member: DataType }
  | { readonly kind: 'record'; readonly fields: readonly (readonly [name: string, type: DataType])[] };

export type DataType = Type | CompoundType;

/** A variable or a parameter of a compound type, as its file declares it. */
export interface Whole {
  readonly name: string;
  readonly type: CompoundType;
}

export interface Leaf {
  readonly name: string;
  readonly type: Type;
  readonly whole?: Whole;
}

const COMPOUND: ReadonlySet<string> = new Set(['array', 'map', 'set', 'record']);
export const isCompound = (type: DataType): type is CompoundType => COMPOUND.has(type.kind);

/** The name under which a file declares a variable or a parameter: `docs` for `docs[0].word`. */
export const declaredName = ({ name, whole }: Pick<Leaf, 'name' | 'whole'>): string => whole?.name ?? name;

/** How many values a type has: `undefined` if infinitely many, and `Infinity` if too many to count. */
export function countOf(type: DataType): number | undefined {
  const power = (base: number | undefined, exponent: number | undefined): number | undefined =>
    base === undefined || exponent === undefined ? undefined : base ** exponent;
  switch (type.kind) {
    case 'array':
      return power(countOf(type.item), type.length);
    case 'map':
      return power(countOf(type.item), countOf(type.key));
    case 'set':
      return power(2, countOf(type.member));
    case 'record': {
      const counts = type.fields.map(([, field]) => countOf(field));
      return counts.includes(undefined) ? undefined : counts.reduce((all, count) => all! * count!, 1);
    }
    default:
      return sizeOf(type) === undefined ? undefined : Number(sizeOf(type));
  }
}

export function leafCount(type: DataType): number {
  if (type.kind === 'array') return type.length * leafCount(type.item);
  if (type.kind === 'map') return countOf(type.key)! * leafCount(type.item);
  if (type.kind === 'set') return countOf(type.member)!;
  return type.kind === 'record' ? type.fields.reduce((all, [, field]) => all + leafCount(field), 0) : 1;
}

export function depthOf(type: DataType): number {
  if (!isCompound(type)) return 0;
  if (type.kind === 'record') return 1 + type.fields.reduce((most, [, field]) => Math.max(most, depthOf(field)), 0);
  if (type.kind === 'set') return 1 + depthOf(type.member);
  return 1 + Math.max(depthOf(type.item), type.kind === 'map' ? depthOf(type.key) : 0);
}

export function formatDataType(type: DataType): string {
  switch (type.kind) {
    case 'array':
      return `${type.length} of ${formatDataType(type.item)}`;
    case 'map': {
      const key = formatDataType(type.key);
      return `${isCompound(type.key) && type.key.kind !== 'record' ? `(${key})` : key} -> ${formatDataType(type.item)}`;
    }
    case 'set':
      return `set of ${formatDataType(type.member)}`;
    case 'record':
      return `{ ${type.fields.map(([name, field]) => `${name}: ${formatDataType(field)}`).join(', ')} }`;
    default:
      return formatType(type);
  }
}

/** Each way to take one item from every list. The last list changes fastest. */
export const combinations = <T>(lists: readonly (readonly T[])[]): T[][] =>
  lists.reduce<T[][]>((all, list) => all.flatMap((rest) => list.map((item) => [...rest, item])), [[]]);

/** Every value of a finite type as an expression writes it, in the type's own order. */
export function literalsOfType(type: DataType): string[] {
  const listed = (items: readonly string[]): string => `[${items.join(', ')}]`;
  switch (type.kind) {
    case 'array':
    case 'map': {
      const length = type.kind === 'array' ? type.length : countOf(type.key)!;
      return combinations(Array<string[]>(length).fill(literalsOfType(type.item))).map(listed);
    }
    case 'set':
      return combinations(literalsOfType(type.member).map((member) => [[], [member]])).map((own) => listed(own.flat()));
    case 'record':
      return combinations(
        type.fields.map(([name, field]) => literalsOfType(field).map((own) => `${name}: ${own}`)),
      ).map((fields) => `{ ${fields.join(', ')} }`);
    default:
      return allValues(type).map((value) => formatValue(value, sortOf(type)));
  }
}

const BOOL: Type = { kind: 'bool' };

/** The parts of a compound type in order, each with the step that leads to it. */
export function partsOfType(type: CompoundType): (readonly [step: string, type: DataType])[] {
  if (type.kind === 'array') return Array.from({ length: type.length }, (_, i) => [`[${i}]`, type.item]);
  if (type.kind === 'map') return literalsOfType(type.key).map((key) => [`[${key}]`, type.item]);
  if (type.kind === 'set') return literalsOfType(type.member).map((member) => [`{${member}}`, BOOL]);
  return type.fields.map(([name, field]) => [`.${name}`, field]);
}

/** The single values that a variable or a parameter stands for, in the order in which the intruder sees them. */
export function leavesOf(name: string, type: DataType): Leaf[] {
  if (!isCompound(type)) return [{ name, type }];
  const whole = { name, type };
  const below = (path: string, own: DataType): Leaf[] =>
    isCompound(own)
      ? partsOfType(own).flatMap(([step, part]) => below(path + step, part))
      : [{ name: path, type: own, whole }];
  return below(name, type);
}
