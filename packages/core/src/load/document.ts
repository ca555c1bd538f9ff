import type { Diagnostic, Location } from '../diagnostic.js';
import type { Indexes } from '../expression/scope.js';
import type { Span } from '../expression/tokenize.js';
import type { Source } from './source.js';

export type Path = readonly (string | number)[];

/** Which part of a value is meant: the key it stands under, or a stretch of its text. */
export type Part = 'key' | Span;

export type Flag = 'seen' | 'controllable';

/** Data in the shape of a model, with the place each value came from. */
export interface Document {
  readonly data: unknown;
  /** Faults that did not keep the rest from being read. */
  readonly diagnostics?: readonly Diagnostic[];
  /** For `event.parameter`, a warning to whoever names it: another tool's file gives that name to something else. */
  readonly misleading?: ReadonlyMap<string, string> | undefined;
  /** The events whose flag the file states, where `observer.events` and `controllable` do not show that. */
  readonly stated?: { readonly [flag in Flag]?: ReadonlySet<string> | undefined };
  /** A warning for each event that is controllable in one place and not in another. */
  readonly disputes?: readonly Diagnostic[] | undefined;
  /** The events that need this automaton if it becomes a component. Default: all that it declares. */
  readonly alphabet?: readonly string[] | undefined;
  /** Whether its events list only the parameters that it tests, so that it takes any value of another. */
  readonly openParams?: boolean | undefined;
  /** The constants that an importer adds to the file that holds the system. That file's text does not see them. */
  readonly addedConstants?: ReadonlySet<string> | undefined;
  /** Where `for` has been written out: the indexes of each transition, and the copies of each event. */
  readonly copies?: {
    readonly indexes: WeakMap<object, Indexes>;
    readonly events: ReadonlyMap<string, ReadonlySet<string>>;
  };
  /** The path of a value as it was written, if that differs. */
  origin?(path: Path): Path;
  /** The file that a value came from; none if a program gave it. */
  sourceAt(path: Path): Source | undefined;
  /** A path that leads nowhere gives the place of the last value on it. */
  locate(path: Path, part?: Part): Location;
}
