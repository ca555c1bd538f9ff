// Conditions on one string, as automata.
import type { Term } from '@efa/core';
import { TOO_HARD, and, argumentsOf, mentions, operate, parseRegex } from '@efa/core/internal';
import type { Application, Budget, Reference } from '@efa/core/internal';
import type { Interner } from '../interner.js';
import { MINUS_ONE, addMultiple, toLinear } from '../linear.js';
import { STRINGS } from '../tuning.js';
import { ALL, byLength, complement, intersection, isEmpty, quotient } from './automaton.js';
import type { Automaton } from './automaton.js';
import { concatenation, literal } from './determinise.js';
import { compositionOf, isRegular } from './regular.js';
import type { Composition } from './regular.js';
import { related } from './relations.js';
import { piecesOf, textOf } from './terms.js';

/** The strings that pass exactly the tests that `passes` says. */
export interface Class {
  readonly automaton: Automaton;
  readonly passes: readonly boolean[];
}

/** Remembers each operation, since most questions differ from an earlier one in a single conjunct. */
export class Languages {
  private known = new WeakMap<Term, Automaton>();
  private complements = new WeakMap<Automaton, Automaton>();
  private intersections = new WeakMap<Automaton, WeakMap<Automaton, Automaton>>();
  private kept = 0;

  constructor(private readonly interner: Interner) {}

  /**
   * The values of a flattened term's one free string that make it true.
   * @throws TOO_HARD
   */
  of(condition: Term, budget: Budget): Automaton {
    const term = this.interner.intern(condition);
    let automaton = this.known.get(term);
    if (!automaton) {
      automaton = this.build(term, budget);
      this.known.set(term, automaton);
    }
    return automaton;
  }

  /** The values of the whole. */
  composed({ op, piecesFirst, pieces, conditions }: Composition, budget: Budget): Automaton {
    const own = ({ name }: Reference): Automaton =>
      this.of(and(conditions.filter((part) => mentions(part, name))), budget);
    const parts = pieces.map((piece) => (piece.op === 'var' ? own(piece) : literal(textOf(piece)!)));
    return this.keep(related(concatenation(parts, budget), op, piecesFirst, budget));
  }

  /** The classes, none empty, into which tests of one string cut the strings. */
  classes(tests: readonly Term[], budget: Budget): Class[] {
    return tests.reduce<Class[]>(
      (classes, test) => {
        const inside = this.of(test, budget);
        return classes.flatMap(({ automaton, passes }) => {
          budget.spend(100 + passes.length);
          const passing = this.both(automaton, inside, budget);
          const failing = isEmpty(passing) ? automaton : this.both(automaton, this.not(inside), budget);
          return [
            { automaton: passing, passes: [...passes, true] },
            { automaton: failing, passes: [...passes, false] },
          ].filter((part) => !isEmpty(part.automaton));
        });
      },
      [{ automaton: ALL, passes: [] }],
    );
  }

  without(automaton: Automaton, word: string, budget: Budget): Automaton {
    return intersection(automaton, complement(concatenation([literal(word)], budget)), budget);
  }

  private not(automaton: Automaton): Automaton {
    let other = this.complements.get(automaton);
    if (!other) {
      other = this.keep(complement(automaton));
      this.complements.set(automaton, other).set(other, automaton);
    }
    return other;
  }

  private both(a: Automaton, b: Automaton, budget: Budget): Automaton {
    let result = this.intersections.get(a)?.get(b);
    if (!result) {
      result = this.keep(intersection(a, b, budget));
      this.intersections.set(a, (this.intersections.get(a) ?? new WeakMap()).set(b, result));
    }
    return result;
  }

  private keep(automaton: Automaton): Automaton {
    if ((this.kept += automaton.states.length + 1) > STRINGS.maxKept) {
      [this.known, this.complements, this.intersections, this.kept] = [new WeakMap(), new WeakMap(), new WeakMap(), 0];
    }
    return automaton;
  }

  private build(term: Term, budget: Budget): Automaton {
    const visit = (part: Term): Automaton => this.of(part, budget);
    const all = (parts: readonly Automaton[]): Automaton => parts.reduce((a, b) => this.both(a, b, budget));
    if (term.op === 'const') return term.value ? ALL : this.not(ALL);
    if (term.op === 'var') throw TOO_HARD;
    if (term.op === 'not') return this.not(visit(term.args[0]!));
    if (term.op === 'and') return all(term.args.map(visit));
    if (term.op === 'or') return this.not(all(term.args.map((part) => this.not(visit(part)))));
    if (!isRegular(term)) return this.keep(ofLength(term, budget));
    return term.op === 'exists' ? this.composed(compositionOf(term)!, budget) : this.keep(ofTest(term, budget));
  }
}

function ofTest({ op, args }: Application, budget: Budget): Automaton {
  const fixedFirst = args[0]!.op === 'const';
  const [word, pieces] = [textOf(args[fixedFirst ? 0 : 1]!)!, piecesOf(args[fixedFirst ? 1 : 0]!)];
  const at = pieces.findIndex((piece) => piece.op === 'var');
  if (at < 0) throw TOO_HARD;
  const whole =
    op === 'matches'
      ? concatenation([parseRegex(word)], budget)
      : related(concatenation([literal(word)], budget), op, fixedFirst, budget);
  const joined = (some: readonly Term[]): string => some.map(textOf).join('');
  return quotient(whole, joined(pieces.slice(0, at)), joined(pieces.slice(at + 1)), budget);
}

/** A linear comparison of one length. */
function ofLength({ op, args }: Application, budget: Budget): Automaton {
  if (!['==', '<', '<='].includes(op) || args[0]!.sort !== 'int') throw TOO_HARD;
  const { coefficients, offset } = addMultiple(toLinear(args[0]!), MINUS_ONE, toLinear(args[1]!));
  const [only, ...others] = coefficients;
  if (only?.[0].op !== 'len' || argumentsOf(only[0])[0]!.op !== 'var' || others.length > 0) throw TOO_HARD;
  const test = (length: number): boolean => operate(op, 'bool', [only[1].num * BigInt(length), -offset.num]) === true;
  return byLength(test, Math.abs(Number(offset.num / only[1].num)) + 1, budget);
}
