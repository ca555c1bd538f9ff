// Runs and observations in words. Nothing here is escaped.
import { wholeValues } from '@efa/core/internal';
import type { Witness, WitnessStep } from '@efa/opacity';
import { bindingsText, callText, unitText } from '@efa/opacity/internal';
import type { RunDescription } from '@efa/opacity/internal';
import { wholeBindingsText } from './bindings.js';
import { focused } from './focus.js';
import { fold } from './fold.js';
import type { Stretch } from './fold.js';
import { unitsOf } from './legend.js';

export { bindingsText, unitText };

const MOST_PLACES = 8;

/** `a, b and c`. */
export const listText = (items: readonly string[], word = 'and'): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1)}` : items.join();

export const eventText = ({ event, params }: Pick<WitnessStep, 'event' | 'params'>): string =>
  callText(
    event,
    wholeValues(params).map(([name, value]) => `${name}: ${value}`),
  );

export function stepText(step: WitnessStep, witness: RunDescription): string {
  const unit = step.unit === undefined ? undefined : unitText(unitsOf(witness)[step.unit]!);
  const shows = unit === undefined ? 'unseen' : unit === eventText(step) ? 'seen' : `shows ${unit}`;
  const variables = step.variables ? `; then ${wholeBindingsText(step.variables)}` : '';
  return `${step.from} → ${step.to} by ${eventText(step)}, ${shows}${variables}`;
}

type Written = Pick<WitnessStep, 'line' | 'file' | 'components'>;

/** The components of a step, each with its own file. An older report names one file for the whole step. */
export const partsOf = ({ file, components }: Written): Written['components'] =>
  file === undefined || components?.some((part) => part.file)
    ? components
    : components?.map((part) => ({ ...part, file }));

/** Where a step is written: in the model or in a file that it imports, and for each component that takes part. */
export function linesText(step: Written): string {
  const at = ({ file, line }: Written): string => (file === undefined ? `line ${line}` : `${file}:${line}`);
  const places = partsOf(step)?.map((part) => `${part.name} at ${at(part)}`);
  return places ? abridge(places, MOST_PLACES, 'components').join(', ') : at(step);
}

export function startText({ start }: RunDescription): string {
  return `start in ${start.state}${wholeBindingsText(start.variables) && ` with ${wholeBindingsText(start.variables)}`}`;
}

/** Keeps both ends of a long list, and says how much of the middle is left out. */
export function abridge(items: readonly string[], most: number, noun: string): readonly string[] {
  if (items.length <= most) return items;
  const kept = Math.floor(most / 2);
  return [...items.slice(0, kept), `… ${items.length - 2 * kept} more ${noun} …`, ...items.slice(-kept)];
}

/** What a witness gives away at `secretAt`. */
export const exposedSet = ({ swapped }: Partial<Witness>): string => (swapped ? 'non-secret' : 'secret');

/** One line of a run: a step, or many that repeat. Positions count from 1. */
export interface Passage {
  readonly first: number;
  readonly last: number;
  readonly text: string;
}

function repeatsText({ run }: RunDescription, { start, length, rounds }: Stretch): string {
  const cycle = run.slice(start, start + length);
  const last = run[start + length * rounds - 1]!;
  const events = cycle.map((step, i) => {
    for (let round = 1; round < rounds && wholeBindingsText(step.params); round++)
      if (eventText(run[start + round * length + i]!) !== eventText(step)) return `${step.event}(…)`;
    return eventText(step);
  });
  const states = [cycle[0]!.from, ...cycle.map(({ to }) => to)].join(' → ');
  const variables = last.variables ? `; then ${wholeBindingsText(last.variables)}` : '';
  const lines = [...new Set(cycle.map(linesText))].join(', ');
  return `${states} by ${events.join(' then ')}, ${rounds.toLocaleString('en-US')} times, unseen${variables} (${lines})`;
}

/** A run of more than `most` steps has its repetitions folded. */
export function passagesOf(witness: RunDescription & Partial<Witness>, most: number): Passage[] {
  const { run, secretAt } = witness;
  const stretches = run.length > most ? fold(run, secretAt) : run.map((_, start) => ({ start, length: 1, rounds: 1 }));
  return stretches.map((stretch) => {
    const { start, length, rounds } = stretch;
    const text =
      rounds > 1 ? repeatsText(witness, stretch) : `${stepText(run[start]!, witness)} (${linesText(run[start]!)})`;
    return { first: start + 1, last: start + length * rounds, text };
  });
}

/** How many steps are left out if only so many passages are kept at either end. */
export const stepsBetween = (passages: readonly Passage[], kept: number): number =>
  passages.at(-kept)!.first - passages[kept]!.first;

export function runLines(whole: RunDescription & Partial<Witness>, most: number): readonly string[] {
  const witness = focused(whole);
  const mark = (position: number): string => (position === witness.secretAt ? `  ← ${exposedSet(witness)}` : '');
  const passages = passagesOf(witness, most);
  const line = ({ first, last, text }: Passage): string =>
    `${first}${last > first ? `–${last}` : ''}. ${text}${mark(last)}`;
  const kept = Math.floor(most / 2);
  const steps =
    passages.length <= most
      ? passages.map(line)
      : [
          ...passages.slice(0, kept).map(line),
          `… ${stepsBetween(passages, kept)} more steps …`,
          ...passages.slice(-kept).map(line),
        ];
  return [`0. ${startText(witness)}${mark(0)}`, ...steps];
}

export const seenText = (run: RunDescription, most: number): string =>
  `The intruder sees: ${
    abridge(
      unitsOf(run).map((unit) => unitText(unit)),
      most,
      'units',
    ).join(' ') || 'nothing'
  }`;
