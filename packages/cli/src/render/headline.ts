// What a finding leads with: what the intruder learns, and through which parameter. Nothing here is escaped.
import type { Refusal, Result, Witness, WitnessStep } from '@efa/opacity';
import { MAX_REFUSALS, PROPERTIES } from '@efa/opacity/internal';
import { wholeBindingsText } from './bindings.js';
import { differenceOf } from './difference.js';
import type { Difference } from './difference.js';
import { focused } from './focus.js';
import { legendOf, unitsOf } from './legend.js';
import { abridge, eventText, listText, unitText } from './run.js';
import { shortenerOf } from './shorten.js';
import { knownText, namesText, narrowingLines, remainingText } from './values.js';

const MOST_UNITS = 3;
const MOST_PARAMETERS = 3;
/** A longer expression says less than the line of the check does. */
const MOST_ALLOWANCE = 120;

/** Of a longer value, only the parts that differ from the real one are told. */
const MOST_VALUE = 60;

const BOUNDS: Record<string, (limit: string) => string> = {
  '==': (limit) => limit,
  '<': (limit) => `less than ${limit}`,
  '<=': (limit) => `${limit} or less`,
  '>': (limit) => `more than ${limit}`,
  '>=': (limit) => `${limit} or more`,
};

/** `get.ms gives away`, or as much of that as is known. */
function channelText(difference: Difference | undefined): string {
  if (!difference) return 'The observation gives away';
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
  return listText(params.map(([name, value]) => `${name} could be ${value}`));
}

/** The last few units of the observation. */
function afterText(witness: Witness, difference: Difference | undefined): string {
  const units = unitsOf(witness);
  if (units.length <= MOST_UNITS) return `After ${listText(units.map((unit) => unitText(unit)))}`;
  const { index = units.length - 1 } = difference ?? {};
  const [count, unit] = [units.length.toLocaleString('en-US'), unitText(units[index]!)];
  return index === units.length - 1
    ? `After ${count} units that end in ${unit}`
    : `After ${count} units, with ${unit} as unit ${index + 1},`;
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

/** The unit that no cover shows, or else the whole observation. */
function seenText(witness: Witness, difference: Difference | undefined): string {
  const units = unitsOf(witness);
  if (difference) return `${unitText(difference.unit)}${units.length > 1 ? ` as unit ${difference.index + 1}` : ''}`;
  return (
    abridge(
      units.map((unit) => unitText(unit)),
      2 * MOST_UNITS,
      'units',
    ).join(' ') || 'nothing'
  );
}

/** For a secret that is a state, a condition or an event. */
function stateText(result: Result, witness: Witness, difference: Difference | undefined): string {
  const learnt = conclusionOf(result, witness);
  if (witness.observation.length === 0) return `Before it sees anything, the intruder knows that ${learnt}.`;
  const step = difference?.unit.step;
  if (result.property === 'noninterference' && step && step === witness.run[witness.secretAt - 1])
    return `The intruder sees the secret event ${step.event} itself, as ${seenText(witness, difference)}. If the real intruder cannot see it, say so in observer.`;
  const instead = difference && insteadText(result, difference);
  const contrast = instead
    ? `; otherwise ${instead}`
    : `, and no ${witness.swapped ? 'secret' : 'cover'} run looks like that`;
  return `${channelText(difference)} that ${learnt}. The intruder sees ${seenText(witness, difference)}${contrast}.`;
}

/** For a secret that is the value of some variables at the start. */
function valueText(result: Result, witness: Witness, difference: Difference | undefined): string {
  const { values, nearest } = result.explanation ?? {};
  const { ruledOut = {}, candidates, start } = witness;
  const names = values?.variables ?? Object.keys(ruledOut).filter((name) => Object.hasOwn(start.variables, name));
  const valuesIn = (literals: WitnessStep['params'] = {}): string =>
    wholeBindingsText(
      { ...start.variables, ...literals },
      (name) => names.includes(name) && Object.hasOwn(literals, name),
    );
  const excluded = valuesIn(ruledOut);
  const known =
    (values && knownText(values)) ?? (excluded ? `${excluded} is impossible` : conclusionOf(result, witness));
  if (witness.observation.length === 0) return `Before it sees anything, the intruder knows that ${known}.`;
  const instead = difference && insteadText(result, difference);
  const others = witness.ruledOut ?? nearest?.start.variables ?? {};
  const changed = Object.fromEntries(Object.entries(others).filter(([name, value]) => value !== start.variables[name]));
  const whole = valuesIn(others) || 'another value';
  const other =
    whole.length > MOST_VALUE && valuesIn(changed) ? `${valuesIn(changed)} and the rest as in the real run` : whole;
  const isWhole = (candidates ?? values?.possible.at(-1)!.count) === '1';
  return (
    `${channelText(difference)} ${isWhole ? '' : 'part of '}${namesText(names) || 'the secret'}. ` +
    `${afterText(witness, difference)} the intruder knows that ${known}${instead ? `; with ${other}, ${instead}` : ''}.`
  );
}

/**
 * For a secret that arrives in the parameters of steps. The intruder may not know when those were taken, so the sentence
 * compares two runs, and does not say which values remain.
 */
function parameterText(result: Result, witness: Witness, difference: Difference | undefined): string | undefined {
  const { start, run, ruledOut = {} } = witness;
  const changed = ({ params, ruledOut: other = {} }: WitnessStep): string[] =>
    Object.keys(other).filter((name) => other[name] !== params[name]);
  const steps = run.filter((step) => step.ruledOut && changed(step).length > 0);
  if (steps.length === 0) return undefined;
  const variables = Object.keys(start.variables).filter(
    (name) => Object.hasOwn(ruledOut, name) && ruledOut[name] !== start.variables[name],
  );
  const secretText = (values: WitnessStep['params'], paramsOf: (step: WitnessStep) => WitnessStep['params']): string =>
    listText(
      [
        wholeBindingsText({ ...start.variables, ...values }, (name) => variables.includes(name)),
        ...abridge(
          steps.map((step) => eventText({ event: step.event, params: { ...step.params, ...paramsOf(step) } })),
          MOST_UNITS,
          'steps',
        ),
      ].filter(Boolean),
    );
  const names = new Set([
    ...variables,
    ...steps.flatMap((step) => Object.keys(step.ruledOut!).map((name) => `${step.event}.${name}`)),
  ]);
  const instead = (difference && insteadText(result, difference)) ?? 'it would not see that';
  const { step, names: seen = [] } = difference?.unit ?? {};
  const isShown = steps.some((own) => own === step && changed(own).some((name) => seen.includes(name)));
  if (isShown)
    return `The intruder sees the secret ${namesText([...names])} itself, in ${seenText(witness, difference)}. If the real intruder cannot see it, say so in observer.params.`;
  return (
    `${channelText(difference)} information about ${namesText([...names])}. ` +
    `With ${secretText(start.variables, () => ({}))} the intruder sees ${seenText(witness, difference)}; ` +
    `with ${secretText(ruledOut, (step) => step.ruledOut!)}, ${instead}.`
  );
}

/** How much is learned, what was known before, and what the check allows. */
function measureText({ explanation, k }: Result, witness: Witness): string {
  const { mayLearn = [], knows = [] } = legendOf(witness) ?? {};
  const values = explanation?.values;
  const known = wholeBindingsText(witness.start.variables, (name) => knows.includes(name));
  const allowance = mayLearn.join().length > MOST_ALLOWANCE ? 'what mayLearn lists' : listText(mayLearn);
  const sentences = [
    values && (witness.ruledOut || witness.candidates ? remainingText(values) : narrowingLines(values)[0]),
    known && `The intruder knows from the start that ${known}.`,
    witness.candidates && `The intruder should be left with at least ${k?.toLocaleString('en-US') ?? 'k'} values.`,
    allowance && `The intruder should learn only ${allowance}.`,
  ].flatMap((sentence) => sentence || []);
  return sentences.map((sentence, i) => (i > 0 ? sentence.replace(/^The intruder/, 'It') : sentence)).join(' ');
}

/** What is learned and from which difference, and then how much that is. */
export function leadLines(result: Result, witness: Witness): string[] {
  const difference = differenceOf(result);
  const headline =
    parameterText(result, witness, difference) ??
    (witness.ruledOut || witness.candidates ? valueText : stateText)(result, witness, difference);
  return [headline, measureText(result, witness)].filter(Boolean).map(shortenerOf(result));
}

export const EVIDENCE_SENTENCE = 'For example, the intruder cannot tell this secret run from its cover:';
