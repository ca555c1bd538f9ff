// The explanation of a leak, in words.
import { factsOf } from '@efa/core/internal';
import type { Explanation, Knowledge, Narrowing, Refusal, Witness } from '@efa/opacity';
import type { NamedUnit } from '@efa/opacity/internal';
import { isLong } from './focus.js';
import { unitsOf } from './legend.js';
import { abridge, linesText, listText, unitText } from './run.js';
import { subjectText, valuesText } from './values.js';

const MAX_NAMED = 8;
const MAX_GUARD = 160;

export function statesText(states: readonly string[], omitted = 0): string {
  const more = Math.max(0, states.length - MAX_NAMED) + omitted;
  return states.length === 0
    ? 'none'
    : `${states.slice(0, MAX_NAMED).join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
}

function knowledgeText({ states, cover, omitted }: Knowledge, hasCovers: boolean): string {
  if (!hasCovers) return statesText(states, omitted);
  const covers =
    cover.length === 0 ? ' (no cover)' : cover.length < states.length ? ` (cover: ${statesText(cover)})` : '';
  return statesText(states, omitted) + covers;
}

/** `a is 1 and b is 2`. */
function factsText({ event, values }: Refusal, { start, run }: Witness): string {
  const all = { ...start.variables, ...run.find((step) => step.event === event)?.params };
  return listText(abridge(factsOf(values, all), MAX_NAMED, 'values'));
}

function refusalText(refusal: Refusal, witness: Witness): string {
  const { from, event, cause, guard, values } = refusal;
  const step = `${isLong(from) ? 'The step' : `In ${from},`} ${event} (${linesText(refusal)})`;
  if (cause === 'secret') return `${step} would look the same, but a run that takes it is no longer a cover.`;
  const facts = factsText(refusal, witness);
  if (!guard || guard.length > MAX_GUARD) return `${step} cannot show that${facts && ` when ${facts}`}.`;
  const [, negated, flag = ''] = /^(not )?(.*)$/s.exec(guard)!;
  if (Object.hasOwn(values, flag)) return `${step} needs ${flag} to be ${!negated}, but it is ${values[flag]}.`;
  return `${step} needs ${guard}${facts ? `, but ${facts}` : ', which cannot hold here'}.`;
}

/** The branches of one step often refuse for one reason, and so does one line whatever the other components are doing. */
const distinct = (refusals: readonly Refusal[]): Refusal[] => {
  const reasons = refusals.map(({ event, cause, guard, values }) => JSON.stringify([event, cause, guard, values]));
  const together = (a: Refusal, b: Refusal): boolean => a.from === b.from || linesText(a) === linesText(b);
  return refusals.filter(
    (own, i) => !refusals.slice(0, i).some((other, j) => reasons[j] === reasons[i] && together(own, other)),
  );
};

/** Why the last cover run could not go on. */
export function reasonLines(
  { coverEndsAt, refusals, revealing, possible, leftOut = [] }: Explanation,
  witness: Witness,
): string[] {
  if (leftOut.includes('cover')) return [];
  const { observation, run, candidates } = witness;
  const unit = unitsOf(witness)[coverEndsAt - 1];
  if (!unit)
    return candidates || observation.length === 0
      ? []
      : ['No run of this length could be a cover, whatever values it shows.'];
  const covers = possible[coverEndsAt - 1]?.cover ?? [];
  const where = covers.length === 0 || covers.some(isLong) ? 'there' : statesText(covers);
  const stranded = leftOut.includes('refusals')
    ? []
    : [`No cover run has a step that shows ${unitText(unit)} from ${where}.`];
  const unnamed = unit.event === undefined && run.find((step) => step.unit === coverEndsAt - 1)?.event;
  return [
    ...(refusals.length > 0 ? distinct(refusals).map((own) => refusalText(own, witness)) : stranded),
    ...(revealing ? [`What gives the secret away at unit ${coverEndsAt}: ${revealing.words}.`] : []),
    ...(unnamed
      ? [
          `The name of ${unnamed} is hidden, but hiding a name does not hide its values. To hide them, use observer.params.`,
        ]
      : []),
  ];
}

/** One line for each point of an observation. */
export const pointLines = (observation: readonly NamedUnit[], texts: readonly string[]): string[] =>
  texts.map((text, i) => `${i === 0 ? 'at first' : `after ${unitText(observation[i - 1]!)}`}: ${text}`);

/** States say nothing if they are one at a time, and either stay the same or have values to speak for them. */
export const statesTell = (possible: readonly (readonly string[])[], hasValues: boolean): boolean =>
  possible.some((states) => states.length > 1 || (!hasValues && states[0] !== possible[0]![0]));

export const valuesHeading = (values: Narrowing): string =>
  `The values of ${subjectText(values)} that the intruder holds possible:`;

export function possibleLines({ possible, values, leftOut }: Explanation, witness: Witness, most: number): string[] {
  const list = (heading: string, texts: readonly string[]): string[] => [
    heading,
    ...abridge(pointLines(unitsOf(witness), texts), most, 'units').map((line) => `  ${line}`),
  ];
  const states = possible.map((knowledge) => knowledge.states);
  return [
    ...(values
      ? list(
          valuesHeading(values),
          values.possible.map((_, i) => valuesText(values, i)),
        )
      : []),
    ...(statesTell(states, values !== undefined)
      ? list(
          'The states that the intruder holds possible:',
          possible.map((own) => knowledgeText(own, !leftOut?.includes('cover'))),
        )
      : []),
  ];
}
