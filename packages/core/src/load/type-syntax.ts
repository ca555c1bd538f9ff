// A type as a file writes it, before its names and constants are known.
import { fieldsOf, inside, outline, splitAtCommas } from '../expression/brackets.js';
import { KEYWORDS, isIdentifier } from '../expression/types.js';
import { LIMITS } from '../limits.js';
import type { Path } from './document.js';
import { nameOf } from './reader.js';
import { isMapping } from './yaml.js';

/** `at` leads from the whole type to the nearest value of the file that holds this part. */
export type TypeSyntax = { readonly at: Path } & (
  | { readonly kind: 'word'; readonly text: string }
  | { readonly kind: 'list'; readonly members: readonly string[] }
  /** `head of item`: an array, or with `set` a set. */
  | { readonly kind: 'of'; readonly head: string; readonly item: TypeSyntax }
  | { readonly kind: 'map'; readonly key: TypeSyntax; readonly item: TypeSyntax }
  | { readonly kind: 'record'; readonly fields: readonly (readonly [name: string, type: TypeSyntax])[] }
  | { readonly kind: 'too deep' }
);

/** Only after a value is `of` this word: elsewhere it may be a constant. */
const OPERATOR = new RegExp(`(?<=[\\p{ID_Continue})])(?<!\\b(?:${[...KEYWORDS].join('|')}))\\s+of\\b|->`, 'u');

export function parseType(value: unknown, at: Path = [], depth = 0): TypeSyntax {
  const inner = (part: unknown, own = at): TypeSyntax => parseType(part, own, depth + 1);
  if (depth > 2 * LIMITS.arrayLevels) return { at, kind: 'too deep' };
  if (Array.isArray(value)) return { at, kind: 'list', members: value.map(nameOf) };
  if (isMapping(value))
    return {
      at,
      kind: 'record',
      fields: Object.entries(value).map(([key, own]) => [nameOf(key), inner(own, [...at, key])]),
    };
  const text = nameOf(value ?? '').trim();
  const operator = OPERATOR.exec(outline(text));
  if (operator) {
    const [head, item] = [text.slice(0, operator.index), inner(text.slice(operator.index + operator[0].length))];
    return operator[0] === '->' ? { at, kind: 'map', key: inner(head), item } : { at, kind: 'of', head, item };
  }
  const [bracketed, list, fields] = [inside(text, '()'), inside(text, '[]'), fieldsOf(text)];
  if (bracketed !== undefined) return inner(bracketed);
  if (list !== undefined) return { at, kind: 'list', members: splitAtCommas(list) };
  return fields
    ? { at, kind: 'record', fields: fields.map(([name, type]) => [name, inner(type)]) }
    : { at, kind: 'word', text };
}

/** The members of all enumerations in a type. */
export function membersIn(syntax: TypeSyntax): string[] {
  switch (syntax.kind) {
    case 'list':
      return syntax.members.filter(isIdentifier);
    case 'of':
      return membersIn(syntax.item);
    case 'map':
      return [syntax.key, syntax.item].flatMap(membersIn);
    case 'record':
      return syntax.fields.flatMap(([, field]) => membersIn(field));
    default:
      return [];
  }
}
