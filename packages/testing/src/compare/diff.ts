// Shows where two texts differ, however long they are.
import { diffLines } from 'diff';
import { escape } from '../text.js';

const CONTEXT = 30;
const MOST_CHARACTERS = 100;
const MOST_CHANGES = 3;

/** Both texts, cut alike around the first place where they differ. */
export function around(a: string, b: string): [string, string] {
  const [left, right] = [[...a], [...b]];
  let shared = 0;
  while (shared < left.length && left[shared] === right[shared]) shared++;
  const from = Math.max(left.length, right.length) <= MOST_CHARACTERS ? 0 : Math.max(0, shared - CONTEXT);
  const cut = (all: string[]): string =>
    `${from > 0 ? '…' : ''}${all.slice(from, from + MOST_CHARACTERS).join('')}${all.length > from + MOST_CHARACTERS ? '…' : ''}`;
  return [cut(left), cut(right)];
}

/** On one line, with quotes only where blanks at an end, or an empty text, would not show. */
const shown = (text: string): string => (text === '' || text !== text.trim() ? `"${escape(text)}"` : escape(text));

/** The first few changes, each as it reads in the one text and in the other. */
export function changesOf(a: string | undefined, b: string | undefined): [string, string][] {
  if (a === undefined || b === undefined)
    return [[a, b].map((text) => (text === undefined ? '(absent)' : shown(around(text, '')[0]))) as [string, string]];
  const changes: [string, string][] = [];
  let isOpen = false;
  for (const { added, removed, value } of diffLines(a, b, { maxEditLength: 200 }) ?? []) {
    if ((added || removed) && !isOpen) changes.push(['', '']);
    if ((isOpen = added || removed)) changes.at(-1)![added ? 1 : 0] += value;
  }
  return (changes.length > 0 ? changes : [[a, b] as const]).slice(0, MOST_CHANGES).map(([left, right]) => {
    const ends = [left, right].every((text) => text === '' || text.endsWith('\n')) && left + right !== '\n';
    const [one, other] = ends ? around(left.slice(0, -1), right.slice(0, -1)) : around(left, right);
    return [shown(one), shown(other)];
  });
}
