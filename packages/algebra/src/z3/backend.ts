import { formatTerm } from '@efa/core';
import type { Term, Value } from '@efa/core';
import { TOO_HARD, and, apply, exists, freeVariables, mentions, not, reference, substitute } from '@efa/core/internal';
import type { Reference } from '@efa/core/internal';
import { Undecided, ifDecided } from '../backend.js';
import type { Backend, Solution } from '../backend.js';
import { solveByRefining } from '../integers/refine.js';
import { solveIntegers } from '../integers/solve.js';
import type { Interner, Predicate } from '../interner.js';
import { Z3 } from '../tuning.js';
import { Alphabet } from './alphabet.js';
import { Context } from './module.js';
import { parse, readTerm, readValue } from './read.js';
import type { Expression } from './read.js';
import { Theory, theoriesOf } from './theory.js';
import { Writer, writeSort } from './write.js';

/** Z3 guesses a quantified bit vector value by value, but is quick once it is split into bits. */
const BIT_BLAST = '(using-params bit-blast :blast_quant true :blast_full true)';

/** The ways to try, in order. Z3's `default` tactic is not among them, because its timers need threads. */
function strategies(theories: number): [command: string, effort: number][] {
  const hopeful = (...tactics: string[]): [string, number][] =>
    tactics.map((tactic) => [`(check-sat-using (then simplify ${tactic}))`, Z3.hopefulEffort]);
  const realsOnly = (theories & ~(Theory.quantifiers | Theory.nonlinear)) === 0;
  if (theories & Theory.nonlinear && realsOnly) {
    return hopeful(theories & Theory.quantifiers ? 'nlqsat' : 'qfnra-nlsat', 'smt');
  }
  if (theories & Theory.quantifiers) {
    // On integers, `qsat` may ignore its limit.
    if (theories & (Theory.nonlinear | Theory.strings | Theory.integers)) return hopeful('qe-light smt');
    return hopeful(theories & Theory.bits ? `${BIT_BLAST} simplify qe-light qsat` : 'qsat', 'smt');
  }
  return [['(check-sat)', theories & (Theory.nonlinear | Theory.strings) ? Z3.hopefulEffort : Z3.decidableEffort]];
}

/** Whether Z3 is sure to decide it, given the time. */
export const suitsZ3 = (predicate: Term): boolean =>
  (theoriesOf(predicate) & (Theory.quantifiers | Theory.nonlinear | Theory.strings)) === 0;

export class Z3Backend implements Backend {
  /** One for each algebra, so that answers do not depend on which models the thread has seen before. */
  private context: Context | undefined;
  private readonly writer = new Writer();

  constructor(private readonly interner: Interner) {}

  solve(predicate: Predicate): Solution | undefined {
    const theories = theoriesOf(predicate);
    if (!(theories & Theory.quantifiers && theories & Theory.integers) || theories & Theory.strings)
      return this.check(predicate);
    const intern = (term: Term): Predicate => this.interner.intern(term);
    const byEither = (plain: Term): Solution | undefined => {
      try {
        return solveIntegers(intern, plain);
      } catch (error) {
        if (error === TOO_HARD) return this.check(intern(plain));
        throw error;
      }
    };
    const refined = ifDecided(() => ({
      values: solveByRefining(intern, byEither, predicate),
    }));
    return refined ? refined.values && { values: refined.values } : this.check(predicate);
  }

  /** @param most the effort, if it is to be less than the question's theories get */
  check(predicate: Predicate, most = Infinity): Solution | undefined {
    const variables = [...freeVariables(predicate).values()];
    return this.asserting(predicate, (context, alphabet) => {
      for (const [command, effort] of strategies(theoriesOf(predicate))) {
        // An error comes with other text, so it never counts as an answer.
        const answer = context
          .send(`(set-option :rlimit ${Math.min(effort, most)})${command}(set-option :rlimit 0)`)
          .trim();
        if (answer === 'unsat') return undefined;
        if (answer === 'sat') return this.solution(context, alphabet, variables);
      }
      const text = formatTerm(predicate);
      throw new Undecided(
        `Z3 could not decide ${text.length > 200 ? `${text.slice(0, 200)}…` : text}.`,
        'solver',
        predicate,
      );
    });
  }

  /** Only of reals: on integers, Z3's elimination ignores its limit. */
  eliminate(predicate: Predicate, hidden: readonly Reference[]): Term | undefined {
    if (!hidden.every(({ sort }) => sort === 'real')) return undefined;
    const { core, originals } = linearCore(predicate, hidden);
    if (theoriesOf(core) !== 0) return undefined;
    const quantified = this.interner.intern(exists(hidden, core));
    const scope = new Map([...freeVariables(quantified).values()].map((free) => [this.writer.symbol(free), free]));
    for (const tactic of ['qe', 'qe2']) {
      const script = `(set-option :rlimit ${Z3.hopefulEffort})(apply (then ${tactic} simplify))(set-option :rlimit 0)`;
      const result = this.asserting(quantified, (context) => readGoal(context.send(script), scope));
      if (result && this.equivalent(result, core, quantified)) return substitute(result, originals);
    }
    return undefined;
  }

  dispose(): void {
    this.context?.dispose();
    this.context = undefined;
  }

  /** Every later verdict rests on an elimination, so a second procedure confirms it. */
  private equivalent(result: Term, body: Term, quantified: Term): boolean {
    const refuted = (parts: Term[]): boolean => !this.solve(this.interner.intern(and(parts)));
    return ifDecided(() => refuted([body, not(result)]) && refuted([result, not(quantified)])) ?? false;
  }

  private asserting<T>(predicate: Term, ask: (context: Context, alphabet: Alphabet) => T): T {
    const declarations = [...freeVariables(predicate).values()].map(
      (variable) => `(declare-const ${this.writer.symbol(variable)} ${writeSort(variable.sort)})`,
    );
    const alphabet = new Alphabet(`(push)${declarations.join('')}(assert ${this.writer.write(predicate)})`);
    const context = this.context?.alive ? this.context : (this.context = new Context());
    try {
      // Z3 carries on after an error, and would answer "sat" for an assertion that it dropped.
      const complaint = context.send(alphabet.script).trim();
      if (complaint) throw new Undecided(`Z3 refused a question: ${complaint.slice(0, 200)}`);
      return ask(context, alphabet);
    } finally {
      if (context.alive) context.send('(pop)');
    }
  }

  private solution(context: Context, alphabet: Alphabet, variables: readonly Reference[]): Solution {
    const values = new Map<string, Value>();
    if (variables.length === 0) return { values };
    const symbols = variables.map((variable) => this.writer.symbol(variable));
    const [pairs] = parse(context.send(`(get-value (${symbols.join(' ')}))`)) as [Expression[]];
    for (const [i, { name, sort }] of variables.entries()) {
      const pair = pairs[i];
      const value = Array.isArray(pair) ? readValue(pair[1]!, sort, this.writer.members, alphabet) : undefined;
      if (value === undefined) return {};
      values.set(name, value);
    }
    return { values };
  }
}

/** Puts a variable in place of each part that is not linear real arithmetic and mentions nothing hidden. */
function linearCore(predicate: Term, hidden: readonly Reference[]): { core: Term; originals: Map<string, Term> } {
  const originals = new Map<string, Term>();
  const done = new Map<Term, Term>();
  const visit = (term: Term): Term => {
    if (theoriesOf(term) === 0 || !('args' in term)) return term;
    let result = done.get(term);
    if (result) return result;
    if (hidden.some(({ name }) => mentions(term, name))) {
      result = term.op === 'exists' ? term : apply(term.op, term.args.map(visit));
    } else {
      result = reference(`#${originals.size}`, term.sort);
      originals.set(result.name, term);
    }
    done.set(term, result);
    return result;
  };
  return { core: visit(predicate), originals };
}

function readGoal(output: string, scope: ReadonlyMap<string, Term>): Term | undefined {
  const [goals, ...rest] = parse(output);
  if (rest.length > 0 || goals?.[0] !== 'goals' || goals.length !== 2) return undefined;
  const goal = goals[1] as Expression[];
  return readTerm(['and', ...goal.slice(1, goal.indexOf(':precision'))], scope);
}
