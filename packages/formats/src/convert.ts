import { ModelError } from '@efa/core';
import type { Diagnostic, LoadOptions, Loaded } from '@efa/core';
import { FILE_START, isError, loadWith, warningAt } from '@efa/core/internal';
import { parseAnyFormat } from './read/parse.js';
import { keepsWeights, writeFsm } from './write/fsm.js';
import { inOrder, writeYaml } from './write/yaml.js';

export type Target = 'yaml' | 'json' | 'fsm';

/**
 * Reads a model in the format that the name of its file gives: `.fsm`, `.pfa`, `.gen`, `.wmod`, `.xml`, `.mata`, `.dot`, or else our own.
 * It never throws on bad input.
 *
 * @example
 * readModel(await readFile('plant.fsm'), { file: 'plant.fsm', override: { checks: { property: 'current-state', secret: '3' } } });
 */
export function readModel(content: string | Uint8Array, options: LoadOptions & { readonly file: string }): Loaded {
  const { asOneFile: _asOneFile, ...loaded } = loadWith(parseAnyFormat, content, options);
  return loaded;
}

/**
 * Writes a model in another format, with its imports resolved. There is text exactly if no diagnostic is an error.
 *
 * @example
 * const { text } = convert(await readFile('plant.fsm'), 'yaml', { file: 'plant.fsm' });
 */
export function convert(
  content: string | Uint8Array,
  target: Target,
  options: LoadOptions & { readonly file: string },
): { text?: string; diagnostics: readonly Diagnostic[] } {
  const { model, diagnostics, asOneFile } = loadWith(parseAnyFormat, content, options);
  if (!model) return { diagnostics };
  if (target !== 'fsm') {
    const { data: written, fromTerms } = asOneFile!();
    const data = inOrder(written);
    const text = target === 'json' ? `${JSON.stringify(data, null, 2)}\n` : writeYaml(data);
    // Written out, a term may be longer or deeper than a file may be.
    const fault = fromTerms && readModel(text, { file: `converted.efa.${target}` }).diagnostics.find(isError);
    if (!fault) return { text, diagnostics };
    const refusal = warningAt(
      model,
      FILE_START,
      'unsupported',
      `This model cannot be written as one file. ${fault.message}`,
    );
    return { diagnostics: [...diagnostics, { ...refusal, severity: 'error' }] };
  }
  try {
    const lost = model.checks
      .slice(0, 1)
      .map(({ location }) =>
        warningAt(model, location, 'ignored', 'A .fsm file cannot hold checks, so they are left out.'),
      );
    const weighted = model.transitions.find(({ weight }) => weight);
    if (weighted && !keepsWeights(model)) {
      const message =
        'The weights are left out. A .fsm file needs a decimal up to 1 on every transition, and events without parameters.';
      lost.push(warningAt(model, weighted.location, 'ignored', message));
    }
    return { text: writeFsm(model), diagnostics: [...diagnostics, ...lost] };
  } catch (error) {
    if (error instanceof ModelError) return { diagnostics: [...diagnostics, ...error.diagnostics] };
    throw error;
  }
}
