import { getInput, getMultilineInput } from '@actions/core';
import { DEFAULT_TIMEOUT } from '@efa/cli/internal';
import { didYouMean } from '@efa/core/internal';

const FAILURES = ['leak', 'unknown', 'invalid'] as const;
export type Failure = (typeof FAILURES)[number];

export interface Inputs {
  readonly models: readonly string[];
  readonly workingDirectory: string;
  readonly timeout: number;
  readonly failOn: ReadonlySet<Failure>;
}

/** A mistake in the workflow, as opposed to a fault of ours. */
export class InputError extends Error {}

/** The runner applies defaults only to absent inputs, so an empty one, as from an unset variable, gets them here. */
export function readInputs(): Inputs {
  return {
    models: getMultilineInput('models').filter((line) => line !== '' && !line.startsWith('#')),
    workingDirectory: getInput('working-directory').replaceAll('\\', '/') || '.',
    timeout: seconds('timeout', DEFAULT_TIMEOUT),
    failOn: failOn(getInput('fail-on')),
  };
}

function seconds(name: string, fallback: number): number {
  const text = getInput(name);
  if (text === '') return fallback;
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) > 0) return Number(text);
  throw new InputError(`The input ${name} must be a number of seconds above 0, not ${JSON.stringify(text)}.`);
}

function failOn(text: string): Set<Failure> {
  const words = text.split(/[\s,]+/).filter(Boolean);
  if (words.length === 0) return new Set(FAILURES);
  if (words.join() === 'none') return new Set();
  return new Set(
    words.map((word) => {
      const failure = FAILURES.find((known) => known === word || `${known}s` === word);
      if (failure) return failure;
      const hint = didYouMean(word, FAILURES) || ` List any of ${FAILURES.join(', ')}, or write none.`;
      throw new InputError(`The input fail-on does not know ${JSON.stringify(word)}.${hint}`);
    }),
  );
}
