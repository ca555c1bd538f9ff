// How a check about odds may ask less, and when its leak has grown.
import type { Finding } from '@efa/cli/internal';
import { rational } from '@efa/core/internal';
import { compareFractions } from '@efa/odds/internal/report';
import type { Comparison, Question } from './question.js';
import { saying } from './selectors.js';

/** A known variable without odds is taken at its worst. Once it is random, a chance of guessing is only the average. */
const averaged = ({ asked, version }: Question): string[] =>
  version
    .translate(version.model.random?.variables ?? [])
    .map(({ name }) => name)
    .filter((name) => asked.odds!.property === 'guessing' && asked.knows?.some((own) => own.name === name));

export const ofOdds: Comparison = (before, after) => {
  const [was, is] = [before.asked.odds, after.asked.odds];
  // A change of the property is told by itself.
  if (!was || !is || was.property !== is.property) return [];
  const key = is.property === 'guessing' ? 'atMost' : 'ratio';
  const isLooser = rational.compare(is.limit, was.limit) > 0;
  const isShorter = (is.within ?? Infinity) < (was.within ?? Infinity);
  return [
    ...(isLooser ? [`${key} = ${rational.format(was.limit)} became ${rational.format(is.limit)}`] : []),
    ...(isShorter
      ? [
          was.within === undefined
            ? `any number of units became within = ${is.within}`
            : `within = ${was.within} became ${is.within}`,
        ]
      : []),
    ...saying(
      'it now takes the average over',
      averaged(after).filter((name) => !averaged(before).includes(name)),
    ),
  ];
};

/** For each event and each `event.parameter`, whether it is the intruder's to choose. */
function choicesOf({ version: { model, events } }: Question): Map<string, boolean> {
  return new Map(
    events.flatMap(({ name, params }, event) => {
      const chosen = model.inputs?.find((own) => own.event === event)?.params.map((own) => own.name);
      const written = model.events[event]!.params;
      const own = params.map((param, i) => [`${name}.${param.name}`, !!chosen?.includes(written[i]!.name)] as const);
      return [[name, !!chosen] as const, ...own];
    }),
  );
}

/**
 * Only odds depend on the inputs. A further choice need not help the intruder either: where chance drew among the values that
 * a guard allows, the intruder must now find one.
 */
export const ofInputs: Comparison = (before, after) => {
  if (!before.asked.odds || !after.asked.odds) return [];
  const [was, is] = [choicesOf(before), choicesOf(after)];
  const only = (own: Map<string, boolean>, other: Map<string, boolean>): string[] =>
    [...own.keys()].filter((label) => own.get(label) && !other.get(label));
  const isNew = (label: string): boolean => !was.has(label);
  // An input that is gone may live on under a new name, as an event or a parameter that the intruder has no say in.
  const mayBeRenamed =
    only(was, is).length > only(is, was).length && [...is].some(([label, chosen]) => isNew(label) && !chosen);
  return [
    ...saying(
      'the intruder no longer chooses',
      only(was, is).filter((label) => is.has(label) || mayBeRenamed),
    ),
    ...saying(
      'the intruder, and no longer the system, chooses',
      only(is, was).filter((label) => !isNew(label)),
    ),
  ];
};

/** The base's figure, if it measures the same. */
export const baseFigureOf = (before: Finding | undefined, { odds }: Finding): Pick<Finding, 'baseFigure'> =>
  odds && before?.odds?.property === odds.property && before.odds.within === odds.within
    ? { baseFigure: before.figure }
    : {};

/** Whether the figure is proved to be greater than it was. Without `within` there may be no last figure, so any length counts. */
export function hasWorseOdds(before: Finding, after: Finding): boolean {
  if (!before.odds || !after.odds) return false;
  const isAbove = (now: Finding['figure'], old: Finding['figure']): boolean =>
    !!now && !!old && compareFractions(now.low, old.high) > 0;
  if (isAbove(after.figure, before.figure)) return true;
  const { curve } = before.odds;
  return (
    after.odds.within === undefined &&
    after.odds.curve.some((point) => curve.some((old) => old.units >= point.units && isAbove(point, old)))
  );
}
