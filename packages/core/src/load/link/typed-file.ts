// A file is loaded to a typed model on its own, and only then linked. On terms a member, a variable and a parameter are
// different things and every constant has its value, so nothing that another file says can change their meaning.
import type { Diagnostic } from '../../diagnostic.js';
import type { Model } from '../../model/model.js';
import type { Factor } from '../../model/network.js';
import type { Declarations } from '../declarations.js';
import type { Document, Flag, Path } from '../document.js';
import type { Renaming } from './renaming.js';

export type ComponentFactor = Factor & Pick<NonNullable<Model['components']>[number], 'role' | 'location'>;

/** What a file says outright about its events, as opposed to what holds by default. */
export type Stated = { readonly [flag in Flag]: ReadonlySet<string> } & {
  /** For `event.parameter`, the key of the observer that gives its predicate. */
  readonly values: ReadonlyMap<string, 'params' | 'values'>;
};

/** A valid file, with all that an importer needs to know beside its model. */
export interface TypedFile {
  readonly model: Model;
  readonly declared: Declarations;
  /** Its data, before copies are written out. */
  readonly written: Record<string, unknown>;
  /** With its copies written out. */
  readonly document: Document;
  /** Its components, if it has any. */
  readonly factors: readonly ComponentFactor[] | undefined;
  readonly stated: Stated;
  /** Without its disputes, which an importer may settle. */
  readonly warnings: readonly Diagnostic[];
  /** Whether its text would mean something else if it stood in one file with that of its imports. */
  readonly linked: boolean;
}

/** A file that is a component or an alternative. */
export interface ImportedFile extends TypedFile {
  readonly name: string;
  /** Where the importer names it. */
  readonly path: Path;
}

/** An imported file, with the way from its names to those of the whole. */
export interface LinkedFile extends ImportedFile {
  readonly renaming: Renaming;
}
