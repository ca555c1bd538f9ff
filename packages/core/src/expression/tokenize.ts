import { UNSEEN, describeCharacter, plainCharacter } from '../characters.js';

/** Offsets into the text of one expression. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Token extends Span {
  readonly kind: 'number' | 'string' | 'word' | 'symbol' | 'end';
  readonly text: string;
}

export class ExpressionSyntaxError extends Error {
  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}

const PATTERNS = [
  ['number', /\d(?:\w|\.\d)*/y],
  ['word', /[\p{ID_Start}_](?:\p{ID_Continue}|(?:\[\d+\])*\.(?=[\p{ID_Start}_]))*/uy],
  ['symbol', /\.\.|\|\||&&|==|!=|<=|>=|<<|>>|[-+*/%~!<>=|^&()[\],.{}:?]/y],
] as const;

const SYNONYMS = new Map(Object.entries({ '||': 'or', '&&': 'and', '!': 'not', '=': '==' }));
const SPELLINGS = new Map(
  Object.entries({
    '≤': '<=',
    '≥': '>=',
    '≠': '!=',
    '×': '*',
    '∧': 'and',
    '∨': 'or',
    '¬': 'not',
    '∈': 'in',
    '∪': '+',
    '∩': '&',
    '∅': '[]',
    '∀': 'all(x in s, …)',
    '∃': 'any(x in s, …)',
  }),
);

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < text.length;) {
    if (/\s/.test(text[at]!)) at++;
    else {
      const token = text[at] === '"' ? readString(text, at) : readToken(text, at);
      tokens.push(token);
      at = token.end;
    }
  }
  const end = tokens.at(-1)?.end ?? 0;
  return [...tokens, { kind: 'end', text: '', start: end, end }];
}

function readToken(text: string, start: number): Token {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    const found = pattern.exec(text)?.[0];
    if (found) return { kind, text: SYNONYMS.get(found) ?? found.normalize(), start, end: start + found.length };
  }
  const char = String.fromCodePoint(text.codePointAt(start)!);
  throw new ExpressionSyntaxError(unexpected(char, text.slice(start)), { start, end: start + char.length });
}

function unexpected(char: string, rest: string): string {
  if (UNSEEN.test(char)) return `This is ${describeCharacter(char)}. Remove it.`;
  const shown = `Unexpected ${JSON.stringify(char)}`;
  const word = /^['‘“]([\p{ID_Start}_]\p{ID_Continue}*)['’”]/u.exec(rest)?.[1];
  if (word)
    return `${shown}. Strings take plain double quotes, and a member of an enumeration none: write "${word}" or ${word}.`;
  if (/['‘’“”]/.test(char)) return `${shown}. Strings take plain double quotes.`;
  const plain = plainCharacter(char);
  if (plain !== char) return `${shown}, ${describeCharacter(char)}. Write ${plain}.`;
  return SPELLINGS.has(char) ? `${shown}. Write ${SPELLINGS.get(char)}.` : `${shown}.`;
}

function readString(text: string, start: number): Token {
  let end = start + 1;
  while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
  if (end >= text.length) throw new ExpressionSyntaxError('This string is never closed.', { start, end: text.length });
  return { kind: 'string', text: text.slice(start, end + 1), start, end: end + 1 };
}
