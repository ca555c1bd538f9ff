// Options that ask a question of a file which holds none, such as another tool's.
import type { LoadOptions, Property } from '@efa/core';
import { PROPERTIES } from '@efa/core/internal';
import { Option } from 'commander';
import type { Command } from 'commander';
import { UsageError } from '../usage-error.js';

export interface QuestionOptions {
  readonly secret?: string[];
  readonly nonSecret?: string[];
  readonly secretWhen?: string;
  readonly property?: Property;
  readonly k?: string;
  readonly observe?: string[];
}

/** Splits at commas, except those that a backslash or brackets protect, as in `1\,2` and `(idle, busy)`. */
function names(text: string, earlier: string[] = []): string[] {
  const items = text.match(/(?:\\.|\([^)]*\)|\{[^}]*\}|[^,])+/g) ?? [''];
  return [...earlier, ...items.map((item) => item.trim().replaceAll('\\,', ','))];
}

export const addQuestionOptions = (command: Command): Command =>
  command
    .optionsGroup("In place of the file's own checks:")
    .option('--secret <states>', 'the secret states, with commas between', names)
    .option('--non-secret <states>', 'the states that count as cover (default: all others)', names)
    .option('--secret-when <predicate>', 'narrows the secret by the variables')
    .addOption(
      new Option('--property <property>', 'the property to check (default: current-state)').choices(PROPERTIES),
    )
    .option('--k <units>', 'for k-step and strong-k-step')
    .option('--observe <events>', 'the events whose names are seen, or all, or none', names);

/** The other options, with these turned into what loading takes. */
export function takeQuestion<T extends QuestionOptions>(
  options: T,
): Omit<T, keyof QuestionOptions> & Pick<LoadOptions, 'override'> {
  const { secret, nonSecret, secretWhen, property, k, observe, ...rest } = options;
  const asked = (secret ?? secretWhen) !== undefined;
  if (!asked && (nonSecret ?? property ?? k) !== undefined)
    throw new UsageError('--property, --k and --non-secret go with --secret or --secret-when.');
  const override = {
    ...(asked && { checks: { property: property ?? 'current-state', k, secret, nonSecret, secretWhen } }),
    ...(observe && { observer: { events: observe.length === 1 ? observe[0]! : observe } }),
  };
  return asked || observe ? { ...rest, override } : rest;
}
