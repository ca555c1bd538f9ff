import type { Result } from '@efa/opacity';

const LITERAL = /"([^"\\]*(?:\\.[^"\\]*)*)"/gsu;
const MOST_CHARACTERS = 40;
const KEPT = 10;
const MOST_COMPARED = 20;

export const clip = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most - 1)}…` : text);

const charactersOf = (body: string): string[] => body.match(/\\u\{[\da-f]+\}|\\u[\da-f]{4}|\\.|./gisu) ?? [];

/** Where a string parts from the most similar of some others. */
function partingOf(characters: readonly string[], others: readonly (readonly string[])[]): number {
  return others.reduce((latest, other) => {
    const at = characters.findIndex((character, i) => character !== other[i]);
    return Math.max(latest, at >= 0 ? at : other.length > characters.length ? characters.length : 0);
  }, 0);
}

/**
 * Cuts each long string literal, and says how long it is. It keeps both ends, unless it would then read like another literal of
 * the text or of `beside`. Then it keeps the place where the two differ.
 */
export function shortened(text: string, beside = ''): string {
  let others: string[][] | undefined;
  return text.replace(LITERAL, (literal, body: string) => {
    const characters = charactersOf(body);
    if (characters.length <= MOST_CHARACTERS) return literal;
    others ??= [...`${beside} ${text}`.matchAll(LITERAL)].slice(0, MOST_COMPARED).map(([, own]) => charactersOf(own!));
    const at = partingOf(characters, others);
    const part = (from: number, to?: number): string => characters.slice(from, to).join('');
    const kept =
      at < KEPT
        ? `${part(0, KEPT)}…${part(-KEPT)}`
        : `${at > KEPT ? '…' : ''}${part(at - KEPT, at + 2 * KEPT)}${at + 2 * KEPT < characters.length ? '…' : ''}`;
    return `"${kept}" (${characters.length.toLocaleString('en-US')} characters)`;
  });
}

/** For any text about a finding. It keeps apart what the real run and its nearest cover show where they part. */
export function shortenerOf({ witness, explanation }: Result): (text: string) => string {
  const nearest = explanation?.nearest;
  const units = nearest ? [witness?.observation[nearest.agrees], nearest.observation[nearest.agrees]] : [];
  const beside = units.flatMap((unit) => unit?.values ?? []).join(' ');
  return (text) => shortened(text, beside);
}
