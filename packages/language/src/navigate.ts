// What is under the cursor, where it is declared, and where it is used.
import { FUNCTIONS, detailOf } from './describe.js';
import { descriptionOf, entryOf } from './keys.js';
import { occurrenceAt, usesOf } from './occurrences.js';
import type { Options, Place, Range } from './options.js';
import { Project } from './project.js';
import type { Scope } from './scope.js';
import type { Meaning } from './symbols.js';

export interface Hover extends Range {
  /** One line, such as `parameter search.hits: 0..3`. It holds the user's own text. */
  readonly signature: string;
  readonly description?: string;
}

function signatureOf(scope: Scope, meaning: Meaning): string {
  const { kind, name, owner } = meaning;
  const detail = detailOf(scope, meaning);
  const joint = kind === 'event' ? '' : kind === 'constant' || kind === 'type' ? ' = ' : ': ';
  return `${kind} ${owner ? `${owner}.` : ''}${name}${detail && joint + detail}`;
}

/** Says what the name, key or function at an offset is. */
export function hover(text: string, offset: number, options: Options = {}): Hover | undefined {
  const { main } = new Project(text, options);
  const found = occurrenceAt(main, offset);
  if (found) return { start: found.start, end: found.end, signature: signatureOf(main.scope, found.meaning) };
  for (const site of main.sitesAt(offset)) {
    const entry = site.holds === 'key' && entryOf(site.shape, site.text);
    const about = entry && descriptionOf(entry);
    if (about) return { ...main.rangeOf(site), signature: site.text, description: about };
    const calls =
      site.holds === 'expression' ? site.text.matchAll(/"(?:[^"\\]|\\.)*"|\p{ID_Continue}+(?=\s*\()/gu) : [];
    for (const { 0: name, index } of calls) {
      const [signature, description] = FUNCTIONS.get(name) ?? [];
      const range = main.rangeOf(site, { start: index, end: index + name.length });
      if (signature && range.start <= offset && offset <= range.end) return { ...range, signature, description };
    }
  }
  return undefined;
}

const placeOf = ({ file, start, end }: Place): Place => ({ file, start, end });

/** Where the name at an offset is declared, or else first used. An import leads to the start of its file. */
export function definition(text: string, offset: number, options: Options = {}): Place[] {
  const { main } = new Project(text, options);
  const sites = main.sitesAt(offset);
  const imported = main.imports.find(({ site }) => sites.includes(site));
  if (imported) return [{ file: imported.file.name, start: 0, end: 0 }];
  const found = occurrenceAt(main, offset);
  if (!found || found.meaning.ids.length === 0) return [];
  const { occurrences } = usesOf(found, [main]);
  // The reader of another tool's file may list its states without a place.
  const declarations = occurrences.filter(({ declares, start }) => declares && start > 0);
  if (declarations.length > 0) return declarations.map(placeOf);
  // A state or an event needs no declaration. Its transitions then define it, rather than a check that names it.
  const steps = occurrences.filter(({ site }) => site.holds === 'state' || site.holds === 'event');
  return [placeOf(steps[0] ?? occurrences[0]!)];
}

/** Each place that names what the name at an offset does, in the imported files and in `options.others` too. */
export function references(text: string, offset: number, options: Options = {}): (Place & { declares: boolean })[] {
  const project = new Project(text, options);
  const found = occurrenceAt(project.main, offset);
  if (!found || found.meaning.ids.length === 0) return [];
  return usesOf(found, project.models).occurrences.map((own) => ({ ...placeOf(own), declares: own.declares }));
}
