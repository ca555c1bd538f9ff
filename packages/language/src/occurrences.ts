// Each place where a file names something.
import { mentionsIn } from './mentions.js';
import type { Place } from './options.js';
import type { ModelFile } from './project.js';
import type { Site } from './sites.js';
import type { Meaning } from './symbols.js';

export interface Occurrence extends Place {
  readonly meaning: Meaning;
  readonly declares: boolean;
  readonly site: Site;
}

const ofSites = (file: ModelFile, sites: readonly Site[]): Occurrence[] =>
  sites.flatMap((site) =>
    mentionsIn(file.scope, site).flatMap(({ meaning, declares = false, ...span }) =>
      meaning ? { ...file.rangeOf(site, span), file: file.name, meaning, declares, site } : [],
    ),
  );

const known = new WeakMap<ModelFile, readonly Occurrence[]>();

/** In the order of the text. A text that an alias repeats occurs once for each use. */
export function occurrencesIn(file: ModelFile): readonly Occurrence[] {
  const found = known.get(file) ?? ofSites(file, file.sites).sort((a, b) => a.start - b.start);
  known.set(file, found);
  return found;
}

/** The cursor may stand just after the name. */
export const occurrenceAt = (file: ModelFile, offset: number): Occurrence | undefined =>
  ofSites(file, file.sitesAt(offset)).find(({ start, end }) => start <= offset && offset <= end);

export interface Uses {
  /** No place is listed twice. */
  readonly occurrences: readonly Occurrence[];
  /** The models that hold or import one of them. */
  readonly models: readonly ModelFile[];
}

/**
 * All that means the same as one occurrence. Two files share an event only if some model takes in both, so the search
 * spreads from file to file through the given models.
 */
export function usesOf(first: Occurrence, candidates: readonly ModelFile[]): Uses {
  const keyOf = ({ file, start }: Place): string => `${start} ${file}`;
  const found = new Map([[keyOf(first), first]]);
  const [ids, files, models] = [new Set(first.meaning.ids), new Set([first.file]), new Set<ModelFile>()];
  for (let before = -1; before < found.size + ids.size;) {
    before = found.size + ids.size;
    for (const model of candidates) if (model.reachable.some(({ name }) => files.has(name))) models.add(model);
    for (const file of new Set([...models].flatMap(({ reachable }) => reachable)))
      for (const own of occurrencesIn(file)) {
        // One text under an alias may name the parameters of two events, which then go together.
        const isSameText = found.has(keyOf(own)) && own.meaning.name === first.meaning.name;
        if (!isSameText && !own.meaning.ids.some((id) => ids.has(id))) continue;
        if (!found.has(keyOf(own))) found.set(keyOf(own), own);
        files.add(own.file);
        for (const id of own.meaning.ids) ids.add(id);
      }
  }
  const occurrences = [...found.values()].sort((a, b) => a.file.localeCompare(b.file) || a.start - b.start);
  return { occurrences, models: [...models] };
}
