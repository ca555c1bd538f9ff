// The values that the intruder holds possible, as bars that shrink.
import type { Narrowing, Witness } from '@efa/opacity';
import { around, tag } from './html-tags.js';
import { unitsOf } from './legend.js';
import { unitText } from './run.js';
import { subjectText, valuesText } from './values.js';
import { clip } from './words.js';

const MAX_BARS = 12;
/** One value is still something, and finitely many are fewer than infinitely many. */
const [LEAST, MOST_OF_INFINITE] = [2, 50];
/** A bar is as long as its number of values, or as their bits if the numbers differ by more than this factor. */
const LINEAR_UP_TO = 100;

/** A count may be beyond a number's range. */
const log = (count: string): number => count.length + Math.log10(Number(`0.${count.slice(0, 15)}`));

function percentOf(count: string, counts: readonly string[]): number {
  if (count === 'infinite' || count === '0') return count === '0' ? 0 : 100;
  const finite = counts.filter((own) => own !== 'infinite');
  const top = finite.reduce((most, own) => Math.max(most, log(own)), 0);
  const bottom = finite.reduce((least, own) => (own === '0' ? least : Math.min(least, log(own))), top);
  const share = top - bottom <= Math.log10(LINEAR_UP_TO) ? 10 ** (log(count) - top) : log(count) / top;
  return Math.max(LEAST, share * (finite.length < counts.length ? MOST_OF_INFINITE : 100));
}

/** A bar at first, and one after each unit that changes the values. Empty if none does. */
export function candidatesHtml(values: Narrowing, witness: Witness): string {
  const keys = values.possible.map((own) => JSON.stringify(own));
  const changes = [...keys.keys()].filter((i) => keys[i] !== keys[i - 1]);
  if (changes.length < 2) return '';
  const last = Math.min(changes.length, MAX_BARS) - 1;
  const points = Array.from({ length: last + 1 }, (_, i) => changes[Math.round((i * (changes.length - 1)) / last)]!);
  const counts = points.flatMap((units) => values.possible[units]!.count ?? []);
  const bars = points.map((units) => {
    const { count } = values.possible[units]!;
    const unit = unitsOf(witness)[units - 1];
    const when = unit ? `after unit ${units}, ${clip(unitText(unit), 60)}` : 'at first';
    // The page's policy allows no style attribute, so the length is the value of an element.
    const bar =
      count && `<progress aria-hidden="true" max="100" value="${percentOf(count, counts).toFixed(1)}"></progress>`;
    return `<li data-seen="${units}">${tag('small', when)}${bar ?? ''}${tag('span', clip(valuesText(values, units), 300))}</li>`;
  });
  return (
    tag('p', `Values of ${clip(subjectText(values), 200)}`, 'subject') + around('ul', bars.join('\n'), 'candidates')
  );
}
