import type { Rational, Sort, Term, Value } from '@efa/core';
import { argumentsOf, codePoints, isBits, parseRegex, widthOf } from '@efa/core/internal';
import type { Operator, Reference } from '@efa/core/internal';
import { joinLanguages, writeRegex, writeString } from './strings.js';

type Names = Partial<Record<Operator, string>>;
// prettier-ignore
const COMMON: Names = {
  not: 'not', and: 'and', or: 'or', if: 'ite', '==': '=', '<': '<', '<=': '<=', '+': '+', '-': '-', '*': '*', '/': 'div',
  '%': 'mod', negate: '-', len: 'str.len', contains: 'str.contains',
};
// prettier-ignore
const BITS: Names = {
  '<': 'bvult', '<=': 'bvule', '+': 'bvadd', '-': 'bvsub', '*': 'bvmul', '/': 'bvudiv', '%': 'bvurem', negate: 'bvneg',
  '&': 'bvand', '|': 'bvor', '^': 'bvxor', '~': 'bvnot', '<<': 'bvshl', '>>': 'bvlshr',
};
const BY_SORT: Partial<Record<Sort, Names>> = {
  real: { '/': '/' },
  string: { '+': 'str.++', '<': 'str.<', '<=': 'str.<=' },
};
const SORTS: Partial<Record<Sort, string>> = { bool: 'Bool', int: 'Int', enum: 'Int', real: 'Real', string: 'String' };

export const writeSort = (sort: Sort): string => SORTS[sort] ?? `(_ BitVec ${widthOf(sort)})`;
const nameOf = (op: Operator, sort: Sort): string => (isBits(sort) ? BITS : BY_SORT[sort])?.[op] ?? COMMON[op]!;

/** Writes terms as SMT-LIB. Users' names never reach the script: variables and members are numbered. */
export class Writer {
  /** The members of all enumerations, each standing for its index. */
  readonly members: string[] = [];
  private readonly memberIndexes = new Map<string, number>();
  private readonly symbols = new Map<string, string>();

  symbol({ name, sort }: Reference): string {
    const key = `${sort} ${name}`;
    if (!this.symbols.has(key)) this.symbols.set(key, `v${this.symbols.size}`);
    return this.symbols.get(key)!;
  }

  binders(variables: Iterable<Reference>): string {
    return [...variables].map((variable) => `(${this.symbol(variable)} ${writeSort(variable.sort)})`).join(' ');
  }

  /** A subterm with several uses is bound by `let`, so the text is as small as the graph. */
  write(root: Term): string {
    const uses = new Map<Term, number>();
    const count = (term: Term): void => {
      uses.set(term, (uses.get(term) ?? 0) + 1);
      if (uses.get(term) === 1 && term.op !== 'exists') argumentsOf(term).forEach(count);
    };
    count(root);
    const names = new Map<Term, string>();
    const lets: string[] = [];
    const visit = (term: Term): string => {
      if (term.op === 'const') return this.value(term.value, term.sort);
      if (term.op === 'var') return this.symbol(term);
      const known = names.get(term);
      if (known) return known;
      const text = this.application(term.op, term.args, visit);
      if (uses.get(term) === 1) return text;
      names.set(term, `t${lets.length}`);
      lets.push(`(let ((t${lets.length} ${text})) `);
      return names.get(term)!;
    };
    const body = visit(root);
    return lets.join('') + body + ')'.repeat(lets.length);
  }

  private application(op: Operator, args: readonly Term[], visit: (term: Term) => string): string {
    const first = args[0]!;
    const { sort } = first;
    switch (op) {
      case 'exists':
        return `(exists (${this.binders(args.slice(1) as Reference[])}) ${this.write(first)})`;
      case 'and':
      case 'or': {
        const { languages, rest } = joinLanguages(op, args);
        const memberships = languages.map(({ subject, regex }) => `(str.in_re ${visit(subject)} ${regex})`);
        return `(${op} ${[...memberships, ...rest.map(visit)].join(' ')})`;
      }
      case 'matches':
        return `(str.in_re ${visit(first)} ${writeRegex(parseRegex((args[1] as { value: string }).value))})`;
      case 'startsWith':
      case 'endsWith':
        return `(str.${op === 'startsWith' ? 'prefixof' : 'suffixof'} ${visit(args[1]!)} ${visit(first)})`;
      case 'abs':
        if (isBits(sort)) return visit(first);
        return `(let ((a ${visit(first)})) (ite (< a ${sort === 'real' ? '0.0' : '0'}) (- a) a))`;
      case 'min':
      case 'max': {
        const choice = `(ite (${nameOf('<=', sort)} a b) ${op === 'min' ? 'a b' : 'b a'})`;
        return args.map(visit).reduce((a, b) => `(let ((a ${a}) (b ${b})) ${choice})`);
      }
      default:
        return `(${nameOf(op, sort)} ${args.map(visit).join(' ')})`;
    }
  }

  private value(value: Value, sort: Sort): string {
    const signed = (n: bigint, suffix = ''): string => (n < 0n ? `(- ${-n}${suffix})` : `${n}${suffix}`);
    if (sort === 'bool') return String(value);
    if (sort === 'int') return signed(value as bigint);
    if (sort === 'real') return `(/ ${signed((value as Rational).num, '.0')} ${(value as Rational).den}.0)`;
    if (sort === 'string') return writeString(codePoints(value as string));
    if (sort !== 'enum') return `(_ bv${String(value)} ${widthOf(sort)})`;
    const member = value as string;
    if (!this.memberIndexes.has(member)) this.memberIndexes.set(member, this.members.push(member) - 1);
    return String(this.memberIndexes.get(member));
  }
}
