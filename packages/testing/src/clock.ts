// Dates in answers. A date that follows the clock is named by how far it lies from now, so an hour still differs from a day.
import { setTimeout } from 'node:timers/promises';

/** An HTTP date, or an ISO one with a time. */
export const DATE =
  /[A-Z][a-z]{2}, \d\d[ -][A-Z][a-z]{2}[ -]\d{4} \d\d:\d\d:\d\d GMT|\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:?\d\d)?/;

export interface Time {
  readonly milliseconds: number;
  /** Whether it is written to the millisecond. */
  readonly fine: boolean;
  readonly format: 'http' | 'iso' | 'unix';
}

const DAY = 86_400_000;
const UNITS = Object.entries({ d: DAY, h: 3_600_000, min: 60_000, '0s': 10_000, s: 1000 });
/** Any date is some number of seconds away, so only a short number of a unit shows that it follows the clock. */
const MOST_UNITS = 1000;
const WHOLE_DATE = new RegExp(`^(?:${DATE.source})$`);

export function timeOf(text: string, now: number): Time | undefined {
  if (/^\d{10}(\d{3})?$/.test(text)) {
    const fine = text.length === 13;
    const milliseconds = Number(text) * (fine ? 1 : 1000);
    return Math.abs(milliseconds - now) <= MOST_UNITS * DAY ? { milliseconds, fine, format: 'unix' } : undefined;
  }
  const milliseconds = text.length >= 19 && WHOLE_DATE.test(text) ? Date.parse(text) : NaN;
  if (Number.isNaN(milliseconds)) return undefined;
  return { milliseconds, fine: /\.\d{3}/.test(text), format: /^\d/.test(text) ? 'iso' : 'http' };
}

/**
 * As in `now+15min`. The app read its clock at some moment between its start and this answer, and may have rounded, so this is
 * the roundest distance that fits. It is `undefined` if none does, as for a fixed date.
 */
export function distanceOf({ milliseconds, fine }: Time, started: number, now: number): string | undefined {
  const slack = fine ? 50 : 1000;
  const [least, most] = [milliseconds - now - slack, milliseconds - started + slack];
  if (least <= 0 && most >= 0) return 'now';
  for (const [unit, size] of UNITS) {
    const count = Math.ceil(least / size);
    if (count * size <= most && Math.abs(count) <= MOST_UNITS) return `now${count > 0 ? '+' : ''}${count}${unit}`;
  }
  return undefined;
}

/** With `onlyFine`, a date in whole seconds does not count. */
export function mayFollowClock(text: string, started: number, onlyFine = false): boolean {
  const now = Date.now();
  return (text.match(new RegExp(`${DATE.source}|\\d{10,}`, 'g')) ?? []).some((word) => {
    const time = timeOf(word, now);
    return time && (time.fine || !onlyFine) && distanceOf(time, started, now);
  });
}

/** Waits until a date in whole seconds has changed, however it is rounded. */
export const nextSecond = (): Promise<void> => setTimeout(1010);
