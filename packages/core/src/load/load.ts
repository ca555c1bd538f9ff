import { FILE_START, ModelError } from '../diagnostic.js';
import type { Model } from '../model/model.js';
import { buildModel } from './build.js';
import type { Loaded } from './build.js';
import { decode } from './decode.js';
import type { ModelDefinition } from './schema.js';
import { readYaml } from './yaml.js';

export interface LoadOptions {
  /** The name under which diagnostics and results give the file. */
  readonly file?: string;
}

const UNNAMED = '<model>';

/**
 * Reads a model from YAML or JSON. It never throws on bad input: all errors come back as diagnostics.
 *
 * @example
 * const { model, diagnostics } = loadModel(await readFile(file), { file });
 */
export function loadModel(content: string | Uint8Array, { file = UNNAMED }: LoadOptions = {}): Loaded {
  try {
    return buildModel(readYaml(decode(content, file)), file);
  } catch (error) {
    if (error instanceof ModelError) return { diagnostics: error.diagnostics };
    throw error;
  }
}

/**
 * Builds a model in code, from the structure that a file has.
 *
 * @throws ModelError with every error, each named by its path
 * @example
 * const model = defineModel({ initial: 'off', transitions: [{ from: 'off', to: 'on', event: 'press' }] });
 */
export function defineModel(definition: ModelDefinition): Model {
  const { model, diagnostics } = buildModel({ data: definition, locate: () => FILE_START }, UNNAMED);
  if (!model) throw new ModelError(diagnostics);
  return model;
}
