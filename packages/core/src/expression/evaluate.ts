import * as rational from './rational.js';
import type { Rational } from './rational.js';
import { matchesWhole } from './match.js';
import type { Constant, Operator, Term } from './term.js';
import { isBits, sameValue, widthOf } from './types.js';
import type { Sort, Value } from './types.js';

export type Assignment = ReadonlyMap<string, Value>;

/**
 * The exact value of a term, or `undefined` if it divides by zero or has an index outside its array.
 * `and`, `or`, `implies` and `if` evaluate from the left and stop once the answer is known.
 */
export function evaluate(term: Term, values: Assignment): Value | undefined {
  switch (term.op) {
    case 'const':
      return term.value;
    case 'var': {
      const value = values.get(term.name);
      if (value === undefined) throw new Error(`No value was given for ${term.name}.`);
      return value;
    }
    case 'and':
    case 'or': {
      const neutral = term.op === 'and';
      for (const arg of term.args) {
        const value = evaluate(arg, values);
        if (value !== neutral) return value;
      }
      return neutral;
    }
    case 'if': {
      const condition = evaluate(term.args[0]!, values);
      return condition === undefined ? undefined : evaluate(term.args[condition ? 1 : 2]!, values);
    }
    case 'item': {
      const index = evaluate(term.args[0]!, values);
      const isKey = (at: number): boolean => (term.args[at] as Constant | undefined)?.value === index;
      if (index === undefined) return undefined;
      // An array has each item at the place of its index.
      const direct = typeof index === 'bigint' ? 1 + 2 * Number(index) : 0;
      const at = direct > 0 && isKey(direct) ? direct : term.args.findIndex((_, i) => i % 2 === 1 && isKey(i));
      return at < 0 ? undefined : evaluate(term.args[at + 1]!, values);
    }
    case 'exists':
      throw new Error('Only a solver can evaluate a quantifier.');
    default: {
      const args: Value[] = [];
      for (const arg of term.args) {
        const value = evaluate(arg, values);
        if (value === undefined) return undefined;
        args.push(value);
      }
      return operate(term.op, term.sort, args);
    }
  }
}

/** Applies an operator that needs all of its arguments. `sort` is that of the result. */
export function operate(op: Operator, sort: Sort, args: readonly Value[]): Value | undefined {
  const a = args[0]!;
  const b = args[1]!;
  if (op === 'not') return !a;
  if (op === '==') return sameValue(a, b);
  if (op === '<') return compare(a, b) < 0;
  if (op === '<=') return compare(a, b) <= 0;
  if (op === 'min') return args.reduce((x, y) => (compare(x, y) <= 0 ? x : y));
  if (op === 'max') return args.reduce((x, y) => (compare(x, y) >= 0 ? x : y));
  if (typeof a === 'string') return onStrings(op, a, b as string);
  if (typeof a === 'object') return onReals(op, a, b as Rational);
  if (!isBits(sort)) return onIntegers(op, a as bigint, b as bigint);
  const width = widthOf(sort);
  if ((op === '<<' || op === '>>') && (b as bigint) >= width) return 0n;
  const result = onIntegers(op, a as bigint, b as bigint);
  return result === undefined ? undefined : BigInt.asUintN(width, result);
}

function compare(a: Value, b: Value): number {
  if (typeof a === 'object') return rational.compare(a, b as Rational);
  if (typeof a !== 'string') return a < b ? -1 : a > b ? 1 : 0;
  // By code point: JavaScript's own order, by UTF-16 unit, differs above U+FFFF.
  const left = codePoints(a);
  const right = codePoints(b as string);
  const at = left.findIndex((point, i) => point !== right[i]);
  return at < 0 || at >= right.length ? left.length - right.length : left[at]! - right[at]!;
}

export const codePoints = (text: string): number[] => Array.from(text, (char) => char.codePointAt(0)!);

function onIntegers(op: Operator, a: bigint, b: bigint): bigint | undefined {
  switch (op) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return b === 0n ? undefined : rational.div(a, b);
    case '%':
      return b === 0n ? undefined : rational.mod(a, b);
    case 'negate':
      return -a;
    case 'abs':
      return a < 0n ? -a : a;
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
    case '~':
      return ~a;
    case '<<':
      return a << b;
    case '>>':
      return a >> b;
    default:
      throw new Error(`Integers have no operator ${op}.`);
  }
}

function onReals(op: Operator, a: Rational, b: Rational): Rational | undefined {
  switch (op) {
    case '+':
      return rational.add(a, b);
    case '-':
      return rational.subtract(a, b);
    case '*':
      return rational.multiply(a, b);
    case '/':
      return b.num === 0n ? undefined : rational.divide(a, b);
    case 'negate':
      return rational.negate(a);
    case 'abs':
      return a.num < 0n ? rational.negate(a) : a;
    default:
      throw new Error(`Reals have no operator ${op}.`);
  }
}

function onStrings(op: Operator, a: string, b: string): Value {
  switch (op) {
    case '+':
      return a + b;
    case 'len':
      return BigInt(codePoints(a).length);
    case 'startsWith':
      return a.startsWith(b);
    case 'endsWith':
      return a.endsWith(b);
    case 'contains':
      return a.includes(b);
    case 'matches':
      return matchesWhole(a, b);
    default:
      throw new Error(`Strings have no operator ${op}.`);
  }
}
