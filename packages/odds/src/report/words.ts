// Odds in words. A rounded number is only ever shown; no verdict depends on one.
import { someValues } from '@efa/core/internal';
import type { Figure, Odds, OddsMove, OddsOffer, OddsUnit } from './types.js';

/** The nearest double, however long the fraction is. */
export function numberOf(fraction: string): number {
  if (fraction === 'infinite') return Infinity;
  const [num = '0', den = '1'] = fraction.split('/');
  const lead = (digits: string): number => Number(`0.${digits.slice(0, 20)}`);
  return (lead(num) / lead(den)) * 10 ** (num.length - den.length);
}

/** Positive if the first fraction is the greater, and exact. */
export function compareFractions(a: string, b: string): number {
  const parse = (text: string): bigint[] => (text === 'infinite' ? [1n, 0n] : [...text.split('/').map(BigInt), 1n]);
  const [[p, q], [r, s]] = [a, b].map(parse) as [[bigint, bigint], [bigint, bigint]];
  return p * s < r * q ? -1 : p * s > r * q ? 1 : 0;
}

/** Three digits, or as many more as it takes not to round a number to a value that it does not have. */
function rounded(value: number, avoided: readonly number[]): string {
  let digits = 3;
  const shown = (): number => Number(value.toPrecision(digits));
  while (digits < 15 && avoided.includes(shown()) && Math.abs(shown() / value - 1) > 1e-14) digits++;
  return shown().toLocaleString('en-US', { maximumSignificantDigits: 15 });
}

const isShort = (fraction: string): boolean => fraction.length <= 24;
const exponent = (value: number): string => value.toExponential(1).replace('e+', 'e');

/** Such as `99.1%`. It is never rounded to 100%, nor to the `limit` that it is compared with. */
export function percentOf(probability: string, limit = '1'): string {
  const value = numberOf(probability) * 100;
  if (probability === '0' || probability === '1') return probability === '0' ? '0%' : '100%';
  if (value < 1e-4) return value > 1e-300 ? `${exponent(value)}%` : 'almost 0%';
  const text = rounded(value, [100, Number((numberOf(limit) * 100).toPrecision(14))]);
  return text === '100' ? 'almost 100%' : `${text}%`;
}

/** Such as `3.25`. */
export function ratioOf(ratio: string, limit = '1'): string {
  if (ratio === 'infinite') return ratio;
  if (!ratio.includes('/') && isShort(ratio)) return BigInt(ratio).toLocaleString('en-US');
  const value = numberOf(ratio);
  if (value > 1e15) return value < Infinity ? exponent(value) : 'over 1e308';
  const text = rounded(value, [1, Number(numberOf(limit).toPrecision(14))]);
  return text === '1' ? 'just over 1' : text;
}

/** A probability as its fraction, unless that is too long to read. */
export const chanceOf = (probability: string): string => (isShort(probability) ? probability : percentOf(probability));

export const valueOf = ({ property, limit }: Pick<Odds, 'property' | 'limit'>, fraction: string): string =>
  (property === 'guessing' ? percentOf : ratioOf)(fraction, limit);

/** The figure, or what is known of it. */
export function figureText(odds: Pick<Odds, 'property' | 'limit'>, { low, high }: Figure): string {
  const [least, most] = [valueOf(odds, low), valueOf(odds, high)];
  if (low === high || least === 'almost 100%') return least;
  if (least === most) return /^\d/.test(least) ? `about ${least}` : least;
  if (high === (odds.property === 'guessing' ? '1' : 'infinite')) return `at least ${least}`;
  return low === (odds.property === 'guessing' ? '0' : '1') ? `at most ${most}` : `between ${least} and ${most}`;
}

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
const listed = (items: readonly string[], most: number): string =>
  (items.length > most ? [...items.slice(0, most), '…'] : items).join(', ');

/** `pin[0] = 1, pin[1] = 2` becomes `pin = [1, 2]`. */
const bindings = (entries: readonly (readonly [string, string])[], sign: string): string =>
  listed(
    someValues(Object.fromEntries(entries)).map(([name, literal]) => name + sign + literal),
    8,
  );

export const valuesText = (values: Readonly<Record<string, string>>): string => bindings(Object.entries(values), ' = ');

/** A value of the secret. */
export const secretText = ({ sides }: Pick<Odds, 'sides'>, value: Readonly<Record<string, string>>): string =>
  sides ? sides[value.secret === 'true' ? 0 : 1] : valuesText(value);

export function offerText({ event, params }: OddsOffer): string {
  const values = bindings(Object.entries(params), ': ');
  return values ? `${event}(${values})` : event;
}

export function unitText(unit: OddsUnit | undefined): string {
  if (!unit) return 'nothing';
  const { event = '', values, names } = unit;
  const text = names
    ? bindings(
        names.map((name, i) => [name, values[i]!]),
        ': ',
      )
    : listed(values, 16);
  return values.length === 0 ? event : names ? `${event}(${text})` : `${event}<${text}>`;
}

/** A unit holds its own offer, so an offer is only told where it was not taken. */
export const moveText = ({ offer, unit }: OddsMove): string =>
  offer && offer.event !== unit?.event ? `${unitText(unit)} (offering ${offerText(offer)})` : unitText(unit);

export function movesText(moves: readonly OddsMove[], most = 6): string {
  const runs: [text: string, count: number][] = [];
  for (const text of moves.map(moveText)) {
    if (runs.at(-1)?.[0] === text) runs.at(-1)![1]++;
    else runs.push([text, 1]);
  }
  const texts = runs.map(([text, count]) => (count > 1 ? `${text} ×${count}` : text));
  return (texts.length > most ? [...texts.slice(0, most - 1), '…', texts.at(-1)!] : texts).join(' ');
}

const subjectOf = ({ secret, sides }: Odds): string =>
  sides ? `whether it is ${sides[0]} or ${sides[1]}` : new Intl.ListFormat('en').format(secret ?? []);

/** Such as "login(captcha: true) is 9 times likelier with flagged = true than with flagged = false". */
export function differenceText(odds: Odds, ratio: string): string {
  const { moves, likelier, other } = odds.difference!;
  const [a, b] = [likelier, other].map(({ value }) => secretText(odds, value));
  if (other.probability === '0') return `${movesText(moves)} can happen with ${a}, but never with ${b}`;
  return `${movesText(moves)} is ${ratioOf(ratio, odds.limit)} times likelier with ${a} than with ${b}`;
}

/** What a figure means, in one sentence. */
export function oddsSentence(odds: Odds, figure: Figure): string {
  const { within, inputs = [], curve, difference } = odds;
  if (odds.property === 'guessing') {
    const deed =
      inputs.length === 1
        ? `sends ${inputs[0]} ${within === 1 ? 'once' : counted(within!, 'time')}`
        : `${inputs.length > 0 ? 'sends' : 'sees'} ${counted(within!, inputs.length > 0 ? 'input' : 'unit')}`;
    const blind = curve[0] && curve[0].low === curve[0].high ? `; without looking, ${percentOf(curve[0].low)}` : '';
    return `An intruder who ${deed} guesses ${subjectOf(odds)} ${figureText(odds, figure)} of the time${blind}.`;
  }
  if (difference) return `The observation ${differenceText(odds, figure.low)}.`;
  const length = within === undefined ? 'of any length' : `of up to ${counted(within, 'unit')}`;
  const both = odds.sides ? `with ${odds.sides.join(' and with ')}` : `under the values of ${subjectOf(odds)}`;
  const excused = odds.mayLearn ? ', beyond what mayLearn tells' : '';
  if (figure.high === '1') return `Each observation ${length} is equally likely ${both}${excused}.`;
  const sides = odds.sides
    ? `with one of ${odds.sides.join(' and ')} than with the other`
    : `under one value of ${subjectOf(odds)} than under another`;
  if (figure.high === 'infinite' && figure.low === '1')
    return `No observation ${length} was found that is likelier ${sides}.`;
  return `An observation ${length} can be ${figureText(odds, figure).replace(/^at most/, 'up to')} times likelier ${sides}.`;
}

/** The check's own limit. */
export const limitSentence = (odds: Odds): string =>
  `The check allows ${odds.property === 'guessing' ? percentOf(odds.limit) : `a ratio of ${ratioOf(odds.limit)}`}.`;
