import { LIMITS } from '../limits.js';
import { number } from './build.js';
import { compileText } from './compile.js';
import { merge } from './data.js';
import type { Data } from './data.js';
import { evaluate } from './evaluate.js';
import type { Syntax } from './parse.js';
import * as rational from './rational.js';
import { isScalar, keyOf } from './shapes.js';
import type { Shape } from './shapes.js';
import { argumentsOf, constant } from './term.js';
import type { Term } from './term.js';
import type { Compiled, NamedConstant, Problem, Scope } from './scope.js';
import { isBits, widthOf } from './types.js';
import type { Sort, Value } from './types.js';

const TOO_LONG = `A constant has ${LIMITS.constantLength} characters at most.`;

const valueOf = (term: Term): Value | undefined => evaluate(term, new Map());
const lengthOf = (value: Value): number =>
  (typeof value === 'object' ? `${value.num}${value.den}` : String(value)).length;

const namesIn = (syntax: Syntax): string[] =>
  syntax.kind === 'name' ? [syntax.name] : 'args' in syntax ? syntax.args.flatMap(namesIn) : [];

function hasRemainder(term: Term): boolean {
  if (argumentsOf(term).some(hasRemainder)) return true;
  return term.op === '/' && term.sort === 'int' && valueOf({ ...term, op: '%' }) !== 0n;
}

/**
 * A constant means what its text would mean where it is used: `1/10` is 0 beside an integer and a tenth beside a real.
 * It is computed once for each sort, since writing out constants that repeat each other would take exponential space.
 */
export class Constant implements NamedConstant {
  readonly shape: Shape;
  readonly member?: string;
  private readonly scope: Scope;
  private readonly uses: readonly Constant[];
  private readonly meanings = new Map<string, Compiled<Data>>();
  /** Whether its value as an integer has lost a fraction. */
  private rounded = false;

  constructor(
    private readonly name: string,
    private readonly text: string,
    private readonly syntax: Syntax,
    private readonly own: Shape,
    scope: Scope,
  ) {
    this.shape = own === 'int' ? 'literal' : own;
    if (syntax.kind === 'name' && scope.members.has(syntax.name)) this.member = syntax.name;
    // The scope grows, and later definitions must not change this one.
    const used = namesIn(syntax).filter((other) => scope.constants.has(other));
    const constants = new Map(used.map((other) => [other, scope.constants.get(other)]));
    this.scope = { ...scope, constants };
    this.uses = [...constants.values()].filter((other) => other instanceof Constant);
  }

  at(shape: Sort): Compiled;
  at(shape: Shape): Compiled<Data>;
  at(shape: Shape): Compiled<Data> {
    const key = keyOf(shape);
    // Innermost first and without recursion, as a chain of constants may be longer than the stack.
    const pending = this.awaited(shape, key);
    for (let next = pending.at(-1); next; next = pending.at(-1)) {
      const waiting = next.awaited(shape, key);
      for (const other of waiting) pending.push(other);
      if (waiting.length === 0) pending.pop()!.at(shape);
    }
    if (!this.meanings.has(key))
      this.meanings.set(key, isScalar(shape) ? this.compute(shape as Sort) : this.compound(shape));
    return this.meanings.get(key)!;
  }

  private awaited(shape: Shape, key: string): Constant[] {
    const adapts = (other: Constant): boolean => (isScalar(shape) ? other.shape === 'literal' : !isScalar(other.shape));
    return this.meanings.has(key) ? [] : this.uses.filter((other) => adapts(other) && !other.meanings.has(key));
  }

  private compile<T extends Data>(shape: Shape): Compiled<T> {
    return compileText(
      this.text,
      this.scope,
      (checker, syntax) => checker.value(syntax, shape) as T,
      () => this.syntax,
    );
  }

  private compound(shape: Shape): Compiled<Data> {
    const { term: data, problems } = this.compile(shape);
    if (!data) return this.refuse(problems[0]);
    let fault: string | undefined;
    const term = merge([data], ([leaf]) => {
      const value = valueOf(leaf!);
      if (value === undefined) fault = 'A part of it has no value.';
      else if (lengthOf(value) > LIMITS.constantLength) fault = TOO_LONG;
      return constant(value ?? false, leaf!.sort);
    });
    const code = fault === TOO_LONG ? 'limit-exceeded' : 'invalid-value';
    return fault ? this.refuse({ code, message: fault, span: this.syntax }) : { term, problems: [] };
  }

  private compute(sort: Sort): Compiled {
    const compiled = this.compile<Term>(sort);
    const { term, problems } = compiled;
    if (!term) {
      const mismatch = problems.every(({ code }) => code === 'type-mismatch');
      const integer = mismatch && this.shape === 'literal' && this.asInteger(sort);
      return integer ? { term: integer, problems: [] } : this.refuse(problems[0]);
    }
    if (sort === 'int') this.rounded = hasRemainder(term) || this.uses.some((other) => other.rounded);
    const value = valueOf(term);
    if (value === undefined) {
      const numeric = sort === 'int' || sort === 'real' || isBits(sort);
      return { term: numeric ? { op: '/', sort, args: [number(1n, sort), number(0n, sort)] } : term, problems: [] };
    }
    if (lengthOf(value) <= LIMITS.constantLength) return { ...compiled, term: constant(value, sort) };
    return this.refuse({ code: 'limit-exceeded', message: TOO_LONG, span: this.syntax });
  }

  /** Where the text is ill-typed, as `256 - 1` is beside `bits(8)` and `7 % 4` beside a real, its integer may still do. */
  private asInteger(sort: Sort): Term | undefined {
    if (sort !== 'real' && !isBits(sort)) return undefined;
    const { term } = this.at('int');
    if (term?.op !== 'const') return undefined;
    const value = term.value as bigint;
    if (sort === 'real') return this.rounded && this.own !== 'int' ? undefined : constant(rational.of(value), sort);
    const width = widthOf(sort);
    return (value < 0n ? -value : value) >> BigInt(width) === 0n
      ? constant(BigInt.asUintN(width, value), sort)
      : undefined;
  }

  private refuse(problem: Problem | undefined): Compiled {
    if (!problem || problem.inConstant) return { problems: problem ? [problem] : [] };
    return {
      problems: [{ ...problem, message: `In the constant ${this.name}: ${problem.message}`, inConstant: true }],
    };
  }
}
