import type { Parse } from '@efa/core/internal';

export interface Options {
  /** The name of the file that holds the text, with `/` between folders. Imports start from it. */
  readonly file?: string;
  /** Gives the content of another file, or throws. */
  readonly read?: (file: string) => string | Uint8Array;
  /** Reads an imported file. The default knows only YAML and JSON, which keeps the other readers out of a browser's bundle. */
  readonly parse?: Parse;
  /** Further models, which may import this one. A rename reaches into those that do. */
  readonly others?: readonly string[];
  /** Gives the same for all names of one file, as where links lead to it. Default: the name. */
  readonly identityOf?: (file: string) => string;
}

/** Offsets into a text, in UTF-16 units. `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Place extends Range {
  readonly file: string;
}

/** Puts `text` in place of a range. */
export interface Edit extends Place {
  readonly text: string;
}

export const UNNAMED = 'model.efa.yaml';

export const isJson = (file: string): boolean => /\.json$/i.test(file);
