import { distance } from 'fastest-levenshtein';
import { appearanceOf, hiddenDifference } from './characters.js';

const MAX_CANDIDATES = 20_000;

const lettersOf = (word: string): string => word.split('').sort().join('');

/** Two swapped letters are the likeliest slip: `form` is nearer to `from` than to `for`. */
function editsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && a.length > 2 && lettersOf(a) === lettersOf(b) ? 0.5 : edits;
}

/** A sentence, with a leading blank, that offers the nearest known name; empty if none is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const typed = name.toLowerCase();
  const appearance = appearanceOf(name);
  let best: string | undefined;
  let least = Math.min(Math.max(2, Math.floor(name.length / 3)), name.length - 1, 5) + 1;
  let tried = 0;
  for (const candidate of candidates) {
    if (++tried > MAX_CANDIDATES) break;
    if (candidate !== name && appearanceOf(candidate) === appearance)
      return ` Did you mean ${JSON.stringify(candidate)}?${hiddenDifference(name, candidate)}`;
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const edits = editsBetween(typed, candidate.toLowerCase());
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best === undefined ? '' : ` Did you mean ${JSON.stringify(best)}?`;
}
