import { parseExpression } from '../expression/parse.js';
import type { Syntax } from '../expression/parse.js';
import { ExpressionSyntaxError } from '../expression/tokenize.js';
import { compileExpression } from '../expression/typecheck.js';
import type { Scope } from '../expression/typecheck.js';
import { evaluate } from '../expression/evaluate.js';
import type { Value } from '../expression/types.js';
import type { Path } from './document.js';
import type { Reader } from './reader.js';

/** A constant may be built from others, so a few lines could otherwise square a number until memory is full. */
const MAX_LENGTH = 10_000;

/** The value of an expression without variables, if it has one of this sort. */
export function constantValue(text: string, sort: 'int' | 'real' | 'bool' | 'string', scope: Scope): Value | undefined {
  const { term } = compileExpression(text, sort, scope);
  return term && evaluate(term, new Map());
}

/** A constant stands for its value as a literal, so an integer suits an `int`, a `real` and a `bits(n)` alike. */
export function readConstant(reader: Reader, text: string, path: Path, scope: Scope): Syntax | undefined {
  const place = { start: 0, end: 0, depth: 0 };
  const name = text.trim();
  if (scope.members.has(name)) return { ...place, kind: 'name', name };
  for (const sort of ['int', 'real', 'bool', 'string'] as const) {
    const value = constantValue(text, sort, scope);
    if (value === undefined) continue;
    const length = (typeof value === 'object' ? `${value.num}${value.den}` : String(value)).length;
    if (length > MAX_LENGTH)
      return reader.error('limit-exceeded', `A constant has ${MAX_LENGTH} characters at most.`, path);
    if (typeof value !== 'bigint' || value >= 0n) return { ...place, kind: 'literal', value };
    return { ...place, kind: 'operation', name: 'negate', args: [{ ...place, kind: 'literal', value: -value }] };
  }
  const known = reader.diagnostics.length;
  const hint = isBareWord(text) ? ` A string keeps its double quotes inside single ones: '"${name}"'.` : '';
  reader.expression(text, path, 'int', scope, hint);
  return reader.diagnostics.length > known
    ? undefined
    : reader.error('invalid-value', 'This constant has no value.', path);
}

function isBareWord(text: string): boolean {
  try {
    return parseExpression(text).kind === 'name';
  } catch (error) {
    if (error instanceof ExpressionSyntaxError) return false;
    throw error;
  }
}
