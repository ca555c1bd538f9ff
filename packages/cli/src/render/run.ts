// Runs and observations in words. Nothing here is escaped.
import type { WitnessStep, WitnessUnit } from '@efa/opacity';
import type { RunDescription } from '@efa/opacity/internal';

export const unitText = ({ event, values }: WitnessUnit): string =>
  `${event ?? ''}${values.length > 0 ? `<${values.join(', ')}>` : ''}`;

export const bindingsText = (values: Readonly<Record<string, string>> = {}): string =>
  Object.entries(values)
    .map(([name, value]) => `${name} = ${value}`)
    .join(', ');

export const eventText = ({ event, params }: Pick<WitnessStep, 'event' | 'params'>): string =>
  bindingsText(params) ? `${event}(${bindingsText(params)})` : event;

export function stepText(step: WitnessStep, witness: RunDescription): string {
  const shows = step.unit === undefined ? 'unseen' : `shows ${unitText(witness.observation[step.unit]!)}`;
  const variables = step.variables ? `; then ${bindingsText(step.variables)}` : '';
  return `${step.from} → ${step.to} by ${eventText(step)}, ${shows}${variables}`;
}

/** Where a step is written: in the model or in a file that it imports, and for each component that takes part. */
export function linesText({ line, file, components }: Pick<WitnessStep, 'line' | 'file' | 'components'>): string {
  const at = (own: number): string => (file === undefined ? `line ${own}` : `${file}:${own}`);
  return components?.map((part) => `${part.name} at ${at(part.line)}`).join(', ') ?? at(line);
}

export function startText({ start }: RunDescription): string {
  return `start in ${start.state}${bindingsText(start.variables) && ` with ${bindingsText(start.variables)}`}`;
}

/** Keeps both ends of a long list, and says how much of the middle is left out. */
export function abridge(items: readonly string[], most: number, noun: string): readonly string[] {
  if (items.length <= most) return items;
  const kept = Math.floor(most / 2);
  return [...items.slice(0, kept), `… ${items.length - 2 * kept} more ${noun} …`, ...items.slice(-kept)];
}

export function runLines(witness: RunDescription & { secretAt?: number }, most: number): readonly string[] {
  const mark = (position: number): string => (position === witness.secretAt ? '  ← secret' : '');
  const steps = witness.run.map((step, i) => `${i + 1}. ${stepText(step, witness)} (${linesText(step)})${mark(i + 1)}`);
  return [`0. ${startText(witness)}${mark(0)}`, ...abridge(steps, most, 'steps')];
}

export const seenText = ({ observation }: RunDescription, most: number): string =>
  `The intruder sees: ${abridge(observation.map(unitText), most, 'units').join(' ') || 'nothing'}`;
