// What the type checker knows of an expression: its sort, or the layout of a compound value.
import { countOf } from './data-types.js';
import type { DataType } from './data-types.js';
import { keysOfType, labelOf } from './data.js';
import type { Data } from './data.js';
import { isBits, sortOf } from './types.js';
import type { Sort } from './types.js';

/** `literal` is built from integer literals alone and takes the sort of its context; `faulty` fits anywhere. */
export type Scalar = Sort | 'literal' | 'faulty';

export interface ArrayShape {
  readonly kind: 'array';
  readonly item: Shape;
  readonly length: number;
  /** Of a map: the shape of its keys, and all of them. */
  readonly key?: Shape;
  readonly keys?: readonly Data[];
  /** Written out in `[ ]`, so that it can be a set or a map as well. */
  readonly written?: true;
}

export interface RecordShape {
  readonly kind: 'record';
  readonly fields: ReadonlyMap<string, Shape>;
  /** Written out in `{ }`, so that it can be a map as well. */
  readonly written?: true;
}

export interface SetShape {
  readonly kind: 'set';
  readonly item: Shape;
}

export type Shape = Scalar | ArrayShape | RecordShape | SetShape;

export const isScalar = (shape: Shape): shape is Scalar => typeof shape === 'string';
export const kindOf = (shape: Shape): string => (isScalar(shape) ? 'scalar' : shape.kind);
export const isNumeric = (shape: Shape): boolean =>
  shape === 'int' || shape === 'real' || (isScalar(shape) && isBits(shape as Sort));
const isWritten = (shape: Shape): boolean => !isScalar(shape) && shape.kind !== 'set' && shape.written === true;

export const labelsOf = ({ keys, length }: ArrayShape): string[] =>
  keys ? keys.map((key) => labelOf(key)!) : Array.from({ length }, (_, i) => String(i));

export function shapeOfType(type: DataType): Shape {
  switch (type.kind) {
    case 'array':
      return { kind: 'array', length: type.length, item: shapeOfType(type.item) };
    case 'map': {
      const keys = keysOfType(type.key);
      const item = shapeOfType(type.item);
      return { kind: 'array', length: countOf(type.key)!, item, ...(keys && { keys, key: shapeOfType(type.key) }) };
    }
    case 'set':
      return { kind: 'set', item: shapeOfType(type.member) };
    case 'record':
      return { kind: 'record', fields: new Map(type.fields.map(([name, field]) => [name, shapeOfType(field)])) };
    default:
      return sortOf(type);
  }
}

/** The shape that two operands share. If they have none it is the first's, and checking the second against it says so. */
export function join(a: Shape, b: Shape): Shape {
  if (a === b) return a;
  if (a === 'literal' || b === 'literal') return a === 'literal' ? b : a;
  if (a === 'faulty' || b === 'faulty') return a === 'faulty' ? b : a;
  if (isScalar(a) || isScalar(b)) return a;
  if (isWritten(a) && !isWritten(b)) return join(b, a);
  if (a.kind !== 'record') return b.kind === 'record' ? a : { ...a, item: join(a.item, b.item) };
  if (b.kind !== 'record') return a;
  return { ...a, fields: new Map([...a.fields].map(([name, own]) => [name, join(own, b.fields.get(name) ?? own)])) };
}

/** With nothing left open: a literal is an integer, a list an array, and `{ a: 1 }` a record. */
export function settled(shape: Shape): Shape {
  if (isScalar(shape)) return shape === 'literal' || shape === 'faulty' ? 'int' : shape;
  if (shape.kind === 'set') return { kind: 'set', item: settled(shape.item) };
  if (shape.kind === 'record')
    return { kind: 'record', fields: new Map([...shape.fields].map(([name, own]) => [name, settled(own)])) };
  const { written: _written, ...array } = shape;
  return { ...array, item: settled(shape.item) };
}

/** Whether a value can stand where another shape is expected. What is written out is checked later, part by part. */
export function fits(found: Shape, expected: Shape): boolean {
  if (found === expected || found === 'faulty') return true;
  if (isScalar(found) || isScalar(expected)) return found === 'literal' && isNumeric(expected);
  if (found.kind === 'record') {
    if (found.written) return expected.kind !== 'set';
    if (expected.kind !== 'record' || expected.fields.size !== found.fields.size) return false;
    return [...found.fields].every(([name, own]) => expected.fields.has(name) && fits(own, expected.fields.get(name)!));
  }
  if (expected.kind === 'record') return false;
  if (found.kind === 'set')
    return expected.kind === 'set' && (found.item === 'literal' || fits(found.item, expected.item));
  if (found.written) return expected.kind === 'set' || expected.length === found.length;
  if (expected.kind === 'set' || expected.length !== found.length || !fits(found.item, expected.item)) return false;
  if (found.keys === expected.keys) return true;
  const labels = new Set(labelsOf(expected));
  return labelsOf(found).every((label) => labels.has(label));
}

const MOST_KEYS = 6;

export function describe(shape: Shape): string {
  if (isScalar(shape)) return settled(shape) as Sort;
  if (shape.kind === 'set') return `set of ${describe(shape.item)}`;
  if (shape.kind === 'record')
    return `{ ${[...shape.fields].map(([name, own]) => `${name}: ${describe(own)}`).join(', ')} }`;
  if (!shape.keys) return shape.length === 0 ? 'an empty list' : `${shape.length} of ${describe(shape.item)}`;
  const keys = isScalar(shape.key!) ? `[${abridged(labelsOf(shape))}]` : describe(shape.key!);
  return `${keys} -> ${describe(shape.item)}`;
}

export const abridged = (names: readonly string[]): string =>
  [...names.slice(0, MOST_KEYS), ...(names.length > MOST_KEYS ? ['…'] : [])].join(', ');

/** The same text for shapes in which an expression means the same. */
export function keyOf(shape: Shape): string {
  if (isScalar(shape)) return shape;
  if (shape.kind === 'record') return `{${[...shape.fields].map(([name, own]) => `${name}:${keyOf(own)}`)}}`;
  return `${shape.kind === 'set' ? 'set' : shape.keys ? labelsOf(shape) : shape.length} of ${keyOf(shape.item)}`;
}
