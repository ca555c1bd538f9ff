// What shows a leak, as plain data that outlasts the diagrams.
import { ONE, ZERO, not, pinned } from '@efa/algebra/internal/bdd';
import type { Point } from '@efa/algebra/internal/bdd';
import type { Run, Unit, Value, Variable } from '@efa/core';
import { formatValue, isFalse, literalsOf, rational, sortOf } from '@efa/core/internal';
import { probabilitiesOf, secondOf } from '../deniability/pairs.js';
import type { Difference } from '../deniability/pairs.js';
import type { Add } from '../diagrams/add.js';
import { textOf } from '../fraction.js';
import { bestGuess } from '../guessing/strategy.js';
import type { Plan, Strategy } from '../guessing/strategy.js';
import { START } from '../process/layout.js';
import type { Move, Offer } from '../process/layout.js';
import type { Process } from '../process/process.js';
import { SIDE } from '../question.js';
import type { Question } from '../question.js';
import type { Odds, OddsMove, OddsOffer, OddsUnit, Play } from '../report/types.js';
import { REPORT } from '../tuning.js';
import { runOf } from './run.js';

export interface Described {
  readonly details: Pick<Odds, 'known' | 'difference' | 'strategy'>;
  readonly run: Run;
  /** For a difference: what the second computation needs, with the start values of each secret. */
  readonly observation?: { readonly moves: readonly Move[]; readonly starts: readonly ReadonlyMap<string, Value>[] };
}

const knownOf = ({ model, known }: Question): Variable[] => model.variables.filter(({ name }) => known.has(name));

const literalsAt = ({ layout }: Process, variables: readonly Variable[], point: Point): Record<string, string> =>
  Object.fromEntries(
    variables.map((own) => [
      own === SIDE ? 'secret' : own.name,
      formatValue(layout.valueAt(own, point, START), sortOf(own.type)),
    ]),
  );

function knownAt(process: Process, point: Point): Pick<Odds, 'known'> {
  const known = knownOf(process.layout.question);
  return known.length > 0 ? { known: literalsAt(process, known, point) } : {};
}

function offerOf({ model }: Question, offer: Offer | undefined): { offer?: OddsOffer } {
  if (!offer) return {};
  const { name, params } = model.events[offer.event]!;
  const chosen = params.filter((own) => offer.values.has(own.name));
  const literals = chosen.map((own) => [own.name, formatValue(offer.values.get(own.name)!, sortOf(own.type))]);
  return { offer: { event: name, params: Object.fromEntries(literals) } };
}

function unitOf({ model }: Question, unit: Unit | undefined): { unit?: OddsUnit } {
  if (!unit) return {};
  const { event, values } = unit;
  const shown = model.events.find(({ name }) => name === event)?.params.filter(({ seenWhen }) => !isFalse(seenWhen));
  const names = values.length > 0 && shown?.length === values.length && shown.map(({ name }) => name);
  return { unit: { ...(event !== undefined && { event }), values: literalsOf(unit), ...(names && { names }) } };
}

export function describeDifference(process: Process, difference: Difference): Described {
  const { layout } = process;
  const { question } = layout;
  const points = [difference.pair, secondOf(process, difference.pair)];
  const probabilities = probabilitiesOf(process, difference);
  const [likelier, other] = points.map((point, i) => ({
    value: literalsAt(process, question.secret, point),
    probability: textOf(probabilities[i]!),
  }));
  const moves = difference.moves.map((point) => layout.moveAt(point));
  const shown = moves.map(({ offer, unit }): OddsMove => ({ ...offerOf(question, offer), ...unitOf(question, unit) }));
  const fixed = [...question.secret, ...knownOf(question)];
  return {
    details: {
      ...knownAt(process, difference.pair),
      difference: { moves: shown, likelier: likelier!, other: other!, replayed: false },
    },
    run: runOf(process, difference.pair, difference.moves),
    observation: {
      moves,
      starts: points.map((point) => new Map(fixed.map((own) => [own.name, layout.valueAt(own, point, START)]))),
    },
  };
}

export function describePlan(process: Process, plan: Plan): Described {
  const { add, layout, start } = process;
  const { question, offer, unit } = layout;
  const everything = add.and(layout.configuration.cube, start.secret.cube);
  const byKnown = add.and(add.sum(process.prior, everything), pinned(add, start.given.levels, plan.given));
  const known = add.summit(byKnown);
  const guessAt = (belief: Add): Point => new Set([...known, ...add.summit(process.mass(belief))]);

  /** With only one offer to make, the intruder has nothing to choose. */
  const isWatching = offer.cube === ONE;

  /** The answers to a strategy's offer, the likeliest first. An intruder who can only watch cares for those that tell most. */
  function* answersTo(strategy: Strategy, belief: Add): Generator<{ move: Point; probability: string; after: Add }> {
    const joint = process.step(belief, add.at(process.matrix, offer.levels, strategy.offer));
    const masses = add.sum(joint, everything);
    const chances = add.over(masses, add.sum(belief, everything));
    for (let left = isWatching ? add.over(bestGuess(process, joint), masses) : chances; left !== ZERO;) {
      const shown = add.summit(left);
      const probability = rational.format(add.valueAt(chances, shown));
      yield { move: new Set([...strategy.offer, ...shown]), probability, after: add.at(joint, unit.levels, shown) };
      left = add.and(left, not(pinned(add, unit.levels, shown)));
    }
  }

  function playOf(strategy: Strategy | undefined, belief: Add, depth: number): Play {
    if (!strategy) return { guess: literalsAt(process, question.secret, guessAt(belief)) };
    const own = offerOf(question, layout.offerAt(strategy.offer));
    if (isWatching && depth > 0) return { favourite: literalsAt(process, question.secret, guessAt(belief)) };
    if (depth === REPORT.strategyAnswers.length) return own;
    const answers: NonNullable<Play['answers']>[number][] = [];
    for (const { move, probability, after } of answersTo(strategy, belief)) {
      if (answers.length === REPORT.strategyAnswers[depth]) return { ...own, answers, more: true };
      const next = playOf(strategy.after(move, after), after, depth + 1);
      answers.push({ ...unitOf(question, layout.unitAt(move)), probability, next });
    }
    return { ...own, answers };
  }

  let belief = add.at(process.prior, start.known.levels, known);
  let strategy = plan.begin(known, belief);
  const details = { ...knownAt(process, known), strategy: playOf(strategy, belief, 0) };
  const moves: Point[] = [];
  while (strategy && moves.length < REPORT.playUnits) {
    const [first] = answersTo(strategy, belief);
    moves.push(first!.move);
    belief = first!.after;
    strategy = strategy.after(first!.move, belief);
  }
  return { details, run: runOf(process, guessAt(belief), moves) };
}
