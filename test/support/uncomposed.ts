// The loader's own modules, as built: a model is known to be uncomposed only to the copy of core that made it.
import { fromProgram } from '../../packages/core/dist/load/import.js';
import { Loader } from '../../packages/core/dist/load/files.js';

function load(definition, budget) {
  const { typed, diagnostics } = new Loader().load(fromProgram(definition), '<model>', [], budget);
  if (!typed) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  return typed.model;
}

/** A model whose product is not built, however small it is. */
export const uncomposedModel = (definition) => load(definition, 0);
export const listedModel = (definition) => load(definition, undefined);
