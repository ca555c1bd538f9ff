// Names and strings come from models, and a model may come from a stranger. They stay text wherever they are written.

/** Controls, line separators, lone surrogates, non-characters and the marks that reorder text. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu;

const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** One line that a terminal shows as it is. */
export const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (char) => (char === '\n' ? '\\n' : escaped(char)));

/** Lines that GitHub's runner takes for no command: it reads `::` after leading blanks, and `##[` anywhere. */
export const logSafe = (text: string): string =>
  text.replaceAll('##[', '## [').replace(/^([\s\p{Cf}]*):(?=\p{Cf}*:)/gmu, '$1: ');

/** JSON that is safe in a terminal and a log, and parses to the same value. */
export const toJson = (value: unknown): string =>
  `${JSON.stringify(value, null, 2)
    .replace(UNPRINTABLE, (char) => (char === '\n' ? char : escaped(char)))
    .replaceAll('##[', '#\\u0023[')}\n`;
