// What a finding leads with: what the intruder learns, and through which parameter. Nothing here is escaped.
import type { Refusal, Result, Witness, WitnessStep } from '@efa/opacity';
import { MAX_REFUSALS, PROPERTIES } from '@efa/opacity/internal';
import { wholeBindingsText } from './bindings.js';
import { differenceOf } from './difference.js';
import type { Difference } from './difference.js';
import { focused } from './focus.js';
import { legendOf, unitsOf } from './legend.js';
import { abridge, bindingsText, listText, unitText } from './run.js';
import { shortened } from './shorten.js';
import { knownText, namesText, narrowingLines, remainingText } from './values.js';

const MOST_UNITS = 3;
const MOST_PARAMETERS = 3;
/** A longer expression says less than the line of the check does. */
const MOST_ALLOWANCE = 120;

const BOUNDS: Record<string, (limit: string) => string> = {
  '==': (limit) => limit,
  '<': (limit) => `less than ${limit}`,
  '<=': (limit) => `${limit} or less`,
  '>': (limit) => `more than ${limit}`,
  '>=': (limit) => `${limit} or more`,
};

/** `get.ms gives away`, or as much of that as is known. */
function channelText(difference: Difference | undefined): string {
  if (!difference) return 'What the intruder sees gives away';
  const { unit, params } = difference;
  const event = unit.step?.event ?? unit.event;
  if (params.length === 0 || params.length > MOST_PARAMETERS) return `The event ${event} gives away`;
  return `${listText(params.map(([name]) => `${event}.${name}`))} ${params.length > 1 ? 'give' : 'gives'} away`;
}

/** `40 or more`, if that is what the only step which could show another value of the parameter needs. */
function boundOn(name: string, otherValue: string, refusals: readonly Refusal[]): string | undefined {
  const [only, other] = refusals.filter(({ values }) => Object.hasOwn(values, name));
  if (!only?.guard?.startsWith(`${name} `) || other || refusals.length >= MAX_REFUSALS) return undefined;
  const [, sign = '', limit = ''] = /^ (\S+) (.*)$/s.exec(only.guard.slice(name.length)) ?? [];
  const isLiteral =
    /^(-?\d[\d./]*|"[^"]*")$/.test(limit) ||
    (sign === '==' && !Object.hasOwn(only.values, limit) && limit === otherValue);
  return isLiteral ? BOUNDS[sign]?.(limit) : undefined;
}

/** What the intruder would see if there were a cover. */
function insteadText({ explanation }: Result, { instead, params }: Difference): string | undefined {
  if (!explanation?.nearest) return undefined;
  if (!instead) return 'it would not see that';
  if (params.length === 0 || params.length > MOST_PARAMETERS) return `it could see ${unitText(instead)}`;
  const bound = params.length === 1 && boundOn(...params[0]!, explanation.refusals);
  if (bound) return `${params[0]![0]} would be ${bound}`;
  return listText(params.map(([name, value], i) => `${name} ${i === 0 ? 'could be ' : ''}${value}`));
}

/** The last few units of the observation. */
function afterText(witness: Witness, difference: Difference | undefined): string {
  const units = unitsOf(witness);
  if (units.length <= MOST_UNITS) return `After ${listText(units.map((unit) => unitText(unit)))}`;
  const { index = units.length - 1 } = difference ?? {};
  const which = index === units.length - 1 ? 'the last' : `unit ${index + 1}`;
  return `After ${units.length.toLocaleString('en-US')} units, of which ${which} is ${unitText(units[index]!)},`;
}

/** The intruder does not learn the other variables, so a conclusion names only those that the secret is about. */
function conclusionOf(result: Result, witness: Witness): string {
  const { explanation } = result;
  const { start, run, secretAt } = witness;
  const subject = explanation?.values?.variables ?? [];
  const only = (values: WitnessStep['params'] = {}): WitnessStep['params'] =>
    Object.fromEntries(Object.entries(values).filter(([name]) => subject.includes(name)));
  const told =
    !explanation || explanation.leftOut?.includes('values')
      ? witness
      : {
          ...witness,
          start: { ...start, variables: only(start.variables) },
          run: run.map((step, i) => (i === secretAt - 1 ? { ...step, variables: only(step.variables) } : step)),
        };
  return PROPERTIES[result.property].conclusion(result, focused(told));
}

/** For a secret that is a state, or a condition. */
function stateLines(result: Result, witness: Witness): string[] {
  const learnt = conclusionOf(result, witness);
  const difference = differenceOf(result);
  const units = unitsOf(witness);
  const narrowing = narrowingLines(result.explanation?.values);
  if (units.length === 0) return [`Before it sees anything, the intruder knows that ${learnt}.`, ...narrowing];
  const instead = difference && insteadText(result, difference);
  const seen = difference
    ? `${unitText(difference.unit)}${units.length > 1 ? ` as unit ${difference.index + 1}` : ''}`
    : abridge(
        units.map((unit) => unitText(unit)),
        2 * MOST_UNITS,
        'units',
      ).join(' ');
  const contrast = instead
    ? `; otherwise ${instead}`
    : `, and no ${witness.swapped ? 'secret' : 'cover'} run looks like that`;
  return [`${channelText(difference)} that ${learnt}. The intruder sees ${seen}${contrast}.`, ...narrowing];
}

/** For a secret that is the value of some variables. */
function valueLines(result: Result, witness: Witness): string[] {
  const { values, nearest } = result.explanation ?? {};
  const { ruledOut, candidates } = witness;
  const names = values?.variables ?? Object.keys(ruledOut ?? {});
  const subject = names.length > 0 ? namesText(names) : 'the secret';
  const excluded = ruledOut && bindingsText(ruledOut);
  const known =
    (values && knownText(values)) ?? (excluded ? `${excluded} is impossible` : conclusionOf(result, witness));
  const { mayLearn = [] } = legendOf(witness) ?? {};
  const allowance = mayLearn.join().length > MOST_ALLOWANCE ? 'what mayLearn lists' : listText(mayLearn);
  const measure = [
    values && remainingText(values),
    candidates && `It should be left with at least ${result.k?.toLocaleString('en-US') ?? 'k'} values.`,
    allowance && `It should learn only ${allowance}.`,
  ].filter(Boolean);
  const second = measure.length > 0 ? [measure.join(' ')] : [];
  if (witness.observation.length === 0)
    return [`Before it sees anything, the intruder knows that ${known}.`, ...second];

  const difference = differenceOf(result);
  const instead = difference && insteadText(result, difference);
  const other = excluded ?? (nearest && wholeBindingsText(nearest.start.variables, (name) => names.includes(name)));
  const isWhole = (candidates ?? values?.possible.at(-1)!.count) === '1';
  return [
    `${channelText(difference)} ${isWhole ? '' : 'part of '}${subject}. ` +
      `${afterText(witness, difference)} the intruder knows that ${known}` +
      `${instead ? `; with ${other || 'another value'}, ${instead}` : ''}.`,
    ...second,
  ];
}

/** What is learned and from which difference, and then how much that is. */
export const leadLines = (result: Result, witness: Witness): string[] =>
  (witness.ruledOut || witness.candidates ? valueLines : stateLines)(result, witness).map(shortened);

export const EVIDENCE_SENTENCE = 'For example, the intruder cannot tell this secret run from its cover:';
