import type { Diagnostic, Model } from '@efa/core';
import { unaccepted } from '@efa/core/internal';
import { Checker } from '../checker.js';
import { choicesIn } from '../odds.js';
import type { CheckOptions } from '../options.js';
import { findWarnings } from './warnings.js';

/**
 * Warnings that a model may not say what its author meant: a guard that never holds, a state or a secret that is never reached,
 * a check that holds only by its default cover. With unbounded variables some may be missed.
 * A model without an initial configuration gets an error instead.
 *
 * @example
 * for (const { message } of await lint(model)) console.log(message);
 */
export async function lint(model: Model, options: CheckOptions = {}): Promise<Diagnostic[]> {
  const checker = new Checker(model, options);
  try {
    const errors = await checker.lintStart();
    if (errors.length > 0) return errors;
    const diagnostics = await findWarnings(model, undefined, { ...options, z3: true, thorough: true });
    diagnostics.push(...(await choicesIn(model, options)));
    for (const index of model.checks.keys()) diagnostics.push(...(await checker.lintSecret(index)));
    return unaccepted(model, diagnostics).sort((a, b) => a.location.line - b.location.line);
  } finally {
    checker.dispose();
  }
}
