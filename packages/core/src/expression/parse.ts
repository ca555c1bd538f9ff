import { LIMITS } from '../limits.js';
import { generatorAdvice, methodAdvice, syntaxAdvice, untilClosed } from './foreign-forms.js';
import * as rational from './rational.js';
import { ExpressionSyntaxError, tokenize } from './tokenize.js';
import type { Span, Token } from './tokenize.js';
import { KEYWORDS, isIdentifier, parseValue } from './types.js';
import type { Value } from './types.js';

/** An expression as it was written, before names and types are known. */
export type Syntax = Span & { readonly depth: number; readonly size: number; readonly unbracketed?: Span } & Form;

type Form =
  | { readonly kind: 'literal'; readonly value: Value }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'operation'; readonly name: string; readonly args: readonly Syntax[] }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Syntax[] }
  /** `args[0].name`. If all of that is one `word`, it may be the name of a parameter instead. */
  | { readonly kind: 'field'; readonly name: string; readonly word?: string; readonly args: readonly [Syntax] }
  /** `{ labels[0]: args[0], … }`. */
  | { readonly kind: 'record'; readonly labels: readonly string[]; readonly args: readonly Syntax[] }
  /** `name(index in args[0]..args[1], args[2])`, or over a type or a collection `name(index in args[0], args[1])`. */
  | { readonly kind: 'range'; readonly name: string; readonly index: string; readonly args: readonly Syntax[] }
  /** `args[i] relations[i] args[i + 1]` for every i. */
  | { readonly kind: 'chain'; readonly relations: readonly string[]; readonly args: readonly Syntax[] };

export const QUANTIFIERS = ['all', 'any', 'count', 'sum'];
const RELATIONS = ['==', '!=', '<', '<=', '>', '>='];
const ARITHMETIC = [['|'], ['^'], ['&'], ['<<', '>>'], ['+', '-'], ['*', '/', '%']];

/** @throws ExpressionSyntaxError */
export const parseExpression = (text: string): Syntax => parseWhole(text, (parser) => parser.expression());

/**
 * Reads `i in 0..3`.
 * @throws ExpressionSyntaxError
 */
export const parseRange = (text: string): Syntax =>
  parseWhole(text, (parser) => {
    const { index, bounds } = parser.range('i in 0..3', true);
    return { kind: 'range', name: 'for', index, args: bounds, start: 0, end: text.length, depth: 1, size: 1 };
  });

function parseWhole(text: string, parse: (parser: Parser) => Syntax): Syntax {
  if (text.length > LIMITS.expressionLength) {
    throw new ExpressionSyntaxError(`An expression has ${LIMITS.expressionLength} characters at most.`, {
      start: 0,
      end: 1,
    });
  }
  const parser = new Parser(text, tokenize(text));
  const syntax = parse(parser);
  parser.expect('');
  return syntax;
}

class Parser {
  private at = 0;
  private nesting = 0;

  /** Where the expression starts that was completed last. */
  private start = 0;

  constructor(
    private readonly text: string,
    private readonly tokens: readonly Token[],
  ) {}

  expression(): Syntax {
    return this.nested(() => {
      const { start } = this.next;
      const left = this.junction('or');
      const whole = this.take('implies') ? this.operation('implies', [left, this.expression()]) : left;
      this.start = start;
      return whole;
    });
  }

  expect(text: string): void {
    if (!this.take(text)) this.fail(text ? `"${text}"` : 'an operator');
  }

  private junction(name: 'or' | 'and'): Syntax {
    const args: Syntax[] = [];
    do args.push(name === 'or' ? this.junction('and') : this.comparison());
    while (this.take(name));
    return args.length === 1 ? args[0]! : this.operation(name, args);
  }

  private comparison(): Syntax {
    const args = [this.arithmetic(0)];
    if (this.take('in')) return this.operation('in', [args[0]!, this.arithmetic(0)]);
    const relations: string[] = [];
    while (RELATIONS.includes(this.next.text)) {
      relations.push(this.tokens[this.at++]!.text);
      args.push(this.arithmetic(0));
    }
    return relations.length === 0 ? args[0]! : this.node({ kind: 'chain', relations, args }, args[0]!.start);
  }

  private arithmetic(level: number): Syntax {
    const operators = ARITHMETIC[level];
    if (!operators) return this.operand();
    let left = this.arithmetic(level + 1);
    while (operators.includes(this.next.text)) {
      left = this.operation(this.tokens[this.at++]!.text, [left, this.arithmetic(level + 1)]);
    }
    return left;
  }

  private operand(): Syntax {
    const { start } = this.next;
    if (this.take('not')) return this.operation('not', [this.nested(() => this.comparison())], start);
    if (this.take('-')) return this.operation('negate', [this.nested(() => this.operand())], start);
    if (this.take('~')) return this.operation('~', [this.nested(() => this.operand())], start);
    if (this.take('if')) {
      const condition = this.expression();
      this.expect('then');
      const consequent = this.expression();
      this.expect('else');
      return this.operation('if', [condition, consequent, this.expression()], start);
    }
    let value = this.primary();
    for (;;) {
      if (this.take('[')) value = this.operation('item', [value, this.until(']')]);
      else if (this.take('{')) value = this.membership(value);
      else if (this.take('.')) value = this.next.kind === 'word' ? this.word(value) : this.fail('the name of a field');
      else if (value.kind === 'field' && this.next.text === '(') this.method(value);
      else return value;
    }
  }

  private until(closer: string): Syntax {
    const inner = this.expression();
    this.expect(closer);
    return inner;
  }

  /** `s{x}`, which is how reports name whether `x` is in `s`. */
  private membership(set: Syntax): Syntax {
    return this.operation('in', [this.until('}'), set], set.start);
  }

  private method({ name, args: [whole], start, end }: Syntax & { kind: 'field' }): never {
    const advice = methodAdvice(
      this.text.slice(whole.start, whole.end),
      name,
      untilClosed(this.text.slice(this.next.end)),
    );
    throw new ExpressionSyntaxError(`Values have no methods.${advice}`, { start, end });
  }

  /** A word such as `docs[0].word`, which with `whole` is a field of that. */
  private word(whole?: Syntax): Syntax {
    const token = this.tokens[this.at++]!;
    const start = whole?.start ?? token.start;
    const typed = this.text.slice(token.start, token.end);
    let value = whole;
    for (const { 0: part, index } of typed.matchAll(/[^.[\]]+/g)) {
      const [name, end] = [part.normalize(), token.start + index + part.length];
      if (!value) value = this.node({ kind: 'name', name }, start, end);
      else if (typed[index - 1] === '[') {
        const position = this.node({ kind: 'literal', value: BigInt(part) }, token.start + index, end);
        value = this.node({ kind: 'operation', name: 'item', args: [value, position] }, start, end + 1);
      } else {
        const word = whole ? undefined : typed.slice(0, index + part.length).normalize();
        value = this.node({ kind: 'field', name, ...(word && { word }), args: [value] }, start, end);
      }
    }
    return value!;
  }

  private record(start: number): Syntax {
    const [labels, args] = [new Set<string>(), [] as Syntax[]];
    const isLabelled = [1, 2].some((ahead) => this.tokens[this.at + ahead]?.text === ':');
    const inner = isLabelled ? '' : untilClosed(this.text.slice(start + 1));
    if (!isLabelled && !inner.includes(':'))
      throw new ExpressionSyntaxError(
        `A record names its fields, as in { a: 1 }. For a set, write "[${inner}]".`,
        this.tokens[this.at - 1]!,
      );
    do {
      const sign = this.take('-') ? '-' : '';
      const token = this.next;
      const value = token.kind === 'number' ? parseValue(sign + token.text, 'int') : undefined;
      if (value === undefined && (sign || token.kind !== 'word')) this.fail('the name of a field, without quotes');
      const label = String(value ?? token.text);
      if (labels.has(label)) throw new ExpressionSyntaxError(`"${label}" is given twice.`, token);
      labels.add(label);
      this.at++;
      this.expect(':');
      args.push(this.expression());
    } while (this.take(','));
    this.expect('}');
    return this.node({ kind: 'record', labels: [...labels], args }, start);
  }

  private primary(): Syntax {
    const token = this.next;
    const { start } = token;
    if (this.take('[')) return this.operation('array', this.list(']'), start);
    if (this.take('{')) return this.record(start);
    if (this.take('(')) {
      const inner = this.until(')');
      const unbracketed = inner.unbracketed ?? { start: inner.start, end: inner.end };
      return { ...inner, unbracketed, start, end: this.tokens[this.at - 1]!.end };
    }
    if (token.kind === 'word' && !KEYWORDS.has(token.text)) {
      const word = this.word();
      if (word.kind !== 'name' || !this.take('(')) return word;
      const { name } = word;
      if (!QUANTIFIERS.includes(name)) return this.node({ kind: 'call', name, args: this.list(')') }, start);
      const { index, bounds } = this.range(`${name}(i in 0..3, …)`, false);
      this.expect(',');
      return this.node({ kind: 'range', name, index, args: [...bounds, this.until(')')] }, start);
    }
    const value = literal(token) ?? this.fail('a value');
    this.at++;
    return this.node({ kind: 'literal', value }, start);
  }

  range(example: string, needsBounds: boolean): { index: string; bounds: Syntax[] } {
    const { kind, text: index } = this.next;
    if (kind !== 'word' || !isIdentifier(index) || this.tokens[this.at + 1]!.text !== 'in')
      this.fail(`an index and its range, as in ${example}`);
    this.at += 2;
    const first = this.expression();
    if (!needsBounds && this.next.text !== '..') return { index, bounds: [first] };
    this.expect('..');
    return { index, bounds: [first, this.expression()] };
  }

  private list(closer: string): Syntax[] {
    const items: Syntax[] = [];
    if (this.take(closer)) return items;
    do items.push(this.expression());
    while (this.take(','));
    this.expect(closer);
    return items;
  }

  private operation(name: string, args: Syntax[], start = args[0]!.start): Syntax {
    return this.node({ kind: 'operation', name, args }, start);
  }

  private node(form: Form, start: number, end = this.tokens[this.at - 1]!.end): Syntax {
    const depth = 'args' in form ? 1 + form.args.reduce((most, arg) => Math.max(most, arg.depth), 0) : 0;
    if (depth > LIMITS.expressionDepth) this.tooDeep();
    const size = 'args' in form ? form.args.reduce((all, arg) => all + arg.size, 1) : 1;
    return Object.assign(form, { start, end, depth, size });
  }

  private nested(parse: () => Syntax): Syntax {
    if (++this.nesting > LIMITS.expressionDepth) this.tooDeep();
    const syntax = parse();
    this.nesting--;
    return syntax;
  }

  private get next(): Token {
    return this.tokens[this.at]!;
  }

  private take(text: string): boolean {
    if (this.next.text !== text) return false;
    this.at++;
    return true;
  }

  private tooDeep(): never {
    throw new ExpressionSyntaxError(`This expression nests more than ${LIMITS.expressionDepth} deep.`, this.next);
  }

  private fail(expected: string): never {
    const found = this.next.kind === 'end' ? 'the expression ends' : `found ${JSON.stringify(this.next.text)}`;
    const before = this.text.slice(Math.min(this.start, this.next.start), this.next.start);
    const advice = generatorAdvice(this.text) || syntaxAdvice(before, this.text.slice(this.next.start));
    throw new ExpressionSyntaxError(`Expected ${expected}, but ${found}.${advice}`, this.next);
  }
}

function literal(token: Token): Value | undefined {
  if (token.kind === 'word') return parseValue(token.text, 'bool');
  if (token.kind === 'number') {
    const value = token.text.includes('.') ? rational.parse(token.text) : parseValue(token.text, 'int');
    if (value !== undefined) return value;
    throw new ExpressionSyntaxError(`"${token.text}" is not a number. Write 12, 0.5, 0xff or 0b101.`, token);
  }
  if (token.kind !== 'string') return undefined;
  const value = parseValue(token.text, 'string');
  if (typeof value === 'string' && !/\p{Surrogate}/u.test(value)) return value;
  const advice = 'Strings hold Unicode text with JSON escapes, so a backslash is written \\\\.';
  throw new ExpressionSyntaxError(`This string is malformed. ${advice}`, token);
}
