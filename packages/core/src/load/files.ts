// Follows the files that a model takes as components or alternatives, and loads each on its own.
import { ModelError, isError } from '../diagnostic.js';
import { Budget } from '../expression/scope.js';
import { LIMITS } from '../limits.js';
import { buildFile } from './build.js';
import type { Built } from './build.js';
import type { Document, Path } from './document.js';
import { openDocument, readImport, without } from './import.js';
import type { Imported, Parse, Read } from './import.js';
import type { ImportedFile } from './link/typed-file.js';
import { Reader, nameOf } from './reader.js';
import * as schema from './schema.js';
import { isMapping } from './yaml.js';

type Wanted = readonly [file: unknown, path: Path];

/** Loads one model, with all that it imports. */
export class Loader {
  private opened = 0;
  private readonly budget = new Budget();

  constructor(
    private readonly parse: Parse,
    private readonly read?: Read,
  ) {}

  /** @throws ModelError */
  load(document: Document, file: string, chain: readonly string[] = [], productBudget?: number): Built {
    const reader = new Reader(document, file);
    const wanted = filesNamedIn(reader);
    // All are read before any is parsed, since a worker starts again for each file that it lacks.
    const found = (wanted ?? []).flatMap(([value, path]) => {
      const imported =
        ++this.opened > LIMITS.importedPieces
          ? `A model takes ${LIMITS.importedPieces} components and alternatives from files at most.`
          : readImport(value, document.sourceAt(path)?.file ?? file, this.read, chain);
      return typeof imported === 'string' ? (reader.error('import', imported, path) ?? []) : [{ imported, path }];
    });
    if (wanted && reader.failed) throw new ModelError(reader.diagnostics);
    const imports = found.map(({ imported, path }) => this.open(imported, path));
    return buildFile(document, file, { imports, productBudget, budget: this.budget });
  }

  private open({ content, file, chain }: Imported, path: Path): ImportedFile {
    const document = without(openDocument(content, file, this.parse, this.read, chain), 'checks');
    // The product of a component's own components is never needed.
    const { typed, diagnostics } = this.load(document, file, chain, path[0] === 'oneOf' ? undefined : 0);
    if (!typed) throw new ModelError(diagnostics.filter(isError));
    return { ...typed, name: nameOf(path[1]), path };
  }
}

function filesNamedIn(reader: Reader): Wanted[] | undefined {
  const { data } = reader.document;
  if (!isMapping(data)) return undefined;
  if (data.oneOf !== undefined) {
    for (const key of ['states', 'initial', 'marked', 'transitions', 'components'])
      if (data[key] !== undefined)
        reader.error('unknown-key', `With oneOf, "${key}" belongs inside each file.`, [key], 'key');
    const entries = reader.entries(data.oneOf, ['oneOf']);
    if (entries.length === 0 && isMapping(data.oneOf))
      reader.error('invalid-value', 'List at least one file.', ['oneOf']);
    return entries.map(([, value, path]) => [value, path]);
  }
  const wanted = Object.entries(isMapping(data.components) ? data.components : {}).flatMap(([name, item]): Wanted[] => {
    if (!isMapping(item) || item.import === undefined) return [];
    reader.fields(schema.importedComponent, item, ['components', name]);
    return [[item.import, ['components', name, 'import']]];
  });
  return wanted.length > 0 ? wanted : undefined;
}
