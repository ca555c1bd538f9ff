import type { DiagnosticCode } from '../diagnostic.js';
import { LIMITS } from '../limits.js';
import { didYouMean } from '../suggest.js';
import {
  choose,
  describe,
  firstOf,
  fixed,
  isArray,
  itemAt,
  joined,
  negation,
  node,
  relate,
  sameShape,
  shapeOf,
  total,
} from './arrays.js';
import type { Items } from './arrays.js';
import { number } from './build.js';
import { misreading } from './chains.js';
import { ARITY, Inference } from './inference.js';
import { OVER_RANGES } from './parse.js';
import type { Syntax } from './parse.js';
import { parseRegex } from './regex.js';
import type { Problem } from './scope.js';
import { FALSE, constant, treeSize } from './term.js';
import type { Operator, Term } from './term.js';
import type { Span } from './tokenize.js';
import { isBits, widthOf } from './types.js';
import type { Sort } from './types.js';

const isNumeric = (sort: Sort): boolean => sort === 'int' || sort === 'real' || isBits(sort);
const BITWISE = ['&', '|', '^', '~', '<<', '>>'];
const sizeOf = (items: Items): number => shapeOf(items).reduce((all, length) => all * length, 1);

function accepts(operator: string, sort: Sort): boolean {
  if (BITWISE.includes(operator)) return isBits(sort);
  if (operator === '%') return sort === 'int' || isBits(sort);
  return isNumeric(sort) || (operator === '+' && sort === 'string');
}

export class Checker extends Inference {
  readonly problems: Problem[] = [];
  readonly warnings: Problem[] = [];
  failed = false;
  /** Whether the part at hand is evaluated only if those before it have not settled the answer. */
  private guarded = false;

  ownSort(syntax: Syntax): Sort {
    const own = this.infer(syntax);
    return own === 'literal' || own === 'faulty' ? 'int' : own;
  }

  check(syntax: Syntax, sort: Sort): Term {
    return this.shaped(syntax, sort, []) as Term;
  }

  shaped(syntax: Syntax, sort: Sort, shape: readonly number[]): Items {
    const known = this.problems.length;
    const items = this.items(syntax, sort);
    if (shape.length === 0 ? !isArray<Term>(items) : shapeOf(items).join() === shape.join()) return items;
    if (this.problems.length > known || this.infer(syntax) === 'faulty') return FALSE;
    const hint = shape.length === 0 ? ' Name one item, as in a[0].' : '';
    const message = `Expected ${describe(shape, sort)}, but this is ${describe(shapeOf(items), sort)}.${hint}`;
    return this.report('type-mismatch', message, syntax);
  }

  /** One value of this sort, or an array of them. */
  items(syntax: Syntax, sort: Sort): Items {
    const found = this.infer(syntax);
    if (found === 'faulty' || found === sort || (found === 'literal' && isNumeric(sort))) {
      return this.build(syntax, sort);
    }
    const own = this.ownSort(syntax);
    const shape = shapeOf(this.build(syntax, own));
    const hint = sort === 'string' && own === 'enum' ? ' Strings take double quotes.' : '';
    return this.report('type-mismatch', `Expected ${sort}, but this is ${describe(shape, own)}.${hint}`, syntax);
  }

  /** The index into something of this length, which has none if it is no array. */
  index(array: Syntax, position: Syntax, length: number | undefined): Term | undefined {
    if (length === undefined && !this.failed) this.report('type-mismatch', 'This is not an array.', array);
    const own = this.ownSort(position);
    const index = this.check(position, isBits(own) ? own : 'int');
    if (this.failed) return undefined;
    const known = fixed(index);
    if (known !== undefined && (known < 0 || known >= length!) && (!this.guarded || position.kind === 'literal'))
      this.warn('likely-typo', `This index is outside the array, whose items are 0 to ${length! - 1}.`, position);
    return index;
  }

  /** The first value of a constant range, and how many it has. */
  range(bounds: readonly Syntax[]): { first: bigint; count: number } | undefined {
    const [first, last] = bounds.slice(0, 2).map((bound) => {
      const term = this.check(bound, 'int');
      const value = this.failed ? undefined : fixed(term);
      if (value === undefined && !this.failed) this.report('invalid-value', 'A range needs constant integers.', bound);
      return value;
    });
    return first === undefined || last === undefined
      ? undefined
      : { first, count: Math.max(0, Number(last - first) + 1) };
  }

  spend(amount: number, span: Span): boolean {
    const enough = this.scope.budget.spend(amount, (message) => this.report('limit-exceeded', message, span));
    this.failed ||= !enough;
    return enough;
  }

  report(code: DiagnosticCode, message: string, { start, end }: Span): Term {
    this.failed = true;
    this.problems.push({ code, message, span: { start, end } });
    return FALSE;
  }

  private warn(code: DiagnosticCode, message: string, { start, end }: Span): void {
    if (!this.warnings.some(({ span }) => span.start === start && span.end === end))
      this.warnings.push({ code, message, span: { start, end } });
  }

  /** Checks operands that must agree with each other. After a fault they are all `FALSE`. */
  private alike(args: readonly Syntax[], sort = this.common(args)): Items[] {
    const known = this.problems.length;
    const all = args.map((arg) => {
      if (sort !== 'faulty') return this.items(arg, sort === 'literal' ? 'int' : sort);
      return this.infer(arg) === 'faulty' ? this.build(arg, 'int') : FALSE;
    });
    if (!all.some((items) => isArray<Term>(items))) return all;
    const odd = all.findIndex((items) => !sameShape(items, all[0]!));
    if (odd < 0) return this.spend(all.length * sizeOf(all[0]!), args[0]!) ? all : all.map(() => FALSE);
    const [expected, found] = [all[0]!, all[odd]!].map((items) => describe(shapeOf(items), firstOf(items).sort));
    if (this.problems.length === known && args.every((arg) => this.infer(arg) !== 'faulty'))
      this.report('type-mismatch', `Expected ${expected}, but this is ${found}.`, args[odd]!);
    return all.map(() => FALSE);
  }

  private lazily<T>(work: () => T): T {
    const { guarded } = this;
    this.guarded = true;
    const result = work();
    this.guarded = guarded;
    return result;
  }

  private integer(value: bigint, sort: Sort, span: Span, shown = String(value)): Term {
    if (!isBits(sort) || value >> BigInt(widthOf(sort)) === 0n) return number(value, sort);
    return this.report('type-mismatch', `${shown} does not fit in ${sort}.`, span);
  }

  private item(syntax: Syntax, [array, position]: readonly Syntax[], sort: Sort): Items {
    const items = this.build(array!, sort);
    const index = this.index(array!, position!, shapeOf(items)[0]);
    if (!index || !isArray<Term>(items)) return FALSE;
    if (fixed(index) !== undefined) return itemAt(items, index);
    if (items.length * treeSize(index) > LIMITS.itemTerms)
      return this.report('limit-exceeded', `Written out, this item has over ${LIMITS.itemTerms} terms.`, syntax);
    return this.spend(3 * sizeOf(items), syntax) ? itemAt(items, index) : FALSE;
  }

  private overRange(syntax: Syntax & { kind: 'range' }, sort: Sort): Term {
    const { name, index, args } = syntax;
    const body = args[2]!;
    if (name === 'sum' && !isNumeric(sort) && this.infer(syntax) !== 'faulty')
      return this.report(
        'type-mismatch',
        `"sum" does not apply to ${sort}.${sort === 'bool' ? ' Use count.' : ''}`,
        syntax,
      );
    const { first = 0n, count = 0 } = this.range(args) ?? {};
    if (!this.spend(count * body.size, syntax)) return FALSE;
    const at = (i: number): Term =>
      this.binding(index, first + BigInt(i), () => this.check(body, name === 'sum' ? sort : 'bool'));
    // A typo is one even if the range is empty.
    if (count === 0) this.lazily(() => at(0));
    const terms: Term[] = [];
    while (terms.length < count && !this.failed) terms.push(at(terms.length));
    if (name === 'all' || name === 'any') return joined(name === 'all' ? 'and' : 'or', terms);
    return total(
      name === 'sum' ? terms : terms.map((term) => node('if', sort, [term, number(1n, sort), number(0n, sort)])),
      sort,
    );
  }

  private build(syntax: Syntax, sort: Sort): Items {
    if (syntax.kind === 'literal')
      return typeof syntax.value === 'bigint' ? this.integer(syntax.value, sort, syntax) : constant(syntax.value, sort);
    if (syntax.kind === 'name') {
      const index = this.indexes.get(syntax.name);
      if (index !== undefined) return this.integer(index, sort, syntax, `A value of ${syntax.name}`);
      return this.name(this.spelledOut(syntax.name), sort, syntax);
    }
    if (syntax.kind === 'chain') return this.chain(syntax.relations, syntax.args);
    if (syntax.kind === 'range') return this.overRange(syntax, sort);
    const { name, args } = syntax;
    if (syntax.kind === 'call' && !this.callable(name, args.length, syntax)) return FALSE;
    const each = (expected: Sort): Term[] => args.map((arg) => this.check(arg, expected));
    const inTurn = (): Term[] =>
      args.map((arg, i) => (i === 0 ? this.check(arg, 'bool') : this.lazily(() => this.check(arg, 'bool'))));
    switch (name) {
      case 'not':
      case 'and':
      case 'or':
        return node(name, 'bool', inTurn());
      case 'implies': {
        const [premise, conclusion] = inTurn() as [Term, Term];
        return node('or', 'bool', [negation(premise), conclusion]);
      }
      case 'in': {
        const [item, ...options] = this.alike(args) as [Items, ...Items[]];
        // With no option the item is still evaluated, as it may divide by zero.
        if (options.length === 0) return relate('!=', item, item);
        return joined(
          'or',
          options.map((option) => relate('==', item, option)),
        );
      }
      case 'if': {
        const condition = this.check(args[0]!, 'bool');
        const [a, b] = this.lazily(() => this.alike(args.slice(1), sort));
        return choose(condition, a!, b!);
      }
      case 'array':
        return args.length > 0
          ? this.alike(args, sort)
          : this.report('type-mismatch', 'An array has at least one item.', syntax);
      case 'item':
        return this.item(syntax, args, sort);
      case 'matches':
        return this.matches(each('string'), args[1]!);
      case 'len':
      case 'startsWith':
      case 'endsWith':
      case 'contains':
        return node(name, sort, each('string'));
      default: {
        if (this.infer(syntax) === 'faulty') return this.alike(args)[0]!;
        if (name === '^' && sort === 'bool') return negation(node('==', sort, each(sort)));
        if (accepts(name, sort)) return node(name as Operator, sort, each(sort));
        const hint = BITWISE.includes(name) ? ' It needs a bits(n) value.' : '';
        this.alike(args.filter((arg) => this.infer(arg) === 'faulty'));
        return this.report(
          'type-mismatch',
          `"${name === 'negate' ? '-' : name}" does not apply to ${sort}.${hint}`,
          syntax,
        );
      }
    }
  }

  private name(name: string, sort: Sort, span: Span): Items {
    const { names, members, constants } = this.scope;
    if (sort === 'enum' && names.has(name) && members.has(name) && this.scope.foreign?.has(name)) {
      const message = `"${name}" is a parameter in one imported file and a member in another. Here it is the parameter: rename one to be sure.`;
      this.warn('ambiguous', message, span);
    }
    if (names.has(name) || (constants.has(name) && !members.has(name))) {
      const meaning = names.has(name) ? undefined : constants.get(name)?.at(sort);
      const term = names.get(name) ?? meaning?.term;
      const { start, end } = span;
      for (const problem of meaning?.problems ?? []) this.problems.push({ ...problem, span: { start, end } });
      this.failed ||= !term;
      return term ?? FALSE;
    }
    if (members.has(name)) return constant(name, 'enum');
    const known = [...names.keys()];
    const hint =
      didYouMean(name, [...known, ...this.indexes.keys(), ...constants.keys(), ...members, 'true', 'false']) ||
      (known.length > 0
        ? ` Known here: ${known.slice(0, 10).join(', ')}.`
        : ' There is no parameter or variable here.');
    return this.report('unknown-name', `Unknown name "${name}".${hint}`, span);
  }

  private chain(relations: readonly string[], args: readonly Syntax[]): Term {
    const terms = this.alike(args);
    const sort = this.common(args);
    const span = { start: args[0]!.start, end: args.at(-1)!.end };
    const message = misreading(relations, sort === 'bool');
    if (message) this.warn('chained-comparison', message, span);
    const unordered = isArray<Term>(terms[0]!) ? 'Arrays' : (sort === 'bool' || sort === 'enum') && `${sort} values`;
    if (unordered && relations.some((relation) => /[<>]/.test(relation))) {
      return this.report('type-mismatch', `${unordered} have no order: compare them with == or !=.`, span);
    }
    return joined(
      'and',
      relations.map((relation, i) => relate(relation, terms[i]!, terms[i + 1]!)),
    );
  }

  private callable(name: string, count: number, span: Span): boolean {
    const arity = ARITY.get(name);
    if (arity === count || ((name === 'min' || name === 'max') && count > 2)) return true;
    if (arity)
      this.report('wrong-arity', `${name} takes ${arity} argument${arity > 1 ? 's' : ''}, not ${count}.`, span);
    else
      this.report(
        'unknown-function',
        `Unknown function "${name}".${didYouMean(name, [...ARITY.keys(), ...OVER_RANGES])}`,
        span,
      );
    return false;
  }

  private matches(args: Term[], pattern: Syntax): Term {
    const given = args[1]!;
    if (given.op !== 'const') return this.report('invalid-regex', 'The pattern must be a string literal.', pattern);
    try {
      if (typeof given.value === 'string') parseRegex(given.value);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      return this.report('invalid-regex', `Invalid pattern: ${error.message}.`, pattern);
    }
    return node('matches', 'bool', args);
  }
}
