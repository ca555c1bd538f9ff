// Ways to make two sides answer alike. They are guesses from the model's text, and only a check says which of them work.
import type { Model, Term } from '@efa/core';
import { and, equal, freeVariables, isFalse, isTrue, not, or } from '@efa/core/internal';
import { REPAIR } from '../tuning.js';
import { clausesOf, sameUpdate, without } from './edits.js';
import type { Edit, Line } from './edits.js';
import { commonRanges } from './pad.js';

/** Edits that are made together. */
export type Move = readonly Edit[];

/** A step of the leaking run, and a line that a cover might take in its place. */
export type Pair = readonly [real: Line, other: Line];

/** Whether to add the steps that only the other side has, or to stay where the other side does. */
type Walk = 'adding' | 'staying';

const copying = (line: Line, like: Line): Edit => ({ ...line, line, like, guard: like.guard, update: like.update });

/** A copy of a line that leaves another state. A loop stays a loop. */
const adding = (like: Line, addTo: string, to = like.from.includes(like.to) ? addTo : like.to): Edit => ({
  ...like,
  line: like,
  like,
  addTo,
  to,
});

/** Makes one state, and those that follow it, behave as another and its followers do. */
function walk(
  lines: readonly Line[],
  component: string | undefined,
  start: readonly [string, string],
  how?: Walk,
): Move {
  const leaving = (state: string): Line[] =>
    lines.filter((line) => line.component === component && line.from.includes(state));
  const pairs = new Map([start]);
  const edits: Edit[] = [];
  for (const [state, other] of pairs) {
    if (state === other || pairs.size > REPAIR.maxWalked) continue;
    const [own, others] = [leaving(state), leaving(other)];
    for (const like of others) {
      const [mine, theirs] = [own, others].map((all) => all.filter(({ event }) => event === like.event)) as [
        Line[],
        Line[],
      ];
      const line = mine.length === theirs.length ? mine[theirs.indexOf(like)] : undefined;
      if (mine.length === 0 && how === 'adding' && like.movable) edits.push(adding(like, state));
      if (!line) continue;
      const stays = how === 'staying' && line.movable && like.to === other;
      edits.push({ ...copying(line, like), ...(stays && { to: state }) });
      if (!stays && !pairs.has(line.to)) pairs.set(line.to, like.to);
    }
  }
  return edits;
}

/** The clauses of a guard that fix a seen parameter, as `status == 404` does. */
function answersOf({ events }: Model, { event, guard }: Line): { clause: Term; param: Term; value: Term }[] {
  const isSeen = (term: Term): boolean =>
    term.op === 'var' && events[event]!.params.some(({ name, seenWhen }) => name === term.name && !isFalse(seenWhen));
  return clausesOf(guard).flatMap((clause) => {
    const sides = clause.op === '==' ? clause.args : [];
    const at = sides.findIndex(isSeen);
    // A parameter that equals a variable is more often a guess that is compared than an answer.
    return at < 0 || sides[1 - at]!.op === 'var' ? [] : [{ clause, param: sides[at]!, value: sides[1 - at]! }];
  });
}

const answering = (line: Line, old: Term, clause: Term): Edit => ({
  ...line,
  line,
  guard: and(clausesOf(line.guard).map((own) => (own === old ? clause : own))),
});

/** The real step keeps its conditions, and takes the other's answer. */
function sameAnswer(model: Model, [real, other]: Pair): Move[] {
  const [own, theirs] = [answersOf(model, real), answersOf(model, other)];
  const swaps = own.flatMap(({ clause, param }) =>
    theirs
      .filter((answer) => without([param], [answer.param]).length === 0)
      .map((answer) => [{ ...answering(real, clause, answer.clause), like: other }]),
  );
  const answers = theirs.map(({ clause }) => clause);
  const conditions = without(clausesOf(other.guard), answers);
  const isElse =
    own.length === 0 && answers.length > 0 && conditions.length > 0 && real.from.join() === other.from.join();
  return isElse ? [[{ ...real, line: real, guard: and([not(and(conditions)), ...answers]) }]] : swaps;
}

/** A step that chooses between two answers gives one of them always. */
const oneAnswer = (model: Model, line: Line): Move[] =>
  answersOf(model, line).flatMap(({ clause, param, value }) =>
    (value.op === 'if' ? value.args.slice(1).reverse() : []).map((one) => [answering(line, clause, equal(param, one))]),
  );

/** Moves that change the real run's side, and moves that change the cover's. The likeliest to be an engineer's come first. */
export function movesToAlike(
  model: Model,
  lines: readonly Line[],
  pairs: readonly Pair[],
): { real: Move[]; cover: Move[] } {
  const { events, variables, states, checks } = model;
  const secrets = new Set(
    checks.flatMap(({ secret, secretWhen, secretValue, secretEvents }) =>
      secretWhen || secretValue || secretEvents ? [] : secret.map((state) => states[state]),
    ),
  );
  const shows = ({ event }: Line): boolean =>
    events[event]!.seen || events[event]!.params.some(({ seenWhen }) => !isFalse(seenWhen));
  const readsParams = ({ update }: Line): boolean =>
    update.some(({ value }) =>
      [...freeVariables(value).keys()].some((name) => !variables.some((own) => own.name === name)),
    );
  const can = (state: string, event: number): boolean =>
    lines.some((line) => line.event === event && line.from.includes(state));
  const walked = ([a, b]: Pair, how?: Walk): Move => walk(lines, a.component, [a.from[0]!, b.from[0]!], how);

  const reals = new Set(pairs.map(([real]) => real));
  const twins = pairs.filter(
    ([real, other]) => real.event === other.event && commonRanges(model, real, other).length === 0,
  );
  const apart = twins.filter(([real, other]) => real.from[0] !== other.from[0] || real.to !== other.to);
  const movable = pairs.filter(([real, other]) => real.movable && other.movable && !reals.has(other));
  const replaceable = movable.filter(
    ([real, other]) =>
      shows(real) &&
      shows(other) &&
      !readsParams(real) &&
      !can(real.from[0]!, other.event) &&
      !can(other.from[0]!, real.event),
  );

  const isFit = ({ line, like, addTo, to }: Edit): boolean => {
    // A cover that is led into the secret hides nothing, and two ranges are for padding.
    if (addTo !== undefined || to !== line.to) return !secrets.has(to) || secrets.has(addTo ?? line.from[0]);
    return !like || commonRanges(model, line, like).length === 0;
  };
  /** Taking values away is tightening, and no answer. */
  const onlyNarrows = ({ line, addTo, event, to, guard, update }: Edit): boolean =>
    addTo === undefined &&
    event === line.event &&
    to === line.to &&
    sameUpdate(update, line.update) &&
    without(clausesOf(line.guard), clausesOf(guard)).length === 0;
  const fit = (moves: Move[]): Move[] =>
    moves.map((move) => move.filter(isFit)).filter((move) => !move.every(onlyNarrows));

  return {
    real: fit([
      ...twins.flatMap((pair) => sameAnswer(model, pair)),
      ...apart.map((pair) => walked(pair)),
      ...apart.map((pair) => walked(pair, 'staying')),
      ...apart.map(([real, other]) => [copying(real, other)]),
      ...replaceable.map(([real, other]) => [{ ...copying(real, other), event: other.event, update: real.update }]),
      ...movable
        .filter(
          ([real, other]) =>
            real.event === other.event && real.from[0] !== other.from[0] && !other.from.includes(other.to),
        )
        .map(([real, other]) => [{ ...real, line: real, like: other, to: other.to }]),
      // An unseen step that leaves a shared counter alone changes no later answer.
      ...[...reals]
        .filter((line) => !shows(line))
        .flatMap((line) =>
          line.update.map((one) => [{ ...line, line, update: line.update.filter((own) => own !== one) }]),
        ),
      ...[...reals].flatMap((line) => oneAnswer(model, line)),
    ]),
    cover: fit([
      ...pairs.filter(([, other]) => !reals.has(other)).map(([real, other]) => walked([other, real], 'adding')),
      ...apart.map(([real, other]) => [copying(other, real)]),
      ...apart
        .filter(([, other]) => !isTrue(other.guard))
        .map(([real, other]) => [{ ...other, line: other, guard: or([other.guard, real.guard]) }]),
      ...movable
        .filter(([real, other]) => shows(real) && !can(other.from[0]!, real.event))
        .flatMap(([real, { from, to }]) => [undefined, to, from[0]].map((end) => [adding(real, from[0]!, end)])),
      // A cover that has ended has no line of its own.
      ...movable
        .filter(([real, other]) => shows(real) && !can(other.to, real.event))
        .flatMap(([real, { to }]) => [undefined, to].map((end) => [adding(real, to, end)])),
    ]),
  };
}
