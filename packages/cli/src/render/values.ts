// What the intruder knows of some variables, in words. Nothing here is escaped.
import { someValues } from '@efa/core/internal';
import type { Narrowing, Values } from '@efa/opacity';
import { bindingsText, listText } from './run.js';

const MAX_DIGITS = 15;
/** In characters. A few records already take more than a sentence holds. */
const MOST_LISTED = 120;

/** `10,000`, `2^160` or `about 1.5e47`. */
function countText(count: string): string {
  if (count === 'infinite') return 'infinitely many';
  const exact = BigInt(count);
  if (count.length <= MAX_DIGITS) return exact.toLocaleString('en');
  if ((exact & (exact - 1n)) === 0n) return `2^${exact.toString(2).length - 1}`;
  const gap = (1n << BigInt(exact.toString(2).length)) - exact;
  if (gap < 1000n) return `2^${exact.toString(2).length} - ${gap}`;
  return `about ${exact.toLocaleString('en', { notation: 'scientific', maximumFractionDigits: 2 }).toLowerCase()}`;
}

const tuple = (parts: readonly string[]): string => (parts.length > 1 ? `(${parts.join(', ')})` : parts.join());

const namesOf = (variables: readonly string[]): string[] =>
  someValues(Object.fromEntries(variables.map((name) => [name, '']))).map(([name]) => name);

export const subjectText = ({ variables }: Narrowing): string => tuple(namesOf(variables));
export const namesText = (variables: readonly string[]): string => listText(namesOf(variables));

function membersText({ variables }: Narrowing, { listed = [] }: Values): string {
  const texts = listed.map((value) =>
    tuple(someValues(Object.fromEntries(variables.map((name) => [name, value[name]!]))).map(([, text]) => text)),
  );
  return listText(texts, 'or');
}

/** After so many units: `100 of 10,000: 1200 <= pin <= 1299`. */
export function valuesText(narrowing: Narrowing, units: number): string {
  const values = narrowing.possible[units] ?? {};
  const { count, condition, listed } = values;
  if (count === '0') return 'none';
  const which = listed ? `${subjectText(narrowing)} = ${membersText(narrowing, values)}` : condition;
  if (count === undefined)
    return condition === 'true' && !listed ? `any ${subjectText(narrowing)}` : (which ?? 'not worked out');
  if (listed && !narrowing.fixed) return which!;
  const total = narrowing.fixed && units > 0 ? narrowing.possible[0]!.count : undefined;
  const size =
    total === undefined || total === 'infinite'
      ? `${countText(count)} ${count === '1' ? 'value' : 'values'}`
      : `${countText(count)} of ${countText(total)}`;
  return which === undefined || which === 'true' ? size : `${size}: ${which}`;
}

function bitsText(bits: number, total: bigint): string {
  const round = (value: number): string => String(Number(value < 1 ? value.toPrecision(2) : value.toFixed(1)));
  const shift = Math.max(0, total.toString(2).length - 64);
  const all = round(shift + Math.log2(Number(total >> BigInt(shift))));
  return `${bits < 0.01 ? 'less than 0.01' : round(bits)} of ${all} ${all === '1' ? 'bit' : 'bits'}`;
}

/** From the first point to the last, if the values are those at the start and have become fewer. */
export function narrowingLines(narrowing: Narrowing | undefined): string[] {
  if (!narrowing?.fixed) return [];
  const { possible, bits } = narrowing;
  const [first, last] = [possible[0]!, possible.at(-1)!];
  const which = last.listed ? membersText(narrowing, last) : last.condition;
  const lead = `For ${subjectText(narrowing)}, the intruder`;
  if (last.count === '0' || (!last.listed && which === 'true')) return [];
  if (first.count === undefined || last.count === undefined || last.count === 'infinite')
    return which === undefined || last.condition === first.condition
      ? []
      : [`${lead} learns that ${last.listed ? `it is ${which}` : which}.`];
  if (first.count === last.count) return [];
  // A bare "to 1: 0" reads as a ratio.
  const named = last.listed?.length === 1 ? `${subjectText(narrowing)} = ${which}` : which;
  const sentence = `${lead} narrows ${countText(first.count)} values to ${countText(last.count)}${named ? `: ${named}` : ''}.`;
  return [
    bits === undefined || first.count === 'infinite'
      ? sentence
      : `${sentence} That is ${bitsText(bits, BigInt(first.count))}.`,
  ];
}

/** What is known at the end, if that can be said and is more than at first. It goes on from "The intruder knows that". */
export function knownText(narrowing: Narrowing): string | undefined {
  const { possible } = narrowing;
  const [first, last] = [possible[0]!, possible.at(-1)!];
  const subject = subjectText(narrowing);
  if (possible.length > 1 && last.count === first.count && last.condition === first.condition) return undefined;
  if (last.listed?.length === 1) return bindingsText(last.listed[0]);
  const members = last.listed && membersText(narrowing, last);
  if (members && members.length <= MOST_LISTED) return `${subject} is ${members}`;
  if (last.condition !== undefined && last.condition !== 'true') return last.condition;
  return last.count === undefined || last.count === 'infinite'
    ? undefined
    : `${subject} has one of ${countText(last.count)} values`;
}

/** How many values remain of how many, if both are known. */
export function remainingText({ possible, bits }: Narrowing): string | undefined {
  const [first, last] = [possible[0]!.count, possible.at(-1)!.count];
  if (first === undefined || last === undefined || last === first) return undefined;
  const learnt =
    bits === undefined || first === 'infinite' ? '' : `, so it has learned ${bitsText(bits, BigInt(first))}`;
  return `The intruder is left with ${countText(last)} of ${countText(first)} values${learnt}.`;
}
