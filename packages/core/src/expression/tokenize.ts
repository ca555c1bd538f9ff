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
  ['word', /[\p{ID_Start}_]\p{ID_Continue}*/uy],
  ['symbol', /\|\||&&|==|!=|<=|>=|<<|>>|[-+*/%~!<>=|^&()[\],]/y],
] as const;

const SYNONYMS = new Map(Object.entries({ '||': 'or', '&&': 'and', '!': 'not', '=': '==' }));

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
  const hint = /['‘’“”]/.test(char) ? ' Strings take plain double quotes.' : '';
  throw new ExpressionSyntaxError(`Unexpected ${JSON.stringify(char)}.${hint}`, { start, end: start + char.length });
}

function readString(text: string, start: number): Token {
  let end = start + 1;
  while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
  if (end >= text.length) throw new ExpressionSyntaxError('This string is never closed.', { start, end: text.length });
  return { kind: 'string', text: text.slice(start, end + 1), start, end: end + 1 };
}
