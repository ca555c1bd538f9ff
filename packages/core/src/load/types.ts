import { evaluate } from '../expression/evaluate.js';
import { compileExpression } from '../expression/compile.js';
import type { Scope } from '../expression/scope.js';
import { KEYWORDS, formatType, isIdentifier, parseValue } from '../expression/types.js';
import type { Type } from '../expression/types.js';
import { LIMITS } from '../limits.js';
import type { Variable } from '../model/model.js';
import { didYouMean } from '../suggest.js';
import type { Part, Path } from './document.js';
import { nameOf, quote } from './reader.js';
import type { Reader } from './reader.js';

/** A type as a model writes it. An array has a length for each level. */
export interface Declared {
  readonly item: Type;
  readonly shape: readonly number[];
}

const single = (item: Type | undefined): Declared | undefined => item && { item, shape: [] };
export const itemCount = ({ shape }: Declared): number => shape.reduce((all, length) => all * length, 1);

/** The single values that something of this type stands for: `pin[0]`, `pin[1]` and so on. */
export function leavesOf(name: string, { item, shape: [length, ...shape] }: Declared): Variable[] {
  if (length === undefined) return [{ name, type: item }];
  return Array.from({ length }, (_, i) => leavesOf(`${name}[${i}]`, { item, shape })).flat();
}

export const formatDeclared = ({ item, shape }: Declared): string => [...shape, formatType(item)].join(' of ');

export const BASIC_TYPES: ReadonlyMap<string, Declared | undefined> = new Map([
  ['bool', single({ kind: 'bool' })],
  ['int', single({ kind: 'int' })],
  ['nat', single({ kind: 'int', min: 0n })],
  ['real', single({ kind: 'real' })],
  ['string', single({ kind: 'string' })],
]);

/** Only after a value is `of` this word: elsewhere it may be a constant. */
const OF = new RegExp(`(?<=[\\p{ID_Continue})])(?<!\\b(?:${[...KEYWORDS].join('|')}))\\s+of\\b\\s*`, 'u');

/** The lengths of a type's levels as written, and the type of its items. */
function split(value: unknown): { lengths: string[]; item: string | string[] } {
  if (Array.isArray(value)) return { lengths: [], item: value.map(nameOf) };
  const lengths = nameOf(value).trim().split(OF);
  const item = lengths.pop()!;
  const list = lengths.length > 0 ? /^\[(.*)\]$/s.exec(item)?.[1]?.trim() : undefined;
  return { lengths, item: list === undefined ? item : list ? list.split(',').map((member) => member.trim()) : [] };
}

export function membersOf(value: unknown): string[] {
  const { item } = split(typeof value === 'string' || Array.isArray(value) ? value : '');
  return Array.isArray(item) ? item.filter(isIdentifier) : [];
}

export function checkIdentifier(reader: Reader, name: string, path: Path, part?: Part): void {
  if (isIdentifier(name)) return;
  const rule = 'Use letters, digits and _, start with a letter, and avoid keywords.';
  reader.error('invalid-name', `A guard could not mention ${quote(name)}. ${rule}`, path, part);
}

export function readType(
  reader: Reader,
  value: unknown,
  path: Path,
  named: ReadonlyMap<string, Declared | undefined>,
  scope: Scope,
): Declared | undefined {
  const invalid = (message: string): undefined => reader.error('invalid-type', message, path);
  let cause: string | undefined;
  const notConstant = (): undefined =>
    invalid(`The type ${quote(nameOf(value).trim())} needs constant integers. ${cause}`);

  function integer(expression: string): bigint | undefined {
    const { term, problems } = compileExpression(expression, 'int', scope);
    const found = term && evaluate(term, new Map());
    if (found === undefined) cause ??= term ? 'It divides by zero.' : problems[0]?.message;
    return found as bigint | undefined;
  }

  function scalar(text: string): Type | undefined {
    const size = /^bits\s*\((.*)\)$/.exec(text)?.[1];
    const width = Number(size === undefined ? undefined : integer(size));
    if (width >= 1 && width <= LIMITS.bitsWidth) return { kind: 'bits', width };
    if (!Number.isNaN(width)) return invalid(`A bit vector has 1 to ${LIMITS.bitsWidth} bits.`);
    const bounds = text.split('..');
    const [min, max] = bounds.length === 2 ? bounds.map(integer) : [];
    if (min !== undefined && max !== undefined) {
      return min <= max ? { kind: 'int', min, max } : invalid(`The range ${text} is empty.`);
    }
    if (cause) return notConstant();
    const advice = text.startsWith('[')
      ? ' Inside { }, put a type with a list in single quotes.'
      : ' Use bool, int, nat, lo..hi, real, string, bits(n), [a, b] or 4 of bool.';
    return invalid(`Unknown type ${quote(text)}.${didYouMean(text, named.keys()) || advice}`);
  }

  function listed(members: readonly string[]): Type | undefined {
    if (members.length === 0) return invalid('List at least one member.');
    const numbers = members.map((member) => parseValue(member, 'int') as bigint | undefined);
    const numeric = !numbers.includes(undefined);
    const seen = new Set<unknown>();
    members.forEach((member, i) => {
      if (!numeric) checkIdentifier(reader, member, [...path, i]);
      if (seen.has(numbers[i] ?? member))
        reader.error('duplicate-name', `${quote(member)} is listed twice.`, [...path, i]);
      seen.add(numbers[i] ?? member);
    });
    if (!numeric) return { kind: 'enum', members: [...new Set(members)] };
    const values = ([...seen] as bigint[]).sort((a, b) => (a < b ? -1 : 1));
    return { kind: 'int', min: values[0]!, max: values.at(-1)!, values };
  }

  const { lengths, item } = split(value);
  const inner = Array.isArray(item) ? single(listed(item)) : named.has(item) ? named.get(item) : single(scalar(item));
  if (!inner || lengths.length === 0) return inner;
  const shape = [...lengths.map((length) => Number(integer(length))), ...inner.shape];
  if (shape.some(Number.isNaN)) return cause ? notConstant() : undefined;
  if (shape.some((length) => length < 1)) return invalid('An array has at least one item.');
  const type = { item: inner.item, shape };
  if (itemCount(type) <= LIMITS.arrayItems && shape.length <= LIMITS.arrayLevels) return type;
  const message = `An array has ${LIMITS.arrayItems} items and ${LIMITS.arrayLevels} levels at most.`;
  return reader.error('limit-exceeded', message, path);
}
