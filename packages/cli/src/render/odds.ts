// A finding about odds, in words. Nothing here is escaped.
import {
  chanceOf,
  compareFractions,
  figureText,
  limitSentence,
  moveText,
  offerText,
  oddsSentence,
  secretText,
  unitText,
  valuesText,
} from '@efa/odds/internal/report';
import type { Odds, Play } from '@efa/odds/internal/report';
import type { Finding } from '../report/report.js';
import { abridge } from './run.js';

/** How the figure moved from the base of a pull request, as in "up from 60%". */
export function movementOf({ odds, figure, baseFigure }: Finding): string | undefined {
  if (!odds || !figure || !baseFigure) return undefined;
  const before = figureText(odds, baseFigure);
  if (compareFractions(figure.low, baseFigure.high) > 0) return `up from ${before}`;
  if (compareFractions(figure.high, baseFigure.low) < 0) return `down from ${before}`;
  return figure.low === figure.high && baseFigure.low === baseFigure.high ? 'as at the base' : `at the base, ${before}`;
}

/** For a table of checks. */
export function figureCell(finding: Finding): string {
  const { odds, figure } = finding;
  if (!odds || !figure) return '';
  const text = `${odds.property === 'guessing' ? 'guessed' : 'ratio'} ${figureText(odds, figure)}`;
  return [text, movementOf(finding)].filter(Boolean).join(', ');
}

/** What the figure means, and what the check allows. */
export function oddsLead(finding: Finding): string[] {
  const { odds, figure } = finding;
  if (!odds || !figure) return [];
  const known = odds.known ? ` The intruder knows from the start that ${valuesText(odds.known)}.` : '';
  const isOpen = odds.difference && figure.low !== figure.high;
  const more = isOpen ? ` ${odds.within === undefined ? 'Longer' : 'Other'} observations may tell more.` : '';
  const movement = movementOf(finding);
  return [
    `${oddsSentence(odds, figure)} ${limitSentence(odds)}${known}${more}`,
    ...(movement && movement !== 'as at the base'
      ? [`The figure is ${figureText(odds, figure)}, ${movement.replace(/^(up|down) from (.*)/, '$& at the base')}.`]
      : []),
  ];
}

function playLines(odds: Odds, { guess, favourite, offer, answers, more }: Play): [head: string, ...rest: string[]] {
  if (guess) return [`guess ${secretText(odds, guess)}`];
  if (favourite) return [`favour ${secretText(odds, favourite)}, and keep watching`];
  const action = offer ? `send ${offerText(offer)}` : 'watch';
  if (!answers) return [action];
  const branches = answers.flatMap(({ unit, probability, next }) => {
    const [head, ...rest] = playLines(odds, next);
    return [`on ${unitText(unit)}, with probability ${chanceOf(probability)}: ${head}`, ...rest];
  });
  return [action, ...[...branches, ...(more ? ['…'] : [])].map((line) => `  ${line}`)];
}

/** What shows a leak: the two probabilities of an observation, or the first moves of a strategy. */
export function oddsReasons({ odds }: Finding, most: number): string[] {
  if (odds?.strategy) {
    const [head, ...rest] = playLines(odds, odds.strategy);
    return [`The intruder's first moves: ${head}`, ...abridge(rest, most, 'moves')];
  }
  if (!odds?.difference) return [];
  const { moves, likelier, other, replayed } = odds.difference;
  const [first, second] = [likelier, other].map(
    ({ value, probability }) => `${chanceOf(probability)} with ${secretText(odds, value)}`,
  );
  const steps =
    new Set(moves.map(moveText)).size > 6
      ? abridge(
          moves.map((move, i) => `  ${i + 1}. ${moveText(move)}`),
          most,
          'units',
        )
      : [];
  const doubt = replayed ? '' : ' The model has too many configurations to compute them a second time.';
  return [`Its probability is ${first}, and ${second}.${doubt}`, ...steps];
}

const HELP =
  'Hide what differs, make both secrets show it about as often, or allow fewer tries. "efa check" gives the figure.';

/** For SARIF's rules: what a leak is, and what helps. */
export const ODDS_RULES: Record<Odds['property'], [short: string, help: string]> = {
  guessing: ['An intruder can guess a secret too often', HELP],
  deniability: ['An observation is too much likelier under one secret than under another', HELP],
};
