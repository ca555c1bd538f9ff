import { didYouMean } from '../suggest.js';
import { number } from './build.js';
import { misreading } from './chains.js';
import { equal } from './data.js';
import type { Data } from './data.js';
import { callAdvice } from './foreign-forms.js';
import { ARITY } from './inference.js';
import { joined, negation, node, relate } from './nodes.js';
import { QUANTIFIERS } from './parse.js';
import type { Syntax } from './parse.js';
import { QuantifierChecker } from './quantifiers.js';
import { parseRegex } from './regex.js';
import { describe, fits, isNumeric, isScalar, kindOf } from './shapes.js';
import type { Shape } from './shapes.js';
import { FALSE, constant } from './term.js';
import type { Operator, Term } from './term.js';
import type { Span } from './tokenize.js';
import { isBits, widthOf } from './types.js';
import type { Sort } from './types.js';

const BITWISE = ['&', '|', '^', '~', '<<', '>>'];
const ON_SETS = ['+', '-', '&'];

function accepts(operator: string, sort: Sort): boolean {
  if (BITWISE.includes(operator)) return isBits(sort);
  if (operator === '%') return sort === 'int' || isBits(sort);
  return isNumeric(sort) || (operator === '+' && sort === 'string');
}

/** Turns the syntax of an expression into terms. */
export class Checker extends QuantifierChecker {
  value(syntax: Syntax, shape: Shape): Data {
    const found = this.infer(syntax);
    if (fits(found, shape)) return this.build(syntax, shape);
    const known = this.problems.length;
    const isEmptyList = syntax.kind === 'operation' && syntax.name === 'array' && syntax.args.length === 0;
    if (!isEmptyList) this.build(syntax, this.ownShape(syntax));
    if (this.problems.length > known && !(isScalar(found) && isScalar(shape))) return FALSE;
    const message = `Expected ${describe(shape)}, but this is ${describe(found)}.${this.mismatchAdvice(syntax, found, shape)}`;
    return this.report('type-mismatch', message, syntax);
  }

  private mismatchAdvice(syntax: Syntax, found: Shape, expected: Shape): string {
    const text = this.quote(syntax);
    if (expected === 'string' && found === 'enum') return ' Strings take double quotes.';
    if (expected === 'enum' && syntax.kind === 'literal' && typeof syntax.value === 'string') {
      const { members } = this.scope;
      return ` A member of an enumeration has no quotes${members.has(syntax.value) ? `: write ${syntax.value}.` : `.${didYouMean(syntax.value, members)}`}`;
    }
    if (kindOf(expected) === 'set' && fits(found, (expected as { item: Shape }).item))
      return ` For a set of one, write [${text}].`;
    if (!isScalar(expected) || isScalar(found)) return '';
    if (found.kind === 'record') return ` Name one field, as in ${text}.${[...found.fields.keys()][0]}.`;
    return found.kind === 'set' ? ` Write "x in ${text}" or "len(${text})".` : ' Name one item, as in a[0].';
  }

  private integer(value: bigint, sort: Sort, span: Span, shown = String(value)): Term {
    if (!isBits(sort) || value >> BigInt(widthOf(sort)) === 0n) return number(value, sort);
    return this.report('type-mismatch', `${shown} does not fit in ${sort}.`, span);
  }

  /** For a shape that the part fits. */
  private build(syntax: Syntax, shape: Shape): Data {
    const sort = shape as Sort;
    const name = this.nameOf(syntax);
    if (name !== undefined) return this.name(name, shape, syntax);
    switch (syntax.kind) {
      case 'name':
        return FALSE;
      case 'literal':
        return typeof syntax.value === 'bigint'
          ? this.integer(syntax.value, sort, syntax)
          : constant(syntax.value, sort);
      case 'chain':
        return this.chain(syntax);
      case 'range':
        return isScalar(shape) ? this.quantifier(syntax, sort) : this.notFor('sum', shape, syntax);
      case 'record':
        return this.record(syntax, shape);
      case 'field':
        return this.field(syntax, shape);
      case 'call':
        return this.call(syntax, shape);
      case 'operation':
        return this.operation(syntax, shape);
    }
  }

  private operation(syntax: Syntax & { kind: 'operation' }, shape: Shape): Data {
    const { name, args } = syntax;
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
      case 'in':
        return this.membership(syntax);
      case 'if':
        return this.choice(args[0]!, args.slice(1), shape);
      case 'array':
        return this.list(syntax, shape);
      case 'item':
        return this.item(syntax, shape);
      default:
        return kindOf(shape) === 'set' && ON_SETS.includes(name)
          ? this.setOperation(syntax, shape)
          : this.arithmetic(syntax, shape);
    }
  }

  private arithmetic(syntax: Syntax & { kind: 'operation' | 'call' }, shape: Shape): Data {
    const { name, args } = syntax;
    if (this.infer(syntax) === 'faulty') return this.alike(args)[0]!;
    if (!isScalar(shape)) return this.notFor(name, shape, syntax);
    const sort = shape as Sort;
    const each = (): Term[] => args.map((arg) => this.check(arg, sort));
    if (name === '^' && sort === 'bool') return negation(node('==', sort, each()));
    if (accepts(name, sort)) return node(name as Operator, sort, each());
    this.alike(args.filter((arg) => this.infer(arg) === 'faulty'));
    return this.notFor(name, shape, syntax);
  }

  private notFor(operator: string, shape: Shape, span: Span): Term {
    const hint =
      kindOf(shape) === 'set'
        ? ' Sets have + for a union, - for a difference and & for an intersection.'
        : isScalar(shape) && BITWISE.includes(operator)
          ? ' It needs a bits(n) value.'
          : kindOf(shape) === 'array' && ON_SETS.includes(operator)
            ? ' An array has a fixed length. To add and remove values, declare a set.'
            : '';
    return this.report(
      'type-mismatch',
      `"${operator === 'negate' ? '-' : operator}" does not apply to ${describe(shape)}.${hint}`,
      span,
    );
  }

  private call(syntax: Syntax & { kind: 'call' }, shape: Shape): Data {
    const { name, args } = syntax;
    const texts = (): string[] => args.map((arg) => this.quote(arg));
    const arity = ARITY.get(name);
    if (!arity) {
      const hint = callAdvice(name, texts()) || didYouMean(name, [...ARITY.keys(), ...QUANTIFIERS]);
      return this.report('unknown-function', `Unknown function "${name}".${hint}`, syntax);
    }
    const isExtreme = name === 'min' || name === 'max';
    if (arity !== args.length && !(isExtreme && args.length > 2))
      return this.report(
        'wrong-arity',
        `${name} takes ${arity} argument${arity > 1 ? 's' : ''}, not ${args.length}.`,
        syntax,
      );
    if (isExtreme || name === 'abs') return this.arithmetic(syntax, shape);
    if (['array', 'set'].includes(kindOf(this.infer(args[0]!)))) {
      if (name === 'len') return this.size(syntax);
      if (name === 'contains')
        return this.report('type-mismatch', `"contains" is for strings.${callAdvice('includes', texts())}`, syntax);
    }
    const strings = args.map((arg) => this.check(arg, 'string'));
    return name === 'matches' ? this.matches(strings, args[1]!) : node(name as Operator, shape as Sort, strings);
  }

  private name(written: string, shape: Shape, span: Span): Data {
    const bound = this.bindings.get(written);
    if (typeof bound === 'bigint') return this.integer(bound, shape as Sort, span, `A value of ${written}`);
    if (bound) return bound.data;
    const name = this.spelledOut(written);
    const { names, members, constants, types, foreign } = this.scope;
    if (shape === 'enum' && names.has(name) && members.has(name) && foreign?.has(name)) {
      const message = `"${name}" is a parameter in one imported file and a member in another. Here it is the parameter: rename one to be sure.`;
      this.warn('ambiguous', message, span);
    }
    if (names.has(name) || (constants.has(name) && !members.has(name))) {
      const meaning = names.has(name) ? undefined : constants.get(name)?.at(shape);
      const data = names.get(name)?.data ?? meaning?.term;
      const { start, end } = span;
      for (const problem of meaning?.problems ?? []) this.problems.push({ ...problem, span: { start, end } });
      this.failed ||= !data;
      return data ?? FALSE;
    }
    if (members.has(name)) return constant(name, 'enum');
    const known = [...names.keys()];
    const [type = '', member = ''] = name.split('.');
    const hint =
      (types.has(type) && members.has(member) && ` A member stands without its type: write ${member}.`) ||
      didYouMean(name, [...known, ...this.bindings.keys(), ...constants.keys(), ...members, 'true', 'false']) ||
      (known.length > 0
        ? ` Known here: ${known.slice(0, 10).join(', ')}.`
        : ' There is no parameter or variable here.');
    return this.report('unknown-name', `Unknown name "${name}".${hint}`, span);
  }

  private chain(syntax: Syntax & { kind: 'chain' }): Term {
    const { relations, args } = syntax;
    // A member in quotes is the mistake, on whichever side it stands.
    const shape =
      args.some((arg) => this.infer(arg) === 'enum') && args[0]!.kind === 'literal' ? 'enum' : this.common(args);
    const span = { start: args[0]!.start, end: args.at(-1)!.end };
    const values = this.alike(args, shape);
    const message = misreading(relations, shape === 'bool');
    if (message) this.warn('chained-comparison', message, span);
    const unordered = isScalar(shape)
      ? (shape === 'bool' || shape === 'enum') && `${shape} values`
      : !this.failed && { array: 'Arrays', record: 'Records', set: 'Sets' }[shape.kind];
    if (unordered && relations.some((relation) => /[<>]/.test(relation))) {
      const subset = unordered === 'Sets' ? ' For a subset, write "all(x in a, x in b)".' : '';
      return this.report('type-mismatch', `${unordered} have no order: compare them with == or !=.${subset}`, span);
    }
    if (this.failed) return FALSE;
    if (isScalar(shape))
      return joined(
        'and',
        relations.map((relation, i) => relate(relation, values[i] as Term, values[i + 1] as Term)),
      );
    const terms = relations.map((relation, i) => {
      const same = equal(values[i]!, values[i + 1]!);
      return relation === '==' ? same : negation(same);
    });
    return this.noted(joined('and', terms), syntax);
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
