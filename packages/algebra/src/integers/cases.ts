// The disjunctive normal form of a predicate, as far as it is about some hidden integers.
import type { Term } from '@efa/core';
import { TOO_HARD, and, apply, evaluate, freeVariables, not, or, reference } from '@efa/core/internal';
import type { Application, Assignment, Budget, Reference } from '@efa/core/internal';
import { splitOnChoice } from '../ldd/compile.js';
import { abs, combine, constrain, divisorOf, shifted, single, sumOf, whole, zero } from './sums.js';
import type { Cube, Intern, Sum } from './sums.js';

/** A predicate with its negations at the leaves. The sums of a leaf are not negative. */
type Formula =
  | { readonly kind: 'free'; readonly term: Term }
  | { readonly kind: 'sums'; readonly sums: readonly Sum[] }
  | { readonly kind: 'and' | 'or'; readonly parts: readonly Formula[] };

export interface Case {
  readonly cube: Cube;
  /** Conditions that mention nothing hidden. */
  readonly free: readonly Term[];
}

/** With a solution as `guide`, it keeps to the cases that this is in. */
export class Cases {
  private readonly names: ReadonlySet<string>;
  /** The variables, and the quotients that have been met. */
  readonly hidden: Set<Term>;
  /** Each quotient of something hidden is hidden too, and has the bounds that define it. */
  private readonly quotients = new Map<Term, Sum[]>();

  constructor(
    private readonly intern: Intern,
    hidden: readonly Reference[],
    private readonly budget: Budget,
    private readonly guide?: Assignment,
  ) {
    this.names = new Set(hidden.map(({ name }) => name));
    this.hidden = new Set(hidden.map(intern));
  }

  /** @throws TOO_HARD */
  of(predicate: Term): Iterable<Case> {
    return this.expand([this.read(this.intern(predicate), true)], new Map(), []);
  }

  private isFree(term: Term): boolean {
    return ![...freeVariables(term).keys()].some((name) => this.names.has(name));
  }

  private read(term: Term, truth: boolean): Formula {
    this.budget.spend(1);
    if (this.isFree(term)) return { kind: 'free', term: truth ? term : not(term) };
    const { op, args } = term as Application;
    const [a, b, c] = args as [Term, Term, Term];
    const choose = (yes: Term, no: Term): Formula => {
      const [then, otherwise] = truth ? [yes, no] : [not(yes), not(no)];
      return this.read(this.intern(or([and([a, then]), and([not(a), otherwise])])), true);
    };
    if (op === 'not') return this.read(a, !truth);
    if (op === 'and' || op === 'or') {
      const kind = (op === 'and') === truth ? 'and' : 'or';
      const guided = kind === 'or' && this.guide && args.find((arg) => evaluate(arg, this.guide!) === truth);
      return guided ? this.read(guided, truth) : { kind, parts: args.map((arg) => this.read(arg, truth)) };
    }
    if (op === 'if') return choose(b, c);
    if (op === '==' && a.sort === 'bool') return choose(b, not(b));
    if ((op !== '==' && op !== '<' && op !== '<=') || a.sort !== 'int') throw TOO_HARD;
    const choice = splitOnChoice(term as Application, (part) => !this.isFree(part));
    if (choice) return this.read(this.intern(choice), truth);
    if (op === '==' && !truth) return this.read(this.intern(or([apply('<', [a, b]), apply('<', [b, a])])), true);
    const gap = combine(1n, this.sum(b), -1n, this.sum(a));
    if (op === '==') return { kind: 'sums', sums: zero(gap) };
    return { kind: 'sums', sums: [shifted(combine(truth ? 1n : -1n, gap), (op === '<') === truth ? -1n : 0n)] };
  }

  private sum(term: Term): Sum {
    const { terms, offset } = sumOf(term);
    return [...terms].reduce((all, [part, factor]) => combine(1n, all, factor, this.part(part)), whole(offset));
  }

  private part(term: Term): Sum {
    if (term.op === 'var' || this.isFree(term)) return single(term);
    this.budget.spend(1);
    const divisor = divisorOf(term);
    if (divisor === undefined) throw TOO_HARD;
    const { args } = term as Application;
    const quotient = this.intern(reference(`#quotient${this.intern(apply('/', args)).id}`, 'int'));
    const rest = combine(1n, this.sum(args[0]!), -divisor, single(quotient));
    this.hidden.add(quotient);
    this.quotients.set(quotient, [rest, shifted(combine(-1n, rest), abs(divisor) - 1n)]);
    return term.op === '/' ? single(quotient) : rest;
  }

  /** Adds sums to a cube, with the definitions of the quotients in them. */
  private constrain(cube: Cube, sums: readonly Sum[]): Cube | undefined {
    const all = new Set(sums);
    for (const { terms } of all)
      for (const term of terms.keys()) this.quotients.get(term)?.forEach((own) => all.add(own));
    this.budget.spend(all.size / 2);
    return constrain(cube, [...all]);
  }

  /** Goes through the disjunctive normal form. What is certain comes first, so that it rules cases out early. */
  private *expand(formulas: readonly Formula[], given: Cube, conditions: readonly Term[]): Generator<Case> {
    const [pending, free] = [[...formulas], [...conditions]];
    const choices: (readonly Formula[])[] = [];
    let cube = given;
    for (const formula of pending) {
      this.budget.spend(0.2);
      if (formula.kind === 'free') {
        if (formula.term.op === 'const' ? !formula.term.value : free.includes(this.intern(not(formula.term)))) return;
        free.push(this.intern(formula.term));
      } else if (formula.kind === 'sums') {
        const narrower = this.constrain(cube, formula.sums);
        if (!narrower) return;
        cube = narrower;
      } else if (formula.kind === 'and') for (const part of formula.parts) pending.push(part);
      else choices.push(formula.parts);
    }
    const open: Formula[][] = [];
    for (const parts of choices) {
      const cubes = parts.map((part) => part.kind !== 'sums' || this.constrain(cube, part.sums));
      if (!cubes.includes(cube)) open.push(parts.filter((_, i) => cubes[i]));
    }
    const [fewest, ...others] = open.sort((a, b) => a.length - b.length);
    if (fewest) {
      const rest = others.map((parts): Formula => ({ kind: 'or', parts }));
      this.budget.spend(5);
      for (const part of fewest) yield* this.expand([part, ...rest], cube, free);
      return;
    }
    yield { cube, free };
  }
}
