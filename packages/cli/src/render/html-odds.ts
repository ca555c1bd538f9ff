// A check's figure against the number of units, as inline SVG. Where only bounds are known, a band lies between them.
import { figureText, numberOf, valueOf } from '@efa/odds/internal/report';
import type { Odds } from '@efa/odds/internal/report';
import { markup } from './escape.js';
import { around, tag } from './html-tags.js';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [560, 240, 84, 540, 14, 196];

export function plotHtml(odds: Odds): string {
  const { curve, limit, property } = odds;
  const last = curve.at(-1)?.units ?? 0;
  if (last === 0) return '';
  const isRatio = property === 'deniability';
  // Ratios multiply from unit to unit, so their axis is logarithmic.
  const scaled = (fraction: string): number => (isRatio ? Math.log(numberOf(fraction)) : numberOf(fraction));
  const finite = [limit, ...curve.flatMap(({ low, high }) => (isRatio ? [low] : [low, high]))].filter((own) =>
    Number.isFinite(scaled(own)),
  );
  const greatest = finite.reduce((a, b) => (scaled(b) > scaled(a) ? b : a), isRatio ? '1' : '0');
  const top = (scaled(greatest) || 1) * (isRatio ? 1.15 : 1);
  const x = (units: number): string => (LEFT + ((RIGHT - LEFT) * units) / last).toFixed(1);
  const y = (fraction: string): string => (BOTTOM - (BOTTOM - TOP) * Math.min(1, scaled(fraction) / top)).toFixed(1);
  const line = (end: 'low' | 'high'): string[] => curve.map((point) => `${x(point.units)},${y(point[end])}`);
  const label = (atX: string | number, atY: string | number, anchor: string, text: string): string =>
    `<text x="${atX}" y="${atY}" dy="4" text-anchor="${anchor}">${markup(text)}</text>`;

  const levels = new Set([
    isRatio ? '1' : '0',
    greatest,
    ...(isRatio && curve.at(-1)!.low === 'infinite' ? ['infinite'] : []),
  ]);
  const gaps = last <= 10 ? last : 4;
  const ticks = Array.from({ length: gaps + 1 }, (_, i) => Math.round((i * last) / gaps));
  const what = isRatio ? 'The greatest ratio' : 'The chance of a right guess';
  const isBanded = curve.some(({ low, high }) => low !== high);
  const parts = [
    `<path class="axis" d="M${LEFT},${TOP}V${BOTTOM}H${RIGHT}"/>`,
    isBanded ? `<polygon class="band" points="${[...line('low'), ...line('high').reverse()].join(' ')}"/>` : '',
    `<path class="limit" d="M${LEFT},${y(limit)}H${RIGHT}"/>`,
    `<polyline class="curve" points="${line('low').join(' ')}"/>`,
    ...curve.map(
      (point) =>
        `<circle cx="${x(point.units)}" cy="${y(point.low)}" r="3">${tag('title', `${point.units}: ${figureText(odds, point)}`)}</circle>`,
    ),
    ...[...levels].map((level) => label(LEFT - 8, y(level), 'end', valueOf(odds, level))),
    ...ticks.map((units) => label(x(units), BOTTOM + 14, 'middle', units.toLocaleString('en-US'))),
    label((LEFT + RIGHT) / 2, BOTTOM + 34, 'middle', 'units'),
  ];
  const caption =
    `${what}, by the number of units${isRatio ? ', on a logarithmic scale' : ''}. The dashed line is the check's limit, ${valueOf(odds, limit)}.` +
    (isBanded ? ' Where efa proved only bounds, the figure lies in the shaded band.' : '');
  const svg = `<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${markup(caption)}">${parts.join('')}</svg>`;
  return around('figure', svg + tag('figcaption', caption), 'plot');
}
