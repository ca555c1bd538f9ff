// Options that ask a question of a file which holds none, such as another tool's.
import type { LoadOptions } from '@efa/core';
import { KEYS, isAboutOdds } from '@efa/core/internal';
import { InvalidArgumentError, Option } from 'commander';
import type { Command } from 'commander';
import { UsageError } from '../usage-error.js';

type Property = keyof typeof KEYS;
const PROPERTIES = Object.keys(KEYS) as Property[];

type Key = (typeof KEYS)[Property][number];

/** Each but `observe`, `knows` and `set` is the key of a check. */
export type QuestionOptions = { readonly [key in Exclude<Key, 'name' | 'expect' | 'property'>]?: unknown } & {
  readonly property?: Property;
  readonly observe?: string[];
  readonly knows?: string[];
  readonly set?: Readonly<Record<string, string>>;
};

/** Splits at commas, except those that a backslash or brackets protect, as in `1\,2` and `(idle, busy)`. */
function names(text: string, earlier: string[] = []): string[] {
  const items = text.match(/(?:\\.|\([^)]*\)|\{[^}]*\}|[^,])+/g) ?? [''];
  return [...earlier, ...items.map((item) => item.trim().replaceAll('\\,', ','))];
}

/** `from:to`, with `\:` for a colon in a name. */
function pairs(text: string, earlier: object[] = []): object[] {
  const own = names(text).map((item) => {
    const [from, to, ...more] = item.split(/(?<!\\):/).map((end) => end.trim().replaceAll('\\:', ':'));
    if (!from || !to || more.length > 0)
      throw new InvalidArgumentError('Write each pair as first:last, and \\: for a colon in a name.');
    return { from, to };
  });
  return [...earlier, ...own];
}

const oneMore = (text: string, earlier: string[] = []): string[] => [...earlier, text];

function assignment(text: string, earlier: QuestionOptions['set'] = {}): QuestionOptions['set'] {
  const [, name, value] = /^\s*([^=\s]+)\s*=\s*(\S.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Expected a constant and its value, as in N=50.');
  return { ...earlier, [name]: value! };
}

export const setOption = (): Option =>
  new Option('--set <constant=value>', 'another value for a constant of the model; may be repeated').argParser(
    assignment,
  );

export const addQuestionOptions = (command: Command): Command =>
  command
    .addOption(setOption())
    .optionsGroup("In place of the file's own checks:")
    .option('--secret <states>', 'the secret states, with commas between', names)
    .option('--non-secret <states>', 'the states that count as cover (default: all others)', names)
    .option('--secret-when <predicate>', 'narrows the secret by the variables')
    .option('--non-secret-when <predicate>', 'narrows the cover by the variables')
    .option('--both-ways', 'ask again with the secret and its cover swapped')
    .option('--secret-value <variables>', 'the secret: variables, and event.parameter', names)
    .option('--secret-events <events>', 'the events that the intruder must not learn of', names)
    .option('--may-learn <expression>', 'what the design means to tell of them; may be repeated', oneMore)
    .option('--secret-pairs <pairs>', 'the first and last states of secret runs, as in home:clinic,work:clinic', pairs)
    .option('--non-secret-pairs <pairs>', 'the pairs that count as cover (default: all others)', pairs)
    .addOption(
      new Option('--property <property>', 'the property (default: the first that takes the options given)').choices(
        PROPERTIES,
      ),
    )
    .option('--k <n>', 'for how many units a secret state must hold, or how many secret values must stay possible')
    .option('--within <units>', 'for odds: how many units the intruder sees')
    .option('--at-most <probability>', 'how often the intruder may guess the secret')
    .option('--ratio <ratio>', 'how many times likelier one secret may make an observation than another')
    .option('--observe <events>', 'the events whose names are seen, or all, or none', names)
    .option('--knows <variables>', 'the variables whose start values the intruder knows', names);

const CHECK_KEYS: ReadonlySet<string> = new Set(['property', ...Object.values(KEYS).flat()]);
const namesSecret = (key: string): boolean => key.startsWith('secret');
const flagOf = (key: string): string => `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** If none takes them all, loading says which key the one chosen does not take. */
function propertyFor(keys: readonly string[]): Property {
  // Odds take a secret of either kind, so they would otherwise be chosen for two secrets that do not go together.
  const asksOdds = keys.some((key) => ['within', 'atMost', 'ratio'].includes(key));
  const candidates = PROPERTIES.filter((property) => asksOdds || !isAboutOdds(property));
  const taking = (wanted: readonly string[]): Property | undefined =>
    candidates.find((property) => wanted.every((key) => KEYS[property].includes(key as Key)));
  return taking(keys) ?? taking([keys.find(namesSecret)!])!;
}

/** The other options, with these turned into what loading takes. */
export function takeQuestion<T extends QuestionOptions>({
  observe,
  knows,
  set,
  ...options
}: T): Omit<T, keyof QuestionOptions> & Pick<LoadOptions, 'override'> {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const check = Object.fromEntries(given.filter(([key]) => CHECK_KEYS.has(key)));
  const keys = Object.keys(check);
  if (keys.length > 0 && !keys.some(namesSecret)) {
    const secrets = new Intl.ListFormat('en', { type: 'disjunction' }).format(
      [...CHECK_KEYS].filter(namesSecret).map(flagOf),
    );
    throw new UsageError(`${flagOf(keys[0]!)} goes with a secret: ${secrets}.`);
  }
  const override = {
    ...(keys.length > 0 && { checks: { property: options.property ?? propertyFor(keys), ...check } }),
    ...(set && { constants: set }),
    ...((observe ?? knows) && {
      observer: { ...(observe && { events: observe.length === 1 ? observe[0]! : observe }), ...(knows && { knows }) },
    }),
  };
  const rest = Object.fromEntries(given.filter(([key]) => !CHECK_KEYS.has(key))) as Omit<T, keyof QuestionOptions>;
  return Object.keys(override).length > 0 ? { ...rest, override } : rest;
}
