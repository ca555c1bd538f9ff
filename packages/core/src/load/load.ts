import { FILE_START, ModelError } from '../diagnostic.js';
import type { Model } from '../model/model.js';
import { didYouMean } from '../suggest.js';
import { definitionOf } from '../write/definition.js';
import type { Loaded } from './build.js';
import { decode } from './decode.js';
import type { Document } from './document.js';
import { Loader } from './files.js';
import { constantsOf, fromProgram, openDocument, overlay } from './import.js';
import type { Parse } from './import.js';
import type { ModelDefinition } from './schema.js';
import { readYaml } from './yaml.js';

export interface LoadOptions {
  /** The name under which diagnostics and results give the file, with `/` between folders. Imports start from it. */
  readonly file?: string;
  /** Gives the content of an imported file, or throws. */
  readonly read?: (file: string) => string | Uint8Array;
  /** Takes the place of the file's own checks, and of those keys of its observer and its constants that it has. A constant must exist. */
  readonly override?: Pick<ModelDefinition, 'checks' | 'observer' | 'constants'>;
}

const UNNAMED = '<model>';

export const parseOwnFormat: Parse = (content, file) => readYaml(decode(content, file));

/** A misspelt name would leave the model as it was, and its verdict would be taken for that of the other. */
function checkConstants(document: Document, names: readonly string[], file: string): void {
  const known = constantsOf(document);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const hint = didYouMean(unknown, known) || (known.length > 0 ? ` It has ${known.slice(0, 10).join(', ')}.` : '');
  const message = `This model has no constant ${JSON.stringify(unknown)} to set.${hint}`;
  throw new ModelError([{ file, severity: 'error', code: 'unknown-name', message, location: FILE_START }]);
}

/** A model's data with its imports resolved. */
interface OneFile {
  readonly data: Record<string, unknown>;
  /** Whether it had to be written from terms, since it was linked from several files. */
  readonly fromTerms: boolean;
}

interface Opened extends Loaded {
  /** Present with the model. */
  readonly asOneFile?: () => OneFile;
}

export function loadWith(
  parse: Parse,
  content: string | Uint8Array,
  { file = UNNAMED, read, override }: LoadOptions,
): Opened {
  try {
    const opened = openDocument(content, file, parse, read);
    checkConstants(opened, Object.keys(override?.constants ?? {}), file);
    const asked = override ? overlay(opened, fromProgram(override)) : opened;
    const { typed, diagnostics } = new Loader(parse, read).load(asked, file);
    if (!typed) return { diagnostics };
    const asOneFile = (): OneFile => ({
      data: typed.linked ? definitionOf(typed) : typed.written,
      fromTerms: typed.linked,
    });
    return { model: typed.model, diagnostics, asOneFile };
  } catch (error) {
    if (error instanceof ModelError) return { diagnostics: error.diagnostics };
    throw error;
  }
}

/**
 * Reads a model from YAML or JSON. It never throws on bad input: all errors come back as diagnostics.
 *
 * @example
 * const { model, diagnostics } = loadModel(await readFile(file), { file });
 */
export function loadModel(content: string | Uint8Array, options: LoadOptions = {}): Loaded {
  const { asOneFile: _asOneFile, ...loaded } = loadWith(parseOwnFormat, content, options);
  return loaded;
}

/**
 * Builds a model in code, from the structure that a file has.
 *
 * @throws ModelError with every error, each named by its path
 * @example
 * const model = defineModel({ initial: 'off', transitions: [{ from: 'off', to: 'on', event: 'press' }] });
 */
export function defineModel(definition: ModelDefinition): Model {
  const { typed, diagnostics } = new Loader(parseOwnFormat).load(fromProgram(definition), UNNAMED);
  if (!typed) throw new ModelError(diagnostics);
  return typed.model;
}
