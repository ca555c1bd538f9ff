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

/** The lists and the words that a type is made of. */
function atomsIn(syntax: TypeSyntax): TypeSyntax[] {
  if (syntax.kind === 'of') return atomsIn(syntax.item);
  if (syntax.kind === 'map') return [syntax.key, syntax.item].flatMap(atomsIn);
  return syntax.kind === 'record' ? syntax.fields.flatMap(([, field]) => atomsIn(field)) : [syntax];
}

/** The members of all enumerations in a type. */
export const membersIn = (syntax: TypeSyntax): string[] =>
  atomsIn(syntax).flatMap((atom) => (atom.kind === 'list' ? atom.members.filter(isIdentifier) : []));

/** Named types, each after those that it uses. `circular` holds those that use themselves, or such a type. */
export function inOrderOfUse<T extends readonly [name: string, type: unknown, ...unknown[]]>(
  definitions: readonly T[],
  isKnown: (name: string) => boolean,
): { ordered: T[]; circular: T[] } {
  const users = new Map(definitions.filter(([name]) => !isKnown(name)).map(([name]) => [name, [] as T[]]));
  const awaited = new Map<T, number>();
  for (const definition of definitions) {
    const words = atomsIn(parseType(definition[1])).flatMap((atom) =>
      atom.kind === 'word' && users.has(atom.text) ? atom.text : [],
    );
    for (const word of words) users.get(word)!.push(definition);
    awaited.set(definition, words.length);
  }
  const ordered = definitions.filter((definition) => awaited.get(definition) === 0);
  for (const [name] of ordered)
    for (const user of users.get(name)?.splice(0) ?? [])
      if (awaited.set(user, awaited.get(user)! - 1).get(user) === 0) ordered.push(user);
  return { ordered, circular: definitions.filter((definition) => awaited.get(definition)! > 0) };
}
