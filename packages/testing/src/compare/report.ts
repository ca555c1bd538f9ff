// Puts a difference between two worlds in words.
import { curlLines } from '../http/curl.js';
import { count, escape, named, sequence } from '../text.js';
import type { AnswerDifference } from './answers.js';
import { around, changesOf } from './diff.js';
import { featureOf, isPresence, valueOf } from './features.js';
import { fieldsOf, innermost } from './fields.js';
import type { FrequencyDifference } from './frequencies.js';
import type { Round, View, Word } from './lab.js';
import { median } from './statistics.js';
import { CHANCE } from './timing.js';
import type { TimeDifference } from './timing.js';

export type Difference = AnswerDifference | FrequencyDifference | TimeDifference;

const MOST_FIELDS = 8;
const MOST_COMMANDS = 24;

export const wordText = (word: Word): string =>
  sequence(
    word.map(
      ({ input, variant, unseen }) =>
        `${named(input)}${variant ? ` (${escape(variant.name)})` : unseen ? ' (unseen)' : ''}`,
    ),
  );

const ms = (value: number): string => `${value.toFixed(Math.abs(value) < 100 ? 1 : 0)} ms`;

const worldsOf = (round: Round): string[] => round.map(({ world }) => world);

function sides(worlds: readonly string[], values: readonly string[]): string[] {
  const names = worlds.map((world) => `${named(world)}:`);
  const width = Math.max(...names.map(({ length }) => length));
  return values.map((value, side) => `    ${names[side]!.padEnd(width)} ${value}`);
}

/** The fields in which two answers differ. */
export function fieldLines(worlds: readonly string[], one: string, other: string): string[] {
  const [a, b] = [fieldsOf(one), fieldsOf(other)];
  const differing = [...new Set([...a.keys(), ...b.keys()])].filter((field) => a.get(field) !== b.get(field));
  return innermost(differing)
    .slice(0, MOST_FIELDS)
    .flatMap((field) => [
      `  ${escape(field)}`,
      ...changesOf(a.get(field), b.get(field)).flatMap((texts) => sides(worlds, texts)),
    ]);
}

function answerLines({ word, keys, rounds }: AnswerDifference, view: View): string[] {
  const [round, last] = [rounds.at(-1)!, word.length - 1];
  const [a, b] = round.map((run) => fieldsOf(view.read(run).answers[last]!));
  const fields = innermost(keys.map((key) => featureOf(key).field));
  const lines = fields.slice(0, MOST_FIELDS).flatMap((field) => {
    const own = keys.filter((key) => featureOf(key).field === field);
    // A counter that starts anywhere differs only in how it moves.
    const moves =
      !own.some((key) => /^(is|has|lacks|number)\0/.test(key)) && own.find((key) => key.startsWith('rise\0'));
    const notes = round.map((run) =>
      moves ? ` (${valueOf(view.features(run)[last]!, moves)} more than in the answer before)` : '',
    );
    // Two random values do not show by themselves what sets them apart.
    const reason = !moves && own.every((key) => !isPresence(key)) ? own[0] : undefined;
    const figures = round.map((run) => `${reason && valueOf(view.features(run)[last]!, reason)}`);
    const changes = changesOf(a!.get(field), b!.get(field));
    return [
      `  ${escape(field)}`,
      ...changes.flatMap((texts) =>
        sides(
          worldsOf(round),
          texts.map((text, side) => text + notes[side]),
        ),
      ),
      ...(reason ? [`  ${featureText(reason)}`, ...sides(worldsOf(round), figures)] : []),
    ];
  });
  const names = /token#\d/.test(lines.join())
    ? [
        'token#1(32) is the first random value of a run, and has 32 characters. A value in its place is the same at every start.',
      ]
    : [];
  const more = fields.length > MOST_FIELDS ? [`  and ${count(fields.length - MOST_FIELDS, 'more field')}`] : [];
  return [
    `The last answer differs, on each of ${rounds.length} fresh systems of each world:`,
    ...lines,
    ...more,
    ...names,
  ];
}

export function featureText(key: string): string {
  const { kind, field, detail } = featureOf(key);
  const number = `number ${Number(detail) + 1} in ${field}`;
  const [place, character] = detail.split(/ (.*)/s);
  return escape(
    {
      is: `${field} is ${around(detail, '')[0] || 'empty'}`,
      has: `${field} contains "${around(detail, '')[0]}"`,
      lacks: `${field} lacks "${around(detail, '')[0]}"`,
      character: `character ${place} of ${field.trim()} is ${character}`,
      number,
      rise: `the rise of ${number} from one answer to the next`,
      repeats: `${number} is the same as before`,
      count: `the number of ${detail} in ${field.trim()}`,
      new: `the number of words in ${field} that it has not had before`,
      step: `the rise of a counter in ${field} from one answer to the next`,
    }[kind],
  );
}

function frequencyLines({ letter, key, values, rounds }: FrequencyDifference): string[] {
  const isShare = isPresence(key) || featureOf(key).kind === 'repeats';
  const figures = values.map((all) => {
    const known = all.filter((value) => !Number.isNaN(value));
    const sum = known.reduce((total, value) => total + value, 0);
    return isShare
      ? `in ${sum} of ${count(known.length, 'answer')} (${Math.round((100 * sum) / known.length)}%)`
      : `${Number((sum / known.length).toPrecision(4))} on average, in ${count(known.length, 'answer')}`;
  });
  return [
    `The answers to ${wordText([letter])} vary by chance, but not alike. On ${rounds.length} fresh systems of each world:`,
    `  ${featureText(key)}`,
    ...sides(worldsOf(rounds[0]!), figures),
  ];
}

export function shiftText({ slower, shift: { estimate, low, high }, rounds }: TimeDifference): string {
  const interval = `${100 - 200 * CHANCE}% confidence interval: ${ms(low)} to ${ms(high)}`;
  return `takes ${ms(estimate)} longer in ${named(rounds[0]![slower].world)} (${interval})`;
}

const timeLines = (difference: TimeDifference): string[] => [
  `The last response ${shiftText(difference)}.`,
  `  median response time, on ${difference.rounds.length} fresh systems of each world`,
  ...sides(
    worldsOf(difference.rounds[0]!),
    difference.times.map((times) => ms(median(times))),
  ),
];

function requestLines({ word, rounds }: Difference): string[] {
  // An unseen input may send nothing in one of the worlds, so each step is shown as the busier one made it.
  const steps = word.map(({ unseen }, i) => {
    const [a = [], b = []] = rounds.at(-1)!.map(({ steps: all }) => all[i]!.exchanges);
    return { unseen, requests: (unseen && b.length > a.length ? b : a).map(({ request }) => request) };
  });
  const commands = curlLines(steps);
  if (commands.length === 0) return [];
  const cut = commands.length - MOST_COMMANDS;
  const kept = cut > 0 ? commands.toSpliced(MOST_COMMANDS / 2, cut, `# … ${count(cut, 'more request')}`) : commands;
  const note = steps.some(({ requests }) => requests.length > 1)
    ? ' Replace any value that was read from an earlier response.'
    : '';
  return [`To send the requests yourself, set URL to a fresh app.${note}`, ...kept.map((command) => `  ${command}`)];
}

export function differenceLines(difference: Difference, view: View): string[] {
  const [a, b] = difference.rounds[0]!.map(({ world }) => named(world));
  const details =
    difference.kind === 'answer'
      ? answerLines(difference, view)
      : difference.kind === 'time'
        ? timeLines(difference)
        : frequencyLines(difference);
  return [
    `An intruder can tell ${a} from ${b} by ${wordText(difference.word)}.`,
    ...details,
    ...requestLines(difference),
  ];
}
