// A secret that any of many components may hold, as one question for each.
import type { Term } from '@efa/core';
import { and, not, or, where } from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import type { Outcome } from '../../outcome.js';
import { isInstrumented } from '../../question.js';
import type { Question } from '../../question.js';
import { Partition, namesIn } from './clusters.js';
import type { Cluster, Clusters } from './clusters.js';
import { termOf } from './flat.js';
import { OPAQUE, coreOf, decidePart } from './part.js';
import type { Allowance } from './part.js';
import type { Refinement } from './refine.js';

function operands(term: Term, op: 'and' | 'or'): Term[] {
  if (term.op === op) return term.args.flatMap((arg) => operands(arg, op));
  const inner = term.op === 'not' ? term.args[0]! : undefined;
  return inner?.op === (op === 'and' ? 'or' : 'and') ? inner.args.flatMap((arg) => operands(not(arg), op)) : [term];
}

/** For each group of clusters that no term reads beside another, the terms of each list that read it. */
function byClusters(clusters: Clusters, lists: readonly (readonly Term[])[]): Term[][][] {
  const partition = new Partition<Cluster>();
  const read = (term: Term): Cluster[] => clusters.holding(namesIn([term]));
  for (const term of lists.flat()) partition.join(read(term));
  const groups = new Map<Cluster, Term[][]>();
  for (const [index, terms] of lists.entries()) {
    for (const term of terms) {
      const root = partition.find(read(term)[0] ?? clusters.all[0]!);
      if (!groups.has(root))
        groups.set(
          root,
          lists.map(() => []),
        );
      groups.get(root)![index]!.push(term);
    }
  }
  return [...groups.values()];
}

/**
 * Questions about different clusters. If each is opaque on its own clusters alone, so is the whole. A leak of one is only a candidate.
 *
 * Where the cover is a conjunction, each group's run is replaced by its cover in turn, while the others keep theirs. Where the secret
 * is a disjunction, it is enough to cover the part that holds.
 */
function divided(clusters: Clusters, question: Question): Question[] {
  const { real, cover, anonymitySet } = question;
  if (isInstrumented(question) || anonymitySet || real.after || !cover.at) return [];
  if (cover.after && cover.after !== cover.at) return [];

  const demands = byClusters(clusters, [operands(termOf(cover.at), 'and')]);
  if (demands.length > 1) {
    return demands.map(([terms]) => {
      const at: Region = where(and(terms!));
      return {
        ...question,
        real: real.at ? { at: where(not(and(terms!))) } : {},
        cover: cover.after ? { at, after: at } : { at },
      };
    });
  }
  if (!real.at || cover.after) return [];
  const cases = byClusters(clusters, [operands(termOf(real.at), 'or'), operands(termOf(cover.at), 'or')]).filter(
    ([secrets]) => secrets!.length > 0,
  );
  return cases.length > 1
    ? cases.map(([secrets, covers]) => ({
        ...question,
        real: { at: where(or(secrets!)) },
        cover: { at: where(or(covers!)) },
      }))
    : [];
}

export async function byDividing(refinement: Refinement, allowance: Allowance): Promise<Outcome | undefined> {
  const { setting } = refinement;
  const { clusters, budget } = setting;
  const questions = divided(clusters, setting.question);
  let proved = questions.length > 0;
  for (const question of questions) {
    const taken = coreOf({ clusters, question });
    const found = await decidePart({ ...setting, question }, taken, taken, allowance);
    if (!('verdict' in found)) {
      const leak = refinement.analyse(taken, { ...found, fewestUnits: 0 });
      if ('verdict' in leak) return leak;
      proved = false;
    } else if (found.verdict !== 'opaque') return undefined;
    if (budget.due()) await budget.pause(0);
  }
  return proved ? OPAQUE : undefined;
}
