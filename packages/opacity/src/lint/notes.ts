// A check may hold as it is meant, and still be narrower than its author thinks. That is worth a line, but no warning.
import { formatTerm } from '@efa/core';
import type { Check, Model, Term } from '@efa/core';
import { canList, conjuncts, declaredName, freeVariables, sizeOf } from '@efa/core/internal';
import { luckNotes } from '../odds.js';
import type { CheckOptions } from '../options.js';
import { claimOf, questionOf } from '../properties/index.js';
import type { Note } from '../result.js';
import { shellOf } from '../revise.js';
import { seeing } from './cover.js';
import { Probe } from './probe.js';

export async function findNotes(model: Model, opaque: readonly number[], options: CheckOptions): Promise<Note[][]> {
  const asked = canList(model) ? model : shellOf(model);
  const probe = new Probe(model, { ...options, z3: false });
  try {
    const notes: Note[][] = [];
    for (const check of opaque.map((index) => asked.checks[index]!)) {
      const isPlain = check.expect !== 'leak' && !check.odds;
      const near = isPlain ? [...oneValue(model, check), ...(await otherWay(probe, asked, check))] : [];
      notes.push([...near, ...(await luckNotes(model, check, options))]);
    }
    return notes;
  } finally {
    probe.dispose();
  }
}

/** The variable that an equation sets against a constant. */
function pinnedBy(term: Term): string | undefined {
  if (term.op !== '==') return undefined;
  const [own, other] = term.args.toSorted((a, b) => Number(b.op === 'var') - Number(a.op === 'var'));
  return own!.op === 'var' && freeVariables(other!).size === 0 ? own!.name : undefined;
}

function oneValue(model: Model, { secretWhen }: Check): Note[] {
  const pinned = secretWhen ? conjuncts(secretWhen).map(pinnedBy) : [];
  if (!secretWhen || pinned.length === 0 || pinned.includes(undefined)) return [];
  const variables = model.variables.filter(({ name }) => pinned.includes(name));
  // Of two values, asking both ways is asking about the value.
  if (variables.length === 1 && (sizeOf(variables[0]!.type) ?? Infinity) <= 2) return [];
  const names = [...new Set(variables.map(declaredName))];
  const written = names.length > 1 ? `[${names.join(', ')}]` : names[0]!;
  const message =
    `This asks only whether the intruder can be sure that ${formatTerm(secretWhen)}. To ask what it learns of the value ` +
    `at the start, write "property: noninterference" and "secretValue: ${written}".`;
  return [{ code: 'one-value', message }];
}

async function otherWay(probe: Probe, model: Model, check: Check): Promise<Note[]> {
  const claim = claimOf(model, check, true);
  const { real, cover } = questionOf(claim);
  const isSymmetric = real.at === claim.secret && cover.at === claim.nonSecret;
  const witness =
    isSymmetric &&
    !check.bothWays &&
    (await (model === probe.model ? probe.decideClaim(claim) : probe.decideUncomposed(check, true)))?.witness;
  // That a system starts outside its secret is known to its author.
  if (!witness || witness.observation.length === 0) return [];
  const message = `The other way leaks: ${seeing(model, witness)} can rule the secret out. If that matters, add "bothWays: true".`;
  return [{ code: 'other-way', message }];
}
