// Alternatives that were tested with other inputs, or written down in another way, differ even where the systems do not.
import { argumentsOf } from '../../expression/term.js';
import type { Term } from '../../expression/term.js';
import type { Event } from '../../model/model.js';
import { quote } from '../reader.js';
import type { Reader } from '../reader.js';
import type { LinkedFile } from './typed-file.js';

/** The events whose transitions `sharedEventsOnly` leaves out. */
export function unsharedEvents(
  reader: Reader,
  files: readonly LinkedFile[],
  events: readonly Event[],
  sharedEventsOnly: unknown,
): Set<string> {
  const seen = new Set(events.filter((event) => event.seen).map(({ name }) => name));
  const own = files.map(({ model }) => new Set(model.events.map(({ name }) => name).filter((name) => seen.has(name))));
  const all = new Set(own.flatMap((names) => [...names]));
  const unshared = new Set([...all].filter((name) => !own.every((names) => names.has(name))));

  if (String(sharedEventsOnly) === 'true') {
    if (all.size > 0 && unshared.size === all.size)
      reader.error('invalid-value', 'The alternatives share no seen event, so nothing would be compared.', [
        'sharedEventsOnly',
      ]);
    return unshared;
  }
  for (const [i, { name, path }] of sharedEventsOnly === undefined ? files.entries() : []) {
    const lacking = [...unshared].filter((event) => !own[i]!.has(event));
    if (lacking.length === 0) continue;
    const some =
      lacking.slice(0, 5).map(quote).join(', ') + (lacking.length > 5 ? ` and ${lacking.length - 5} more` : '');
    const message = `${quote(name)} lacks events that another alternative has, which alone may tell them apart: ${some}. Write "sharedEventsOnly: true" to leave them out, or false to keep them.`;
    reader.report('warning', 'ambiguous', message, path);
  }
  return new Set();
}

/** Without case and separators. A `+` that joins nothing means a repeated message. */
const gistOf = (literal: string): string => literal.toLowerCase().replace(/[\s,|/;_-]|\+(?=\s*\w)/g, '');

function stringsIn({ model }: LinkedFile): Set<string> {
  const terms = new Set<Term>(model.transitions.map(({ guard }) => guard));
  for (const term of terms) for (const arg of argumentsOf(term)) terms.add(arg);
  return new Set(
    [...terms].flatMap((term) => (term.op === 'const' && term.sort === 'string' ? quote(term.value as string) : [])),
  );
}

export function warnOfSpellings(reader: Reader, files: readonly LinkedFile[]): void {
  const literals = files.map(stringsIn);
  const first = new Map<string, readonly [file: number, literal: string]>();
  for (const [i, { name, path }] of files.entries()) {
    const own = literals[i]!;
    for (const literal of own) {
      const [j, other] = first.get(gistOf(literal)) ?? [i, literal];
      if (own.has(other) || literals[j]!.has(literal)) continue;
      const message = `${quote(name)} writes ${literal} where ${quote(files[j]!.name)} writes ${other}. If they mean the same, spell them alike, as this alone tells the two apart.`;
      reader.report('warning', 'likely-typo', message, path);
      break;
    }
    for (const literal of own) if (!first.has(gistOf(literal))) first.set(gistOf(literal), [i, literal]);
  }
}
