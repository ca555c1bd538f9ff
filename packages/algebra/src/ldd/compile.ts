import type { Term, Value } from '@efa/core';
import {
  TOO_HARD,
  apply,
  argumentsOf,
  constant,
  freeVariables,
  number,
  rational,
  substitute,
} from '@efa/core/internal';
import type { Application, Budget, Reference } from '@efa/core/internal';
import type { Interner, Predicate } from '../interner.js';
import { MINUS_ONE, ONE, ZERO, addMultiple, fixed, isArithmetic, toLinear } from '../linear.js';
import type { Linear } from '../linear.js';
import { LDD } from '../tuning.js';
import { ALWAYS, NEVER } from './nodes.js';
import type { Diagrams, Node } from './nodes.js';
import type { Levels, Relation } from './levels.js';
import { isNamed, naturalRange } from './numbering.js';
import type { Numbering, Range } from './numbering.js';

const RELATIONS: readonly string[] = ['==', '<', '<='];

/** Bounds that the enclosing conjunctions put on variables. What relies on them is right only inside them. */
type Known = ReadonlyMap<Term, Partial<Range>>;

/** Builds the diagram of a predicate. */
export class Compiler {
  private readonly compiled = new Map<Term, Node>();
  private readonly enumerated = new Map<string, Node>();
  /** Counts the uses of known bounds, so that a caller can tell whether its result depends on any. */
  private reliance = 0;
  /** How many combinations the enumerations under way have. */
  private combinations = 1n;

  constructor(
    private readonly diagrams: Diagrams,
    private readonly levels: Levels,
    private readonly numbering: Numbering,
    private readonly interner: Interner,
  ) {}

  /** @throws TOO_HARD */
  compile(term: Term, budget: Budget, known: Known = new Map()): Node {
    let node = this.compiled.get(term);
    if (node) return node;
    const { reliance } = this;
    node = this.build(term, budget, known);
    if (known.size === 0 || this.reliance === reliance) this.compiled.set(term, node);
    return node;
  }

  private build(term: Term, budget: Budget, known: Known): Node {
    const { diagrams } = this;
    if (term.op === 'const') return term.value ? ALWAYS : NEVER;
    if (term.op === 'var')
      return this.levels.between(this.levels.ofVariable(term), { value: ONE, above: false }, undefined);
    const visit = (part: Term): Node => this.compile(part, budget, known);
    const choose = (condition: Node, yes: Node, no: Node): Node =>
      diagrams.or(
        [diagrams.and([condition, yes], budget), diagrams.and([diagrams.not(condition), no], budget)],
        budget,
      );
    const [a, b, c] = term.args as [Term, Term, Term];
    if (term.op === 'not') return diagrams.not(visit(a));
    if (term.op === 'or') return diagrams.or(term.args.map(visit), budget);
    if (term.op === 'and') return this.conjunction(term.args, budget, known);
    if (term.op === 'if') return choose(visit(a), visit(b), visit(c));
    if (term.op === '==' && a.sort === 'bool') return choose(visit(a), visit(b), diagrams.not(visit(b)));
    if (term.op === 'exists') throw TOO_HARD;
    const linear = this.linear(term);
    if (linear) return linear;
    const cases = splitOnChoice(term);
    if (!cases) return this.enumerate(term, budget, known);
    budget.spend(20);
    return visit(this.interner.intern(cases));
  }

  private conjunction(parts: readonly Term[], budget: Budget, outer: Known): Node {
    let known = outer;
    const nodes = parts.map(
      (part) => this.compiled.get(part) ?? this.linear(part.op === 'not' ? part.args[0]! : part, part.op === 'not'),
    );
    if (nodes.includes(NEVER)) return NEVER;
    if (nodes.includes(undefined)) known = nodes.reduce<Known>((all, node) => (node ? narrow(all, node) : all), outer);
    return this.diagrams.and(
      parts.map((part, i) => nodes[i] ?? this.compile(part, budget, known)),
      budget,
    );
  }

  private linear(atom: Term, negated = false): Node | undefined {
    if (!RELATIONS.includes(atom.op)) return undefined;
    let node = this.compiled.get(atom);
    if (!node) {
      const [a, b] = argumentsOf(atom).map((side) => this.side(side));
      if (!a || !b || (atom.op !== '==' && isNamed(argumentsOf(atom)[0]!.sort))) return undefined;
      node = this.levels.compare(addMultiple(a, MINUS_ONE, b), atom.op as Relation);
      if (!node) return undefined;
      this.compiled.set(atom, node);
    }
    return negated ? this.diagrams.not(node) : node;
  }

  private side(term: Term): Linear | undefined {
    if (isArithmetic(term.sort)) return toLinear(term);
    if (term.sort === 'bool') return undefined;
    if (term.op === 'const') return fixed(this.numbering.numberOf(term.value, term.sort));
    return term.op === 'var' ? { coefficients: new Map([[term, ONE]]), offset: ZERO } : undefined;
  }

  /** Tries each value of the variable that has the fewest, until what is left is linear or constant. */
  private enumerate(atom: Term, budget: Budget, known: Known): Node {
    const options = [...freeVariables(atom).values()].flatMap((variable) => {
      const { min, max } = { ...naturalRange(variable.sort), ...known.get(variable) };
      return min === undefined || max === undefined || isNamed(variable.sort) ? [] : [{ variable, min, max }];
    });
    const [best] = options.toSorted((x, y) => Number(x.max - x.min - (y.max - y.min)));
    if (!best || best.max - best.min >= LDD.maxCombinations) throw TOO_HARD;
    const { variable, min, max } = best;
    if (options.some((option) => known.has(option.variable))) this.reliance++;
    const key = `${(atom as Predicate).id} ${options.map((o) => `${o.variable.name} ${o.min} ${o.max}`).join()}`;
    let node = this.enumerated.get(key);
    if (node) return node;
    const alone = freeVariables(atom).size === 1;
    if (
      !isArithmetic(variable.sort) &&
      options.reduce((all, o) => all * (o.max - o.min + 1n), 1n) > LDD.maxCombinations
    )
      throw TOO_HARD;
    const outer = this.combinations;
    const combinations = outer * (max - min + 1n);
    if (outer > 1n && combinations > LDD.maxNested && options.length === freeVariables(atom).size) throw TOO_HARD;
    const level = this.levels.ofVariable(variable);
    const numbers = Array.from({ length: Math.max(0, Number(max - min + 1n)) }, (_, i) => rational.of(min + BigInt(i)));
    budget.spend(numbers.length * (alone ? 1 : 4));
    let cases: Node[];
    try {
      this.combinations = combinations;
      cases = numbers.map((value) =>
        this.at(atom, variable, this.numbering.valueOf(value, variable.sort), budget, known),
      );
    } finally {
      this.combinations = outer;
    }
    const cuts = numbers.map((value) => ({ value, above: false }));
    if (cases.length === 0) node = NEVER;
    else if (alone) node = this.diagrams.node(level, cuts.slice(1), cases);
    else {
      const guarded = cases.map((rest, i) =>
        this.diagrams.and(
          [this.levels.between(level, cuts[i], { value: rational.add(numbers[i]!, ONE), above: false }), rest],
          budget,
        ),
      );
      node = this.diagrams.or(guarded, budget);
    }
    this.enumerated.set(key, node);
    return node;
  }

  private at(atom: Term, variable: Reference, value: Value, budget: Budget, known: Known): Node {
    const rest = substitute(atom, new Map([[variable.name, constant(value, variable.sort)]]));
    return rest.op === 'const'
      ? rest.value
        ? ALWAYS
        : NEVER
      : this.compile(this.interner.intern(rest), budget, known);
  }
}

/** Adds what a conjunct's top level says about a single integer. */
function narrow(known: Known, { level, cuts, children }: Node): Known {
  const [variable] = level.coefficients.keys();
  if (!variable || !level.plain || level.real) return known;
  const range: { min?: bigint; max?: bigint } = { ...known.get(variable) };
  const [min, max] = [cuts[0]!.value.num, cuts.at(-1)!.value.num - 1n];
  if (children[0] === NEVER && min > (range.min ?? min - 1n)) range.min = min;
  if (children.at(-1) === NEVER && max < (range.max ?? max + 1n)) range.max = max;
  return new Map(known).set(variable, range);
}

/** Rewrites a comparison that holds an `if`, `abs`, `min` or `max` as a choice between two comparisons without it. */
export function splitOnChoice(atom: Application, matters: (part: Term) => boolean = () => true): Term | undefined {
  const visited = new Set<Term>();
  const split = (term: Term): [condition: Term, yes: Term, no: Term] | undefined => {
    if (!('args' in term) || visited.has(term) || !matters(term)) return undefined;
    visited.add(term);
    const [a, b, c] = term.args as [Term, Term, Term];
    if (term.op === 'if') return [a, b, c];
    if (term.op === 'abs') return [apply('<', [a, number(0n, a.sort)]), apply('negate', [a]), a];
    if (term.op === 'min' || term.op === 'max') {
      const rest = term.args.length > 2 ? apply(term.op, term.args.slice(1)) : b;
      return [apply('<=', term.op === 'min' ? [a, rest] : [rest, a]), a, rest];
    }
    for (const [i, arg] of term.args.entries()) {
      const found = split(arg);
      if (found)
        return [found[0], apply(term.op, term.args.with(i, found[1])), apply(term.op, term.args.with(i, found[2]))];
    }
    return undefined;
  };
  const found = split(atom);
  return found && apply('if', found);
}
