import { membershipOf } from './paths.js';
import type { Rational } from './rational.js';
import { partsOfItem } from './term.js';
import type { Operator, Term } from './term.js';
import { formatValue } from './types.js';

const [LOOSEST, OR, AND, NOT, COMPARISON, UNARY, ATOM] = [0, 2, 3, 4, 5, 12, 13];
// prettier-ignore
const INFIX: Partial<Record<Operator, number>> = {
  '|': 6, '^': 7, '&': 8, '<<': 9, '>>': 9, '+': 10, '-': 10, '*': 11, '/': 11, '%': 11,
};
const MIRRORED = { '==': '==', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;
const NEGATED = { '==': '!=', '<': '>=', '<=': '>' } as const;

export interface Style {
  /** Keeps each comparison as it is, where a reader would rather have it turned round. */
  readonly exact?: boolean;
  /** Quotes the model's own text where a term has it. That may not load again, as it can name constants. */
  readonly quoting?: boolean;
  /** The text of a subterm that is to be written in another way. It gets no brackets. */
  readonly leaf?: (term: Term) => string | undefined;
}

/** Writes a term in the syntax of guards. */
export const formatTerm = (term: Term): string => printTerm(term, {});

/** Like `formatTerm`, with `name in names[me]` in place of all that it stands for. */
export const formatForReading = (term: Term): string => printTerm(term, { quoting: true });

export function printTerm(root: Term, { exact, quoting, leaf }: Style): string {
  const whole = (term: Term): string => print(term, LOOSEST);

  function print(term: Term, context: number): string {
    const [text, level] = layout(term);
    return level < context ? `(${text})` : text;
  }

  function layout(term: Term): [text: string, level: number] {
    const own = leaf?.(term);
    if (own !== undefined) return [own, ATOM];
    if (term.op === 'var') {
      const held = membershipOf(term.name);
      return held ? [`${held.member} in ${held.set}`, COMPARISON] : [term.name, ATOM];
    }
    if (term.op === 'const') {
      const text = formatValue(term.value, term.sort);
      const decimal = typeof term.value === 'object' && text.includes('/') && asDecimal(term.value);
      if (decimal) return [decimal, text.startsWith('-') ? UNARY : ATOM];
      // A point keeps `1/3` from being read back as a division of integers.
      if (term.sort === 'real' && text.includes('/')) return [text.replace('/', '.0 / '), INFIX['/']!];
      return [text, text.startsWith('-') ? UNARY : ATOM];
    }
    if (quoting && term.source) return [term.source.text, term.source.compares ? COMPARISON : ATOM];
    const [a, b, c] = term.args as [Term, Term, Term];
    switch (term.op) {
      case 'and':
      case 'or': {
        const level = term.op === 'and' ? AND : OR;
        return [term.args.map((arg) => print(arg, NOT)).join(` ${term.op} `), level];
      }
      case 'not':
        if (quoting && 'source' in a) return [`not ${print(a, UNARY)}`, NOT];
        if (a.op === '==' || (!exact && (a.op === '<' || a.op === '<='))) return comparison(NEGATED[a.op], a.args);
        return [`not ${print(a, UNARY)}`, NOT];
      case '==':
      case '<':
      case '<=':
        return comparison(term.op, term.args);
      case 'if':
        return [`if ${print(a, OR)} then ${print(b, OR)} else ${whole(c)}`, LOOSEST];
      case 'item': {
        const { index, keys, items } = partsOfItem(term.args);
        const isArray = keys.every(({ value }, i) => value === BigInt(i));
        const parts = items.map((item, i) => (isArray ? '' : `${keys[i]!.value}: `) + whole(item)).join(', ');
        return [`${isArray ? `[${parts}]` : `{ ${parts} }`}[${whole(index)}]`, ATOM];
      }
      case 'exists':
        return [`exists ${term.args.slice(1).map(whole).join(', ')}: ${whole(a)}`, LOOSEST];
      case 'negate':
      case '~':
        return [(term.op === '~' ? '~' : '-') + print(a, ATOM), UNARY];
      default: {
        const level = INFIX[term.op];
        if (level === undefined) return [`${term.op}(${term.args.map(whole).join(', ')})`, ATOM];
        return [`${print(a, level)} ${term.op} ${print(b, level + 1)}`, level];
      }
    }
  }

  function comparison(op: keyof typeof MIRRORED, args: readonly Term[]): [string, number] {
    const [a, b] = args as [Term, Term];
    if (!exact && a.op === 'const' && b.op !== 'const') return comparison(MIRRORED[op], [b, a]);
    // Bitwise operators bind tighter than comparisons here but not in C, so readers get parentheses.
    return [`${print(a, INFIX['+']!)} ${op} ${print(b, INFIX['+']!)}`, COMPARISON];
  }

  return whole(root);
}

/** `62.5` for 125/2; `undefined` for a number such as 1/3, or one with many digits. */
function asDecimal({ num, den }: Rational): string | undefined {
  const places = Array.from({ length: 20 }, (_, i) => i + 1).find((count) => 10n ** BigInt(count) % den === 0n);
  if (places === undefined) return undefined;
  const digits = String(((num < 0n ? -num : num) * 10n ** BigInt(places)) / den).padStart(places + 1, '0');
  return `${num < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}
