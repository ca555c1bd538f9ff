// Names and answers are users' text, and must stay text in a message, in YAML and in a comment.

const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\ufffe\uffff]/gu;

const escaped = (char: string): string =>
  char
    .split('')
    .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .join('');

/** On one line, and read alike by JSON and by a guard. */
export const quote = (text: string): string => JSON.stringify(text).replace(UNPRINTABLE, escaped);

/** On one line, for a message. `##[` would be a command to GitHub's runner. */
export const escape = (text: string): string =>
  text.replaceAll('\n', '\\n').replace(UNPRINTABLE, escaped).replaceAll('##[', '##\\[');

/** Bare where that cannot mislead a reader or YAML. */
export const named = (text: string): string =>
  /^[a-z_][\w.-]*$/i.test(text) && !/^(y|n|yes|no|on|off|true|false|null)$/i.test(text) ? text : quote(text);

export const isWellFormed = (text: string): boolean => !/\p{Surrogate}/u.test(text);

export const count = (n: number, noun: string, plural = `${noun}s`): string => `${n} ${n === 1 ? noun : plural}`;

/** Each stretch of equal items, with its length. */
export function runsOf(items: readonly string[]): [string, number][] {
  const runs: [string, number][] = [];
  for (const item of items) {
    if (runs.at(-1)?.[0] === item) runs.at(-1)![1]++;
    else runs.push([item, 1]);
  }
  return runs;
}

/** As in `signUp, signIn ×3`. */
export const sequence = (items: readonly string[]): string =>
  runsOf(items)
    .map(([item, times]) => (times > 1 ? `${item} ×${times}` : item))
    .join(', ') || 'no input';

export function table(rows: readonly (readonly string[])[]): string {
  const widths = rows[0]!.map((_, i) => rows.reduce((most, row) => Math.max(most, row[i]!.length), 0));
  const line = (row: readonly string[]): string => row.map((cell, i) => cell.padEnd(widths[i]!)).join('  ');
  return rows.map((row) => line(row).trimEnd()).join('\n');
}
