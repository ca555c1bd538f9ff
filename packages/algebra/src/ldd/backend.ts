import type { Rational, Term, Value } from '@efa/core';
import { Budget, TOO_HARD, freeVariables, perTerm } from '@efa/core/internal';
import type { Assignment, Reference } from '@efa/core/internal';
import type { Backend, Solution } from '../backend.js';
import type { Interner, Predicate } from '../interner.js';
import { ZERO, isArithmetic } from '../linear.js';
import { LDD } from '../tuning.js';
import { Compiler } from './compile.js';
import { decompile } from './decompile.js';
import { ALWAYS, Diagrams, NEVER, compareCuts, constraintOf, intervalOf } from './nodes.js';
import type { Constraint, Node } from './nodes.js';
import { periodicIn, solvePath, valueOfForm } from './feasible.js';
import { inequalitiesOf, shadow } from './inequalities.js';
import type { Inequality } from './inequalities.js';
import { Levels } from './levels.js';
import { Line } from './line.js';
import { Numbering, isNamed } from './numbering.js';

export interface Region {
  readonly members: readonly number[];
  readonly values: Assignment;
}

/**
 * Decides without a solver: Booleans, enumerations, small finite types, equality of strings, and linear arithmetic with
 * remainders of one number. Every method throws `TOO_HARD` for what it cannot do exactly.
 */
export class LddBackend implements Backend {
  private readonly diagrams = new Diagrams();
  private readonly numbering = new Numbering();
  private readonly levels: Levels;
  private readonly compiler: Compiler;
  private readonly refused = new Set<Term>();

  constructor(private readonly interner: Interner) {
    this.levels = new Levels(this.diagrams, interner);
    this.compiler = new Compiler(this.diagrams, this.levels, this.numbering, interner);
  }

  solve(predicate: Predicate): Solution | undefined {
    const budget = new Budget(LDD.effort);
    const path: Constraint[] = [];
    const search = (node: Node): Map<Term, Rational> | undefined => {
      if (node === NEVER) return undefined;
      if (node === ALWAYS) return solvePath(path, budget);
      budget.spend(1);
      for (const i of nearestFirst(node)) {
        const child = node.children[i]!;
        if (child === NEVER) continue;
        path.push(constraintOf(node, i));
        const found = (node.level.plain || child === ALWAYS || solvePath(path, budget)) && search(child);
        path.pop();
        if (found) return found;
      }
      return undefined;
    };
    const numbers = search(this.diagramOf(predicate));
    return numbers && { values: this.valuesOf(numbers, freeVariables(predicate).values()) };
  }

  holds(predicate: Predicate, valueOf: (variable: Reference) => Value): boolean {
    const numberOf = (variable: Reference): Rational => this.numbering.numberOf(valueOf(variable), variable.sort);
    let node = this.diagramOf(predicate);
    while (node.children.length > 0) node = node.children[intervalOf(node.cuts, valueOfForm(node.level, numberOf))]!;
    return node === ALWAYS;
  }

  eliminate(predicate: Predicate, hidden: readonly Reference[]): Term {
    if (!hidden.every(({ sort }) => isArithmetic(sort))) throw TOO_HARD;
    const budget = new Budget(LDD.effort);
    const variables = hidden.map((variable) => this.interner.intern(variable));
    const node = variables.reduce((rest, variable) => this.exists(rest, variable, budget), this.diagramOf(predicate));
    return decompile(node, this.numbering);
  }

  /** The predicate as its diagram says it, without the paths that contradict themselves. */
  normalise(predicate: Predicate): Term {
    const budget = new Budget(LDD.effort / 4);
    const prune = (node: Node, path: readonly Constraint[]): Node => {
      if (node.children.length === 0) return node;
      budget.spend(1);
      const children = node.children.map((child, i) => {
        const longer = [...path, constraintOf(node, i)];
        return node.level.plain || solvePath(longer, budget) ? prune(child, longer) : undefined;
      });
      const possible = children.filter((child) => child !== undefined);
      if (possible.every((child) => child === possible[0])) return possible[0] ?? NEVER;
      return this.diagrams.node(
        node.level,
        node.cuts,
        children.map((child) => child ?? NEVER),
      );
    };
    const node = this.diagramOf(predicate);
    // Pruning would use the order in which strings happen to be numbered, which no term can say.
    const hasNames = [...freeVariables(predicate).values()].some(({ sort }) => isNamed(sort));
    return decompile(hasNames ? node : prune(node, []), this.numbering);
  }

  /** Every combination of `predicates` that occurs and is not empty, found in one sweep of their diagrams. */
  regions(predicates: readonly Predicate[], variables: readonly Reference[], effort: number): Region[] {
    const budget = new Budget(effort);
    const regions = new Map<string, Region>();
    const path: Constraint[] = [];
    // A sweep costs far less for each predicate than solving a path does.
    const arithmetic = new Budget(Math.max(LDD.effort / 10, predicates.length * 30));
    const sweep = (live: readonly (readonly [index: number, node: Node])[]): void => {
      const { level } = live.reduce((first, [, node]) => (node.level.rank < first.level.rank ? node : first), ALWAYS);
      if (level === ALWAYS.level) {
        const members = live.map(([index]) => index);
        const numbers = regions.has(members.join()) ? undefined : solvePath(path, arithmetic);
        if (numbers) regions.set(members.join(), { members, values: this.valuesOf(numbers, variables) });
        return;
      }
      const sorted = live.flatMap(([, node]) => (node.level === level ? node.cuts : [])).sort(compareCuts);
      const cuts = sorted.filter((cut, i) => i === 0 || compareCuts(sorted[i - 1]!, cut) < 0);
      const slots = Array.from({ length: cuts.length + 1 }, (): [number, Node][] => []);
      for (const [index, node] of live) {
        const own = node.level === level ? node : { cuts: [], children: [node] };
        const ends = [...own.cuts.map(({ value, above }) => intervalOf(cuts, value, above)), slots.length];
        own.children.forEach((child, i) => {
          if (child === NEVER) return;
          budget.spend(ends[i]! - (ends[i - 1] ?? 0));
          for (let slot = ends[i - 1] ?? 0; slot < ends[i]!; slot++) slots[slot]!.push([index, child]);
        });
      }
      for (const slot of nearestFirst({ cuts })) {
        if (slots[slot]!.length === 0) continue;
        path.push(constraintOf({ level, cuts }, slot));
        if (level.plain || solvePath(path, arithmetic)) sweep(slots[slot]!);
        path.pop();
      }
    };
    const live = predicates
      .map((predicate, index) => [index, this.diagramOf(predicate)] as const)
      .filter(([, node]) => node !== NEVER);
    if (live.length > 0) sweep(live);
    return [...regions.values()];
  }

  /** A way to find the least sets of guards that a predicate can enable, if they all test one number. */
  line(
    guards: readonly Predicate[],
    variables: readonly Reference[],
  ): ((within: Predicate) => Region[] | undefined) | undefined {
    const line = Line.of(guards.map((guard) => this.diagramOf(guard)));
    const valuesAt = (where: Constraint): Assignment =>
      this.valuesOf(solvePath([where], new Budget(LDD.effort))!, variables);
    return (
      line &&
      ((within) =>
        line.minimal(this.diagramOf(within))?.map(({ members, where }) => ({ members, values: valuesAt(where) })))
    );
  }

  /** @throws TOO_HARD unless the predicate has a diagram */
  admit(predicate: Predicate): void {
    this.diagramOf(predicate);
  }

  dispose(): void {}

  private diagramOf(predicate: Predicate): Node {
    if (this.refused.has(predicate)) throw TOO_HARD;
    try {
      // A long list of cases is honest work, so the budget grows with it.
      return this.compiler.compile(predicate, new Budget(LDD.effort + 4 * sizeOf(predicate)));
    } catch (error) {
      this.refused.add(predicate);
      throw error;
    }
  }

  private exists(root: Node, variable: Term, budget: Budget): Node {
    const { diagrams } = this;
    const done = new Map<readonly Inequality[], Map<Node, Node>>();
    const visit = (node: Node, gathered: readonly Inequality[]): Node => {
      if (!done.has(gathered)) done.set(gathered, new Map());
      const known = done.get(gathered)!;
      if (!known.has(node)) known.set(node, project(node, gathered));
      return known.get(node)!;
    };
    const project = (node: Node, gathered: readonly Inequality[]): Node => {
      if (node === NEVER) return NEVER;
      budget.spend(1);
      if (node === ALWAYS) {
        const { inequalities, exact } = shadow(gathered, variable, budget);
        if (!exact) throw TOO_HARD;
        return diagrams.and(
          inequalities.map(({ sum, strict }) => this.levels.compare(sum, strict ? '<' : '<=')!),
          budget,
        );
      }
      if (periodicIn(node.level) === variable) throw TOO_HARD;
      const own = node.level.coefficients.has(variable);
      const cases = node.children.map((child, i) => {
        return visit(child, own ? [...gathered, ...inequalitiesOf(constraintOf(node, i))] : gathered);
      });
      if (own) return diagrams.or(cases, budget);
      if (cases.every(({ level }) => level.rank > node.level.rank)) return diagrams.node(node.level, node.cuts, cases);
      return diagrams.or(
        cases.map((rest, i) => diagrams.and([diagrams.between(constraintOf(node, i)), rest], budget)),
        budget,
      );
    };
    return visit(root, []);
  }

  private valuesOf(numbers: ReadonlyMap<Term, Rational>, variables: Iterable<Reference>): Assignment {
    const valueOf = (variable: Reference): Value =>
      this.numbering.valueOf(numbers.get(this.interner.intern(variable)) ?? ZERO, variable.sort);
    return new Map([...variables].map((variable) => [variable.name, valueOf(variable)]));
  }
}

/** The intervals from zero upward and then downward, so that witnesses have small values. */
function* nearestFirst({ cuts }: Pick<Node, 'cuts'>): Generator<number> {
  const zero = intervalOf(cuts, ZERO);
  for (let i = zero; i <= cuts.length; i++) yield i;
  for (let i = zero - 1; i >= 0; i--) yield i;
}

/** The width of a predicate's top levels; a full count would cost as much as compiling it. */
const sizeOf: (term: Term) => number = perTerm((term) => widthOf(term, 3));

function widthOf(term: Term, depth: number): number {
  return 'args' in term && depth > 0 ? term.args.reduce((sum, arg) => sum + widthOf(arg, depth - 1), 1) : 1;
}
