import { freeVariables } from '@efa/core/internal';
import type { Reference } from '@efa/core/internal';
import type { Program } from '../algebra.js';
import { Undecided } from '../backend.js';
import { Z3 } from '../tuning.js';
import { Alphabet } from './alphabet.js';
import { Context } from './module.js';
import { Writer, writeSort } from './write.js';

/** Asks Z3's Spacer for an invariant that keeps a program from its goal, however long it runs. */
export function reachesGoal({ current, next, clauses }: Program): boolean {
  const writer = new Writer();
  const at = (place: number, variables: readonly Reference[]): string =>
    variables.length > 0
      ? `(p${place} ${variables.map((variable) => writer.symbol(variable)).join(' ')})`
      : `p${place}`;
  const places = new Set(clauses.flatMap(({ from, to }) => [from, to]).filter((place) => place !== undefined));
  const signature = current.map(({ sort }) => writeSort(sort)).join(' ');
  const rules = clauses.map(({ from, to, constraint }) => {
    const variables = new Map([...current, ...next, ...freeVariables(constraint).values()].map((v) => [v.name, v]));
    const body = `(and ${from === undefined ? 'true' : at(from, current)} ${writer.write(constraint)})`;
    const rule = `(=> ${body} ${to === undefined ? 'false' : at(to, next)})`;
    return `(assert ${variables.size > 0 ? `(forall (${writer.binders(variables.values())}) ${rule})` : rule})`;
  });
  const declarations = [...places].map((place) => `(declare-fun p${place} (${signature}) Bool)`);
  // A logic is set once for a context, so this takes its own.
  const context = new Context();
  try {
    const { script } = new Alphabet(`(set-logic HORN)${declarations.join('')}${rules.join('')}`);
    const answer = context
      .send(`${script}(set-option :rlimit ${Z3.hopefulEffort})(check-sat)(set-option :rlimit 0)`)
      .trim();
    if (answer === 'sat' || answer === 'unsat') return answer === 'unsat';
    throw new Undecided('Z3 could not tell where the silent steps can lead.');
  } finally {
    context.dispose();
  }
}
