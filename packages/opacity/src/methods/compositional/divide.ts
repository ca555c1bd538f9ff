// A secret that any of many components may hold, as one question for each.
import type { Term } from '@efa/core';
import { and, not, or, where } from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import type { Outcome } from '../../outcome.js';
import type { Question } from '../../question.js';
import { Partition, namesIn } from './cells.js';
import type { Cell, Cells } from './cells.js';
import { termOf } from './flat.js';
import { OPAQUE, coreOf, decidePart } from './part.js';
import type { Allowance, Candidate, Setting } from './part.js';

function operands(term: Term, op: 'and' | 'or'): Term[] {
  if (term.op === op) return term.args.flatMap((arg) => operands(arg, op));
  const inner = term.op === 'not' ? term.args[0]! : undefined;
  return inner?.op === (op === 'and' ? 'or' : 'and') ? inner.args.flatMap((arg) => operands(not(arg), op)) : [term];
}

/** For each group of cells that no term reads beside another, the terms of each list that read it. */
function byCells(cells: Cells, lists: readonly (readonly Term[])[]): Term[][][] {
  const partition = new Partition<Cell>();
  const read = (term: Term): Cell[] => cells.holding(namesIn([term]));
  for (const term of lists.flat()) partition.join(read(term));
  const groups = new Map<Cell, Term[][]>();
  for (const [index, terms] of lists.entries()) {
    for (const term of terms) {
      const root = partition.find(read(term)[0] ?? cells.all[0]!);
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
 * Questions about different cells. If each is opaque on its own cells alone, so is the whole. A leak of one is only a candidate.
 *
 * Where the cover is a conjunction, each group's run is replaced by its cover in turn, while the others keep theirs. Where the secret
 * is a disjunction, it is enough to cover the part that holds.
 */
function divided(cells: Cells, question: Question): Question[] {
  const { real, cover, ghosts = [], crowd } = question;
  const restricted = [real, cover].some(({ start, guards }) => start ?? guards);
  if (restricted || ghosts.length > 0 || crowd || real.after || !cover.at) return [];
  if (cover.after && cover.after !== cover.at) return [];

  const demands = byCells(cells, [operands(termOf(cover.at), 'and')]);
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
  const cases = byCells(cells, [operands(termOf(real.at), 'or'), operands(termOf(cover.at), 'or')]).filter(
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

/** `confirmed` gives a candidate as a leak of the whole, if it is one. */
export async function byDividing(
  setting: Setting,
  allowance: Allowance,
  confirmed: (taken: ReadonlySet<Cell>, candidate: Candidate) => Outcome | undefined,
): Promise<Outcome | undefined> {
  const { cells, budget } = setting;
  const questions = divided(cells, setting.question);
  let proved = questions.length > 0;
  for (const question of questions) {
    const own = { ...setting, question };
    const taken = coreOf(own);
    const candidate = await decidePart(own, taken, taken, allowance);
    const leak = candidate && confirmed(taken, candidate);
    if (leak) return leak;
    proved &&= !candidate;
    if (budget.due()) await budget.pause(0);
  }
  return proved ? OPAQUE : undefined;
}
