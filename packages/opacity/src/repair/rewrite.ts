// Tries moves against a witness. One that changes the leak without ending it is built on, if no move ends it alone.
import type { Model } from '@efa/core';
import { freeVariables } from '@efa/core/internal';
import type { Witness } from '../result.js';
import { REPAIR } from '../tuning.js';
import { movesToAlike } from './alike.js';
import type { Move, Pair } from './alike.js';
import { clausesOf, edited, linesOf, placeOf, rewriteOf, without } from './edits.js';
import type { Edit, Line } from './edits.js';
import type { Judge } from './judge.js';
import { paddings } from './pad.js';
import { stuckStates } from './stuck.js';

export interface Rewriting {
  readonly edits: Move;
  readonly padded: boolean;
}

/** Each step of a run, the latest first, with the lines that are most like it. */
function pairsOf(model: Model, lines: ReadonlyMap<string, Line>, { run }: Witness): Pair[] {
  const steps = run.flatMap(({ transition }) => {
    const taken = model.transitions[transition];
    return (taken ? (taken.parts ?? [taken]) : []).flatMap((part) => lines.get(placeOf(part)) ?? []);
  });
  const reals = [...new Set(steps.reverse())].slice(0, REPAIR.maxStepsBack);
  const covers = new Set(model.checks.flatMap(({ nonSecret = [] }) => nonSecret.map((state) => model.states[state])));
  return reals.flatMap((real) => {
    const clauses = clausesOf(real.guard);
    const unlike = (line: Line): number =>
      4 * Number(line.event !== real.event) +
      2 * Number(!line.from.some((state) => covers.has(state))) +
      Number(line.to !== real.to) / 2 +
      without(clauses, clausesOf(line.guard)).length / (clauses.length + 1) / 2;
    const others = [...lines.values()].filter((line) => line !== real && line.component === real.component);
    const nearest = others.sort((a, b) => unlike(a) - unlike(b)).slice(0, REPAIR.maxOthers);
    return [...nearest, real].map((other): Pair => [real, other]);
  });
}

/** A way for each side to answer alike, and one to pad. None leaves a secret unreachable or a state with nothing to do. */
export async function findRewritings(model: Model, witness: Witness, judge: Judge): Promise<Rewriting[]> {
  const lines = linesOf(model);
  const alreadyEmpty = await judge.emptyChecks(model);
  const keyOf = (edits: Move): string =>
    edits
      .map((edit) => JSON.stringify({ ...rewriteOf(model, edit), like: 0 }))
      .sort()
      .join();
  const changes = (edit: Edit): boolean => Object.keys(rewriteOf(model, edit).set).length > 0;
  const clashes = (a: Edit, b: Edit): boolean => a.line === b.line && a.addTo === b.addTo;
  const isHarmless = async (changed: Model): Promise<boolean> =>
    (await judge.emptyChecks(changed)).every((name) => alreadyEmpty.includes(name)) &&
    (await stuckStates(model, changed, judge))?.length === 0;

  /** Edits that read variables stay together: a limit that moves in one guard must move in its opposite too. */
  async function fewest(all: Move): Promise<Move> {
    let edits = all;
    for (const edit of all) {
      if (edits.length === 1 || model.variables.some(({ name }) => freeVariables(edit.guard).has(name))) continue;
      const fewer = edits.filter((other) => other !== edit);
      if (!(await judge.firstFailure(edited(model, fewer)))) edits = fewer;
    }
    return edits;
  }

  const found = new Map<string, Rewriting>();
  const tried = new Set(['']);
  const open = [{ edits: [] as Move, padded: true, witness, moves: 0 }];

  /** Keeps the first move that ends all leaks. */
  async function tryMoves(base: (typeof open)[number], moves: readonly Move[], padded: boolean): Promise<void> {
    for (const move of moves) {
      if (judge.secondsLeft <= 0 || tried.size > REPAIR.maxRewrites) return;
      const edits = [...base.edits, ...move.filter(changes)];
      if (tried.has(keyOf(edits)) || edits.some((a, i) => edits.slice(0, i).some((b) => clashes(a, b)))) continue;
      tried.add(keyOf(edits));
      const failure = await judge.firstFailure(edited(model, edits));
      const next = failure?.result.witness;
      if (next && base.moves + 1 < REPAIR.maxEdits && isFurther(next, base.witness))
        open.push({ edits, padded, witness: next, moves: base.moves + 1 });
      if (failure) continue;
      const least = await fewest(edits);
      if (found.has(keyOf(least)) || !(await isHarmless(edited(model, least)))) continue;
      found.set(keyOf(least), { edits: least, padded });
      return;
    }
  }

  while (found.size === 0 && open.length > 0) {
    const base = open.shift()!;
    const pairs = pairsOf(edited(model, base.edits), lines, base.witness);
    const { real, cover } = movesToAlike(model, [...lines.values()], pairs);
    const pads = pairs.flatMap(([one, other]) => paddings(model, one, other));
    for (const moves of [real, cover, pads])
      await judge.during(found.size > 0 ? REPAIR.forAlternative : 1, () =>
        tryMoves(base, moves, base.padded && moves === pads),
      );
    // The deepest first, so that a model with several leaks has each mended in turn.
    open.sort((a, b) => b.moves - a.moves);
  }
  // To stop reading a variable is to drop a feature, such as a lockout. It is better that the other side gains it.
  const rank = ({ edits, padded }: Rewriting): number =>
    padded ? 2 : Number(variablesRead(edited(model, edits)) < variablesRead(model));
  return [...found.values()].sort((a, b) => rank(a) - rank(b));
}

const variablesRead = ({ variables, transitions }: Model): number =>
  variables.filter(({ name }) => transitions.some(({ guard }) => freeVariables(guard).has(name))).length;

const isFurther = ({ observation }: Witness, before: Witness): boolean =>
  observation.length >= before.observation.length && JSON.stringify(observation) !== JSON.stringify(before.observation);
