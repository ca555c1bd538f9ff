// The explanation of a leak and a proposed repair, in words.
import type { Explanation, Knowledge, Proposal, Refusal, Witness } from '@efa/opacity';
import { abridge, bindingsText, linesText, unitText } from './run.js';

const MAX_NAMED = 8;

export function statesText(states: readonly string[], omitted = 0): string {
  const more = Math.max(0, states.length - MAX_NAMED) + omitted;
  return states.length === 0
    ? 'none'
    : `${states.slice(0, MAX_NAMED).join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
}

function knowledgeText({ states, cover, omitted }: Knowledge): string {
  const covers =
    cover.length === 0 ? ' (no cover)' : cover.length < states.length ? ` (cover: ${statesText(cover)})` : '';
  return statesText(states, omitted) + covers;
}

function refusalText(refusal: Refusal): string {
  const { from, event, cause, guard, values } = refusal;
  const where = `${event} (${linesText(refusal)})`;
  if (cause === 'secret') return `From ${from}, ${where} can show that, but leads to no cover.`;
  const what = bindingsText(values) || 'that';
  return guard
    ? `In ${from}, ${where} needs ${guard}, which refuses ${what}.`
    : `In ${from}, ${where} cannot be taken with ${what}.`;
}

/** Where the last cover run ended, and why. */
export function causeLines(
  { coverEndsAt, refusals, revealing, possible }: Explanation,
  { observation }: Witness,
): string[] {
  const unit = observation[coverEndsAt - 1];
  if (!unit) return ['There is no cover run from the start.'];
  const stranded = `No step from ${statesText(possible[coverEndsAt - 1]!.cover)} shows that.`;
  return [
    `The last cover run ends at unit ${coverEndsAt}, ${unitText(unit)}.`,
    ...(refusals.length > 0 ? refusals.map(refusalText) : [stranded]).map((line) => `  ${line}`),
    ...(revealing ? [`  What gives the secret away there: ${revealing.words}.`] : []),
  ];
}

export function possibleLines({ possible }: Explanation, { observation }: Witness, most: number): string[] {
  const points = possible.map(
    (knowledge, i) => `${i === 0 ? 'at first' : `after ${unitText(observation[i - 1]!)}`}: ${knowledgeText(knowledge)}`,
  );
  return ['The states that the intruder holds possible:', ...abridge(points, most, 'units').map((line) => `  ${line}`)];
}

export function proposalText({ hide, tighten, emptied }: Proposal): string {
  const hidden = hide.map(({ event, param }) => (param === undefined ? `the name of ${event}` : `${event}.${param}`));
  const tightened = tighten.map(({ event, condition, location }) => {
    const step = `${event} (${linesText(location)})`;
    return condition === 'false' ? `never allow ${step}` : `allow ${step} only if ${condition}`;
  });
  const warning =
    emptied.length > 0
      ? ` That leaves the secret of ${emptied.map((name) => JSON.stringify(name)).join(', ')} unreachable.`
      : '';
  return `${hidden.length > 0 ? `hide ${hidden.join(' and ')} from the intruder` : tightened.join('; ')}.${warning}`;
}
