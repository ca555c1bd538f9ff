import { compileExpression } from '../expression/compile.js';
import { countOf, depthOf, formatDataType, leafCount } from '../expression/data-types.js';
import type { DataType } from '../expression/data-types.js';
import { typeAdvice } from '../expression/foreign-forms.js';
import { fixed } from '../expression/nodes.js';
import type { Scope } from '../expression/scope.js';
import { isIdentifier, parseValue } from '../expression/types.js';
import type { Type } from '../expression/types.js';
import { LIMITS } from '../limits.js';
import { didYouMean } from '../suggest.js';
import type { Part, Path } from './document.js';
import { nameOf, quote } from './reader.js';
import type { Reader } from './reader.js';
import { parseType } from './type-syntax.js';
import type { TypeSyntax } from './type-syntax.js';

export const BASIC_TYPES: ReadonlyMap<string, DataType | undefined> = new Map<string, Type>([
  ['bool', { kind: 'bool' }],
  ['int', { kind: 'int' }],
  ['nat', { kind: 'int', min: 0n }],
  ['real', { kind: 'real' }],
  ['string', { kind: 'string' }],
]);

export function checkIdentifier(reader: Reader, name: string, path: Path, part?: Part): void {
  if (isIdentifier(name)) return;
  const rule = 'Use letters, digits and _, start with a letter, and avoid keywords.';
  reader.error('invalid-name', `A guard could not mention ${quote(name)}. ${rule}`, path, part);
}

export function readType(reader: Reader, value: unknown, root: Path, scope: Scope): DataType | undefined {
  const invalid = (message: string, at: Path): undefined => reader.error('invalid-type', message, [...root, ...at]);
  const tooLarge = (at: Path): undefined => {
    const message = `An array, a map, a set or a record has ${LIMITS.arrayItems} items and ${LIMITS.arrayLevels} levels at most.`;
    return reader.error('limit-exceeded', message, [...root, ...at]);
  };
  let cause: string | undefined;
  const notConstant = (at: Path): undefined => {
    const text = nameOf(at.reduce((own, key) => (own as Record<string, unknown>)[key], value)).trim();
    return invalid(`The type ${quote(text)} needs constant integers. ${cause}${typeAdvice(text)}`, at);
  };

  function integer(expression: string): bigint | undefined {
    const { term, problems } = compileExpression(expression, 'int', scope);
    const found = term && fixed(term);
    if (found === undefined) cause ??= term ? 'It divides by zero.' : problems[0]?.message;
    return found;
  }

  function word(text: string, at: Path): DataType | undefined {
    if (scope.types.has(text)) return scope.types.get(text);
    const size = /^bits\s*\((.*)\)$/.exec(text)?.[1];
    const width = Number(size === undefined ? undefined : integer(size));
    if (width >= 1 && width <= LIMITS.bitsWidth) return { kind: 'bits', width };
    if (!Number.isNaN(width)) return invalid(`A bit vector has 1 to ${LIMITS.bitsWidth} bits.`, at);
    const bounds = text.split('..');
    const [min, max] = bounds.length === 2 ? bounds.map(integer) : [];
    if (min !== undefined && max !== undefined) {
      return min <= max ? { kind: 'int', min, max } : invalid(`The range ${text} is empty.`, at);
    }
    if (cause) return notConstant(at);
    const advice = text.startsWith('[')
      ? ' Inside { }, put a type with a list in single quotes.'
      : ' Use bool, int, nat, lo..hi, real, string, bits(n), [a, b], 4 of bool, set of T, T -> U or { field: T }.';
    return invalid(
      `Unknown type ${quote(text)}.${typeAdvice(text) || didYouMean(text, scope.types.keys()) || advice}`,
      at,
    );
  }

  function listed(members: readonly string[], at: Path): Type | undefined {
    if (members.length === 0) return invalid('List at least one member.', at);
    const numbers = members.map((member) => parseValue(member, 'int') as bigint | undefined);
    const numeric = !numbers.includes(undefined);
    const seen = new Set<unknown>();
    members.forEach((member, i) => {
      if (!numeric) checkIdentifier(reader, member, [...root, ...at, i]);
      if (seen.has(numbers[i] ?? member))
        reader.error('duplicate-name', `${quote(member)} is listed twice.`, [...root, ...at, i]);
      seen.add(numbers[i] ?? member);
    });
    if (!numeric) return { kind: 'enum', members: [...new Set(members)] };
    const values = ([...seen] as bigint[]).sort((a, b) => (a < b ? -1 : 1));
    return { kind: 'int', min: values[0]!, max: values.at(-1)!, values };
  }

  function finite(syntax: TypeSyntax, what: string): DataType | undefined {
    const type = read(syntax);
    if (!type || countOf(type) !== undefined) return type;
    return invalid(
      `${what} need a finite type, but ${formatDataType(type)} has infinitely many values. Use a range or an enumeration.`,
      syntax.at,
    );
  }

  function record({ fields, at }: TypeSyntax & { kind: 'record' }): DataType | undefined {
    if (fields.length === 0) return invalid('A record has at least one field.', at);
    const types = new Map<string, DataType>();
    for (const [name, field] of fields) {
      checkIdentifier(reader, name, [...root, ...field.at], 'key');
      if (types.has(name)) return invalid(`The field ${quote(name)} is given twice.`, field.at);
      const type = isIdentifier(name) && read(field);
      if (!type) return undefined;
      types.set(name, type);
    }
    return { kind: 'record', fields: [...types] };
  }

  function unlimited(syntax: TypeSyntax): DataType | undefined {
    const { at } = syntax;
    if (syntax.kind === 'too deep') return tooLarge(at);
    if (syntax.kind === 'word') return word(syntax.text, at);
    if (syntax.kind === 'list') return listed(syntax.members, at);
    if (syntax.kind === 'record') return record(syntax);
    if (syntax.kind === 'map') {
      const key = finite(syntax.key, 'The keys of a map');
      const item = key && read(syntax.item);
      return item && { kind: 'map', key: key!, item };
    }
    if (syntax.head === 'set' && !scope.constants.has('set')) {
      const member = finite(syntax.item, 'The members of a set');
      return member && { kind: 'set', member };
    }
    const item = read(syntax.item);
    const length = item && integer(syntax.head);
    if (length === undefined) return item && cause ? notConstant(at) : undefined;
    return length < 1
      ? invalid('An array has at least one item.', at)
      : { kind: 'array', length: Number(length), item: item! };
  }

  function read(syntax: TypeSyntax): DataType | undefined {
    const type = unlimited(syntax);
    const fits = !type || (leafCount(type) <= LIMITS.arrayItems && depthOf(type) <= LIMITS.arrayLevels);
    return fits ? type : tooLarge(syntax.at);
  }

  return read(parseType(value));
}
