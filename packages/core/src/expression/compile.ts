import type { Data } from './data.js';
import { parseExpression } from './parse.js';
import type { Syntax } from './parse.js';
import type { Compiled, Scope } from './scope.js';
import { ExpressionSyntaxError } from './tokenize.js';
import { Checker } from './typecheck.js';
import type { Sort } from './types.js';

/** What to make of an expression. */
export type Reading<T> = (checker: Checker, syntax: Syntax) => T;

/** Parses and type-checks. */
export function compileText<T>(text: string, scope: Scope, read: Reading<T>, parse = parseExpression): Compiled<T> {
  try {
    const syntax = parse(text);
    const checker = new Checker(scope, text);
    const term = read(checker, syntax);
    return checker.failed ? { problems: checker.problems } : { term, problems: [], warnings: checker.warnings };
  } catch (error) {
    if (!(error instanceof ExpressionSyntaxError)) throw error;
    return { problems: [{ code: 'expression-syntax', message: error.message, span: error.span }] };
  }
}

/** One value of a sort. */
export const compileExpression = (text: string, sort: Sort, scope: Scope): Compiled =>
  compileText(text, scope, (checker, syntax) => checker.check(syntax, sort));

/** A value of any shape. */
export const anyValue: Reading<Data> = (checker, syntax) => checker.anyValue(syntax);
